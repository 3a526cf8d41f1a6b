package dev.tacit.regimes.runtime;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.BasicPattern;

/**
 * An application's evaluator. What it derives is its own, and brings its warnings to every query
 * that uses it.
 */
record CustomRegime(String iri, BgpEvaluator evaluator) implements BgpEvaluator {
  private record Derived(Object value, List<Problem> warnings) {}

  @Override
  public Solutions evaluate(BasicPattern pattern, ActiveGraph graph) {
    return evaluator.evaluate(pattern, new View(iri, Scope.of(graph)));
  }

  @Override
  public Node canonical(Node term) {
    return evaluator.canonical(term);
  }

  private static final class View implements ActiveGraph {
    private final String regime;
    private final Scope graph;
    private final List<Problem> warned = new ArrayList<>();

    View(String regime, Scope graph) {
      this.regime = regime;
      this.graph = graph;
    }

    @Override
    public Graph asserted() {
      return graph.asserted();
    }

    @Override
    public <T> T derived(Class<T> type, Supplier<T> derivation) {
      Derived derived =
          graph.derive(
              Derived.class,
              List.of(regime, type),
              () -> {
                int before = warned.size();
                T value = derivation.get();
                return new Derived(value, List.copyOf(warned.subList(before, warned.size())));
              });
      derived.warnings.forEach(this::warn);
      return type.cast(derived.value);
    }

    @Override
    public void warn(Problem warning) {
      warned.add(warning);
      graph.warn(warning);
    }

    @Override
    public void checkCancelled() {
      graph.checkCancelled();
    }
  }
}
