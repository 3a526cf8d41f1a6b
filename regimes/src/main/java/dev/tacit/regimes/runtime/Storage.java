package dev.tacit.regimes.runtime;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.tacit.engine.dataset.Derivations;
import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.dataset.StoredGraph;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.store.DiskStore;
import dev.tacit.engine.table.TableGraph;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.update.Transaction;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.rewrite.Sources;
import dev.tacit.rewriting.rdfs.RemoteData;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The current data. Readers take a snapshot and wait for nobody; writers take turns. */
final class Storage implements AutoCloseable {
  private final @Nullable DiskStore disk;
  private final Derivations derivations;
  private final Lock writing = new ReentrantLock(true);
  private volatile Snapshot snapshot;
  private int termsWhenPacked;

  Storage(Settings settings, DocumentReader reader, Derivations derivations, Work work) {
    this.derivations = derivations;
    disk = settings.store == null ? null : DiskStore.open(settings.store);
    try {
      snapshot =
          disk == null ? load(settings, reader, work) : disk.add(settings.data, reader, work);
      if (disk != null && !settings.rewrite) {
        snapshot = disk.intoMemory(snapshot, work);
      }
    } catch (RuntimeException | Error e) {
      if (disk != null) {
        disk.close();
      }
      throw e;
    }
    termsWhenPacked = snapshot.terms().limit();
  }

  private static Snapshot load(Settings settings, DocumentReader reader, Work work) {
    Loader loader = new Loader(new Terms());
    settings.data.forEach(data -> data.accept(loader));
    return loader.load(reader, work);
  }

  Snapshot snapshot() {
    return snapshot;
  }

  /** The data for the strategy that rewrites. */
  Sources sources(@Nullable RemoteData remote) {
    Map<Node, Graph> graphs =
        disk != null
            ? disk.onDisk()
            : ImmutableMap.copyOf(
                Maps.transformValues(
                    snapshot.graphs(), graph -> new TableGraph(snapshot.terms(), graph.triples())));
    return new Sources(
        graphs,
        remote,
        new TableGraph(
            snapshot.terms(),
            snapshot.schema().isEmpty() ? new TripleTable() : snapshot.schema().get(0).triples()));
  }

  /** Makes some changes, all of them or none. They are on disk before any query sees them. */
  <T> T write(Work work, Function<Transaction, T> changes) {
    work.doing("waiting for another update");
    work.lock(writing);
    try {
      work.doing("updating");
      Snapshot before = snapshot;
      Transaction transaction = new Transaction(before);
      T result = changes.apply(transaction);
      work.check();
      if (disk != null) {
        disk.commit(transaction);
      }
      Snapshot after = transaction.commit();
      snapshot = after;
      before
          .graphs()
          .forEach(
              (name, old) -> {
                StoredGraph now = after.graphs().get(name);
                if (!old.equals(now)) {
                  derivations.forget(now == null ? old : now, now == null);
                }
              });
      dropUnusedTerms();
      return result;
    } finally {
      writing.unlock();
    }
  }

  /** A dictionary only grows, so one that is mostly the terms of deleted triples is replaced. */
  private void dropUnusedTerms() {
    int terms = snapshot.terms().limit();
    if (terms < 2 * termsWhenPacked + 100_000) {
      return;
    }
    BitSet used = new BitSet();
    snapshot.graphs().values().forEach(graph -> used.or(graph.triples().terms()));
    if (used.cardinality() < terms * 0.6) {
      snapshot = snapshot.repacked();
      derivations.clear();
    }
    termsWhenPacked = snapshot.terms().limit();
  }

  @Override
  public void close() {
    writing.lock();
    try {
      if (disk != null) {
        disk.close();
      }
    } finally {
      writing.unlock();
    }
  }
}
