package dev.tacit.regimes.direct;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.regimes.rules.GapWarnings;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.util.function.Supplier;

/**
 * Offers the RL rules as a way out, but only for a graph whose axioms they can all use. For any
 * other they would warn, and send the user back here.
 */
final class Remedies {
  private Remedies() {}

  static String orRules(String remedy, Scope premises) {
    return remedy
        + (GapWarnings.of(premises).gaps().isEmpty()
            ? " Or use --regime owl-rdf-based --profile rl, which takes this graph as it is."
            : "");
  }

  /** Adds that to the refusal of an ontology that is not in OWL 2 DL. */
  static <T> T orRules(Supplier<T> step, Scope premises) {
    try {
      return step.get();
    } catch (TacitException e) {
      Problem problem = e.problem();
      if (!problem.code().equals("not-owl-dl")) {
        throw e;
      }
      throw new TacitException(
          e.kind(),
          new Problem(
              problem.code(),
              problem.where(),
              problem.cause(),
              orRules(problem.remedy(), premises)),
          e);
    }
  }
}
