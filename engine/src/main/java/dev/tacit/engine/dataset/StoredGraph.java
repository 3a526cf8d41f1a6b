package dev.tacit.engine.dataset;

import dev.tacit.engine.table.TripleTable;

/** The asserted triples of a graph at one time. It never changes; an update makes its successor. */
public final class StoredGraph {
  /** Shared by all the states of one graph. */
  final Object lineage;

  final Revision revision;
  private final TripleTable triples;
  private final boolean fetched;

  public StoredGraph(TripleTable triples) {
    this(new Object(), new Revision(), triples, false);
  }

  private StoredGraph(Object lineage, Revision revision, TripleTable triples, boolean fetched) {
    this.lineage = lineage;
    this.revision = revision;
    this.triples = triples;
    this.fetched = fetched;
  }

  /** The same triples, known to have come from the web. */
  StoredGraph asFetched() {
    return new StoredGraph(lineage, revision, triples, true);
  }

  public boolean isFetched() {
    return fetched;
  }

  public TripleTable triples() {
    return triples;
  }

  /** The next state. Only the newest state may be given a successor, and only one. */
  public StoredGraph succeededBy(TripleTable changed, TripleTable touched) {
    return new StoredGraph(lineage, revision.followedBy(touched), changed, fetched);
  }
}
