package dev.tacit.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.TacitException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only way to the network. Every URL, and every redirect, must begin with an allowed prefix.
 */
public final class Fetcher {
  public static final String RDF_TYPES =
      "text/turtle, application/n-triples, application/rdf+xml;q=0.9, application/ld+json;q=0.8, */*;q=0.1";
  private static final int MAX_REDIRECTS = 8;

  private final List<URI> allowed = new ArrayList<>();

  public Fetcher(List<String> prefixes) {
    for (String prefix : prefixes) {
      URI url = parse(prefix.endsWith("://") ? prefix + "/" : prefix);
      if (url == null) {
        throw Failures.wrongCall(
            prefix + " is not the beginning of an HTTP URL",
            "Write it as in https://example.org/ontologies/.");
      }
      allowed.add(url);
    }
  }

  /** The prefix of all the URLs on the server of one. */
  public static String serverOf(String url) {
    return url.replaceFirst("^(\\w+://[^/?#]+).*", "$1/");
  }

  private static @Nullable URI parse(String url) {
    try {
      URI parsed = new URI(url).normalize();
      return parsed.getScheme() != null
              && parsed.getScheme().matches("(?i)https?")
              && !parsed.isOpaque()
          ? parsed
          : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }

  public boolean allows(String url) {
    URI target = parse(url);
    // An encoded dot or slash could climb out of the prefix once the server decodes it.
    if (target == null
        || target.getHost() == null
        || target.getUserInfo() != null
        || target.getPath().matches("(?s)(.*[/\\\\])?\\.\\.([/\\\\;].*)?")) {
      return false;
    }
    return allowed.stream().anyMatch(prefix -> covers(prefix, target));
  }

  public void requireAllowed(String url) {
    if (!allows(url)) {
      throw Failures.refused(
          "fetch-not-allowed",
          "<" + url + "> may not be fetched",
          "Load a local copy, or allow an HTTP URL with --allow-fetch PREFIX.");
    }
  }

  private static boolean covers(URI prefix, URI url) {
    return prefix.getScheme().equalsIgnoreCase(url.getScheme())
        && (prefix.getRawAuthority() == null
            || (url.getHost().equalsIgnoreCase(prefix.getHost()) && port(prefix) == port(url)))
        && (url.getRawPath().isEmpty() ? "/" : url.getRawPath()).startsWith(prefix.getRawPath());
  }

  private static int port(URI url) {
    return url.getPort() >= 0
        ? url.getPort()
        : url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
  }

  /** Downloads a document. */
  public Source get(String url, String accept, Work work) {
    return send("GET", url, Map.of("Accept", accept), new byte[0], work).successful().source(url);
  }

  /** Sends a request. The reply's body is closed under its reader if the work is stopped. */
  public Reply send(
      String method, String url, Map<String, String> headers, byte[] body, Work work) {
    String target = url;
    for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
      requireAllowed(target);
      Map<String, String> sent = new HashMap<>(headers);
      // Credentials do not follow a redirect to another server.
      if (!serverOf(target).equals(serverOf(url))) {
        sent.remove("Authorization");
      }
      Reply reply = exchange(method, target, sent, body, work);
      if (reply.status() / 100 != 3 || reply.header("Location").isEmpty()) {
        return reply;
      }
      reply.close();
      try {
        target = URI.create(target).resolve(reply.header("Location")).toString();
      } catch (IllegalArgumentException e) {
        throw failed(target, "it redirects to something that is no URL");
      }
    }
    throw failed(url, "it redirects more than " + MAX_REDIRECTS + " times");
  }

  private static Reply exchange(
      String method, String url, Map<String, String> headers, byte[] body, Work work) {
    URI target = requireNonNull(parse(url.replaceFirst("#.*", "")));
    try {
      HttpExchange exchange = new HttpExchange(method, target, headers, body, work);
      return new Reply(
          url, exchange.status(), exchange.headers(), exchange.body(), exchange::trailers);
    } catch (IOException e) {
      work.check();
      throw failed(
          url,
          e instanceof ConnectException || e instanceof UnknownHostException
              ? "no connection could be made"
              : Failures.describe(e));
    }
  }

  public static TacitException failed(String url, String cause) {
    return Failures.unreadable(
        "fetch-failed", url, cause, "Check the URL, and that its server is running.");
  }

  /** A server's reply, with its body still to be read. The trailers are known after that. */
  public record Reply(
      String url, int status, HttpHeaders headers, InputStream body, Supplier<HttpHeaders> trailers)
      implements AutoCloseable {
    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    /** The body as a document, under a name for messages. */
    public Source source(String name) {
      return new Source(name, url, null, header("Content-Type"), this::body);
    }

    /** The beginning of the body, for a message. */
    public String text() {
      try (body) {
        return new String(body.readNBytes(1 << 16), UTF_8);
      } catch (IOException e) {
        return Failures.describe(e);
      }
    }

    public Reply successful() {
      if (status / 100 != 2) {
        throw failed(
            url,
            "the server answered "
                + status
                + ": "
                + Wording.cut(text().replaceAll("\\s+", " ").strip()));
      }
      return this;
    }

    @Override
    public void close() {
      try {
        body.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
