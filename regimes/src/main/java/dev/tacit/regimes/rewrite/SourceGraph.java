package dev.tacit.regimes.rewrite;

import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Memo;
import dev.tacit.engine.work.Work;
import dev.tacit.rewriting.rdfs.DataSource;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.Problem;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.compose.MultiUnion;
import org.jspecify.annotations.Nullable;

/**
 * An active graph that is not in memory, as one request sees it.
 *
 * @param cache what has been derived from it, which outlives the request
 */
record SourceGraph(
    DataSource data,
    Graph schema,
    Memo<Object, Object> cache,
    String name,
    Prefixes prefixes,
    Work work)
    implements ActiveGraph {
  @Override
  public Graph asserted() {
    return schema.isEmpty()
        ? data.graph(work)
        : new MultiUnion(new Graph[] {schema, data.graph(work)});
  }

  @Override
  public <T> T derived(Class<T> type, Supplier<T> derivation) {
    return type.cast(cache.get(type, work, derivation::get));
  }

  @Override
  public void warn(Problem warning) {
    work.warn(new Problem(warning.code(), name, warning.cause(), warning.remedy()));
  }

  @Override
  public void checkCancelled() {
    work.check();
  }

  /** Comparing the parts would read the whole graph. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
