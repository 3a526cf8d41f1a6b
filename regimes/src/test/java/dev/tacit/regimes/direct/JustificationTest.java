package dev.tacit.regimes.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.Fragment;
import dev.tacit.owlmapping.oracle.Oracle;
import dev.tacit.owlmapping.oracle.RandomAxioms;
import dev.tacit.reasoning.dl.Counterexamples;
import dev.tacit.reasoning.dl.Justification;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JustificationTest {
  @Test
  void aJustificationEntailsItsStatementAndNoPartOfItDoes() {
    int found = 0;
    for (int seed = 0; seed < 40; seed++) {
      RandomAxioms random = new RandomAxioms(seed, Fragment.SROIQ);
      List<Owl> ontology =
          random.ontology().stream()
              .filter(
                  axiom ->
                      !axiom.is(Construct.DECLARATION)
                          && !axiom.is(Construct.RULE)
                          && !axiom.anyPart(Owl::isData))
              .toList();
      for (Owl statement : random.questions()) {
        if (!(statement.is(Construct.SUB_CLASS_OF) || statement.is(Construct.CLASS_ASSERTION))
            || statement.anyPart(Owl::isData)) {
          continue;
        }
        if (!new Oracle(ontology, List.of()).entails(statement, true)) {
          continue;
        }
        List<Owl> axioms =
            Justification.find(
                    ontology,
                    Counterexamples.of(statement),
                    Set.copyOf(statement.operands()),
                    Duration.ofMinutes(1),
                    Work.unbounded())
                .axioms();
        String context = "seed " + seed + ": " + statement + " by " + axioms;
        assertThat(axioms).as(context).isSubsetOf(ontology);
        assertTrue(new Oracle(axioms, List.of()).entails(statement, true), context);
        for (Owl left : axioms) {
          assertFalse(
              new Oracle(axioms.stream().filter(other -> !other.equals(left)).toList(), List.of())
                  .entails(statement, false),
              context);
        }
        found += axioms.isEmpty() ? 0 : 1;
      }
    }
    assertThat(found).isGreaterThan(20);
  }
}
