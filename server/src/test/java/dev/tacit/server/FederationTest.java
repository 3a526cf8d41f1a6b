package dev.tacit.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.rewrite.Questions;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.spi.Problem;
import dev.tacit.testing.MockEndpoint;
import dev.tacit.testing.MockEndpoint.Reply;
import dev.tacit.testing.Turtle;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SERVICE against Fuseki, another Tacit, and an endpoint that shows what it is asked. */
class FederationTest {
  private final MockEndpoint mock = new MockEndpoint("");

  @AfterEach
  void stop() {
    mock.close();
  }

  private static String each(int count, String triples) {
    return IntStream.range(0, count).mapToObj(triples::formatted).collect(joining(" "));
  }

  private int check(String local, String remote, String query) {
    mock.data = Turtle.dataset(remote);
    return FederatedQueries.check(local, remote, mock.url(), List.of(query));
  }

  private static List<String> rows(String url, String local, String query, Work work) {
    try (Database database = FederatedQueries.asking(url, local)) {
      return Questions.rows(database, query.replace("<>", "<" + url + ">"), work);
    }
  }

  private static Work strict() {
    return new Work(Limits.defaults().withStrict(true));
  }

  @Test
  void fusekiEqualsTheOracle() {
    DatasetGraph data = DatasetGraphFactory.createTxnMem();
    FusekiServer fuseki =
        FusekiServer.create().loopback(true).port(0).add("/data", data).build().start();
    String terms =
        FederatedQueries.PLAIN_TERMS + " 01 1.0 1e0 true \"a\\\"\\\\u\\n\" \"one\"^^xsd:integer";
    List<String> patterns =
        List.of(
            "?x :p* ?z",
            "?x :p+ ?y",
            "SELECT ?x { ?x :p [] FILTER(isIRI(?x)) } ORDER BY ?x LIMIT 2");
    int rows = 0;
    try {
      for (int seed = 0; seed < Integer.getInteger("tacit.seeds", 8); seed++) {
        Random random = new Random(seed * 7919L);
        String remote = FederatedQueries.graph(random, terms, false);
        data.executeWrite(
            () -> {
              data.clear();
              data.addAll(Turtle.dataset(remote));
            });
        rows +=
            FederatedQueries.check(
                FederatedQueries.graph(random, terms, true),
                remote,
                "http://127.0.0.1:" + fuseki.getPort() + "/data",
                Stream.generate(() -> FederatedQueries.query(random, patterns)).limit(25).toList());
      }
    } finally {
      fuseki.stop();
    }
    assertThat(rows).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?x :p ?y [[ ?x :q ?z ]]",
        "?x :p ?y OPTIONAL { [[ ?x :q ?z ]] }",
        "?x :p ?y MINUS { [[ ?x :q 7 ]] }",
        "?x :p ?y FILTER EXISTS { [[ ?x :q ?z ]] }"
      })
  void eachKnownKeyIsSentOnceInABatch(String pattern) {
    assertThat(
            check(
                each(450, ":i%d :p 1 , 2 ."),
                each(900, ":i%1$d :q %1$d ."),
                "SELECT * { " + pattern + " }"))
        .isGreaterThan(890);
    assertThat(mock.requests).hasSize(3);
    assertThat(
            mock.requests.stream()
                .mapToInt(request -> request.query().split("/i\\d+>").length - 1)
                .sum())
        .isEqualTo(450);
  }

  @Test
  void aSmallResultIsFetchedWholeForManyKeys() {
    assertEquals(
        7,
        check(
            each(6000, ":i%d :p 1 ."),
            each(7, ":i%d :q 1 ."),
            "SELECT * { ?x :p ?y [[ ?x :q ?z ]] }"));
    assertThat(mock.requests).hasSizeLessThan(3);
  }

  @Test
  void aServiceThatIsReachedForEachRowIsNotAskedForEach() {
    assertEquals(
        90,
        check(
            each(300, ":i%1$d :p :j%1$d . :j%1$d :r :k%1$d ."),
            each(90, ":k%d :q 1 ."),
            "SELECT * { ?x :p ?y FILTER EXISTS { ?y :r ?k [[ ?k :q 1 ]] } }"));
    assertThat(mock.requests).hasSizeLessThan(30);
  }

  @Test
  void aBlankNodeIsOneNodeAcrossBatches() {
    check(
        each(450, ":i%d :p 1 ."),
        each(450, ":i%d :q _:shared , [] ."),
        "SELECT (COUNT(DISTINCT ?z) AS ?n) { ?x :p 1 [[ ?x :q ?z ]] }");
  }

  @Test
  void aTermThatNoQueryCanSpellStillJoins() {
    String data = "<http://example.org/a\\u0020b> :p 1 . <http://example.org/%zz> :p 2 . :c :p 3 .";
    assertEquals(3, check(data, data + " :d :p 4 .", "SELECT * { ?x :p ?y [[ ?x :p ?z ]] }"));
    assertThat(mock.requests).hasSize(2);
  }

  @Test
  void eachEndpointOfAVariableGetsItsOwnRows() {
    mock.data = Turtle.dataset(":a :q 1 . :b :q 2 .");
    String local =
        ":a :at <%1$s/one> . :b :at <%1$s/two> . :c :at <%1$s/two> .".formatted(mock.url());
    assertThat(
            rows(
                mock.url(),
                local,
                "SELECT ?x ?n { ?x :at ?e OPTIONAL { SERVICE ?e { ?x :q ?n } } }",
                strict()))
        .containsExactly(":a 1", ":b 2", ":c -");
    assertThat(mock.requests)
        .hasSize(2)
        .allMatch(request -> request.path().endsWith("one") == request.query().contains("/a>"));
  }

  @Test
  void silentIsAllOrNothing() {
    mock.data = Turtle.dataset(each(450, ":i%d :q 1 ."));
    mock.script = request -> mock.requests.size() > 1 ? new Reply(500, "broken") : null;
    Work work = strict();
    String query = "SELECT ?z { ?x :p 1 SERVICE SILENT <> { ?x :q ?z } }";
    assertThat(rows(mock.url(), each(450, ":i%d :p 1 ."), query, work))
        .hasSize(450)
        .containsOnly("-");
    assertThat(work.warnings()).extracting(Problem::code).containsExactly("silent-failure");
    assertThat(rows(mock.url(), "[] :p 1 .", query, strict())).containsExactly("-");
  }

  /** The unknown function is first called past the rows that the service holds back. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4000})
  void theWarningsOfAnotherTacitArePassedOn(int size) {
    try (Served served = new Served(each(size, ":i%1$d :p \"" + "x".repeat(100) + "%1$d\" ."))) {
      String url = served.url() + "/sparql/simple";
      String pattern = "<> { { ?s :p ?o } UNION { BIND(:unknown() AS ?o) } } }";
      Work work = Work.unbounded();
      assertThat(rows(url, "", "SELECT * { SERVICE " + pattern, work)).hasSize(size + 1);
      assertThat(work.warnings())
          .extracting(Problem::code, Problem::where)
          .containsExactly(tuple("unknown-function", url));
      assertThatThrownBy(() -> rows(url, "", "SELECT * { SERVICE SILENT " + pattern, strict()))
          .hasMessageContaining("unknown-function");
      assertEquals(
          size > 1,
          served
              .query("simple", "SELECT * { { ?s :p ?o } UNION { BIND(:unknown() AS ?o) } }")
              .headers()
              .allValues("Tacit-Warning")
              .isEmpty());
    }
  }
}
