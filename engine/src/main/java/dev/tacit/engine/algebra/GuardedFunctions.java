package dev.tacit.engine.algebra;

import dev.tacit.engine.input.Reading;
import dev.tacit.engine.work.WatchedText;
import dev.tacit.engine.work.Work;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrLang;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.jspecify.annotations.Nullable;

/**
 * Replaces those of ARQ's functions that no timeout would stop, or that fail with more than an
 * expression's error.
 */
final class GuardedFunctions extends ExprTransformCopy {
  private static final String XPATH = "http://www.w3.org/2005/xpath-functions#";

  private final Work work;

  private GuardedFunctions(Work work) {
    this.work = work;
  }

  static Op in(Op op, Work work) {
    return Transformer.transform(new TransformCopy(), new GuardedFunctions(work), op);
  }

  @Override
  public Expr transform(ExprFunctionN function, ExprList arguments) {
    boolean matches =
        function instanceof E_Regex || (XPATH + "matches").equals(function.getFunctionIRI());
    boolean replaces =
        function instanceof E_StrReplace || (XPATH + "replace").equals(function.getFunctionIRI());
    int flags = arguments.size() - (replaces ? 3 : 2);
    return (matches || replaces) && (flags == 0 || flags == 1)
        ? new Regex(replaces, arguments)
        : super.transform(function, arguments);
  }

  @Override
  public Expr transform(ExprFunction2 function, Expr first, Expr second) {
    return function instanceof E_StrLang
        ? new StrLang(first, second)
        : super.transform(function, first, second);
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

  /**
   * REGEX and REPLACE. A pattern can take exponential time, so reading its text is what looks at
   * the work.
   */
  private final class Regex extends ExprFunctionN {
    private final boolean replaces;
    private List<NodeValue> compiledFrom = List.of();
    private @Nullable Pattern compiled;

    Regex(boolean replaces, ExprList arguments) {
      super(replaces ? "replace" : "regex", arguments);
      this.replaces = replaces;
    }

    @Override
    public NodeValue eval(List<NodeValue> arguments) {
      int flags = replaces ? 3 : 2;
      Pattern pattern =
          compile(
              arguments.get(1),
              arguments.size() > flags ? arguments.get(flags) : NodeValue.nvEmptyString);
      Matcher matcher =
          pattern.matcher(
              new WatchedText(
                  NodeValueOps.checkAndGetStringLiteral(
                          getFunctionSymbol().getSymbol(), arguments.get(0))
                      .getLiteralLexicalForm(),
                  work::check));
      if (!replaces) {
        return NodeValue.booleanReturn(matcher.find());
      }
      // ARQ's replacing cannot be watched, but it ends if this has.
      while (matcher.find()) {}
      try {
        return XSDFuncOp.strReplace(arguments.get(0), pattern, arguments.get(2));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new ExprEvalException("a malformed replacement", e);
      }
    }

    private Pattern compile(NodeValue pattern, NodeValue flags) {
      if (compiled == null || !compiledFrom.equals(List.of(pattern, flags))) {
        if (!pattern.isString() || !flags.isString()) {
          throw new ExprEvalException("a pattern and its flags must be plain strings");
        }
        compiled = RegexEngine.makePattern("REGEX", pattern.getString(), flags.getString());
        compiledFrom = List.of(pattern, flags);
      }
      return compiled;
    }

    @Override
    public Expr copy(ExprList arguments) {
      return new Regex(replaces, arguments);
    }
  }
}
