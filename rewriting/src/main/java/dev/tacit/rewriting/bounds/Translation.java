package dev.tacit.rewriting.bounds;

import static dev.tacit.owlmapping.model.Construct.ASYMMETRIC;
import static dev.tacit.owlmapping.model.Construct.CHAIN;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.HAS_SELF;
import static dev.tacit.owlmapping.model.Construct.IRREFLEXIVE;
import static dev.tacit.owlmapping.model.Construct.RANGE;
import static dev.tacit.owlmapping.model.Construct.RULE_VARIABLE;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;
import static dev.tacit.owlmapping.model.Construct.TRANSITIVE;
import static dev.tacit.rewriting.bounds.Clauses.TYPE;
import static dev.tacit.rewriting.bounds.Clauses.X;
import static dev.tacit.rewriting.bounds.Clauses.Y;
import static dev.tacit.rewriting.bounds.Clauses.contradiction;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.reasoning.rules.Call;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Translates the axioms of an ontology to clauses and facts. */
final class Translation {
  final Clauses clauses;
  final List<Atom> facts = new ArrayList<>();

  /** Each of some different individuals has a place of its own in their group. */
  final int hasPlace;

  final int inGroup;

  /** The told ranges of each data property, for choosing a value. */
  final ListMultimap<Owl, Owl> ranges = ArrayListMultimap.create();

  /** Whether a cycle shorter than three could be a contradiction. */
  boolean forbidsShortCycles;

  private final int named;
  private boolean needsNames;

  Translation(Ontology ontology, Individuals individuals, Collection<Owl> axioms) {

    clauses = new Clauses(ontology, individuals, "ontology");
    hasPlace = clauses.internal("has place");
    inGroup = clauses.internal("in group");
    named = clauses.internal("named");
    for (Owl axiom : axioms) {
      forbidsShortCycles |=
          axiom.anyPart(
              part ->
                  part.is(HAS_SELF)
                      || part.is(IRREFLEXIVE)
                      || part.is(ASYMMETRIC)
                      || part.is(DISJOINT_PROPERTIES));
      if (axiom.is(RANGE) && axiom.get(0).isData()) {
        ranges.put(axiom.get(0), axiom.get(1));
      }
      if (axiom.is(TRANSITIVE)) {
        add(
            Owl.of(
                SUB_PROPERTY_OF,
                Owl.of(CHAIN, axiom.get(0).named(), axiom.get(0).named()),
                axiom.get(0).named()));
      } else {
        ClassAxioms.reduce(axiom).forEach(this::add);
      }
    }
    for (Owl bottom : List.of(Owl.BOTTOM_OBJECT, Owl.BOTTOM_DATA)) {
      clauses.rule(List.of(clauses.edge(bottom, X, Y)), List.of(), contradiction(X));
    }
    clauses.rule(
        List.of(
            new Atom(X, hasPlace, Y),
            new Atom(X, hasPlace, -3),
            new Atom(Y, inGroup, -4),
            new Atom(-3, inGroup, -4)),
        List.of(new Call(Clauses.Distinct.TERMS, IntList.of(Y, -3))),
        contradiction(X));
    clauses.addContrapositives();
    if (needsNames) {
      IntStream.concat(
              individuals.all().map(individuals::inside),
              axioms.stream()
                  .filter(axiom -> axiom.is(CLASS_ASSERTION))
                  .mapToInt(axiom -> clauses.id(axiom.get(1))))
          .forEach(individual -> facts.add(new Atom(individual, TYPE, named)));
    }
  }

  private void add(Owl axiom) {
    if (axiom.is(SUB_PROPERTY_OF)
        && (axiom.get(1).equals(Owl.TOP_OBJECT) || axiom.get(1).equals(Owl.TOP_DATA))) {
      return;
    }
    if (axiom.anyPart(part -> part.equals(Owl.TOP_OBJECT))) {
      clauses.complete = false;
      return;
    }
    Owl first = axiom.get(0);
    switch (axiom.construct()) {
      case SUB_CLASS_OF -> clauses.include(List.of(first), axiom.get(1));
      case CLASS_ASSERTION ->
          facts.add(new Atom(clauses.id(axiom.get(1)), TYPE, clauses.above(first)));
      case SUB_PROPERTY_OF -> {
        List<Owl> links = first.links();
        clauses.rule(
            IntStream.range(0, links.size())
                .mapToObj(i -> clauses.edge(links.get(i), -1 - i, -2 - i))
                .toList(),
            List.of(),
            clauses.edge(axiom.get(1), X, -1 - links.size()));
      }
      case DISJOINT_PROPERTIES ->
          clauses.rule(
              List.of(clauses.edge(first, X, Y), clauses.edge(axiom.get(1), X, Y)),
              List.of(),
              contradiction(X));
      case ASYMMETRIC ->
          clauses.rule(
              List.of(clauses.edge(first, X, Y), clauses.edge(first, Y, X)),
              List.of(),
              contradiction(X));
      case DIFFERENT_INDIVIDUALS -> {
        int group = clauses.internal(axiom);
        for (int i = 0; i < axiom.operands().size(); i++) {
          int place = clauses.internal(List.of(group, i));
          facts.addAll(
              List.of(
                  new Atom(clauses.id(axiom.get(i)), hasPlace, place),
                  new Atom(place, inGroup, group)));
        }
      }
      case HAS_KEY -> key(axiom);
      case RULE -> swrl(axiom);
      default -> clauses.complete = false;
    }
  }

  private void key(Owl axiom) {
    needsNames = true;
    List<Atom> body = new ArrayList<>();
    for (int subject : new int[] {X, Y}) {
      body.addAll(
          List.of(
              new Atom(subject, TYPE, clauses.below(axiom.get(0))),
              new Atom(subject, TYPE, named)));
      for (int i = 1; i < axiom.operands().size(); i++) {
        body.add(clauses.edge(axiom.get(i), subject, -2 - i));
      }
    }
    for (int i = 1; i < axiom.operands().size(); i++) {
      if (!axiom.get(i).isData()) {
        body.add(new Atom(-2 - i, TYPE, named));
      }
    }
    clauses.rule(
        body,
        List.of(new Call(Clauses.Distinct.TERMS, IntList.of(X, Y))),
        new Atom(X, Vocabulary.SAME_AS, Y));
  }

  /** A rule over classes and object properties. Its variables stand for named individuals only. */
  private void swrl(Owl rule) {
    if (rule.operands().stream()
            .flatMap(side -> side.operands().stream())
            .anyMatch(atom -> atom.get(0).isData() || atom.is(DIFFERENT_INDIVIDUALS))
        || rule.get(0).anyPart(part -> part.is(SAME_INDIVIDUAL))) {
      clauses.complete = false;
      return;
    }
    needsNames = true;
    Map<Owl, Integer> variables = new LinkedHashMap<>();
    ToIntFunction<Owl> term =
        argument ->
            argument.is(RULE_VARIABLE)
                ? variables.computeIfAbsent(argument, unused -> Atom.variable(variables.size()))
                : clauses.id(argument);
    BiFunction<Owl, ToIntFunction<Owl>, Atom> atom =
        (owl, classes) ->
            owl.is(CLASS_ASSERTION)
                ? new Atom(term.applyAsInt(owl.get(1)), TYPE, classes.applyAsInt(owl.get(0)))
                : owl.is(SAME_INDIVIDUAL)
                    ? new Atom(
                        term.applyAsInt(owl.get(0)),
                        Vocabulary.SAME_AS,
                        term.applyAsInt(owl.get(1)))
                    : clauses.edge(
                        owl.get(0), term.applyAsInt(owl.get(1)), term.applyAsInt(owl.get(2)));
    List<Atom> body =
        new ArrayList<>(
            rule.get(0).operands().stream().map(owl -> atom.apply(owl, clauses::below)).toList());
    List<Atom> head =
        rule.get(1).operands().stream().map(owl -> atom.apply(owl, clauses::above)).toList();
    variables.values().forEach(variable -> body.add(new Atom(variable, TYPE, named)));
    (head.isEmpty()
            ? List.of(contradiction(variables.isEmpty() ? clauses.id(Individuals.STRANGER) : X))
            : head)
        .forEach(conclusion -> clauses.rule(body, List.of(), conclusion));
  }
}
