package dev.tacit;

import com.google.gson.Gson;
import dev.tacit.regimes.explain.Explainer;
import dev.tacit.spi.Problem;
import java.util.List;

/**
 * Whether a statement follows, and why. {@link #toString} gives the text that {@code tacit explain}
 * prints.
 */
public final class Explanation {
  private final Explainer.Verdict verdict;
  private final List<Problem> warnings;

  /**
   * One step.
   *
   * @param statement a triple, or an axiom in Manchester syntax, for people to read
   * @param rule the id of a rule, a place in a RIF document, {@code asserted} or {@code
   *     justification}
   * @param premises the places in {@link #steps} of what the step rests on
   */
  public record Step(String statement, String rule, List<Integer> premises) {}

  Explanation(Explainer.Verdict verdict, List<Problem> warnings) {
    this.verdict = verdict;
    this.warnings = warnings;
  }

  /** Whether the statement follows. */
  public boolean isEntailed() {
    return verdict.entailed();
  }

  /** The steps, each after its premises. There are none if the statement does not follow. */
  public List<Step> steps() {
    return verdict.reasons().steps().stream()
        .map(step -> new Step(step.statement(), step.rule(), step.premises()))
        .toList();
  }

  /** The warnings, as for a query. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** The JSON that the command and the service give. */
  public String toJson() {
    return new Gson().toJson(verdict.json(warnings));
  }

  @Override
  public String toString() {
    return verdict.text();
  }
}
