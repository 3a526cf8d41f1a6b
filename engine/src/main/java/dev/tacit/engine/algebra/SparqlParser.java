package dev.tacit.engine.algebra;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.TacitException;
import java.io.StringReader;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.lang.SyntaxVarScope;
import org.apache.jena.sparql.lang.sparql_11.JavaCharStream;
import org.apache.jena.sparql.lang.sparql_11.ParseException;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11;
import org.apache.jena.sparql.lang.sparql_11.SPARQLParser11TokenManager;
import org.apache.jena.sparql.lang.sparql_11.Token;
import org.apache.jena.sparql.modify.UpdateRequestSink;
import org.apache.jena.update.UpdateRequest;
import org.jspecify.annotations.Nullable;

/** Parses SPARQL 1.1, and says where and why it is malformed. */
public final class SparqlParser {
  private static final Pattern PLACE =
      Pattern.compile("(?i)(?:at )?line (\\d+),? column (\\d+)[.:]?\\s*");
  private static final Pattern SPACED_IRI = Pattern.compile("<\\w+:[^<>\\s]*( +[^<>\\s]+)+>");

  private SparqlParser() {}

  /** Parses a query, in which the prefixes given need no declaration. */
  public static Query query(String text, String name, String base, Map<String, String> prefixes) {
    return query(text, name, base, prefixes::get);
  }

  /** Checks a query whose prefixes are not known yet. */
  public static void checkWithAnyPrefixes(String text, String name) {
    query(text, name, "urn:base:", prefix -> "urn:prefix:");
  }

  private static Query query(
      String text, String name, String base, Function<String, @Nullable String> prefixes) {
    Query query = new Query();
    query.setSyntax(Syntax.syntaxSPARQL_11);
    query.setStrict(true);
    query.setBase(base(base));
    parse(
        text,
        name,
        prefixes,
        parser -> {
          parser.setQuery(query);
          parser.QueryUnit();
          SyntaxVarScope.check(query);
          query.resetResultVars();
        });
    return query;
  }

  public static UpdateRequest update(
      String text, String name, String base, Map<String, String> prefixes) {
    UpdateRequest request = new UpdateRequest();
    request.setBase(base(base));
    parse(
        text,
        name,
        prefixes::get,
        parser -> {
          parser.setUpdate(request, new UpdateRequestSink(request));
          parser.UpdateUnit();
        });
    return request;
  }

  /** A request is not to be refused for an odd address, though nothing resolves against one. */
  private static IRIx base(String iri) {
    try {
      return IRIx.create(iri);
    } catch (IRIException e) {
      return IRIx.createAny(iri);
    }
  }

  private interface Production {
    void parse(Parser parser) throws ParseException;
  }

  private static final class Parser extends SPARQLParser11 {

    private final Function<String, @Nullable String> undeclared;

    private final String name;

    /** The last token looked at, and how many parentheses of a REGEX or REPLACE are open there. */
    private Token scanned = token;

    private int regexDepth;

    /**
     * The buffer is sized at once. It would grow in small steps, which takes quadratic time on a
     * long string.
     */
    Parser(String text, String name, Function<String, @Nullable String> undeclared) {
      super(
          new SPARQLParser11TokenManager(
              new JavaCharStream(
                  new StringReader(text), 1, 1, Nesting.check(name, text) + (1 << 13))));
      this.name = name;
      this.undeclared = undeclared;
    }

    @Override
    protected Expr asExpr(Node term) {
      for (; !scanned.equals(token); scanned = scanned.next) {
        if (regexDepth > 0 || scanned.kind == REGEX || scanned.kind == REPLACE) {
          regexDepth += scanned.next.kind == LPAREN ? 1 : scanned.next.kind == RPAREN ? -1 : 0;
        }
      }
      Expr constant = super.asExpr(term);
      return regexDepth > 0 && constant.isConstant() && constant.getConstant().isString()
          ? new RegexCall.Uncompiled(constant, name + ":" + token.beginLine)
          : constant;
    }

    private String number(String text, String datatype) {
      Literals.refuseHugeNumber(text, datatype, () -> name + ":" + token.beginLine);
      return text;
    }

    @Override
    protected Node createLiteralInteger(String text) {
      return super.createLiteralInteger(number(text, Namespaces.XSD + "integer"));
    }

    @Override
    protected Node createLiteralDecimal(String text) {
      return super.createLiteralDecimal(number(text, Namespaces.XSD + "decimal"));
    }

    @Override
    protected Node createLiteral(String text, @Nullable String tag, @Nullable String datatype) {
      return datatype == null
          ? super.createLiteral(text, tag, null)
          : Literals.typed(number(text, datatype), datatype);
    }

    /**
     * Jena would remove the dot segments of an absolute IRI, which then matches nothing in the
     * data.
     */
    @Override
    protected String resolveIRI(String iri, int line, int column) {
      return Iris.isAbsolute(iri) ? iri : super.resolveIRI(iri, line, column);
    }

    @Override
    protected String resolvePName(String name, int line, int column) {
      String prefix = name.substring(0, name.indexOf(':'));
      String namespace = getPrologue().getPrefix(prefix) == null ? undeclared.apply(prefix) : null;
      if (namespace != null) {
        getPrologue().setPrefix(prefix, namespace);
      }
      return super.resolvePName(name, line, column);
    }
  }

  private static void parse(
      String text,
      String name,
      Function<String, @Nullable String> prefixes,
      Production production) {
    String plain = text.startsWith("\uFEFF") ? text.substring(1) : text;

    try {
      production.parse(new Parser(plain, name, prefixes));
    } catch (StackOverflowError e) {
      throw tooLarge(name);
    } catch (OutOfMemoryError | TacitException e) {
      throw e;
    } catch (ParseException | RuntimeException | Error e) {
      // JavaCC reports a wrong token or escape as an Error.
      throw malformed(e, plain, name);
    }
  }

  public static TacitException tooLarge(String name) {
    return Failures.refused(
        "input-limit",
        name,
        "the request has too many parts in a row for the stack of this thread",
        "Split it, or write a long UNION or || as VALUES.");
  }

  private static TacitException malformed(Throwable e, String text, String name) {
    String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    Matcher place = PLACE.matcher(message);
    int line =
        place.find()
            ? Integer.parseInt(place.group(1))
            : e instanceof QueryParseException at ? at.getLine() : 0;
    String cause =
        place
            .replaceFirst("")
            .replaceFirst("Encountered \"<EOF>\"", "the text ends too early")
            .replaceFirst("Encountered \" .*? \"(.*) \"\"", "unexpected \"$1\"")
            .strip();
    String shown = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("").strip();
    String remedy =
        line > 0 && !shown.isEmpty()
            ? "Correct the line: " + Wording.cut(shown)
            : "Correct it to SPARQL 1.1.";
    if (text.isBlank()) {
      cause = "it is empty";
    } else if (text.strip().matches("(?is)<(!doctype|html).*")) {
      cause = "it is an HTML page, not SPARQL";
    } else if (cause.startsWith("Unresolved prefixed name")) {
      remedy = "Declare the prefix, as in PREFIX ex: <http://example.org/>.";
    } else if (SPACED_IRI.matcher(shown).find()) {
      remedy =
          "SPARQL allows no space in an IRI. Match such an IRI with FILTER(STR(?x) = \"...\").";
    } else if (shown.matches(".*[\u201C\u201D\u2018\u2019\u00A0].*")) {
      remedy =
          "The line has a curly quote or a no-break space, as from a word processor. Type a plain one.";
    }
    return Failures.malformed(
        "malformed-query", line > 0 ? name + ":" + line : name, Wording.cut(cause), remedy);
  }
}
