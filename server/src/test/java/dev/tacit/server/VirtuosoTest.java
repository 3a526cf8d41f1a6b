package dev.tacit.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.remote.ForwardedQuery;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.regimes.rewrite.Questions;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SERVICE, a source and a forwarded query, against a real Virtuoso that caps its rows. */
class VirtuosoTest {
  private static final int SEEDS = Integer.getInteger("tacit.seeds", 4);

  /**
   * Several times the cap, with a predicate just at it, duplicates, long strings and blank nodes.
   */
  private static final String LARGE =
      ":A rdfs:subClassOf :B . :n rdfs:domain :C . :i1 :ok true ; :name \"Ann\"^^xsd:string . "
          + IntStream.range(0, 430)
              .mapToObj(
                  i ->
                      ":i%d a :A ; :n %d ; :m %d ; :b _:b%d ; :text \"%s\"@en ; :p%d 1 %s . "
                          .formatted(
                              i,
                              i,
                              i % 3,
                              i % 150,
                              "é".repeat(i * 37 % 700 + (i % 50 == 0 ? 2000 : 0)) + i,
                              i % 120,
                              i < Virtuoso.CAP ? "; :h " + i : ""))
              .collect(joining());

  @TempDir static Path files;
  private static Virtuoso virtuoso;
  private static String large;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    virtuoso = new Virtuoso(folder);
    large = virtuoso.serving(LARGE);
  }

  @AfterAll
  static void stop() {
    if (virtuoso != null) {
      virtuoso.close();
    }
  }

  private static Work strict() {
    return new Work(Limits.defaults().withStrict(true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * { [[ ?s :n ?n ]] }",
        "SELECT * { [[ ?s :h ?n ]] }",
        "SELECT * { [[ ?s :text ?text ; :m ?m OPTIONAL { ?s :h ?h } ]] }",
        "SELECT * { [[ SELECT ?m { ?s :m ?m } ]] }",
        "SELECT * { [[ [] :m 1 ]] }",
        "SELECT * { [[ SELECT ?n { ?s :n ?n } ORDER BY DESC(?n) LIMIT 230 OFFSET 10 ]] }",
        "SELECT (COUNT(DISTINCT ?s) AS ?count) { [[ SELECT ?s { ?s :n ?n } LIMIT 333 ]] }",
        "SELECT (COUNT(DISTINCT ?b) AS ?count) { [[ ?s :b ?b ]] }",
        "SELECT (COUNT(DISTINCT ?b) AS ?count) { ?s :n ?n [[ ?s :b ?b ]] }",
        "SELECT * { ?s :n ?n [[ ?s ?p ?o FILTER(?p != :b) ]] }",
        "SELECT * { ?s :n ?n OPTIONAL { [[ ?t :h ?n ]] } }",
        "SELECT * { ?s :text ?text [[ ?t :text ?text ]] }",
        "SELECT * { ?s :name ?name [[ ?t :name ?name ]] }",
        "SELECT * { VALUES ?s { :A } [[ ?s rdfs:subClassOf* :B ]] }",
        "SELECT * { ?s :ok ?ok [[ ?t :ok ?ok ]] }"
      })
  void serviceGoesPastTheCap(String query) {
    assertThat(FederatedQueries.check(LARGE, LARGE, large, List.of(query))).isPositive();
  }

  @Test
  void serviceEqualsTheOracle() throws Exception {
    int rows = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      String remote = FederatedQueries.graph(random, FederatedQueries.PLAIN_TERMS, false);
      rows +=
          FederatedQueries.check(
              FederatedQueries.graph(random, FederatedQueries.PLAIN_TERMS + " 2.0 01", true),
              remote,
              virtuoso.serving(remote),
              Stream.generate(() -> FederatedQueries.query(random, List.of())).limit(25).toList());
    }
    assertThat(rows).isGreaterThan(200);
  }

  @Test
  void numbersKeepTheirDigits() throws Exception {
    String numbers =
        ":a :v \"1.23456789012\"^^xsd:double , \"52.520008\"^^xsd:float , \"0.1\"^^xsd:float , :b , 7 .";
    assertEquals(
        5,
        FederatedQueries.check(
            "", numbers, virtuoso.serving(numbers), List.of("SELECT * { [[ :a :v ?v ]] }")));
  }

  @Test
  void anAnytimeResultIsAnError() {
    String url = large + "&timeout=1000";
    try (Database local = FederatedQueries.asking(url, "")) {
      String query =
          "SELECT * { SERVICE <%s> { SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i FILTER(STR(?c) < STR(?f) && STR(?f) < STR(?i)) } } }";
      assertThat(
              assertThrows(
                  TacitException.class,
                  () -> Questions.rows(local, query.formatted(url), Work.unbounded())))
          .hasMessageContainingAll("source-cut-short", "S1TAT");
    }
  }

  private static void assertSourceIsWhole(
      String schema, String turtle, String url, List<String> queries) throws IOException {
    Path file = Files.writeString(files.resolve("schema.ttl"), Turtle.HEADER + schema);
    try (Database memory = Questions.open(schema + turtle, settings -> {});
        Database remote =
            Questions.open(
                "",
                settings -> {
                  settings.rewrite = true;
                  settings.source = url;
                  settings.data.add(loader -> loader.add(file, Loader.SCHEMA));
                })) {
      for (String query : queries) {
        Work work = Work.unbounded();
        String shown = query + " on " + Wording.cut(turtle);
        assertEquals(
            Questions.rows(memory, query, Work.unbounded()),
            assertDoesNotThrow(() -> Questions.rows(remote, query, work), shown),
            shown);
        assertThat(work.warnings()).as(shown).noneMatch(each -> each.code().equals("incomplete"));
      }
    }
  }

  @Test
  void aSourceGoesPastTheCap() throws IOException {
    assertSourceIsWhole(
        "",
        LARGE,
        large,
        List.of(
            "SELECT * { ?x a :B }",
            "SELECT * { ?x a :C ; :m ?m OPTIONAL { ?x :h ?h } }",
            "SELECT * { ?x :h ?h }",
            "SELECT * { ?x :m 1 ; :b ?b . ?y :b ?b ; :n ?n }",
            "SELECT * { ?x :name \"Ann\" ; :ok true }",
            "SELECT * { :i1 a :B . :i2 :n 2 }",
            "SELECT * { :i1 a :B . :i2 :n 3 }",
            "SELECT * { ?p a rdf:Property }",
            "SELECT * { :i7 ?p ?o }",
            "SELECT * { ?x a/rdfs:subClassOf+ :B }",
            "SELECT (COUNT(DISTINCT ?b) AS ?n) { ?x :b ?b }",
            "SELECT * { ?s ?p ?o }"));
  }

  @Test
  void aSourceEqualsMaterialisation() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      // Virtuoso stores a number by its value.
      String turtle = Questions.graph(random, false).replace(" 01 ", " 2 ");
      assertSourceIsWhole(
          Questions.graph(random, false),
          turtle,
          virtuoso.serving(turtle),
          Stream.concat(
                  Stream.of("SELECT * { ?s ?p ?o }"),
                  Stream.generate(() -> Questions.query(random).replace(" 01 ", " 2 ")).limit(10))
              .toList());
    }
  }

  @Test
  void aSourceJoinsItsDataWithTheSchema() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      String turtle = FederatedQueries.graph(random, FederatedQueries.PLAIN_TERMS, true);
      assertSourceIsWhole(
          FederatedQueries.graph(random, FederatedQueries.PLAIN_TERMS + " 02 1.23456789e0", false)
              + ":q rdfs:subPropertyOf :r . :p rdfs:range :C . ",
          turtle,
          virtuoso.serving(turtle),
          List.of(
              "SELECT * { ?x :p/:r ?y }",
              "SELECT * { ?x :q ?y . ?z :r ?y }",
              "SELECT * { ?x a :C ; ?p "
                  + Turtle.pick(random, FederatedQueries.PLAIN_TERMS)
                  + " }"));
    }
  }

  private static QueryExecResult forwarded(Query query) {
    return new ForwardedQuery(query, SparqlClient.forwarding(large, null, List.of(), strict()))
        .answer(Readers.offline());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * { ?s :n ?n } ORDER BY DESC(?n)",
        "SELECT ?s { ?s :n ?n ; :m ?m } ORDER BY ?m DESC(?n)",
        "SELECT ?n { ?s :n ?n } ORDER BY ?n LIMIT 200 OFFSET 30",
        "SELECT DISTINCT ?s { ?s :n ?n ; ?p ?o } ORDER BY DESC(?n)",
        "SELECT ?s (COUNT(*) AS ?c) { ?s :n ?n ; ?p ?o } GROUP BY ?s ?n ORDER BY DESC(?c) ?n",
        "ASK { ?s :n 3 }",
        "ASK { ?s :n -3 }",
        "CONSTRUCT { ?s :k ?n , :x ; :l [] } { ?s :n ?n }",
        "CONSTRUCT { ?s :k ?n , :x } { ?s :n ?n FILTER(?n < 70) }",
        "CONSTRUCT WHERE { ?s :ok ?ok }"
      })
  void aForwardedQueryIsWholeAndInOrder(String text) {
    Query query = QueryFactory.create(Turtle.HEADER + text);
    QueryExecResult result = forwarded(query);
    try (QueryExec oracle = QueryExec.dataset(Turtle.dataset(LARGE)).query(query).build()) {
      if (query.isSelectType()) {
        assertEquals(oracle.select().stream().toList(), result.rowSet().stream().toList());
      } else if (query.isAskType()) {
        assertEquals(oracle.ask(), result.booleanResult());
      } else {
        assertThat(result.graph().isIsomorphicWith(oracle.construct())).isTrue();
      }
    }
  }

  @Test
  void aDescriptionIsWholeOrAnError() {
    assertThat(forwarded(QueryFactory.create(Turtle.HEADER + "DESCRIBE :i2")).graph().size())
        .isEqualTo(7);
    assertThat(
            forwarded(
                    QueryFactory.create(
                        Turtle.HEADER + "DESCRIBE :i200 ?s { ?s :h ?n FILTER(?n > 49) }"))
                .graph()
                .size())
        .isEqualTo(6 + 50 * 7);
    assertThat(
            assertThrows(
                TacitException.class,
                () -> forwarded(QueryFactory.create(Turtle.HEADER + "DESCRIBE ?s { ?s :n ?n }"))))
        .hasMessageContaining("source-cut-short");
  }
}
