package dev.tacit.regimes.direct;

import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.Fragment;
import dev.tacit.owlmapping.oracle.Oracle;
import dev.tacit.owlmapping.oracle.Seeds;
import dev.tacit.regimes.Trial;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.spi.TacitException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the answers under Direct Semantics to the finite-model {@link Oracle}. */
class DirectEvaluatorTest {
  @ParameterizedTest
  @EnumSource
  void equalsTheOracleWithTheBoundsOnAndOff(Fragment fragment) {
    int[] seeds = Seeds.orFirst(30);
    AtomicInteger consistent = new AtomicInteger();
    Trial.forEach(fragment, seeds, trial -> consistent.addAndGet(check(trial) ? 1 : 0));
    assertThat(consistent).hasValueGreaterThanOrEqualTo(seeds.length / 3);
  }

  /** Tells whether the ontology is consistent. */
  private static boolean check(Trial trial) {
    List<Owl> templates = trial.templates();
    Oracle oracle = new Oracle(trial.ontology(), List.of());
    boolean consistent = true;
    for (boolean useBounds : List.of(true, false)) {
      try (Database database = trial.open(StandardRegime.OWL_DIRECT, useBounds)) {
        consistent = isConsistent(trial, database);
        assertEquals(oracle.isConsistent(consistent), consistent, "consistency");
        for (Owl template : consistent ? templates : List.<Owl>of()) {
          Trial.Answers answers = trial.ask(database, template);
          assertFalse(answers.incomplete());
          trial.assertExact(template, answers.axioms());
        }
      }
    }
    return consistent;
  }

  private static boolean isConsistent(Trial trial, Database database) {
    try {
      trial.ask(database, Owl.of(DECLARATION, Owl.THING));
      return true;
    } catch (TacitException e) {
      if (e.kind() != TacitException.Kind.INCONSISTENT) {
        throw e;
      }
      return false;
    }
  }
}
