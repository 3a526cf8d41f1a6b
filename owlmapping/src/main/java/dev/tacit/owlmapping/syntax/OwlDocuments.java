package dev.tacit.owlmapping.syntax;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.input.OddIris;
import dev.tacit.engine.input.Reading;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.work.Failures;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParser;
import org.semanticweb.owlapi.manchestersyntax.renderer.ParserException;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;

/**
 * Reads OWL/XML and the functional and Manchester syntaxes with the OWL API, and gives their
 * triples.
 */
public final class OwlDocuments {
  private static final Pattern LINE = Pattern.compile("(?i)line(?:No|Number)?[: ]+(\\d+)");

  /** Each repair reads the document again. */
  private static final int MAX_REPAIRS = 200;

  /** A string, an IRI, a comment, or a carriage return that ends a line by itself. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"|<([A-Za-z][\\w+.-]*+:[^<>\\r\\n]*+)>|#[^\\r\\n]*+|\\r(?!\\n)");

  private record Parsed(OWLOntology ontology, Map<String, String> prefixes) {}

  private OwlDocuments() {}

  public static void read(Syntax syntax, String text, Reading reading, StreamRDF out) {
    Parsed parsed;
    try {
      parsed =
          switch (syntax) {
            case OWL_XML -> {
              OWLOntology ontology = OwlTriples.emptyDocument();
              yield new Parsed(ontology, OwlXmlReader.read(text, reading, ontology));
            }
            case MANCHESTER ->
                parse(
                    syntax,
                    LoneMembers.inManchesterSyntax(prepared(text, reading), reading),
                    reading);
            default ->
                parse(
                    syntax,
                    LoneMembers.inFunctionalSyntax(prepared(text, reading), reading),
                    reading);
          };
    } catch (RuntimeException e) {
      Failures.rethrowOurs(e);
      Matcher line =
          LINE.matcher(
              Throwables.getCausalChain(e).stream().map(Throwable::toString).collect(joining(" ")));
      long at =
          line.find()
              ? Long.parseLong(line.group(1))
              : e instanceof OWLParserException placed ? placed.getLineNumber() : 0;
      throw reading.syntaxError(at, Failures.describe(e).replaceAll("\\s+", " "));
    }
    parsed.prefixes.forEach(
        (prefix, iri) -> out.prefix(prefix.replace(":", ""), OddIris.restore(iri)));
    UnaryOperator<Node> written =
        term ->
            term.isURI()
                ? reading.iri(term.getURI(), 0)
                : syntax == Syntax.MANCHESTER ? asInteger(term, text) : term;
    OwlTriples.write(
        parsed.ontology,
        reading::blankNode,
        (string, tag) -> reading.tagged(string, tag, 0),
        triple -> out.triple(NodeTransformLib.transform(written::apply, triple)));
  }

  /** The parsers refuse an odd IRI, and end a comment only at a line feed. */
  private static String prepared(String text, Reading reading) {
    String prepared =
        TOKEN
            .matcher(text)
            .replaceAll(
                token ->
                    token.group().equals("\r")
                        ? "\n"
                        : token.group(1) != null && OddIris.isOdd(token.group(1))
                            ? Matcher.quoteReplacement("<" + OddIris.disguise(token.group(1)) + ">")
                            : "$0");
    Nesting.check(reading.source().name(), prepared.replace('\'', ' '));
    return prepared;
  }

  /** The Manchester parser makes a decimal of a bare number that is too large for an int. */
  private static Node asInteger(Node term, String document) {
    boolean bare =
        term.isLiteral()
            && XSDDatatype.XSDdecimal.equals(term.getLiteralDatatype())
            && term.getLiteralLexicalForm().matches("[+-]?\\d{10,}")
            && !document.contains(term.getLiteralLexicalForm() + '"');
    return bare
        ? NodeFactory.createLiteralDT(term.getLiteralLexicalForm(), XSDDatatype.XSDinteger)
        : term;
  }

  private static Parsed parse(Syntax syntax, String written, Reading reading) {
    StringBuilder text = new StringBuilder(written);
    for (int repairs = 0; ; repairs++) {
      reading.work().check();
      OWLOntology ontology = OwlTriples.emptyDocument();
      try {
        OWLDocumentFormat format =
            parser(syntax)
                .parse(
                    new StringDocumentSource(
                        text.toString(), IRI.create(reading.source().base()), null, null),
                    ontology,
                    new OWLOntologyLoaderConfiguration());
        return new Parsed(
            ontology,
            format.isPrefixOWLDocumentFormat()
                ? format.asPrefixOWLDocumentFormat().getPrefixName2PrefixMap()
                : Map.of());
      } catch (RuntimeException e) {
        var stop =
            Throwables.getCausalChain(e).stream()
                .filter(ParserException.class::isInstance)
                .map(ParserException.class::cast)
                .findFirst();
        Optional<String> frame = stop.flatMap(at -> MissingFrames.frameFor(at, text.toString()));
        if (frame.isEmpty() || repairs == MAX_REPAIRS) {
          throw e;
        }
        reading.repaired(
            stop.get().getLineNumber(), "a name has no frame, so it is read as " + frame.get());
        text.append('\n').append(frame.get());
      }
    }
  }

  private static OWLParser parser(Syntax syntax) {
    return syntax == Syntax.MANCHESTER
        ? new ManchesterOWLSyntaxOntologyParser()
        : new OWLFunctionalSyntaxOWLParser();
  }
}
