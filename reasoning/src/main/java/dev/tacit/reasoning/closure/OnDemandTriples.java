package dev.tacit.reasoning.closure;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Cursor;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.rules.ListRule;
import dev.tacit.reasoning.rules.OnDemand;
import dev.tacit.reasoning.rules.Rule;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;

/** A closure's triples, and after them the conclusions of its {@link OnDemand} rules. */
public final class OnDemandTriples implements TripleSource {
  /** Up to this many triples, it does no harm to list them for a pattern that has no constant. */
  private static final int FEW = 100_000;

  /** The pairs of one predicate, and the terms that may be in them. */
  private record Paired(InheritedPairs pairs, Supplier<BitSet> candidates) {}

  private final State state;
  private final TripleSource closed;
  private final Map<Integer, Paired> byPredicate = new LinkedHashMap<>();
  private final List<Atom> reflexiveHeads = new ArrayList<>();
  private final Supplier<TripleTable> ofReflexivePairs = Suppliers.memoize(this::reflexive);
  private final Supplier<Boolean> few =
      Suppliers.memoize(() -> Iterators.advance(added(ANY, ANY, ANY), FEW + 1) <= FEW);

  /** It may leave out the pairs of individuals that differ by their classes. */
  OnDemandTriples(State state, TripleSource closed, boolean withInstances) {
    this.state = state;
    this.closed = closed;
    OnDemand rules = state.program.onDemand();
    Map<Integer, List<IntList>> lists = new LinkedHashMap<>();
    for (ListRule rule : rules.pairs()) {
      List<IntList> found =
          lists.computeIfAbsent(representative(rule.concludes()), unused -> new ArrayList<>());
      rule.forEachList(
          state.facts, this::representative, Work.unbounded(), list -> found.add(list.members()));
    }
    Map<Integer, SymmetricPairs> own = new LinkedHashMap<>();
    lists.forEach((p, found) -> own.put(p, new SymmetricPairs(state.facts, p, found)));
    own.forEach(
        (p, pairs) -> {
          List<InheritedPairs.Way> ways =
              rules.inherited().stream()
                  .filter(rule -> withInstances || rule.body().get(0).p() != Vocabulary.TYPE)
                  .map(rule -> rule.map(this::representative))
                  .filter(rule -> rule.head().get(0).p() == p)
                  .map(
                      rule ->
                          new InheritedPairs.Way(
                              rule.body().get(0).p(),
                              requireNonNull(own.get(rule.body().get(2).p()))))
                  .toList();
          InheritedPairs all = new InheritedPairs(closed, state.terms, pairs, ways);
          if (!all.isEmpty()) {
            byPredicate.put(p, new Paired(all, Suppliers.memoize(all::candidates)));
          }
        });
    reflexiveRules().forEach(rule -> reflexiveHeads.addAll(rule.head()));
  }

  private int representative(int term) {
    return state.equality.representative(term);
  }

  private List<Rule> reflexiveRules() {
    return state.program.onDemand().reflexive().stream()
        .map(rule -> rule.map(this::representative))
        .filter(rule -> byPredicate.containsKey(rule.body().get(0).p()))
        .toList();
  }

  private TripleTable reflexive() {
    TripleTable triples = new TripleTable();
    for (Rule rule : reflexiveRules()) {
      Paired paired = requireNonNull(byPredicate.get(rule.body().get(0).p()));
      paired.candidates.get().stream()
          .filter(term -> !state.terms.isBlank(term) && paired.pairs.contains(term, term))
          .forEach(
              term ->
                  rule.bind(new int[] {term})
                      .head()
                      .forEach(atom -> triples.add(atom.s(), atom.p(), atom.o())));
    }
    return triples;
  }

  /** Whether the triples that are not the closure's own are few. */
  public boolean areFew() {
    return few.get();
  }

  /** Whether a pattern matches a triple that is not the closure's own. */
  public boolean addsTo(int s, int p, int o) {
    return added(s, p, o).hasNext();
  }

  private Iterator<Atom> added(int s, int p, int o) {
    // A constant that the dictionary lacks has an id past its end.
    if (byPredicate.isEmpty() || Math.max(s, o) >= state.terms.limit()) {
      return Collections.emptyIterator();
    }
    List<Iterator<Atom>> kinds = new ArrayList<>();
    byPredicate.forEach(
        (predicate, paired) -> {
          if (fits(p, predicate)) {
            kinds.add(pairs(paired, s, predicate, o));
          }
        });
    if (reflexiveHeads.stream()
        .anyMatch(head -> fits(s, head.s()) && fits(p, head.p()) && fits(o, head.o()))) {
      List<Atom> found = new ArrayList<>();
      ofReflexivePairs.get().forEach(s, p, o, (a, b, c) -> found.add(new Atom(a, b, c)));
      kinds.add(found.iterator());
    }
    return Iterators.filter(
        Iterators.concat(kinds.iterator()), atom -> !closed.matches(atom.s(), atom.p(), atom.o()));
  }

  private static boolean fits(int position, int termOrVariable) {
    return position == ANY || termOrVariable < 0 || position == termOrVariable;
  }

  private static Iterator<Atom> pairs(Paired paired, int s, int p, int o) {
    InheritedPairs pairs = paired.pairs;
    if (o != ANY) {
      IntStream subjects =
          s == ANY
              ? pairs.partners(o).intStream()
              : pairs.contains(s, o) ? IntStream.of(s) : IntStream.empty();
      return subjects.mapToObj(subject -> new Atom(subject, p, o)).iterator();
    }
    return Iter.flatMap(
        (s == ANY ? paired.candidates.get().stream() : IntStream.of(s)).iterator(),
        (Integer subject) ->
            pairs
                .partners(subject)
                .intStream()
                .mapToObj(other -> new Atom(subject, p, other))
                .iterator());
  }

  @Override
  public double estimate(int s, int p, int o) {
    Paired paired = byPredicate.get(p);
    if (paired == null) {
      return closed.estimate(s, p, o);
    }
    double side = s != ANY && o != ANY ? 1 : paired.candidates.get().cardinality();
    return Math.max(closed.estimate(s, p, o), (s == ANY && o == ANY ? side * side : side) / 2);
  }

  @Override
  public Cursor cursor() {
    return new ExtendedCursor(closed.cursor(), this::added);
  }
}
