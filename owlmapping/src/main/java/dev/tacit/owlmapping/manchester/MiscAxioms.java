package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.CLASS;
import static org.semanticweb.owlapi.model.EntityType.DATA_PROPERTY;

import dev.tacit.engine.input.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLPropertyExpression;

/** Reads the axioms that belong to no entity's frame, which the grammar calls misc (2.5). */
final class MiscAxioms {
  private final Tokens tokens;
  private final FrameNames names;
  private final Descriptions descriptions;
  private final Entities entities;
  private final AnnotationParser annotations;
  private final Reading reading;
  private final OWLDataFactory owl;
  private final OWLOntology ontology;

  MiscAxioms(AnnotationParser annotations, Reading reading, OWLOntology ontology) {
    this.annotations = annotations;
    this.reading = reading;
    this.ontology = ontology;
    tokens = annotations.tokens();
    names = annotations.names();
    descriptions = annotations.descriptions();
    entities = descriptions.entities();
    owl = descriptions.factory();
  }

  void read() {
    if (tokens.skip("ValuePartition:")) {
      valuePartition();
      return;
    }
    Supplier<OWLAxiom> members = axiom(tokens.line());
    tokens.next();
    List<OWLAnnotation> ofAxiom = annotations.optional();
    OWLAxiom axiom = members.get().getAnnotatedAxiom(ofAxiom);
    ontology.add(axiom);
  }

  /** What reads the members of the axiom whose heading is next. */
  private Supplier<OWLAxiom> axiom(int line) {
    String heading = tokens.peek();
    return switch (tokens.keyword()) {
      case "equivalentclasses:" ->
          () -> owl.getOWLEquivalentClassesAxiom(list(descriptions::description));
      case "sameindividual:" -> () -> owl.getOWLSameIndividualAxiom(list(entities::individual));
      case "equivalentproperties:" -> () -> properties(list(entities::anyProperty), false);
      case "disjointclasses:" ->
          () -> {
            var members = list(descriptions::description);
            return hasPair(members, heading, line)
                ? owl.getOWLDisjointClassesAxiom(members)
                : owl.getOWLEquivalentClassesAxiom(members);
          };
      case "differentindividuals:" ->
          () -> {
            var members = list(entities::individual);
            return hasPair(members, heading, line)
                ? owl.getOWLDifferentIndividualsAxiom(members)
                : owl.getOWLSameIndividualAxiom(members);
          };
      case "disjointproperties:" ->
          () -> {
            var members = list(entities::anyProperty);
            return properties(members, hasPair(members, heading, line));
          };
      case "rule:" -> new Rules(tokens, names, descriptions, owl)::rule;
      default -> throw tokens.expected("an operator, a section of this frame, or another frame");
    };
  }

  private <T> List<T> list(Supplier<T> member) {
    return tokens.separated(",", member);
  }

  /** One member is apart from nothing, so a tautology stands in for such an axiom. */
  private boolean hasPair(List<?> members, String heading, int line) {
    if (members.size() == 1) {
      reading.repaired(line, heading.replace(":", "") + " has only one member, so it says nothing");
    }
    return members.size() > 1;
  }

  private OWLAxiom properties(List<OWLPropertyExpression> members, boolean disjoint) {
    if (members.stream().noneMatch(OWLPropertyExpression::isDataPropertyExpression)) {
      var all = members.stream().map(OWLPropertyExpression::asObjectPropertyExpression).toList();
      return disjoint
          ? owl.getOWLDisjointObjectPropertiesAxiom(all)
          : owl.getOWLEquivalentObjectPropertiesAxiom(all);
    }
    var all = members.stream().map(this::asDataProperty).toList();
    return disjoint
        ? owl.getOWLDisjointDataPropertiesAxiom(all)
        : owl.getOWLEquivalentDataPropertiesAxiom(all);
  }

  /** A member without a frame is of the kind of the others. */
  private OWLDataProperty asDataProperty(OWLPropertyExpression member) {
    return Optional.of(member)
        .filter(OWLPropertyExpression::isNamed)
        .map(named -> ((OWLEntity) named).getIRI().toQuotedString())
        .flatMap(
            name -> names.find(name, DATA_PROPERTY).or(() -> names.assume(name, DATA_PROPERTY)))
        .map(owl::getOWLDataProperty)
        .orElseThrow(
            () -> tokens.error("the list before this has both object and data properties"));
  }

  /** Protégé's {@code ValuePartition: hasSize Size [Small, Large [Huge]]}. */
  private void valuePartition() {
    OWLObjectPropertyExpression property = entities.objectProperty();
    OWLClass whole = entities.entity(CLASS);
    ontology.add(owl.getOWLFunctionalObjectPropertyAxiom(property));
    ontology.add(owl.getOWLObjectPropertyRangeAxiom(property, whole));
    partsOf(whole);
  }

  private void partsOf(OWLClass whole) {
    tokens.expect("[");
    List<OWLClass> parts = new ArrayList<>();
    do {
      OWLClass part = entities.entity(CLASS);
      parts.add(part);
      ontology.add(owl.getOWLSubClassOfAxiom(part, whole));
      if (tokens.at("[")) {
        partsOf(part);
      }
    } while (tokens.skip(","));
    tokens.expect("]");
    if (parts.size() > 1) {
      ontology.add(owl.getOWLDisjointClassesAxiom(parts));
    }
  }
}
