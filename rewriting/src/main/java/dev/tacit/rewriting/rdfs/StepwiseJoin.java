package dev.tacit.rewriting.rdfs;

import com.google.common.collect.Lists;
import dev.tacit.engine.remote.IndexedSolutions;
import dev.tacit.engine.remote.KeyKind;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Solutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/**
 * Joins rewritten triple patterns here, and asks a source for one at a time, with the IRIs that are
 * known by then. This is for Virtuoso, which loses rows in silence when it joins unions that have
 * tables in them, and whose blank nodes are the same in each response.
 */
final class StepwiseJoin {
  private static final int BATCH = 500;

  private final Census census;
  private final Function<RemoteQuery, List<Binding>> source;
  private final Work work;

  StepwiseJoin(Census census, Function<RemoteQuery, List<Binding>> source, Work work) {
    this.census = census;
    this.source = source;
    this.work = work;
  }

  Solutions solutions(List<Alternatives> pattern) {
    List<Alternatives> left = new ArrayList<>(pattern);
    Set<Var> bound = new HashSet<>();
    List<Binding> rows = List.of(BindingFactory.empty());
    while (!left.isEmpty() && !rows.isEmpty()) {
      Alternatives step =
          Collections.min(
              left,
              Comparator.comparing(
                      (Alternatives each) -> Collections.disjoint(each.variables(), bound))
                  .thenComparingLong(this::estimate));
      left.remove(step);
      Solutions matches = new IndexedSolutions(List.copyOf(matches(step, rows)), step.variables());
      rows =
          Iter.iter(rows)
              .flatMap(matches::joinedWith)
              .map(
                  row -> {
                    work.check();
                    return row;
                  })
              .toList();
      bound.addAll(step.variables());
    }
    return new IndexedSolutions(rows, List.copyOf(bound));
  }

  /** About how many of the source's triples a step matches. A constant is taken to be selective. */
  private long estimate(Alternatives step) {
    Triple pattern = step.pattern();
    return step.templates().stream()
        .mapToLong(
            template ->
                pattern.getSubject().isConcrete()
                        || (pattern.getObject().isConcrete() && !template.object().isConcrete())
                    ? 1
                    : census.sizes.getOrDefault(template.group(), 0L))
        .sum();
  }

  /** At least the solutions of a step that join with some rows. */
  private Set<Binding> matches(Alternatives step, List<Binding> rows) {
    Set<Binding> found = new LinkedHashSet<>();
    step.inSchema().joinedWith(BindingFactory.empty()).forEachRemaining(found::add);
    for (Node end : List.of(step.pattern().getSubject(), step.pattern().getObject())) {
      if (!(end instanceof Var variable) || !rows.get(0).contains(variable)) {
        continue;
      }
      List<Node> keys = rows.stream().map(row -> row.get(variable)).distinct().toList();
      // Most of a step's solutions come faster in pages than by their keys.
      if (keys.size() <= Math.max(BATCH, estimate(step) / 2)
          && keys.stream().allMatch(KeyKind::isIri)) {
        for (List<Node> some : Lists.partition(keys, BATCH)) {
          found.addAll(inData(step, Map.of(variable, some)));
        }
        return found;
      }
    }
    found.addAll(inData(step, Map.of()));
    return found;
  }

  private List<Binding> inData(Alternatives step, Map<Var, List<Node>> keys) {
    List<Node> objects = step.pattern().getObject() instanceof Var object ? keys.get(object) : null;
    List<Template> templates =
        step.templates().stream()
            .filter(
                each ->
                    objects == null
                        || !each.object().isConcrete()
                        || objects.contains(each.object()))
            .toList();
    return source.apply(
        new RemoteQuery(
            List.of(new Alternatives(step.pattern(), Solutions.of(List.of()), templates)), keys));
  }
}
