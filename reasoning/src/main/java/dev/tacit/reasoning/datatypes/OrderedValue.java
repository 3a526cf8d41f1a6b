package dev.tacit.reasoning.datatypes;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Range;
import dev.tacit.engine.terms.Gregorian;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * A number or a dateTime as an exact point on a line, so that a datatype with bounds is a set of
 * intervals (OWL 2 Structural Specification, 4.1, 4.2 and 4.7).
 *
 * @param numerator with the denominator, the place on the line. A denominator of 0 is an end of it
 * @param variant tells apart the values that are equal but not identical: the two zeros of a float,
 *     and one instant in different time zones
 */
public record OrderedValue(Line line, BigInteger numerator, BigInteger denominator, int variant)
    implements Comparable<OrderedValue> {
  /** Each value is on one line alone: a whole number is not among the decimals. */
  public enum Line {
    INTEGERS,
    DECIMALS,
    RATIONALS,
    IRRATIONALS,
    /** A float's place is its rank, counted from zero. NaN stands apart, beyond the infinities. */
    FLOATS,
    DOUBLES,
    /** A time's place is in seconds. */
    LOCAL_TIMES,
    ZONED_TIMES;

    boolean isDiscrete() {
      return this == INTEGERS || this == FLOATS || this == DOUBLES;
    }
  }

  /** The greatest offset of a time zone, in minutes. */
  private static final int MAX_OFFSET = 14 * 60;

  private static final Pattern DATE_TIME =
      Pattern.compile("(-?\\d+)-(\\d+)-(\\d+)T(\\d+):(\\d+):([\\d.]+)(.*)");

  public OrderedValue {
    BigInteger common = numerator.gcd(denominator);
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  /** The point of a canonical literal, if it is a number or a dateTime. */
  public static Optional<OrderedValue> of(Node literal) {
    String text = literal.getLiteralLexicalForm();
    return Optional.ofNullable(
        switch (literal.getLiteralDatatypeURI()) {
          case Namespaces.XSD + "integer" -> at(Line.INTEGERS, new BigDecimal(text), 0);
          case Namespaces.XSD + "decimal" -> at(Line.DECIMALS, new BigDecimal(text), 0);
          case Namespaces.OWL + "rational" -> {
            String[] parts = text.split("/");
            yield new OrderedValue(
                Line.RATIONALS, new BigInteger(parts[0]), new BigInteger(parts[1]), 0);
          }
          case Namespaces.XSD + "float" -> floating(Line.FLOATS, text);
          case Namespaces.XSD + "double" -> floating(Line.DOUBLES, text);
          case Namespaces.XSD + "dateTime" -> dateTime(text);
          default -> null;
        });
  }

  private static OrderedValue at(Line line, BigDecimal place, int variant) {
    return new OrderedValue(
        line, place.unscaledValue(), BigInteger.TEN.pow(place.scale()), variant);
  }

  private static OrderedValue floating(Line line, String text) {
    String magnitude = text.replaceFirst("^-", "").replace("INF", "Infinity");
    long rank =
        line == Line.FLOATS
            ? Float.floatToIntBits(Float.parseFloat(magnitude))
            : Double.doubleToLongBits(Double.parseDouble(magnitude));
    boolean negative = text.startsWith("-");
    return at(line, BigDecimal.valueOf(negative ? -rank : rank), negative && rank == 0 ? -1 : 0);
  }

  private static OrderedValue dateTime(String text) {
    Matcher form = DATE_TIME.matcher(text);
    checkArgument(form.matches(), "not a dateTime: %s", text);
    IntUnaryOperator field = group -> Integer.parseInt(form.group(group));
    boolean zoned = !form.group(7).isEmpty();
    ZoneOffset offset = zoned ? ZoneOffset.of(form.group(7)) : ZoneOffset.UTC;
    BigInteger day =
        Gregorian.epochDay(new BigInteger(form.group(1)), field.applyAsInt(2), field.applyAsInt(3));
    int ofDay = 3600 * field.applyAsInt(4) + 60 * field.applyAsInt(5) - offset.getTotalSeconds();
    BigInteger minute = day.multiply(BigInteger.valueOf(86_400)).add(BigInteger.valueOf(ofDay));
    return at(
        zoned ? Line.ZONED_TIMES : Line.LOCAL_TIMES,
        new BigDecimal(minute).add(new BigDecimal(form.group(6))),
        offset.getTotalSeconds() / 60);
  }

  /** The values of a datatype, if they are numbers or dateTimes. No interval spans two lines. */
  public static List<Range<OrderedValue>> valueSpace(int datatype) {
    if (Datatypes.includes(Vocabulary.id("xsd:integer"), datatype)) {
      Range<BigInteger> bounds = Datatypes.integerBounds(datatype);
      Function<BigInteger, OrderedValue> point = n -> at(Line.INTEGERS, new BigDecimal(n), 0);
      return List.of(
          Range.closed(
              bounds.hasLowerBound() ? point.apply(bounds.lowerEndpoint()) : end(Line.INTEGERS, -1),
              bounds.hasUpperBound()
                  ? point.apply(bounds.upperEndpoint())
                  : end(Line.INTEGERS, 1)));
    }
    return switch (Vocabulary.node(datatype).getLocalName()) {
      case "decimal" -> whole(Line.INTEGERS, Line.DECIMALS);
      case "rational" -> whole(Line.INTEGERS, Line.RATIONALS);
      case "real" -> whole(Line.INTEGERS, Line.IRRATIONALS);
      case "float" -> withNaN(Line.FLOATS);
      case "double" -> withNaN(Line.DOUBLES);
      case "dateTime" -> whole(Line.LOCAL_TIMES, Line.ZONED_TIMES);
      case "dateTimeStamp" -> whole(Line.ZONED_TIMES, Line.ZONED_TIMES);
      default -> List.of();
    };
  }

  private static List<Range<OrderedValue>> whole(Line first, Line last) {
    return EnumSet.range(first, last).stream()
        .map(line -> Range.closed(end(line, -1), end(line, 1)))
        .toList();
  }

  private static List<Range<OrderedValue>> withNaN(Line line) {
    return List.of(
        Range.closed(end(line, -1), end(line, 1)), Range.singleton(floating(line, "NaN")));
  }

  private static OrderedValue end(Line line, int sign) {
    return line == Line.FLOATS || line == Line.DOUBLES
        ? floating(line, sign < 0 ? "-INF" : "INF")
        : new OrderedValue(line, BigInteger.valueOf(sign), BigInteger.ZERO, 0);
  }

  /** With this as the value of a facet such as minInclusive, the part of a line that meets it. */
  public Optional<Range<OrderedValue>> asBound(String facet, Line on) {
    if (compareTo(end(line, 1)) > 0) {
      // Nothing is above NaN, below it or equal to it.
      return Optional.empty();
    }
    int sign = facet.startsWith("min") ? 1 : -1;
    // A local time is ordered with a zoned one only if it is so in every time zone.
    boolean acrossZones = on != line && (on == Line.LOCAL_TIMES || on == Line.ZONED_TIMES);
    BigInteger margin = BigInteger.valueOf(acrossZones ? 60L * MAX_OFFSET * sign : 0);
    boolean inclusive = facet.endsWith("Inclusive") && !acrossZones;
    // This variant lies just beside all the values that equal the bound.
    OrderedValue edge =
        new OrderedValue(
            on,
            numerator.add(margin.multiply(denominator)),
            denominator,
            (inclusive ? -sign : sign) * (MAX_OFFSET + 1));
    OrderedValue end = end(on, sign);
    return sign * edge.compareTo(end) > 0
        ? Optional.empty()
        : Optional.of(Range.encloseAll(List.of(edge, end)));
  }

  /** The values in a closed or open interval of one line, unless they are infinitely many. */
  public static Optional<Stream<OrderedValue>> within(Range<OrderedValue> interval) {
    OrderedValue low = interval.lowerEndpoint();
    OrderedValue high = interval.upperEndpoint();
    if (low.denominator.signum() == 0 || high.denominator.signum() == 0) {
      return low.comparePlace(high) == 0 ? Optional.of(Stream.empty()) : Optional.empty();
    }
    if (!low.line.isDiscrete() && low.comparePlace(high) != 0) {
      return Optional.empty();
    }
    Stream<OrderedValue> places =
        low.line.isDiscrete()
            ? Stream.iterate(low.numerator.divide(low.denominator), BigInteger.ONE::add)
                .map(place -> new OrderedValue(low.line, place, BigInteger.ONE, 0))
                .takeWhile(place -> place.comparePlace(high) <= 0)
            : Stream.of(low);
    return Optional.of(places.flatMap(OrderedValue::valuesAtPlace).filter(interval));
  }

  private Stream<OrderedValue> valuesAtPlace() {
    boolean whole = denominator.equals(BigInteger.ONE);
    boolean decimal =
        BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
            == 0;
    IntStream variants =
        switch (line) {
          case INTEGERS, LOCAL_TIMES -> IntStream.of(0);
          case DECIMALS -> decimal && !whole ? IntStream.of(0) : IntStream.empty();
          case RATIONALS -> decimal ? IntStream.empty() : IntStream.of(0);
          case IRRATIONALS -> IntStream.empty();
          case FLOATS, DOUBLES -> numerator.signum() == 0 ? IntStream.of(-1, 0) : IntStream.of(0);
          case ZONED_TIMES -> IntStream.rangeClosed(-MAX_OFFSET, MAX_OFFSET);
        };
    return variants.mapToObj(each -> new OrderedValue(line, numerator, denominator, each));
  }

  private int comparePlace(OrderedValue other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public int compareTo(OrderedValue other) {
    int order = line == other.line ? comparePlace(other) : line.compareTo(other.line);
    return order != 0 ? order : Integer.compare(variant, other.variant);
  }
}
