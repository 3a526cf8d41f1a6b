package dev.tacit.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import dev.tacit.Answer;
import dev.tacit.Tacit;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.rewrite.Questions;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.MockEndpoint;
import dev.tacit.testing.Turtle;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rewriting for a plain Fuseki on loopback. */
class SourceTest {
  private final DatasetGraph data = DatasetGraphFactory.createTxnMem();
  private final AtomicInteger requests = new AtomicInteger();
  private final FusekiServer fuseki =
      FusekiServer.create()
          .loopback(true)
          .port(0)
          .add("/plain", data)
          .addFilter(
              "/*",
              (request, response, chain) -> {
                requests.incrementAndGet();
                chain.doFilter(request, response);
              })
          .build()
          .start();

  @AfterEach
  void stop() {
    fuseki.stop();
  }

  private static Database over(String url) {
    return Questions.open(
        "",
        settings -> {
          settings.rewrite = true;
          settings.source = url;
        });
  }

  private Database serving(String turtle) {
    data.executeWrite(
        () -> {
          data.clear();
          Turtle.dataset(turtle).find().forEachRemaining(data::add);
        });
    return over("http://127.0.0.1:" + fuseki.getPort() + "/plain");
  }

  @Test
  void equalsMaterialisationOrSaysThatItMayNot() {
    int exactDespiteBlankNodes = 0;
    for (int seed = 0; seed < Integer.getInteger("tacit.seeds", 30); seed++) {
      Random random = new Random(seed * 7919L);
      boolean blanks = seed % 2 == 0;
      String turtle = Questions.graph(random, blanks);
      try (Database memory = Questions.open(turtle, settings -> {});
          Database remote = serving(turtle)) {
        for (String query :
            Stream.concat(
                    Stream.of("SELECT * { ?s ?p ?o }"),
                    Stream.generate(() -> Questions.query(random)).limit(10))
                .toList()) {
          Work work = Work.unbounded();
          List<String> rows = Questions.rows(remote, query, work);
          if (blanks
              && work.warnings().stream()
                  .anyMatch(warning -> warning.code().equals("incomplete"))) {
            continue;
          }
          assertEquals(
              Questions.rows(memory, query, Work.unbounded()),
              rows,
              "seed " + seed + ": " + query + " on " + turtle);
          exactDespiteBlankNodes += blanks ? 1 : 0;
        }
      }
    }
    assertThat(exactDespiteBlankNodes).isGreaterThan(20);
  }

  @Test
  void aPatternIsSentWholeAndOnce() {
    try (Database remote =
        serving(
            ":A rdfs:subClassOf :B ."
                + IntStream.range(0, 50)
                    .mapToObj(i -> ":i" + i + " a :A ; :p " + i + " ; :q 1 .")
                    .collect(joining()))) {
      Questions.rows(remote, "SELECT * {}", Work.unbounded());
      requests.set(0);
      assertThat(
              Questions.rows(
                  remote, "SELECT * { ?x a :B ; :q 1 OPTIONAL { ?x :p ?n } }", Work.unbounded()))
          .hasSize(50);
      assertEquals(2, requests.get());
    }
  }

  @Test
  void theLibraryGetsPastACapThatNoHeaderNames() {
    try (MockEndpoint mock =
            new MockEndpoint(
                IntStream.range(0, 40)
                    .mapToObj(i -> ":i%1$d a :C%1$d . :C%1$d rdfs:subClassOf :B . ".formatted(i))
                    .collect(joining()));
        Tacit tacit =
            Tacit.builder().source(mock.url()).sourceToken("s3cret").strict(true).build()) {
      mock.cap = 17;
      mock.namesCap = false;
      try (Answer answer = tacit.query(Turtle.HEADER + "SELECT * { ?x a :B }")) {
        assertThat(Turtle.rows(answer.rows())).hasSize(40).doesNotHaveDuplicates();
      }
      assertEquals("Bearer s3cret", mock.requests.get(0).headers().getFirst("Authorization"));
    }
  }

  @Test
  void aWarningThatCameWithTheSchemaBearsOnLaterQueries() {
    try (MockEndpoint mock = new MockEndpoint(":a a :A .");
        Database remote = over(mock.url())) {
      mock.script =
          request ->
              mock.requests.size() > 1
                  ? null
                  : new MockEndpoint.Reply(
                      200,
                      mock.answer(request.query()).body(),
                      "Tacit-Warning",
                      "incomplete; where=\"\"; detail=\"100%\"; remedy=\"None.\"");
      for (int i = 0; i < 2; i++) {
        Work work = Work.unbounded();
        assertThat(Questions.rows(remote, "SELECT * { ?x a :A }", work)).hasSize(1);
        assertThat(work.warnings())
            .containsExactly(new Problem("incomplete", mock.url(), "100%", "None."));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  200 | {"head":{"vars":["total"]},"results":{"bindings":[{"total":{"type":"literal","value":"7"}}]}} | source-cut-short
  200 | {"head":{"vars":["total"]},"results":{"bindings":[{"tot | fetch-failed
  500 | out of order | fetch-failed""")
  void aSourceThatFailsOrCutsItsResultsShortIsAnError(int status, String body, String code)
      throws IOException {
    HttpServer mock =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(status, 0);
          exchange.getResponseBody().write(body.getBytes(UTF_8));
          exchange.close();
        });
    mock.start();
    try (Database remote = over("http://127.0.0.1:" + mock.getAddress().getPort() + "/sparql")) {
      assertEquals(
          code,
          assertThrows(
                  TacitException.class,
                  () -> Questions.rows(remote, "SELECT * { ?s a ?c }", Work.unbounded()))
              .problem()
              .code());
    } finally {
      mock.stop(0);
    }
  }
}
