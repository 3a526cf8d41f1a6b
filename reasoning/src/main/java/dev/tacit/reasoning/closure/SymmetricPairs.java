package dev.tacit.reasoning.closure;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.tacit.engine.table.TripleSource;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The pairs of a symmetric predicate that are stored, or that stand together in a list such as that
 * of an {@code owl:AllDifferent}. A list takes room for its members, not for its pairs.
 */
final class SymmetricPairs {
  private final TripleSource stored;
  private final int predicate;

  /** For each term, the lists that have it, as the number of times that they have each member. */
  private final ListMultimap<Integer, Int2IntMap> lists = ArrayListMultimap.create();

  private final BitSet terms = new BitSet();

  SymmetricPairs(TripleSource stored, int predicate, List<IntList> allPairsOf) {
    this.stored = stored;
    this.predicate = predicate;
    stored.forEach(TripleSource.ANY, predicate, TripleSource.ANY, (s, p, o) -> terms.set(s));
    for (IntList members : allPairsOf) {
      Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
      for (int member : members) {
        if (counts.addTo(member, 1) == 0) {
          lists.put(member, counts);
          terms.set(member);
        }
      }
    }
  }

  /** The terms that may be in a pair. It must not be changed. */
  BitSet terms() {
    return terms;
  }

  /** The terms that are paired with any of some. */
  IntSet partners(IntList some) {
    IntSet partners = new IntOpenHashSet();
    some.forEach((int term) -> forEachPartner(term, partners::add));
    return partners;
  }

  private void forEachPartner(int term, IntConsumer action) {
    if (!terms.get(term)) {
      return;
    }
    stored.objects(term, predicate).forEach(action);
    for (Int2IntMap list : lists.get(term)) {
      list.keySet().intStream().filter(other -> hasBoth(list, term, other)).forEach(action);
    }
  }

  /** Whether one of some terms is paired with one of the others. */
  boolean relates(IntList some, IntList others) {
    int[] candidates = others.intStream().filter(terms::get).toArray();
    for (int term : some) {
      for (int i = 0; terms.get(term) && i < candidates.length; i++) {
        int other = candidates[i];
        if (stored.matches(term, predicate, other)
            || lists.get(term).stream().anyMatch(list -> hasBoth(list, term, other))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasBoth(Int2IntMap list, int member, int other) {
    return list.get(other) > (other == member ? 1 : 0);
  }
}
