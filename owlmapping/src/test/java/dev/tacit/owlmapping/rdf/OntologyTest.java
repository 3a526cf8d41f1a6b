package dev.tacit.owlmapping.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.Fragment;
import dev.tacit.owlmapping.oracle.RandomAxioms;
import dev.tacit.owlmapping.syntax.OwlObjects;
import dev.tacit.owlmapping.syntax.OwlTriples;
import dev.tacit.testing.Turtle;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.semanticweb.owlapi.model.OWLOntology;

class OntologyTest {
  private final Terms terms = new Terms();

  private Ontology map(Graph graph) {
    return new Ontology(terms, Turtle.table(graph, terms), term -> term, Work.unbounded());
  }

  private List<String> axioms(String turtle) {
    Ontology ontology = map(Turtle.graph(turtle));
    assertThat(ontology.unmapped()).isEmpty();
    return ontology.axioms().stream().map(Manchester.with(Turtle.PREFIXES)::show).sorted().toList();
  }

  @Test
  void readsBackWhatTheOwlApiWrites() {
    for (int seed = 0; seed < 200; seed++) {
      // The OWL API keeps operands as a set.
      List<Owl> written =
          new RandomAxioms(seed, Fragment.values()[seed % Fragment.values().length])
              .ontology().stream()
                  .filter(
                      axiom ->
                          !axiom.anyPart(
                              part -> Set.copyOf(part.operands()).size() < part.operands().size()))
                  .toList();
      Graph graph = GraphMemFactory.createDefaultGraph();
      OwlTriples.write(toOwlApi(written), NodeFactory::createBlankNode, graph::add);
      Ontology ontology = map(graph);
      List<Owl> read = new ArrayList<>(ontology.axioms());
      ontology.assertions().forEach((s, p, o) -> read.add(ontology.assertion(s, p, o)));
      assertEquals(
          toOwlApi(written).getLogicalAxioms(), toOwlApi(read).getLogicalAxioms(), "seed " + seed);
      assertThat(ontology.unmapped()).isEmpty();
      assertThat(ontology.undeclared()).isEmpty();
    }
  }

  private static OWLOntology toOwlApi(List<Owl> axioms) {
    OWLOntology ontology = OwlTriples.emptyOntology();
    ontology.add(axioms.stream().map(new OwlObjects(new OwlTriples.Factory())::axiom).toList());
    return ontology;
  }

  @Test
  void readsTheSpellingsOfOwl1() {
    assertEquals(
        List.of(
            ":A EquivalentTo :B and :C",
            ":A EquivalentTo {:a}",
            ":B SubClassOf (:p min 1 owl:Thing) and (:p max 2 owl:Thing)",
            ":n Range {1, 2}"),
        axioms(
            ":A owl:intersectionOf ( :B :C ) ; owl:oneOf ( :a ) . :B a rdfs:Class ; rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality 1 ; owl:maxCardinality 2 ] . :n rdfs:range [ a owl:DataRange ; owl:oneOf ( 1 2 ) ] ."));
  }

  @Test
  void infersMissingDeclarationsFromUse() {
    Ontology ontology =
        map(
            Turtle.graph(
                ":p rdfs:subPropertyOf :q . :a :p 1 ; :r :b . :C a owl:Class ; :note \"x\" . :alias rdfs:subPropertyOf rdfs:label ."));
    assertThat(ontology.unmapped()).isEmpty();
    assertThat(
            ontology.undeclared().stream()
                .map(entity -> entity.construct() + " " + Turtle.PREFIXES.show(entity.term())))
        .containsExactlyInAnyOrder(
            "DATA_PROPERTY :p",
            "DATA_PROPERTY :q",
            "OBJECT_PROPERTY :r",
            "ANNOTATION_PROPERTY :note");
  }

  @Test
  void takesAnnotatedAxiomsAndRules() {
    assertEquals(
        List.of(":A SubClassOf :B", "Rule: ?x Type :A -> ?x :p ?x"),
        axioms(
            """
        :A rdfs:subClassOf :B . [] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget :B ; :source :paper .
        :x a swrl:Variable . [] a swrl:Imp ; swrl:body ( [ a swrl:ClassAtom ; swrl:classPredicate :A ; swrl:argument1 :x ] ) ;
          swrl:head ( [ a swrl:IndividualPropertyAtom ; swrl:propertyPredicate :p ; swrl:argument1 :x ; swrl:argument2 :x ] ) ."""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      :A rdfs:subClassOf [ a owl:Restriction ; owl:someValuesFrom :B ] . | no owl:onProperty
      :A rdfs:subClassOf [ owl:onProperty :p ] . | says nothing
      :A owl:unionOf _:l . _:l rdf:first :B ; rdf:rest _:l . | not well formed
      :A rdfs:subClassOf _:c . _:c owl:complementOf _:c . | contains itself
      :p a owl:ObjectProperty . :a :p 1 . | literal value
      :p a owl:DatatypeProperty , owl:TransitiveProperty . | only an object property
      :a rdf:value 1 . | no axiom
      [] a swrl:Imp ; swrl:body ( [ a swrl:BuiltinAtom ] ) ; swrl:head () . | built-in
      """)
  void reportsWhatItCannotRead(String turtle, String reason) {
    assertThat(map(Turtle.graph(turtle)).unmapped().get(0).reason()).contains(reason);
  }
}
