package dev.tacit.engine.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Single requests of the SPARQL 1.1 Protocol to one endpoint, on behalf of one piece of work. */
public final class SparqlClient {
  private static final String ROWS =
      "application/sparql-results+json, application/sparql-results+xml;q=0.9";

  /** N-Triples comes first, because Virtuoso's Turtle makes a decimal of a double. */
  private static final String TRIPLES =
      "application/n-triples, text/turtle;q=0.95, application/rdf+xml;q=0.9, application/ld+json;q=0.8, */*;q=0.1";

  private final Endpoint endpoint;
  private final Fetcher fetcher;
  private final Work work;
  private final Function<ErrorResponse, TacitException> failure;

  /** A client for a part of a query. An error of the endpoint is a failure to fetch that part. */
  public SparqlClient(Endpoint endpoint, Fetcher fetcher, Work work) {
    this(endpoint, fetcher, work, ErrorResponse::asFailedFetch);
  }

  private SparqlClient(
      Endpoint endpoint,
      Fetcher fetcher,
      Work work,
      Function<ErrorResponse, TacitException> failure) {
    this.endpoint = endpoint;
    this.fetcher = fetcher;
    this.work = work;
    this.failure = failure;
  }

  /**
   * A client for a user's own requests. An error of the endpoint is passed on as what it is. The
   * token is for a URL without credentials.
   */
  public static SparqlClient forwarding(
      String url, @Nullable String token, List<String> allowFetch, Work work) {
    Endpoint endpoint = Endpoint.at(url);
    return new SparqlClient(
        endpoint.hasCredentials() || token == null || token.isBlank()
            ? endpoint
            : endpoint.withToken(token),
        endpoint.fetcher(allowFetch),
        work,
        ErrorResponse::asItIs);
  }

  /** A client of another endpoint of the same service. */
  public SparqlClient at(String url) {
    return new SparqlClient(endpoint.beside(url), fetcher, work, failure);
  }

  public Endpoint endpoint() {
    return endpoint;
  }

  public Work work() {
    return work;
  }

  /** Sends any request once. Whatever its status, the reply is the caller's to judge. */
  public Fetcher.Reply send(String method, String url, Map<String, String> headers, byte[] body) {
    Map<String, String> all = new HashMap<>(headers);
    all.putAll(endpoint.credentialsFor(url));
    return fetcher.send(method, url, all, body, work);
  }

  /** Asks a SELECT or an ASK. */
  public Response results(String query) {
    return post("query", query, ROWS);
  }

  /** Asks a CONSTRUCT or a DESCRIBE. */
  public Response triples(String query) {
    return post("query", query, TRIPLES);
  }

  public void update(String update) {
    var unused = post("update", update, "*/*");
  }

  /** What a GET without a query gives: a service description, if the endpoint has one. */
  public Optional<Response> description() {
    return sendPatiently(
        "GET",
        Map.of("Accept", Fetcher.RDF_TYPES),
        "",
        error -> !error.deniesAccess() && !error.asksToWait());
  }

  private Response post(String parameter, String text, String accept) {
    return sendPatiently(
            "POST",
            Map.of("Content-Type", "application/x-www-form-urlencoded", "Accept", accept),
            parameter + "=" + URLEncoder.encode(text, UTF_8),
            error -> false)
        .orElseThrow();
  }

  /** Tries again while the server is busy. An error is thrown, unless it is harmless. */
  private Optional<Response> sendPatiently(
      String method, Map<String, String> headers, String body, Predicate<ErrorResponse> harmless) {
    Backoff backoff = new Backoff(work);
    ErrorResponse error;
    do {
      work.doing("asking " + endpoint);
      Fetcher.Reply reply = send(method, endpoint.url(), headers, body.getBytes(UTF_8));
      if (reply.status() / 100 == 2) {
        return Optional.of(read(reply));
      }
      error = new ErrorResponse(reply, endpoint);
    } while (backoff.waitsAfter(error));
    if (harmless.test(error)) {
      return Optional.empty();
    }
    throw failure.apply(error);
  }

  /** Reads a body to its end, so that one that breaks off is an error and never a short answer. */
  public Response read(Fetcher.Reply reply) {
    byte[] body;
    try (reply) {
      body = reply.body().readAllBytes();
    } catch (IOException e) {
      work.check();
      throw Fetcher.failed(reply.url(), "its answer breaks off: " + Failures.describe(e));
    }
    requireFinished(reply);
    endpoint.recognise(reply.header("Server"), body);
    Stream.of(reply.headers(), reply.trailers().get())
        .flatMap(fields -> fields.allValues(WarningHeader.NAME).stream())
        .flatMap(field -> WarningHeader.read(field).stream())
        .map(this::located)
        .forEach(warning -> WarningHeader.passOn(warning, work));
    return new Response(reply, body, endpoint, work);
  }

  /**
   * Out of time, Virtuoso sends what it has so far as a success (an "anytime query"). Even its
   * counts are then too low, so no paging can mend it.
   */
  private void requireFinished(Fetcher.Reply reply) {
    String state = reply.header("X-SQL-State");
    if (reply.status() == 206 || !(state.isEmpty() || state.equals("00000"))) {
      String said = endpoint.withoutSecrets(state + " " + reply.header("X-SQL-Message")).strip();
      throw cutShort(
          "the endpoint has sent a partial result: "
              + (said.isEmpty() ? "status 206" : Wording.cut(said)),
          "Ask a narrower query, or raise its time limit, as with timeout=MILLISECONDS in a Virtuoso's URL.");
    }
  }

  private Problem located(Problem warning) {
    return new Problem(
        warning.code(),
        endpoint
            + (warning.where().isEmpty() ? "" : ", ")
            + endpoint.withoutSecrets(warning.where()),
        endpoint.withoutSecrets(warning.cause()),
        endpoint.withoutSecrets(warning.remedy()));
  }

  TacitException cutShort(String cause, String remedy) {
    return Failures.refused("source-cut-short", endpoint.url(), cause, remedy);
  }
}
