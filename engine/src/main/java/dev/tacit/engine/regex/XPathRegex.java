package dev.tacit.engine.regex;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A regular expression as fn:matches and fn:replace read it (XPath Functions and Operators 3.1,
 * 5.6). One that XPath does not allow is read in {@link JavaDialect}. Every error is an {@link
 * IllegalArgumentException}.
 */
public final class XPathRegex {
  private static final Pattern REPLACEMENT_PART =
      Pattern.compile("\\\\[\\\\$]|\\$(\\d++)|[^\\\\$]++");

  private final Pattern pattern;

  /** Java's number for each of XPath's groups, from group 0. Empty for Java's dialect. */
  private final List<Integer> groups;

  private final boolean quoted;

  private XPathRegex(Pattern pattern, List<Integer> groups, boolean quoted) {
    this.pattern = pattern;
    this.groups = groups;
    this.quoted = quoted;
  }

  public static XPathRegex of(String expression, String flags) {
    if (!flags.matches("[smixq]*")) {
      throw new IllegalArgumentException("the flags may only be s, m, i, x and q");
    }
    if (flags.contains("q")) {
      String java =
          flags.contains("i") ? CaseVariants.quoted(expression) : Pattern.quote(expression);
      return new XPathRegex(Pattern.compile(java), List.of(0), true);
    }
    try {
      XPathTranslation translation = new XPathTranslation(expression, flags);
      return new XPathRegex(Pattern.compile(translation.java()), translation.groups(), false);
    } catch (IllegalArgumentException notXPath) {
      try {
        return new XPathRegex(JavaDialect.compile(expression, flags), List.of(), false);
      } catch (PatternSyntaxException e) {
        throw new IllegalArgumentException(e.getDescription(), e);
      }
    }
  }

  /** Whether some part of a text matches. */
  public boolean isFoundIn(CharSequence text) {
    return pattern.matcher(text).find();
  }

  /** A text with each match replaced. */
  public String replace(CharSequence text, String replacement) {
    if (groups.isEmpty()) {
      return JavaDialect.replace(pattern.matcher(text), replacement);
    }
    if (pattern.matcher("").find()) {
      throw new IllegalArgumentException("the pattern matches the empty string");
    }
    return pattern
        .matcher(text)
        .replaceAll(quoted ? Matcher.quoteReplacement(replacement) : inJava(replacement));
  }

  private String inJava(String replacement) {
    StringBuilder java = new StringBuilder();
    Matcher part = REPLACEMENT_PART.matcher(replacement);
    for (int at = 0; at < replacement.length(); at = part.end()) {
      if (!part.region(at, replacement.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "in the replacement, $ must be followed by a digit, and \\ by \\ or $");
      }
      String digits = part.group(1);
      if (digits == null) {
        // Java would take a digit for a part of the reference before it.
        java.append(part.group().charAt(0) == '\\' ? "" : "\\").append(part.group());
      } else {
        appendReference(digits, java);
      }
    }
    return java.toString();
  }

  /** Digits past the last group are text. A group up to 9 that the pattern lacks is empty. */
  private void appendReference(String digits, StringBuilder java) {
    int group = 0;
    int used = 0;
    while (used < digits.length()
        && 10 * group + digits.charAt(used) - '0' <= Math.max(9, groups.size() - 1)) {
      group = 10 * group + digits.charAt(used++) - '0';
    }
    java.append(group < groups.size() ? "$" + groups.get(group) : "");
    java.append(used < digits.length() ? "\\" + digits.substring(used) : "");
  }
}
