package dev.tacit.engine.algebra;

import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueDateTime;
import org.apache.jena.sparql.expr.nodevalue.NodeValueDuration;
import org.apache.jena.sparql.function.CastXSD;
import org.apache.jena.sparql.function.FunctionBase1;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionFactory;

/**
 * The values that dates, times and durations have in expressions. Jena gives none to a literal with
 * a field that no int holds, though the JDK's classes that it computes with can hold any.
 */
final class TimeValues {
  /** The first digit and the last four decide whether a year is legal, and a leap year. */
  private static final Pattern LONG_FIELD = Pattern.compile("(\\d)\\d{5,}(\\d{4})");

  private TimeValues() {}

  /** The value of any term. */
  static NodeValue of(Node term) {
    if (!term.isLiteral() || !Literals.isTemporal(term.getLiteralDatatypeURI())) {
      return NodeValue.makeNode(term);
    }
    NodeValue value = term.getLiteral().isWellFormed() ? NodeValue.makeNode(term) : ofLong(term);
    return value.isDuration()
        ? new NodeValueDuration(new ExactDuration(value.getDuration()), term)
        : value;
  }

  private static NodeValue ofLong(Node literal) {
    String text = literal.getLiteralLexicalForm().trim();
    String datatype = literal.getLiteralDatatypeURI();
    Node shortened = Literals.typed(LONG_FIELD.matcher(text).replaceAll("$1$2"), datatype);
    if (!shortened.getLiteral().isWellFormed()) {
      return NodeValue.makeNode(literal);
    }
    try {
      return NodeValue.makeNode(shortened).isDuration()
          ? new NodeValueDuration(NodeValue.xmlDatatypeFactory.newDuration(text), literal)
          : NodeValueDateTime.create(text, literal);
    } catch (IllegalArgumentException illTyped) {
      return NodeValue.makeNode(literal);
    }
  }

  /** The cast to a datatype of dates, times or durations. */
  static FunctionFactory cast(String datatype) {
    return iri ->
        new FunctionBase1() {
          @Override
          public NodeValue exec(NodeValue value) {
            if (value.isString()
                || (value.isLiteral() && datatype.equals(value.getDatatypeURI()))) {
              NodeValue read = of(Literals.typed(value.asString(), datatype));
              if (read.isDuration()
                  || (read.hasDateTime() && !read.asNode().getLiteral().isWellFormed())) {
                return read;
              }
            }
            try {
              return of(CastXSD.cast(value, (XSDDatatype) Literals.datatype(datatype)).asNode());
            } catch (NumberFormatException noLiteralForJena) {
              String text = value.asString();
              boolean timeOfDay = value.isDateTime() && datatype.equals(Namespaces.XSD + "time");
              NodeValue read =
                  of(
                      Literals.typed(
                          timeOfDay ? text.substring(text.indexOf('T') + 1) : text, datatype));
              if (!read.isDuration() && !read.hasDateTime()) {
                throw new ExprEvalException("overflow in a cast of " + value, noLiteralForJena);
              }
              return read;
            }
          }
        };
  }

  /** A variable whose value is made here. */
  static final class Variable extends ExprVar {
    Variable(Var variable) {
      super(variable);
    }

    @Override
    public NodeValue eval(Binding row, FunctionEnv environment) {
      Node term = row == null ? null : row.get(varNode);
      return term == null ? super.eval(row, environment) : of(term);
    }

    @Override
    public Expr copySubstitute(Binding row) {
      return row != null && row.contains(varNode) ? super.copySubstitute(row) : this;
    }
  }
}
