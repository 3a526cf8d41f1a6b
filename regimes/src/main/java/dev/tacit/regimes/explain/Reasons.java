package dev.tacit.regimes.explain;

import com.google.common.collect.Lists;
import dev.tacit.engine.work.Wording;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Why some statements follow: steps, each of which names its premises by their places in the list.
 *
 * @param roots the places of the statements themselves
 */
public record Reasons(List<Step> steps, List<Integer> roots) {
  static final Reasons NONE = new Reasons(List.of(), List.of());
  private static final int DEEPEST_INDENT = 40;

  /**
   * A statement, with the rule that gives it: one of the standard's, a place in a RIF document,
   * "asserted" or "justification".
   */
  public record Step(String statement, String rule, List<Integer> premises) {}

  /** The steps as a tree. One that has come before is not spelled out again. */
  String text(String margin) {
    record Line(int step, int depth) {}
    StringBuilder text = new StringBuilder();
    Set<Integer> shown = new HashSet<>();
    Deque<Line> open = new ArrayDeque<>(roots.stream().map(root -> new Line(root, 0)).toList());
    while (!open.isEmpty()) {
      Line line = open.pop();
      Step step = steps.get(line.step);
      boolean again = !shown.add(line.step) && !step.premises.isEmpty();
      text.append(margin)
          .append("  ".repeat(Math.min(line.depth, DEEPEST_INDENT)))
          .append(
              Wording.printable(step.statement + "  [" + (again ? "as above" : step.rule) + "]"))
          .append('\n');
      if (!again) {
        Lists.reverse(step.premises)
            .forEach(premise -> open.push(new Line(premise, line.depth + 1)));
      }
    }
    return text.toString();
  }
}
