package dev.tacit.engine.remote;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import dev.tacit.spi.TacitException.Kind;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A response with the status of an error. */
final class ErrorResponse {
  private final Fetcher.Reply reply;
  private final String body;

  /** What the endpoint says is wrong, if it is a Tacit. */
  private final Optional<Problem> problem;

  ErrorResponse(Fetcher.Reply reply, Endpoint endpoint) {
    this.reply = reply;
    body = endpoint.withoutSecrets(reply.text());
    problem =
        reply.header("Content-Type").contains("problem+json") ? parse(body) : Optional.empty();
  }

  private static Optional<Problem> parse(String body) {
    JsonElement json;
    try {
      json = JsonParser.parseString(body);
    } catch (JsonParseException e) {
      return Optional.empty();
    }
    UnaryOperator<String> field =
        name -> {
          JsonElement value = json.isJsonObject() ? json.getAsJsonObject().get(name) : null;
          return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
        };
    return field.apply("code").isEmpty() || field.apply("remedy").isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Problem(
                field.apply("code"),
                field.apply("where"),
                field.apply("detail"),
                field.apply("remedy")));
  }

  String url() {
    return reply.url();
  }

  int status() {
    return reply.status();
  }

  String retryAfter() {
    return reply.header("Retry-After").strip();
  }

  /** The server's own time, against which a date in {@code Retry-After} is meant. */
  String date() {
    return reply.header("Date");
  }

  boolean deniesAccess() {
    return reply.status() == 401 || reply.status() == 403;
  }

  /** A Tacit also answers 503 when a query has run out of time or memory, as it would again. */
  boolean asksToWait() {
    return reply.status() == 429
        || (reply.status() == 503
            && !retryAfter().isEmpty()
            && problem.map(said -> said.code().equals("overloaded")).orElse(true));
  }

  private Problem failedFetch() {
    String said = problem.map(own -> "[" + own.code() + "] " + own.cause()).orElse(body);
    return new Problem(
        "fetch-failed",
        reply.url(),
        "the server answered "
            + reply.status()
            + ": "
            + Wording.cut(said.replaceAll("\\s+", " ").strip()),
        asksToWait()
            ? "It is busy. Try again later, or give a --timeout that allows for the wait."
            : deniesAccess()
                ? "Check the credentials: a user and password in the URL, or the token."
                : problem.map(Problem::remedy).orElse("Check the URL and the request."));
  }

  TacitException asFailedFetch() {
    return new TacitException(Kind.UNREADABLE, failedFetch());
  }

  TacitException asItIs() {
    Problem said = problem.orElseGet(this::failedFetch);
    return new TacitException(
        switch (said.code()) {
          case "inconsistent" -> Kind.INCONSISTENT;
          case "timeout" -> Kind.TIMED_OUT;
          default ->
              reply.status() == 400
                  ? Kind.MALFORMED
                  : Set.of(401, 403, 413, 422, 503).contains(reply.status())
                      ? Kind.REFUSED
                      : Kind.UNREADABLE;
        },
        said);
  }
}
