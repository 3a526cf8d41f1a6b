package dev.tacit.owlmapping.manchester;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.spi.TacitException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A text gives the triples of the same axioms in the functional syntax, which has no precedence.
 */
class ManchesterParserTest {
  private static final String FRAMES =
      """
      Prefix: : <http://e/> Ontology: <http://e/o>
      Class: A Class: B Class: C ObjectProperty: p ObjectProperty: q DataProperty: d DataProperty: e Individual: a Individual: b
      """;
  private static final String DECLARATIONS =
      """
      Prefix(:=<http://e/>) Ontology(<http://e/o>
      Declaration(Class(:A)) Declaration(Class(:B)) Declaration(Class(:C)) Declaration(ObjectProperty(:p))
      Declaration(ObjectProperty(:q)) Declaration(DataProperty(:d)) Declaration(DataProperty(:e))
      Declaration(NamedIndividual(:a)) Declaration(NamedIndividual(:b))
      """;

  private static Graph read(String text, Work work) {
    return Readers.offline().graph(Source.of("o", "http://e/o", text), work);
  }

  private static void assertMeans(String frames, String axioms, int warnings) {
    Work work = Work.unbounded();
    Graph found = read(FRAMES + frames, work);
    Graph meant = read(DECLARATIONS + axioms + ")", Work.unbounded());
    assertTrue(meant.isIsomorphicWith(found), () -> frames + "\n" + axioms + "\n" + found);
    assertThat(work.warnings()).hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A and B or C                  | ObjectUnionOf(ObjectIntersectionOf(:A :B) :C)
          not A and B                   | ObjectIntersectionOf(ObjectComplementOf(:A) :B)
          not p some A                  | ObjectComplementOf(ObjectSomeValuesFrom(:p :A))
          p some not A and B            | ObjectIntersectionOf(ObjectSomeValuesFrom(:p ObjectComplementOf(:A)) :B)
          p only inverse q some A or B  | ObjectUnionOf(ObjectAllValuesFrom(:p ObjectSomeValuesFrom(ObjectInverseOf(:q) :A)) :B)
          A that not p Self and q value a or B | ObjectUnionOf(ObjectIntersectionOf(:A ObjectComplementOf(ObjectHasSelf(:p)) ObjectHasValue(:q :a)) :B)
          p min 1 and d max 2 or A      | ObjectUnionOf(ObjectIntersectionOf(ObjectMinCardinality(1 :p) DataMaxCardinality(2 :d)) :A)
          d some integer and not (A)    | ObjectIntersectionOf(DataSomeValuesFrom(:d xsd:integer) ObjectComplementOf(:A))
          d only {1} or {a}             | ObjectUnionOf(DataAllValuesFrom(:d DataOneOf("1"^^xsd:integer)) ObjectOneOf(:a))
          d some xsd:int or not string and A | ObjectIntersectionOf(DataSomeValuesFrom(:d DataUnionOf(xsd:int DataComplementOf(xsd:string))) :A)
          p SOME Self AND q Some        | ObjectIntersectionOf(ObjectHasSelf(:p) ObjectSomeValuesFrom(:q owl:Thing))
          inverse(p) exactly 2 <http://e/A> | ObjectExactCardinality(2 ObjectInverseOf(:p) :A)
          p onlysome [A, B]             | ObjectIntersectionOf(ObjectSomeValuesFrom(:p :A) ObjectSomeValuesFrom(:p :B) ObjectAllValuesFrom(:p ObjectUnionOf(:A :B)))
          """)
  void descriptions(String manchester, String functional) {
    assertMeans("Class: C SubClassOf: " + manchester, "SubClassOf(:C " + functional + ")", 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xsd:integer and xsd:int[> 1] or xsd:string | DataUnionOf(DataIntersectionOf(xsd:integer DatatypeRestriction(xsd:int xsd:minExclusive "1"^^xsd:integer)) xsd:string)
          string or not float and decimal | DataUnionOf(xsd:string DataIntersectionOf(DataComplementOf(xsd:float) xsd:decimal))
          xsd:string[length 3]    | DatatypeRestriction(xsd:string xsd:length "3"^^xsd:integer)
          integer[<5,>-1.5]       | DatatypeRestriction(xsd:integer xsd:maxExclusive "5"^^xsd:integer xsd:minExclusive "-1.5"^^xsd:decimal)
          float[>= 1.5f, < = 2]   | DatatypeRestriction(xsd:float xsd:minInclusive "1.5"^^xsd:float xsd:maxInclusive "2"^^xsd:float)
          xsd:dateTime[> 2020-01-01T00:00:00Z] | DatatypeRestriction(xsd:dateTime xsd:minExclusive "2020-01-01T00:00:00Z"^^xsd:dateTime)
          {+007, -01, 3000000000, 1e3, -INFf, true} | DataOneOf("7"^^xsd:integer "-1"^^xsd:integer "3000000000"^^xsd:integer "1e3"^^xsd:double "-INF"^^xsd:float "true"^^xsd:boolean)
          {"a\\"#,)"@en-GB, "1"^^xsd:byte} | DataOneOf("a\\"#,)"@en-GB "1"^^xsd:byte)
          """)
  void dataRanges(String manchester, String functional) {
    assertMeans(
        "DataProperty: d Range: " + manchester, "DataPropertyRange(:d " + functional + ")", 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Class: A SubClassOf: B DisjointUnionOf: B, C Annotations: rdfs:seeAlso :x | SubClassOf(:A :B) DisjointUnion(:A :B :C) AnnotationAssertion(rdfs:seeAlso :A :x)
          Class: A HasKey: p d HasKey: q, e | HasKey(:A (:p) (:d)) HasKey(:A (:q) (:e))
          Class: A subclassof: Annotations: rdfs:label "x"@en, rdfs:comment 1 B, C | SubClassOf(Annotation(rdfs:label "x"@en) Annotation(rdfs:comment "1"^^xsd:integer) :A :B) SubClassOf(:A :C)
          Class: A SubClassOf: D Class: Annotations: rdfs:label "x"^^xsd:token D | SubClassOf(:A :D) Declaration(Annotation(rdfs:label "x"^^xsd:token) Class(:D))
          Class: p some A SubClassOf: B SuperClassOf: C Individuals: a | SubClassOf(ObjectSomeValuesFrom(:p :A) :B) SubClassOf(:C ObjectSomeValuesFrom(:p :A)) ClassAssertion(ObjectSomeValuesFrom(:p :A) :a)
          Class: p SubClassOf: p some p | Declaration(Class(:p)) SubClassOf(:p ObjectSomeValuesFrom(:p :p))
          DataProperty: value Class: Not SubClassOf: not Not, value value 1 | Declaration(DataProperty(:value)) Declaration(Class(:Not)) SubClassOf(:Not ObjectComplementOf(:Not)) SubClassOf(:Not DataHasValue(:value "1"^^xsd:integer))
          ObjectProperty: inverse p SubPropertyChain: q o inverse q | SubObjectPropertyOf(ObjectPropertyChain(:q ObjectInverseOf(:q)) ObjectInverseOf(:p))
          Individual: _:x Facts: not d 1, p _:y Annotations: rdfs:label "x" | NegativeDataPropertyAssertion(:d _:x "1"^^xsd:integer) ObjectPropertyAssertion(:p _:x _:y) AnnotationAssertion(rdfs:label _:x "x")
          Datatype: T EquivalentTo: Annotations: rdfs:label "x" integer | Declaration(Datatype(:T)) DatatypeDefinition(Annotation(rdfs:label "x") :T xsd:integer)
          ValuePartition: p A [B, C] | FunctionalObjectProperty(:p) ObjectPropertyRange(:p :A) SubClassOf(:B :A) SubClassOf(:C :A) DisjointClasses(:B :C)
          Rule: (not A)(?x), d(?x, ?y), lessThan(?y, 1) -> SameAs(?x, a) | DLSafeRule(Body(ClassAtom(ObjectComplementOf(:A) Variable(<urn:swrl:var#x>)) DataPropertyAtom(:d Variable(<urn:swrl:var#x>) Variable(<urn:swrl:var#y>)) BuiltInAtom(<http://www.w3.org/2003/11/swrlb#lessThan> Variable(<urn:swrl:var#y>) "1"^^xsd:integer)) Head(SameIndividualAtom(Variable(<urn:swrl:var#x>) :a)))
          """)
  void frames(String manchester, String functional) {
    assertMeans(manchester, functional, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Class: A SubClassOf: r some D | Declaration(ObjectProperty(:r)) Declaration(Class(:D)) SubClassOf(:A ObjectSomeValuesFrom(:r :D))
          Class: A SubClassOf: p some B and f only not {1} | Declaration(DataProperty(:f)) SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:p :B) DataAllValuesFrom(:f DataComplementOf(DataOneOf("1"^^xsd:integer)))))
          Class: A SubClassOf: r min 1 | SubClassOf(:A ObjectMinCardinality(1 :r))
          Individual: a Facts: f "x", r c | Declaration(DataProperty(:f)) Declaration(ObjectProperty(:r)) Declaration(NamedIndividual(:c)) DataPropertyAssertion(:f :a "x") ObjectPropertyAssertion(:r :a :c)
          DisjointProperties: f, d | Declaration(DataProperty(:f)) DisjointDataProperties(:f :d)
          """)
  void aNameWithoutAFrameIsReadByItsPlace(String manchester, String functional) {
    assertMeans(manchester, functional, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Class: A SubClassOf: p only Class: B  | found Class:
          Class: A SubClassOf: not, B           | found ,
          Class: A SubClassOf: B and            | found the end
          Class: A SubClassOf: B C              | found C
          Class: A SubClassOf: p                | found p
          Class: A SubClassOf: d some A         | found A
          Class: A SubClassOf: p min -1         | whole number
          Class: A SubClassOf: ex:B             | prefix ex:
          Class: A SubKlassOf: B                | found SubKlassOf:
          Class: A Annotations: rdfs:label "x   | not closed
          DataProperty: d Range: Class: A       | found Class:
          DataProperty: d Range: integer[big 1] | a facet
          DisjointProperties: p, d              | both object and data
          Rule: A(?x) -> r(?x, ?y)              | found r
          """)
  void aFaultIsPlaced(String manchester, String said) {
    TacitException e =
        assertThrows(TacitException.class, () -> read(FRAMES + manchester, Work.unbounded()));
    assertThat(e.problem().toString()).contains("o:3", "malformed-data", said);
  }

  @ParameterizedTest
  @ValueSource(strings = {"not ", "p some ", "p onlysome ", "Annotations: "})
  void nestingWithoutBracketsIsBounded(String level) {
    String text = FRAMES + "Class: A SubClassOf: " + level.repeat(50_000) + "B";
    assertEquals(
        "input-limit",
        assertThrows(TacitException.class, () -> read(text, Work.unbounded())).problem().code());
  }

  /** An expression in both syntaxes, and how tightly it binds: 0 for "or", 1 for "and", else 2. */
  private record Written(String manchester, String functional, int binding) {
    String within(int needed) {
      return binding < needed ? "(" + manchester + ")" : manchester;
    }

    Written after(String words, String constructor) {
      return new Written(words + " " + within(2), constructor + " " + functional + ")", 2);
    }
  }

  @Test
  void randomExpressionsNeedNoBracketsButThoseOfTheGrammar() {
    for (int seed = 0; seed < 300; seed++) {
      Written each = description(new Random(seed), 4);
      assertMeans(
          "Class: C SubClassOf: " + each.manchester, "SubClassOf(:C " + each.functional + ")", 0);
    }
  }

  private static Written description(Random random, int depth) {
    IntFunction<Written> inner = less -> description(random, less);
    return switch (depth == 0 ? random.nextInt(3) : random.nextInt(12)) {
      case 0 -> new Written("A", ":A", 2);
      case 1 -> new Written("p max 1", "ObjectMaxCardinality(1 :p)", 2);
      case 2 -> new Written("d min 1", "DataMinCardinality(1 :d)", 2);
      case 3 ->
          inner
              .apply(depth - 1)
              .after("inverse p some", "ObjectSomeValuesFrom(ObjectInverseOf(:p)");
      case 4 -> inner.apply(depth - 1).after("q min 2", "ObjectMinCardinality(2 :q");
      case 5 -> dataRange(random, depth - 1).after("d only", "DataAllValuesFrom(:d");
      case 6 -> dataRange(random, depth - 1).after("e max 1", "DataMaxCardinality(1 :e");
      default -> connective(random, "Object", inner.apply(depth - 1), inner.apply(depth - 1));
    };
  }

  private static Written dataRange(Random random, int depth) {
    String name = List.of("xsd:int", "xsd:string", "xsd:float").get(random.nextInt(3));
    return depth == 0
        ? new Written(name, name, 2)
        : connective(
            random, "Data", dataRange(random, depth - 1), dataRange(random, random.nextInt(depth)));
  }

  private static Written connective(Random random, String kind, Written one, Written other) {
    int binding = one.equals(other) ? 2 : random.nextInt(3);
    return binding == 2
        ? one.after("not", kind + "ComplementOf(")
        : new Written(
            one.within(binding + 1) + (binding == 0 ? " or " : " and ") + other.within(binding + 1),
            kind
                + (binding == 0 ? "UnionOf(" : "IntersectionOf(")
                + one.functional
                + " "
                + other.functional
                + ")",
            binding);
  }
}
