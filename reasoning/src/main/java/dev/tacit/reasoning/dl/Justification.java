package dev.tacit.reasoning.dl;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.spi.TacitException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Some axioms that have a consequence.
 *
 * @param minimal whether the search was finished, so that each axiom is needed
 */
public record Justification(List<Owl> axioms, boolean minimal) {
  /**
   * Finds axioms that have no model together with some others, which all of them are known not to.
   *
   * @param seeds the names near which to look first
   */
  public static Justification find(
      List<Owl> all, List<Owl> counterexample, Set<Owl> seeds, Duration patience, Work work) {
    try (Work search = work.part(work.limits().withTimeout(patience))) {
      Search state = new Search(all, counterexample, search);
      try {
        state.expand(seeds);
        state.shrink();
        return new Justification(state.best, true);
      } catch (TacitException e) {
        work.check();
        if (e.kind() != TacitException.Kind.TIMED_OUT) {
          throw e;
        }
        return new Justification(state.best, false);
      }
    }
  }

  /** Finds axioms at fault in a theory that is inconsistent. */
  public static Justification ofInconsistency(
      Theory theory, Set<Owl> seeds, Duration patience, Work work) {
    return find(UnknownDatatypes.atFault(theory.all(), work), List.of(), seeds, patience, work);
  }

  private static final class Search {
    private final List<Owl> counterexample;
    private final Work work;

    /** The fewest axioms so far that are known to suffice. */
    List<Owl> best;

    Search(List<Owl> all, List<Owl> counterexample, Work work) {
      this.best = all;
      this.counterexample = counterexample;
      this.work = work;
    }

    private boolean suffices(List<Owl> axioms) {
      boolean suffices =
          !new DlReasoner(
                  Stream.concat(axioms.stream(), counterexample.stream()).toList(), List.of())
              .isSatisfiable(List.of(), work);
      work.doing("looking for the axioms at fault");
      if (suffices) {
        best = List.copyOf(axioms);
      }
      return suffices;
    }

    /**
     * Orders the axioms by how far they are from the seeds, and doubles a prefix until it suffices.
     */
    void expand(Set<Owl> seeds) {
      ListMultimap<Owl, Owl> byName = ArrayListMultimap.create();
      best.forEach(axiom -> names(axiom).forEach(name -> byName.put(name, axiom)));
      Set<Owl> ordered = new LinkedHashSet<>();
      Set<Owl> seen = new HashSet<>(seeds);
      // Assertions are reached through their individuals only, or every member of a class would
      // come.
      for (Deque<Owl> open = new ArrayDeque<>(seeds); !open.isEmpty(); ) {
        Owl name = open.remove();
        for (Owl axiom : byName.get(name)) {
          if ((!axiom.construct().isAssertion() || name.is(Construct.INDIVIDUAL))
              && ordered.add(axiom)) {
            names(axiom).stream()
                .filter(seen::add)
                .forEach(
                    next -> {
                      if (next.is(Construct.INDIVIDUAL) || !axiom.construct().isAssertion()) {
                        open.addLast(next);
                      } else {
                        open.addFirst(next);
                      }
                    });
          }
        }
      }
      best.stream().filter(axiom -> !axiom.construct().isAssertion()).forEach(ordered::add);
      ordered.addAll(best);
      best = List.copyOf(ordered);
      for (int size = 32; size < best.size(); size *= 3) {
        if (suffices(best.subList(0, size))) {
          return;
        }
      }
    }

    private static Set<Owl> names(Owl axiom) {
      Set<Owl> names = new LinkedHashSet<>();
      axiom.forEachPart(
          part -> {
            if (part.construct().isLeaf()
                && !Namespaces.isReserved(part.term())
                && !part.is(Construct.LITERAL)) {
              names.add(part);
            }
          });
      return names;
    }

    /** Drops runs of axioms, ever shorter and the farthest first, until no single one can go. */
    void shrink() {
      for (int run = Integer.highestOneBit(Math.max(1, best.size() / 2)); run >= 1; run /= 2) {
        for (int end = best.size(); end > 0; end -= run) {
          List<Owl> without = new ArrayList<>(best);
          without.subList(Math.max(0, end - run), end).clear();
          suffices(without);
        }
      }
    }
  }
}
