package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.SOME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.AxiomTurtle;
import dev.tacit.owlmapping.oracle.Fragment;
import dev.tacit.owlmapping.oracle.Oracle;
import dev.tacit.owlmapping.oracle.RandomAxioms;
import dev.tacit.owlmapping.oracle.Seeds;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.testing.Turtle;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChainRangesTest {
  @Test
  void theClassesAboveAndBelowAreTheOracles() {
    int[] seeds = Seeds.orFirst(40);
    AtomicInteger missedByElk = new AtomicInteger();
    Seeds.check(
        Fragment.EL,
        seeds,
        (seed, shown) -> {
          RandomAxioms random = new RandomAxioms(seed, Fragment.EL);
          List<Owl> axioms = random.ontology().stream().filter(Elk::suits).toList();
          shown.append(AxiomTurtle.of(axioms));
          missedByElk.addAndGet(
              check(axioms, random.questions().stream().filter(Elk::suits).toList()));
        });
    assertThat(missedByElk).hasValueGreaterThan(seeds.length / 10);
  }

  /** Counts the subsumptions that ELK alone denies. */
  private static int check(List<Owl> axioms, List<Owl> questions) {
    Work work = Work.unbounded();
    Set<Owl> classes = new LinkedHashSet<>(List.of(Owl.THING, Owl.NOTHING));
    axioms.forEach(axiom -> classes.addAll(axiom.parts(CLASS)));
    DlReasoner reasoner = new DlReasoner(axioms, classes);
    Oracle oracle = new Oracle(axioms, List.of());
    boolean consistent = reasoner.isConsistent(work);
    assertEquals(oracle.isConsistent(consistent), consistent);
    if (!consistent) {
      return 0;
    }
    Set<Owl> expressions = new LinkedHashSet<>(classes);
    Stream.concat(axioms.stream(), questions.stream())
        .forEach(axiom -> expressions.addAll(axiom.parts(SOME)));
    Elk elk = new Elk(() -> axioms);
    int missed = 0;
    for (Owl expression : expressions) {
      for (boolean below : List.of(true, false)) {
        Set<Owl> found = reasoner.classes(expression, below, work);
        for (Owl name : classes) {
          Owl axiom = below ? ClassAxioms.sub(name, expression) : ClassAxioms.sub(expression, name);
          assertEquals(
              oracle.entails(axiom, found.contains(name)), found.contains(name), axiom::toString);
          if (found.contains(name)) {
            assertTrue(reasoner.entails(axiom, work), axiom::toString);
            missed += elk.entails(axiom, work).orElse(true) ? 0 : 1;
          }
        }
      }
    }
    return missed;
  }

  @Test
  void onlyAClassWhoseChainMayEndOutsideTheRangeIsLeftToHermit() {
    Terms terms = new Terms();
    Ontology ontology =
        new Ontology(
            terms,
            Turtle.table(
                Turtle.graph(
                    """
                    :uncle owl:propertyChainAxiom (:parent :brother) ; rdfs:range :Man . :Monk rdfs:subClassOf :Man .
                    :Child rdfs:subClassOf [owl:onProperty :parent; owl:someValuesFrom :Person] .
                    :Sibling rdfs:subClassOf [owl:onProperty :brother; owl:someValuesFrom :Person] .
                    :Pious rdfs:subClassOf [owl:onProperty :brother; owl:someValuesFrom :Monk] .
                    :Nephew rdfs:subClassOf [owl:onProperty :parent; owl:someValuesFrom :Sibling] .
                    :Blessed rdfs:subClassOf [owl:onProperty :parent; owl:someValuesFrom :Pious] .
                    :Friend rdfs:subClassOf [owl:onProperty :knows; owl:someValuesFrom :Nephew] .
                    """),
                terms),
            term -> term,
            Work.unbounded());
    Hierarchy classes =
        new Elk(ontology::axioms)
            .hierarchy(ontology.entities(CLASS), Work.unbounded())
            .orElseThrow();
    assertThat(
            new ChainRanges(ontology.axioms(), work -> Optional.of(classes))
                .suspects(classes, Work.unbounded()))
        .extracting(name -> name.term().getLocalName())
        .containsExactlyInAnyOrder("Nephew", "Friend");
  }
}
