package dev.tacit.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.remote.SparqlClient;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A test of the SPARQL Protocol or of the Graph Store Protocol: some requests, each with the reply
 * to expect.
 */
final class HttpTest implements Runnable {
  private static final Map<String, String> STATUSES =
      Map.of("OK", "200", "Created", "201", "NoContent", "204", "NotFound", "404");

  private final Entry test;
  private final Subject subject;

  /** What stands in the manifest for an address that only the run knows. */
  private final Map<String, String> placeholders = new HashMap<>();

  HttpTest(Entry test, Subject subject) {
    this.test = test;
    this.subject = subject;
  }

  @Override
  public void run() {
    if (test.names("approval").contains("Deprecated")) {
      throw new TestCase.Inapplicable(
          "the test is deprecated, and has no requests that a program can read");
    }
    try (Subject.Session session = subject.open(Subject.Setup.of(test))) {
      Subject.Routes routes = session.routes();
      placeholders.put("http://www.example/gsp", routes.graphStore());
      placeholders.put(
          URLEncoder.encode("http://www.example/gsp", UTF_8),
          URLEncoder.encode(routes.graphStore(), UTF_8));
      test.one("action").all("requests").forEach(request -> exchange(request, routes));
    }
  }

  private String filled(String text) {
    String result = text;
    for (Map.Entry<String, String> placeholder : placeholders.entrySet()) {
      result = result.replace(placeholder.getKey(), placeholder.getValue());
    }
    return result;
  }

  private static Map<String, String> headers(Entry message) {
    return message.all("headers").stream()
        .collect(
            Collectors.toMap(
                header -> header.text("fieldName").orElseThrow().toLowerCase(Locale.ROOT),
                header -> header.text("fieldValue").orElseThrow()));
  }

  private void exchange(Entry request, Subject.Routes routes) {
    String path = filled(request.text("absolutePath").orElseThrow());
    Optional<Entry> body = request.all("body").stream().findFirst();
    String text = filled(body.flatMap(content -> content.text("chars")).orElse(""));
    boolean update =
        !text.matches("(?is)(query=.*|(PREFIX[^\\n]*\\s+)*(ASK|SELECT).*)")
            && !path.contains("query=")
            && test.iri().contains("update");
    String url =
        path.startsWith("/gsp")
            ? routes.graphStore() + path.substring("/gsp".length())
            : (update ? routes.update() : routes.query()) + path.replaceFirst("^/sparql/?", "");
    byte[] bytes =
        text.getBytes(
            Charset.forName(
                body.flatMap(content -> content.text("characterEncoding")).orElse("UTF-8")));
    try (Fetcher.Reply reply =
        routes
            .client()
            .send(request.text("methodName").orElseThrow(), url, headers(request), bytes)) {
      check(request.one("resp"), reply, routes.client());
    }
  }

  private void check(Entry expected, Fetcher.Reply reply, SparqlClient client) {
    String status = Integer.toString(reply.status());
    if (expected.names("expectedStatus").stream()
        .noneMatch(
            name ->
                status.matches(
                    STATUSES.getOrDefault(
                        name, name.replace("StatusCode", "").replace('x', '.'))))) {
      throw new TestCase.Failed(reply.url() + " answered " + status + ": " + reply.text());
    }
    expected
        .text("expectedLocation")
        .ifPresent(
            placeholder -> {
              TestCase.require(!reply.header("Location").isEmpty(), "the reply has no Location");
              placeholders.put(placeholder, reply.header("Location"));
            });
    String type = reply.header("Content-Type");
    expected
        .text("expectedFormat")
        .ifPresent(
            format ->
                TestCase.require(
                    format.equals("RDF")
                        ? Syntax.ofMediaType(type) != null
                        : type.matches("(application/sparql-results|text/csv|text/tab).*"),
                    "the reply is " + type));
    expected
        .text("expectedBoolean")
        .ifPresent(
            truth ->
                TestCase.require(
                    client.read(reply).result().booleanResult().toString().equals(truth),
                    "the answer is not " + truth));
    String wanted = headers(expected).get("content-type");
    TestCase.require(
        wanted == null || Syntax.ofMediaType(wanted) == Syntax.ofMediaType(type),
        "the reply is " + type);
    expected
        .all("body")
        .forEach(
            body ->
                Comparison.graphs(
                    Documents.graph(
                        Source.of(
                            "expected", reply.url(), filled(body.text("chars").orElseThrow()))),
                    Documents.graph(Source.of("reply", reply.url(), reply.text()))));
  }
}
