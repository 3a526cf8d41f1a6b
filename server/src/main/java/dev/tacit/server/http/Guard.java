package dev.tacit.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import java.security.MessageDigest;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides who may ask what. */
public final class Guard {
  private final ServiceOptions options;
  private final boolean loopback;

  public Guard(ServiceOptions options, boolean loopback) {
    this.options = options;
    this.loopback = loopback;
    if (options.token() == null && (options.protectReads() || (options.update() && !loopback))) {
      throw Failures.wrongCall(
          (options.protectReads() ? "--protect-reads" : "--update off loopback") + " needs a token",
          "Give one with --token-file FILE, or in the variable TACIT_TOKEN.");
    }
  }

  /**
   * Checks what holds for every route. Returns false if the request was a preflight, and is
   * answered.
   */
  public boolean admit(Incoming in, Outgoing out) {
    String host = in.header("Host").replaceFirst(":\\d*$", "").toLowerCase(Locale.ROOT);
    // A page can have its own name resolve to loopback, and the Host header gives that away.
    if (loopback
        && !host.matches("|localhost|127(\\.\\d{1,3}){3}|\\[::1]")
        && !host.equalsIgnoreCase(options.host())
        && options.hosts().stream().noneMatch(host::equalsIgnoreCase)) {
      throw new Rejection(
          403,
          "not-allowed",
          "the host " + Wording.cut(host) + " is not this service's",
          "Use localhost, or start the service with --allow-host NAME.");
    }
    out.header("X-Content-Type-Options", "nosniff");
    out.header("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox");
    out.header("Vary", "Accept, Origin");
    String origin = in.header("Origin");
    if (!origin.isEmpty()
        && (options.origins().contains(origin) || options.origins().contains("*"))) {
      out.header("Access-Control-Allow-Origin", origin);
      out.header("Access-Control-Expose-Headers", "Tacit-Regime, Tacit-Warning");
      out.header("Access-Control-Allow-Methods", "GET, POST, PUT, DELETE");
      out.header("Access-Control-Allow-Headers", "Authorization, Content-Type, Accept");
    }
    if (in.method().equals("OPTIONS")) {
      out.status(204);
    }
    return !in.method().equals("OPTIONS");
  }

  public void read(Incoming in, Outgoing out) {
    if (options.protectReads()) {
      authenticate(in, out);
    }
  }

  public void write(Incoming in, Outgoing out) {
    if (!options.update()) {
      throw new Rejection(
          403, "not-allowed", "the service is read-only", "Start it with --update.");
    }
    String origin = in.header("Origin");
    boolean crossSite =
        origin.isEmpty()
            ? in.header("Sec-Fetch-Site").matches("cross-site|same-site")
            : !origin.replaceFirst("^https?://", "").equalsIgnoreCase(in.header("Host"));
    // A wildcard lets any page read, but a write needs its origin named.
    if (crossSite && !options.origins().contains(origin)) {
      throw new Rejection(
          403,
          "not-allowed",
          "a page of another site may not write",
          "Start the service with --cors and that page's origin.");
    }
    authenticate(in, out);
  }

  /** Whether an Authorization header has the token, if one is needed. */
  public boolean hasToken(@Nullable String header) {
    String token = options.token();
    return token == null
        || (header != null
            && header.regionMatches(true, 0, "Bearer ", 0, 7)
            && MessageDigest.isEqual(
                header.substring(7).strip().getBytes(UTF_8), token.getBytes(UTF_8)));
  }

  private void authenticate(Incoming in, Outgoing out) {
    String header = in.header("Authorization");
    if (hasToken(header)) {
      return;
    }
    out.header("WWW-Authenticate", "Bearer");
    throw new Rejection(
        401,
        "not-allowed",
        header.isEmpty() ? "the request has no token" : "the token is wrong",
        "Send the header Authorization: Bearer TOKEN.");
  }
}
