package dev.tacit.spi;

import java.util.function.Supplier;
import org.apache.jena.graph.Graph;

/** The graph that a pattern is matched against, as one query sees it. */
public interface ActiveGraph {
  /** The asserted triples, read-only, with those of the schema. */
  Graph asserted();

  /**
   * What a regime derives from this graph. It is made on first use and shared between queries until
   * the graph changes or the cache needs room. The regime and the type are the key. A warning that
   * the derivation gives goes to each of those queries.
   */
  <T> T derived(Class<T> type, Supplier<T> derivation);

  /** Adds a warning to the answer, or throws it if the query is strict. */
  void warn(Problem warning);

  /** Throws if the query has timed out or was cancelled. Long work calls this often. */
  void checkCancelled();
}
