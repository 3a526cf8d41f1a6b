package dev.tacit.engine.dataset;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** Builds a query's dataset from a snapshot, after Algorithms 2 to 4 of Hernández and Gutierrez. */
public final class MemoryDataset implements QueryDataset {
  /** The regime of the default graph, and those of the graphs that have their own. */
  public record Regimes(String usual, Map<Node, String> byGraph) {
    public String of(Node graph) {
      return byGraph.getOrDefault(graph, usual);
    }
  }

  private final Snapshot snapshot;
  private final Derivations derivations;
  private final Regimes regimes;
  private final Work work;
  private final Map<Node, StoredGraph> named = new LinkedHashMap<>();
  private final Map<Node, Member> members = new HashMap<>();
  private final Member defaultGraph;

  public MemoryDataset(
      Snapshot snapshot,
      Description description,
      Regimes regimes,
      Derivations derivations,
      DocumentReader reader,
      Work work) {
    this.snapshot = snapshot;
    this.derivations = derivations;
    this.regimes = regimes;
    this.work = work;
    List<Node> from = description.from().stream().map(NodeFactory::createURI).toList();
    if (description.isEmpty()) {
      snapshot
          .names()
          .forEach(name -> named.put(name, requireNonNull(snapshot.graphs().get(name))));
    }
    for (String iri : description.fromNamed()) {
      named.put(
          NodeFactory.createURI(iri), find(NodeFactory.createURI(iri), snapshot, reader, work));
    }
    List<StoredGraph> united =
        description.isEmpty()
            ? List.of(snapshot.defaultGraph())
            : from.stream().map(name -> find(name, snapshot, reader, work)).toList();
    // Graphs that agree on a regime keep it when they are united.
    List<String> wanted = from.stream().map(regimes::of).distinct().toList();
    defaultGraph =
        new Member(
            Scope.of(snapshot, derivations, work, "", united),
            wanted.size() == 1 ? wanted.get(0) : regimes.usual());
  }

  private static StoredGraph find(Node name, Snapshot snapshot, DocumentReader reader, Work work) {
    StoredGraph stored = snapshot.graphs().get(name);
    if (stored != null) {
      return stored;
    }
    Loader loader = new Loader(snapshot.terms());
    if (reader.fetcher().allows(name.getURI())) {
      loader.add(reader.fetcher().get(name.getURI(), Fetcher.RDF_TYPES, work), Snapshot.DEFAULT);
    } else {
      work.warn(unknownGraph(name.getURI()));
    }
    return loader.load(reader, work).defaultGraph().asFetched();
  }

  private static Problem unknownGraph(String iri) {
    return new Problem(
        "unknown-graph",
        "the graph <" + iri + "> is not stored and may not be fetched, so it is empty",
        "Load it with --graph IRI=FILE, or allow its URL with --allow-fetch PREFIX.");
  }

  @Override
  public Member defaultGraph() {
    return defaultGraph;
  }

  @Override
  public List<Node> names() {
    return List.copyOf(named.keySet());
  }

  @Override
  public @Nullable Member named(Node name) {
    StoredGraph graph = named.get(name);
    if (graph == null) {
      return null;
    }
    return members.computeIfAbsent(
        name,
        unused ->
            new Member(
                Scope.of(
                    snapshot,
                    derivations,
                    work,
                    "graph " + snapshot.prefixes().brief(name),
                    List.of(graph)),
                regimes.of(name)));
  }
}
