package dev.tacit.reasoning.datatypes;

import com.google.common.collect.Lists;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Owl;
import java.util.Base64;
import java.util.Locale;
import org.apache.jena.graph.Node;

/** Tells whether a value is in a data range (OWL 2 Direct Semantics, table 3). */
public final class DataRanges {
  private DataRanges() {}

  /** The literals must be canonical, and each facet one that OWL 2 has for its datatype. */
  public static boolean contains(Owl range, Node value) {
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
      default -> {
        OrderedValue point = OrderedValue.of(value).orElseThrow();
        yield OrderedValue.of(bound)
            .flatMap(edge -> edge.asBound(facet, point.line()))
            .filter(interval -> interval.contains(point))
            .isPresent();
      }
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
}
