package dev.tacit.reasoning.closure;

import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Terms;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.List;

/**
 * All the pairs of a symmetric predicate such as {@code owl:disjointWith}: its own, and those that
 * names inherit. If Cat is below Animal, Oak is below Plant, and Animal and Plant are a pair, then
 * so are Cat and Oak. A question costs about as much as its answer.
 */
record InheritedPairs(TripleSource stored, Terms terms, SymmetricPairs own, List<Way> ways) {
  /** Two names are a pair if they have this link to the two ends of one of those pairs. */
  record Way(int link, SymmetricPairs from) {}

  boolean isEmpty() {
    return own.terms().isEmpty() && ways.stream().allMatch(way -> way.from.terms().isEmpty());
  }

  /** The terms that may be in a pair. */
  BitSet candidates() {
    BitSet candidates = (BitSet) own.terms().clone();
    for (Way way : ways) {
      way.from.terms().stream()
          .forEach(
              end ->
                  stored.forEach(TripleSource.ANY, way.link, end, (s, p, o) -> candidates.set(s)));
    }
    return candidates;
  }

  IntSet partners(int term) {
    IntSet partners = own.partners(IntList.of(term));
    for (Way way : ways) {
      for (int end : way.from.partners(above(term, way))) {
        stored
            .subjects(way.link, end)
            .intStream()
            .filter(other -> !terms.isBlank(other))
            .forEach(partners::add);
      }
    }
    return partners;
  }

  boolean contains(int one, int other) {
    return own.relates(IntList.of(one), IntList.of(other))
        || ways.stream().anyMatch(way -> way.from.relates(above(one, way), above(other, way)));
  }

  private IntList above(int term, Way way) {
    if (way.from.terms().isEmpty()) {
      return IntList.of();
    }
    IntList ends = stored.objects(term, way.link);
    return ends.isEmpty() || terms.isBlank(term) ? IntList.of() : ends;
  }
}
