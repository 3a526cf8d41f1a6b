package dev.tacit.reasoning.datatypes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.WatchedText;
import dev.tacit.engine.work.Wording;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Translates the regular expressions of XSD and XPath. A malformed one is an {@link
 * IllegalArgumentException}.
 */
public final class XsdPatterns {
  static final String NAME_START =
      "A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\x{10000}-\\x{EFFFF}";
  static final String NAME_PART = NAME_START + "0-9.\\u00B7\\u0300-\\u036F\\u203F\\u2040\\-";

  private static final Map<Character, String> CLASSES =
      Map.of(
          'd',
          "\\p{Nd}",
          's',
          " \\t\\r\\n",
          'w',
          "\\p{L}\\p{M}\\p{N}\\p{S}",
          'i',
          ":" + NAME_START,
          'c',
          ":" + NAME_PART);

  private static final int MAX_STEPS = 200_000_000;

  private XsdPatterns() {}

  /** A matcher that refuses to go on once it is plainly taking exponential time. */
  public static Matcher matcher(Pattern pattern, String text) {
    int[] steps = {0};
    return pattern.matcher(
        new WatchedText(
            text,
            () -> {
              if (++steps[0] > MAX_STEPS) {
                throw Failures.refused(
                    "input-limit",
                    "a regular expression takes more than "
                        + Wording.count(MAX_STEPS, "step")
                        + " on the text "
                        + Wording.cut(text),
                    "Write it without one repetition inside another.");
              }
            }));
  }

  public static Pattern toJava(String xsd) {
    return Pattern.compile(tokens(xsd).stream().map(XsdPatterns::inJava).collect(joining()));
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
        tokens(expression).stream()
            .map(
                token ->
                    switch (token) {
                      case "^" -> flags.contains("m") ? "(?<![^\\n])" : "\\A";
                      case "$" -> flags.contains("m") ? "(?![^\\n])" : "\\z";
                      case "." -> flags.contains("s") ? "(?s:.)" : inJava(token);
                      case " ", "\t", "\r", "\n" -> flags.contains("x") ? "" : token;
                      default -> token.matches(":|\\\\[1-9]") ? token : inJava(token);
                    })
            .collect(joining()),
        flags.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
  }

  public static Automaton toAutomaton(String xsd) {
    Map<String, Automaton> classes = new HashMap<>();
    // The library's syntax has no empty branch, so each begins with the empty string.
    StringBuilder expression = new StringBuilder("()");
    for (String token : tokens(xsd)) {
      if (isOperator(token)) {
        expression.append(token).append(token.matches("[(|]") ? "()" : "");
      } else {
        String name = HexFormat.of().formatHex(token.getBytes(UTF_8));
        classes.computeIfAbsent(
            name,
            unused -> isClass(token) ? CodePoints.of(inJava(token)) : Automaton.makeString(token));
        expression.append('<').append(name).append('>');
      }
    }
    return new RegExp(expression.toString(), RegExp.AUTOMATON).toAutomaton(classes);
  }

  private static List<String> tokens(String xsd) {
    List<String> tokens = new ArrayList<>();
    int i = 0;
    while (i < xsd.length()) {
      int end =
          switch (xsd.charAt(i)) {
            case '[' -> endOfClass(xsd, i);
            case '\\' -> endOfEscape(xsd, i);
            case '{' -> Math.max(i, xsd.indexOf('}', i)) + 1;
            default -> xsd.offsetByCodePoints(i, 1);
          };
      tokens.add(xsd.substring(i, end));
      i = end;
    }
    return tokens;
  }

  private static boolean isOperator(String token) {
    return "()|*+?{".indexOf(token.charAt(0)) >= 0;
  }

  private static boolean isClass(String token) {
    return "[\\.".indexOf(token.charAt(0)) >= 0;
  }

  private static String inJava(String token) {
    if (isClass(token)) {
      return token.equals(".") ? "[^\\r\\n]" : "[" + javaClass(token) + "]";
    }
    return isOperator(token) || token.charAt(0) > 0x7F || Character.isLetterOrDigit(token.charAt(0))
        ? token
        : "\\" + token;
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
}
