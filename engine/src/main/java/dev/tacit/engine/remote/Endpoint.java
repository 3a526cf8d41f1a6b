package dev.tacit.engine.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.secrets.UserInfo;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Failures;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.engine.binding.Binding;

/** Where an endpoint is, and the credentials for its server. Its URL has none of them. */
public final class Endpoint {
  private static final Pattern WITH_USER = Pattern.compile("(?is)(https?://)([^/?#]*)@(.*)");

  private static final Pattern VIRTUOSO_RESULTS =
      Pattern.compile(
          "\"results\": \\{ \"distinct\": false, \"ordered\": true|<results distinct=\"false\" ordered=\"true\">");

  /** A shorter password is part of too many words to be taken out of a server's text. */
  private static final int SHORTEST_SECRET = 4;

  private final String url;
  private final String authorization;
  private final List<String> secrets;
  private final String blankNodeScope = UUID.randomUUID().toString();

  private volatile boolean isVirtuoso;

  private Endpoint(String url, String authorization, List<String> secrets) {
    this.url = url;
    this.authorization = authorization;
    this.secrets = secrets.stream().filter(each -> each.length() >= SHORTEST_SECRET).toList();
  }

  /** A user and password in the URL become Basic credentials (RFC 7617). */
  public static Endpoint at(String url) {
    Matcher parts = WITH_USER.matcher(url);
    if (!parts.matches()) {
      if (UserInfo.isInAuthority(url)) {
        throw Failures.wrongCall(
            "the password in an endpoint's URL has a character that ends it early",
            "Write / as %2F, ? as %3F and # as %23.");
      }
      return new Endpoint(url, "", List.of());
    }
    String pair = PercentEncoding.decode(parts.group(2));
    String encoded =
        Base64.getEncoder()
            .encodeToString((pair.contains(":") ? pair : pair + ":").getBytes(UTF_8));
    return new Endpoint(
        parts.group(1) + parts.group(3),
        "Basic " + encoded,
        List.of(encoded, pair.substring(pair.indexOf(':') + 1)));
  }

  /** The same endpoint with a bearer token (RFC 6750), in place of any other credentials. */
  public Endpoint withToken(String token) {
    return new Endpoint(url, "Bearer " + checkedToken(token), List.of(token.strip()));
  }

  /** A token without the space around it, if a header can carry it. */
  public static String checkedToken(String token) {
    if (!token.strip().matches("[!-~]+")) {
      throw Failures.wrongCall(
          "the token is empty, or has spaces or accents",
          "Give the token alone, on one line. To make one: openssl rand -hex 32");
    }
    return token.strip();
  }

  /** Another endpoint. Unless it has its own credentials, it has these if it is on this server. */
  public Endpoint beside(String other) {
    Endpoint own = at(other);
    return own.hasCredentials() || !isOnServer(own.url)
        ? own
        : new Endpoint(own.url, authorization, secrets);
  }

  public String url() {
    return url;
  }

  public boolean hasCredentials() {
    return !authorization.isEmpty();
  }

  /**
   * Whether a response so far has shown it to be a Virtuoso, which must be asked in its own ways.
   */
  public boolean isVirtuoso() {
    return isVirtuoso;
  }

  /** Behind a proxy that hides its name, a Virtuoso is known by the attributes of its results. */
  void recognise(String server, byte[] body) {
    if (server.startsWith("Virtuoso")
        || VIRTUOSO_RESULTS
            .matcher(new String(body, 0, Math.min(body.length, 4096), UTF_8))
            .find()) {
      isVirtuoso = true;
    }
  }

  /** A fetcher for this endpoint's server, which the user has named, and for some more prefixes. */
  public Fetcher fetcher(List<String> allowFetch) {
    if (!url.matches("(?is)https?://.*")) {
      // It is not shown, because a password in it could not be told from the rest.
      throw Failures.wrongCall(
          "the endpoint is no HTTP URL", "Write it as in https://example.org/sparql.");
    }
    return new Fetcher(Lists.asList(Fetcher.serverOf(url), allowFetch.toArray(String[]::new)));
  }

  Map<String, String> credentialsFor(String target) {
    return hasCredentials() && isOnServer(target)
        ? Map.of("Authorization", authorization)
        : Map.of();
  }

  private boolean isOnServer(String target) {
    return Fetcher.serverOf(target).equals(Fetcher.serverOf(url));
  }

  /** A text from the server, which may repeat the credentials that it got, without them. */
  String withoutSecrets(String text) {
    return secrets.stream().reduce(text, (shown, secret) -> shown.replace(secret, "***"));
  }

  /** The blank node for a label that the endpoint keeps from one request to the next. */
  Node lastingBlankNode(String label) {
    return NodeFactory.createBlankNode(blankNodeScope + "-" + label);
  }

  /** Whether some rows have a blank node that no other response would have again. */
  public boolean hasPassingBlankNodes(List<Binding> rows) {
    return rows.stream()
        .anyMatch(row -> Iter.anyMatch(row.vars(), variable -> isPassing(row.get(variable))));
  }

  private boolean isPassing(Node term) {
    return term.isTripleTerm()
        ? Patterns.terms(term.getTriple()).anyMatch(this::isPassing)
        : term.isBlank() && !term.getBlankNodeLabel().startsWith(blankNodeScope);
  }

  @Override
  public String toString() {
    return url;
  }
}
