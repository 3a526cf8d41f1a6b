package dev.tacit.engine.input;

import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.TacitException;

/** Bounds how deeply brackets nest, before a recursive parser meets them. */
public final class Nesting {
  /** For RDF, where a list written out cell by cell nests once per member. */
  static final int RDF = 20_000;

  /** For queries, rules and the OWL syntaxes. */
  public static final int EXPRESSIONS = 500;

  private Nesting() {}

  public static TacitException tooDeep(String where, int limit) {
    return Failures.refused(
        "input-limit",
        where,
        "it nests more than " + Wording.count(limit, "level") + " deep",
        "Give the inner parts names, and refer to them.");
  }

  /**
   * Checks a text in which strings, IRIs and comments look as they do in SPARQL, and returns the
   * length of the longest.
   */
  public static int check(String name, String text) {
    int longest = 0;
    int depth = 0;
    int line = 1;
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      int next =
          switch (c) {
            case '"', '\'' -> endOfString(text, i);
            case '<' -> endOfIri(text, i);
            case '#' -> text.indexOf('\n', i) < 0 ? text.length() : text.indexOf('\n', i);
            default -> i + 1;
          };
      depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
      if (depth > EXPRESSIONS) {
        throw tooDeep(name + ":" + line, EXPRESSIONS);
      }
      longest = Math.max(longest, next - i);
      for (; i < next; i++) {
        if (text.charAt(i) == '\n') {
          line++;
        }
      }
    }
    return longest;
  }

  private static int endOfString(String text, int start) {
    String quote = text.substring(start, start + 1);
    String end = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
    int i = start + end.length();
    while (i < text.length() && !text.startsWith(end, i)) {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), i + end.length());
  }

  private static int endOfIri(String text, int start) {
    int i = start + 1;
    while (i < text.length() && !OddIris.isForbidden(text.charAt(i))) {
      i++;
    }
    return i < text.length() && text.charAt(i) == '>' ? i + 1 : start + 1;
  }
}
