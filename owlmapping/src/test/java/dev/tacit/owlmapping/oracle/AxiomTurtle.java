package dev.tacit.owlmapping.oracle;

import static dev.tacit.owlmapping.model.Construct.CHAIN;
import static dev.tacit.owlmapping.model.Construct.MAX;
import static dev.tacit.owlmapping.model.Construct.MIN;
import static dev.tacit.owlmapping.model.Construct.RULE_VARIABLE;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.testing.Turtle;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Axioms and templates as Turtle (OWL 2 Mapping to RDF, table 1). Unlike the OWL API it keeps
 * variables and repeated operands, and a failed test shows a file that can be run.
 */
public final class AxiomTurtle {
  private AxiomTurtle() {}

  public static String of(Collection<Owl> axioms) {
    Set<String> lines = new LinkedHashSet<>();
    for (Owl axiom : axioms) {
      lines.add(axiom(axiom));
      axiom.forEachPart(
          part -> {
            if (part.is(RULE_VARIABLE)) {
              lines.add(term(part) + " a swrl:Variable");
            }
          });
    }
    return lines.stream().map(line -> line + " .\n").collect(joining());
  }

  private static String axiom(Owl axiom) {
    List<Owl> all = axiom.operands();
    Owl first = all.get(0);
    String subject = term(first) + " ";
    return switch (axiom.construct()) {
      case DECLARATION ->
          subject
              + switch (first.construct()) {
                case CLASS -> "a owl:Class";
                case OBJECT_PROPERTY -> "a owl:ObjectProperty";
                case DATA_PROPERTY -> "a owl:DatatypeProperty";
                case DATATYPE -> "a rdfs:Datatype";
                default -> "a owl:NamedIndividual";
              };
      case SUB_CLASS_OF -> link(all, "rdfs:subClassOf");
      case EQUIVALENT_CLASSES, DATATYPE_DEFINITION -> link(all, "owl:equivalentClass");
      case DISJOINT_CLASSES -> link(all, "owl:disjointWith");
      case DISJOINT_UNION -> subject + "owl:disjointUnionOf " + list(all.subList(1, all.size()));
      case SUB_PROPERTY_OF ->
          first.is(CHAIN)
              ? term(all.get(1)) + " owl:propertyChainAxiom " + list(first.operands())
              : link(all, "rdfs:subPropertyOf");
      case EQUIVALENT_PROPERTIES -> link(all, "owl:equivalentProperty");
      case DISJOINT_PROPERTIES -> link(all, "owl:propertyDisjointWith");
      case INVERSE_PROPERTIES -> link(all, "owl:inverseOf");
      case DOMAIN -> link(all, "rdfs:domain");
      case RANGE -> link(all, "rdfs:range");
      case HAS_KEY -> subject + "owl:hasKey " + list(all.subList(1, all.size()));
      case RULE -> "[] a swrl:Imp; swrl:body " + atoms(first) + "; swrl:head " + atoms(all.get(1));
      case SAME_INDIVIDUAL -> link(all, "owl:sameAs");
      case DIFFERENT_INDIVIDUALS -> link(all, "owl:differentFrom");
      case CLASS_ASSERTION -> link(Lists.reverse(all), "a");
      case PROPERTY_ASSERTION -> link(all.subList(1, 3), term(first));
      case NEGATIVE_ASSERTION ->
          "[] a owl:NegativePropertyAssertion; owl:assertionProperty %s; owl:sourceIndividual %s; owl:target%s %s"
              .formatted(
                  term(first),
                  term(all.get(1)),
                  first.isData() ? "Value" : "Individual",
                  term(all.get(2)));
      default ->
          subject
              + "a owl:"
              + CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, axiom.construct().name())
              + "Property";
    };
  }

  private static String link(List<Owl> two, String predicate) {
    return term(two.get(0))
        + " "
        + predicate
        + " "
        + term(Iterables.getOnlyElement(two.subList(1, two.size())));
  }

  private static String list(List<Owl> members) {
    return members.stream().map(AxiomTurtle::term).collect(joining(" ", "(", ")"));
  }

  private static String atoms(Owl conjunction) {
    return conjunction.operands().stream().map(AxiomTurtle::atom).collect(joining(" ", "(", ")"));
  }

  private static String atom(Owl atom) {
    boolean data = atom.get(0).isData();
    String form =
        switch (atom.construct()) {
          case CLASS_ASSERTION ->
              (data ? "DataRangeAtom; swrl:dataRange" : "ClassAtom; swrl:classPredicate")
                  + " %s; swrl:argument1 %s";
          case PROPERTY_ASSERTION ->
              (data ? "Datavalued" : "Individual")
                  + "PropertyAtom; swrl:propertyPredicate %s; swrl:argument1 %s; swrl:argument2 %s";
          default ->
              (atom.is(SAME_INDIVIDUAL) ? "SameIndividual" : "DifferentIndividuals")
                  + "Atom; swrl:argument1 %s; swrl:argument2 %s";
        };
    return "[a swrl:"
        + form.formatted(atom.operands().stream().map(AxiomTurtle::term).toArray())
        + "]";
  }

  private static String term(Owl owl) {
    if (owl.construct().isLeaf()) {
      return Turtle.PREFIXES.show(owl.term());
    }
    List<Owl> all = owl.operands();
    String type = owl.isData() ? "[a rdfs:Datatype; " : "[a owl:Class; ";
    return switch (owl.construct()) {
      case INVERSE -> "[owl:inverseOf " + term(all.get(0)) + "]";
      case AND -> type + "owl:intersectionOf " + list(all) + "]";
      case OR -> type + "owl:unionOf " + list(all) + "]";
      case ONE_OF -> type + "owl:oneOf " + list(all) + "]";
      case NOT ->
          type
              + (owl.isData() ? "owl:datatypeComplementOf " : "owl:complementOf ")
              + term(all.get(0))
              + "]";
      case RESTRICTED ->
          Lists.partition(all.subList(1, all.size()), 2).stream()
              .map(facet -> "[" + term(facet.get(0)) + " " + term(facet.get(1)) + "]")
              .collect(
                  joining(
                      " ",
                      type + "owl:onDatatype " + term(all.get(0)) + "; owl:withRestrictions (",
                      ")]"));
      default ->
          "[a owl:Restriction; owl:onProperty " + term(all.get(0)) + "; " + restriction(owl) + "]";
    };
  }

  private static String restriction(Owl owl) {
    return switch (owl.construct()) {
      case SOME -> "owl:someValuesFrom " + term(owl.get(1));
      case ALL -> "owl:allValuesFrom " + term(owl.get(1));
      case HAS_VALUE -> "owl:hasValue " + term(owl.get(1));
      case HAS_SELF -> "owl:hasSelf true";
      default ->
          (owl.is(MIN) ? "owl:minQ" : owl.is(MAX) ? "owl:maxQ" : "owl:q")
              + "ualifiedCardinality "
              + owl.number()
              + (owl.get(0).isData() ? "; owl:onDataRange " : "; owl:onClass ")
              + term(owl.get(1));
    };
  }
}
