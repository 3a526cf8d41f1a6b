package dev.tacit.regimes.runtime;

import dev.tacit.engine.algebra.UnknownTerms;
import dev.tacit.engine.dataset.Derivations;
import dev.tacit.engine.dataset.MemoryDataset;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.rewrite.Sources;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.engine.binding.Binding;

/** Where the graphs of a query come from. */
sealed interface Strategy {
  QueryDataset dataset(Snapshot data, MemoryDataset.Regimes regimes, Request request);

  List<Node> names(Snapshot data);

  /** Some solutions, with a hint if there are none because the data lacks a term. */
  Iterator<Binding> hinting(Iterator<Binding> solutions, Op pattern, Snapshot data, Work work);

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
    public Iterator<Binding> hinting(
        Iterator<Binding> solutions, Op pattern, Snapshot data, Work work) {
      return UnknownTerms.hinting(solutions, pattern, data.terms(), data.prefixes(), work);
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
    public Iterator<Binding> hinting(
        Iterator<Binding> solutions, Op pattern, Snapshot data, Work work) {
      return solutions;
    }
  }
}
