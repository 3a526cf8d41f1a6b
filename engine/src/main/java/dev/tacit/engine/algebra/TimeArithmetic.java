package dev.tacit.engine.algebra;

import dev.tacit.engine.terms.Literals;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;

/**
 * One of ARQ's four operators of arithmetic, kept from failing or wrapping round on a date or a
 * duration with a long field. An overflow is an error of the expression, as in XPath.
 */
final class TimeArithmetic extends ExprFunction2 {
  private final ExprFunction2 operator;

  TimeArithmetic(ExprFunction2 operator, Expr left, Expr right) {
    super(left, right, operator.getFunctionSymbol().getSymbol(), operator.getOpName());
    this.operator = operator;
  }

  static boolean isOperator(ExprFunction2 function) {
    return function instanceof E_Add
        || function instanceof E_Subtract
        || function instanceof E_Multiply
        || function instanceof E_Divide;
  }

  @Override
  public NodeValue eval(NodeValue left, NodeValue right) {
    if (!left.hasDateTime() && !left.isDuration()) {
      return operator.eval(left, right);
    }
    if (isHuge(left) || isHuge(right)) {
      throw new ExprEvalException("overflow in arithmetic on " + left + " and " + right);
    }
    try {
      return TimeValues.of(operator.eval(left, right).asNode());
    } catch (NumberFormatException noLiteralForJena) {
      if (!left.hasDateTime() || !right.isDuration()) {
        throw new ExprEvalException("overflow in arithmetic on " + left, noLiteralForJena);
      }
      XMLGregorianCalendar moved = left.getDateTime();
      moved.add(operator instanceof E_Add ? right.getDuration() : right.getDuration().negate());
      return TimeValues.of(Literals.typed(moved.toXMLFormat(), left.getDatatypeURI()));
    }
  }

  private static boolean isHuge(NodeValue value) {
    if (value.hasDateTime()) {
      return value.getDateTime().getEon() != null;
    }
    return value.isDuration()
        && Stream.of(
                DatatypeConstants.YEARS,
                DatatypeConstants.MONTHS,
                DatatypeConstants.DAYS,
                DatatypeConstants.HOURS,
                DatatypeConstants.MINUTES,
                DatatypeConstants.SECONDS)
            .map(value.getDuration()::getField)
            .anyMatch(amount -> amount != null && amount.doubleValue() > Integer.MAX_VALUE);
  }

  @Override
  public Expr copy(Expr left, Expr right) {
    return new TimeArithmetic(operator, left, right);
  }
}
