package dev.tacit.owlmapping.relevance;

import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * What a missed equality between two terms would change. It copies their triples, labels too, but
 * leaves alone what is said of the terms that cannot be merged.
 */
final class Merging {
  private final DependencyGraph graph;
  private final Terms terms;
  private final BitSet mergeable;

  /** The classes and properties that have a mergeable subject, and a mergeable object. */
  private final IntSet atSubject = new IntOpenHashSet();

  private final IntSet atObject = new IntOpenHashSet();

  /** Those that can gain members of any sort, because an axiom joins the copies with more. */
  private final IntSet anywhere = new IntOpenHashSet();

  Merging(DependencyGraph graph) {
    this.graph = graph;
    terms = graph.terms;
    mergeable = graph.mergeable();
    if (mergeable.cardinality() < 2) {
      return;
    }
    graph.triples.forEach(
        TripleSource.ANY,
        TripleSource.ANY,
        TripleSource.ANY,
        (s, p, o) -> {
          if (mergeable.get(s)) {
            atSubject.add(p == Vocabulary.TYPE ? o : p);
          }
          if (mergeable.get(o)) {
            atObject.add(p);
          }
        });
    IntArrayList joined = new IntArrayList(graph.puns());
    graph.rules().stream()
        .filter(axiom -> axiom.nominals().anyMatch(mergeable::get))
        .forEach(axiom -> joined.addAll(axiom.head));
    for (IntSet names : List.of(atSubject, atObject)) {
      for (IntArrayList open = new IntArrayList(names); !open.isEmpty(); ) {
        for (Dependency axiom : graph.from(open.popInt())) {
          if (axiom.isInclusion) {
            axiom.head.intStream().filter(names::add).forEach(open::push);
          } else {
            joined.addAll(axiom.head);
          }
        }
      }
    }
    while (!joined.isEmpty()) {
      int name = joined.popInt();
      if (anywhere.add(name)) {
        graph.from(name).forEach(axiom -> joined.addAll(axiom.head));
      }
    }
  }

  boolean bearsOn(List<Triple> pattern) {
    // A variable that one triple keeps away from the mergeable terms is away from them in all.
    Set<Node> unmerged = new HashSet<>();
    for (Triple triple : pattern) {
      int name = name(triple);
      if (anywhere.contains(graph.standIn(name))) {
        return true;
      }
      if (!atSubject.contains(name)) {
        unmerged.add(triple.getSubject());
      }
      if (!atObject.contains(name)) {
        unmerged.add(triple.getObject());
      }
    }
    Predicate<Node> mayBeMerged =
        term -> !unmerged.contains(term) && (term.isVariable() || mergeable.get(terms.find(term)));
    return pattern.stream()
        .anyMatch(
            triple ->
                mayBeMerged.test(triple.getSubject()) || mayBeMerged.test(triple.getObject()));
  }

  private int name(Triple triple) {
    int predicate = terms.find(triple.getPredicate());
    return predicate == Vocabulary.TYPE ? terms.find(triple.getObject()) : predicate;
  }
}
