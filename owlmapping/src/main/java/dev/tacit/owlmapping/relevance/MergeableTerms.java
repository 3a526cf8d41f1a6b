package dev.tacit.owlmapping.relevance;

import static dev.tacit.owlmapping.relevance.Dependency.EQUALITY;

import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the terms that may equal another. Two individuals can be forced to be one only if something
 * links them: a stated property, a nominal, a key or a rule. Without that, a model can give each
 * its own copy of what it needs.
 */
final class MergeableTerms {
  private static final int ANY = TripleSource.ANY;

  private final DependencyGraph graph;
  private final Set<Dependency> applicable;
  private final BitSet mergeable = new BitSet();

  MergeableTerms(DependencyGraph graph) {
    this.graph = graph;
    applicable = graph.applicableToData();
    applicable.stream().filter(this::isClosedEnumeration).toList().forEach(applicable::remove);
  }

  BitSet find() {
    IntSet towardsEquality = causes(IntList.of(EQUALITY));
    for (int property : towardsEquality) {
      graph.triples.forEach(
          ANY,
          property,
          ANY,
          (s, p, o) -> {
            if (!graph.terms.isLiteral(o)) {
              mergeable.set(s);
              mergeable.set(o);
            }
          });
    }
    List<Dependency> linking =
        applicable.stream()
            .filter(rule -> rule.joinsIndividuals || !rule.nominalsInHead.isEmpty())
            .filter(rule -> rule.head.intStream().anyMatch(towardsEquality::contains))
            .toList();
    IntSet towardsLinks =
        causes(
            new IntArrayList(
                linking.stream().flatMapToInt(rule -> rule.body.intStream()).toArray()));
    linking.stream().flatMapToInt(Dependency::nominals).forEach(mergeable::set);
    for (int name : towardsLinks) {
      graph.to(name).stream()
          .filter(applicable::contains)
          .flatMapToInt(Dependency::nominals)
          .forEach(mergeable::set);
      graph.triples.forEach(ANY, Vocabulary.TYPE, name, (s, p, o) -> mergeable.set(s));
      graph.triples.forEach(ANY, name, ANY, (s, p, o) -> mergeable.set(s));
    }
    if (towardsLinks.contains(Dependency.UNGUARDED) && reachesAnyone(linking)) {
      graph.triples.terms().stream()
          .filter(term -> !graph.terms.isLiteral(term) && !graph.isClassOrProperty(term))
          .forEach(mergeable::set);
    }
    return mergeable;
  }

  /** Some names, with all that can give them members. */
  private IntSet causes(IntList names) {
    return DependencyGraph.reach(
        names,
        name ->
            graph.to(name).stream()
                .filter(applicable::contains)
                .flatMapToInt(rule -> rule.body.intStream()));
  }

  /** Whether a link can reach an individual of which nothing is stated. */
  private boolean reachesAnyone(List<Dependency> linking) {
    Set<Dependency> toAnyone = graph.applicableToStranger();
    IntSet ofAnyone = heads(toAnyone);
    return linking.stream()
        .anyMatch(
            rule ->
                toAnyone.contains(rule)
                    // A rule can join such an individual with any other.
                    || (rule.joinsIndividuals && !Collections.disjoint(rule.body, ofAnyone)));
  }

  private static IntSet heads(Set<Dependency> rules) {
    IntSet heads = new IntOpenHashSet(List.of(Dependency.UNGUARDED));
    rules.forEach(rule -> heads.addAll(rule.head));
    return heads;
  }

  /** A class that gets no members but those that it lists makes none of them equal. */
  private boolean isClosedEnumeration(Dependency rule) {
    if (!rule.isEnumeration || rule.guards.size() != 1) {
      return false;
    }
    int name = rule.guards.iterator().nextInt();
    Predicate<Dependency> onlyListed =
        other ->
            other.body.intStream().allMatch(graph.terms::isBlank)
                && other.body.intStream().noneMatch(graph::hasMembers)
                && other.head.size() == 1
                && rule.nominalsInHead.containsAll(other.nominalsInBody);
    return rule.nominalsInHead.containsAll(graph.triples.subjects(Vocabulary.TYPE, name))
        && graph.to(name).stream().filter(applicable::contains).allMatch(onlyListed);
  }
}
