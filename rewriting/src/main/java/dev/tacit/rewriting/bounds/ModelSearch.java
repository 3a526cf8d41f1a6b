package dev.tacit.rewriting.bounds;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.rewriting.bounds.Constraint.Option;
import dev.tacit.rewriting.bounds.Situation.Witness;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;

/**
 * Tries to extend a lower bound to a finite model, by guessing. A guess that leads to a
 * contradiction is avoided on the next try. The search may fail, but what it returns meets every
 * rule and constraint.
 */
final class ModelSearch {
  private static final int MAX_TRIES = 12;

  /**
   * With no fresh witnesses at all, a contradiction is more often due to sharing than to a guess.
   */
  private static final int FEW_TRIES = 1;

  private static final int MAX_ROUNDS = 200;

  /**
   * How to guess.
   *
   * @param depth how far the lower bound has fresh witnesses
   * @param rotation which option of each constraint is tried first
   * @param apart whether individuals get witnesses of their own, in place of sharing them
   */
  record Strategy(int depth, int rotation, boolean apart) {}

  private record Guess(int individual, Option option) {}

  private final Translation translation;
  private final Strategy strategy;
  private final Work work;
  private final IntSet demanding = new IntOpenHashSet();
  private final Set<Guess> avoided = new HashSet<>();
  private final List<Guess> guesses = new ArrayList<>();

  ModelSearch(Translation translation, Strategy strategy, Work work) {
    this.translation = translation;
    this.strategy = strategy;
    this.work = work;
    translation.clauses.constraints.stream()
        .filter(constraint -> constraint.options().size() == 1)
        .forEach(constraint -> demanding.add(constraint.trigger()));
  }

  Optional<Closure> from(Closure lower) {
    Closure closure = lower;
    int tries = 1;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Situation now = new Situation(closure, translation);
      if (Bounds.isContradictory(closure)) {
        if (++tries > (strategy.depth == 0 ? FEW_TRIES : MAX_TRIES) || !blame(now)) {
          return Optional.empty();
        }
        guesses.clear();
        closure = lower;
        continue;
      }
      // What is forced comes first, since it may save a guess.
      List<Atom> repairs = new ArrayList<>();
      if (!repair(now, true, repairs) || (repairs.isEmpty() && !repair(now, false, repairs))) {
        return Optional.empty();
      }
      if (repairs.isEmpty()) {
        return Optional.of(closure);
      }
      closure = closure.with(repairs, List.of(), work);
    }
    return Optional.empty();
  }

  /**
   * Collects facts that meet the constraints which fail. Returns false if one of them cannot be
   * met.
   */
  private boolean repair(Situation now, boolean forced, List<Atom> repairs) {
    IntSet guessed = new IntOpenHashSet();
    for (Constraint constraint : translation.clauses.constraints) {
      if ((constraint.options().size() == 1) != forced) {
        continue;
      }
      List<Option> options = new ArrayList<>(constraint.options());
      Collections.rotate(options, -strategy.rotation);
      for (int individual : now.members(constraint.trigger())) {
        work.check();
        if (guessed.contains(individual)
            || options.stream().anyMatch(option -> now.holds(individual, option))) {
          continue;
        }
        if (!forced) {
          guessed.add(individual);
        }
        if ((strategy.apart || concernsNamesAlone(now, individual, options.get(0))
                ? options
                : constraint.options())
            .stream()
                .noneMatch(option -> take(now, new Guess(individual, option), forced, repairs))) {
          // An earlier guess may have led here, and only a contradiction finds it.
          if (guesses.isEmpty()) {
            return false;
          }
          repairs.add(Clauses.contradiction(individual));
        }
      }
    }
    return true;
  }

  /**
   * A shared witness has many neighbours, so trying the unusual option on or about one mostly
   * fails.
   */
  private static boolean concernsNamesAlone(Situation now, int individual, Option option) {
    return now.witness(individual).isEmpty()
        && (option.kind() != Constraint.Kind.AT_MOST
            || now.successors(individual, option)
                .intStream()
                .allMatch(value -> now.witness(value).isEmpty()));
  }

  private boolean take(Situation now, Guess guess, boolean forced, List<Atom> repairs) {
    int individual = guess.individual;
    Option option = guess.option;
    if ((!forced && avoided.contains(guess)) || now.isRuledOut(individual, option)) {
      return false;
    }
    List<Atom> facts =
        switch (option.kind()) {
          case IS -> List.of(new Atom(individual, Vocabulary.TYPE, option.term()));
          case SAME_AS -> List.of(new Atom(individual, Vocabulary.SAME_AS, option.term()));
          case AT_LEAST ->
              option.property().isData()
                  ? values(now, individual, option)
                  : witnesses(now, individual, option, forced);
          case AT_MOST -> merges(now, individual, option);
        };
    if (!forced && !facts.isEmpty()) {
      guesses.add(guess);
    }
    return repairs.addAll(facts);
  }

  private List<Atom> witnesses(Situation now, int individual, Option option, boolean forced) {
    Optional<Witness> self = now.witness(individual);
    // A guess about a name is to disturb no other name.
    int root =
        strategy.apart || (!forced && self.isEmpty())
            ? self.map(Witness::root).orElse(individual)
            : 0;
    int phase =
        translation.forbidsShortCycles
            ? self.map(witness -> witness.depth() < 0 ? -1 - (-witness.depth() % 3) : -1).orElse(-1)
            : -1;
    // Individuals share a witness only if the same constraints are on them: a man and a woman share
    // no sex.
    IntList kind =
        IntList.of(
            now.closure()
                .stored()
                .objects(individual, Vocabulary.TYPE)
                .intStream()
                .filter(demanding::contains)
                .sorted()
                .toArray());
    IntSet present = new IntOpenHashSet(now.successors(individual, option));
    List<Atom> facts = new ArrayList<>();
    for (int index = 0; present.size() < option.owl().number(); index++) {
      // Witnesses that are merged again and again show that this restriction cannot be met so.
      if (index > Math.min(2 * option.owl().number() + 2, 1000)) {
        return List.of();
      }
      Witness witness = new Witness(option.owl(), index, kind, root, phase);
      if (present.add(now.representative(translation.clauses.internal(witness)))) {
        facts.addAll(now.attach(individual, option, witness));
      }
    }
    return facts;
  }

  private List<Atom> values(Situation now, int individual, Option option) {
    List<Node> samples =
        new ArrayList<>(
            DataRangeSamples.of(
                Owl.of(
                    Construct.AND,
                    Lists.asList(
                        option.owl().get(1),
                        translation.ranges.get(option.property()).toArray(Owl[]::new)))));
    Collections.rotate(samples, -strategy.rotation);
    IntList present = now.successors(individual, option);
    int missing = option.owl().number() - present.size();
    List<Atom> facts =
        samples.stream()
            .mapToInt(now.closure().terms()::intern)
            .filter(value -> !present.contains(value))
            .limit(missing)
            .mapToObj(value -> option.edge(individual, value))
            .toList();
    return facts.size() == missing ? facts : List.of();
  }

  private static List<Atom> merges(Situation now, int individual, Option option) {
    if (option.property().isData()) {
      return List.of();
    }
    List<Integer> values = new ArrayList<>(now.successors(individual, option));
    values.sort(Comparator.comparing(value -> now.witness(value).isPresent()));
    List<List<Integer>> groups = new ArrayList<>();
    List<Atom> facts = new ArrayList<>();
    for (int value : values) {
      if (groups.size() < option.owl().number()) {
        groups.add(new ArrayList<>(List.of(value)));
        continue;
      }
      Optional<List<Integer>> group =
          Lists.reverse(groups).stream()
              .filter(
                  members -> members.stream().noneMatch(member -> now.areDifferent(member, value)))
              .findFirst();
      if (group.isEmpty()) {
        return List.of();
      }
      facts.add(new Atom(value, Vocabulary.SAME_AS, group.get().get(0)));
      group.get().add(value);
    }
    return facts;
  }

  /**
   * For each contradiction, avoids the latest guess about its individual, or else about a
   * neighbour.
   */
  private boolean blame(Situation now) {
    if (guesses.isEmpty()) {
      return false;
    }
    Int2IntMap latest = new Int2IntOpenHashMap();
    latest.defaultReturnValue(-1);
    for (int i = 0; i < guesses.size(); i++) {
      latest.put(now.representative(guesses.get(i).individual), i);
    }
    boolean learnt = false;
    for (int individual : Iterables.limit(now.members(Vocabulary.NOTHING), 5000)) {
      int[] culprit = {latest.get(individual)};
      if (culprit[0] < 0) {
        TripleSource.Visitor neighbour =
            (s, p, o) -> culprit[0] = Math.max(culprit[0], Math.max(latest.get(s), latest.get(o)));
        now.closure().stored().forEach(individual, TripleSource.ANY, TripleSource.ANY, neighbour);
        now.closure().stored().forEach(TripleSource.ANY, TripleSource.ANY, individual, neighbour);
      }
      learnt |= culprit[0] >= 0 && avoided.add(guesses.get(culprit[0]));
    }
    return learnt || avoided.add(Iterables.getLast(guesses));
  }
}
