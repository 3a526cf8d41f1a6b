package dev.tacit.engine.input;

import static java.util.stream.Collectors.joining;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.rfc3986.IRIParseException;
import org.apache.jena.rfc3986.RFC3986;

/**
 * IRIs that break RFC 3987 and that real dumps have. They are kept as written, and disguised for
 * the time that a resolver looks at them.
 */
public final class OddIris {
  private static final String MARK = "~odd~char~";
  private static final Pattern MARKED = Pattern.compile(MARK + "([0-9a-f]{4})");
  private static final Pattern SUSPECT =
      Pattern.compile(
          "[\\x00-\\x20<>\"{}|\\\\^`\\[\\]%\\x7F-\\uFFFF]|#(?<=#.{0,999}#)|(?<=^\\w{1,9}://[^/]{0,200})[:@]");

  private OddIris() {}

  /** Whether an IRI has a character that no RDF syntax allows in one. */
  public static boolean isOdd(String iri) {
    for (int i = 0; i < iri.length(); i++) {
      if (isForbidden(iri.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isForbidden(int c) {
    return switch (c) {
      case '<', '>', '"', '{', '}', '|', '\\', '^', '`' -> true;
      default -> c <= ' ';
    };
  }

  public static String disguise(String iri) {
    try {
      RFC3986.checkSyntax(iri);
      return iri;
    } catch (IRIParseException e) {
      return SUSPECT
          .matcher(iri)
          .replaceAll(
              match ->
                  match
                      .group()
                      .chars()
                      .mapToObj(c -> MARK + "%04x".formatted(c))
                      .collect(joining()));
    }
  }

  public static String restore(String iri) {
    if (iri.indexOf('~') < 0) {
      return iri;
    }
    return MARKED
        .matcher(iri)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(match.group(1), 16))));
  }
}
