package dev.tacit.engine.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Patterns that XPath does not allow and that queries written for Jena have, such as {@code (?i)},
 * {@code \b} and lookarounds. They mean what they do to Java, except that letters and digits are
 * those of Unicode, and that XSD's classes can be used beside them.
 */
final class JavaDialect {
  private static final String WORD = "\\p{L}\\p{M}\\p{Nd}_]";
  private static final String MEMBERS = "\\[(?:[^\\[\\]\\\\]|\\\\.)+?";

  /** A quotation, a subtraction of classes, a block, a control character, or another escape. */
  private static final Pattern PART =
      Pattern.compile(
          "(?s)\\\\Q.*?(?:\\\\E|\\z)|"
              + (MEMBERS + "-" + MEMBERS + "]]")
              + "|\\\\[pP]\\{Is[^}]*}|\\\\c[A-Z]|\\\\.");

  private JavaDialect() {}

  static Pattern compile(String expression, String flags) {
    return Pattern.compile(
        PART.matcher(expression).replaceAll(part -> Matcher.quoteReplacement(inJava(part.group()))),
        Pattern.UNICODE_CASE
            | (flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0)
            | (flags.contains("s") ? Pattern.DOTALL : 0)
            | (flags.contains("m") ? Pattern.MULTILINE : 0)
            | (flags.contains("x") ? Pattern.COMMENTS : 0));
  }

  private static String inJava(String part) {
    return switch (part) {
      case "\\w" -> "[" + WORD;
      case "\\W" -> "[^" + WORD;
      case "\\d", "\\D", "\\i", "\\I", "\\c", "\\C" -> XsdTokens.inJava(part);
      default ->
          (part.startsWith("[") || (part.contains("{Is") && !compiles(part)))
                  && XsdTokens.isAtom(part)
              ? XsdTokens.inJava(part)
              : part;
    };
  }

  private static boolean compiles(String expression) {
    try {
      Pattern.compile(expression);
      return true;
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  /** As in Jena, an empty match is replaced only if it is the first. */
  static String replace(Matcher matcher, String replacement) {
    StringBuilder result = new StringBuilder();
    try {
      for (boolean first = true; matcher.find(); first = false) {
        if (first || matcher.start() < matcher.end()) {
          matcher.appendReplacement(result, replacement);
        }
      }
    } catch (IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("the replacement names a group that the pattern lacks", e);
    }
    return matcher.appendTail(result).toString();
  }
}
