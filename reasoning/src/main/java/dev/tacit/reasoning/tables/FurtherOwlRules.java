package dev.tacit.reasoning.tables;

import static dev.tacit.reasoning.rules.ListRule.Scheme.ALL;
import static dev.tacit.reasoning.rules.ListRule.Scheme.ANY_TWO;
import static dev.tacit.reasoning.rules.ListRule.Scheme.EACH_PAIR;
import static dev.tacit.reasoning.rules.ListRule.Scheme.JUST_TWO;
import static dev.tacit.reasoning.rules.RuleText.axioms;
import static dev.tacit.reasoning.rules.RuleText.rule;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.rules.ListRule;
import dev.tacit.reasoning.rules.OnDemand;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rules for the schema facts that the OWL 2 RL/RDF rules leave out. Each is sound by the semantic
 * conditions of the OWL 2 RDF-Based Semantics, section 5. No standard has them, so their ids begin
 * with "x-".
 *
 * <p>A variable with a capital matches no blank node. An ontology has a blank node for each use of
 * an expression, and facts about those would be many and of no interest.
 */
public final class FurtherOwlRules {
  private static final List<Rule> INVERSES =
      List.of(
          rule("x-inv-sym", "?p owl:inverseOf ?q", "?q owl:inverseOf ?p . ?p a rdf:Property"),
          rule(
              "x-inv-eqp",
              "?P owl:inverseOf ?q . ?q owl:equivalentProperty ?R",
              "?P owl:inverseOf ?R"),
          rule("x-inv-dom", "?p owl:inverseOf ?Q . ?p rdfs:domain ?c", "?Q rdfs:range ?c"),
          rule("x-inv-rng", "?p owl:inverseOf ?q . ?p rdfs:range ?c", "?q rdfs:domain ?c"),
          rule(
              "x-inv-spo1",
              "?P1 owl:inverseOf ?q1 . ?q1 rdfs:subPropertyOf ?q2 . ?q2 owl:inverseOf ?P2",
              "?P1 rdfs:subPropertyOf ?P2"),
          rule(
              "x-inv-spo2",
              "?P1 rdfs:subPropertyOf ?q . ?q owl:inverseOf ?r . ?r owl:inverseOf ?P2",
              "?P1 rdfs:subPropertyOf ?P2"),
          rule(
              "x-inv-spo3",
              "?P1 owl:inverseOf ?q . ?q owl:inverseOf ?r . ?r rdfs:subPropertyOf ?P2",
              "?P1 rdfs:subPropertyOf ?P2"),
          rule(
              "x-inv-pdw",
              "?P1 owl:inverseOf ?q1 . ?q1 owl:propertyDisjointWith ?q2 . ?q2 owl:inverseOf ?P2",
              "?P1 owl:propertyDisjointWith ?P2"),
          rule("x-symp1", "?p a owl:SymmetricProperty", "?p owl:inverseOf ?p"),
          rule("x-symp2", "?p owl:inverseOf ?p", "?p a owl:SymmetricProperty"));

  private static final List<Rule> CHARACTERISTICS =
      List.of(
          passes("x-inv-fp", "Functional", "?P owl:inverseOf ?q", "InverseFunctional"),
          passes("x-inv-ifp", "InverseFunctional", "?P owl:inverseOf ?q", "Functional"),
          passes("x-inv-trp", "Transitive", "?P owl:inverseOf ?q", "Transitive"),
          passes("x-inv-asyp", "Asymmetric", "?P owl:inverseOf ?q", "Asymmetric"),
          passes("x-inv-rfp", "Reflexive", "?P owl:inverseOf ?q", "Reflexive"),
          passes("x-inv-irp", "Irreflexive", "?P owl:inverseOf ?q", "Irreflexive"),
          passes("x-eqp-trp", "Transitive", "?P owl:equivalentProperty ?q", "Transitive"),
          passes("x-spo-fp", "Functional", "?P rdfs:subPropertyOf ?q", "Functional"),
          passes("x-spo-ifp", "InverseFunctional", "?P rdfs:subPropertyOf ?q", "InverseFunctional"),
          passes("x-spo-asyp", "Asymmetric", "?P rdfs:subPropertyOf ?q", "Asymmetric"),
          passes("x-spo-irp", "Irreflexive", "?P rdfs:subPropertyOf ?q", "Irreflexive"),
          passes("x-spo-rfp", "Reflexive", "?q rdfs:subPropertyOf ?P", "Reflexive"),
          rule("x-asyp-irp", "?p a owl:AsymmetricProperty", "?p a owl:IrreflexiveProperty"),
          rule(
              "x-trp-asyp",
              "?p a owl:TransitiveProperty . ?p a owl:IrreflexiveProperty",
              "?p a owl:AsymmetricProperty"),
          rule(
              "x-asyp-pdw",
              "?P a owl:AsymmetricProperty . ?P owl:inverseOf ?Q",
              "?P owl:propertyDisjointWith ?Q"),
          rule(
              "x-pdw-asyp",
              "?p owl:propertyDisjointWith ?q . ?p owl:inverseOf ?q",
              "?p a owl:AsymmetricProperty"));

  private static final List<Rule> DISJOINTNESS =
      List.of(
          // rdfD2 does not see the triples that are worked out on demand.
          axioms(
              "x-properties",
              "owl:disjointWith a rdf:Property . owl:propertyDisjointWith a rdf:Property . owl:differentFrom a rdf:Property"),
          rule(
              "x-dw-sym",
              "?c1 owl:disjointWith ?c2",
              "?c2 owl:disjointWith ?c1 . ?c1 a rdfs:Class"),
          rule(
              "x-pdw-sym",
              "?p1 owl:propertyDisjointWith ?p2",
              "?p2 owl:propertyDisjointWith ?p1 . ?p1 a rdf:Property"),
          rule("x-diff-sym", "?x owl:differentFrom ?y", "?y owl:differentFrom ?x"),
          rule("x-com-sym", "?C1 owl:complementOf ?C2", "?C2 owl:complementOf ?C1"),
          rule("x-com-dw", "?c1 owl:complementOf ?c2", "?c1 owl:disjointWith ?c2"),
          rule(
              "x-com-sco",
              "?C owl:equivalentClass ?n . ?n owl:complementOf ?c1 . ?c1 rdfs:subClassOf ?c2 . ?c2 owl:disjointWith ?D",
              "?D rdfs:subClassOf ?C"));

  private static final List<Rule> RESTRICTIONS =
      List.of(
          hasSomeValue("x-svf-dom", "?r owl:someValuesFrom ?y"),
          hasSomeValue("x-hv-dom", "?r owl:hasValue ?y"),
          hasSomeValue("x-self-dom", "?r owl:hasSelf ?y"),
          hasSomeValue("x-minc-dom", "?r owl:minCardinality ?positive"),
          hasSomeValue("x-minqc-dom", "?r owl:minQualifiedCardinality ?positive"),
          hasSomeValue("x-exc-dom", "?r owl:cardinality ?positive"),
          hasSomeValue("x-exqc-dom", "?r owl:qualifiedCardinality ?positive"),
          rule(
              "x-self-rng",
              "?C rdfs:subClassOf ?r . ?r owl:hasSelf ?y . ?r owl:onProperty ?p . ?p rdfs:range ?d",
              "?C rdfs:subClassOf ?d"),
          implies(
              "x-svf-svf",
              "?r1 owl:someValuesFrom ?y1 . ?y1 rdfs:subClassOf ?y2 . ?r2 owl:someValuesFrom ?y2"),
          implies(
              "x-minqc-svf",
              "?r1 owl:minQualifiedCardinality ?positive . ?r1 owl:onClass ?y1 . ?y1 rdfs:subClassOf ?y2 . ?r2 owl:someValuesFrom ?y2"),
          implies(
              "x-exqc-svf",
              "?r1 owl:qualifiedCardinality ?positive . ?r1 owl:onClass ?y1 . ?y1 rdfs:subClassOf ?y2 . ?r2 owl:someValuesFrom ?y2"),
          rule(
              "x-svf-thing",
              "?r owl:someValuesFrom owl:Thing . ?r owl:onProperty ?p . ?r rdfs:subClassOf ?C",
              "?p rdfs:domain ?C"),
          rule(
              "x-thing-avf",
              "owl:Thing rdfs:subClassOf ?r . ?r owl:allValuesFrom ?c . ?r owl:onProperty ?p",
              "?p rdfs:range ?c"),
          rule(
              "x-thing-maxc",
              "owl:Thing rdfs:subClassOf ?r . ?r owl:maxCardinality 1 . ?r owl:onProperty ?p",
              "?p a owl:FunctionalProperty"));

  private static final List<Rule> DATATYPES =
      Datatypes.all()
          .intStream()
          .filter(datatype -> Datatypes.parent(datatype) != 0)
          .mapToObj(
              datatype -> new Atom(datatype, Vocabulary.SUB_CLASS_OF, Datatypes.parent(datatype)))
          .map(link -> new Rule("x-dt-sco", List.of(), List.of(link)))
          .toList();

  private static final String ALL_DISJOINT_CLASSES =
      "?x a owl:AllDisjointClasses . ?x owl:members ?list";
  private static final String ALL_DISJOINT_PROPERTIES =
      "?x a owl:AllDisjointProperties . ?x owl:members ?list";
  private static final String DISJOINT_UNION = "?c owl:disjointUnionOf ?list";

  private static final List<ListRule> LISTS =
      List.of(
          new ListRule(
              "x-int-sco",
              "?c owl:intersectionOf ?list",
              ALL,
              "?D rdfs:subClassOf ?item[i]",
              "?D rdfs:subClassOf ?c"),
          new ListRule(
              "x-int-dw",
              "?c owl:intersectionOf ?list . ?c rdfs:subClassOf owl:Nothing",
              JUST_TWO,
              "",
              "?item[1] owl:disjointWith ?item[n]"),
          new ListRule(
              "x-uni-sco",
              "?c owl:unionOf ?list",
              ALL,
              "?item[i] rdfs:subClassOf ?d",
              "?c rdfs:subClassOf ?d"),
          new ListRule("x-duo-uni", DISJOINT_UNION, ALL, "", "?item[i] rdfs:subClassOf ?c"),
          new ListRule(
              "x-duo-sco",
              DISJOINT_UNION,
              ALL,
              "?item[i] rdfs:subClassOf ?d",
              "?c rdfs:subClassOf ?d"),
          new ListRule("x-duo", DISJOINT_UNION, ANY_TWO, "?z a ?item[i]", "false"),
          new ListRule("x-adc-cls", ALL_DISJOINT_CLASSES, ALL, "", "?item[i] a rdfs:Class"),
          new ListRule("x-adp-prp", ALL_DISJOINT_PROPERTIES, ALL, "", "?item[i] a rdf:Property"),
          new ListRule(
              "x-chain-trp",
              "?p owl:propertyChainAxiom ?list",
              JUST_TWO,
              "?p rdfs:subPropertyOf ?item[i]",
              "?p a owl:TransitiveProperty"));

  /** These have quadratically many conclusions, or lead to as many. */
  private static final OnDemand ON_DEMAND =
      new OnDemand(
          List.of(
              pairs("x-adc-dw", ALL_DISJOINT_CLASSES, "owl:disjointWith"),
              pairs("x-duo-dw", DISJOINT_UNION, "owl:disjointWith"),
              pairs("x-adp-pdw", ALL_DISJOINT_PROPERTIES, "owl:propertyDisjointWith"),
              pairs("x-diff2", "?x a owl:AllDifferent . ?x owl:members ?list", "owl:differentFrom"),
              pairs(
                  "x-diff3",
                  "?x a owl:AllDifferent . ?x owl:distinctMembers ?list",
                  "owl:differentFrom")),
          List.of(
              rule(
                  "x-sco-dw",
                  "?C1 rdfs:subClassOf ?d1 . ?C2 rdfs:subClassOf ?d2 . ?d1 owl:disjointWith ?d2",
                  "?C1 owl:disjointWith ?C2"),
              rule(
                  "x-spo-pdw",
                  "?P1 rdfs:subPropertyOf ?q1 . ?P2 rdfs:subPropertyOf ?q2 . ?q1 owl:propertyDisjointWith ?q2",
                  "?P1 owl:propertyDisjointWith ?P2"),
              rule(
                  "x-dom-pdw",
                  "?P1 rdfs:domain ?c1 . ?P2 rdfs:domain ?c2 . ?c1 owl:disjointWith ?c2",
                  "?P1 owl:propertyDisjointWith ?P2"),
              rule(
                  "x-rng-pdw",
                  "?P1 rdfs:range ?c1 . ?P2 rdfs:range ?c2 . ?c1 owl:disjointWith ?c2",
                  "?P1 owl:propertyDisjointWith ?P2"),
              rule(
                  "x-dw-diff",
                  "?X1 a ?c1 . ?X2 a ?c2 . ?c1 owl:disjointWith ?c2",
                  "?X1 owl:differentFrom ?X2")),
          List.of(
              rule(
                  "x-dw-nothing",
                  "?C owl:disjointWith ?C",
                  "?C rdfs:subClassOf owl:Nothing . ?C owl:equivalentClass owl:Nothing . owl:Nothing owl:equivalentClass ?C")));

  /** The RL rules and these: all that the regime for the RDF-Based Semantics derives with. */
  public static final Program RDF_BASED =
      OwlRlRules.RL.and(
          Program.of(
                  Stream.of(INVERSES, CHARACTERISTICS, DISJOINTNESS, RESTRICTIONS, DATATYPES)
                      .flatMap(List::stream)
                      .toList())
              .withListRules(LISTS)
              .withOnDemand(ON_DEMAND));

  private FurtherOwlRules() {}

  /** If ?q has one characteristic and is so linked with ?P, then ?P has the other. */
  private static Rule passes(String id, String given, String link, String derived) {
    return rule(id, "?q a owl:" + given + "Property . " + link, "?P a owl:" + derived + "Property");
  }

  /** What is below a restriction that demands a value is in the property's domain. */
  private static Rule hasSomeValue(String id, String restriction) {
    return rule(
        id,
        "?C rdfs:subClassOf ?r . " + restriction + " . ?r owl:onProperty ?p . ?p rdfs:domain ?d",
        "?C rdfs:subClassOf ?d");
  }

  /** A restriction ?r1 is below a weaker one, ?r2, on the same property or one above it. */
  private static Rule implies(String id, String restrictions) {
    return rule(
        id,
        restrictions
            + " . ?r1 owl:onProperty ?p1 . ?p1 rdfs:subPropertyOf ?p2 . ?r2 owl:onProperty ?p2",
        "?r1 rdfs:subClassOf ?r2");
  }

  private static ListRule pairs(String id, String owner, String predicate) {
    return new ListRule(id, owner, EACH_PAIR, "", "?item[1] " + predicate + " ?item[n]");
  }
}
