package dev.tacit.engine.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a regular expression of XPath for Java. XPath adds anchors, back-references, reluctant
 * quantifiers, groups that do not capture and flags to XSD's (Functions and Operators 3.1, 5.6.1).
 * What it does not allow is an {@link IllegalArgumentException}, here or when Java compiles the
 * result.
 */
final class XPathTranslation {
  private static final Pattern QUANTIFIER = Pattern.compile("[?*+]|\\{\\d+(,\\d*)?}");
  private static final Pattern REFERENCE = Pattern.compile("\\\\[1-9]");
  private static final Pattern CLASS_OR_SPACE =
      Pattern.compile("(?s)\\\\[ \\t\\r\\n]*+.|[\\[\\] \\t\\r\\n]");

  private final String flags;
  private final Deque<String> tokens;
  private final boolean hasReferences;
  private final StringBuilder java = new StringBuilder();

  /** For each group, Java's number, and that of the empty group at its end once it is closed. */
  private final List<Integer> groups = new ArrayList<>(List.of(0));

  private final List<Integer> ends = new ArrayList<>(List.of(0));
  private int javaGroups;

  XPathTranslation(String expression, String flags) {
    this.flags = flags;
    tokens =
        new ArrayDeque<>(XsdTokens.of(flags.contains("x") ? withoutSpace(expression) : expression));
    hasReferences = tokens.stream().anyMatch(REFERENCE.asMatchPredicate());
    branches();
    require(tokens.isEmpty());
  }

  String java() {
    return java.toString();
  }

  /** Java's number for each group, from group 0. */
  List<Integer> groups() {
    return groups;
  }

  /** The flag x removes white space, except in a character class. */
  private static String withoutSpace(String expression) {
    int[] depth = {0};
    return CLASS_OR_SPACE
        .matcher(expression)
        .replaceAll(
            match -> {
              String text = match.group();
              depth[0] += text.equals("[") ? 1 : text.equals("]") ? -1 : 0;
              return Matcher.quoteReplacement(
                  depth[0] > 0 ? text : text.replaceAll("[ \\t\\r\\n]", ""));
            });
  }

  private void branches() {
    while (!tokens.isEmpty() && !tokens.element().equals(")")) {
      if (takes("|")) {
        java.append('|');
        continue;
      }
      atom(tokens.remove());
      if (!tokens.isEmpty() && QUANTIFIER.matcher(tokens.element()).matches()) {
        java.append(tokens.remove()).append(takes("?") ? "?" : "");
      }
    }
  }

  private void atom(String token) {
    switch (token) {
      case "(" -> group();
      case "^" -> java.append(flags.contains("m") ? "(?:\\A|(?<=\\n)(?!\\z))" : "\\A");
      case "$" -> java.append(flags.contains("m") ? "(?:(?=\\n)|(?<!\\n)\\z)" : "\\z");
      case "." ->
          java.append(flags.contains("s") ? "[\\x00-\\x{10FFFF}]" : XsdTokens.inJava(token));
      default -> {
        if (REFERENCE.matcher(token).matches()) {
          reference(token.charAt(1) - '0');
        } else {
          require(XsdTokens.isAtom(token));
          java.append(XsdTokens.inJava(flags.contains("i") ? CaseVariants.widened(token) : token));
        }
      }
    }
  }

  private void group() {
    if (takes("?")) {
      require(takes(":"));
      enclose("(?:");
      return;
    }
    int number = groups.size();
    groups.add(++javaGroups);
    ends.add(0);
    if (hasReferences) {
      enclose("((?:");
      java.append("())");
      ends.set(number, ++javaGroups);
    } else {
      enclose("(");
    }
  }

  private void enclose(String opening) {
    java.append(opening);
    branches();
    require(takes(")"));
    java.append(')');
  }

  /** A reference to a group that took no part matches the empty string. In Java it would fail. */
  private void reference(int firstDigit) {
    int number = firstDigit;
    while (!tokens.isEmpty()
        && tokens.element().matches("[0-9]")
        && 10 * number + Integer.parseInt(tokens.element()) < groups.size()) {
      number = 10 * number + Integer.parseInt(tokens.remove());
    }
    require(number < groups.size() && ends.get(number) != 0);
    java.append(flags.contains("i") ? "(?iu:" : "(?:");
    java.append("\\" + groups.get(number) + "|(?!\\" + ends.get(number) + "))");
  }

  private boolean takes(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private static void require(boolean allowed) {
    if (!allowed) {
      throw new IllegalArgumentException("not a regular expression of XPath");
    }
  }
}
