package dev.tacit.engine.regex;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The flag i (Functions and Operators 3.1, 5.6.2). A character or a range also stands for those
 * with the same lower case or the same upper case, as K does for the Kelvin sign, and escapes such
 * as {@code \p{Lu}} stay as they are. Java's own flag differs on both counts.
 */
final class CaseVariants {
  private static final String CHARACTER = "(\\\\[^dDsSwWiIcCpP]|[^\\[\\]\\\\])";

  /** The start of a class, an escape for many characters, or a character or range. */
  private static final Pattern MEMBER =
      Pattern.compile(
          "\\[\\^?|\\\\[pP]\\{[^}]*}|\\\\[dDsSwWiIcC]|" + CHARACTER + "(?:-" + CHARACTER + ")?");

  /** Unicode has no letter with a case after this. */
  private static final int LAST_CASED = 0x1FFFF;

  private static final NavigableMap<Integer, Set<Integer>> VARIANTS = new TreeMap<>();

  static {
    List<Integer> cased =
        IntStream.rangeClosed(0, LAST_CASED)
            .filter(
                c ->
                    Character.isLowerCase(c)
                        || Character.isUpperCase(c)
                        || Character.isTitleCase(c))
            .boxed()
            .toList();
    relate(cased, text -> text.toLowerCase(Locale.ROOT));
    relate(cased, text -> text.toUpperCase(Locale.ROOT));
  }

  private CaseVariants() {}

  private static void relate(List<Integer> characters, UnaryOperator<String> toCase) {
    for (List<Integer> alike :
        characters.stream()
            .collect(groupingBy(c -> toCase.apply(Character.toString(c))))
            .values()) {
      alike.forEach(c -> VARIANTS.computeIfAbsent(c, unused -> new TreeSet<>()).addAll(alike));
    }
  }

  /** An atom of XSD that matches without the flag what this one matches with it. */
  static String widened(String atom) {
    if (atom.startsWith("[")) {
      return MEMBER
          .matcher(atom)
          .replaceAll(member -> Matcher.quoteReplacement(variants(member) + member.group()));
    }
    String variants = outside(atom.codePointAt(0), atom.codePointAt(0));
    return variants.isEmpty() ? atom : "[" + atom + variants + "]";
  }

  /** Java's pattern for a text, in any case. */
  static String quoted(String text) {
    return text.codePoints()
        .mapToObj(c -> "[\\x{" + Integer.toHexString(c) + "}" + outside(c, c) + "]")
        .collect(joining());
  }

  private static String variants(MatchResult member) {
    return member.group(1) == null
        ? ""
        : outside(
            codePoint(member.group(1)), codePoint(member.group(member.group(2) == null ? 1 : 2)));
  }

  private static int codePoint(String character) {
    return switch (character) {
      case "\\n" -> '\n';
      case "\\r" -> '\r';
      case "\\t" -> '\t';
      default -> character.codePointBefore(character.length());
    };
  }

  /** The variants of a range's characters that are not in it. */
  private static String outside(int first, int last) {
    return VARIANTS.subMap(first, true, last, true).values().stream()
        .flatMap(Set::stream)
        .filter(c -> c < first || c > last)
        .distinct()
        .map(Character::toString)
        .collect(joining());
  }
}
