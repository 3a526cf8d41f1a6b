package dev.tacit.regimes.rules;

import com.google.inject.Inject;
import dev.tacit.engine.dataset.Derivation;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.profile.RlGaps;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.tables.FurtherOwlRules;
import dev.tacit.regimes.imports.Imports;
import dev.tacit.regimes.imports.Locator;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import java.util.List;
import org.apache.jena.graph.Triple;

/** The OWL 2 RDF-Based Semantics, as far as the RL rules reach (section 6.4.5). */
public final class RlEvaluator extends RuleEvaluator {
  private record Gaps(List<RlGaps.Gap> all) implements Derivation.Sized {
    @Override
    public long bytes() {
      return 200L * all.size() + 200;
    }
  }

  private final Locator locator;

  @Inject
  RlEvaluator(Locator locator) {
    super(FurtherOwlRules.RDF_BASED, Vocabulary.LAST_OWL);
    this.locator = locator;
  }

  @Override
  public Scope premises(Scope graph) {
    return Imports.closure(graph, locator);
  }

  @Override
  public Closure closure(Scope graph) {
    warnOfGaps(premises(graph), "Use --regime owl-direct for complete answers.");
    return super.closure(graph);
  }

  /** The solutions of a pattern, with no warning about the axioms that the rules cannot use. */
  public Solutions withoutWarning(List<Triple> pattern, Scope graph) {
    return new ClosureMatcher(Vocabulary.LAST_OWL)
        .solutions(pattern, super.closure(graph), graph.work());
  }

  public static List<RlGaps.Gap> gaps(Scope premises) {
    return premises.derived(
            Gaps.class, () -> new Gaps(RlGaps.of(premises.terms(), premises.triples())))
        .all;
  }

  public static void warnOfGaps(Scope premises, String remedy) {
    RlGaps.describe(gaps(premises), premises.snapshot().prefixes())
        .ifPresent(
            cause ->
                premises.warn(
                    new Problem("incomplete", "answers may be missing: " + cause, remedy)));
  }
}
