package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static java.util.Objects.requireNonNull;

import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.AtomicRole;
import org.semanticweb.HermiT.model.Individual;
import org.semanticweb.HermiT.tableau.ExtensionTable;
import org.semanticweb.HermiT.tableau.Node;
import org.semanticweb.HermiT.tableau.ReasoningTaskDescription;
import org.semanticweb.HermiT.tableau.Tableau;
import org.semanticweb.owlapi.model.OWLIndividual;

/**
 * HermiT on some axioms, for one thread. Its calls about individuals can answer wrongly, so those
 * questions are put to its tableau as refutations.
 */
final class Hermit {
  private static final ReasoningTaskDescription TASK =
      new ReasoningTaskDescription(false, "a refutation");

  final ReasonerObjects objects = new ReasonerObjects();
  final Tableaux reasoner;
  private final KeysAndRules keysAndRules;

  Hermit(Collection<Owl> axioms) {
    GlobalRestrictions properties = new GlobalRestrictions(axioms);
    keysAndRules = new KeysAndRules(axioms, properties);
    reasoner =
        new Tableaux(
            objects.ontology(keysAndRules.axioms()),
            new PathAutomata(new PropertyPaths(properties), objects));
  }

  /** Whether the axioms have a model together with some more class axioms and assertions. */
  boolean isSatisfiable(List<Owl> more) {
    Atom anything = Atom.create(AtomicConcept.THING, Individual.createAnonymous("anything"));
    return tableau(more, more)
        .isSatisfiable(true, true, Set.of(anything), null, null, null, null, TASK);
  }

  /** A tableau that has some of a question's axioms, and knows all of its named individuals. */
  private Tableau tableau(List<Owl> question, List<Owl> axioms) {
    return reasoner.with(
        objects.axioms(
            Stream.concat(axioms.stream(), keysAndRules.aboutNewcomers(question).stream())
                .toList()));
  }

  /**
   * Tells for one named class after another whether an individual can be in it, given some more
   * axioms.
   */
  Predicate<Owl> satisfiability(List<Owl> more, Owl individual) {
    Tableau tableau = tableau(more, more);
    return name ->
        tableau.isSatisfiable(
            true,
            true,
            Set.of(
                Atom.create(
                    AtomicConcept.create(objects.iri(name).toString()), hermits(individual))),
            null,
            null,
            null,
            null,
            TASK);
  }

  /** A model of the axioms and some more, in which some individuals can be found. */
  Optional<Completion> complete(List<Owl> more, Collection<Owl> individuals) {
    Set<Atom> facts = new LinkedHashSet<>();
    List<Owl> rest = new ArrayList<>();
    for (Owl axiom : more) {
      // A plain fact needs no clauses, which saves compiling them for each class in turn.
      if (axiom.is(CLASS_ASSERTION) && axiom.get(0).is(CLASS)) {
        facts.add(
            Atom.create(
                AtomicConcept.create(objects.iri(axiom.get(0)).toString()), hermits(axiom.get(1))));
      } else if (axiom.is(PROPERTY_ASSERTION)
          && axiom.get(0).is(OBJECT_PROPERTY)
          && !axiom.get(0).isTopOrBottomProperty()) {
        facts.add(
            Atom.create(
                AtomicRole.create(objects.iri(axiom.get(0)).toString()),
                hermits(axiom.get(1)),
                hermits(axiom.get(2))));
      } else {
        rest.add(axiom);
      }
    }
    Map<Individual, @Nullable Node> nodes = new HashMap<>();
    for (Owl individual : individuals) {
      facts.add(Atom.create(AtomicConcept.THING, hermits(individual)));
      nodes.put(hermits(individual), null);
    }
    Tableau tableau = tableau(Stream.concat(more.stream(), individuals.stream()).toList(), rest);
    if (!tableau.isSatisfiable(true, true, facts, null, null, null, nodes, TASK)) {
      return Optional.empty();
    }
    Completion completion = new Completion(new Sketch(), new Sketch());
    for (Owl individual : individuals) {
      Node node = requireNonNull(nodes.get(hermits(individual)));
      completion.possible().place(individual, node.getCanonicalNode().getNodeID());
      if (node.getCanonicalNodeDependencySet().isEmpty()) {
        completion.certain().place(individual, node.getCanonicalNode().getNodeID());
      }
    }
    read(tableau, 2, completion);
    read(tableau, 3, completion);
    return Optional.of(completion);
  }

  private Individual hermits(Owl individual) {
    OWLIndividual object = objects.individual(individual);
    return object.isAnonymous()
        ? Individual.createAnonymous(object.toStringID())
        : Individual.create(object.toStringID());
  }

  private void read(Tableau tableau, int arity, Completion into) {
    ExtensionTable.Retrieval tuples =
        tableau
            .getExtensionManager()
            .getExtensionTable(arity)
            .createRetrieval(new boolean[arity], ExtensionTable.View.TOTAL);
    Object[] tuple = tuples.getTupleBuffer();
    for (tuples.open(); !tuples.afterLast(); tuples.next()) {
      Node from = (Node) tuple[1];
      Node to = (Node) tuple[arity - 1];
      Owl name = name(tuple[0], to);
      if (name == null) {
        continue;
      }
      if (tuples.getDependencySet().isEmpty()) {
        add(into.certain(), from, name, to);
      }
      // In the model a blocked node is a copy of its blocker, and what lies below it is not there.
      if (!from.isIndirectlyBlocked() && !to.isIndirectlyBlocked()) {
        add(
            into.possible(),
            from.isDirectlyBlocked() ? from.getBlocker() : from,
            name,
            to.isDirectlyBlocked() ? to.getBlocker() : to);
      }
    }
  }

  private @Nullable Owl name(Object predicate, Node last) {
    if (predicate instanceof AtomicConcept concept) {
      return concept.equals(AtomicConcept.THING)
          ? Owl.THING
          : objects.name(concept.getIRI(), CLASS);
    }
    return predicate instanceof AtomicRole role
        ? objects.name(
            role.getIRI(), last.getNodeType().isAbstract() ? OBJECT_PROPERTY : DATA_PROPERTY)
        : null;
  }

  private static void add(Sketch sketch, Node from, Owl name, Node to) {
    sketch.label(from.getNodeID(), name.is(CLASS) ? name : Owl.THING);
    if (name.is(OBJECT_PROPERTY)) {
      sketch.label(to.getNodeID(), Owl.THING);
    }
    if (!name.is(CLASS)) {
      sketch.link(from.getNodeID(), name, to.getNodeID());
    }
  }
}
