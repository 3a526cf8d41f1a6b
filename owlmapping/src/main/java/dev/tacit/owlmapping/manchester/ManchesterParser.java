package dev.tacit.owlmapping.manchester;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Reading;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.AddOntologyAnnotation;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.SetOntologyID;

/** Reads a document (2.2), or a class expression by itself. */
public final class ManchesterParser {
  private final Tokens tokens;
  private final Reading reading;
  private final OWLOntology ontology;
  private final OWLDataFactory owl;
  private final FrameNames names;
  private final AnnotationParser annotations;
  private final Frames frames;
  private final MiscAxioms misc;

  private ManchesterParser(String text, Reading reading, OWLOntology ontology) {
    this.reading = reading;
    this.ontology = ontology;
    owl = ontology.getOWLOntologyManager().getOWLDataFactory();
    tokens = new Tokens(reading.source().name(), text, reading::syntaxError);
    names = new FrameNames(tokens, reading, ontology);
    annotations = new AnnotationParser(tokens, names, Descriptions.of(tokens, names, owl));
    misc = new MiscAxioms(annotations, reading, ontology);
    frames = new Frames(annotations, ontology);
  }

  /** Adds what a document says to an ontology, and returns the document's prefixes. */
  public static Map<String, String> read(String text, Reading reading, OWLOntology ontology) {
    ManchesterParser parser = new ManchesterParser(text, reading, ontology);
    while (!parser.tokens.atEnd()) {
      reading.work().check();
      parser.part();
    }
    return parser.names.prefixes;
  }

  /** Reads a text that is one class expression. The function makes an error of its cause. */
  public static OWLClassExpression classExpression(
      String text, Names names, OWLDataFactory factory, Function<String, RuntimeException> errors) {
    Tokens tokens = new Tokens("a class expression", text, (line, cause) -> errors.apply(cause));
    OWLClassExpression expression = Descriptions.of(tokens, names, factory).description();
    if (!tokens.atEnd()) {
      throw tokens.expected("\"and\", \"or\" or the end");
    }
    return expression;
  }

  private void part() {
    EntityType<?> kind = FrameNames.FRAMES.get(tokens.keyword());
    if (kind != null) {
      tokens.next();
      frames.frame(kind);
    } else if (tokens.skip("Prefix:")) {
      names.readPrefix();
    } else if (tokens.skip("Ontology:")) {
      header();
    } else if (tokens.at("Import:")) {
      importsAndAnnotations();
    } else {
      misc.read();
    }
  }

  private void header() {
    Optional<IRI> iri = optionalIri();
    ontology.applyChange(new SetOntologyID(ontology, new OWLOntologyID(iri, optionalIri())));
    importsAndAnnotations();
  }

  private Optional<IRI> optionalIri() {
    return names.isName(tokens.peek()) ? Optional.of(names.iri()) : Optional.empty();
  }

  private void importsAndAnnotations() {
    while (tokens.at("Import:") || tokens.at("Annotations:")) {
      if (tokens.skip("Import:")) {
        String iri = Iris.resolve(reading.source().base(), names.iri().toString());
        ontology.applyChange(
            new AddImport(ontology, owl.getOWLImportsDeclaration(IRI.create(iri))));
      }
      annotations
          .optional()
          .forEach(each -> ontology.applyChange(new AddOntologyAnnotation(ontology, each)));
    }
  }
}
