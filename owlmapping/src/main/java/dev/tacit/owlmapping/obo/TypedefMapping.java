package dev.tacit.owlmapping.obo;

import dev.tacit.engine.input.Reading;
import dev.tacit.owlmapping.obo.TripleWriter.Annotation;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Maps the logical clauses of a [Typedef] (5.4). */
record TypedefMapping(
    Identifiers ids,
    Relations relations,
    Annotations annotations,
    Reading reading,
    TripleWriter out) {
  /** OWL has these axioms for annotation properties too. */
  private static final Map<String, String> FOR_ANY_PROPERTY =
      Map.of("is_a", "rdfs:subPropertyOf", "domain", "rdfs:domain", "range", "rdfs:range");

  private static final Map<String, String> BETWEEN_PROPERTIES =
      Map.of(
          "disjoint_from", "owl:propertyDisjointWith",
          "inverse_of", "owl:inverseOf",
          "equivalent_to", "owl:equivalentProperty");

  private static final Map<String, String> CHARACTERISTICS =
      Map.of(
          "is_transitive", "owl:TransitiveProperty",
          "is_reflexive", "owl:ReflexiveProperty",
          "is_symmetric", "owl:SymmetricProperty",
          "is_asymmetric", "owl:AsymmetricProperty",
          "is_functional", "owl:FunctionalProperty",
          "is_inverse_functional", "owl:InverseFunctionalProperty");

  /** Returns false for a clause that has no logical meaning here. */
  boolean map(Node relation, Clause clause) {
    String tag = clause.tag();
    if (FOR_ANY_PROPERTY.containsKey(tag)) {
      Node other = tag.equals("is_a") ? relation(clause) : id(clause, 0);
      out.axiom(relation, FOR_ANY_PROPERTY.get(tag), other, annotations.of(clause));
    } else if (tag.equals("relationship")) {
      out.axiom(relation, id(clause, 0), id(clause, 1), annotations.of(clause));
    } else if (relations.has(relation, "is_metadata_tag")) {
      return false;
    } else if (BETWEEN_PROPERTIES.containsKey(tag)) {
      out.axiom(relation, BETWEEN_PROPERTIES.get(tag), relation(clause), annotations.of(clause));
    } else if (CHARACTERISTICS.containsKey(tag) && clause.value().equals("true")) {
      out.axiom(relation, "rdf:type", out.name(CHARACTERISTICS.get(tag)), annotations.of(clause));
    } else {
      return mapDefinition(relation, clause);
    }
    return true;
  }

  /** OWL can say only one direction of these, so an annotation keeps the rest. */
  private boolean mapDefinition(Node relation, Clause clause) {
    switch (clause.tag()) {
      case "intersection_of", "union_of" -> {
        if (clause.values().size() > 1) {
          throw reading.syntaxError(
              clause.line(), "in a [Typedef], " + clause.tag() + " takes one id");
        }
        Node other = relation(clause);
        boolean below = clause.tag().equals("intersection_of");
        out.axiom(
            below ? relation : other,
            "rdfs:subPropertyOf",
            below ? other : relation,
            annotations.of(clause));
        out.axiom(
            relation,
            annotations.property("relation_" + clause.tag(), clause.line()),
            other,
            annotations.of(clause));
      }
      case "transitive_over" ->
          chain(List.of(relation, relation(clause)), relation, annotations.of(clause));
      case "holds_over_chain" -> chain(links(clause), relation, annotations.of(clause));
      case "equivalent_to_chain" -> equivalentToChain(relation, clause);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void equivalentToChain(Node relation, Clause clause) {
    List<Node> links = links(clause);
    List<Annotation> marked = annotations.of(clause);
    marked.add(
        new Annotation(
            annotations.property(Tags.OBO + "IAO_isReversiblePropertyChain", clause.line()),
            NodeFactory.createLiteralString("true")));
    chain(links, relation, marked);
    // A transitive link at either end may be repeated. The draft puts the first link on the wrong
    // side.
    Node first = links.get(0);
    Node last = links.get(links.size() - 1);
    if (relations.has(first, "is_transitive")) {
      chain(List.of(first, relation), relation, List.of());
    }
    if (relations.has(last, "is_transitive")) {
      chain(List.of(relation, last), relation, List.of());
    }
  }

  private void chain(List<Node> links, Node relation, List<Annotation> annotated) {
    out.axiom(relation, "owl:propertyChainAxiom", out.list(links), annotated);
  }

  private List<Node> links(Clause clause) {
    return clause.values().stream().map(link -> ids.relation(link.text(), clause.line())).toList();
  }

  private Node relation(Clause clause) {
    return ids.relation(clause.value(), clause.line());
  }

  private Node id(Clause clause, int place) {
    return ids.term(clause.value(place), clause.line());
  }
}
