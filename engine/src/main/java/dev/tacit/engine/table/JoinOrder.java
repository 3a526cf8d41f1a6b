package dev.tacit.engine.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Orders the goals of a join so that few partial bindings are made. */
final class JoinOrder {
  /** Up to this many goals, each is tried as the first; above, only the smallest. */
  private static final int EVERY_START = 10;

  /** Above this many goals, as for a long list, one that only tests is taken without comparing. */
  private static final int MANY = 64;

  private final List<Goal> goals = new ArrayList<>();
  private double cost;

  static List<Goal> of(List<Goal> goals, BitSet bound) {
    if (goals.size() < 2) {
      return goals;
    }
    JoinOrder best = new JoinOrder(goals, bound, -1);
    for (int first = 0; first < goals.size() && goals.size() <= EVERY_START; first++) {
      if (Double.isFinite(goals.get(first).fanOut(bound))) {
        JoinOrder other = new JoinOrder(goals, bound, first);
        if (other.cost < best.cost) {
          best = other;
        }
      }
    }
    return best.goals;
  }

  private JoinOrder(List<Goal> all, BitSet initiallyBound, int first) {
    List<Goal> left = new ArrayList<>(all);
    BitSet bound = new BitSet();
    bound.or(initiallyBound);
    double bindings = 1;
    while (!left.isEmpty()) {
      Goal goal = left.remove(goals.isEmpty() && first >= 0 ? first : smallest(left, bound));
      double matches = bindings * goal.fanOut(bound);
      cost += bindings + matches;
      bindings = matches;
      bound.or(goal.variables());
      goals.add(goal);
    }
  }

  private static int smallest(List<Goal> goals, BitSet bound) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < goals.size(); i++) {
      Goal goal = goals.get(i);
      double fanOut = goal.fanOut(bound);
      if (goals.size() > MANY && fanOut < 1 && goal.variables().stream().allMatch(bound::get)) {
        return i;
      }
      // A goal that shares no variable with the others so far multiplies all that comes after it.
      if (fanOut > 1 && !bound.isEmpty() && !goal.variables().intersects(bound)) {
        fanOut *= 1e6;
      }
      if (fanOut < least) {
        least = fanOut;
        best = i;
      }
    }
    if (best < 0) {
      throw new IllegalStateException("no goal can be evaluated: " + goals);
    }
    return best;
  }
}
