package dev.tacit.owlmapping.obo;

import dev.tacit.engine.input.Reading;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Maps the logical clauses of a [Term] (5.2 and 5.3). */
record TermMapping(
    Frame header,
    Identifiers ids,
    Relations relations,
    Annotations annotations,
    Reading reading,
    TripleWriter out) {

  /** Returns false for a clause that has no logical meaning here. */
  boolean map(Node term, Clause clause) {
    switch (clause.tag()) {
      case "is_a" -> classAxiom(term, "rdfs:subClassOf", operand(clause), clause);
      case "equivalent_to" -> classAxiom(term, "owl:equivalentClass", operand(clause), clause);
      case "disjoint_from" -> classAxiom(term, "owl:disjointWith", operand(clause), clause);
      case "relationship" -> {
        Node relation = ids.relation(clause.value(), clause.line());
        if (relations.has(relation, "is_metadata_tag")) {
          out.axiom(
              term, relation, ids.term(clause.value(1), clause.line()), annotations.of(clause));
        } else {
          classAxiom(term, "rdfs:subClassOf", operand(clause), clause);
        }
      }
      default -> {
        return clause.tag().equals("intersection_of") || clause.tag().equals("union_of");
      }
    }
    return true;
  }

  /** The clauses intersection_of make one axiom together, as do the clauses union_of. */
  void mapDefinitions(Node term, Frame frame) {
    define(term, "owl:intersectionOf", frame.all("intersection_of"));
    define(term, "owl:unionOf", frame.all("union_of"));
  }

  private void define(Node term, String constructor, List<Clause> clauses) {
    if (clauses.isEmpty()) {
      return;
    }
    Clause first = clauses.get(0);
    if (clauses.size() == 1) {
      reading.repaired(
          first.line(), first.tag() + " has only one member, so the term is equivalent to that");
    }
    Node definition = out.junction(constructor, clauses.stream().map(this::operand).toList());
    Optional<String> view = header.value("logical-definition-view-relation");
    if (view.isPresent()) {
      definition =
          out.restriction(ids.term(view.get(), first.line()), "owl:someValuesFrom", definition);
    }
    out.axiom(
        term,
        "owl:equivalentClass",
        definition,
        clauses.stream().flatMap(each -> annotations.of(each).stream()).distinct().toList());
  }

  /** 5.2.2: two qualifiers make the axiom hold only of a part of the term. */
  private void classAxiom(Node term, String predicate, Node other, Clause clause) {
    Optional<String> relation = clause.qualifier("gci_relation");
    Optional<String> filler = clause.qualifier("gci_filler");
    if (relation.isPresent() != filler.isPresent()) {
      throw reading.syntaxError(clause.line(), "gci_relation and gci_filler go together");
    }
    Node subject = term;
    if (relation.isPresent()) {
      Node condition =
          out.restriction(
              ids.relation(relation.get(), clause.line()),
              "owl:someValuesFrom",
              filler(filler.orElseThrow(), clause));
      subject = both(term, condition);
    }
    out.axiom(subject, predicate, other, annotations.of(clause));
  }

  /**
   * A class, or the restriction that a relation and a class stand for: the first row of 5.3 that
   * fits.
   */
  private Node operand(Clause clause) {
    if (clause.values().size() == 1) {
      return ids.term(clause.value(), clause.line());
    }
    Node relation = ids.relation(clause.value(), clause.line());
    Node filler = filler(clause.value(1), clause);
    Optional<Integer> exactly = number(clause, "cardinality");
    Optional<Integer> min = number(clause, "minCardinality");
    Optional<Integer> max = number(clause, "maxCardinality");
    if (exactly.or(() -> max).equals(Optional.of(0))) {
      return out.restriction(
          relation, "owl:allValuesFrom", out.classExpression("owl:complementOf", filler));
    }
    if (exactly.isPresent()) {
      return cardinality(relation, "owl:qualifiedCardinality", exactly.get(), filler);
    }
    if (min.isPresent() || max.isPresent()) {
      return out.junction(
          "owl:intersectionOf",
          Stream.concat(
                  min
                      .map(n -> cardinality(relation, "owl:minQualifiedCardinality", n, filler))
                      .stream(),
                  max
                      .map(n -> cardinality(relation, "owl:maxQualifiedCardinality", n, filler))
                      .stream())
              .toList());
    }
    if (isTrue(clause, "all_only")) {
      Node only = out.restriction(relation, "owl:allValuesFrom", filler);
      return isTrue(clause, "all_some")
          ? both(out.restriction(relation, "owl:someValuesFrom", filler), only)
          : only;
    }
    return out.restriction(
        relation,
        relations.has(relation, "is_class_level") ? "owl:hasValue" : "owl:someValuesFrom",
        filler);
  }

  private Node filler(String id, Clause clause) {
    Node filler = ids.term(id, clause.line());
    if (!Namespaces.isReserved(filler)) {
      out.declare(filler, "owl:Class");
    }
    return filler;
  }

  private Node both(Node one, Node other) {
    return out.junction("owl:intersectionOf", List.of(one, other));
  }

  private Node cardinality(Node relation, String quantifier, int number, Node filler) {
    Node restriction =
        out.restriction(
            relation,
            quantifier,
            Literals.typed(Integer.toString(number), Namespaces.XSD + "nonNegativeInteger"));
    out.triple(restriction, "owl:onClass", filler);
    return restriction;
  }

  private Optional<Integer> number(Clause clause, String qualifier) {
    Optional<String> text = clause.qualifier(qualifier);
    if (text.isPresent() && !text.get().matches("\\d{1,9}")) {
      throw reading.syntaxError(
          clause.line(), qualifier + " takes a whole number from 0 to 999,999,999");
    }
    return text.map(Integer::valueOf);
  }

  private static boolean isTrue(Clause clause, String qualifier) {
    return clause.qualifier(qualifier).filter(Boolean::parseBoolean).isPresent();
  }
}
