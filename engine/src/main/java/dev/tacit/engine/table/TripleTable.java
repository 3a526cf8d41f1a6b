package dev.tacit.engine.table;

import dev.tacit.engine.terms.Terms;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * A set of triples, with one {@link Relation} per predicate. A table has one writer, and any number
 * of readers once the writer is done. A {@link #fork} shares each relation until it writes to it,
 * which makes snapshots cheap and lets a closure share what no rule adds to.
 */
public final class TripleTable implements TripleSource {
  private final Object identity = new Object();
  private final Int2ObjectLinkedOpenHashMap<Relation> relations =
      new Int2ObjectLinkedOpenHashMap<>();
  private final IntSet hidden = new IntOpenHashSet();
  private volatile int @Nullable [] visible;

  /** A copy that can be written to. This table must not be written to afterwards. */
  public TripleTable fork() {
    TripleTable copy = new TripleTable();
    copy.relations.putAll(relations);
    copy.hidden.addAll(hidden);
    return copy;
  }

  public Relation relation(int predicate) {
    Relation relation = relations.get(predicate);
    return relation == null ? Relation.EMPTY : relation;
  }

  /** A relation to add to. Different relations may be written from different threads. */
  @SuppressWarnings("ReferenceEquality")
  public Relation writable(int predicate) {
    Relation relation = relations.get(predicate);
    if (relation != null && relation.owner == identity) {
      return relation;
    }
    Relation own = relation == null ? new Relation(identity) : new Relation(relation, identity);
    relations.put(predicate, own);
    visible = null;
    return own;
  }

  /** Keeps a predicate from being matched by a pattern that does not name it. */
  public void hide(int predicate) {
    if (hidden.add(predicate)) {
      visible = null;
    }
  }

  public boolean isHidden(int predicate) {
    return hidden.contains(predicate);
  }

  public int[] predicates() {
    return relations.keySet().toIntArray();
  }

  int[] visiblePredicates() {
    int[] known = visible;
    if (known == null) {
      known = Arrays.stream(predicates()).filter(p -> !hidden.contains(p)).toArray();
      visible = known;
    }
    return known;
  }

  public boolean contains(int s, int p, int o) {
    return relation(p).contains(s, o);
  }

  public boolean add(int s, int p, int o) {
    Relation relation = relation(p);
    if (relation.owner == identity) {
      return relation.add(s, o);
    }
    return !relation.contains(s, o) && writable(p).add(s, o);
  }

  public boolean add(Triple triple, Terms terms) {
    return add(
        terms.intern(triple.getSubject()),
        terms.intern(triple.getPredicate()),
        terms.intern(triple.getObject()));
  }

  /** Adds all of a table that will not be written to again. */
  public void addAll(TripleTable other) {
    for (int p : other.predicates()) {
      Relation theirs = other.relation(p);
      Relation ours = relation(p);
      // The larger relation is shared or copied whole, and only the smaller one is walked.
      if (theirs.size() > ours.size()) {
        relations.put(p, theirs);
        visible = null;
        theirs = ours;
      }
      for (int row = 0; row < theirs.rows(); row++) {
        if (theirs.isLive(row)) {
          add(theirs.subject(row), p, theirs.object(row));
        }
      }
    }
  }

  /** Shares one relation of a table that will not be written to again. */
  public void adopt(int predicate, TripleTable other) {
    relations.put(predicate, other.relation(predicate));
    visible = null;
  }

  public boolean remove(int s, int p, int o) {
    int row = relation(p).row(s, o);
    if (row >= 0) {
      writable(p).remove(row);
    }
    return row >= 0;
  }

  public void removeAll(int predicate) {
    relations.remove(predicate);
    visible = null;
  }

  /** Rebuilds the relations that are mostly removed rows. Row numbers change. */
  public void compact() {
    for (int p : predicates()) {
      Relation old = relation(p);
      if (old.size() == 0) {
        removeAll(p);
      } else if (old.size() < old.rows() / 2) {
        Relation fresh = new Relation(identity);
        for (int row = 0; row < old.rows(); row++) {
          if (old.isLive(row)) {
            fresh.add(old.subject(row), old.object(row));
          }
        }
        relations.put(p, fresh);
      }
    }
  }

  /** Visits every triple, those of hidden predicates too. */
  public void forEach(Visitor visitor) {
    for (int p : predicates()) {
      forEach(ANY, p, ANY, visitor);
    }
  }

  /** The terms in any position. */
  public BitSet terms() {
    BitSet terms = new BitSet();
    forEach(
        (s, p, o) -> {
          terms.set(s);
          terms.set(p);
          terms.set(o);
        });
    return terms;
  }

  public long size() {
    long size = 0;
    for (int p : predicates()) {
      size += relation(p).size();
    }
    return size;
  }

  public long bytes() {
    return Arrays.stream(predicates()).mapToLong(p -> relation(p).bytes()).sum();
  }

  @Override
  public Cursor cursor() {
    return new TableCursor(this);
  }

  @Override
  public double estimate(int s, int p, int o) {
    if (p > 0) {
      return estimate(relation(p), s, o);
    }
    if (p == BOUND && s != ANY && o != ANY) {
      return 0.5;
    }
    int[] all = visiblePredicates();
    // A count per subject or object would build every index, so a bound end is only guessed at.
    double matches = s != ANY && o != ANY ? 1 : s != ANY || o != ANY ? 10 : size();
    return p == BOUND ? Math.max(2, matches / Math.max(1, all.length)) : matches;
  }

  private static double estimate(Relation relation, int s, int o) {
    if (relation.size() == 0) {
      return 0;
    }
    if (s != ANY && o != ANY) {
      return s == BOUND || o == BOUND ? 0.5 : relation.contains(s, o) ? 1 : 0;
    }
    if (s == ANY && o == ANY) {
      return relation.size();
    }
    ColumnIndex index = s != ANY ? relation.bySubject() : relation.byObject();
    int key = s != ANY ? s : o;
    return key == BOUND ? (double) relation.size() / index.values() : index.count(key);
  }
}
