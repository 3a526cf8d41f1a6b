package dev.tacit.rewriting.bounds;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.rewriting.bounds.Constraint.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What a closure says about the options of an individual. */
record Situation(Closure closure, Translation translation) {
  /**
   * A fresh constant that stands for a value which an existential demands.
   *
   * @param owners the individual that it was made for, or if it serves many, the classes that they
   *     have in common
   * @param root the individual of the ontology that it descends from, or 0
   * @param depth the number of steps from the root; for one that is used again and again, a
   *     negative phase
   */
  record Witness(Owl restriction, int index, IntList owners, int root, int depth) {}

  int representative(int term) {
    return closure.equality().representative(term);
  }

  IntList members(int aClass) {
    return closure.stored().subjects(Vocabulary.TYPE, aClass);
  }

  boolean is(int individual, int aClass) {
    return closure.stored().contains(individual, Vocabulary.TYPE, aClass);
  }

  /** The witness that an individual is, or nothing if it equals an individual of the ontology. */
  Optional<Witness> witness(int individual) {
    Witness nearest = null;
    for (int member : closure.equality().members(individual)) {
      if (!(closure.terms().node(member) instanceof InternalTerm term
          && term.get() instanceof Witness witness)) {
        return Optional.empty();
      }
      if (nearest == null || witness.depth < nearest.depth) {
        nearest = witness;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The values of an individual that a cardinality restriction counts. */
  IntList successors(int individual, Option option) {
    IntList all =
        option.property().is(Construct.INVERSE)
            ? closure.stored().subjects(option.predicate(), individual)
            : closure.stored().objects(individual, option.predicate());
    all.removeIf(
        (IntPredicate)
            value ->
                option.property().isData()
                    ? !new InDataRange(option.owl().get(1))
                        .holds(new int[] {value}, closure.terms())
                    : !is(value, option.term()));
    return all;
  }

  boolean holds(int individual, Option option) {
    return switch (option.kind()) {
      case IS -> is(individual, option.term());
      case SAME_AS -> representative(option.term()) == individual;
      case AT_LEAST -> successors(individual, option).size() >= option.owl().number();
      case AT_MOST -> successors(individual, option).size() <= option.owl().number();
    };
  }

  /** Whether an option is false in every model of what is known. */
  boolean isRuledOut(int individual, Option option) {
    return switch (option.kind()) {
      case IS -> is(individual, translation.clauses.complement(option.term()));
      case SAME_AS -> areDifferent(individual, representative(option.term()));
      case AT_LEAST -> false;
      case AT_MOST -> {
        IntList different = new IntArrayList();
        for (int value : successors(individual, option)) {
          if (different.size() <= option.owl().number()
              && different.intStream().allMatch(other -> areDifferent(value, other))) {
            different.add(value);
          }
        }
        yield different.size() > option.owl().number();
      }
    };
  }

  boolean areDifferent(int one, int other) {
    if (one == other || closure.terms().isLiteral(one)) {
      return Clauses.Distinct.TERMS.holds(new int[] {one, other}, closure.terms());
    }
    IntSet groups = new IntOpenHashSet(groups(one).toArray());
    return !groups.isEmpty() && groups(other).anyMatch(groups::contains);
  }

  private IntStream groups(int individual) {
    return closure
        .stored()
        .objects(individual, translation.hasPlace)
        .intStream()
        .flatMap(place -> closure.stored().objects(place, translation.inGroup).intStream());
  }

  /** The facts that make a witness a value of an individual. */
  List<Atom> attach(int individual, Option option, Witness witness) {
    int value = translation.clauses.internal(witness);
    return List.of(
        option.edge(individual, value),
        new Atom(value, Vocabulary.TYPE, option.term()),
        new Atom(value, Vocabulary.TYPE, Vocabulary.THING));
  }
}
