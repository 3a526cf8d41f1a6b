package dev.tacit.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;

/** Resolves IRIs, and turns files into IRIs and back. */
public final class Iris {
  private Iris() {}

  /** Whether a reference begins with a scheme (RFC 3986, 3.1). */
  public static boolean isAbsolute(String reference) {
    for (int i = 0; i < reference.length(); i++) {
      char c = reference.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && (i == 0 || "0123456789+.-".indexOf(c) < 0)) {
        return i > 0 && c == ':';
      }
    }
    return false;
  }

  /**
   * A reference against a base. An absolute IRI, or one that cannot be resolved, stays as written.
   */
  public static String resolve(String base, String reference) {
    if (isAbsolute(reference)) {
      return reference;
    }
    try {
      return OddIris.restore(
          IRIx.create(OddIris.disguise(base)).resolve(OddIris.disguise(reference)).str());
    } catch (IRIException e) {
      return reference;
    }
  }

  public static String of(Path file) {
    return file.toAbsolutePath().normalize().toUri().toString();
  }

  /** The file that a {@code file:} URL names, whether or not its characters are percent-encoded. */
  public static Optional<Path> file(String url) {
    if (!url.startsWith("file:")) {
      return Optional.empty();
    }
    String path = url.replaceFirst("^file:(//(localhost)?(?=/))?", "").replaceFirst("#.*", "");
    try {
      return Optional.of(Path.of(decoded(path).replaceFirst("^/(?=[A-Za-z]:/)", "")));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** An IRI without its percent-encoding. A percent sign that begins none stays. */
  public static String decoded(String iri) {
    return URLDecoder.decode(
        iri.replaceAll("%(?![0-9a-fA-F]{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
