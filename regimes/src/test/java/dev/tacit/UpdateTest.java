package dev.tacit;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import dev.tacit.reasoning.closure.RandomGraphs;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
  @TempDir Path folder;

  private static List<String> rows(Tacit tacit, String query, Regime regime) {
    try (Answer answer = tacit.query(Turtle.HEADER + query, regime)) {
      return Turtle.rows(answer.rows());
    }
  }

  private static List<String> warnings(Tacit tacit, Regime regime) {
    try (Answer answer = tacit.query("ASK {}", regime)) {
      answer.ask();
      return answer.warnings().stream().map(Problem::code).distinct().sorted().toList();
    }
  }

  private static String data(String operation, Collection<Triple> triples) {
    return triples.stream()
        .map(NodeFmtLib::strNT)
        .collect(joining("\n", operation + " DATA {", "}"));
  }

  /** Blank nodes get names, because DELETE DATA cannot speak of them. */
  private static List<Triple> statement(Random random) {
    Map<Node, Node> names = new HashMap<>();
    return Turtle.graph(RandomGraphs.statement(random)).stream()
        .map(
            triple ->
                NodeTransformLib.transform(
                    term ->
                        term.isBlank()
                            ? names.computeIfAbsent(
                                term,
                                blank ->
                                    NodeFactory.createURI(
                                        Turtle.EX + "n" + random.nextInt(1_000_000)))
                            : term,
                    triple))
        .sorted(Comparator.comparing(Triple::toString))
        .toList();
  }

  @Test
  void afterEachChangeTheAnswersAreThoseOfReasoningFromScratch() {
    for (int seed = 0; seed < Integer.getInteger("tacit.seeds", 16); seed++) {
      Random random = new Random(seed);
      List<Triple> asserted = new ArrayList<>();
      List<String> history = new ArrayList<>();
      try (Tacit changing = Tacit.builder().build()) {
        for (int step = 0; step < 30; step++) {
          boolean inserts = step < 10 || asserted.isEmpty() || random.nextBoolean();
          List<Triple> change =
              inserts
                  ? statement(random)
                  : Stream.generate(() -> Turtle.pick(random, asserted))
                      .limit(1 + random.nextInt(2))
                      .toList();
          asserted.removeAll(change);
          if (inserts) {
            asserted.addAll(change);
          }
          history.add(data(inserts ? "INSERT" : "DELETE", change));
          changing.update(Iterables.getLast(history));
          DatasetGraph same = DatasetGraphFactory.create();
          asserted.forEach(same.getDefaultGraph()::add);
          try (Tacit fresh = Tacit.builder().load(same).build()) {
            // A regime that is left out of a step catches up on several changes at once.
            for (Regime regime :
                List.of(
                    Regime.SIMPLE,
                    Regime.OWL_RDF_BASED,
                    Turtle.pick(random, List.of(Regime.RDF, Regime.RDFS, Regime.D)))) {
              String input =
                  "seed "
                      + seed
                      + ", "
                      + regime
                      + ": "
                      + String.join(" ; ", history).replace(Turtle.EX, "");
              RandomGraphs.assertSame(
                  Set.copyOf(rows(fresh, "SELECT * { ?s ?p ?o }", regime)),
                  Set.copyOf(rows(changing, "SELECT * { ?s ?p ?o }", regime)),
                  input);
              assertEquals(warnings(fresh, regime), warnings(changing, regime), input);
            }
          }
        }
      }
    }
  }

  @Test
  void anEqualityGoesWithTheFactThatItRestedOn() {
    for (String fact : List.of(":b owl:sameAs :e", ":b :p :e")) {
      try (Tacit tacit =
          Tacit.builder()
              .load(
                  Turtle.dataset(
                      ":p a owl:InverseFunctionalProperty . :e :p :e ; owl:sameAs :e . :c owl:sameAs :c . "
                          + fact
                          + " ."))
              .build()) {
        assertEquals(
            List.of(":b", ":e"),
            rows(tacit, "SELECT ?x { ?x owl:sameAs :e }", Regime.OWL_RDF_BASED));
        tacit.update(Turtle.HEADER + "DELETE DATA { " + fact + " }");
        assertEquals(
            List.of(":e"), rows(tacit, "SELECT ?x { ?x owl:sameAs :e }", Regime.OWL_RDF_BASED));
      }
    }
  }

  @Test
  void everyRegimeSeesTheCurrentGraph() {
    try (Tacit tacit =
        Tacit.builder()
            .load(
                Turtle.dataset(":A a owl:Class ; rdfs:subClassOf :B . :B a owl:Class . :a a :A ."))
            .build()) {
      List<Regime> regimes = List.of(Regime.RDFS, Regime.OWL_RDF_BASED, Regime.OWL_DIRECT);
      regimes.forEach(
          regime -> assertEquals(List.of(":a"), rows(tacit, "SELECT ?x { ?x a :B }", regime)));
      tacit.update(Turtle.HEADER + "DELETE DATA { :a a :A } ; INSERT DATA { :b a :A }");
      regimes.forEach(
          regime -> assertEquals(List.of(":b"), rows(tacit, "SELECT ?x { ?x a :B }", regime)));
    }
  }

  @Test
  void whereIsMatchedWithoutEntailmentUnlessARegimeIsNamed() {
    try (Tacit tacit =
        Tacit.builder().load(Turtle.dataset(":A rdfs:subClassOf :B . :a a :A .")).build()) {
      String update = Turtle.HEADER + "INSERT { ?x :seen true } WHERE { ?x a :B }";
      tacit.update(update);
      assertEquals(List.of(), rows(tacit, "SELECT ?x { ?x :seen true }", Regime.SIMPLE));
      tacit.update(update, Regime.RDFS);
      assertEquals(List.of(":a"), rows(tacit, "SELECT ?x { ?x :seen true }", Regime.SIMPLE));
    }
  }

  @Test
  void aRequestThatFailsChangesNothing() {
    try (Tacit tacit = Tacit.builder().store(folder).build()) {
      assertThrows(
          TacitException.class,
          () -> tacit.update(Turtle.HEADER + "INSERT DATA { :a :p :b } ; DROP GRAPH :absent"));
      assertEquals(List.of(), rows(tacit, "SELECT * { ?s ?p ?o }", Regime.SIMPLE));
    }
    try (Tacit tacit = Tacit.builder().store(folder).build()) {
      assertEquals(List.of(), rows(tacit, "SELECT * { ?s ?p ?o }", Regime.SIMPLE));
    }
  }

  @Test
  void anOpenAnswerKeepsItsData() {
    try (Tacit tacit =
            Tacit.builder()
                .load(Turtle.dataset(":A rdfs:subClassOf :B . :a a :A . :b a :A ."))
                .build();
        Answer answer = tacit.query(Turtle.HEADER + "SELECT ?x { ?x a :B }")) {
      tacit.update("CLEAR ALL");
      assertEquals(List.of(":a", ":b"), Turtle.rows(answer.rows()));
    }
  }
}
