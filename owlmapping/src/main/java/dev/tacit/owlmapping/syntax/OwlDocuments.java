package dev.tacit.owlmapping.syntax;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.input.OddIris;
import dev.tacit.engine.input.Reading;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.work.Failures;
import dev.tacit.owlmapping.manchester.ManchesterParser;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;

/** Reads OWL/XML and the functional and Manchester syntaxes, and gives their triples. */
public final class OwlDocuments {
  private static final Pattern LINE = Pattern.compile("(?i)line(?:No|Number)?[: ]+(\\d+)");

  /** A string, an IRI, a comment, or a carriage return that ends a line by itself. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"|<([A-Za-z][\\w+.-]*+:[^<>\\r\\n]*+)>|#[^\\r\\n]*+|\\r(?!\\n)");

  private OwlDocuments() {}

  public static void read(Syntax syntax, String text, Reading reading, StreamRDF out) {
    OWLOntology ontology = OwlTriples.emptyDocument();
    Map<String, String> prefixes;
    try {
      prefixes =
          switch (syntax) {
            case OWL_XML -> OwlXmlReader.read(text, reading, ontology);
            case MANCHESTER -> ManchesterParser.read(prepared(text, reading), reading, ontology);
            default -> readFunctional(prepared(text, reading), reading, ontology);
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
    prefixes.forEach((prefix, iri) -> out.prefix(prefix.replace(":", ""), OddIris.restore(iri)));
    OwlTriples.write(
        ontology,
        reading::blankNode,
        (string, tag) -> reading.tagged(string, tag, 0),
        triple -> out.triple(NodeTransformLib.transform(term -> checked(term, reading), triple)));
  }

  private static Node checked(Node term, Reading reading) {
    if (term.isLiteral()) {
      Literals.refuseHugeNumber(
          term.getLiteralLexicalForm(), term.getLiteralDatatypeURI(), reading.source()::name);
    }
    return term.isURI() ? reading.iri(term.getURI(), 0) : term;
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

  private static Map<String, String> readFunctional(
      String text, Reading reading, OWLOntology ontology) {
    return new OWLFunctionalSyntaxOWLParser()
        .parse(
            new StringDocumentSource(
                LoneMembers.restated(text, reading),
                IRI.create(reading.source().base()),
                null,
                null),
            ontology,
            new OWLOntologyLoaderConfiguration())
        .asPrefixOWLDocumentFormat()
        .getPrefixName2PrefixMap();
  }
}
