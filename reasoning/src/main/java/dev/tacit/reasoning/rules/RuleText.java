package dev.tacit.reasoning.rules;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads rules that are written as in the standards' tables: triples, with a dot between them. A
 * variable with a capital matches no blank node, and {@code ?positive} only an integer above 0.
 */
public final class RuleText {
  private final Map<String, Integer> variables = new LinkedHashMap<>();

  /** A rule, or a contradiction if the conclusion is "false". */
  public static Rule rule(String id, String premises, String conclusion) {
    return new RuleText().read(id, premises, conclusion);
  }

  Rule read(String id, String premises, String conclusion) {
    Rule rule = new Rule(id, atoms(premises), atoms(conclusion));
    List<Call> guards = new ArrayList<>();
    variables.forEach(
        (name, variable) -> {
          if (Character.isUpperCase(name.charAt(1))) {
            guards.add(new Call(Guard.NOT_BLANK, IntList.of(variable)));
          } else if (name.equals("?positive")) {
            guards.add(new Call(Guard.POSITIVE, IntList.of(variable)));
          }
        });
    return new Rule(id, rule.kind(), rule.body(), List.copyOf(guards), rule.head());
  }

  /** Triples that hold in every graph. */
  public static Rule axioms(String id, String triples) {
    return rule(id, "", triples);
  }

  public List<Atom> atoms(String text) {
    if (text.isBlank() || text.equals("false")) {
      return List.of();
    }
    return Arrays.stream(text.strip().split("\\s+\\.\\s+"))
        .map(triple -> triple.split("\\s+"))
        .map(terms -> new Atom(term(terms[0]), term(terms[1]), term(terms[2])))
        .toList();
  }

  public int term(String name) {
    if (name.startsWith("?")) {
      return variables.computeIfAbsent(name, unused -> Atom.variable(variables.size()));
    }
    return switch (name) {
      case "a" -> Vocabulary.TYPE;
      case "0" -> Vocabulary.ZERO;
      case "1" -> Vocabulary.ONE;
      default -> Vocabulary.id(name);
    };
  }

  int width() {
    return variables.size();
  }
}
