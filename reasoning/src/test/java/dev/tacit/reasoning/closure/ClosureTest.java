package dev.tacit.reasoning.closure;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.reasoning.tables.FurtherOwlRules;
import dev.tacit.reasoning.tables.OwlRlRules;
import dev.tacit.reasoning.tables.RdfsRules;
import dev.tacit.testing.Turtle;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ClosureTest {
  private static final int SEEDS = Integer.getInteger("tacit.seeds", 150);

  @TestFactory
  Stream<DynamicTest> equalsTheNaiveFixpoint() {
    return Map.of(
            "rdf",
            RdfsRules.RDF,
            "rdfs",
            RdfsRules.RDFS,
            "d",
            RdfsRules.D,
            "rl",
            FurtherOwlRules.RDF_BASED)
        .entrySet()
        .stream()
        .map(
            each ->
                dynamicTest(
                    each.getKey(),
                    () -> {
                      for (int seed = 0; seed < SEEDS; seed++) {
                        compare(each.getValue(), RandomGraphs.graph(new Random(seed)));
                      }
                    }));
  }

  @Test
  void equalsItWithRulesThatNameEqualTerms() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 31L);
      Terms terms = new Terms();
      ToIntFunction<String> id = word -> word.equals("?x") ? -1 : terms.intern(Turtle.node(word));
      Function<String, Atom> atom =
          text ->
              new Atom(
                  id.applyAsInt(text.split(" ")[0]),
                  id.applyAsInt(text.split(" ")[1]),
                  id.applyAsInt(text.split(" ")[2]));
      List<Rule> rules =
          Stream.generate(
                  () ->
                      new Rule(
                          "own",
                          List.of(
                              atom.apply(
                                  Turtle.pick(
                                      random,
                                      List.of(
                                          "?x :p :a",
                                          ":b :q ?x",
                                          "?x rdf:type :A",
                                          "?x rdfs:subClassOf :B")))),
                          List.of(
                              atom.apply(
                                  Turtle.pick(
                                      random,
                                      List.of("?x :r :c", "?x rdf:type :C", "?x owl:sameAs :d"))))))
              .limit(3)
              .toList();
      String equal =
          Turtle.pick(
              random,
              List.of(
                  ":e owl:sameAs :a, :b, :c .", ":E owl:sameAs :A, :B .", ":r owl:sameAs :p ."));
      compare(
          FurtherOwlRules.RDF_BASED.and(Program.of(rules)),
          equal + RandomGraphs.graph(random),
          terms);
    }
  }

  @Test
  void equalsItOnAGraphLargeEnoughForManyThreads() {
    Random random = new Random(3);
    StringBuilder graph =
        new StringBuilder(
            ":p a owl:TransitiveProperty ; rdfs:domain :A ; owl:inverseOf :q . :m a owl:InverseFunctionalProperty . :B owl:onProperty :q ; owl:someValuesFrom :C . :D owl:intersectionOf ( :A :B ) .");
    for (int i = 0; i < 4000; i++) {
      graph
          .append(
              ":n%d :p :n%d . :n%d :m :k%d . "
                  .formatted(i, i / 4 * 4 + random.nextInt(4), i, i % 97 == 0 ? i + 5 : i))
          .append(i % 200 == 0 ? ":n" + i + " a :C . " : "");
    }
    compare(OwlRlRules.RL, graph.toString());
  }

  private static void compare(Program program, String turtle) {
    compare(program, turtle, new Terms());
  }

  private static void compare(Program program, String turtle, Terms terms) {
    TripleTable graph = Turtle.table(Turtle.graph(turtle), terms);
    Closure tuned = Closure.of(program, terms, graph, Work.unbounded());
    // Once the vocabulary itself is merged, the naive closure has millions of triples.
    if (tuned
        .equality()
        .cliques()
        .anyMatch(
            clique ->
                clique <= Vocabulary.LAST_OWL && tuned.equality().members(clique).size() > 6)) {
      return;
    }
    // Once most of the vocabulary is below a class of the graph, it tries millions of ways to a
    // pair.
    if (tuned.stored().relation(Vocabulary.SUB_CLASS_OF).size() > 600
        || tuned.withAllOnDemand().objects(0, Vocabulary.DIFFERENT_FROM).size() > 600) {
      return;
    }
    NaiveClosure naive = new NaiveClosure(program, terms, graph);
    boolean valuesMerged =
        naive.triples.stream()
                .anyMatch(
                    t ->
                        t.p() == Vocabulary.SAME_AS
                            && t.s() != t.o()
                            && terms.isLiteral(t.s())
                            && terms.isLiteral(t.o()))
            && program.hasEquality();
    if (valuesMerged || !naive.contradictions.isEmpty()) {
      assertThat(tuned.contradictions().count()).as(turtle).isPositive();
    }
    if (valuesMerged) {
      return;
    }
    assertThat(naive.contradictions)
        .as(turtle)
        .containsAll(
            tuned.contradictions().first().stream()
                .map(Contradiction::rule)
                .filter(rule -> !rule.matches("dt-.*|value-space"))
                .toList());
    RandomGraphs.assertSame(
        RandomGraphs.shown(naive.triples, terms), RandomGraphs.entailed(tuned), turtle);
    assertEachLookupAgreesWithTheListing(tuned, turtle);
  }

  private static void assertEachLookupAgreesWithTheListing(Closure closure, String turtle) {
    TripleSource source = closure.withAllOnDemand();
    TripleTable listed = new TripleTable();
    source.forEach(0, 0, 0, listed::add);
    int[] some = listed.terms().stream().filter(term -> term > Vocabulary.LAST).limit(15).toArray();
    for (int p : closure.program().onDemand().predicates().distinct().toArray()) {
      for (int one : some) {
        assertEquals(
            Set.copyOf(listed.objects(one, p)), Set.copyOf(source.objects(one, p)), turtle);
        assertEquals(
            Set.copyOf(listed.subjects(p, one)), Set.copyOf(source.subjects(p, one)), turtle);
        for (int other : some) {
          assertEquals(listed.contains(one, p, other), source.matches(one, p, other), turtle);
        }
      }
    }
  }

  @Test
  void aCliqueIsStoredOnce() {
    Terms terms = new Terms();
    String links =
        IntStream.range(0, 10_000)
            .mapToObj(i -> ":n%d owl:sameAs :n%d ; :p :o .".formatted(i, i + 1))
            .collect(joining("\n"));
    Closure closure =
        Closure.of(
            FurtherOwlRules.RDF_BASED,
            terms,
            Turtle.table(Turtle.graph(links), terms),
            Work.unbounded());
    assertEquals(10_001, closure.equality().members(terms.find(Turtle.node(":n7"))).size());
    assertThat(closure.stored().size()).isLessThan(1000);
  }

  @Test
  void stopsAtTheBoundAndNamesTheCause() {
    Terms terms = new Terms();
    TripleTable chain =
        Turtle.table(
            Turtle.graph(
                ":p a owl:TransitiveProperty ."
                    + IntStream.range(0, 500)
                        .mapToObj(i -> ":n%d :p :n%d .".formatted(i, i + 1))
                        .collect(joining("\n"))),
            terms);
    assertThatThrownBy(
            () ->
                Closure.of(
                    FurtherOwlRules.RDF_BASED,
                    terms,
                    chain,
                    new Work(Limits.defaults().withMaxTriples(20_000))))
        .hasMessageContaining("max-triples")
        .hasMessageContaining("transitivity");
  }
}
