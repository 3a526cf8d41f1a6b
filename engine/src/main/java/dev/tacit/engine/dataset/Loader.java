package dev.tacit.engine.dataset;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.input.Batch;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Folders;
import dev.tacit.engine.input.ReadAhead;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Tally;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Reads files, folders and streams into tables. */
public final class Loader {
  /** The name under which the schema is loaded. */
  public static final Node SCHEMA = new InternalTerm("schema");

  private static final Node IMPORTS = Namespaces.iri("owl:imports");
  private static final Node USED_WITH_PROFILE = Namespaces.iri("rif:usedWithProfile");

  private final Terms terms;
  private final List<ReadAhead.Job> jobs = new ArrayList<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Map<Node, TripleTable> tables = new LinkedHashMap<>();
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private final Origins origins = new Origins(new HashMap<>(), new HashMap<>());

  private final @Nullable Destination elsewhere;

  /** Somewhere other than memory for the data to go. The schema always stays in memory. */
  public interface Destination {
    /** Whether a file has yet to be added to a graph. From now on it counts as added. */
    boolean isNew(Path file, Node graph);

    void create(Node graph);

    void add(Quad quad);
  }

  public Loader(Terms terms) {
    this(terms, null);
  }

  public Loader(Terms terms, @Nullable Destination elsewhere) {
    this.elsewhere = elsewhere;
    this.terms = terms;
    table(Snapshot.DEFAULT);
  }

  /**
   * The files of a path: itself, or those in the folder. Each is marked as to whether it may be
   * skipped.
   */
  public static List<ReadAhead.Job> jobs(Path path, Function<Source, Consumer<Batch>> receivers) {
    boolean folder = Files.isDirectory(path);
    return (folder ? Folders.files(path, Integer.MAX_VALUE) : List.of(path))
        .stream()
            .map(Source::of)
            .map(source -> new ReadAhead.Job(source, folder, receivers.apply(source)))
            .toList();
  }

  /** Adds a file or a folder. Its triples go to the graph given, and its quads to their own. */
  public void add(Path path, Node graph) {
    table(graph);
    for (ReadAhead.Job job : jobs(path, source -> batch -> receive(batch, source, graph))) {
      // A file that is reached twice would have its blank nodes doubled.
      if (seen.add(List.of(graph, Folders.identity(requireNonNull(job.source().file()))))) {
        if (elsewhere == null
            || graph.equals(SCHEMA)
            || elsewhere.isNew(requireNonNull(job.source().file()), graph)) {
          jobs.add(job);
        }
        origins.graphs().put(job.source().base(), graph);
      }
    }
  }

  public void add(Source source, Node graph) {
    table(graph);
    jobs.add(new ReadAhead.Job(source, false, batch -> receive(batch, source, graph)));
  }

  public void add(DatasetGraph dataset) {
    Runnable copy =
        () -> {
          dataset.listGraphNodes().forEachRemaining(this::table);
          // TDB can be told to show the union of the named graphs in place of its default graph.
          boolean union =
              dataset.getContext().keys().stream()
                  .anyMatch(
                      key ->
                          key.getSymbol().endsWith("unionDefaultGraph")
                              && dataset.getContext().isTrue(key));
          dataset
              .find()
              .forEachRemaining(
                  quad -> {
                    if (!union || !quad.isDefaultGraph()) {
                      add(quad);
                    }
                    if (union && !quad.isDefaultGraph()) {
                      add(Quad.create(Snapshot.DEFAULT, quad.asTriple()));
                    }
                  });
          dataset.prefixes().forEach(prefixes::putIfAbsent);
        };
    if (dataset.supportsTransactions()) {
      dataset.executeRead(copy);
    } else {
      copy.run();
    }
  }

  public void prefix(String prefix, String namespace) {
    prefixes.putIfAbsent(prefix, namespace);
  }

  public void add(Quad quad) {
    if (elsewhere != null) {
      elsewhere.add(quad);
      return;
    }
    table(quad.isDefaultGraph() ? Snapshot.DEFAULT : quad.getGraph()).add(quad.asTriple(), terms);
  }

  /** The table of a graph, which exists from now on even if it stays empty. */
  public TripleTable table(Node graph) {
    if (elsewhere != null && !graph.equals(SCHEMA)) {
      elsewhere.create(graph);
    }
    return tables.computeIfAbsent(graph, name -> new TripleTable());
  }

  private void receive(Batch batch, Source source, Node graph) {
    batch.prefixes().forEach(this::prefix);
    Path file = source.file();
    if (file != null
        && batch.terms().stream()
            .anyMatch(term -> term.equals(IMPORTS) || term.equals(USED_WITH_PROFILE))) {
      batch.forEach(
          quad -> {
            Node document =
                quad.getPredicate().equals(IMPORTS)
                    ? quad.getObject()
                    : quad.getPredicate().equals(USED_WITH_PROFILE) ? quad.getSubject() : Node.ANY;
            if (document.isURI()) {
              origins.referrers().putIfAbsent(document.getURI(), file.toAbsolutePath());
            }
          });
    }
    if (elsewhere != null && !graph.equals(SCHEMA)) {
      batch.forEach(
          quad -> add(quad.isDefaultGraph() ? Quad.create(graph, quad.asTriple()) : quad));
      return;
    }
    int[] ids = terms.intern(batch.terms());
    IntList quads = batch.quads();
    TripleTable target = table(graph);
    for (int i = 0; i < quads.size(); i += 4) {
      int name = quads.getInt(i);
      (name == Batch.DEFAULT_GRAPH || graph.equals(SCHEMA)
              ? target
              : table(batch.terms().get(name)))
          .add(ids[quads.getInt(i + 1)], ids[quads.getInt(i + 2)], ids[quads.getInt(i + 3)]);
    }
  }

  /** Reads all that was added. The warnings go to the work. */
  public Snapshot load(DocumentReader reader, Work work) {
    Tally tally = new Tally();
    ReadAhead.run(jobs, reader, work, tally);
    tally.problems().forEach(work::hint);
    Map<Node, StoredGraph> graphs = new LinkedHashMap<>();
    tables.forEach((name, table) -> graphs.put(name, new StoredGraph(table)));
    StoredGraph schema = graphs.remove(SCHEMA);
    return new Snapshot(
        terms,
        graphs,
        schema == null ? List.of() : List.of(schema),
        new Prefixes(prefixes),
        origins);
  }
}
