package dev.tacit.reasoning.dl;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Owl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Nodes with their classes and the edges between them: a part or an image of a model. */
public final class Sketch {
  private final SetMultimap<Integer, Owl> labels = LinkedHashMultimap.create();

  /** For each node, its neighbours by property. An edge also stands reversed, under the inverse. */
  private final Map<Integer, SetMultimap<Owl, Integer>> edges = new HashMap<>();

  private final Map<Owl, Integer> individuals = new LinkedHashMap<>();

  private record Edge(int from, Owl property, int to) {}

  void label(int node, Owl aClass) {
    labels.put(node, aClass);
  }

  void place(Owl individual, int node) {
    individuals.put(individual, node);
    label(node, Owl.THING);
  }

  boolean link(int from, Owl property, int to) {
    if (!property.isData()) {
      edges
          .computeIfAbsent(to, unused -> LinkedHashMultimap.create())
          .put(property.inverse(), from);
    }
    return edges.computeIfAbsent(from, unused -> LinkedHashMultimap.create()).put(property, to);
  }

  /** The individuals whose nodes are known. */
  public Map<Owl, Integer> individuals() {
    return Collections.unmodifiableMap(individuals);
  }

  /** The nodes that stand for individuals, named or not. */
  public Set<Integer> nodes() {
    return labels.keySet();
  }

  public Set<Owl> classes(int node) {
    return labels.get(node);
  }

  public SetMultimap<Owl, Integer> edges(int node) {
    return edges.getOrDefault(node, ImmutableSetMultimap.of());
  }

  /** The properties that lead from one individual to another, or to anything. */
  Set<Owl> properties(Owl from, @Nullable Owl to) {
    Integer start = individuals.get(from);
    return start == null
        ? Set.of()
        : Multimaps.filterValues(edges(start), end -> to == null || end.equals(individuals.get(to)))
            .keySet();
  }

  /** Adds the edges that chains and transitivity imply, which a tableau leaves out. */
  void close(PropertyChains chains, Work work) {
    if (chains.isEmpty()) {
      return;
    }
    Deque<Edge> open = new ArrayDeque<>();
    edges.forEach(
        (from, out) ->
            out.forEach(
                (property, to) -> {
                  if (chains.uses(property)) {
                    open.add(new Edge(from, property, to));
                  }
                }));
    // The top property links all nodes. Where it follows another link, the steps below do without
    // those edges.
    if (chains.supers.containsKey(Owl.TOP_OBJECT)
        || chains.steps.get(Owl.TOP_OBJECT).stream()
            .anyMatch(step -> step.then().equals(Owl.TOP_OBJECT))) {
      nodes().forEach(from -> nodes().forEach(to -> open.add(new Edge(from, Owl.TOP_OBJECT, to))));
    }
    while (!open.isEmpty()) {
      work.check();
      Edge edge = open.remove();
      List<Edge> implied = new ArrayList<>();
      for (Owl above : chains.supers.get(edge.property)) {
        implied.add(new Edge(edge.from, above, edge.to));
      }
      for (PropertyChains.Step step : chains.steps.get(edge.property)) {
        for (int end :
            step.then().equals(Owl.TOP_OBJECT) ? nodes() : edges(edge.to).get(step.then())) {
          implied.add(new Edge(edge.from, step.result(), end));
        }
      }
      for (Edge each : implied) {
        if (link(each.from, each.property, each.to)) {
          open.addAll(List.of(each, new Edge(each.to, each.property.inverse(), each.from)));
        }
      }
    }
  }
}
