package dev.tacit.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.gson.Gson;
import dev.tacit.engine.remote.WarningHeader;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.json.JSON;

/**
 * A reply. Its beginning is held back, so that most failures can still be answered with a status,
 * and most warnings as headers. A warning that comes later is a trailer.
 */
public final class Outgoing {
  private static final int HELD_BACK = 1 << 18;
  private static final int MAX_WARNINGS = 20;
  private static final Gson JSON = new Gson();

  /** Writes a body. */
  @FunctionalInterface
  public interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  private final HttpServletResponse response;
  private final Work work;
  private final Set<Problem> sent = new HashSet<>();

  public Outgoing(HttpServletResponse response, Work work) {
    this.response = response;
    this.work = work;
  }

  public void header(String name, String value) {
    response.setHeader(name, value);
  }

  /** Ends the reply without a body. */
  public void status(int status) {
    response.setStatus(status);
    unsentWarnings().forEach(warning -> response.addHeader(WarningHeader.NAME, warning));
  }

  public void json(Object value) throws IOException {
    send(200, "application/json", out -> out.write(JSON.toJson(value).getBytes(UTF_8)));
  }

  public void send(int status, String mediaType, Body body) throws IOException {
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    boolean[] begun = {false};
    Runnable begin =
        () -> {
          begun[0] = true;
          status(status);
          response.setContentType(
              mediaType + (mediaType.startsWith("text/") ? "; charset=utf-8" : ""));
        };
    body.writeTo(
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            held.write(bytes, offset, length);
            if (held.size() < HELD_BACK) {
              return;
            }
            if (!begun[0]) {
              begin.run();
              streamWithTrailers();
            }
            held.writeTo(response.getOutputStream());
            held.reset();
          }
        });
    if (!begun[0]) {
      begin.run();
    }
    held.writeTo(response.getOutputStream());
  }

  private void streamWithTrailers() {
    try {
      response.setTrailerFields(
          () ->
              unsentWarnings().stream()
                  .reduce((one, other) -> one + ", " + other)
                  .map(all -> Map.of(WarningHeader.NAME, all))
                  .orElse(Map.of()));
    } catch (IllegalStateException http10) {
      response.setHeader("Connection", "close");
    }
  }

  private List<String> unsentWarnings() {
    List<Problem> fresh = work.warnings().stream().filter(sent::add).toList();
    Stream<Problem> rest =
        fresh.stream()
            .skip(MAX_WARNINGS)
            .collect(Collectors.groupingBy(Problem::code, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                more ->
                    new Problem(
                        more.getKey(),
                        Wording.count(more.getValue(), "more warning") + " of this kind",
                        "Ask about fewer graphs to see them."));
    return Stream.concat(fresh.stream().limit(MAX_WARNINGS), rest)
        .map(WarningHeader::write)
        .toList();
  }

  /**
   * Answers with a problem, or if the reply has begun, breaks the connection. Returns the status.
   */
  public int fail(Throwable thrown) throws IOException {
    Optional<TacitException> ours = Failures.behind(thrown);
    Problem problem =
        thrown instanceof Rejection rejection
            ? rejection.problem
            : ours.map(TacitException::problem)
                .orElse(
                    thrown instanceof IOException
                        ? new Problem(
                            "malformed-request",
                            "the request cannot be read: " + Failures.describe(thrown),
                            "Send it again.")
                        : new Problem(
                            "internal-error",
                            "the request has met a fault in Tacit",
                            "The service's log has the cause."));
    int status =
        thrown instanceof Rejection rejection
            ? rejection.status
            : ours.map(Outgoing::status).orElse(thrown instanceof IOException ? 400 : 500);
    if (response.isCommitted()) {
      // This is how Jetty is told to abort.
      response.sendError(-1);
      return status;
    }
    response.resetBuffer();
    if (status == 503) {
      header("Retry-After", "1");
    }
    Map<String, Object> body =
        ImmutableMap.of(
            "type",
            "urn:tacit:problem:" + problem.code(),
            "title",
            problem.code(),
            "status",
            status,
            "code",
            problem.code(),
            "where",
            problem.where(),
            "detail",
            problem.cause(),
            "remedy",
            problem.remedy());
    send(status, "application/problem+json", out -> out.write(JSON.toJson(body).getBytes(UTF_8)));
    return status;
  }

  private static int status(TacitException failure) {
    return switch (failure.problem().code()) {
      case "fetch-not-allowed" -> 403;
      case "fetch-failed" -> 422;
      case "out-of-memory" -> 503;
      case "disk-full", "store-unwritable" -> 507;
      default ->
          switch (failure.kind()) {
            case MALFORMED, UNREADABLE -> 400;
            case INCONSISTENT, REFUSED -> 422;
            case TIMED_OUT -> 503;
          };
    };
  }
}
