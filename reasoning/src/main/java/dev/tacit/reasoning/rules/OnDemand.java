package dev.tacit.reasoning.rules;

import com.google.common.collect.Iterables;
import dev.tacit.engine.table.Atom;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rules whose conclusions are too many to store. They are worked out when a pattern asks for them,
 * from a finished closure, and set off no other rule. Each has one of three shapes, in which P and
 * Q are symmetric.
 *
 * @param pairs "any two members of this list are related by P"
 * @param inherited {@code ?X link ?a . ?Y link ?b . ?a Q ?b} gives {@code ?X P ?Y}. The closure
 *     must carry each link up the hierarchy that Q is inherited down, so that one step is enough
 * @param reflexive {@code ?X P ?X} gives some triples about ?X
 */
public record OnDemand(List<ListRule> pairs, List<Rule> inherited, List<Rule> reflexive) {
  public static final OnDemand NONE = new OnDemand(List.of(), List.of(), List.of());

  /** The rules that have no list. */
  public Iterable<Rule> rules() {
    return Iterables.concat(inherited, reflexive);
  }

  /** The predicates of the conclusions. Each P and Q is that of some list's pairs. */
  public IntStream predicates() {
    return IntStream.concat(
        pairs.stream().mapToInt(ListRule::concludes),
        reflexive.stream().flatMap(rule -> rule.head().stream()).mapToInt(Atom::p));
  }
}
