package dev.tacit.owlmapping.oracle;

import com.google.common.collect.Lists;
import dev.tacit.owlmapping.model.Owl;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;

/**
 * A value of the OWL 2 datatype map (Structural Specification, section 4), in Java's own types. Two
 * values are identical if their records are equal.
 */
public sealed interface DataValue {
  /** The bounds of the integer datatypes that the generators use; an empty one is no bound. */
  Map<String, List<String>> INTEGER_TYPES =
      Map.of(
          "integer", List.of("", ""),
          "nonNegativeInteger", List.of("0", ""),
          "positiveInteger", List.of("1", ""),
          "nonPositiveInteger", List.of("", "0"),
          "negativeInteger", List.of("", "-1"),
          "byte", List.of("-128", "127"),
          "unsignedByte", List.of("0", "255"));

  /** Whether it is in the datatype that has some local name. */
  boolean isA(String datatype);

  /** The order of this value and another of its kind, if they have one. */
  default OptionalInt compareTo(DataValue other) {
    return OptionalInt.empty();
  }

  /** A real number to 34 digits, and the narrowest of decimal, rational and real that it is in. */
  record Real(BigDecimal number, String narrowest) implements DataValue {
    public Real {
      number = number.stripTrailingZeros();
    }

    @Override
    public boolean isA(String datatype) {
      List<String> bounds = INTEGER_TYPES.get(datatype);
      if (bounds == null) {
        List<String> nested = List.of("decimal", "rational", "real");
        return nested.indexOf(datatype) >= nested.indexOf(narrowest);
      }
      return number.scale() <= 0
          && (bounds.get(0).isEmpty() || number.compareTo(new BigDecimal(bounds.get(0))) >= 0)
          && (bounds.get(1).isEmpty() || number.compareTo(new BigDecimal(bounds.get(1))) <= 0);
    }

    @Override
    public OptionalInt compareTo(DataValue other) {
      return OptionalInt.of(number.compareTo(((Real) other).number));
    }
  }

  /** As in a record's equality, the two zeros are not identical and NaN is identical to itself. */
  record Floating(double number, String type) implements DataValue {
    @Override
    public boolean isA(String datatype) {
      return datatype.equals(type);
    }

    @Override
    public OptionalInt compareTo(DataValue other) {
      double that = ((Floating) other).number;
      return Double.isNaN(number) || Double.isNaN(that)
          ? OptionalInt.empty()
          : OptionalInt.of(number < that ? -1 : number > that ? 1 : 0);
    }
  }

  /** The offset is null for a local time. */
  record Moment(LocalDateTime time, ZoneOffset offset) implements DataValue {
    @Override
    public boolean isA(String datatype) {
      return datatype.equals("dateTime") || (datatype.equals("dateTimeStamp") && offset != null);
    }

    /** XSD 1.1, D.2.1: a local time is ordered with a zoned one if its offset would not matter. */
    @Override
    public OptionalInt compareTo(DataValue other) {
      Moment that = (Moment) other;
      int east = at(14).compareTo(that.at(14));
      int west = at(-14).compareTo(that.at(-14));
      return Integer.signum(east) == Integer.signum(west)
          ? OptionalInt.of(east)
          : OptionalInt.empty();
    }

    private Instant at(int hoursIfLocal) {
      return time.toInstant(offset == null ? ZoneOffset.ofHours(hoursIfLocal) : offset);
    }
  }

  record Text(String text, String language) implements DataValue {
    @Override
    public boolean isA(String datatype) {
      return switch (datatype) {
        case "PlainLiteral" -> true;
        case "string", "normalizedString" -> language.isEmpty();
        case "token" -> language.isEmpty() && text.matches("([^ ]+( [^ ]+)*)?");
        case "NMTOKEN" -> language.isEmpty() && text.matches("\\w+");
        case "Name", "NCName" -> language.isEmpty() && text.matches("[a-z]\\w*");
        default -> false;
      };
    }
  }

  /** A value of a datatype that the generators give no facets, or of none at all. */
  record Other(String text, String type) implements DataValue {
    @Override
    public boolean isA(String datatype) {
      return datatype.equals(type);
    }
  }

  Map<Node, DataValue> PARSED = new ConcurrentHashMap<>();

  static DataValue of(Node literal) {
    return PARSED.computeIfAbsent(literal, DataValue::parse);
  }

  private static DataValue parse(Node literal) {
    String text = literal.getLiteralLexicalForm();
    String type = literal.getLiteralDatatypeURI().split("#")[1];
    if (INTEGER_TYPES.containsKey(type) || type.equals("decimal")) {
      return new Real(new BigDecimal(text), "decimal");
    }
    return switch (type) {
      case "rational" -> {
        String[] parts = text.split("/");
        BigDecimal divisor = new BigDecimal(parts[1]);
        BigDecimal number = new BigDecimal(parts[0]).divide(divisor, MathContext.DECIMAL128);
        boolean ends = number.multiply(divisor).compareTo(new BigDecimal(parts[0])) == 0;
        yield new Real(number, ends ? "decimal" : "rational");
      }
      case "double" -> new Floating(Double.parseDouble(text.replace("INF", "Infinity")), type);
      case "float" -> new Floating(Float.parseFloat(text.replace("INF", "Infinity")), type);
      case "dateTime", "dateTimeStamp" -> {
        String local = text.replaceFirst("(Z|[+-]\\d\\d:\\d\\d)$", "");
        String zone = text.substring(local.length());
        yield new Moment(
            LocalDateTime.parse(local.replace("T24", "T00"))
                .plusDays(local.contains("T24") ? 1 : 0),
            zone.isEmpty() ? null : ZoneOffset.of(zone));
      }
      case "string", "langString" ->
          new Text(text, literal.getLiteralLanguage().toLowerCase(Locale.ROOT));
      case "boolean" -> new Other(String.valueOf(text.matches("true|1")), type);
      default -> new Other(text, type);
    };
  }

  /** Whether it is in a data range (Direct Semantics, table 3). */
  default boolean isIn(Owl range) {
    List<Owl> all = range.operands();
    return switch (range.construct()) {
      case AND -> all.stream().allMatch(this::isIn);
      case OR -> all.stream().anyMatch(this::isIn);
      case NOT -> !isIn(all.get(0));
      case ONE_OF -> all.stream().anyMatch(this::isIn);
      case LITERAL -> equals(of(range.term()));
      case RESTRICTED ->
          isIn(all.get(0))
              && Lists.partition(all.subList(1, all.size()), 2).stream()
                  .allMatch(
                      facet -> meets(facet.get(0).term().getLocalName(), facet.get(1).term()));
      default -> range.equals(Owl.ANY_LITERAL) || isA(range.term().getLocalName());
    };
  }

  private boolean meets(String facet, Node bound) {
    String given = bound.getLiteralLexicalForm();
    if (this instanceof Text string) {
      return switch (facet) {
        case "length" -> string.text.length() == Integer.parseInt(given);
        case "minLength" -> string.text.length() >= Integer.parseInt(given);
        case "maxLength" -> string.text.length() <= Integer.parseInt(given);
        case "pattern" -> string.text.matches(given);
        default -> string.language.matches(given.equals("*") ? ".+" : given + "(-.*)?");
      };
    }
    return compareTo(of(bound)).stream()
        .anyMatch(
            order ->
                switch (facet) {
                  case "minInclusive" -> order >= 0;
                  case "minExclusive" -> order > 0;
                  case "maxInclusive" -> order <= 0;
                  default -> order < 0;
                });
  }
}
