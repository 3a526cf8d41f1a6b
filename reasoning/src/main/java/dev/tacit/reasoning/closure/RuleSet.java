package dev.tacit.reasoning.closure;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import dev.tacit.engine.table.Atom;
import dev.tacit.reasoning.rules.Rule;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The rules in force, indexed by the triples that can set them off. It never changes. */
final class RuleSet {
  /**
   * A rule, entered at one atom: that at some place of its body, or for place -1 one of its head.
   */
  static final class Trigger {
    final Rule rule;
    final int place;
    final Atom atom;
    final int width;

    Trigger(Rule rule, int place, Atom atom, int width) {
      this.rule = rule;
      this.place = place;
      this.atom = atom;
      this.width = width;
    }

    boolean isAlone() {
      return rule.body().size() == 1 && rule.calls().isEmpty();
    }
  }

  /**
   * The triggers of one predicate: those that name their object, such as a class, and the others.
   */
  static final class Triggers {
    final Int2ObjectMap<List<Trigger>> byObject = new Int2ObjectOpenHashMap<>();
    final List<Trigger> anyObject = new ArrayList<>();

    void add(Trigger trigger) {
      (trigger.atom.o() < 0 || trigger.atom.p() < 0
              ? anyObject
              : byObject.computeIfAbsent(trigger.atom.o(), unused -> new ArrayList<>()))
          .add(trigger);
    }
  }

  static final RuleSet NONE = new RuleSet(Map.of());
  private static final Triggers NO_TRIGGERS = new Triggers();

  /** Each rule under its form without a name, since the tables have some rules twice. */
  private final Map<Rule, Rule> rules;

  private final Int2ObjectMap<Triggers> byPredicate = new Int2ObjectOpenHashMap<>();
  private final List<Trigger> anyPredicate = new ArrayList<>();
  private final Supplier<Int2ObjectMap<Triggers>> byHead = Suppliers.memoize(this::indexHeads);
  private final IntSet constants = new IntOpenHashSet();
  private final IntSet transitive = new IntLinkedOpenHashSet();
  private final List<Rule> contradictions = new ArrayList<>();

  private RuleSet(Map<Rule, Rule> rules) {
    this.rules = rules;
    for (Rule rule : rules.values()) {
      rule.forEachTerm(constants::add);
      if (rule.kind() != Rule.Kind.DERIVES) {
        contradictions.add(rule);
      } else if (rule.transitivePredicate() != 0) {
        transitive.add(rule.transitivePredicate());
      } else {
        for (int i = 0, width = rule.width(); i < rule.body().size(); i++) {
          index(new Trigger(rule, i, rule.body().get(i), width));
        }
      }
    }
  }

  private void index(Trigger trigger) {
    if (trigger.atom.p() < 0) {
      anyPredicate.add(trigger);
      return;
    }
    byPredicate.computeIfAbsent(trigger.atom.p(), unused -> new Triggers()).add(trigger);
  }

  private static Rule nameless(Rule rule) {
    return new Rule("", rule.kind(), rule.body(), rule.calls(), rule.head());
  }

  RuleSet with(List<Rule> more) {
    if (more.isEmpty()) {
      return this;
    }
    Map<Rule, Rule> all = new LinkedHashMap<>(rules);
    more.forEach(rule -> all.putIfAbsent(nameless(rule), rule));
    return new RuleSet(all);
  }

  /** Those of some rules that are not here, each once. */
  List<Rule> missing(List<Rule> candidates) {
    Set<Rule> seen = new HashSet<>();
    return candidates.stream()
        .filter(rule -> !rules.containsKey(nameless(rule)) && seen.add(nameless(rule)))
        .toList();
  }

  /** The rules that may conclude a triple, each entered at that atom of its head. */
  Iterable<Trigger> concluding(int predicate, int object, boolean hidden) {
    Int2ObjectMap<Triggers> index = byHead.get();
    Triggers named = index.getOrDefault(predicate, NO_TRIGGERS);
    return Iterables.concat(
        named.byObject.getOrDefault(object, List.of()),
        named.anyObject,
        hidden ? List.of() : index.getOrDefault(0, NO_TRIGGERS).anyObject);
  }

  private Int2ObjectMap<Triggers> indexHeads() {
    Int2ObjectMap<Triggers> index = new Int2ObjectOpenHashMap<>();
    for (Rule rule : rules.values()) {
      int width = rule.width();
      if (rule.transitivePredicate() == 0) {
        rule.head()
            .forEach(
                atom ->
                    index
                        .computeIfAbsent(Math.max(0, atom.p()), unused -> new Triggers())
                        .add(new Trigger(rule, -1, atom, width)));
      }
    }
    return index;
  }

  List<Rule> all() {
    return List.copyOf(rules.values());
  }

  boolean mentions(int term) {
    return constants.contains(term);
  }

  IntSet transitive() {
    return transitive;
  }

  List<Rule> contradictions() {
    return contradictions;
  }

  Int2ObjectMap<List<Trigger>> byObject(int predicate) {
    return byPredicate.getOrDefault(predicate, NO_TRIGGERS).byObject;
  }

  /** The triggers that any triple of a predicate may match. */
  List<Trigger> anyObject(int predicate, boolean hidden) {
    List<Trigger> triggers =
        new ArrayList<>(byPredicate.getOrDefault(predicate, NO_TRIGGERS).anyObject);
    if (!hidden) {
      triggers.addAll(anyPredicate);
    }
    return triggers;
  }
}
