package dev.tacit.server.http;

import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;

/** A request that fails for a reason of HTTP's own. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;
  final Problem problem;

  public Rejection(int status, String code, String cause, String remedy) {
    super(cause);
    this.status = status;
    problem = new Problem(code, cause, remedy);
  }

  public static Rejection malformed(String cause, String remedy) {
    return new Rejection(400, "malformed-request", cause, remedy);
  }

  public static Rejection mediaType(String given, String wanted) {
    return new Rejection(
        415,
        "malformed-request",
        given.isEmpty()
            ? "the request has no Content-Type"
            : "the Content-Type " + Wording.cut(given) + " is not taken here",
        "Send " + wanted + ".");
  }
}
