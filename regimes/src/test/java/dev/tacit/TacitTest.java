package dev.tacit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.inject.multibindings.MapBinder;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.tdb2.TDB2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TacitTest {
  private static final String ZOO = ":Cat rdfs:subClassOf :Animal . :tom a :Cat .";

  static List<String> rows(Tacit tacit, String query) {
    try (Answer answer = tacit.query(query)) {
      return Turtle.rows(answer.rows());
    }
  }

  @Test
  void answersEachFormOfQuery() {
    try (Tacit tacit = Tacit.builder().load(Turtle.dataset(ZOO)).build()) {
      assertEquals(List.of(":tom"), rows(tacit, "SELECT ?x { ?x a :Animal }"));
      assertFalse(tacit.query("ASK { :tom a :Animal }", Regime.SIMPLE).ask());
      assertEquals(1, tacit.query("CONSTRUCT WHERE { ?x a :Animal }").graph().size());
      Triple inferred = Turtle.graph(":tom a :Animal .").find().next();
      assertTrue(tacit.query("DESCRIBE :tom").graph().contains(inferred));
      assertTrue(tacit.materialize().graph().contains(inferred));
    }
  }

  @Test
  void takesACustomRegime() {
    Regime counting = new Regime("size", "urn:example:size");
    BgpEvaluator evaluator =
        (pattern, graph) ->
            Solutions.of(
                List.of(
                    BindingFactory.binding(
                        Var.alloc("n"),
                        Turtle.node(
                            graph.derived(String.class, () -> "" + graph.asserted().size())))));
    try (Tacit tacit =
        Tacit.builder()
            .load(Turtle.dataset(ZOO))
            .module(
                binder ->
                    MapBinder.newMapBinder(binder, Regime.class, BgpEvaluator.class)
                        .addBinding(counting)
                        .toInstance(evaluator))
            .build()) {
      assertEquals(
          List.of(":tom 2"),
          rows(tacit, "SELECT ?x ?n { ?x a :Animal SERVICE <urn:example:size> { ?n ?n ?n } }"));
    }
  }

  @Test
  void whatACustomRegimeDerivesIsItsOwnAndKeepsItsWarnings() {
    List<Regime> regimes =
        List.of(new Regime("one", "urn:example:one"), new Regime("two", "urn:example:two"));
    Function<Regime, BgpEvaluator> evaluator =
        regime ->
            (pattern, graph) ->
                graph.derived(
                    Solutions.class,
                    () -> {
                      graph.warn(new Problem("incomplete", regime.name(), ""));
                      return Solutions.of(List.of());
                    });
    try (Tacit tacit =
        Tacit.builder()
            .module(
                binder ->
                    regimes.forEach(
                        regime ->
                            MapBinder.newMapBinder(binder, Regime.class, BgpEvaluator.class)
                                .addBinding(regime)
                                .toInstance(evaluator.apply(regime))))
            .build()) {
      for (Regime regime : Iterables.concat(regimes, regimes)) {
        assertThat(tacit.query("ASK {}", regime).warnings())
            .extracting(Problem::cause)
            .containsExactly(regime.name());
      }
    }
  }

  @Test
  void anInterruptAndAClosingCancel() {
    Answer open;
    try (Tacit tacit = Tacit.builder().load(Turtle.dataset(ZOO)).build()) {
      open = tacit.query("SELECT * { ?s ?p ?o }");
      RowSet rows = tacit.query("SELECT * { ?s ?p ?o }").rows();
      Thread.currentThread().interrupt();
      assertEquals("cancelled", assertThrows(TacitException.class, rows::hasNext).problem().code());
      assertTrue(Thread.interrupted());
    }
    assertEquals(
        "cancelled",
        assertThrows(TacitException.class, () -> open.rows().hasNext()).problem().code());
  }

  @Test
  void whatOnlyJenaKnowsIsNeverAnsweredInSilence() {
    DatasetGraph data = Turtle.dataset(":x :p 1 . :g { :y :p 2 }");
    data.getContext().set(TDB2.symUnionDefaultGraph, true);
    try (Tacit tacit = Tacit.builder().load(data).build()) {
      assertEquals(List.of(":y"), rows(tacit, "SELECT ?x { ?x :p ?n }"));
      assertThat(
              tacit
                  .query(
                      "ASK { GRAPH <urn:x-arq:UnionGraph> { ?s ?p ?o } ?l <http://jena.apache.org/ARQ/list#member> ?m }")
                  .warnings())
          .extracting(Problem::code)
          .contains("unknown-graph", "unknown-function");
      assertThatThrownBy(
              () ->
                  tacit.query(
                      QueryFactory.create("CONSTRUCT { GRAPH <urn:g> { ?s ?p ?o } } { ?s ?p ?o }")))
          .hasMessageContaining("unsupported");
    }
  }

  @Test
  void aWrongArgumentIsAnErrorOfItsExpression() {
    try (Tacit tacit = Tacit.builder().build()) {
      assertEquals(
          List.of("- - -"),
          rows(
              tacit,
              "SELECT (STRLANG('a', 'en_US') AS ?a) (REPLACE('a', 'a', '$') AS ?b) (REGEX('a', STR('(')) AS ?c) {}"));
    }
  }

  @Test
  void leavesTheHostsJenaAlone() {
    DatasetGraph data = Turtle.dataset(ZOO + ":bag a rdf:Bag ; rdf:_1 :a .");
    try (Tacit tacit = Tacit.builder().load(data).build()) {
      assertEquals(List.of(":tom"), rows(tacit, "SELECT ?x { ?x a :Animal }"));
    }
    assertFalse(QueryExec.dataset(data).query(Turtle.HEADER + "ASK { :tom a :Animal }").ask());
    assertTrue(
        QueryExec.dataset(data).query(Turtle.HEADER + "ASK { :bag rdfs:member :a }").ask(),
        "property functions are still on");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT (COUNT(*) AS ?n) { %s }",
        "SELECT * { %s } ORDER BY ?a LIMIT 1",
        "SELECT * { FILTER REGEX('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', '(.*a){25}b') }",
        "SELECT (MAX(REPLACE('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', '(.*a){25}b', '')) AS ?n) {}",
        "SELECT * { FILTER NOT EXISTS { %s FILTER(?a = 1) } }",
        "SELECT * { BIND(EXISTS { %s FILTER(?a = 1) } AS ?e) }"
      })
  void aTimeoutIsNeverAShortAnswer(String form) {
    try (Tacit tacit =
        Tacit.builder().load(Turtle.dataset(ZOO)).timeout(Duration.ofMillis(300)).build()) {
      assertEquals(
          TacitException.Kind.TIMED_OUT,
          assertThrows(
                  TacitException.class,
                  () ->
                      rows(
                          tacit,
                          form.formatted("?a ?b ?c . ?d ?e1 ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n1 ?o")))
              .kind());
    }
  }

  @Test
  void aRefusalInsideAFilterIsNotFalse() {
    try (Tacit tacit = Tacit.builder().load(Turtle.dataset(ZOO)).build()) {
      assertThatThrownBy(
              () ->
                  rows(
                      tacit,
                      "SELECT * { BIND(<urn:example:service> AS ?s) FILTER EXISTS { SERVICE ?s { ?a ?b ?c } } }"))
          .hasMessageContaining("fetch-not-allowed");
    }
  }
}
