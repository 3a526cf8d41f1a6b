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
import org.apache.jena.riot.system.FactoryRDFCaching;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.util.Context;

/**
 * The reading of one document: how its terms are made, and what becomes of a parser's complaints.
 */
public final class Reading implements ErrorHandler {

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

  /** Makes the terms for a Jena parser. Absolute IRIs stay exactly as they are written. */
  ParserProfile profile(boolean relativeIris) {
    IRIxResolver resolver = IRIxResolver.create().base(source.base()).build();
    FactoryRDF factory =
        new FactoryRDFCaching(
            FactoryRDFCaching.DftNodeCacheSize, LabelToNode.createScopeByDocumentHash()) {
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
        String iri = OddIris.restore(resolveIRI(written, line, column));
        if (OddIris.isOdd(iri)) {
          tally.add("odd-iri", source.at(linesBefore + line), iri, work);
        }
        return factory.createURI(iri);
      }

      @Override
      public Node createTypedLiteral(String text, RDFDatatype datatype, long line, long column) {
        if (Literals.isHugeNumber(text, datatype.getURI())) {
          throw Failures.refused(
              "input-limit",
              source.at(linesBefore + line),
              "a number has more than " + Literals.MAX_DIGITS + " digits",
              "Write it as a string.");
        }
        return super.createTypedLiteral(text, datatype, line, column);
      }
    };
  }

  /** Reports content that the syntax lets a parser pass over, so that it is not lost in silence. */
  void ignored(long line, String what) {
    tally.add("ignored-content", source.at(linesBefore + line), what, work);
  }

  /**
   * Reports a fault of syntax whose meaning is plain, so that the document is read all the same.
   */
  public void repaired(long line, String what) {
    tally.add("repaired-syntax", source.at(linesBefore + line), what, work);
  }

  public TacitException syntaxError(long line, String cause) {
    String remedy =
        source.extension().equals("nt")
            ? "Correct the line. If the file is Turtle, name it .ttl."
            : "Correct the document at that place.";
    return Failures.unreadable(
        "malformed-data", source.at(line > 0 ? linesBefore + line : 0), Wording.cut(cause), remedy);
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
