package dev.tacit.regimes.runtime;

import dev.tacit.engine.algebra.Hints;
import dev.tacit.engine.dataset.Derivations;
import dev.tacit.engine.dataset.MemoryDataset;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.regimes.rewrite.Sources;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;

/** Where the graphs of a query come from. */
sealed interface Strategy {
  QueryDataset dataset(Snapshot data, MemoryDataset.Regimes regimes, Request request);

  List<Node> names(Snapshot data);

  /** What tells why a pattern's answer may mislead, if the strategy can know. */
  Optional<Hints> hints(Op pattern, QueryDataset dataset);

  /** The graphs are in the snapshot, and each regime reasons over them in memory. */
  record Materialize(Derivations derivations, DocumentReader reader) implements Strategy {
    @Override
    public QueryDataset dataset(Snapshot data, MemoryDataset.Regimes regimes, Request request) {
      return new MemoryDataset(
          data, request.dataset(), regimes, derivations, reader, request.work());
    }

    @Override
    public List<Node> names(Snapshot data) {
      return data.names();
    }

    @Override
    public Optional<Hints> hints(Op pattern, QueryDataset dataset) {
      return Optional.of(new Hints(pattern, dataset));
    }
  }

  /** The graphs stay where they lie, so no dictionary has their terms. */
  record Rewrite(Sources sources) implements Strategy {
    @Override
    public QueryDataset dataset(Snapshot data, MemoryDataset.Regimes regimes, Request request) {
      return sources.dataset(request.dataset(), regimes, data.prefixes(), request.work());
    }

    @Override
    public List<Node> names(Snapshot data) {
      return sources.names();
    }

    @Override
    public Optional<Hints> hints(Op pattern, QueryDataset dataset) {
      return Optional.empty();
    }
  }
}
