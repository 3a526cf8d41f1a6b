package dev.tacit.engine.remote;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Virtuoso's results round each float and double to six digits. Its STR gives sixteen, so a result
 * with such numbers is asked for again, with that beside them.
 */
final class RoundedNumbers {
  private RoundedNumbers() {}

  static boolean isFloatingPoint(@Nullable Node term) {
    return term != null
        && term.isLiteral()
        && (term.getLiteralDatatype().equals(XSDDatatype.XSDdouble)
            || term.getLiteralDatatype().equals(XSDDatatype.XSDfloat));
  }

  /** The variables that have such a number in some row. */
  static List<Var> in(List<Binding> rows, List<Var> variables) {
    return variables.stream()
        .filter(variable -> rows.stream().anyMatch(row -> isFloatingPoint(row.get(variable))))
        .toList();
  }

  static List<Binding> mended(
      Select select, List<Binding> rows, Function<Select, List<Binding>> fetch) {
    List<Var> rounded = in(rows, select.variables());
    if (rounded.isEmpty()) {
      return rows;
    }
    String binds =
        rounded.stream()
            .map(
                each ->
                    " BIND(IF(isNumeric(%1$s), STR(%1$s), \"\") AS %2$s)"
                        .formatted(each, digits(each)))
            .collect(joining());
    List<Var> variables =
        Stream.concat(select.variables().stream(), rounded.stream().map(RoundedNumbers::digits))
            .toList();
    return fetch.apply(select.with("{ " + select.pattern() + " }" + binds, variables)).stream()
        .map(
            row -> {
              BindingBuilder exact = Binding.builder();
              select.variables().stream()
                  .filter(row::contains)
                  .forEach(each -> exact.add(each, exact(row.get(each), row.get(digits(each)))));
              return exact.build();
            })
        .toList();
  }

  private static Var digits(Var variable) {
    return Var.alloc("tacit_digits_" + variable.getName());
  }

  /** A number that has lost nothing keeps its spelling. */
  private static Node exact(Node term, @Nullable Node digits) {
    if (!isFloatingPoint(term) || digits == null || !digits.isLiteral()) {
      return term;
    }
    Double sent = Doubles.tryParse(term.getLiteralLexicalForm());
    Double full = Doubles.tryParse(digits.getLiteralLexicalForm());
    if (sent == null || full == null) {
      return term;
    }
    Function<Double, String> spelling =
        term.getLiteralDatatype().equals(XSDDatatype.XSDfloat)
            ? number -> Float.toString(number.floatValue())
            : Object::toString;
    return spelling.apply(sent).equals(spelling.apply(full))
        ? term
        : NodeFactory.createLiteralDT(spelling.apply(full), term.getLiteralDatatype());
  }
}
