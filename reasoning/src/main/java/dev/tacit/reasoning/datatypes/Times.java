package dev.tacit.reasoning.datatypes;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.terms.Gregorian;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The canonical forms of dates, times and durations (XSD 1.1, 3.3.6 to 3.3.14), or null for a wrong
 * form.
 */
public final class Times {
  private static final String YEAR = "(?<year>-?(?:[1-9]\\d{4,}+|\\d{4}))";
  private static final String MONTH = "(?<month>0[1-9]|1[0-2])";
  private static final String DAY = "(?<day>0[1-9]|[12]\\d|3[01])";
  private static final String TIME =
      "(?<time>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d++)?|24:00:00(?:\\.0++)?)";
  private static final Map<String, Pattern> FORMS =
      Map.of(
          "dateTime",
          zoned(YEAR + "-" + MONTH + "-" + DAY + "T" + TIME),
          "date",
          zoned(YEAR + "-" + MONTH + "-" + DAY),
          "time",
          zoned(TIME),
          "gYear",
          zoned(YEAR),
          "gYearMonth",
          zoned(YEAR + "-" + MONTH),
          "gMonth",
          zoned("--" + MONTH),
          "gMonthDay",
          zoned("--" + MONTH + "-" + DAY),
          "gDay",
          zoned("---" + DAY));
  private static final Pattern DURATION =
      Pattern.compile(
          "(-?)P(?=.)(?:(\\d+)Y)?(?:(\\d+)M)?(?:(\\d+)D)?(?:T(?=.)(?:(\\d+)H)?(?:(\\d+)M)?(?:(\\d+(?:\\.\\d+)?)S)?)?");

  private Times() {}

  private static Pattern zoned(String local) {
    return Pattern.compile(
        "(?<local>" + local + ")(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?");
  }

  /** The offset is a part of the value, so two spellings of one instant stay apart. */
  static @Nullable String moment(String type, String text) {
    Matcher form = requireNonNull(FORMS.get(type)).matcher(text);
    if (!form.matches()) {
      return null;
    }
    String local =
        form.group("local")
            .replaceFirst("^-0000", "0000")
            .replaceFirst("\\.0*$|(\\.\\d*[1-9])0*$", "$1");
    if (type.startsWith("date") || type.equals("gMonthDay")) {
      BigInteger year = new BigInteger(type.equals("gMonthDay") ? "2000" : form.group("year"));
      YearMonth month =
          YearMonth.of(Gregorian.yearOfCycle(year), Integer.parseInt(form.group("month")));
      int day = Integer.parseInt(form.group("day"));
      if (!month.isValidDay(day)) {
        return null;
      }
      if (local.endsWith("T24:00:00")) {
        LocalDate next = month.atDay(day).plusDays(1);
        BigInteger nextYear = year.add(BigInteger.valueOf(next.getYear() - month.getYear()));
        local =
            String.format(
                Locale.ROOT,
                "%s%04d-%02d-%02dT00:00:00",
                nextYear.signum() < 0 ? "-" : "",
                nextYear.abs(),
                next.getMonthValue(),
                next.getDayOfMonth());
      }
    }
    String zone =
        form.group("zone") == null ? "" : form.group("zone").replaceFirst("[+-]00:00", "Z");
    return (local.equals("24:00:00") ? "00:00:00" : local) + zone;
  }

  /** A duration as months and seconds, which have the same sign. */
  public record Span(BigDecimal months, BigDecimal seconds) {
    public static @Nullable Span of(String text) {
      Matcher form = DURATION.matcher(text);
      if (!form.matches()) {
        return null;
      }
      BigDecimal sign = BigDecimal.valueOf(form.group(1).isEmpty() ? 1 : -1);
      return new Span(
          part(form, 2, 12).add(part(form, 3, 1)).multiply(sign),
          part(form, 4, 86_400)
              .add(part(form, 5, 3600))
              .add(part(form, 6, 60))
              .add(part(form, 7, 1))
              .multiply(sign));
    }

    private static BigDecimal part(Matcher form, int group, int unit) {
      return form.group(group) == null
          ? BigDecimal.ZERO
          : new BigDecimal(form.group(group)).multiply(BigDecimal.valueOf(unit));
    }

    @Override
    public String toString() {
      BigDecimal[] years = months.abs().divideAndRemainder(BigDecimal.valueOf(12));
      BigDecimal[] days = seconds.abs().divideAndRemainder(BigDecimal.valueOf(86_400));
      BigDecimal[] hours = days[1].divideAndRemainder(BigDecimal.valueOf(3600));
      BigDecimal[] minutes = hours[1].divideAndRemainder(BigDecimal.valueOf(60));
      String time = unit(hours[0], "H") + unit(minutes[0], "M") + unit(minutes[1], "S");
      String all =
          unit(years[0], "Y")
              + unit(years[1], "M")
              + unit(days[0], "D")
              + (time.isEmpty() ? "" : "T" + time);
      return all.isEmpty()
          ? "PT0S"
          : (months.signum() < 0 || seconds.signum() < 0 ? "-P" : "P") + all;
    }

    private static String unit(BigDecimal amount, String letter) {
      return amount.signum() == 0 ? "" : amount.stripTrailingZeros().toPlainString() + letter;
    }
  }

  static @Nullable String duration(String text) {
    Span span = Span.of(text);
    return span == null ? null : span.toString();
  }
}
