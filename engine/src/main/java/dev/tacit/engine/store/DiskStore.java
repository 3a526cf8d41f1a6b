package dev.tacit.engine.store;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.dataset.StoredGraph;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.update.Transaction;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Parallel;
import dev.tacit.engine.work.Work;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.query.TxnType;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/** Asserted triples on disk. A write returns once it would survive a crash. */
public final class DiskStore implements AutoCloseable {
  /**
   * The graph in which the store keeps what it knows of itself. No graph of the user's is stored
   * under this name.
   */
  private static final Node NOTES = NodeFactory.createURI("urn:tacit:store");

  private static final Node GRAPH = NodeFactory.createURI("urn:tacit:graph");
  private static final Node LOADED = NodeFactory.createURI("urn:tacit:loaded");
  private static final Node REFERRER = NodeFactory.createURI("urn:tacit:referrer");
  private static final int ROOM_CHECK_INTERVAL = 20_000;

  private final StoreFolder folder;
  private final DatasetGraph tdb;
  private long compactSize;
  private long commits;

  /**
   * An interrupt closes a file channel for good, so the files are written by a thread that no
   * caller knows.
   */
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(task -> Parallel.thread("tacit-store", task));

  private DiskStore(StoreFolder folder) throws IOException {
    this.folder = folder;
    int cache = (int) Math.min(500_000, Runtime.getRuntime().maxMemory() / 8192);
    tdb =
        DatabaseMgr.connectDatasetGraph(
            Location.create(folder.prepare()),
            StoreParams.builder("tacit")
                .node2NodeIdCacheSize(cache)
                .nodeId2NodeCacheSize(cache)
                .build());
    compactSize = folder.bytes();
  }

  public static DiskStore open(Path path) {
    return open(path, folder -> folder.toFile().getUsableSpace());
  }

  static DiskStore open(Path path, ToLongFunction<Path> freeBytes) {
    try {
      StoreFolder folder = new StoreFolder(path, freeBytes);
      try {
        return new DiskStore(folder);
      } catch (IOException | RuntimeException e) {
        folder.close();
        throw e;
      }
    } catch (IOException | JenaException e) {
      throw StoreFolder.problem(
          path,
          "store-unreadable",
          "the store cannot be opened: " + Failures.describe(e),
          "Check that the folder may be written to, or restore it from a backup.");
    }
  }

  private <T> T write(Supplier<T> change) {
    try {
      return Uninterruptibles.getUninterruptibly(writer.submit(() -> tdb.calculateWrite(change)));
    } catch (ExecutionException e) {
      Failures.rethrowOurs(e);
      if (e.getCause() instanceof OutOfMemoryError) {
        throw Failures.outOfMemory(folder.path().toString());
      }
      throw StoreFolder.problem(
          folder.path(),
          "store-unwritable",
          "the store cannot be written: " + Failures.describe(e),
          "Check the disk. The request has changed nothing.");
    }
  }

  /**
   * Adds data, all of it or none. What is returned has the schema and the prefixes, and no other
   * triples.
   */
  public Snapshot add(List<Consumer<Loader>> data, DocumentReader reader, Work work) {
    return write(
        () -> {
          Loader loader = new Loader(new Terms(), new Import());
          data.forEach(each -> each.accept(loader));
          Snapshot rest = loader.load(reader, work);
          Map<String, String> declared =
              Maps.difference(rest.prefixes().asMap(), Namespaces.STANDARD).entriesOnlyOnLeft();
          declared.forEach(
              (prefix, namespace) -> {
                if (!tdb.prefixes().containsPrefix(prefix)) {
                  tdb.prefixes().add(prefix, namespace);
                }
              });
          rest.origins()
              .referrers()
              .forEach(
                  (iri, file) ->
                      tdb.add(
                          NOTES,
                          NodeFactory.createURI(iri),
                          REFERRER,
                          NodeFactory.createLiteralString(file.toString())));
          tdb.find(NOTES, Node.ANY, REFERRER, Node.ANY)
              .forEachRemaining(
                  note ->
                      rest.origins()
                          .referrers()
                          .putIfAbsent(
                              note.getSubject().getURI(),
                              Path.of(note.getObject().getLiteralLexicalForm())));
          return rest.withPrefixes(tdb.prefixes().getMappingCopy());
        });
  }

  private final class Import implements Loader.Destination {
    private final Set<Node> created = new HashSet<>();
    private long count;

    /**
     * A file that is loaded again would have its blank nodes doubled, and its deleted triples back.
     */
    @Override
    public boolean isNew(Path file, Node graph) {
      if (!Files.isRegularFile(file)) {
        return true;
      }
      try {
        Quad note =
            Quad.create(
                NOTES,
                graph,
                LOADED,
                NodeFactory.createLiteralString(
                    MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString()));
        boolean known = tdb.contains(note);
        tdb.add(note);
        return !known;
      } catch (IOException e) {
        throw Failures.unreadable(file.toString(), e);
      }
    }

    @Override
    public void create(Node graph) {
      if (!Quad.isDefaultGraph(graph) && created.add(graph)) {
        tdb.add(NOTES, NOTES, GRAPH, graph);
      }
    }

    @Override
    public void add(Quad quad) {
      if (count++ % ROOM_CHECK_INTERVAL == 0) {
        folder.requireRoom(ROOM_CHECK_INTERVAL);
      }
      create(quad.getGraph());
      tdb.add(stored(quad.getGraph(), quad.asTriple()));
    }
  }

  private static Quad stored(Node graph, Triple triple) {
    return Quad.create(Spelling.storedName(graph), Spelling.map(triple, Spelling::stored));
  }

  /** The rest that {@link #add} returned, with all the stored triples. */
  public Snapshot intoMemory(Snapshot rest, Work work) {
    work.doing("reading the store");
    Terms terms = rest.terms();
    Map<Node, StoredGraph> graphs = new LinkedHashMap<>();
    tdb.executeRead(
        () -> {
          for (Node name : Iterables.concat(List.of(Snapshot.DEFAULT), names())) {
            TripleTable table = new TripleTable();
            find(name, Node.ANY, Node.ANY, Node.ANY)
                .forEachRemaining(
                    triple -> {
                      work.check();
                      table.add(triple, terms);
                    });
            graphs.put(name, new StoredGraph(table));
          }
        });
    return new Snapshot(terms, graphs, rest.schema(), rest.prefixes(), rest.origins());
  }

  /** The stored graphs where they lie, for a store that is not written to any more. */
  public Map<Node, Graph> onDisk() {
    Map<Node, Graph> graphs = new LinkedHashMap<>();
    for (Node name : Iterables.concat(List.of(Snapshot.DEFAULT), tdb.calculateRead(this::names))) {
      graphs.put(
          name,
          new GraphBase() {
            @Override
            protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
              // With no writer to hold up, a thread can keep its transaction for good.
              if (!tdb.isInTransaction()) {
                tdb.begin(TxnType.READ);
              }
              return WrappedIterator.create(
                  DiskStore.this.find(
                      name, pattern.getSubject(), pattern.getPredicate(), pattern.getObject()));
            }
          });
    }
    return graphs;
  }

  private List<Node> names() {
    return Iter.iter(tdb.find(NOTES, NOTES, GRAPH, Node.ANY)).map(Quad::getObject).toList();
  }

  private Iterator<Triple> find(Node graph, Node s, Node p, Node o) {
    return Iter.map(
        tdb.find(Spelling.storedName(graph), s, p, Spelling.stored(o)),
        quad -> Spelling.map(quad.asTriple(), Spelling::given));
  }

  public void commit(Transaction transaction) {
    if (transaction.size() == 0) {
      return;
    }
    folder.requireRoom(transaction.size());
    write(
        () -> {
          transaction.report(
              new Transaction.Changes() {
                @Override
                public void graph(Node name, boolean exists) {
                  set(Quad.create(NOTES, NOTES, GRAPH, name), exists);
                }

                @Override
                public void triple(Node graph, Triple triple, boolean asserted) {
                  set(stored(graph, triple), asserted);
                }
              });
          return transaction;
        });
    if (++commits % 1000 == 0) {
      writer.execute(this::compactIfWasteful);
    }
  }

  private void set(Quad quad, boolean present) {
    if (present) {
      tdb.add(quad);
    } else {
      tdb.delete(quad);
    }
  }

  /** TDB2 never reuses the blocks that a commit replaces. */
  private void compactIfWasteful() {
    if (folder.bytes() < 2 * compactSize + (1L << 30) || !folder.hasRoomFor(2 * compactSize)) {
      return;
    }
    DatabaseMgr.compact(tdb, true);
    compactSize = folder.bytes();
  }

  @Override
  public void close() {
    if (writer.isShutdown()) {
      return;
    }
    writer.shutdown();
    Uninterruptibles.awaitTerminationUninterruptibly(writer);
    try (folder) {
      TDBInternal.expel(tdb, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
