package dev.tacit.regimes.rules;

import com.google.inject.Inject;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.tables.FurtherOwlRules;
import dev.tacit.regimes.imports.Imports;
import dev.tacit.regimes.imports.Locator;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.Solutions;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;

/** The OWL 2 RDF-Based Semantics, as far as the RL rules reach (section 6.4.5). */
public final class RlEvaluator extends RuleEvaluator {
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
  public Solutions evaluate(BasicPattern pattern, ActiveGraph graph) {
    GapWarnings.warn(premises(Scope.of(graph)), pattern.getList());
    return super.evaluate(pattern, graph);
  }

  /** The solutions of a pattern, with no warning about the axioms that the rules cannot use. */
  public Solutions withoutWarning(List<Triple> pattern, Scope graph) {
    return new ClosureMatcher(Vocabulary.LAST_OWL).solutions(pattern, closure(graph), graph.work());
  }
}
