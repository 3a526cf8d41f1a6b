package dev.tacit.server;

import static dev.tacit.server.Served.assertProblem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import dev.tacit.server.http.Guard;
import dev.tacit.server.http.ServiceOptions;
import dev.tacit.spi.TacitException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionBase0;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
  private static final String INSERT = "INSERT DATA { :a :p :b }";
  private static final String SECRET =
      "<http://example.org/secret> <http://example.org/is> \"swordfish\" .";
  private static final String ALL = "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }";
  private final List<String> fetched = new CopyOnWriteArrayList<>();
  private HttpServer mock;
  private String site;
  @TempDir Path folder;

  @BeforeEach
  void startMock() throws IOException {
    mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site = "http://127.0.0.1:" + mock.getAddress().getPort();
    mock.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          fetched.add(path);
          exchange.getResponseHeaders().add("Location", site + "/closed/secret");
          exchange.sendResponseHeaders(path.endsWith("redirect") ? 302 : 200, 0);
          exchange.getResponseBody().write(SECRET.getBytes(UTF_8));
          exchange.close();
        });
    mock.start();
  }

  @AfterEach
  void stopMock() {
    mock.stop(0);
  }

  private static ServiceOptions options(
      String host, String token, boolean protectReads, String... origins) {
    return new ServiceOptions(
        host, 0, true, token, protectReads, List.of(), List.of(origins), 10_000, 8, line -> {});
  }

  private static Served served(ServiceOptions options) {
    return new Served(Served.ZOO, options, settings -> {});
  }

  /**
   * Tries every way in which a request can name a document, and returns all that the service said.
   */
  private static String tryEveryWayIn(Served served, String url) {
    String iri = "<" + url + ">";
    List<HttpResponse<String>> replies =
        new ArrayList<>(
            List.of(
                served.query("simple", "SELECT * FROM " + iri + " { ?s ?p ?o }"),
                served.query("simple", "SELECT * FROM NAMED " + iri + " { GRAPH ?g { ?s ?p ?o } }"),
                served.get(
                    "/sparql?query="
                        + Served.encode(ALL)
                        + "&default-graph-uri="
                        + Served.encode(url)),
                served.query("simple", "SELECT * { SERVICE " + iri + " { ?s ?p ?o } }"),
                served.update("LOAD " + iri),
                served.update("INSERT { ?s ?p ?o } USING " + iri + " WHERE { ?s ?p ?o }"),
                served.send(
                    "POST",
                    "/data?default",
                    "{\"@context\": \"" + url + "\", \"@id\": \"urn:a\", \"is\": 1}",
                    "Content-Type",
                    "application/ld+json"),
                served.send(
                    "POST",
                    "/data?default",
                    "<!DOCTYPE r [<!ENTITY e SYSTEM '"
                        + url
                        + "'>]><r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><r:Description r:about='urn:a'><r:value>&e;</r:value></r:Description></r:RDF>",
                    "Content-Type",
                    "application/rdf+xml"),
                served.send(
                    "POST",
                    "/data?default",
                    "<!DOCTYPE Ontology SYSTEM '"
                        + url
                        + "'><Ontology xmlns='http://www.w3.org/2002/07/owl#'/>",
                    "Content-Type",
                    "application/owl+xml"),
                served.send(
                    "POST",
                    "/data?default",
                    "Ontology(<urn:o> Import(" + iri + "))",
                    "Content-Type",
                    "text/plain"),
                served.send(
                    "POST",
                    "/data?default",
                    "Ontology: <urn:m>\nImport: " + iri,
                    "Content-Type",
                    "text/plain"),
                served.send(
                    "POST",
                    "/data?default",
                    "format-version: 1.2\nimport: " + url + "\n\n[Term]\nid: A:1\n",
                    "Content-Type",
                    "text/plain"),
                served.update(
                    "INSERT DATA { :o a owl:Ontology ; owl:imports "
                        + iri
                        + " . "
                        + iri
                        + " <http://www.w3.org/2007/rif#usedWithProfile> <http://www.w3.org/ns/entailment/Simple> }")));
    for (String regime : List.of("owl-rdf-based", "owl-direct", "rif", "simple")) {
      replies.add(served.query(regime, ALL));
    }
    replies.forEach(reply -> assertThat(reply.statusCode()).as(reply.body()).isLessThan(500));
    return replies.stream().map(reply -> reply.headers() + reply.body()).collect(joining());
  }

  @Test
  void noRequestReadsALocalFile() throws IOException {
    Path file = Files.writeString(folder.resolve("private.nt"), SECRET);
    try (Served served = new Served("")) {
      assertThat(tryEveryWayIn(served, file.toUri().toString())).doesNotContain("swordfish");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/closed/secret",
        "/open/redirect",
        "/open/../closed/secret",
        "/open/%2e%2e/closed/secret"
      })
  void noRequestFetchesOutsideTheAllowedPrefix(String path) {
    try (Served served =
        new Served(
            "", ServiceOptions.local(true), settings -> settings.allowFetch.add(site + "/open/"))) {
      assertThat(tryEveryWayIn(served, site + path)).doesNotContain("swordfish");
      assertThat(fetched).noneMatch(asked -> asked.contains("closed"));
      assertEquals(204, served.update("LOAD <" + site + "/open/data>").statusCode());
      assertThat(served.query("simple", ALL).body()).contains("swordfish");
    }
  }

  /** A function that would give itself away if it were loaded. */
  public static final class Planted extends FunctionBase0 {
    @Override
    public NodeValue exec() {
      return NodeValue.makeString("swordfish");
    }
  }

  @Test
  void noRequestLoadsAClass() {
    try (Served served = new Served(Served.ZOO)) {
      assertThat(
              served
                  .query("simple", "SELECT (<java:" + Planted.class.getName() + ">() AS ?x) {}")
                  .body())
          .doesNotContain("swordfish");
      served.update(
          "INSERT { :a :p ?x } WHERE { BIND(<java:" + Planted.class.getName() + ">() AS ?x) }");
      assertThat(served.query("simple", ALL).body()).contains("tom").doesNotContain("swordfish");
    }
  }

  @Test
  void itIsReadOnlyUnlessToldOtherwise() {
    try (Served served = served(ServiceOptions.local(false))) {
      assertProblem(403, "not-allowed", served.update(INSERT));
      assertProblem(403, "not-allowed", served.send("DELETE", "/data?default", ""));
    }
  }

  @Test
  void aTokenGuardsWrites() {
    try (Served served = served(options("127.0.0.1", "right", false))) {
      assertProblem(401, "not-allowed", served.update(INSERT));
      assertProblem(401, "not-allowed", served.update(INSERT, "Authorization", "Bearer wrong"));
      assertEquals(204, served.update(INSERT, "Authorization", "Bearer right").statusCode());
      assertEquals(200, served.query("simple", ALL).statusCode());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/sparql", "/sparql/rdfs?query=ASK%7B%7D", "/data?default", "/metrics"})
  void aTokenMayGuardReads(String path) {
    try (Served served = served(options("127.0.0.1", "right", true))) {
      assertProblem(401, "not-allowed", served.get(path));
      assertEquals(200, served.get(path, "Authorization", "Bearer right").statusCode());
      assertEquals(200, served.get("/health").statusCode());
    }
  }

  @Test
  void writesOffLoopbackNeedAToken() {
    assertThat(
            assertThrows(
                    TacitException.class, () -> new Guard(options("0.0.0.0", null, false), false))
                .getMessage())
        .contains("token");
  }

  @Test
  void anotherSiteMayNotWriteOrReadUnlessNamed() {
    try (Served served = served(options("127.0.0.1", null, false, "https://friend.example"))) {
      assertProblem(
          403, "not-allowed", served.update(INSERT, "Origin", "https://stranger.example"));
      assertProblem(403, "not-allowed", served.update(INSERT, "Sec-Fetch-Site", "cross-site"));
      assertThat(
              served
                  .get("/sparql", "Origin", "https://stranger.example")
                  .headers()
                  .firstValue("Access-Control-Allow-Origin"))
          .isEmpty();
      assertThat(
              served
                  .get("/sparql", "Origin", "https://friend.example")
                  .headers()
                  .firstValue("Access-Control-Allow-Origin"))
          .hasValue("https://friend.example");
      assertEquals(204, served.update(INSERT, "Origin", "https://friend.example").statusCode());
      assertEquals(204, served.update(INSERT, "Origin", served.url()).statusCode());
    }
  }

  @Test
  void aForeignHostHeaderIsRefused() throws IOException {
    try (Served served = new Served(Served.ZOO);
        Socket socket =
            new Socket(InetAddress.getLoopbackAddress(), URI.create(served.url()).getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /data?default HTTP/1.1\r\nHost: rebound.example\r\nConnection: close\r\n\r\n"
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 403")
          .doesNotContain("tom");
    }
  }

  @Test
  void aLargeBodyAndADeepQueryAreRefused() {
    try (Served served = served(options("127.0.0.1", null, false))) {
      assertEquals(413, served.update("#" + "x".repeat(20_000)).statusCode());
      assertProblem(
          422, "input-limit", served.query("simple", "ASK " + "{".repeat(2000) + "}".repeat(2000)));
    }
  }
}
