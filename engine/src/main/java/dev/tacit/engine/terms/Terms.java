package dev.tacit.engine.terms;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** The dictionary: gives each term an int. It only grows, and may be used from any thread. */
public final class Terms {
  private static final byte IRI = 1;
  private static final byte BLANK = 2;
  private static final byte LITERAL = 3;
  private static final byte INTERNAL = 4;

  private volatile Node[] nodes = new Node[1024];
  private volatile byte[] kinds = new byte[1024];

  /** Open addressing. A slot is a hash above an id, so most probes never touch a term. */
  private long[] slots = new long[2048];

  private int next = 1;

  /** The terms that a query named before any data did. */
  private final BitSet askedFirst = new BitSet();

  public Terms() {
    for (int id = 1; id <= Vocabulary.LAST; id++) {
      intern(Vocabulary.node(id));
    }
  }

  public synchronized int intern(Node term) {
    return add(term);
  }

  public synchronized int[] intern(List<Node> terms) {
    int[] ids = new int[terms.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = add(terms.get(i));
    }
    return ids;
  }

  /** Gives an id to a constant of a query, and notes it if that is the first use of the term. */
  public synchronized int internAsked(Node term) {
    int fresh = next;
    int id = add(term);
    if (id == fresh) {
      askedFirst.set(id);
    }
    return id;
  }

  /** Whether a term owes its id to a query, so that the data may well lack it. */
  public synchronized boolean wasAskedFirst(int id) {
    return askedFirst.get(id);
  }

  private int add(Node term) {
    int hash = hash(term);
    int slot = slot(term, hash);
    if (slots[slot] != 0) {
      return (int) slots[slot];
    }
    if (next == nodes.length) {
      grow();
      slot = slot(term, hash);
    }
    nodes[next] = term;
    kinds[next] =
        term.isURI()
            ? IRI
            : term.isLiteral() ? LITERAL : term instanceof InternalTerm ? INTERNAL : BLANK;
    slots[slot] = (long) hash << 32 | next;
    return next++;
  }

  /** The id of a term, or 0 if it has none. */
  public synchronized int find(Node term) {
    return (int) slots[slot(term, hash(term))];
  }

  private static int hash(Node term) {
    return HashCommon.mix(term.hashCode());
  }

  private int slot(Node term, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0
        && !((int) (slots[slot] >> 32) == hash && nodes[(int) slots[slot]].equals(term))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    // Everything is allocated first, so that a full heap leaves the dictionary whole.
    long[] larger = new long[slots.length * 2];
    byte[] moreKinds = Arrays.copyOf(kinds, next * 2);
    nodes = Arrays.copyOf(nodes, next * 2);
    kinds = moreKinds;
    for (long entry : slots) {
      if (entry == 0) {
        continue;
      }
      int slot = (int) (entry >> 32) & (larger.length - 1);
      while (larger[slot] != 0) {
        slot = (slot + 1) & (larger.length - 1);
      }
      larger[slot] = entry;
    }
    slots = larger;
  }

  public Node node(int id) {
    return nodes[id];
  }

  public Triple triple(int s, int p, int o) {
    return Triple.create(node(s), node(p), node(o));
  }

  /** One more than the highest id. */
  public synchronized int limit() {
    return next;
  }

  public boolean isIri(int id) {
    return kinds[id] == IRI;
  }

  public boolean isBlank(int id) {
    return kinds[id] == BLANK;
  }

  public boolean isLiteral(int id) {
    return kinds[id] == LITERAL;
  }

  public boolean isInternal(int id) {
    return kinds[id] == INTERNAL;
  }
}
