package dev.tacit.regimes.rewrite;

import static java.util.stream.Collectors.toSet;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Iterables;
import dev.tacit.engine.dataset.MemoryDataset;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Memo;
import dev.tacit.engine.work.Work;
import dev.tacit.rewriting.rdfs.DataSource;
import dev.tacit.rewriting.rdfs.LocalData;
import dev.tacit.rewriting.rdfs.RemoteData;
import dev.tacit.spi.Problem;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.compose.MultiUnion;
import org.jspecify.annotations.Nullable;

/** The graphs of files, of a store or of an endpoint, with the closed schema of each. */
public final class Sources {
  private static final int CACHED_GRAPHS = 256;

  /** An endpoint's data can change unseen, so its schema is read again after this long. */
  private static final Duration REMOTE_SCHEMA_LIFE = Duration.ofMinutes(1);

  private record Source(DataSource data, Memo<Object, Object> cache) {}

  private final Map<Node, Graph> graphs;
  private final @Nullable RemoteData remote;
  private final Graph schema;
  private final Cache<Set<Node>, Source> sources;

  /** The graphs by name, the default one included, or else an endpoint. */
  public Sources(Map<Node, Graph> graphs, @Nullable RemoteData remote, Graph schema) {
    this.graphs = graphs;
    this.schema = schema;
    this.remote = remote;
    var cache = CacheBuilder.newBuilder().maximumSize(CACHED_GRAPHS);
    sources = (remote == null ? cache : cache.expireAfterWrite(REMOTE_SCHEMA_LIFE)).build();
  }

  public List<Node> names() {
    return graphs.keySet().stream().filter(name -> !name.equals(Snapshot.DEFAULT)).toList();
  }

  private Source source(Set<Node> names) {
    return sources
        .asMap()
        .computeIfAbsent(
            names,
            unused ->
                new Source(
                    remote != null
                        ? remote
                        : new LocalData(
                            names.stream()
                                .map(graphs::get)
                                .filter(Objects::nonNull)
                                .reduce((one, other) -> new MultiUnion(new Graph[] {one, other}))
                                .orElse(Graph.emptyGraph)),
                    new Memo<>(4)));
  }

  public QueryDataset dataset(
      QueryDataset.Description description,
      MemoryDataset.Regimes regimes,
      Prefixes prefixes,
      Work work) {
    if (!description.isEmpty()) {
      requireLocal();
    }
    Stream.concat(description.from().stream(), description.fromNamed().stream())
        .filter(iri -> !graphs.containsKey(NodeFactory.createURI(iri)))
        .forEach(
            iri ->
                work.warn(
                    new Problem(
                        "unknown-graph",
                        "the graph <" + iri + "> is not stored, so it is empty",
                        "Load it with --graph IRI=FILE. Under --strategy rewrite, no graph is fetched.")));
    Set<Node> from =
        description.isEmpty()
            ? Set.of(Snapshot.DEFAULT)
            : description.from().stream().map(NodeFactory::createURI).collect(toSet());
    Set<Node> named =
        new LinkedHashSet<>(
            description.isEmpty()
                ? names()
                : description.fromNamed().stream().map(NodeFactory::createURI).toList());
    Map<Set<Node>, QueryDataset.Member> members = new HashMap<>();
    return new QueryDataset() {
      private Member member(Set<Node> names, String name) {
        return members.computeIfAbsent(
            names,
            unused -> {
              Source source = source(names);
              Set<String> wanted = names.stream().map(regimes::of).collect(toSet());
              return new Member(
                  new SourceGraph(source.data, schema, source.cache, name, prefixes, work),
                  Iterables.getOnlyElement(wanted.size() == 1 ? wanted : Set.of(regimes.usual())));
            });
      }

      @Override
      public Member defaultGraph() {
        return member(from, "");
      }

      @Override
      public List<Node> names() {
        requireLocal();
        return List.copyOf(named);
      }

      @Override
      public @Nullable Member named(Node name) {
        requireLocal();
        return named.contains(name) ? member(Set.of(name), "graph " + prefixes.brief(name)) : null;
      }
    };
  }

  private void requireLocal() {
    if (remote != null) {
      throw Failures.refused(
          "unsupported",
          "only the default graph of a --source can be queried",
          "Leave GRAPH and FROM out. To choose a graph, add default-graph-uri to the source's URL.");
    }
  }
}
