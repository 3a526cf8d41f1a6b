package dev.tacit.owlmapping.oracle;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Boolean gates on a SAT solver (Tseitin's encoding). A gate is a literal that is true just if its
 * formula is, and its negation is the negative number.
 */
final class Circuit {
  static final int TRUE = 1;
  static final int FALSE = -TRUE;
  private static final int MAX_CONFLICTS = 100_000;

  private final ISolver solver = SolverFactory.newDefault();
  private final Map<Object, Integer> variables = new HashMap<>();
  private final Map<IntList, Integer> conjunctions = new HashMap<>();
  private boolean contradictory;

  Circuit() {
    solver.setTimeoutOnConflicts(MAX_CONFLICTS);
    clause(solver.nextFreeVarId(true));
  }

  /** The free variable that has some name. */
  int variable(Object... name) {
    return variables.computeIfAbsent(List.of(name), unused -> solver.nextFreeVarId(true));
  }

  int and(int... inputs) {
    int[] all = Arrays.stream(inputs).filter(input -> input != TRUE).sorted().distinct().toArray();
    if (Arrays.stream(all).anyMatch(input -> input == FALSE)) {
      return FALSE;
    }
    if (all.length <= 1) {
      return all.length == 0 ? TRUE : all[0];
    }
    return conjunctions.computeIfAbsent(
        IntList.of(all),
        unused -> {
          int gate = solver.nextFreeVarId(true);
          Arrays.stream(all).forEach(input -> clause(-gate, input));
          clause(IntStream.concat(IntStream.of(gate), Arrays.stream(negated(all))).toArray());
          return gate;
        });
  }

  int or(int... inputs) {
    return -and(negated(inputs));
  }

  int implies(int condition, int conclusion) {
    return or(-condition, conclusion);
  }

  int iff(int one, int other) {
    return and(implies(one, other), implies(other, one));
  }

  /** The conjunction of a gate for each number below a count. */
  int all(int count, IntUnaryOperator gate) {
    return and(IntStream.range(0, count).map(gate).toArray());
  }

  int any(int count, IntUnaryOperator gate) {
    return or(IntStream.range(0, count).map(gate).toArray());
  }

  /** Whether some number of the gates are true, by a sequential counter. */
  int atLeast(int number, int count, IntUnaryOperator gate) {
    int[] reached = new int[number + 1];
    Arrays.fill(reached, FALSE);
    reached[0] = TRUE;
    for (int i = 0; i < count; i++) {
      int input = gate.applyAsInt(i);
      for (int k = number; k > 0; k--) {
        reached[k] = or(reached[k], and(reached[k - 1], input));
      }
    }
    return reached[number];
  }

  private static int[] negated(int[] inputs) {
    return Arrays.stream(inputs).map(input -> -input).toArray();
  }

  /** Requires one of some gates to be true. */
  void clause(int... gates) {
    try {
      solver.addClause(new VecInt(gates));
    } catch (ContradictionException e) {
      contradictory = true;
    }
  }

  boolean isSatisfiableWith(int assumption) {
    try {
      return !contradictory && solver.isSatisfiable(new VecInt(new int[] {assumption}));
    } catch (TimeoutException e) {
      throw new Undecided("the SAT solver gave up: " + e.getMessage());
    }
  }
}
