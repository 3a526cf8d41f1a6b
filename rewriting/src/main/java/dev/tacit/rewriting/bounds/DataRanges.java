package dev.tacit.rewriting.bounds;

import com.google.common.collect.Lists;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.datatypes.Numbers;
import dev.tacit.reasoning.datatypes.XsdPatterns;
import dev.tacit.reasoning.dl.DlDatatypes;
import dev.tacit.reasoning.rules.BuiltIn;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDateTime;
import org.apache.jena.graph.Node;

/** Tells whether a literal is in a data range, and proposes some that may be. */
final class DataRanges {
  private static final List<Node> SAMPLES =
      Stream.of(
              "0 1 2 3 -1 -2 -3 101 102 103 104 105|integer",
              "0.5 1.5 -0.5|decimal",
              "a b c d e|string",
              "true false|boolean",
              "0 1 2|double",
              "0 1 2|float",
              "2000-01-01T00:00:00Z 2000-01-02T00:00:00Z|dateTime",
              "2000-01-01 2000-01-02|date",
              "urn:a urn:b|anyURI",
              "00 01|hexBinary",
              "AA== AQ==|base64Binary",
              "2000|gYear",
              "P1D P1M|duration",
              "00:00:00|time")
          .map(row -> row.split("\\|"))
          .flatMap(
              row ->
                  Arrays.stream(row[0].split(" "))
                      .map(
                          text ->
                              Datatypes.canonical(Literals.typed(text, Namespaces.XSD + row[1]))))
          .toList();

  private DataRanges() {}

  /** As a built-in. Nothing is known of a literal that the reasoners cannot take. */
  record Test(Owl range) implements BuiltIn.Test {
    @Override
    public boolean holds(int[] arguments, Terms terms) {
      Node term = terms.node(arguments[0]);
      return term.isLiteral()
          && (range.equals(Owl.ANY_LITERAL)
              || (!DlDatatypes.isUnusable(term) && contains(range, term)));
    }
  }

  static boolean contains(Owl range, Node value) {
    return switch (range.construct()) {
      case AND -> range.operands().stream().allMatch(operand -> contains(operand, value));
      case OR -> range.operands().stream().anyMatch(operand -> contains(operand, value));
      case NOT -> !contains(range.get(0), value);
      case ONE_OF -> range.operands().stream().anyMatch(member -> member.term().equals(value));
      case RESTRICTED ->
          contains(range.get(0), value)
              && Lists.partition(range.operands().subList(1, range.operands().size()), 2).stream()
                  .allMatch(
                      facet ->
                          meets(value, facet.get(0).term().getLocalName(), facet.get(1).term()));
      default -> {
        int datatype = Vocabulary.id(range.term());
        yield datatype == Vocabulary.LITERAL
            || (Datatypes.all().contains(datatype)
                ? Datatypes.contains(datatype, value)
                : range.term().hasURI(value.getLiteralDatatypeURI()));
      }
    };
  }

  private static boolean meets(Node value, String facet, Node bound) {
    String text = value.getLiteralLexicalForm();
    String given = bound.getLiteralLexicalForm();
    String language = value.getLiteralLanguage().toLowerCase(Locale.ROOT);
    return switch (facet) {
      case "length" -> length(value) == Integer.parseInt(given);
      case "minLength" -> length(value) >= Integer.parseInt(given);
      case "maxLength" -> length(value) <= Integer.parseInt(given);
      case "pattern" -> XsdPatterns.matcher(XsdPatterns.toJava(given), text).matches();
      case "langRange" ->
          !language.isEmpty()
              && (given.equals("*")
                  || (language + "-").startsWith(given.toLowerCase(Locale.ROOT) + "-"));
      default ->
          compare(value, bound).stream()
              .anyMatch(
                  order ->
                      order == 0
                          ? facet.endsWith("Inclusive")
                          : (order > 0) == facet.startsWith("min"));
    };
  }

  private static int length(Node value) {
    String text = value.getLiteralLexicalForm();
    if (value.getLiteralDatatypeURI().endsWith("#hexBinary")) {
      return text.length() / 2;
    }
    return value.getLiteralDatatypeURI().endsWith("#base64Binary")
        ? Base64.getDecoder().decode(text).length
        : text.codePointCount(0, text.length());
  }

  /** The order of two values of one primitive datatype, if they have one. */
  private static OptionalInt compare(Node one, Node other) {
    if (one.getLiteralDatatypeURI().endsWith("#dateTime")) {
      int order =
          ((XSDDateTime) one.getLiteralValue()).compare((XSDDateTime) other.getLiteralValue());
      return order == XSDDateTime.INDETERMINATE ? OptionalInt.empty() : OptionalInt.of(order);
    }
    if (one.getLiteralDatatypeURI().matches(".*#(float|double)")) {
      double a = ((Number) one.getLiteralValue()).doubleValue();
      double b = ((Number) other.getLiteralValue()).doubleValue();
      return Double.isNaN(a) || Double.isNaN(b)
          ? OptionalInt.empty()
          : OptionalInt.of(a < b ? -1 : a > b ? 1 : 0);
    }
    String[] a = (one.getLiteralLexicalForm() + "/1").split("/");
    String[] b = (other.getLiteralLexicalForm() + "/1").split("/");
    return OptionalInt.of(
        new BigDecimal(a[0])
            .multiply(new BigDecimal(b[1]))
            .compareTo(new BigDecimal(b[0]).multiply(new BigDecimal(a[1]))));
  }

  /** Some values of a range: its own literals and their neighbours, and a few of each datatype. */
  static List<Node> samples(Owl range) {
    Set<Node> samples = new LinkedHashSet<>();
    range.forEachPart(
        part -> {
          if (part.is(Construct.DATATYPE) && !Namespaces.isReserved(part.term())) {
            samples.add(Literals.typed("a", part.term().getURI()));
          }
          if (!part.is(Construct.LITERAL)) {
            return;
          }
          samples.add(part.term());
          if (Datatypes.contains(Vocabulary.id("xsd:decimal"), part.term())) {
            for (int step : new int[] {1, -1, 2, -2}) {
              samples.add(
                  Numbers.of(
                      new BigDecimal(part.term().getLiteralLexicalForm())
                          .add(BigDecimal.valueOf(step))));
            }
          }
        });
    samples.addAll(SAMPLES);
    return samples.stream().filter(sample -> contains(range, sample)).toList();
  }
}
