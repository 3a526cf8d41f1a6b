package dev.tacit.owlmapping.syntax;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.input.Reading;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.work.Failures;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.riot.system.StreamRDF;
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
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParser;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;

/**
 * Reads OWL/XML, the functional and Manchester syntaxes and OBO with the OWL API, and gives their
 * triples.
 */
public final class OwlDocuments {
  private static final Pattern LINE = Pattern.compile("(?i)line(?:No|Number)?[: ]+(\\d+)");

  /** Each repair reads the document again. */
  private static final int MAX_REPAIRS = 200;

  private OwlDocuments() {}

  public static void read(Syntax syntax, String text, Reading reading, StreamRDF out) {
    if (syntax == Syntax.FUNCTIONAL || syntax == Syntax.MANCHESTER) {
      Nesting.check(reading.source().name(), text.replace('\'', ' '));
    }
    OWLOntology ontology;
    try {
      Parsed parsed = parse(syntax, text, reading);
      ontology = parsed.ontology;
      OWLDocumentFormat format = parsed.format;
      if (format.isPrefixOWLDocumentFormat()) {
        format
            .asPrefixOWLDocumentFormat()
            .getPrefixName2PrefixMap()
            .forEach((prefix, iri) -> out.prefix(prefix.replace(":", ""), iri));
      }
      if (syntax == Syntax.OBO) {
        out.prefix("obo", "http://purl.obolibrary.org/obo/");
        out.prefix("oboInOwl", "http://www.geneontology.org/formats/oboInOwl#");
      }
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
    OwlTriples.write(ontology, reading::blankNode, out::triple);
  }

  private record Parsed(OWLOntology ontology, OWLDocumentFormat format) {}

  private static Parsed parse(Syntax syntax, String written, Reading reading) {
    StringBuilder text = new StringBuilder(written);
    for (int repairs = 0; ; repairs++) {
      reading.work().check();
      OWLOntology ontology = OwlTriples.emptyOntology();
      try {
        return new Parsed(
            ontology,
            parser(syntax)
                .parse(
                    new StringDocumentSource(
                        text.toString(), IRI.create(reading.source().base()), null, null),
                    ontology,
                    new OWLOntologyLoaderConfiguration()));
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
    return switch (syntax) {
      case OWL_XML -> new OWLXMLParser();
      case FUNCTIONAL -> new OWLFunctionalSyntaxOWLParser();
      case MANCHESTER -> new ManchesterOWLSyntaxOntologyParser();
      default -> new OBOFormatOWLAPIParser();
    };
  }
}
