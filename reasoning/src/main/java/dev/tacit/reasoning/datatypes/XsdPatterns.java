package dev.tacit.reasoning.datatypes;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Translates the regular expressions of XSD. HermiT reads another dialect, without {@code \d} and
 * its kin.
 */
public final class XsdPatterns {
  private static final String NAME_START = "\\p{L}_:";
  private static final Map<Character, String> CLASSES =
      Map.of(
          'd',
          "\\p{Nd}",
          's',
          " \\t\\r\\n",
          'w',
          "\\p{L}\\p{M}\\p{N}\\p{S}",
          'i',
          NAME_START,
          'c',
          NAME_START + "\\p{Nd}\\p{M}.\\u00B7\\-");

  private XsdPatterns() {}

  /**
   * As a Java pattern. It throws an {@link IllegalArgumentException} if the expression is
   * malformed.
   */
  public static Pattern toJava(String xsd) {
    return Pattern.compile(translate(xsd, null, UnaryOperator.identity()));
  }

  /**
   * An expression of XPath (Functions and Operators, 7.6.1), which adds anchors, back-references
   * and flags.
   */
  public static Pattern ofXPath(String expression, String flags) {
    if (!flags.matches("[smix]*")) {
      throw new IllegalArgumentException("unknown flags: " + flags);
    }
    return Pattern.compile(
        translate(expression, flags, UnaryOperator.identity()),
        flags.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
  }

  /** What a token means in XPath, where that is not what it means in XSD. */
  private static @Nullable String inXPath(String token, String flags) {
    return switch (token) {
      case "^" -> flags.contains("m") ? "(?<![^\\n])" : "\\A";
      case "$" -> flags.contains("m") ? "(?![^\\n])" : "\\z";
      case "." -> flags.contains("s") ? "(?s:.)" : null;
      case " ", "\t", "\r", "\n" -> flags.contains("x") ? "" : null;
      case ":" -> token;
      default -> token.matches("\\\\[1-9]") ? token : null;
    };
  }

  public static String toHermit(String xsd) {
    return translate(xsd, null, XsdPatterns::spelledOut);
  }

  private static String translate(
      String xsd, @Nullable String xpathFlags, UnaryOperator<String> fromJavaClass) {
    StringBuilder out = new StringBuilder();
    int i = 0;
    while (i < xsd.length()) {
      char c = xsd.charAt(i);
      int end =
          c == '['
              ? endOfClass(xsd, i)
              : c == '\\'
                  ? endOfEscape(xsd, i)
                  : c == '{' ? Math.max(i, xsd.indexOf('}', i)) + 1 : i + 1;
      String token = xsd.substring(i, end);
      String special = xpathFlags == null ? null : inXPath(token, xpathFlags);
      if (special != null) {
        out.append(special);
      } else if (c == '[' || c == '\\') {
        out.append(fromJavaClass.apply("[" + javaClass(token) + "]"));
      } else if (c == '.') {
        out.append(fromJavaClass.apply("[^\\r\\n]"));
      } else {
        out.append(
            "()|*+?{".indexOf(c) >= 0 || Character.isLetterOrDigit(c) || Character.isSurrogate(c)
                ? token
                : "\\" + c);
      }
      i = end;
    }
    return out.toString();
  }

  private static int endOfEscape(String xsd, int start) {
    if (start + 1 == xsd.length()) {
      throw new IllegalArgumentException("the pattern ends in a backslash");
    }
    return Character.toLowerCase(xsd.charAt(start + 1)) == 'p'
        ? Math.max(start + 1, xsd.indexOf('}', start)) + 1
        : start + 2;
  }

  private static int endOfClass(String xsd, int start) {
    int i = start + 1;
    while (i < xsd.length() && xsd.charAt(i) != ']') {
      i =
          xsd.charAt(i) == '\\'
              ? endOfEscape(xsd, i)
              : xsd.charAt(i) == '[' ? endOfClass(xsd, i) : i + 1;
    }
    if (i >= xsd.length()) {
      throw new IllegalArgumentException("a character class is not closed");
    }
    return i + 1;
  }

  private static String javaClass(String token) {
    Matcher subtraction =
        Pattern.compile("(?s)(\\[(?:\\\\.|[^\\[\\\\])*?)-(\\[.*])]").matcher(token);
    if (subtraction.matches()) {
      return "["
          + javaClass(subtraction.group(1) + "]")
          + "&&[^"
          + javaClass(subtraction.group(2))
          + "]]";
    }
    return Pattern.compile("\\\\[pP]\\{Is|\\\\.|&")
        .matcher(token)
        .replaceAll(
            match -> {
              String text = match.group();
              String members =
                  text.length() == 2 ? CLASSES.get(Character.toLowerCase(text.charAt(1))) : null;
              return Matcher.quoteReplacement(
                  members != null
                      ? (Character.isUpperCase(text.charAt(1)) ? "[^" : "[") + members + "]"
                      : text.equals("&") ? "\\&" : text.replace("{Is", "{In"));
            });
  }

  private static String spelledOut(String javaClass) {
    Matcher members = Pattern.compile(javaClass).matcher("");
    StringBuilder ranges = new StringBuilder();
    int first = -1;
    for (int c = 1; c <= 0xFFFE; c++) {
      boolean in = c < 0xFFFE && members.reset(String.valueOf((char) c)).matches();
      if (!in && first >= 0) {
        ranges.append('\\').append((char) first).append("-\\").append((char) (c - 1));
      }
      first = !in ? -1 : first < 0 ? c : first;
    }
    return ranges.isEmpty() ? "#" : "[" + ranges + "]";
  }
}
