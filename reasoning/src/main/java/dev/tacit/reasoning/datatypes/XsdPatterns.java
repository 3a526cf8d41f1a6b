package dev.tacit.reasoning.datatypes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.tacit.engine.regex.XsdTokens;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.WatchedText;
import dev.tacit.engine.work.Wording;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The patterns of XSD's facets, for Java and as automata. A malformed one is an {@link
 * IllegalArgumentException}.
 */
public final class XsdPatterns {
  private static final int MAX_STEPS = 200_000_000;

  private XsdPatterns() {}

  /** A matcher that refuses to go on once it is plainly taking exponential time. */
  public static Matcher matcher(Pattern pattern, String text) {
    return pattern.matcher(bounded(text));
  }

  /** A text that stops such a match. */
  public static CharSequence bounded(String text) {
    int[] steps = {0};
    return new WatchedText(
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
        });
  }

  public static Pattern toJava(String xsd) {
    return Pattern.compile(XsdTokens.of(xsd).stream().map(XsdTokens::inJava).collect(joining()));
  }

  public static Automaton toAutomaton(String xsd) {
    Map<String, Automaton> classes = new HashMap<>();
    // The library's syntax has no empty branch, so each begins with the empty string.
    StringBuilder expression = new StringBuilder("()");
    for (String token : XsdTokens.of(xsd)) {
      if (XsdTokens.isOperator(token)) {
        expression.append(token).append(token.matches("[(|]") ? "()" : "");
      } else {
        String name = HexFormat.of().formatHex(token.getBytes(UTF_8));
        classes.computeIfAbsent(
            name,
            unused ->
                XsdTokens.isClass(token)
                    ? CodePoints.of(XsdTokens.inJava(token))
                    : Automaton.makeString(token));
        expression.append('<').append(name).append('>');
      }
    }
    return new RegExp(expression.toString(), RegExp.AUTOMATON).toAutomaton(classes);
  }
}
