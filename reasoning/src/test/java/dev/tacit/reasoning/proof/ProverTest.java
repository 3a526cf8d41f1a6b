package dev.tacit.reasoning.proof;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Join;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.closure.Equality;
import dev.tacit.reasoning.closure.RandomGraphs;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.reasoning.tables.FurtherOwlRules;
import dev.tacit.reasoning.tables.RdfsRules;
import dev.tacit.testing.Turtle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProverTest {
  private static final Work WORK = Work.unbounded();

  /**
   * Whether some binding makes a rule's body just the premises, in their order, and its head hold
   * the conclusion.
   */
  private static boolean isInstance(Rule rule, List<Atom> premises, Atom conclusion, Terms terms) {
    TripleTable table = new TripleTable();
    premises.forEach(triple -> table.add(triple.s(), triple.p(), triple.o()));
    int[] binding = new int[rule.width()];
    Join join = Join.of(rule.goals(-1, table, terms, term -> term), new BitSet(), WORK);
    for (join.open(binding); join.next(); ) {
      if (rule.head().stream().anyMatch(atom -> atom.bind(binding).equals(conclusion))) {
        return true;
      }
    }
    return false;
  }

  private static Atom byValue(Atom triple, Closure closure) {
    return closure.program().byValue()
        ? new Atom(
            triple.s(),
            triple.p(),
            closure.terms().intern(Datatypes.canonical(closure.terms().node(triple.o()))))
        : triple;
  }

  private static void assertSound(Proof proof, Closure closure, Set<Proof> checked, String input) {
    if (!checked.add(proof)) {
      return;
    }
    Atom triple = proof.triple();
    Terms terms = closure.terms();
    String step =
        proof.rule()
            + " gives "
            + terms.triple(triple.s(), triple.p(), triple.o())
            + " in "
            + input;
    if (proof.rule().equals(Proof.ASSERTED)) {
      assertTrue(closure.asserted().contains(triple.s(), triple.p(), triple.o()), step);
      return;
    }
    List<Atom> premises =
        proof.premises().stream().map(premise -> byValue(premise.triple(), closure)).toList();
    TripleTable table = new TripleTable();
    premises.forEach(premise -> table.add(premise.s(), premise.p(), premise.o()));
    List<Rule> rules = new ArrayList<>(closure.program().allRules());
    closure.program().onDemand().rules().forEach(rules::add);
    Iterables.concat(closure.program().listRules(), closure.program().onDemand().pairs())
        .forEach(
            list ->
                list.instantiate(
                    table, term -> term, WORK, (rule, owner, head) -> rules.add(rule)));
    if (Namespaces.isMembershipProperty(terms.node(triple.s()))) {
      closure
          .program()
          .perMembershipProperty()
          .forEach(axioms -> rules.add(axioms.bind(new int[] {triple.s()})));
    }
    boolean differentValues =
        proof.rule().equals("dt-diff")
            && terms.isLiteral(triple.s())
            && terms.isLiteral(triple.o())
            && triple.s() != triple.o();
    assertTrue(
        differentValues
            || rules.stream()
                .anyMatch(
                    rule ->
                        rule.id().equals(proof.rule())
                            && isInstance(rule, premises, triple, terms)),
        step);
    proof.premises().forEach(premise -> assertSound(premise, closure, checked, input));
  }

  private static Closure closure(Program program, String turtle) {
    Terms terms = new Terms();
    return Closure.of(program, terms, Turtle.table(Turtle.graph(turtle), terms), WORK);
  }

  @Test
  void eachStepIsAnInstanceOfItsRuleAndEachLeafIsAsserted() {
    for (int seed = 0; seed < Integer.getInteger("tacit.seeds", 100); seed++) {
      Random random = new Random(seed);
      String turtle = RandomGraphs.graph(random);
      Closure closure = closure(seed % 5 == 0 ? RdfsRules.RDFS : FurtherOwlRules.RDF_BASED, turtle);
      List<Atom> entailed = new ArrayList<>();
      Equality equality = closure.equality();
      closure
          .withAllOnDemand()
          .forEach(
              0,
              0,
              0,
              (s, p, o) -> {
                if (s > Vocabulary.LAST || random.nextInt(20) == 0) {
                  entailed.add(
                      new Atom(s, p, o).map(term -> Turtle.pick(random, equality.members(term))));
                }
              });
      Collections.shuffle(entailed, random);
      Prover prover = new Prover(closure, Set.of(), WORK);
      List<Atom> goals = new ArrayList<>(entailed.subList(0, Math.min(15, entailed.size())));
      closure
          .contradictions()
          .first()
          .forEach(
              contradiction -> goals.addAll(new Clashes(closure, WORK).premises(contradiction)));
      for (Atom goal : goals) {
        String input = "seed " + seed + ": " + turtle.replace('\n', ' ');
        Proof proof =
            Assertions.assertDoesNotThrow(
                () ->
                    (random.nextBoolean() ? prover : new Prover(closure, Set.of(), WORK))
                        .prove(goal),
                input);
        assertEquals(byValue(goal, closure), byValue(proof.triple(), closure), input);
        assertSound(proof, closure, new HashSet<>(), input);
      }
    }
  }

  private static int depth(Proof proof) {
    return 1 + proof.premises().stream().mapToInt(ProverTest::depth).max().orElse(0);
  }

  @ParameterizedTest
  @CsvSource({":p, :n0 :p :n1000", "owl:sameAs, :n1000 a :n0", "rdfs:subClassOf, :n0 a :n1000"})
  void aLongChainHasAShallowProof(String link, String statement) {
    Closure closure =
        closure(
            FurtherOwlRules.RDF_BASED,
            ":p a owl:TransitiveProperty . :n0 a :n0 ."
                + IntStream.range(0, 1000)
                    .mapToObj(i -> ":n" + i + " " + link + " :n" + (i + 1) + " .")
                    .collect(joining()));
    Triple goal = Turtle.graph(statement + " .").find().next();
    Terms terms = closure.terms();
    Proof proof =
        new Prover(closure, Set.of(), WORK)
            .prove(
                new Atom(
                    terms.find(goal.getSubject()),
                    terms.find(goal.getPredicate()),
                    terms.find(goal.getObject())));
    assertThat(depth(proof)).isLessThan(20);
  }
}
