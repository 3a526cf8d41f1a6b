package dev.tacit.regimes.rules;

import com.google.common.base.Suppliers;
import dev.tacit.engine.dataset.Derivation;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.owlmapping.profile.RlGaps;
import dev.tacit.owlmapping.relevance.DependencyGraph;
import dev.tacit.owlmapping.relevance.Influence;
import dev.tacit.spi.Problem;
import java.util.List;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;

/** Warns of the axioms of a graph that the OWL 2 RL rules cannot use, where they may matter. */
public final class GapWarnings implements Derivation.Sized {
  private final List<RlGaps.Gap> gaps;
  private final Supplier<DependencyGraph> dependencies;
  private final Supplier<Influence<RlGaps.Gap>> influence;

  private GapWarnings(Terms terms, TripleTable triples) {
    gaps = RlGaps.of(terms, triples);
    dependencies = Suppliers.memoize(() -> new DependencyGraph(terms, triples));
    influence = Suppliers.memoize(() -> Influence.ofGaps(dependencies.get(), gaps));
  }

  public static GapWarnings of(Scope premises) {
    return premises.derived(
        GapWarnings.class, () -> new GapWarnings(premises.terms(), premises.triples()));
  }

  public List<RlGaps.Gap> gaps() {
    return gaps;
  }

  public DependencyGraph dependencies() {
    return dependencies.get();
  }

  /** Warns if a gap may bear on a pattern. */
  public static void warn(Scope premises, List<Triple> pattern) {
    warn(premises, pattern, "Use --regime owl-direct for complete answers.");
  }

  public static void warn(Scope premises, List<Triple> pattern, String remedy) {
    GapWarnings all = of(premises);
    if (all.gaps.isEmpty() || pattern.isEmpty()) {
      return;
    }
    all.influence
        .get()
        .on(pattern)
        // Each pattern of a request gives the same example, and so the same warning.
        .map(gap -> premises.remember(RlGaps.Gap.class, GapWarnings.class, () -> gap))
        .map(gap -> RlGaps.describe(all.gaps.size(), gap, premises.snapshot().prefixes()))
        .ifPresent(
            cause ->
                premises.warn(
                    new Problem("incomplete", "answers may be missing: " + cause, remedy)));
  }

  @Override
  public long bytes() {
    return 1500L * gaps.size() + 200;
  }
}
