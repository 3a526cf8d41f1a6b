package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.CHAIN;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.RANGE;
import static dev.tacit.owlmapping.model.Construct.REFLEXIVE;
import static dev.tacit.owlmapping.model.Construct.SOME;
import static dev.tacit.owlmapping.model.Construct.SUB_CLASS_OF;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.work.Memo;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the classes for which ELK may miss a subsumption, because a chain implies a property with a
 * range that the chain's last link lacks. OWL 2 EL forbids that (Profiles, 2.2.6), and ELK then
 * ignores the range without a flag.
 *
 * <p>ELK's canonical model of a class is a true model unless such a chain ends at a node outside
 * the range. So each filler that may be outside a range gets a marker, and ELK is asked which
 * classes reach a marked node over the property. Its answers about all the other classes are exact.
 *
 * <p>With {@code parent o brother ⊑ uncle} and the range {@code Man} of {@code uncle}, a class
 * below {@code parent some (brother some Person)} is suspect, and one below {@code parent some
 * (brother some Man)} is not.
 */
final class ChainRanges {
  private static final Owl SUSPECT = Owl.leaf(CLASS, new InternalTerm("reaches a missed range"));

  /**
   * A range that ELK may fail to apply.
   *
   * @param lastSteps the properties without the range that can end a path for the property
   */
  private record MissedRange(Owl property, Owl range, Set<Owl> lastSteps) {
    Owl marker() {
      return Owl.leaf(CLASS, new InternalTerm(Owl.of(RANGE, property, range)));
    }
  }

  private final Collection<Owl> axioms;
  private final List<MissedRange> missed = new ArrayList<>();
  private final SetMultimap<Owl, Owl> ranges = LinkedHashMultimap.create();
  private final Function<Work, Optional<Hierarchy>> byElk;
  private final Memo<Hierarchy, Elk> marked = new Memo<>(1);

  /** The axioms must suit ELK, and be consistent as far as it can tell. */
  ChainRanges(Collection<Owl> axioms, Function<Work, Optional<Hierarchy>> byElk) {
    this.axioms = axioms;
    this.byElk = byElk;
    MutableGraph<Owl> subproperties = GraphBuilder.directed().allowsSelfLoops(true).build();
    MutableGraph<Owl> lastLinks = GraphBuilder.directed().allowsSelfLoops(true).build();
    for (Owl axiom : axioms) {
      if (axiom.is(RANGE)) {
        ranges.put(axiom.get(0), axiom.get(1));
        subproperties.addNode(axiom.get(0));
        lastLinks.addNode(axiom.get(0));
      }
    }
    for (Owl inclusion : new GlobalRestrictions(axioms).inclusions()) {
      lastLinks.putEdge(inclusion.get(1), Iterables.getLast(inclusion.get(0).links()));
      if (!inclusion.get(0).is(CHAIN)) {
        subproperties.putEdge(inclusion.get(1), inclusion.get(0));
      }
    }
    SetMultimap<Owl, Owl> covered = HashMultimap.create();
    ranges.forEach(
        (property, range) -> covered.putAll(range, Graphs.reachableNodes(subproperties, property)));
    ranges.forEach(
        (property, range) -> {
          Set<Owl> lastSteps =
              Sets.difference(Graphs.reachableNodes(lastLinks, property), covered.get(range));
          if (!lastSteps.isEmpty()) {
            missed.add(new MissedRange(property, range, Set.copyOf(lastSteps)));
          }
        });
  }

  /** Whether ELK may miss a superclass of an expression that suits it. */
  boolean isSuspect(Owl expression, Work work) {
    // No axiom passes the suspicion back over a property that only the expression has.
    return !missed.isEmpty()
        && (reachesMarker(expression, work)
            || expression.parts(SOME).stream().anyMatch(part -> reachesMarker(part.get(1), work)));
  }

  private boolean reachesMarker(Owl expression, Work work) {
    return byElk
        .apply(work)
        .flatMap(
            classes ->
                marked(classes, work)
                    .entails(ClassAxioms.sub(withMarkers(expression, classes), SUSPECT), work))
        .orElse(true);
  }

  /** The satisfiable classes of ELK's hierarchy for which it may miss a superclass. */
  Set<Owl> suspects(Hierarchy classes, Work work) {
    if (missed.isEmpty()) {
      return Set.of();
    }
    Set<Owl> suspects =
        marked(classes, work)
            .nearest(SUSPECT, true, work)
            .map(nearest -> classes.beyond(nearest, true))
            .orElseGet(classes::all);
    return Sets.difference(suspects, classes.equivalents(Owl.NOTHING));
  }

  private Elk marked(Hierarchy classes, Work work) {
    return marked.get(classes, work, () -> new Elk(() -> withMarkers(classes)));
  }

  /** The markers are new names that any node may have, so they change nothing that is entailed. */
  private List<Owl> withMarkers(Hierarchy classes) {
    Set<Owl> all = new LinkedHashSet<>(axioms);
    for (Owl axiom : axioms) {
      Owl implied = axiom.is(SUB_CLASS_OF) ? axiom.get(1) : axiom;
      for (Owl existential : implied.parts(SOME)) {
        Owl withMarkers = withMarkers(existential, classes);
        if (!withMarkers.equals(existential)) {
          all.add(ClassAxioms.sub(existential, withMarkers));
        }
      }
      for (Owl property : axiom.parts(OBJECT_PROPERTY)) {
        all.add(ClassAxioms.sub(Owl.of(SOME, property, SUSPECT), SUSPECT));
      }
    }
    for (MissedRange each : missed) {
      all.add(ClassAxioms.sub(Owl.of(SOME, each.property, each.marker()), SUSPECT));
      // A reflexive last step ends at any node.
      if (each.lastSteps.stream().anyMatch(step -> all.contains(Owl.of(REFLEXIVE, step)))) {
        all.add(ClassAxioms.sub(Owl.THING, each.marker()));
      }
    }
    return List.copyOf(all);
  }

  private Owl withMarkers(Owl expression, Hierarchy classes) {
    if (expression.is(AND)) {
      return Owl.of(
          AND, expression.operands().stream().map(each -> withMarkers(each, classes)).toList());
    }
    if (!expression.is(SOME)) {
      return expression;
    }
    Owl property = expression.get(0);
    List<Owl> known =
        Stream.concat(Stream.of(Owl.THING, expression.get(1)), ranges.get(property).stream())
            .flatMap(ChainRanges::conjuncts)
            .toList();
    List<Owl> filler = new ArrayList<>(List.of(withMarkers(expression.get(1), classes)));
    for (MissedRange each : missed) {
      if (each.lastSteps.contains(property)
          && !conjuncts(each.range)
              .allMatch(Sets.union(Set.copyOf(known), classes.beyond(known, false))::contains)) {
        filler.add(each.marker());
      }
    }
    return Owl.of(SOME, property, filler.size() == 1 ? filler.get(0) : Owl.of(AND, filler));
  }

  private static Stream<Owl> conjuncts(Owl expression) {
    return expression.is(AND)
        ? expression.operands().stream().flatMap(ChainRanges::conjuncts)
        : Stream.of(expression);
  }
}
