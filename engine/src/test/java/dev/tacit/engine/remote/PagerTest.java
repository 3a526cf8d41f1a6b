package dev.tacit.engine.remote;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.testing.MockEndpoint;
import dev.tacit.testing.MockEndpoint.Reply;
import dev.tacit.testing.Turtle;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole answers from an endpoint with a cap, held to those of ARQ on its data. */
class PagerTest {
  private static final String ALL = "SELECT * { ?s :n ?n }";
  private final MockEndpoint mock = new MockEndpoint(numbers(35));
  private final Work work = Work.unbounded();

  @AfterEach
  void stop() {
    mock.close();
  }

  private static String numbers(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> ":i%d :n %d ; :m %d ; :b [] . ".formatted(i, i, i % 3))
        .collect(joining());
  }

  private QueryExecResult ask(String query) {
    return new ForwardedQuery(
            QueryFactory.create(Turtle.HEADER + query),
            SparqlClient.forwarding(mock.url(), null, List.of(), work))
        .answer(
            new DocumentReader(
                new Fetcher(List.of()),
                (syntax, text, reading, out) -> {
                  throw new AssertionError(syntax);
                }));
  }

  private void assertWhole(String text) {
    Query query = QueryFactory.create(Turtle.HEADER + text);
    QueryExecResult result = ask(text);
    try (QueryExec oracle = QueryExec.dataset(mock.data).query(query).build()) {
      if (!query.isSelectType()) {
        assertThat(result.graph().isIsomorphicWith(oracle.construct())).as(text).isTrue();
      } else if (query.hasOrderBy()) {
        assertEquals(oracle.select().stream().toList(), result.rowSet().stream().toList(), text);
      } else {
        assertEquals(Turtle.rows(oracle.select()), Turtle.rows(result.rowSet()), text);
      }
    }
    assertThat(work.warnings()).isEmpty();
  }

  @Test
  void pagesGiveEachRowAsOftenAsItIsThere() {
    for (int seed = 0; seed < Integer.getInteger("tacit.seeds", 12); seed++) {
      Random random = new Random(seed * 7919L);
      mock.cap = 2 + random.nextInt(12);
      mock.data =
          Turtle.dataset(
              Stream.generate(
                      () ->
                          Stream.of(
                                  ":a :b :c :d :e",
                                  ":p :q",
                                  ":a 1 01 1.0 \"1\" \"x\"@en \"x\"@fr \"x\"^^:t")
                              .map(words -> Turtle.pick(random, words))
                              .collect(joining(" ", "", " . ")))
                  .limit(random.nextInt(40))
                  .collect(joining()));
      assertWhole("SELECT ?o { ?s ?p ?o }");
      assertWhole("SELECT ?s ?x { ?s :p ?o OPTIONAL { ?o :q ?x } }");
      assertWhole("SELECT * { [] :p [] }");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * { ?s :n ?n } ORDER BY DESC(?n)",
        "SELECT ?s { ?s :n ?n ; :m ?m } ORDER BY ?m DESC(?n + 1) LIMIT 25 OFFSET 4",
        "SELECT DISTINCT ?s { ?s :n ?n ; ?p ?o } ORDER BY DESC(?n) ?p LIMIT 25 OFFSET 4",
        "SELECT ?s (COUNT(*) AS ?c) { ?s ?p ?o } GROUP BY ?s HAVING (COUNT(*) > 1) ORDER BY SUM(1) ?s",
        "SELECT ?k { ?s :n ?n } GROUP BY (?n * 2 AS ?k)",
        "SELECT * { ?s :m ?m } VALUES ?m { 0 1 1 }",
        "SELECT * FROM :g FROM NAMED :h { ?s :n ?n GRAPH :h { ?s :m ?m } }",
        "BASE <http://example.org/> SELECT (IRI(STR(?n)) AS ?i) { ?s <n> ?n }",
        "CONSTRUCT { ?s :k ?n , [] . ?n :k ?s } { ?s :n ?n } ORDER BY ?n LIMIT 30",
        "CONSTRUCT WHERE { ?s :n ?n }"
      })
  void eachFormOfQueryIsWholeAndInOrder(String query) {
    mock.data = Turtle.dataset(numbers(35) + ":g { " + numbers(31) + "} :h { " + numbers(27) + "}");
    mock.cap = 10;
    assertWhole(query);
  }

  @Test
  void aResultJustAtTheCapIsOnlyCounted() {
    mock.cap = 35;
    assertWhole(ALL);
    assertThat(mock.requests).hasSize(2);
    assertWhole(ALL + " ORDER BY ?n LIMIT 35");
    assertThat(mock.requests).hasSize(3);
  }

  @Test
  void aRoundNumberOfRowsGivesASilentCapAway() {
    mock.data = Turtle.dataset(numbers(230));
    mock.cap = 100;
    mock.namesCap = false;
    assertWhole(ALL);
    assertWhole("CONSTRUCT WHERE { ?s :n ?n }");
    mock.script = request -> request.query().contains("COUNT") ? new Reply(500, "too slow") : null;
    assertThat(ask(ALL).rowSet().stream()).hasSize(100);
    assertThat(work.warnings()).extracting(Problem::code).containsExactly("incomplete");
  }

  @Test
  void blankNodesAreExactOnOnePageAndWarnedOfOnSeveral() {
    mock.cap = 40;
    assertWhole("SELECT * { ?s ?p ?o }");
    mock.cap = 10;
    assertThat(ask("SELECT * { ?s :b ?b }").rowSet().stream()).hasSize(35);
    assertThat(work.warnings()).extracting(Problem::code).containsExactly("incomplete");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ORDER BY .*(?= LIMIT)", " OFFSET \\d+"})
  void anEndpointThatIgnoresAPartOfThePagingIsAnError(String ignored) {
    mock.cap = 10;
    mock.script = request -> mock.answer(request.query().replaceFirst(ignored, ""));
    assertThatThrownBy(() -> ask(ALL)).hasMessageContaining("source-cut-short");
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 60})
  void dataThatChangesBetweenPagesIsAnError(int size) {
    mock.cap = 10;
    mock.script =
        request -> {
          if (request.query().endsWith("OFFSET 18")) {
            mock.data = Turtle.dataset(numbers(size).replace(":i", ":j"));
          }
          return null;
        };
    assertThatThrownBy(() -> ask(ALL)).hasMessageContaining("source-cut-short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{}",
        "{\"error\": \"busy\"}",
        "{\"head\": {\"vars\": [\"s\"]}}",
        "{\"head\": {}, \"boolean\": false}",
        "{\"head\": {\"vars\": [\"s\"]}, \"results\": {\"bindings\": [{}",
        "{\"head\": {\"vars\": [\"s\"]}, \"results\": {\"bindings\": []}} ## Query cancelled"
      })
  void whatIsNoWholeResultIsNotTakenForNoRows(String body) {
    mock.script = request -> new Reply(200, body);
    assertThatThrownBy(() -> ask(ALL)).hasMessageContaining("fetch-failed");
  }

  @Test
  void aCappedDescriptionIsAnError() {
    mock.cap = 10;
    assertThat(ask("DESCRIBE :i1").graph().size()).isEqualTo(3);
    assertThatThrownBy(() -> ask("DESCRIBE ?s { ?s :m 1 }"))
        .hasMessageContaining("source-cut-short");
  }
}
