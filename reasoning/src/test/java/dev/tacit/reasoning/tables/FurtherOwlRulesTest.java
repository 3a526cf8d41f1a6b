package dev.tacit.reasoning.tables;

import static dev.tacit.reasoning.rules.RuleText.rule;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Join;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.rules.ListRule;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.testing.Turtle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A rule is sound if its conclusions are true wherever its premises are. */
class FurtherOwlRulesTest {
  private static final Program ALL = FurtherOwlRules.RDF_BASED;
  private static final Work WORK = Work.unbounded();
  private static final List<FiniteWorld> WORLDS =
      IntStream.range(0, Integer.getInteger("tacit.seeds", 25))
          .mapToObj(seed -> new FiniteWorld(new Random(seed * 7919L)))
          .toList();

  /**
   * The ids of the rules whose premises held somewhere, and of those that then drew a falsehood.
   */
  private record Trial(Set<String> applied, Set<String> refuted) {
    static Trial of(List<Rule> rules, List<ListRule> lists) {
      Trial trial = new Trial(new HashSet<>(), new HashSet<>());
      for (FiniteWorld world : WORLDS) {
        rules.forEach(rule -> trial.apply(rule, world));
        for (ListRule list : lists) {
          list.instantiate(
              world.truths, term -> term, WORK, (rule, owner, head) -> trial.apply(rule, world));
        }
      }
      return trial;
    }

    private void apply(Rule rule, FiniteWorld world) {
      if (rule.kind() == Rule.Kind.ANY_TWO_CONTRADICT) {
        applied.add(rule.id());
        for (int i = 0; i < rule.body().size(); i++) {
          for (Atom other : rule.body().subList(0, i)) {
            apply(new Rule(rule.id(), List.of(rule.body().get(i), other), List.of()), world);
          }
        }
        return;
      }
      int[] binding = new int[rule.width()];
      Join join = Join.of(rule.goals(-1, world.sample, world.terms, t -> t), new BitSet(), WORK);
      for (join.open(binding); join.next(); ) {
        applied.add(rule.id());
        if (rule.head().isEmpty()
            || rule.head().stream()
                .map(atom -> atom.bind(binding))
                .anyMatch(atom -> !world.truths.contains(atom.s(), atom.p(), atom.o()))) {
          refuted.add(rule.id());
        }
      }
    }
  }

  @Test
  void eachRuleAppliesInSomeWorldAndFailsInNone() {
    List<Rule> rules = new ArrayList<>();
    Iterables.addAll(rules, Iterables.concat(ALL.rules(), ALL.onDemand().rules()));
    // The axioms are about the vocabulary, of which the worlds say nothing.
    rules.removeIf(rule -> OwlRlRules.RL.rules().contains(rule) || rule.body().isEmpty());
    List<ListRule> lists = new ArrayList<>(ALL.listRules());
    lists.addAll(ALL.onDemand().pairs());
    lists.removeAll(OwlRlRules.RL.listRules());
    Trial trial = Trial.of(rules, lists);
    assertThat(trial.refuted).isEmpty();
    assertThat(trial.applied)
        .containsAll(rules.stream().map(Rule::id).toList())
        .containsAll(lists.stream().map(ListRule::id).toList());
  }

  @Test
  void theWorldsRefuteRulesThatOnlyLookRight() {
    List<Rule> wrong =
        List.of(
            rule("domain", "?p owl:inverseOf ?q . ?p rdfs:domain ?c", "?q rdfs:domain ?c"),
            rule(
                "transitive",
                "?p rdfs:subPropertyOf ?q . ?q a owl:TransitiveProperty",
                "?p a owl:TransitiveProperty"),
            rule(
                "at least none",
                "?r owl:minCardinality ?n . ?r owl:onProperty ?p . ?p rdfs:domain ?c",
                "?r rdfs:subClassOf ?c"),
            rule(
                "only",
                "?r owl:allValuesFrom ?y . ?r owl:onProperty ?p . ?p rdfs:domain ?c",
                "?r rdfs:subClassOf ?c"),
            rule(
                "upwards",
                "?c rdfs:subClassOf ?d . ?c owl:disjointWith ?e",
                "?d owl:disjointWith ?e"));
    assertThat(Trial.of(wrong, List.of()).refuted).hasSameSizeAs(wrong);
  }

  @Test
  void pairsAreAnsweredWithoutBeingStored() {
    int n = 3000;
    String graph =
        IntStream.range(0, n)
                .mapToObj(
                    i -> ":A%d rdfs:subClassOf :A . :B%d rdfs:subClassOf :B .".formatted(i, i))
                .collect(Collectors.joining())
            + ":A owl:disjointWith :B . [] a owl:AllDifferent ; owl:members "
            + IntStream.range(0, n)
                .mapToObj(i -> ":i" + i)
                .collect(Collectors.joining(" ", "(", ") ."));
    Terms terms = new Terms();
    Closure closure = Closure.of(ALL, terms, Turtle.table(Turtle.graph(graph), terms), WORK);
    assertThat(closure.stored().size()).isLessThan(20L * n);
    TripleSource all = closure.withAllOnDemand();
    assertThat(
            all.objects(terms.find(Turtle.node(":A7")), Vocabulary.id("owl:disjointWith")).size())
        .isEqualTo(n + 1);
    assertThat(all.subjects(Vocabulary.DIFFERENT_FROM, terms.find(Turtle.node(":i7"))).size())
        .isEqualTo(n - 1);
    assertThat(closure.withSchemaOnDemand().areFew()).isFalse();
  }
}
