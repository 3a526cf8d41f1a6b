package dev.tacit.reasoning.tables;

import static dev.tacit.reasoning.rules.ListRule.Scheme.ALL;
import static dev.tacit.reasoning.rules.ListRule.Scheme.ANY_TWO;
import static dev.tacit.reasoning.rules.ListRule.Scheme.EACH;
import static dev.tacit.reasoning.rules.RuleText.axioms;
import static dev.tacit.reasoning.rules.RuleText.rule;

import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.rules.ListRule;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.reasoning.rules.Universal;
import java.util.List;
import java.util.stream.Stream;

/**
 * The OWL 2 RL/RDF rules (OWL 2 Profiles, 4.3). Table 8 is about values: dt-type1 and dt-type2 come
 * with the datatypes, dt-eq is the canonical form of a literal, and dt-diff and dt-not-type are
 * checked with the contradictions.
 */
public final class OwlRlRules {
  private static final Universal REFLEXIVITY =
      new Universal(
          Vocabulary.SAME_AS,
          0,
          List.of(
              rule(
                  "eq-ref", "?s ?p ?o", "?s owl:sameAs ?s . ?p owl:sameAs ?p . ?o owl:sameAs ?o")));

  /** Table 4. */
  public static final List<Rule> EQUALITY =
      List.of(
          // One stored instance of eq-ref, so that owl:sameAs is known as a property.
          axioms("eq-ref", "owl:sameAs owl:sameAs owl:sameAs"),
          rule("eq-sym", "?x owl:sameAs ?y", "?y owl:sameAs ?x"),
          rule("eq-trans", "?x owl:sameAs ?y . ?y owl:sameAs ?z", "?x owl:sameAs ?z"),
          rule("eq-rep-s", "?s owl:sameAs ?s2 . ?s ?p ?o", "?s2 ?p ?o"),
          rule("eq-rep-p", "?p owl:sameAs ?p2 . ?s ?p ?o", "?s ?p2 ?o"),
          rule("eq-rep-o", "?o owl:sameAs ?o2 . ?s ?p ?o", "?s ?p ?o2"),
          rule("eq-diff1", "?x owl:sameAs ?y . ?x owl:differentFrom ?y", "false"));

  /** Table 5. */
  private static final List<Rule> PROPERTY_AXIOMS =
      List.of(
          axioms(
              "prp-ap",
              """
          rdfs:label a owl:AnnotationProperty .
          rdfs:comment a owl:AnnotationProperty .
          rdfs:seeAlso a owl:AnnotationProperty .
          rdfs:isDefinedBy a owl:AnnotationProperty .
          owl:deprecated a owl:AnnotationProperty .
          owl:versionInfo a owl:AnnotationProperty .
          owl:priorVersion a owl:AnnotationProperty .
          owl:backwardCompatibleWith a owl:AnnotationProperty .
          owl:incompatibleWith a owl:AnnotationProperty"""),
          rule("prp-dom", "?p rdfs:domain ?c . ?x ?p ?y", "?x a ?c"),
          rule("prp-rng", "?p rdfs:range ?c . ?x ?p ?y", "?y a ?c"),
          rule(
              "prp-fp",
              "?p a owl:FunctionalProperty . ?x ?p ?y1 . ?x ?p ?y2",
              "?y1 owl:sameAs ?y2"),
          rule(
              "prp-ifp",
              "?p a owl:InverseFunctionalProperty . ?x1 ?p ?y . ?x2 ?p ?y",
              "?x1 owl:sameAs ?x2"),
          rule("prp-irp", "?p a owl:IrreflexiveProperty . ?x ?p ?x", "false"),
          rule("prp-symp", "?p a owl:SymmetricProperty . ?x ?p ?y", "?y ?p ?x"),
          rule("prp-asyp", "?p a owl:AsymmetricProperty . ?x ?p ?y . ?y ?p ?x", "false"),
          rule("prp-trp", "?p a owl:TransitiveProperty . ?x ?p ?y . ?y ?p ?z", "?x ?p ?z"),
          rule("prp-spo1", "?p1 rdfs:subPropertyOf ?p2 . ?x ?p1 ?y", "?x ?p2 ?y"),
          rule("prp-eqp1", "?p1 owl:equivalentProperty ?p2 . ?x ?p1 ?y", "?x ?p2 ?y"),
          rule("prp-eqp2", "?p1 owl:equivalentProperty ?p2 . ?x ?p2 ?y", "?x ?p1 ?y"),
          rule("prp-pdw", "?p1 owl:propertyDisjointWith ?p2 . ?x ?p1 ?y . ?x ?p2 ?y", "false"),
          rule("prp-inv1", "?p1 owl:inverseOf ?p2 . ?x ?p1 ?y", "?y ?p2 ?x"),
          rule("prp-inv2", "?p1 owl:inverseOf ?p2 . ?x ?p2 ?y", "?y ?p1 ?x"),
          rule(
              "prp-npa1",
              "?x owl:sourceIndividual ?i1 . ?x owl:assertionProperty ?p . ?x owl:targetIndividual ?i2 . ?i1 ?p ?i2",
              "false"),
          rule(
              "prp-npa2",
              "?x owl:sourceIndividual ?i . ?x owl:assertionProperty ?p . ?x owl:targetValue ?lt . ?i ?p ?lt",
              "false"));

  /** Table 6. */
  private static final List<Rule> CLASSES =
      List.of(
          axioms("cls-thing", "owl:Thing a owl:Class"),
          axioms("cls-nothing1", "owl:Nothing a owl:Class"),
          rule("cls-nothing2", "?x a owl:Nothing", "false"),
          rule("cls-com", "?c1 owl:complementOf ?c2 . ?x a ?c1 . ?x a ?c2", "false"),
          rule(
              "cls-svf1",
              "?x owl:someValuesFrom ?y . ?x owl:onProperty ?p . ?u ?p ?v . ?v a ?y",
              "?u a ?x"),
          rule(
              "cls-svf2",
              "?x owl:someValuesFrom owl:Thing . ?x owl:onProperty ?p . ?u ?p ?v",
              "?u a ?x"),
          rule(
              "cls-avf",
              "?x owl:allValuesFrom ?y . ?x owl:onProperty ?p . ?u a ?x . ?u ?p ?v",
              "?v a ?y"),
          rule("cls-hv1", "?x owl:hasValue ?y . ?x owl:onProperty ?p . ?u a ?x", "?u ?p ?y"),
          rule("cls-hv2", "?x owl:hasValue ?y . ?x owl:onProperty ?p . ?u ?p ?y", "?u a ?x"),
          rule(
              "cls-maxc1",
              "?x owl:maxCardinality 0 . ?x owl:onProperty ?p . ?u a ?x . ?u ?p ?y",
              "false"),
          rule(
              "cls-maxc2",
              "?x owl:maxCardinality 1 . ?x owl:onProperty ?p . ?u a ?x . ?u ?p ?y1 . ?u ?p ?y2",
              "?y1 owl:sameAs ?y2"),
          rule(
              "cls-maxqc1",
              "?x owl:maxQualifiedCardinality 0 . ?x owl:onProperty ?p . ?x owl:onClass ?c . ?u a ?x . ?u ?p ?y . ?y a ?c",
              "false"),
          rule(
              "cls-maxqc2",
              "?x owl:maxQualifiedCardinality 0 . ?x owl:onProperty ?p . ?x owl:onClass owl:Thing . ?u a ?x . ?u ?p ?y",
              "false"),
          rule(
              "cls-maxqc3",
              "?x owl:maxQualifiedCardinality 1 . ?x owl:onProperty ?p . ?x owl:onClass ?c . ?u a ?x . ?u ?p ?y1 . ?y1 a ?c . ?u ?p ?y2 . ?y2 a ?c",
              "?y1 owl:sameAs ?y2"),
          rule(
              "cls-maxqc4",
              "?x owl:maxQualifiedCardinality 1 . ?x owl:onProperty ?p . ?x owl:onClass owl:Thing . ?u a ?x . ?u ?p ?y1 . ?u ?p ?y2",
              "?y1 owl:sameAs ?y2"));

  /** Table 7. */
  private static final List<Rule> CLASS_AXIOMS =
      List.of(
          rule("cax-sco", "?c1 rdfs:subClassOf ?c2 . ?x a ?c1", "?x a ?c2"),
          rule("cax-eqc1", "?c1 owl:equivalentClass ?c2 . ?x a ?c1", "?x a ?c2"),
          rule("cax-eqc2", "?c1 owl:equivalentClass ?c2 . ?x a ?c2", "?x a ?c1"),
          rule("cax-dw", "?c1 owl:disjointWith ?c2 . ?x a ?c1 . ?x a ?c2", "false"));

  /** Table 8. The one datatype of OWL 2 RL that is not in the datatype map. */
  private static final List<Rule> DATATYPES =
      List.of(axioms("dt-type1", "rdfs:Literal a rdfs:Datatype"));

  /** Table 9. */
  private static final List<Rule> SCHEMA_VOCABULARY =
      List.of(
          rule(
              "scm-cls",
              "?c a owl:Class",
              "?c rdfs:subClassOf ?c . ?c owl:equivalentClass ?c . ?c rdfs:subClassOf owl:Thing . owl:Nothing rdfs:subClassOf ?c"),
          rule(
              "scm-sco",
              "?c1 rdfs:subClassOf ?c2 . ?c2 rdfs:subClassOf ?c3",
              "?c1 rdfs:subClassOf ?c3"),
          rule(
              "scm-eqc1",
              "?c1 owl:equivalentClass ?c2",
              "?c1 rdfs:subClassOf ?c2 . ?c2 rdfs:subClassOf ?c1"),
          rule(
              "scm-eqc2",
              "?c1 rdfs:subClassOf ?c2 . ?c2 rdfs:subClassOf ?c1",
              "?c1 owl:equivalentClass ?c2"),
          rule(
              "scm-op",
              "?p a owl:ObjectProperty",
              "?p rdfs:subPropertyOf ?p . ?p owl:equivalentProperty ?p"),
          rule(
              "scm-dp",
              "?p a owl:DatatypeProperty",
              "?p rdfs:subPropertyOf ?p . ?p owl:equivalentProperty ?p"),
          rule(
              "scm-spo",
              "?p1 rdfs:subPropertyOf ?p2 . ?p2 rdfs:subPropertyOf ?p3",
              "?p1 rdfs:subPropertyOf ?p3"),
          rule(
              "scm-eqp1",
              "?p1 owl:equivalentProperty ?p2",
              "?p1 rdfs:subPropertyOf ?p2 . ?p2 rdfs:subPropertyOf ?p1"),
          rule(
              "scm-eqp2",
              "?p1 rdfs:subPropertyOf ?p2 . ?p2 rdfs:subPropertyOf ?p1",
              "?p1 owl:equivalentProperty ?p2"),
          rule("scm-dom1", "?p rdfs:domain ?c1 . ?c1 rdfs:subClassOf ?c2", "?p rdfs:domain ?c2"),
          rule("scm-dom2", "?p2 rdfs:domain ?c . ?p1 rdfs:subPropertyOf ?p2", "?p1 rdfs:domain ?c"),
          rule("scm-rng1", "?p rdfs:range ?c1 . ?c1 rdfs:subClassOf ?c2", "?p rdfs:range ?c2"),
          rule("scm-rng2", "?p2 rdfs:range ?c . ?p1 rdfs:subPropertyOf ?p2", "?p1 rdfs:range ?c"),
          rule(
              "scm-hv",
              "?c1 owl:hasValue ?i . ?c1 owl:onProperty ?p1 . ?c2 owl:hasValue ?i . ?c2 owl:onProperty ?p2 . ?p1 rdfs:subPropertyOf ?p2",
              "?c1 rdfs:subClassOf ?c2"),
          rule(
              "scm-svf1",
              "?c1 owl:someValuesFrom ?y1 . ?c1 owl:onProperty ?p . ?c2 owl:someValuesFrom ?y2 . ?c2 owl:onProperty ?p . ?y1 rdfs:subClassOf ?y2",
              "?c1 rdfs:subClassOf ?c2"),
          rule(
              "scm-svf2",
              "?c1 owl:someValuesFrom ?y . ?c1 owl:onProperty ?p1 . ?c2 owl:someValuesFrom ?y . ?c2 owl:onProperty ?p2 . ?p1 rdfs:subPropertyOf ?p2",
              "?c1 rdfs:subClassOf ?c2"),
          rule(
              "scm-avf1",
              "?c1 owl:allValuesFrom ?y1 . ?c1 owl:onProperty ?p . ?c2 owl:allValuesFrom ?y2 . ?c2 owl:onProperty ?p . ?y1 rdfs:subClassOf ?y2",
              "?c1 rdfs:subClassOf ?c2"),
          rule(
              "scm-avf2",
              "?c1 owl:allValuesFrom ?y . ?c1 owl:onProperty ?p1 . ?c2 owl:allValuesFrom ?y . ?c2 owl:onProperty ?p2 . ?p1 rdfs:subPropertyOf ?p2",
              "?c2 rdfs:subClassOf ?c1"));

  /** The rules of tables 4 to 9 that have a LIST. */
  private static final List<ListRule> LISTS =
      List.of(
          new ListRule(
              "eq-diff2",
              "?x a owl:AllDifferent . ?x owl:members ?list",
              ANY_TWO,
              "?item[i] owl:sameAs ?z",
              "false"),
          new ListRule(
              "eq-diff3",
              "?x a owl:AllDifferent . ?x owl:distinctMembers ?list",
              ANY_TWO,
              "?item[i] owl:sameAs ?z",
              "false"),
          new ListRule(
              "prp-spo2",
              "?p owl:propertyChainAxiom ?list",
              ALL,
              "?u[i] ?item[i] ?u[i+1]",
              "?u[1] ?p ?u[n+1]"),
          new ListRule(
              "prp-adp",
              "?x a owl:AllDisjointProperties . ?x owl:members ?list",
              ANY_TWO,
              "?u ?item[i] ?v",
              "false"),
          new ListRule(
              "prp-key",
              "?c owl:hasKey ?list",
              ALL,
              "?x a ?c . ?x ?item[i] ?z[i] . ?y a ?c . ?y ?item[i] ?z[i]",
              "?x owl:sameAs ?y"),
          new ListRule("cls-int1", "?c owl:intersectionOf ?list", ALL, "?y a ?item[i]", "?y a ?c"),
          new ListRule("cls-int2", "?c owl:intersectionOf ?list", EACH, "?y a ?c", "?y a ?item[i]"),
          new ListRule("cls-uni", "?c owl:unionOf ?list", EACH, "?y a ?item[i]", "?y a ?c"),
          new ListRule("cls-oo", "?c owl:oneOf ?list", ALL, "", "?item[i] a ?c"),
          new ListRule(
              "cax-adc",
              "?x a owl:AllDisjointClasses . ?x owl:members ?list",
              ANY_TWO,
              "?z a ?item[i]",
              "false"),
          new ListRule(
              "scm-int", "?c owl:intersectionOf ?list", ALL, "", "?c rdfs:subClassOf ?item[i]"),
          new ListRule("scm-uni", "?c owl:unionOf ?list", ALL, "", "?item[i] rdfs:subClassOf ?c"));

  /** D entailment and the RL rules. */
  public static final Program RL =
      RdfsRules.d("dt-type1", "dt-type2")
          .and(
              Program.of(
                      Stream.of(
                              EQUALITY,
                              PROPERTY_AXIOMS,
                              CLASSES,
                              CLASS_AXIOMS,
                              DATATYPES,
                              SCHEMA_VOCABULARY)
                          .flatMap(List::stream)
                          .toList())
                  .withListRules(LISTS)
                  .withUniversals(List.of(REFLEXIVITY)));

  private OwlRlRules() {}
}
