package dev.tacit.engine.input;

import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.TacitException;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIx;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.FactoryRDF;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.util.Context;

/**
 * The reading of one document: how its terms are made, and what becomes of a parser's complaints.
 */
public final class Reading implements ErrorHandler {

  private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]++(-[a-zA-Z0-9]++)*+");
  private static final Pattern LENIENT =
      Pattern.compile(
          "Bad character in IRI \\((space|Tab)|Illegal character in IRI|Bad IRI|Code: \\d+");

  private final Source source;
  private final Work work;
  private final Tally tally;
  private final String scope = UUID.randomUUID().toString().replace("-", "");

  /** The lines before the text that the parser was given. */
  private long linesBefore;

  Reading(Source source, Work work, Tally tally) {
    this.source = source;
    this.work = work;
    this.tally = tally;
  }

  public Source source() {
    return source;
  }

  public Work work() {
    return work;
  }

  void skipLines(long lines) {
    linesBefore += lines;
  }

  /** The blank node of a label. No other document has it. */
  public Node blankNode(String label) {
    return NodeFactory.createBlankNode(scope + label);
  }

  /** The term of an IRI, which may have been disguised. */
  public Node iri(String disguised, long line) {
    return NodeFactory.createURI(restored(disguised, line));
  }

  private String restored(String disguised, long line) {
    String iri = OddIris.restore(disguised);
    if (OddIris.isOdd(iri)) {
      tally.add("odd-iri", at(line), iri, work);
    }
    return iri;
  }

  public static boolean isLanguageTag(String tag) {
    return LANGUAGE_TAG.matcher(tag).matches();
  }

  /** A string with a language tag, which may be empty or written as a locale. */
  public Node tagged(String text, String tag, long line) {
    if (tag.isEmpty() || isLanguageTag(tag)) {
      return NodeFactory.createLiteralLang(text, tag);
    }
    String meant = tag.strip().replace('_', '-');
    if (!isLanguageTag(meant)) {
      throw syntaxError(line, "\"" + tag + "\" is no language tag");
    }
    repaired(line, "the language tag \"" + tag + "\" is read as " + meant);
    return NodeFactory.createLiteralLang(text, meant);
  }

  /** A line as the parser counts them, or 0 for the whole document. */
  String at(long line) {
    return source.at(line > 0 ? linesBefore + line : 0);
  }

  /** Makes the terms for a Jena parser. Absolute IRIs stay exactly as they are written. */
  ParserProfile profile(boolean relativeIris) {
    IRIxResolver resolver = IRIxResolver.create().base(source.base()).build();
    FactoryRDF factory =
        new Literals.Factory(LabelToNode.createScopeByDocumentHash()) {
          @Override
          public Node createBlankNode(String label) {
            return blankNode(label);
          }
        };
    return new ParserProfileStd(
        factory, this, resolver, PrefixMapFactory.create(), new Context(), false, true) {
      @Override
      public String resolveIRI(String iri, long line, long column) {
        if (Iris.isAbsolute(iri)) {
          return iri;
        }
        if (!relativeIris) {
          throw syntaxError(
              line,
              "the IRI <" + Wording.cut(iri) + "> is relative, which this syntax does not allow");
        }
        return super.resolveIRI(OddIris.disguise(iri), line, column);
      }

      @Override
      public Node createURI(IRIx iri, long line, long column) {
        return createURI(iri.str(), line, column);
      }

      @Override
      public Node createURI(String written, long line, long column) {
        return factory.createURI(restored(resolveIRI(written, line, column), line));
      }

      @Override
      public Node createLangLiteral(String text, String tag, long line, long column) {
        return tagged(text, tag, line);
      }

      @Override
      public Node createTypedLiteral(String text, RDFDatatype datatype, long line, long column) {
        Literals.refuseHugeNumber(text, datatype.getURI(), () -> at(line));
        return super.createTypedLiteral(text, datatype, line, column);
      }
    };
  }

  /** Reports content that the syntax lets a parser pass over, so that it is not lost in silence. */
  public void ignored(long line, String what) {
    tally.add("ignored-content", at(line), what, work);
  }

  /**
   * Reports a fault of syntax whose meaning is plain, so that the document is read all the same.
   */
  public void repaired(long line, String what) {
    tally.add("repaired-syntax", at(line), what, work);
  }

  public TacitException syntaxError(long line, String cause) {
    String remedy =
        source.extension().equals("nt")
            ? "Correct the line. If the file is Turtle, name it .ttl."
            : "Correct the document at that place.";
    return Failures.unreadable(
        "malformed-data", at(line), Wording.cut(OddIris.restore(cause)), remedy);
  }

  /** Bad IRIs are counted where they are made, and ill-typed literals by the regimes that care. */
  @Override
  public void warning(String message, long line, long column) {
    if (message.contains("ignored") || message.contains("Ignored")) {
      ignored(line, message);
    }
  }

  @Override
  public void error(String message, long line, long column) {
    if (!LENIENT.matcher(message).find()) {
      fatal(message, line, column);
    }
  }

  @Override
  public void fatal(String message, long line, long column) {
    throw syntaxError(line, column > 0 ? message + " (column " + column + ")" : message);
  }
}
