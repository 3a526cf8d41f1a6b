package dev.tacit.owlmapping.model;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Lists;
import dev.tacit.engine.terms.Prefixes;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.graph.Node;

/** Writes axioms for people, in the Manchester syntax as ontology editors show it. */
public record Manchester(Function<Node, String> names) {
  public static Manchester with(Prefixes prefixes) {
    return new Manchester(prefixes::brief);
  }

  public String show(Owl owl) {
    List<Owl> all = owl.operands();
    return switch (owl.construct()) {
      case CLASS,
          DATATYPE,
          OBJECT_PROPERTY,
          DATA_PROPERTY,
          ANNOTATION_PROPERTY,
          INDIVIDUAL,
          LITERAL ->
          names.apply(owl.term());
      case RULE_VARIABLE -> "?" + owl.term().toString().replaceFirst(".*[#/:]", "");
      case FACET ->
          Map.of(
                  "minInclusive",
                  ">=",
                  "minExclusive",
                  ">",
                  "maxInclusive",
                  "<=",
                  "maxExclusive",
                  "<")
              .getOrDefault(owl.term().getLocalName(), owl.term().getLocalName());
      case INVERSE -> "inverse " + inner(all.get(0));
      case CHAIN -> join(all, " o ");
      case AND -> all.stream().map(this::inner).collect(joining(" and "));
      case OR -> all.stream().map(this::inner).collect(joining(" or "));
      case NOT -> "not " + inner(all.get(0));
      case ONE_OF -> "{" + join(all, ", ") + "}";
      case SOME -> restriction(owl, "some");
      case ALL -> restriction(owl, "only");
      case HAS_VALUE -> restriction(owl, "value");
      case HAS_SELF -> show(all.get(0)) + " Self";
      case MIN, MAX, EXACTLY -> restriction(owl, owl.construct().words() + " " + owl.number());
      case RESTRICTED ->
          show(all.get(0))
              + Lists.partition(all.subList(1, all.size()), 2).stream()
                  .map(facet -> join(facet, " "))
                  .collect(joining(", ", "[", "]"));
      case DECLARATION -> camelCase(all.get(0).construct()) + ": " + show(all.get(0));
      case SUB_CLASS_OF,
          SUB_PROPERTY_OF,
          DOMAIN,
          RANGE,
          DIRECT_SUB_CLASS_OF,
          DIRECT_SUB_PROPERTY_OF ->
          join(all, " " + camelCase(owl.construct()) + " ");
      case EQUIVALENT_CLASSES, EQUIVALENT_PROPERTIES, DATATYPE_DEFINITION ->
          infix(owl, "EquivalentTo");
      case DISJOINT_CLASSES, DISJOINT_PROPERTIES -> infix(owl, "DisjointWith");
      case SAME_INDIVIDUAL -> infix(owl, "SameAs");
      case DIFFERENT_INDIVIDUALS -> infix(owl, "DifferentFrom");
      case INVERSE_PROPERTIES -> infix(owl, "InverseOf");
      case DISJOINT_UNION, HAS_KEY ->
          show(all.get(0))
              + (owl.is(Construct.HAS_KEY) ? " HasKey " : " DisjointUnionOf ")
              + join(all.subList(1, all.size()), ", ");
      case FUNCTIONAL,
          INVERSE_FUNCTIONAL,
          REFLEXIVE,
          IRREFLEXIVE,
          SYMMETRIC,
          ASYMMETRIC,
          TRANSITIVE ->
          camelCase(owl.construct()) + ": " + show(all.get(0));
      case RULE ->
          "Rule: "
              + all.stream()
                  .map(side -> side.operands().stream().map(this::show).collect(joining(", ")))
                  .collect(joining(" -> "));
      case CLASS_ASSERTION, DIRECT_TYPE -> show(all.get(1)) + " Type " + show(all.get(0));
      case PROPERTY_ASSERTION -> join(List.of(all.get(1), all.get(0), all.get(2)), " ");
      case NEGATIVE_ASSERTION ->
          "not (" + join(List.of(all.get(1), all.get(0), all.get(2)), " ") + ")";
    };
  }

  private String infix(Owl axiom, String word) {
    return axiom.operands().size() == 2
        ? join(axiom.operands(), " " + word + " ")
        : camelCase(axiom.construct()) + ": " + join(axiom.operands(), ", ");
  }

  private String restriction(Owl owl, String word) {
    return show(owl.get(0)) + " " + word + " " + inner(owl.get(1));
  }

  private String inner(Owl owl) {
    return owl.construct().isLeaf() || owl.is(Construct.ONE_OF) || owl.is(Construct.RESTRICTED)
        ? show(owl)
        : "(" + show(owl) + ")";
  }

  private String join(List<Owl> all, String separator) {
    return all.stream().map(this::show).collect(joining(separator));
  }

  private static String camelCase(Construct construct) {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, construct.name());
  }
}
