package dev.tacit.engine.algebra;

import dev.tacit.engine.terms.Gregorian;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.YearMonth;
import java.util.Calendar;
import java.util.List;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A duration that is ordered as in XSD 1.1, 3.3.6.1. The JDK's order ignores fractions of a second,
 * and fails on a field that no int holds.
 */
final class ExactDuration extends Duration {
  /** Two durations are ordered if they lead from each of these months to ends in that order. */
  private static final List<YearMonth> STARTS =
      List.of(
          YearMonth.of(1696, 9),
          YearMonth.of(1697, 2),
          YearMonth.of(1903, 3),
          YearMonth.of(1903, 7));

  private static final BigInteger TWELVE = BigInteger.valueOf(12);

  private final Duration fields;

  ExactDuration(Duration fields) {
    this.fields = fields;
  }

  @Override
  public int compare(Duration other) {
    int[] orders =
        STARTS.stream()
            .mapToInt(start -> end(start, this).compareTo(end(start, other)))
            .distinct()
            .toArray();
    return orders.length == 1 ? orders[0] : DatatypeConstants.INDETERMINATE;
  }

  /** In seconds from 1970. */
  private static BigDecimal end(YearMonth start, Duration span) {
    BigInteger months =
        part(span, DatatypeConstants.YEARS, 12)
            .add(part(span, DatatypeConstants.MONTHS, 1))
            .toBigInteger()
            .add(BigInteger.valueOf(12L * start.getYear() + start.getMonthValue() - 1));
    BigInteger month = months.mod(TWELVE);
    BigInteger day =
        Gregorian.epochDay(months.subtract(month).divide(TWELVE), month.intValue() + 1, 1);
    return new BigDecimal(day.multiply(BigInteger.valueOf(86_400)))
        .add(part(span, DatatypeConstants.DAYS, 86_400))
        .add(part(span, DatatypeConstants.HOURS, 3600))
        .add(part(span, DatatypeConstants.MINUTES, 60))
        .add(part(span, DatatypeConstants.SECONDS, 1));
  }

  private static BigDecimal part(Duration span, DatatypeConstants.Field field, long unit) {
    Number amount = span.getField(field);
    return amount == null
        ? BigDecimal.ZERO
        : (amount instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) amount)
            .multiply(BigDecimal.valueOf(unit * span.getSign()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Duration that && compare(that) == DatatypeConstants.EQUAL;
  }

  @Override
  public int hashCode() {
    return end(STARTS.get(0), this).toBigInteger().hashCode();
  }

  @Override
  public int getSign() {
    return fields.getSign();
  }

  @Override
  public @Nullable Number getField(DatatypeConstants.Field field) {
    return fields.getField(field);
  }

  @Override
  public int getYears() {
    return fields.getYears();
  }

  @Override
  public int getMonths() {
    return fields.getMonths();
  }

  @Override
  public int getDays() {
    return fields.getDays();
  }

  @Override
  public int getHours() {
    return fields.getHours();
  }

  @Override
  public int getMinutes() {
    return fields.getMinutes();
  }

  @Override
  public int getSeconds() {
    return fields.getSeconds();
  }

  @Override
  public boolean isSet(DatatypeConstants.Field field) {
    return fields.isSet(field);
  }

  @Override
  public Duration add(Duration other) {
    return fields.add(other);
  }

  @Override
  public void addTo(Calendar calendar) {
    fields.addTo(calendar);
  }

  @Override
  public Duration multiply(BigDecimal factor) {
    return fields.multiply(factor);
  }

  @Override
  public Duration negate() {
    return fields.negate();
  }

  @Override
  public Duration normalizeWith(Calendar start) {
    return fields.normalizeWith(start);
  }
}
