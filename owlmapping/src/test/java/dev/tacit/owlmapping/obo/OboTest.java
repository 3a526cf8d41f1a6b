package dev.tacit.owlmapping.obo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mapping, clause by clause. In the tables, " / " is a line break. */
class OboTest {
  private static final String PREFIXES =
      Turtle.HEADER
          + "PREFIX obo: <http://purl.obolibrary.org/obo/> PREFIX oio: <http://www.geneontology.org/formats/oboInOwl#> PREFIX zz: <http://purl.obolibrary.org/obo/zz#> ";

  private final Work work = Work.unbounded();

  private Graph read(String clauses) {
    String text = "ontology: zz\nidspace: E http://example.org/\n" + clauses.replace(" / ", "\n");
    return Readers.offline().graph(Source.of("o.obo", "file:///in/o.obo", text), work);
  }

  private static void assertHas(Graph graph, String pattern) {
    assertTrue(
        QueryExec.graph(graph).query(PREFIXES + "ASK {" + pattern + "}").ask(), graph::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [Term] / id: E:a_b / is_a: X:c_d / is_a: X:é / is_a: X:ü / is_a: owl:Thing | :a_b rdfs:subClassOf <http://purl.obolibrary.org/obo/X_#c_d>, obo:X_é, obo:X_ü, owl:Thing ; oio:id "E:a_b"
          [Term] / id: https://e.org/a / is_a: bare / is_a: E:b\\:c | <https://e.org/a> rdfs:subClassOf zz:bare, :b:c
          idspace: GO urn:go: "a description" / [Term] / id: GO:1 | <urn:go:1> a owl:Class
          [Term] / id: E:a / alt_id: E:old / subset: E:s / consider: E:c / replaced_by: X:1 | :a oio:hasAlternativeId "E:old" ; oio:inSubset :s ; oio:consider :c ; obo:IAO_0100001 obo:X_1 . :old owl:deprecated true ; obo:IAO_0100001 :a
          [Term] / id: E:a / relationship: E:r E:b {E:by="me", gci_relation="E:g", gci_filler="E:f"} | [ owl:annotatedSource ?c ; :by "me" ] . ?c owl:intersectionOf (:a [ owl:onProperty :g ; owl:someValuesFrom :f ]) ; rdfs:subClassOf [ owl:onProperty :r ; owl:someValuesFrom :b ]
          [Term] / id: E:a / property_value: E:p "2020-01-01" xsd:date / property_value: E:p "x" E:type / property_value: E:p "plain" / property_value: E:p E:b | :a :p "2020-01-01"^^xsd:date, "x"^^:type, "plain", :b . :p a owl:AnnotationProperty
          [Term] / id: E:a / property_value: seeAlso E:b {isDefinedBy="c"} | :a rdfs:seeAlso :b . [] rdfs:isDefinedBy "c"
          [Term] / id: E:a / name: N-{[2]}x {a} Wow! ok ! a comment / comment: a\\nb \\! \\{ {source="s"} ! more | :a rdfs:label "N-{[2]}x {a} Wow! ok" ; rdfs:comment "a\\nb ! {" . [] oio:source "s"
          [Term] ! first /   name:\tleaf / ! only a comment / id:E:a / is_a:\u00A0E:b! b | :a rdfs:label "leaf" ; rdfs:subClassOf :b
          [Term] / id: E:a / def: "a \\"b\\" ! c" [X:1 "one", http://e/a,b\\]] / xref: X:2 "two" | [ owl:annotatedTarget 'a "b" ! c' ; oio:hasDbXref "X:1", "http://e/a,b]" ] . [ a owl:Annotation ; owl:annotatedTarget "X:1" ; rdfs:label "one" ] . [ owl:annotatedTarget "X:2" ; rdfs:label "two" ]
          [Term] / id: E:a / def: "d" [X:1 {E:of="xref"}] {E:of="def"} | [] owl:annotatedTarget "X:1" ; :of "xref" . ?d owl:annotatedTarget "d" ; :of "def" FILTER NOT EXISTS { ?d :of "xref" }
          import: go / [Term] / id: E:a / relationship: r E:b / relationship: E:s E:b / [Typedef] / id: r / is_transitive: false | :a rdfs:subClassOf [ owl:onProperty zz:r ], [ owl:onProperty :s ]
          synonymtypedef: UK "British" EXACT / [Term] / id: E:a / synonym: "t" UK [] / synonym: "r" / narrow_synonym: "n" [] | :a oio:hasExactSynonym "t" ; oio:hasRelatedSynonym "r" ; oio:hasNarrowSynonym "n" . [] oio:hasSynonymType zz:UK . zz:UK oio:hasScope oio:hasExactSynonym
          [Term] / id: E:a / union_of: E:b / [Term] / id: E:a / union_of: E:c / union_of: E:b | :a owl:equivalentClass [ owl:unionOf (:b :c) ]
          [Term] / id: E:a / relationship: r E:b / intersection_of: E:c / intersection_of: r E:d / [Typedef] / id: r / is_class_level: true | :a rdfs:subClassOf [ owl:onProperty zz:r ; owl:hasValue :b ] ; owl:equivalentClass [ owl:intersectionOf (:c [ owl:hasValue :d ]) ]
          [Term] / id: E:a / relationship: RO:1 E:b / [Typedef] / id: r / xref: RO:1 / is_metadata_tag: true / is_a: E:s / range: xsd:string | :a obo:RO_1 :b . obo:RO_1 a owl:AnnotationProperty ; rdfs:subPropertyOf :s ; rdfs:range xsd:string
          [Typedef] / id: r / xref: ROBOT:1 / xref: E:r / [Typedef] / id: s / xref: E:s / xref: BFO:1 / xref: RO:2 | :r oio:shorthand "r" . obo:BFO_1 oio:shorthand "s" ; owl:equivalentProperty obo:RO_2
          [Typedef] / id: E:r / xref: RO:2 / is_transitive: true | :r a owl:TransitiveProperty ; owl:equivalentProperty obo:RO_2
          [Typedef] / id: E:r / intersection_of: E:a / intersection_of: E:b / union_of: E:c / union_of: E:d | :r rdfs:subPropertyOf :a, :b . :c rdfs:subPropertyOf :r . :d rdfs:subPropertyOf :r
          [Typedef] / id: E:r / relationship: E:m E:s / disjoint_over: E:t / replaced_by: u / [Typedef] / id: u / xref: RO:1 | :r :m :s ; oio:disjoint_over :t ; obo:IAO_0100001 obo:RO_1
          [Typedef] / id: E:r / equivalent_to_chain: E:a E:b / [Typedef] / id: E:a / is_transitive: true / [Typedef] / id: E:b / is_transitive: true | :r owl:propertyChainAxiom (:a :b), (:a :r), (:r :b) FILTER NOT EXISTS { :r owl:propertyChainAxiom (:r :a) }
          default-namespace: n / [Instance] / id: E:i / name: it / instance_of: E:a {source="s"} / relationship: E:r E:j / property_value: E:d "8" xsd:integer / [Typedef] / id: E:d | :i a owl:NamedIndividual, :a ; rdfs:label "it" ; :r :j ; :d 8 ; oio:hasOBONamespace "n" . :d a owl:DatatypeProperty
          treat-xrefs-as-equivalent: A / treat-xrefs-as-is_a: B / treat-xrefs-as-has-subclass: E / treat-xrefs-as-relationship: D E:r / [Term] / id: E:a / xref: A:1 / xref: B:1 / xref: E:c / xref: D:1 | :a owl:equivalentClass obo:A_1 ; rdfs:subClassOf obo:B_1, [ owl:onProperty :r ; owl:someValuesFrom obo:D_1 ] . :c rdfs:subClassOf :a
          treat-xrefs-as-genus-differentia: A E:r E:f / treat-xrefs-as-reverse-genus-differentia: B E:r E:f / [Term] / id: E:a / xref: A:1 / xref: B:1 | :a owl:equivalentClass [ owl:intersectionOf (obo:A_1 [ owl:someValuesFrom :f ]) ] . obo:B_1 owl:equivalentClass [ owl:intersectionOf (:a [ owl:onProperty :r ]) ]
          [Term] / id: E:a / xref: BFO:1 | :a oio:hasDbXref "BFO:1" FILTER NOT EXISTS { :a owl:equivalentClass ?c }
          owl-axioms: SubClassOf(:X_1 ! open / owl-axioms: ObjectIntersectionOf(E:b)) AnnotationAssertion(dc:title E:b \\"a ! b\\") | obo:X_1 rdfs:subClassOf :b . :b <http://purl.org/dc/elements/1.1/title> "a ! b" FILTER NOT EXISTS { ?o a owl:Ontology FILTER isBlank(?o) }
          owl-axioms: Prefix(:=<http://example.org/>)\\nOntology(\\n# a comment\\nSubClassOf(:a <http://example.org/b>)\\n) | :a rdfs:subClassOf :b
          import: parts/a b.obo / import: go / import: https://e.org/x.owl ! x | obo:zz.owl owl:imports <file:///in/parts/a%20b.obo>, obo:go.owl, <https://e.org/x.owl>
          data-version: 2020 / date: 2020-01-01 / remark: r / property_value: E:p E:v | obo:zz.owl owl:versionIRI <http://purl.obolibrary.org/obo/zz/2020/zz.owl> ; oio:date "2020-01-01" ; rdfs:comment "r" ; :p :v
          data-version: 4.1 beta | obo:zz.owl owl:versionInfo "4.1 beta"
          """)
  void clausesGiveTheirTriples(String clauses, String pattern) {
    assertHas(read(clauses), pattern);
    assertEquals(List.of(), work.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "[Term], relationship: part_of E:b",
    "[Instance], relationship: part_of E:b",
    "[Typedef], is_a: part_of",
    "[Typedef], holds_over_chain: E:a part_of"
  })
  void aShorthandThatOnlyAnImportCouldDefineIsReported(String frame, String clause) {
    read("import: ro / " + frame + " / id: E:a / " + clause);
    assertEquals(List.of("o.obo:6"), work.warnings().stream().map(Problem::where).toList());
    assertTrue(work.warnings().get(0).cause().contains("part_of has no [Typedef]"));
  }

  @Test
  void anOntologyMayBeNamedByItsIri() {
    String text = "ontology: http://e/o\ndata-version: 2\n[Typedef]\nid: r";
    assertHas(
        Readers.offline().graph(Source.of("o", "urn:o", text), work),
        "<http://e/o> a owl:Ontology ; owl:versionInfo '2' . <http://e/o#r> a owl:ObjectProperty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Term] / id: E:a / intersection_of: E:b       | :a owl:equivalentClass :b
          [Term] / id: E:a / is-a: E:b                  | :a oio:is-a "E:b"
          [Typedef] / id: E:r / is-transitive: true     | :r oio:is-transitive "true"
          [Term] / id: E:r / is_symmetric: true         | :r oio:is_symmetric true
          [Instance] / id: E:a / is_a: E:b              | :a oio:is_a "E:b"
          [Term] / id: E:a / synonym: "s" EXAKT []      | :a oio:hasRelatedSynonym "s"
          [Typedef] / id: r / xref: A:1 / xref: B:1     | obo:A_1 a owl:ObjectProperty
          """)
  void aDoubtfulClauseIsReadWithAWarning(String clauses, String pattern) {
    assertHas(read(clauses), pattern);
    assertEquals(List.of("o.obo:5"), work.warnings().stream().map(Problem::where).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | already         | idspace: E http://e/
          3 | absolute IRI    | idspace: F base
          3 | [Trem]          | [Trem] / id: E:a
          3 | has no id       | [Term] / name: a
          4 | Encountered     | owl-axioms: SubClassOf(:a :b)\\n\\n / owl-axioms: SubClassOf(:a)
          5 | begins a frame  | [Term] / id: E:a / id: E:b
          5 | tag: value      | [Term] / id: E:a / is_a E:b
          5 | one id          | [Term] / id: E:a / is_a: E:b E:c
          5 | one id          | [Typedef] / id: E:r / intersection_of: E:a E:b
          5 | two ids         | [Term] / id: E:a / relationship: E:r
          5 | true or false   | [Term] / id: E:a / is_obsolete: yes
          5 | not closed      | [Term] / id: E:a / def: "a / b" []
          5 | does not end    | [Term] / id: E:a / def: "a" [X:1
          5 | qualifiers      | [Term] / id: E:a / is_a: E:b {x="y"
          5 | whole number    | [Term] / id: E:a / relationship: r E:b {cardinality="-1"}
          5 | go together     | [Term] / id: E:a / is_a: E:b {gci_relation="r"}
          5 | datatype        | [Term] / id: E:a / property_value: p two words
          """)
  void anErrorNamesItsLine(int line, String cause, String clauses) {
    Problem problem = assertThrows(TacitException.class, () -> read(clauses)).problem();
    assertEquals("o.obo:" + line, problem.where());
    assertTrue(problem.cause().contains(cause), problem.cause());
  }
}
