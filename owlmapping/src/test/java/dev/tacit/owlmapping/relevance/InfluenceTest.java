package dev.tacit.owlmapping.relevance;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.DOMAIN;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.AxiomTurtle;
import dev.tacit.owlmapping.oracle.Fragment;
import dev.tacit.owlmapping.oracle.Oracle;
import dev.tacit.owlmapping.oracle.RandomAxioms;
import dev.tacit.owlmapping.oracle.Seeds;
import dev.tacit.owlmapping.profile.RlGaps;
import dev.tacit.testing.Turtle;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An axiom that no gap influences must follow with the gaps just if it does without them. */
class InfluenceTest {
  @ParameterizedTest
  @EnumSource
  void theOracleFindsNothingThatRestsOnAGapOutsideItsInfluence(Fragment fragment) {
    int[] seeds = Seeds.orFirst(30);
    AtomicInteger outside = new AtomicInteger();
    Seeds.check(
        fragment,
        seeds,
        (seed, shown) -> outside.addAndGet(check(new RandomAxioms(seed, fragment), shown)));
    assertThat(outside).hasValueGreaterThan(seeds.length);
  }

  private static int check(RandomAxioms axioms, StringBuilder shown) {
    List<Owl> ontology = axioms.ontology();
    shown.append(AxiomTurtle.of(ontology));
    List<Owl> usable =
        ontology.stream().filter(axiom -> gaps(new Terms(), List.of(axiom)).isEmpty()).toList();
    if (usable.equals(ontology) || !new Oracle(ontology, List.of()).isConsistent(false)) {
      return 0;
    }
    Terms terms = new Terms();
    TripleTable graph = table(terms, ontology);
    Influence<RlGaps.Gap> influence =
        Influence.ofGaps(new DependencyGraph(terms, graph), RlGaps.of(terms, graph));
    List<Owl> outside =
        betweenNames(axioms)
            .filter(
                axiom ->
                    influence
                        .on(Turtle.graph(AxiomTurtle.of(List.of(axiom))).find().toList())
                        .isEmpty())
            .toList();
    Oracle whole = new Oracle(ontology, outside);
    Oracle part = new Oracle(usable, outside);
    for (Owl axiom : outside) {
      boolean anyway = part.entails(axiom, true);
      assertEquals(anyway, whole.entails(axiom, anyway), axiom::toString);
    }
    return outside.size();
  }

  private static Stream<Owl> betweenNames(RandomAxioms axioms) {
    List<Owl> names =
        axioms.ontology().stream()
            .filter(axiom -> axiom.is(DECLARATION))
            .map(axiom -> axiom.get(0))
            .toList();
    Stream<Owl> memberships =
        Lists.cartesianProduct(names, names).stream()
            .filter(pair -> pair.get(0).is(CLASS))
            .flatMap(
                pair ->
                    switch (pair.get(1).construct()) {
                      case CLASS -> Stream.of(ClassAxioms.sub(pair.get(1), pair.get(0)));
                      case INDIVIDUAL -> Stream.of(Owl.of(CLASS_ASSERTION, pair));
                      default -> Stream.of(Owl.of(DOMAIN, pair.get(1), pair.get(0)));
                    });
    return Stream.concat(
        memberships,
        axioms.questions().stream()
            .filter(
                axiom ->
                    axiom.operands().stream()
                        .allMatch(each -> each.is(LITERAL) || names.contains(each))));
  }

  private static List<RlGaps.Gap> gaps(Terms terms, List<Owl> axioms) {
    return RlGaps.of(terms, table(terms, axioms));
  }

  private static TripleTable table(Terms terms, List<Owl> axioms) {
    return Turtle.table(Turtle.graph(AxiomTurtle.of(axioms)), terms);
  }
}
