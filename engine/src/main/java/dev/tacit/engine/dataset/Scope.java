package dev.tacit.engine.dataset;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.table.TableGraph;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.Problem;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;

/** An active graph that lies in memory: the union of some stored graphs, as one request sees it. */
public final class Scope implements ActiveGraph {
  private final Snapshot snapshot;
  private final Derivations derivations;
  private final Work work;
  private final String name;
  private final List<StoredGraph> parts;

  /**
   * What this request has already taken from the cache, so that an eviction never costs it twice.
   */
  private final Map<List<Object>, Object> held;

  private Scope(
      Snapshot snapshot,
      Derivations derivations,
      Work work,
      String name,
      List<StoredGraph> parts,
      Map<List<Object>, Object> held) {
    this.snapshot = snapshot;
    this.derivations = derivations;
    this.work = work;
    this.name = name;
    this.parts = parts;
    this.held = held;
  }

  /** Some graphs with the schema. The name is for messages, and empty for the default graph. */
  public static Scope of(
      Snapshot snapshot,
      Derivations derivations,
      Work work,
      String name,
      List<StoredGraph> graphs) {
    return new Scope(snapshot, derivations, work, name, List.copyOf(graphs), new HashMap<>())
        .with(snapshot.schema());
  }

  /** The built-in regimes work on ids, so they need more than the public view of a graph. */
  public static Scope of(ActiveGraph graph) {
    if (graph instanceof Scope scope) {
      return scope;
    }
    throw new IllegalArgumentException("not a graph of this engine: " + graph);
  }

  /** One other graph of the same request, without the schema. */
  public static Scope of(Scope request, StoredGraph other) {
    return new Scope(
        request.snapshot,
        request.derivations,
        request.work,
        request.name,
        List.of(other),
        request.held);
  }

  /** This graph united with more, such as its imports. */
  public Scope with(Collection<StoredGraph> more) {
    return new Scope(
        snapshot,
        derivations,
        work,
        name,
        Stream.concat(parts.stream(), more.stream()).distinct().toList(),
        held);
  }

  /** What messages call this graph: nothing, for the default graph. */
  public String name() {
    return name;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Terms terms() {
    return snapshot.terms();
  }

  public Work work() {
    return work;
  }

  /** The prefixes of the query, and those of the data that it leaves free. */
  public Prefixes prefixes() {
    return snapshot.prefixes();
  }

  public List<StoredGraph> parts() {
    return parts;
  }

  public TripleTable triples() {
    return parts.size() == 1
        ? parts.get(0).triples()
        : derive(TripleTable.class, "union", this::union);
  }

  private TripleTable union() {
    TripleTable union = new TripleTable();
    parts.forEach(part -> union.addAll(part.triples()));
    return union;
  }

  public <T> T derive(Class<T> type, Object variant, Derivation<T> derivation) {
    return remember(type, variant, () -> derivations.get(parts, type, variant, derivation, work));
  }

  /** Works something out once for this request. */
  public <T> T remember(Class<T> type, Object variant, Supplier<T> supplier) {
    List<Object> key = List.of(parts, type, variant);
    Object value = held.get(key);
    if (value == null) {
      value = requireNonNull(supplier.get());
      held.put(key, value);
    }
    return type.cast(value);
  }

  @Override
  public Graph asserted() {
    return new TableGraph(terms(), triples());
  }

  @Override
  public <T> T derived(Class<T> type, Supplier<T> derivation) {
    return derive(type, type, derivation::get);
  }

  @Override
  public void warn(Problem warning) {
    work.warn(placed(warning));
  }

  /** A problem with this graph as its place, unless it has one. */
  public Problem placed(Problem problem) {
    return problem.where().isEmpty()
        ? new Problem(problem.code(), name, problem.cause(), problem.remedy())
        : problem;
  }

  @Override
  public void checkCancelled() {
    work.check();
  }
}
