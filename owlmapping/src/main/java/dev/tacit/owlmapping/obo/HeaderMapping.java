package dev.tacit.owlmapping.obo;

import static org.apache.jena.graph.NodeFactory.createLiteralString;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.OddIris;
import dev.tacit.engine.input.Reading;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** Maps the clauses that only the header has (5.0.3). */
record HeaderMapping(
    Frame header, Identifiers ids, Annotations annotations, Reading reading, TripleWriter out) {

  /** Returns false for a clause that is a plain annotation of the ontology. */
  boolean map(Node ontology, Clause clause) {
    switch (clause.tag()) {
      case "ontology", "idspace", "owl-axioms" -> {}
      case "data-version" -> version(ontology, clause);
      case "import" -> out.triple(ontology, "owl:imports", imported(clause));
      case "subsetdef" -> subProperty(clause, "comment");
      case "synonymtypedef" -> subProperty(clause, "name");
      default -> {
        return false;
      }
    }
    return true;
  }

  /** An IRI as the OBO Foundry makes them, or else the text. */
  private void version(Node ontology, Clause clause) {
    String version = clause.value();
    Optional<String> iri =
        version.matches("(?i)(https?|urn):.*")
            ? Optional.of(version)
            : header
                .value("ontology")
                .filter(name -> !Iris.isAbsolute(name))
                .map(name -> Tags.OBO + name + "/" + version + "/" + name + ".owl");
    iri.filter(each -> !OddIris.isOdd(each))
        .ifPresentOrElse(
            each -> out.triple(ontology, "owl:versionIRI", reading.iri(each, clause.line())),
            () -> out.triple(ontology, "owl:versionInfo", createLiteralString(version)));
  }

  /** An IRI, a path from the document, or a bare name such as "go". */
  private Node imported(Clause clause) {
    String reference = clause.value();
    if (reference.isEmpty()) {
      throw reading.syntaxError(clause.line(), "import takes an IRI or a path");
    }
    return reading.iri(
        reference.matches("[\\w-]+")
            ? Identifiers.ontologyIri(reference)
            : Iris.resolve(
                reading.source().base(),
                Iris.isAbsolute(reference) ? reference : reference.replace(" ", "%20")),
        clause.line());
  }

  private void subProperty(Clause clause, String descriptionTag) {
    int line = clause.line();
    Node property = ids.term(clause.value(), line);
    out.declare(property, "owl:AnnotationProperty");
    out.axiom(
        property,
        "rdfs:subPropertyOf",
        annotations.property(clause.tag(), line),
        annotations.of(clause));
    if (clause.values().size() > 1) {
      out.axiom(
          property,
          annotations.property(descriptionTag, line),
          createLiteralString(clause.value(1)),
          List.of());
    }
    if (clause.values().size() > 2) {
      if (clause.tag().equals("subsetdef") || !Tags.SCOPES.contains(clause.value(2))) {
        throw reading.syntaxError(line, clause.tag() + " takes " + Tags.Form.DECLARATION.words);
      }
      out.axiom(
          property,
          annotations.property("scope", line),
          annotations.property(clause.value(2), line),
          List.of());
    }
  }
}
