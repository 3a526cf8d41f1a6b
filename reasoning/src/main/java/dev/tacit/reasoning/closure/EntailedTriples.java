package dev.tacit.reasoning.closure;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Cursor;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.datatypes.Datatypes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The stored triples of a closure, with those that are answered without being stored. */
final class EntailedTriples implements TripleSource {
  private final State state;
  private final boolean resources;
  private final boolean reflexive;

  /**
   * The literals that an IRI or a blank node is the same as. Only through them can dt-diff be seen.
   */
  private final int[] namedLiterals;

  private final Supplier<int[]> allTerms;

  EntailedTriples(State state) {
    this.state = state;
    resources =
        state.dormant().stream().anyMatch(universal -> universal.object() == Vocabulary.RESOURCE);
    reflexive = state.dormant().stream().anyMatch(universal -> universal.object() == 0);
    namedLiterals = state.equality.cliques().filter(this::hasValue).toArray();
    allTerms =
        Suppliers.memoize(
            () ->
                state.facts.terms().stream()
                    .filter(term -> !state.terms.isInternal(term))
                    .toArray());
  }

  private boolean hasValue(int term) {
    return term < state.terms.limit()
        && state.terms.isLiteral(term)
        && Datatypes.value(state.terms.node(term)) != null;
  }

  private boolean hasResources(int p, int o) {
    return resources && fits(p, Vocabulary.TYPE) && fits(o, Vocabulary.RESOURCE);
  }

  private boolean hasReflexive(int p) {
    return reflexive && fits(p, Vocabulary.SAME_AS);
  }

  private boolean hasDifferences(int p) {
    return namedLiterals.length > 0 && fits(p, Vocabulary.DIFFERENT_FROM);
  }

  private static boolean fits(int position, int term) {
    return position <= ANY || position == term;
  }

  /** Whether a pattern can match a triple that is not stored. */
  boolean addsTo(int p, int o) {
    return hasResources(p, o) || hasReflexive(p) || hasDifferences(p);
  }

  @Override
  public double estimate(int s, int p, int o) {
    double stored = state.facts.estimate(s, p, o);
    if (!addsTo(p, o)) {
      return stored;
    }
    return stored
        + (s != ANY || (o != ANY && o != Vocabulary.RESOURCE) ? 1 : state.facts.size() / 4.0);
  }

  boolean mentions(int term) {
    return Arrays.binarySearch(allTerms.get(), term) >= 0;
  }

  private IntStream termsFor(int position) {
    return position != ANY ? IntStream.of(position) : Arrays.stream(allTerms.get());
  }

  private Iterator<Atom> unstored(int s, int p, int o) {
    List<Iterator<Atom>> kinds = new ArrayList<>();
    if (hasResources(p, o)) {
      kinds.add(
          termsFor(s)
              .mapToObj(term -> new Atom(term, Vocabulary.TYPE, Vocabulary.RESOURCE))
              .iterator());
    }
    if (hasReflexive(p) && (s == ANY || fits(o, s))) {
      kinds.add(
          termsFor(s == ANY ? o : s)
              .mapToObj(term -> new Atom(term, Vocabulary.SAME_AS, term))
              .iterator());
    }
    if (hasDifferences(p)) {
      kinds.add(
          Arrays.stream(namedLiterals)
              .filter(named -> fits(s, named))
              .boxed()
              .flatMap(
                  named ->
                      termsFor(o)
                          .filter(other -> other != named && hasValue(other))
                          .mapToObj(other -> new Atom(named, Vocabulary.DIFFERENT_FROM, other)))
              .iterator());
    }
    return Iterators.filter(
        Iterators.concat(kinds.iterator()),
        atom -> !state.facts.contains(atom.s(), atom.p(), atom.o()));
  }

  @Override
  public Cursor cursor() {
    return new ExtendedCursor(
        state.facts.cursor(),
        (s, p, o) -> addsTo(p, o) ? unstored(s, p, o) : Collections.emptyIterator());
  }
}
