package dev.tacit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.Answer;
import dev.tacit.Regime;
import dev.tacit.Tacit;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constructs with one member, or one member twice, mean the same in each syntax and regime. */
class LoneMembersTest {
  private static final String FACTS =
      """
      Declaration(Class(:A)) Declaration(Class(:B)) Declaration(DataProperty(:d)) Declaration(ObjectProperty(:p))
      Declaration(NamedIndividual(:a)) Declaration(NamedIndividual(:b))
      Declaration(ObjectProperty(:q)) ClassAssertion(:A :a) ObjectPropertyAssertion(:p :a :b) DataPropertyAssertion(:d :a "v")
      """;
  private static final String FRAMES =
      """
      Prefix: : <http://example.org/>
      Ontology:
      Class: A
      Class: B
      DataProperty: d
      ObjectProperty: p
      ObjectProperty: q
      Individual: b
      Individual: a Types: A Facts: p b, d "v"
      """;
  private static final String TRIPLES =
      ":A a owl:Class . :B a owl:Class . :d a owl:DatatypeProperty . :p a owl:ObjectProperty . :q a owl:ObjectProperty . :a a :A ; :p :b ; :d 'v' . "
          + "[] a owl:Ontology . :a a owl:NamedIndividual . :b a owl:NamedIndividual . ";

  private static String functional(String axioms) {
    return "Prefix(:=<http://example.org/>)\nOntology(\n" + axioms + "\n)";
  }

  /** The same axioms in OWL/XML. A name's first letter tells its kind. */
  private static String xml(String axioms) {
    Deque<String> open = new ArrayDeque<>();
    String elements =
        Pattern.compile("(\\w+)\\(|\\)|\"v\"|\\w*:\\w+")
            .matcher(axioms.replaceAll("Declaration\\(\\w+\\((:\\w)\\)", "Declaration($1"))
            .replaceAll(
                token -> {
                  if (token.group(1) != null) {
                    open.push(token.group(1));
                    return "<$1>";
                  }
                  return switch (token.group()) {
                    case ")" -> "</" + open.pop() + ">";
                    case "\"v\"" -> "<Literal>v</Literal>";
                    case ":A", ":B", "owl:Thing", "owl:Nothing" -> "<Class abbreviatedIRI='$0'/>";
                    case ":p", ":q" -> "<ObjectProperty abbreviatedIRI='$0'/>";
                    case ":d" -> "<DataProperty abbreviatedIRI='$0'/>";
                    case "xsd:integer", "xsd:string" -> "<Datatype abbreviatedIRI='$0'/>";
                    case "rdfs:label" ->
                        "<AnnotationProperty IRI='http://www.w3.org/2000/01/rdf-schema#label'/>";
                    case "_:x" -> "<AnonymousIndividual nodeID='x'/>";
                    default -> "<NamedIndividual abbreviatedIRI='$0'/>";
                  };
                });
    return "<Ontology xmlns='http://www.w3.org/2002/07/owl#'>\n<Prefix name='' IRI='http://example.org/'/>\n"
        + elements
        + "</Ontology>";
  }

  private static Run ask(String document, String pattern) {
    return Run.withInput(
        document.getBytes(UTF_8),
        "query",
        "-",
        "-r",
        "simple",
        "-e",
        Turtle.HEADER + "ASK {" + pattern + "}");
  }

  /** What is expected is a pattern that follows, or else "nothing" or "inconsistent". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :a a :B      | SubClassOf(:A ObjectIntersectionOf(:B))    | | :A rdfs:subClassOf [owl:intersectionOf (:B)]
          :a a :B      | SubClassOf(:A ObjectIntersectionOf(:B :B)) | Class: A SubClassOf: B and B | :A rdfs:subClassOf [owl:intersectionOf (:B :B)]
          :a a :B      | SubClassOf(:A ObjectUnionOf(:B))           | | :A rdfs:subClassOf [owl:unionOf (:B)]
          :a a :B      | SubClassOf(:A ObjectUnionOf(:B :B))        | Class: A SubClassOf: B or B | :A rdfs:subClassOf [owl:unionOf (:B :B)]
          :a a :B      | SubClassOf(ObjectUnionOf(ObjectIntersectionOf(:A)) :B) | | [owl:unionOf ([owl:intersectionOf (:A)])] rdfs:subClassOf :B
          :a a :B      | EquivalentClasses(:B ObjectIntersectionOf(ObjectSomeValuesFrom(:p owl:Thing))) | |
          :a a :B      | DisjointUnion(:B :A)                       | Class: B DisjointUnionOf: A | :B owl:disjointUnionOf (:A)
          :a a :B      | DisjointUnion(:A :B)                       | Class: A DisjointUnionOf: B | :A owl:disjointUnionOf (:B)
          :a :q :b     | SubObjectPropertyOf(ObjectPropertyChain(:p) :q) | ObjectProperty: q SubPropertyChain: p | :q owl:propertyChainAxiom (:p)
          :b :p :a     | InverseObjectProperties(:p :p)             | ObjectProperty: p InverseOf: p | :p owl:inverseOf :p
          inconsistent | DataPropertyRange(:d DataIntersectionOf(xsd:integer)) | | :d rdfs:range [a rdfs:Datatype; owl:intersectionOf (xsd:integer)]
          inconsistent | DataPropertyRange(:d DataUnionOf(xsd:integer xsd:integer)) | DataProperty: d Range: xsd:integer or xsd:integer |
          nothing      | DataPropertyRange(:d DataUnionOf(xsd:string)) | | :d rdfs:range [a rdfs:Datatype; owl:unionOf (xsd:string)]
          nothing      | SameIndividual(:a)                         | SameIndividual: a |
          nothing      | SameIndividual(:a :a)                      | Individual: a SameAs: a | :a owl:sameAs :a
          nothing      | SameIndividual(_:x)                        | |
          nothing      | EquivalentClasses(:A)                      | EquivalentClasses: A |
          nothing      | EquivalentClasses(:A :A)                   | Class: A EquivalentTo: A | :A owl:equivalentClass :A
          nothing      | EquivalentClasses(Annotation(rdfs:label "v") ObjectUnionOf(ObjectComplementOf(:A))) | EquivalentClasses: not A |
          nothing      | EquivalentObjectProperties(ObjectInverseOf(:p)) | EquivalentProperties: p |
          nothing      | EquivalentDataProperties(:d)               | DataProperty: d EquivalentTo: d | :d owl:equivalentProperty :d
          nothing      | DisjointClasses(:A)                        | DisjointClasses: A | [] a owl:AllDisjointClasses; owl:members (:A)
          nothing      | DisjointClasses(ObjectOneOf(:a :b))        | DisjointClasses: {a, b} Class: B |
          nothing      | DisjointObjectProperties(:p)               | DisjointProperties: p | [] a owl:AllDisjointProperties; owl:members (:p)
          nothing      | DisjointDataProperties(:d)                 | DisjointProperties: d |
          nothing      | DifferentIndividuals(:a)                   | DifferentIndividuals: a | [] a owl:AllDifferent; owl:members (:a)
          nothing      | DifferentIndividuals(Annotation(rdfs:label "v") :a) | DifferentIndividuals: Annotations: rdfs:label "v,"@en, rdfs:comment "w" a |
          nothing      | DifferentIndividuals(:a :b :a)             | DifferentIndividuals: a, b, a |
          inconsistent | DisjointClasses(:A :A)                     | Class: A DisjointWith: A | :A owl:disjointWith :A
          inconsistent | DisjointClasses(:A ObjectUnionOf(:A))      | DisjointClasses: A, A | [] a owl:AllDisjointClasses; owl:members (:A :A)
          inconsistent | DisjointObjectProperties(:p :p)            | ObjectProperty: p DisjointWith: p | :p owl:propertyDisjointWith :p
          inconsistent | DisjointDataProperties(:d :d)              | DisjointProperties: d, d | [] a owl:AllDisjointProperties; owl:members (:d :d)
          inconsistent | DifferentIndividuals(:a :a)                | Individual: a DifferentFrom: a | :a owl:differentFrom :a
          inconsistent | DifferentIndividuals(Annotation(rdfs:label "v") :a :a) | DifferentIndividuals: Annotations: rdfs:label "v" a, a | [] a owl:AllDifferent; owl:members (:a :a)
          inconsistent | DisjointClasses(owl:Thing owl:Thing)       | DisjointClasses: owl:Thing, owl:Thing | owl:Thing owl:disjointWith owl:Thing
          nothing      | DisjointClasses(owl:Nothing owl:Nothing)   | | owl:Nothing owl:disjointWith owl:Nothing
          inconsistent | | | [] a owl:AllDisjointClasses; owl:members (:A :B :A)
          inconsistent | | | [] a owl:AllDifferent; owl:members (:a :b :a)
          inconsistent | | | [] a owl:AllDisjointProperties; owl:members (:p :q :p)
          """)
  void eachSyntaxAgrees(String expected, String axiom, String frame, String triple) {
    String pattern = expected.contains(":") ? expected : ":a a :B";
    List<String> documents =
        List.of(
            axiom == null ? "" : functional(FACTS + axiom),
            axiom == null ? "" : xml(FACTS + axiom),
            frame == null ? "" : FRAMES + frame,
            triple == null ? "" : Turtle.HEADER + TRIPLES + triple + " .");
    List<Graph> checked = new ArrayList<>();
    for (String document : documents.stream().filter(each -> !each.isEmpty()).toList()) {
      // A regime sees only the triples, and most syntaxes give the same ones.
      Graph graph = Readers.offline().graph(Source.of("o", "urn:o", document), Work.unbounded());
      if (checked.stream().anyMatch(graph::isIsomorphicWith)) {
        continue;
      }
      checked.add(graph);
      try (Tacit tacit = Tacit.builder().load(DatasetGraphFactory.wrap(graph)).build()) {
        for (Regime regime : List.of(Regime.OWL_RDF_BASED, Regime.OWL_DIRECT)) {
          assertEquals(expected, verdict(tacit, regime, pattern), regime + "\n" + document);
        }
      }
    }
  }

  private static String verdict(Tacit tacit, Regime regime, String pattern) {
    try (Answer answer = tacit.query(Turtle.HEADER + "ASK {" + pattern + "}", regime)) {
      boolean follows = answer.ask();
      return answer.warnings().stream().anyMatch(each -> each.code().equals("inconsistent"))
          ? "inconsistent"
          : follows ? pattern : "nothing";
    } catch (TacitException e) {
      return e.problem().code().equals("inconsistent") ? "inconsistent" : e.toString();
    }
  }

  @Test
  void aLoneDisjointMemberIsReportedWithItsLine() {
    for (String document :
        List.of(
            functional("DisjointClasses(:A)"),
            xml("DisjointClasses(:A)"),
            "Prefix: : <http://example.org/>\nClass: A\nDisjointClasses: A")) {
      assertThat(ask(document, "").err())
          .contains("stdin:3: warning [repaired-syntax]", "only one member");
    }
  }

  @Test
  void textAndCommentsAreLeftAlone() {
    String text = "SameIndividual(:a) ObjectUnionOf(:A)";
    assertEquals(
        new Run(0, "true\n", ""),
        ask(
            functional(
                "# DisjointClasses(:A)\nSameIndividual(Annotation(rdfs:label \"%s\") :a # :b\n)"
                    .formatted(text)),
            "[] owl:annotatedSource :a ; owl:annotatedTarget :a ; rdfs:label '" + text + "'"));
  }
}
