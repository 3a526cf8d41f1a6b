package dev.tacit.reasoning.closure;

import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cliques of {@code owl:sameAs}, each with one representative. */
public final class Equality {
  /** All three are 0 for a term that equals no other, so a graph without equality needs no room. */
  private int[] representatives = {};

  private int[] ring = {};
  private int[] sizes = {};

  Equality copy() {
    Equality copy = new Equality();
    copy.representatives = representatives.clone();
    copy.ring = ring.clone();
    copy.sizes = sizes.clone();
    return copy;
  }

  public int representative(int term) {
    return isInClique(term) ? representatives[term] : term;
  }

  /** The next member of a term's clique, round and round. */
  public int next(int term) {
    return isInClique(term) ? ring[term] : term;
  }

  public boolean isInClique(int term) {
    return term > 0 && term < representatives.length && representatives[term] != 0;
  }

  public IntList members(int term) {
    IntList members = new IntArrayList(List.of(term));
    for (int member = next(term); member != term; member = next(member)) {
      members.add(member);
    }
    return members;
  }

  /** The representatives of the cliques with more than one member. */
  public IntStream cliques() {
    return IntStream.range(1, representatives.length).filter(term -> representatives[term] == term);
  }

  /** Unites two cliques, and returns the representative that gives way, or 0. */
  int merge(int one, int other, Terms terms) {
    int a = representative(one);
    int b = representative(other);
    if (a == b) {
      return 0;
    }
    enrol(a);
    enrol(b);
    int winner = rank(a, terms) >= rank(b, terms) ? a : b;
    int loser = winner == a ? b : a;
    for (int member : members(loser)) {
      representatives[member] = winner;
    }
    int after = ring[winner];
    ring[winner] = ring[loser];
    ring[loser] = after;
    sizes[winner] += sizes[loser];
    return loser;
  }

  /**
   * Rules name the vocabulary and built-ins need literals, so those come first. A blank node comes
   * last, since some rules pass over it. Of two alike, the larger clique's wins.
   */
  private long rank(int term, Terms terms) {
    long kind =
        term <= Vocabulary.LAST_OWL ? 3 : terms.isLiteral(term) ? 2 : terms.isBlank(term) ? 0 : 1;
    return (kind << 32) + sizes[term];
  }

  private void enrol(int term) {
    if (term >= representatives.length) {
      representatives = Arrays.copyOf(representatives, term + term / 2 + 1);
      ring = Arrays.copyOf(ring, representatives.length);
      sizes = Arrays.copyOf(sizes, representatives.length);
    }
    if (representatives[term] == 0) {
      representatives[term] = term;
      ring[term] = term;
      sizes[term] = 1;
    }
  }

  /**
   * Rewrites the triples of one predicate that mention former representatives. Returns whether any
   * did.
   */
  boolean rewrite(TripleTable facts, int predicate, IntList losers) {
    IntList stale = new IntArrayList();
    TripleSource.Visitor collect =
        (s, p, o) -> {
          if (representative(s) != s || representative(p) != p || representative(o) != o) {
            stale.add(s);
            stale.add(o);
          }
        };
    if (representative(predicate) != predicate
        || facts.relation(predicate).rows() < 32L * losers.size()) {
      facts.forEach(TripleSource.ANY, predicate, TripleSource.ANY, collect);
    } else {
      for (int loser : losers) {
        facts.forEach(loser, predicate, TripleSource.ANY, collect);
        facts.forEach(TripleSource.ANY, predicate, loser, collect);
      }
    }
    for (int i = 0; i < stale.size(); i += 2) {
      facts.remove(stale.getInt(i), predicate, stale.getInt(i + 1));
      facts.add(
          representative(stale.getInt(i)),
          representative(predicate),
          representative(stale.getInt(i + 1)));
    }
    return !stale.isEmpty();
  }
}
