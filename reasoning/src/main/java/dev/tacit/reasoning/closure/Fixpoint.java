package dev.tacit.reasoning.closure;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.tacit.engine.table.Relation;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Parallel;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.RuleSet.Trigger;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.reasoning.rules.Universal;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Semi-naive evaluation. Each round applies the rules to the rows that are new, on all cores. */
final class Fixpoint {
  private static final int ROWS_PER_TASK = 1 << 14;

  /**
   * From this many new rows on, it pays to look at the rest of a rule before going through them.
   */
  private static final int MANY_ROWS = 64;

  private final State state;
  private final TripleTable facts;
  private final Work work;
  private final boolean congruence;
  private Specialiser specialiser;

  /**
   * For each predicate, how many rows the rules have seen, and how many are transitively closed.
   */
  private final Int2IntMap applied = new Int2IntOpenHashMap();

  private final Int2IntMap closed = new Int2IntOpenHashMap();
  private int equalitiesSeen;

  /** Rules that have yet to meet the old rows. */
  private final Set<Rule> fresh = new LinkedHashSet<>();

  private String lastRule = "";

  Fixpoint(State state, Work work) {
    this.state = state;
    this.facts = state.facts;
    this.work = work;
    congruence = state.program.hasEquality();
    specialiser = new Specialiser(state.program, state.awake, state.equality);
  }

  /** Continues a closure: only the rows that are added from now on are new. */
  static Fixpoint resuming(State state, Work work) {
    Fixpoint fixpoint = new Fixpoint(state, work);
    for (int p : state.facts.predicates()) {
      fixpoint.applied.put(p, state.facts.relation(p).rows());
    }
    for (int p : state.rules.transitive()) {
      fixpoint.closed.put(p, state.facts.relation(p).rows());
    }
    fixpoint.equalitiesSeen =
        state.facts.relation(state.equality.representative(Vocabulary.SAME_AS)).rows();
    fixpoint.specialiser.catchUp(state.facts, state.edges);
    return fixpoint;
  }

  void run() {
    work.doing("reasoning");
    do {
      // Compiling a large schema costs more than a round, so it waits until the rules are at rest.
      for (settle(true); round(); settle(true)) {
        do {
          settle(false);
        } while (round());
      }
    } while (wake());
  }

  /** Brings equality, transitivity and, if asked, the rules up to date with the facts. */
  private void settle(boolean withRules) {
    do {
      if (congruence) {
        mergeEqualTerms();
      }
      if (withRules) {
        List<Rule> more = state.rules.missing(specialiser.rules(facts, state.edges, work));
        state.rules = state.rules.with(more);
        fresh.addAll(more);
      }
    } while (closeTransitively());
  }

  private void mergeEqualTerms() {
    while (true) {
      int sameAs = state.equality.representative(Vocabulary.SAME_AS);
      Relation links = facts.relation(sameAs);
      IntList losers = new IntArrayList();
      for (; equalitiesSeen < links.rows(); equalitiesSeen++) {
        if (!links.isLive(equalitiesSeen)) {
          continue;
        }
        int loser =
            state.equality.merge(
                links.subject(equalitiesSeen), links.object(equalitiesSeen), state.terms);
        if (loser != 0) {
          losers.add(loser);
        }
      }
      if (losers.isEmpty()) {
        return;
      }
      if (losers.contains(sameAs)) {
        equalitiesSeen = 0;
      }
      for (int p : facts.predicates()) {
        work.check();
        if (state.equality.rewrite(facts, p, losers) && state.rules.transitive().contains(p)) {
          reopen(p);
        }
      }
      if (losers
          .intStream()
          .anyMatch(
              loser ->
                  loser <= Vocabulary.LAST
                      || state.rules.mentions(loser)
                      || specialiser.mentions(loser))) {
        restateRules();
      }
    }
  }

  /** Has a transitive predicate closed again from its first row. */
  void reopen(int predicate) {
    state.edges.removeAll(predicate);
    closed.remove(predicate);
    respecialise();
  }

  /** Has the next round look at the whole program and the whole schema again. */
  void respecialise() {
    specialiser = new Specialiser(state.program, state.awake, state.equality);
  }

  /**
   * Keeps the rules whose terms are still representatives; the specialiser gives the others anew.
   */
  private void restateRules() {
    Predicate<Rule> stale = rule -> !rule.equals(rule.map(state.equality::representative));
    state.rules = RuleSet.NONE.with(state.rules.all().stream().filter(stale.negate()).toList());
    fresh.removeIf(stale);
    respecialise();
  }

  private boolean closeTransitively() {
    boolean changed = false;
    for (int p : state.rules.transitive()) {
      if (closed.get(p) == facts.relation(p).rows()) {
        continue;
      }
      long others = facts.size() - facts.relation(p).size();
      new TransitiveClosure(
              facts,
              state.edges,
              p,
              closed.get(p),
              () ->
                  check(
                      others + facts.relation(p).size(),
                      "the transitivity of " + Prefixes.STANDARD.brief(state.terms.node(p))))
          .close();
      closed.put(p, facts.relation(p).rows());
      changed = true;
    }
    return changed;
  }

  private boolean round() {
    List<Consumer<Firing>> tasks = new ArrayList<>();
    Set<Rule> whole = new LinkedHashSet<>();
    for (Rule rule : fresh) {
      // If all the rows of one of its atoms are new, they will set the rule off anyway.
      boolean meetsOldRows =
          rule.body().stream()
              .allMatch(atom -> atom.p() < 0 ? !applied.isEmpty() : applied.get(atom.p()) > 0);
      if (rule.kind() == Rule.Kind.DERIVES && rule.transitivePredicate() == 0 && meetsOldRows) {
        whole.add(rule);
      }
    }
    fresh.clear();
    long rows = 0;
    for (int p : facts.predicates()) {
      rows += addTasks(p, tasks, whole);
    }
    for (List<Rule> some : Iterables.partition(whole, 1 + whole.size() / 256)) {
      tasks.add(firing -> some.forEach(firing::whole));
    }
    boolean large = rows > ROWS_PER_TASK / 8 || (!whole.isEmpty() && facts.size() > ROWS_PER_TASK);
    if (large) {
      Lists.partition(tasks, 4 * Parallel.CORES).forEach(this::runAndMerge);
    } else if (!tasks.isEmpty()) {
      runAndMerge(List.of(firing -> tasks.forEach(task -> task.accept(firing))));
    }
    return rows > 0 || !tasks.isEmpty();
  }

  private int addTasks(int predicate, List<Consumer<Firing>> tasks, Set<Rule> whole) {
    int from = applied.get(predicate);
    int to = facts.relation(predicate).rows();
    if (from == to) {
      return 0;
    }
    applied.put(predicate, to);
    List<Trigger> triggers = state.rules.anyObject(predicate, facts.isHidden(predicate));
    if (to - from >= MANY_ROWS) {
      triggers.removeIf(trigger -> isBetterDoneOtherwise(trigger, predicate, to - from, whole));
    }
    if (triggers.isEmpty() && state.rules.byObject(predicate).isEmpty()) {
      return to - from;
    }
    for (int start = from; start < to; start += ROWS_PER_TASK) {
      int first = start;
      tasks.add(
          firing ->
              firing.rows(
                  facts.relation(predicate),
                  predicate,
                  first,
                  Math.min(to, first + ROWS_PER_TASK),
                  triggers));
    }
    return to - from;
  }

  private boolean isBetterDoneOtherwise(Trigger trigger, int predicate, int rows, Set<Rule> whole) {
    // As in rdfD2, the conclusion may depend on the predicate alone.
    if (trigger.rule.head().stream()
        .map(atom -> atom.map(t -> t == trigger.atom.p() ? predicate : t))
        .allMatch(atom -> atom.isGround() && facts.contains(atom.s(), atom.p(), atom.o()))) {
      return true;
    }
    double fewest =
        trigger.rule.body().stream()
            .mapToDouble(atom -> atom.p() < 0 ? rows : atom.in(facts).fanOut(new BitSet()))
            .min()
            .orElseThrow();
    if (trigger.isAlone() || 16 * fewest >= rows) {
      return false;
    }
    if (fewest > 0) {
      whole.add(trigger.rule);
    }
    return true;
  }

  /**
   * The facts are read by all the tasks, and written only between them, one thread to a predicate.
   */
  private void runAndMerge(List<Consumer<Firing>> tasks) {
    long size = facts.size();
    List<Conclusions> results = tasks.stream().map(task -> new Conclusions(task, size)).toList();
    Parallel.forEach(results, result -> result.task.accept(new Firing(state, work, result)));
    Map<Integer, Relation> targets = new LinkedHashMap<>();
    for (Conclusions result : results) {
      for (int p : result.triples.predicates()) {
        targets.put(p, facts.writable(p));
      }
      if (result.count > 0 && !result.rule.equals(lastRule)) {
        lastRule = result.rule;
        work.doing("applying the rule " + lastRule);
      }
    }
    Consumer<Map.Entry<Integer, Relation>> merge =
        target ->
            results.forEach(
                result -> {
                  Relation rows = result.triples.relation(target.getKey());
                  for (int row = 0; row < rows.rows(); row++) {
                    target.getValue().add(rows.subject(row), rows.object(row));
                  }
                });
    if (results.size() > 1) {
      Parallel.forEach(List.copyOf(targets.entrySet()), merge);
    } else {
      targets.entrySet().forEach(merge);
    }
    check(facts.size(), lastRule.isEmpty() ? "the data itself" : "the rule " + lastRule);
  }

  private void check(long size, String culprit) {
    work.check();
    if (size > work.limits().maxTriples()) {
      throw Failures.refused(
          "max-triples",
          "the closure passed "
              + Wording.count(work.limits().maxTriples(), "triple")
              + ", by "
              + culprit,
          "Raise --max-triples, and the heap with it (JAVA_OPTS=-Xmx16g). If a rule derives without end, give it a bound.");
    }
  }

  /** The new triples of one task. */
  private final class Conclusions implements Firing.Receiver {
    final Consumer<Firing> task;
    final TripleTable triples = new TripleTable();
    final long known;
    long count;
    String rule = "";

    Conclusions(Consumer<Firing> task, long known) {
      this.task = task;
      this.known = known;
    }

    @Override
    public void accept(int s, int p, int o, Rule by) {
      if (facts.contains(s, p, o) || !triples.add(s, p, o)) {
        return;
      }
      rule = by.id();
      if (++count % 4096 == 0) {
        check(known + count, "the rule " + rule);
      }
    }
  }

  private boolean wake() {
    List<Universal> needed = new Demand(state).needed();
    if (state.awake.addAll(needed)) {
      respecialise();
    }
    return !needed.isEmpty();
  }
}
