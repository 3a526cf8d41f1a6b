package dev.tacit.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Text;
import dev.tacit.engine.results.Format;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.jena.atlas.web.AcceptList;
import org.apache.jena.atlas.web.MediaRange;

/** A request: its parameters, its body within the limit, and the formats that it accepts. */
public final class Incoming {
  public static final String FORM = "application/x-www-form-urlencoded";

  private final HttpServletRequest request;
  private final long maxBodyBytes;
  private final Work work;
  private final ListMultimap<String, String> parameters = ArrayListMultimap.create();

  public Incoming(HttpServletRequest request, long maxBodyBytes, Work work) {
    this.work = work;
    this.request = request;
    this.maxBodyBytes = maxBodyBytes;
    addParameters(Objects.requireNonNullElse(request.getQueryString(), "").getBytes(UTF_8));
  }

  private void addParameters(byte[] encoded) {
    for (String pair : new String(encoded, ISO_8859_1).split("&")) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        parameters.put(decode(parts[0]), parts.length == 1 ? "" : decode(parts[1]));
      }
    }
  }

  private static String decode(String encoded) {
    try {
      return utf8(URLDecoder.decode(encoded, ISO_8859_1).getBytes(ISO_8859_1));
    } catch (IllegalArgumentException e) {
      throw Rejection.malformed(
          "a parameter has a % that begins no escape",
          "Percent-encode the parameters, as curl --data-urlencode does.");
    }
  }

  private static String utf8(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new Rejection(
          400, "bad-encoding", "the request is not valid UTF-8", "Send it as UTF-8.");
    }
  }

  public String method() {
    return request.getMethod();
  }

  public boolean isGet() {
    return method().equals("GET") || method().equals("HEAD");
  }

  /** The path as it was sent, without a last slash. */
  public String path() {
    return request.getRequestURI().replaceFirst("(?<=.)/$", "");
  }

  /** The scheme and the authority under which the client knows the service. */
  public String root() {
    return (header("X-Forwarded-Proto").equals("https") ? "https" : "http")
        + "://"
        + (header("Host").isEmpty()
            ? request.getServerName() + ":" + request.getServerPort()
            : header("Host"));
  }

  public String header(String name) {
    return Objects.requireNonNullElse(request.getHeader(name), "");
  }

  public String mediaType() {
    return header("Content-Type").replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
  }

  public List<String> all(String name) {
    return List.copyOf(parameters.get(name));
  }

  public Optional<String> one(String name) {
    if (all(name).size() > 1) {
      throw Rejection.malformed("the parameter " + name + " is given more than once", "Send one.");
    }
    return all(name).stream().findFirst();
  }

  public byte[] body() throws IOException {
    byte[] body =
        request.getContentLengthLong() > maxBodyBytes
            ? null
            : withinTime(request.getInputStream())
                .readNBytes((int) Math.min(Integer.MAX_VALUE - 16, maxBodyBytes + 1));
    if (body == null || body.length > maxBodyBytes) {
      throw new Rejection(
          413,
          "too-large",
          "the body is larger than " + Wording.count(maxBodyBytes, "byte"),
          "Split it, or start the service with a larger --max-body.");
    }
    return body;
  }

  private InputStream withinTime(InputStream body) {
    return new ProxyInputStream(body) {
      @Override
      protected void afterRead(int count) {
        work.check();
      }

      @Override
      protected void handleIOException(IOException e) throws IOException {
        work.check();
        throw e;
      }
    };
  }

  /**
   * The text of an operation, which is a parameter or the whole body (SPARQL 1.1 Protocol, 2.1 and
   * 2.2).
   */
  public Optional<String> operation(String name, String directType) throws IOException {
    if (isGet()) {
      return one(name);
    }
    if (!mediaType().equals(FORM) && !mediaType().equals(directType)) {
      throw Rejection.mediaType(mediaType(), directType + " or " + FORM);
    }
    if (header("Content-Type").matches("(?i).*charset=\"?+(?!utf-?8|us-ascii).*")
        && mediaType().equals(directType)) {
      throw Rejection.mediaType(header("Content-Type"), "UTF-8");
    }
    String text = Text.read(Source.of(name, root(), "", body()));
    if (mediaType().equals(FORM)) {
      addParameters(text.getBytes(UTF_8));
    } else {
      parameters.put(name, text);
    }
    return one(name);
  }

  /**
   * The format that the request likes best: by the parameter {@code format}, or else by its Accept
   * header.
   */
  public Format negotiate(List<Format> offered) {
    Optional<Format> named =
        one("format")
            .flatMap(Format::find)
            .filter(format -> format.isForGraphs() == offered.get(0).isForGraphs());
    if (named.isPresent() || header("Accept").isBlank()) {
      return named.orElse(offered.get(0));
    }
    List<MediaRange> ranges =
        new AcceptList(String.join(",", Collections.list(request.getHeaders("Accept")))).entries();
    Format best =
        Collections.max(offered, Comparator.comparingDouble(format -> quality(format, ranges)));
    if (quality(best, ranges) > 0) {
      return best;
    }
    throw new Rejection(
        406,
        "not-acceptable",
        "the result has no format that the request accepts",
        "Accept one of " + offered.stream().map(Format::mediaType).collect(joining(", ")) + ".");
  }

  /**
   * The quality of the most specific range that covers a format. A format that is named beats a
   * wildcard.
   */
  private static double quality(Format format, List<MediaRange> ranges) {
    String type = format.mediaType();
    String plain =
        type.endsWith("+json")
            ? "application/json"
            : type.endsWith("+xml")
                ? "application/xml"
                : format == Format.N_TRIPLES ? "text/plain" : type;
    List<String> covering = List.of(type, plain, type.replaceFirst("/.*", "/*"), "*/*");
    return covering.stream()
        .flatMap(
            name ->
                ranges.stream()
                    .filter(range -> name.equalsIgnoreCase(range.getContentTypeStr()))
                    .map(range -> range.get_q() * (1 - covering.indexOf(name) * 1e-5)))
        .findFirst()
        .orElse(0.0);
  }
}
