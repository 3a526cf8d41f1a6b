package dev.tacit.owlmapping.rdf;

import static dev.tacit.owlmapping.model.Construct.ANNOTATION_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.ASYMMETRIC;
import static dev.tacit.owlmapping.model.Construct.CHAIN;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.DOMAIN;
import static dev.tacit.owlmapping.model.Construct.EQUIVALENT_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE_FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.IRREFLEXIVE;
import static dev.tacit.owlmapping.model.Construct.RANGE;
import static dev.tacit.owlmapping.model.Construct.REFLEXIVE;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;
import static dev.tacit.owlmapping.model.Construct.SYMMETRIC;
import static dev.tacit.owlmapping.model.Construct.TRANSITIVE;

import com.google.common.collect.ImmutableMap;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Reads the axioms about properties (OWL 2 Mapping to RDF, table 16). */
record PropertyAxiomReader(Triples triples, Typing typing, ExpressionReader read, Axioms axioms) {
  void readAll() {
    axioms.linked(
        "rdfs:subPropertyOf", (s, o) -> forSharedKinds(SUB_PROPERTY_OF, IntList.of(s, o)));
    axioms.linked(
        "owl:equivalentProperty",
        (s, o) -> forSharedKinds(EQUIVALENT_PROPERTIES, IntList.of(s, o)));
    axioms.linked(
        "owl:propertyDisjointWith",
        (s, o) -> forSharedKinds(DISJOINT_PROPERTIES, IntList.of(s, o)));
    axioms.typed(
        "owl:AllDisjointProperties",
        s ->
            forSharedKinds(DISJOINT_PROPERTIES, triples.takeList(triples.take(s, "owl:members")))
                .stream()
                .filter(axiom -> axiom.operands().size() > 1)
                .toList());
    axioms.typed("owl:FunctionalProperty", s -> forSharedKinds(FUNCTIONAL, IntList.of(s)));
    axioms.linked(
        "owl:propertyChainAxiom",
        (s, o) -> {
          List<Owl> links = Axioms.atLeastOne(read.list(o, read::objectProperty));
          return Axioms.one(
              SUB_PROPERTY_OF,
              links.size() == 1 ? links.get(0) : Owl.of(CHAIN, links),
              read.objectProperty(s));
        });
    triples.forEach(
        "owl:inverseOf",
        (s, p, o) -> {
          if (!triples.isAnonymous(s)) {
            axioms.attempt(
                s,
                p,
                o,
                () ->
                    Axioms.one(INVERSE_PROPERTIES, read.objectProperty(s), read.objectProperty(o)));
          }
        });
    axioms.linked(
        "rdfs:domain",
        (s, o) ->
            forSharedKinds(DOMAIN, IntList.of(s)).stream()
                .map(axiom -> Owl.of(DOMAIN, axiom.get(0), read.expression(o, false)))
                .toList());
    axioms.linked(
        "rdfs:range",
        (s, o) -> {
          if (forSharedKinds(RANGE, IntList.of(s)).isEmpty()) {
            return List.of();
          }
          Owl property = read.logicalProperty(s, typing.isDataRange(o));
          return Axioms.one(RANGE, property, read.expression(o, property.isData()));
        });
    ImmutableMap.of(
            "InverseFunctional",
            INVERSE_FUNCTIONAL,
            "Reflexive",
            REFLEXIVE,
            "Irreflexive",
            IRREFLEXIVE,
            "Symmetric",
            SYMMETRIC,
            "Asymmetric",
            ASYMMETRIC,
            "Transitive",
            TRANSITIVE)
        .forEach(
            (name, construct) ->
                axioms.typed(
                    "owl:" + name + "Property",
                    s -> Axioms.one(construct, read.objectProperty(s))));
  }

  /**
   * An axiom for each logical kind that all of some properties have. Between annotation properties
   * there is none.
   */
  private List<Owl> forSharedKinds(Construct construct, IntList properties) {
    List<Construct> shared =
        Typing.PROPERTIES.stream()
            .filter(
                kind ->
                    properties
                        .intStream()
                        .allMatch(property -> typing.propertyKinds(property).contains(kind)))
            .toList();
    Unmappable.unless(
        !shared.isEmpty(),
        properties.intStream().anyMatch(triples::isSyntax)
            ? "it is about a reserved property"
            : "the properties are of different kinds");
    Unmappable.unless(
        !shared.equals(List.of(ANNOTATION_PROPERTY))
            || construct == SUB_PROPERTY_OF
            || construct == DOMAIN
            || construct == RANGE,
        "an annotation property is used in a logical axiom");
    return shared.stream()
        .filter(kind -> kind != ANNOTATION_PROPERTY)
        .map(
            kind ->
                Owl.of(
                    construct,
                    properties
                        .intStream()
                        .mapToObj(property -> read.property(property, kind))
                        .toList()))
        .toList();
  }
}
