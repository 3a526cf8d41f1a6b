package dev.tacit.engine.update;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.dataset.StoredGraph;
import dev.tacit.engine.table.TableGraph;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Changes to a snapshot that nobody else sees until they are committed. */
public final class Transaction {
  /** Receives the net effect of a transaction. */
  public interface Changes {
    void graph(Node name, boolean exists);

    void triple(Node graph, Triple triple, boolean asserted);
  }

  private record Edit(TripleTable triples, TripleTable touched) {}

  private final Snapshot base;
  private final Terms terms;
  private final Map<Node, Edit> edits = new LinkedHashMap<>();
  private final Set<Node> names;

  public Transaction(Snapshot base) {
    this.base = base;
    terms = base.terms();
    names = new LinkedHashSet<>(base.graphs().keySet());
  }

  public boolean exists(Node graph) {
    return names.contains(graph);
  }

  /** The names of the graphs, the default one's included. */
  public List<Node> names() {
    return List.copyOf(names);
  }

  private TripleTable stored(Node graph) {
    StoredGraph stored = base.graphs().get(graph);
    return stored == null ? new TripleTable() : stored.triples();
  }

  private Edit edit(Node graph) {
    return edits.computeIfAbsent(
        graph, unused -> new Edit(stored(graph).fork(), new TripleTable()));
  }

  /** The triples that a graph has now. */
  public Graph graph(Node name) {
    Edit edit = edits.get(name);
    return new TableGraph(terms, edit == null ? stored(name) : edit.triples);
  }

  public void create(Node graph) {
    if (names.add(graph)) {
      edit(graph);
    }
  }

  public void add(Node graph, Triple triple) {
    create(graph);
    int s = terms.intern(triple.getSubject());
    int p = terms.intern(triple.getPredicate());
    int o = terms.intern(triple.getObject());
    if (edit(graph).triples.add(s, p, o)) {
      edit(graph).touched.add(s, p, o);
    }
  }

  public void remove(Node graph, Triple triple) {
    int s = terms.find(triple.getSubject());
    int p = terms.find(triple.getPredicate());
    int o = terms.find(triple.getObject());
    if (exists(graph) && edit(graph).triples.remove(s, p, o)) {
      edit(graph).touched.add(s, p, o);
    }
  }

  public void clear(Node graph) {
    if (!exists(graph)) {
      return;
    }
    Edit edit = edit(graph);
    edit.triples.forEach(edit.touched::add);
    edits.put(graph, new Edit(new TripleTable(), edit.touched));
  }

  public void drop(Node graph) {
    clear(graph);
    if (!graph.equals(Snapshot.DEFAULT)) {
      names.remove(graph);
    }
  }

  /**
   * The state so far, to be queried. It may never be committed, so it is no part of any graph's
   * history.
   */
  Snapshot preview() {
    Snapshot preview = snapshot((name, edit) -> new StoredGraph(edit.triples));
    edits.replaceAll((name, edit) -> new Edit(edit.triples.fork(), edit.touched));
    return preview;
  }

  private Snapshot snapshot(BiFunction<Node, Edit, StoredGraph> edited) {
    Map<Node, StoredGraph> graphs = new LinkedHashMap<>();
    for (Node name : names) {
      Edit edit = edits.get(name);
      StoredGraph stored = base.graphs().get(name);
      graphs.put(
          name,
          edit == null || (stored != null && edit.touched.size() == 0)
              ? requireNonNull(stored)
              : edited.apply(name, edit));
    }
    return new Snapshot(terms, graphs, base.schema(), base.prefixes(), base.origins());
  }

  /** How many triples may have changed. */
  public long size() {
    return edits.values().stream().mapToLong(edit -> 1 + edit.touched.size()).sum();
  }

  public void report(Changes changes) {
    edits.forEach(
        (name, edit) -> {
          if (exists(name) != base.graphs().containsKey(name)) {
            changes.graph(name, exists(name));
          }
          TripleTable before = stored(name);
          edit.touched.forEach(
              (s, p, o) -> {
                if (edit.triples.contains(s, p, o) != before.contains(s, p, o)) {
                  changes.triple(name, terms.triple(s, p, o), edit.triples.contains(s, p, o));
                }
              });
        });
  }

  /** The next snapshot. The base must be the newest one, and this is the last call. */
  public Snapshot commit() {
    return snapshot(
        (name, edit) -> {
          edit.triples.compact();
          StoredGraph stored = base.graphs().get(name);
          return stored == null
              ? new StoredGraph(edit.triples)
              : stored.succeededBy(edit.triples, edit.touched);
        });
  }
}
