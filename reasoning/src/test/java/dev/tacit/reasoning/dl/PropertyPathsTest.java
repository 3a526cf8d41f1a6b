package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CHAIN;
import static dev.tacit.owlmapping.model.Construct.INVERSE_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;
import static dev.tacit.owlmapping.model.Construct.SYMMETRIC;
import static dev.tacit.owlmapping.model.Construct.TRANSITIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import dev.tacit.testing.Turtle;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds HermiT with our automata to what the property axioms derive on a path, step by step. */
class PropertyPathsTest {
  private static final List<Owl> PROPERTIES =
      Stream.of(":p", ":q", ":r", ":s")
          .map(name -> Owl.leaf(OBJECT_PROPERTY, Turtle.node(name)))
          .toList();

  private record Edge(Owl property, int from, int to) {}

  private static Owl any(Random random) {
    Owl property = Turtle.pick(random, PROPERTIES);
    return random.nextInt(5) == 0 ? property.inverse() : property;
  }

  private static Owl axiom(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> Owl.of(TRANSITIVE, any(random));
      case 1 -> Owl.of(SYMMETRIC, any(random));
      case 2, 3 -> Owl.of(SUB_PROPERTY_OF, any(random), any(random));
      case 4 -> Owl.of(INVERSE_PROPERTIES, any(random), any(random));
      default ->
          Owl.of(
              SUB_PROPERTY_OF,
              Owl.of(
                  CHAIN,
                  Stream.generate(() -> any(random))
                      .limit(random.nextInt(6) == 0 ? 3 : 2)
                      .toList()),
              Turtle.pick(random, PROPERTIES));
    };
  }

  private static Set<Edge> closure(List<Owl> path, List<Owl> inclusions) {
    Set<Edge> edges = new HashSet<>();
    Consumer<Edge> add =
        edge -> edges.addAll(List.of(edge, new Edge(edge.property.inverse(), edge.to, edge.from)));
    IntStream.range(0, path.size()).forEach(i -> add.accept(new Edge(path.get(i), i, i + 1)));
    for (int before = -1; before != edges.size(); ) {
      before = edges.size();
      for (Owl inclusion : inclusions) {
        List<Edge> reached =
            IntStream.rangeClosed(0, path.size())
                .mapToObj(i -> new Edge(inclusion.get(1), i, i))
                .toList();
        for (Owl link : inclusion.get(0).links()) {
          reached =
              reached.stream()
                  .flatMap(
                      start ->
                          edges.stream()
                              .filter(next -> next.property.equals(link) && next.from == start.to)
                              .map(next -> new Edge(start.property, start.from, next.to)))
                  .toList();
        }
        reached.forEach(add);
      }
    }
    return edges;
  }

  @Test
  void aPathImpliesJustThePropertiesThatTheAxiomsDerive() {
    int implied = 0;
    for (int seed = 0; seed < Integer.getInteger("tacit.seeds", 250); seed++) {
      Random random = new Random(seed * 7919L);
      List<Owl> axioms = Stream.generate(() -> axiom(random)).limit(2 + random.nextInt(3)).toList();
      GlobalRestrictions restrictions = new GlobalRestrictions(axioms);
      if (restrictions.irregularChain().isPresent()) {
        continue;
      }
      DlReasoner reasoner = new DlReasoner(axioms, PROPERTIES);
      for (int i = 0; i < 150; i++) {
        List<Owl> path = Stream.generate(() -> any(random)).limit(2 + random.nextInt(3)).toList();
        Owl property = any(random);
        boolean expected =
            closure(path, restrictions.inclusions()).contains(new Edge(property, 0, path.size()));
        if (expected || i % 30 == 0) {
          assertEquals(
              expected,
              reasoner.entails(
                  Owl.of(SUB_PROPERTY_OF, Owl.of(CHAIN, path), property), Work.unbounded()),
              "seed " + seed + ": " + path + " implies " + property + " by " + axioms);
        }
        implied += expected ? 1 : 0;
      }
    }
    assertThat(implied).isGreaterThan(100);
  }
}
