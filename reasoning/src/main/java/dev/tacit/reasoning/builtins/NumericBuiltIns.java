package dev.tacit.reasoning.builtins;

import dev.tacit.reasoning.datatypes.Numbers;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/** Numbers and booleans (RIF-DTB, 4.5 and 4.6). Jena promotes the types, as XPath does. */
final class NumericBuiltIns {
  /** The order of NaN, which is neither less than, equal to nor greater than anything. */
  private static final int UNORDERED = 2;

  private NumericBuiltIns() {}

  static void define(Library library) {
    Map<String, BinaryOperator<NodeValue>> operators =
        Map.of(
            "add",
            XSDFuncOp::numAdd,
            "subtract",
            XSDFuncOp::numSubtract,
            "multiply",
            XSDFuncOp::numMultiply,
            "divide",
            XSDFuncOp::numDivide,
            "mod",
            NumericBuiltIns::mod,
            "integer-mod",
            NumericBuiltIns::mod);
    operators.forEach(
        (name, operator) ->
            library.function(
                "numeric-" + name,
                2,
                both -> operator.apply(both.number(0), both.number(1)).asNode()));
    library.function(
        "numeric-integer-divide",
        2,
        both ->
            Numbers.of(
                !both.number(1).isDecimal() && Double.isInfinite(both.number(1).getDouble())
                    ? both.decimal(0).multiply(BigDecimal.ZERO)
                    : both.decimal(0).divideToIntegralValue(both.decimal(1))));
    library.comparisons(
        "numeric",
        ".*",
        both -> {
          NodeValue one = both.number(0);
          NodeValue other = both.number(1);
          if (Double.isNaN(one.getDouble()) || Double.isNaN(other.getDouble())) {
            return UNORDERED;
          }
          return one.getDouble() == 0
                  && other.getDouble() == 0
                  && !(one.isDecimal() && other.isDecimal())
              ? 0
              : Integer.signum(XSDFuncOp.compareNumeric(one, other));
        });
    library.function(
        "not", 1, value -> Arguments.of(value.lexical(0, "xsd:boolean").equals("false")));
    library.comparisons(
        "boolean",
        "equal|less-than|greater-than",
        both ->
            Integer.signum(
                both.lexical(0, "xsd:boolean").compareTo(both.lexical(1, "xsd:boolean"))));
  }

  /** Jena has no value where floating-point numbers give NaN. */
  private static NodeValue mod(NodeValue one, NodeValue other) {
    if (one.isDecimal() && other.isDecimal()) {
      return XSDFuncOp.numericMod(one, other);
    }
    return one.isFloat() && other.isFloat()
        ? NodeValue.makeFloat(one.getFloat() % other.getFloat())
        : NodeValue.makeDouble(one.getDouble() % other.getDouble());
  }
}
