package dev.tacit.regimes.explain;

import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Failures;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.regimes.direct.DirectEvaluator;
import dev.tacit.regimes.direct.DlProfileEvaluator;
import dev.tacit.regimes.imports.Importing;
import dev.tacit.regimes.rules.GapWarnings;
import dev.tacit.regimes.rules.RlEvaluator;
import dev.tacit.regimes.rules.RuleEvaluator;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.spi.BgpEvaluator;

/** One graph under its regime, opened up for explaining and checking. */
record Inquiry(StandardRegime regime, BgpEvaluator evaluator, Scope graph) {
  static Inquiry of(Database database, QueryDataset.Member member) {
    BgpEvaluator evaluator = database.evaluators().get(member.regime());
    StandardRegime regime =
        StandardRegime.find(member.regime())
            .orElseThrow(
                () ->
                    Failures.refused(
                        "unsupported",
                        "only the standard regimes can be explained and checked",
                        "Name one of them."));
    // Under the DL profile, it is the Direct Semantics that reasons.
    return new Inquiry(
        regime,
        evaluator instanceof DlProfileEvaluator
            ? database.evaluators().get(StandardRegime.OWL_DIRECT.iri())
            : evaluator,
        Scope.of(member.graph()));
  }

  /** The closure of a regime that has rules, or else just what is asserted. */
  Closure closure() {
    return evaluator instanceof RuleEvaluator rules
        ? rules.closure(graph)
        : Closure.of(Program.NONE, graph.terms(), graph.triples(), graph.work());
  }

  /** Any axiom that the regime cannot use may hide a fault. */
  void warnOfUnusedAxioms() {
    if (evaluator instanceof RlEvaluator) {
      GapWarnings.warn(premises(), Patterns.ANYTHING);
    } else if (evaluator instanceof DirectEvaluator direct) {
      direct.warnOfOmissions(graph, Patterns.ANYTHING);
    }
  }

  Scope premises() {
    return evaluator instanceof Importing importing ? importing.premises(graph) : graph;
  }
}
