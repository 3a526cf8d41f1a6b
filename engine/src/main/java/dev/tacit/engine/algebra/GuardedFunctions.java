package dev.tacit.engine.algebra;

import dev.tacit.engine.input.Reading;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.work.Work;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrDatatype;
import org.apache.jena.sparql.expr.E_StrLang;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcatDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.graph.NodeConst;
import org.jspecify.annotations.Nullable;

/**
 * Replaces those of ARQ's functions and aggregates that depart from the standard, that no timeout
 * would stop, or that fail with more than an expression's error.
 */
final class GuardedFunctions extends ExprTransformCopy {
  private static final String XPATH = "http://www.w3.org/2005/xpath-functions#";

  private final Work work;

  private GuardedFunctions(Work work) {
    this.work = work;
  }

  static Op in(Op op, Work work) {
    return Transformer.transform(new Aggregates(), new GuardedFunctions(work), op);
  }

  @Override
  public Expr transform(ExprFunctionN function, ExprList arguments) {
    boolean matches =
        function instanceof E_Regex || (XPATH + "matches").equals(function.getFunctionIRI());
    boolean replaces =
        function instanceof E_StrReplace || (XPATH + "replace").equals(function.getFunctionIRI());
    int flagsAt = replaces ? 3 : 2;
    if (!(matches || replaces) || arguments.size() < flagsAt || arguments.size() > flagsAt + 1) {
      return super.transform(function, arguments);
    }
    RegexCall.check(function, flagsAt);
    return new RegexCall(replaces, arguments, work);
  }

  @Override
  public Expr transform(ExprFunction1 function, Expr argument) {
    return function instanceof RegexCall.Uncompiled
        ? argument
        : super.transform(function, argument);
  }

  @Override
  public Expr transform(ExprFunction2 function, Expr first, Expr second) {
    if (TimeArithmetic.isOperator(function)) {
      return new TimeArithmetic(function, first, second);
    }
    if (function instanceof E_StrDatatype) {
      return new StrDatatype(first, second);
    }
    return function instanceof E_StrLang
        ? new StrLang(first, second)
        : super.transform(function, first, second);
  }

  @Override
  public Expr transform(ExprVar variable) {
    return new TimeValues.Variable(variable.asVar());
  }

  @Override
  public Expr transform(NodeValue constant) {
    return constant.isLiteral() && Literals.isTemporal(constant.getDatatypeURI())
        ? TimeValues.of(constant.asNode())
        : constant;
  }

  private static final class StrDatatype extends E_StrDatatype {
    StrDatatype(Expr text, Expr datatype) {
      super(text, datatype);
    }

    @Override
    public NodeValue eval(NodeValue text, NodeValue datatype) {
      return text.isString() && datatype.isIRI()
          ? TimeValues.of(Literals.typed(text.asString(), datatype.asNode().getURI()))
          : super.eval(text, datatype);
    }

    @Override
    public Expr copy(Expr text, Expr datatype) {
      return new StrDatatype(text, datatype);
    }
  }

  private static final class StrLang extends E_StrLang {
    StrLang(Expr text, Expr tag) {
      super(text, tag);
    }

    @Override
    public NodeValue eval(NodeValue text, NodeValue tag) {
      if (!Reading.isLanguageTag(tag.asString())) {
        throw new ExprEvalException("no language tag: " + tag);
      }
      return super.eval(text, tag);
    }

    @Override
    public Expr copy(Expr text, Expr tag) {
      return new StrLang(text, tag);
    }
  }

  /** Over no solutions GROUP_CONCAT is the empty string (18.5.1.7), with DISTINCT too. */
  private static final class Aggregates extends TransformCopy {
    @Override
    public Op transform(OpGroup group, Op pattern) {
      return OpGroup.create(
          pattern,
          group.getGroupVars(),
          group.getAggregators().stream().map(Aggregates::mended).toList());
    }

    private static ExprAggregator mended(ExprAggregator aggregate) {
      Aggregator function = aggregate.getAggregator();
      if (Set.of("MIN", "MAX").contains(function.getName())) {
        // ARQ makes a bare variable's value itself, and would pass TimeValues by.
        return new ExprAggregator(
            aggregate.getVar(),
            function.copy(new ExprList(new E_Coalesce(function.getExprList()))));
      }
      return function instanceof AggGroupConcatDistinct concat
          ? new ExprAggregator(
              aggregate.getVar(), new DistinctConcat(concat.getExprList(), concat.getSeparator()))
          : aggregate;
    }
  }

  private static final class DistinctConcat extends AggGroupConcatDistinct {
    DistinctConcat(ExprList argument, @Nullable String separator) {
      super(argument.get(0), separator);
    }

    @Override
    public Node getValueEmpty() {
      return NodeConst.emptyString;
    }

    @Override
    public Aggregator copy(ExprList argument) {
      return new DistinctConcat(argument, getSeparator());
    }
  }
}
