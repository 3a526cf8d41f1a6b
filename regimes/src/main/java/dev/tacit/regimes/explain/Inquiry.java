package dev.tacit.regimes.explain;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.work.Failures;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.regimes.direct.DlProfileEvaluator;
import dev.tacit.regimes.imports.Importing;
import dev.tacit.regimes.rules.RuleEvaluator;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.spi.BgpEvaluator;
import java.util.Map;
import java.util.Objects;

/** The default graph under the regime of a request, opened up for explaining and checking. */
record Inquiry(Database database, Request request) {
  private String regime() {
    return Objects.requireNonNullElse(request.regime(), database.settings().defaultRegime());
  }

  String label() {
    return StandardRegime.find(regime()).map(StandardRegime::label).orElse(regime());
  }

  /** The evaluator that reasons, which under the DL profile is that of the Direct Semantics. */
  BgpEvaluator evaluator() {
    BgpEvaluator evaluator = database.evaluators().get(regime());
    if (StandardRegime.find(regime()).isEmpty()) {
      throw Failures.refused(
          "unsupported",
          "only the standard regimes can be explained and checked",
          "Name one of them.");
    }
    return evaluator instanceof DlProfileEvaluator
        ? database.evaluators().get(StandardRegime.OWL_DIRECT.iri())
        : evaluator;
  }

  Scope graph(Map<String, String> prefixes) {
    return Scope.of(
        database
            .dataset(database.snapshot().withPrefixes(prefixes), request)
            .defaultGraph()
            .graph());
  }

  /** The closure of a regime that has rules, or else just what is asserted. */
  Closure closure(Scope graph) {
    return evaluator() instanceof RuleEvaluator rules
        ? rules.closure(graph)
        : Closure.of(Program.NONE, graph.terms(), graph.triples(), graph.work());
  }

  Scope premises(Scope graph) {
    return evaluator() instanceof Importing importing ? importing.premises(graph) : graph;
  }
}
