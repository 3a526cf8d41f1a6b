package dev.tacit.engine.algebra;

import dev.tacit.engine.regex.XPathRegex;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.WatchedText;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.jspecify.annotations.Nullable;

/**
 * REGEX and REPLACE, with XPath's patterns. A pattern can take exponential time, so reading its
 * text is what looks at the work.
 */
final class RegexCall extends ExprFunctionN {
  /**
   * A string within such a call, as the parser hands it to ARQ. ARQ would compile a constant
   * pattern as Java's, and refuse the query if it is only XPath's.
   */
  static final class Uncompiled extends E_Str {
    private final String where;

    Uncompiled(Expr string, String where) {
      super(string);
      this.where = where;
    }
  }

  private final boolean replaces;
  private final Work work;
  private List<NodeValue> compiledFrom = List.of();
  private @Nullable XPathRegex compiled;
  private boolean hinted;

  RegexCall(boolean replaces, ExprList arguments, Work work) {
    super(replaces ? "replace" : "regex", arguments);
    this.replaces = replaces;
    this.work = work;
  }

  /** Refuses the query if it spells out a pattern or flags that are malformed. */
  static void check(ExprFunctionN parsed, int flagsAt) {
    List<Expr> arguments = parsed.getArgs();
    if (!(arguments.get(1) instanceof Uncompiled pattern)) {
      return;
    }
    Expr flags =
        arguments.size() > flagsAt
            ? arguments.get(flagsAt)
            : new Uncompiled(NodeValue.nvEmptyString, "");
    if (flags instanceof Uncompiled written) {
      String expression = pattern.getArg().getConstant().getString();
      try {
        XPathRegex.of(expression, written.getArg().getConstant().getString());
      } catch (IllegalArgumentException e) {
        throw Failures.malformed(
            "malformed-query",
            pattern.where,
            "the regular expression \""
                + Wording.cut(expression)
                + "\" is malformed: "
                + e.getMessage(),
            "Correct it, or match it as plain text with the flag \"q\".");
      }
    }
  }

  @Override
  public NodeValue eval(List<NodeValue> arguments) {
    int flagsAt = replaces ? 3 : 2;
    NodeValue flags = arguments.size() > flagsAt ? arguments.get(flagsAt) : NodeValue.nvEmptyString;
    Node input = string(arguments.get(0));
    CharSequence text = new WatchedText(input.getLiteralLexicalForm(), work::check);
    try {
      XPathRegex regex = compile(arguments.get(1), flags);
      return replaces
          ? like(input, regex.replace(text, string(arguments.get(2)).getLiteralLexicalForm()))
          : NodeValue.booleanReturn(regex.isFoundIn(text));
    } catch (IllegalArgumentException e) {
      hintOnce(arguments.get(1), e);
      throw new ExprEvalException(e.getMessage(), e);
    }
  }

  private Node string(NodeValue argument) {
    return NodeValueOps.checkAndGetStringLiteral(getFunctionSymbol().getSymbol(), argument);
  }

  private static NodeValue like(Node input, String text) {
    return input.getLiteralLanguage().isEmpty()
        ? NodeValue.makeString(text)
        : NodeValue.makeNode(
            NodeFactory.createLiteralDirLang(
                text, input.getLiteralLanguage(), input.getLiteralBaseDirection()));
  }

  private XPathRegex compile(NodeValue pattern, NodeValue flags) {
    if (compiled == null || !compiledFrom.equals(List.of(pattern, flags))) {
      if (!pattern.isString() || !flags.isString()) {
        throw new ExprEvalException("a pattern and its flags must be plain strings");
      }
      compiled = XPathRegex.of(pattern.getString(), flags.getString());
      compiledFrom = List.of(pattern, flags);
    }
    return compiled;
  }

  private void hintOnce(NodeValue pattern, IllegalArgumentException error) {
    if (!hinted) {
      hinted = true;
      work.hint(
          new Problem(
              "regex-error",
              (replaces ? "REPLACE" : "REGEX")
                  + " with the pattern \""
                  + Wording.cut(pattern.getString())
                  + "\" is an error, so it gives no value: "
                  + error.getMessage(),
              replaces
                  ? "Give it a pattern that needs at least one character, and write $ and \\ in the replacement as \\$ and \\\\."
                  : "Correct it, or match it as plain text with the flag \"q\"."));
    }
  }

  @Override
  public Expr copy(ExprList arguments) {
    return new RegexCall(replaces, arguments, work);
  }
}
