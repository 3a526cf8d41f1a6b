package dev.tacit.rewriting.instances;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;

import com.google.common.collect.Lists;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.reasoning.dl.Counterexamples;
import dev.tacit.reasoning.dl.DlReasoner;
import dev.tacit.reasoning.dl.Theory;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds which of some assertions are entailed, on as little of the data as will do. */
final class Refutation {
  /** The size of the neighbourhood that is tried first, for each individual in question. */
  private static final int NEIGHBOURS = 30;

  private final Theory theory;
  private final Ontology ontology;
  private final Function<Owl, Set<Owl>> knownClasses;
  private final Work work;
  private final Set<Owl> entailed = new LinkedHashSet<>();

  private Refutation(Theory theory, Function<Owl, Set<Owl>> knownClasses, Work work) {
    this.theory = theory;
    this.ontology = theory.ontology();
    this.knownClasses = knownClasses;
    this.work = work;
  }

  static Set<Owl> entailed(
      List<Owl> candidates, Theory theory, Function<Owl, Set<Owl>> knownClasses, Work work) {
    Refutation refutation = new Refutation(theory, knownClasses, work);
    if (!candidates.isEmpty()) {
      refutation.decide(new ArrayList<>(candidates));
    }
    return refutation.entailed;
  }

  private void decide(List<Owl> open) {
    if (theory.isLocal()) {
      byClassesAlone(open);
    }
    if (open.isEmpty()) {
      return;
    }
    IntSet named = new IntOpenHashSet();
    open.forEach(
        candidate ->
            candidate.forEachPart(
                part -> {
                  if (part.is(INDIVIDUAL)) {
                    named.add(ontology.terms().find(part.term()));
                  }
                }));
    int half = ontology.count(INDIVIDUAL) / 2;
    boolean local = theory.isLocal() && open.stream().noneMatch(Theory::reachesIndividuals);
    IntSet near = around(named, 200 + NEIGHBOURS * named.size());
    IntSet connected = local ? around(named, half + 1) : near;
    boolean separable = local && connected.size() <= half;
    // What a part of the data entails is entailed. Only what is connected can matter, if there are
    // no nominals.
    if (near.size() <= half && !(separable && connected.size() == near.size())) {
      settle(open, theory.with(theory.assertions(near::contains)));
    }
    open.removeAll(entailed);
    if (!open.isEmpty()) {
      settle(
          open, separable ? theory.with(theory.assertions(connected::contains)) : theory.whole());
    }
  }

  /**
   * Reasoning by cases mostly needs no more than an individual's classes, and many have the same.
   */
  private void byClassesAlone(List<Owl> open) {
    Map<Owl, Boolean> answers = new HashMap<>();
    for (Owl candidate : open) {
      if (Theory.reachesIndividuals(candidate)
          || !(candidate.is(CLASS_ASSERTION) || candidate.is(DIFFERENT_INDIVIDUALS))) {
        continue;
      }
      Set<Owl> classes = new LinkedHashSet<>(List.of(Owl.THING));
      candidate.operands().stream()
          .filter(operand -> operand.is(INDIVIDUAL))
          .forEach(individual -> classes.addAll(knownClasses.apply(individual)));
      Owl question =
          ClassAxioms.sub(
              classes.size() == 1 ? Owl.THING : Owl.of(AND, List.copyOf(classes)),
              candidate.is(CLASS_ASSERTION) ? candidate.get(0) : Owl.NOTHING);
      if (answers.computeIfAbsent(question, unused -> theory.schema().entails(question, work))) {
        entailed.add(candidate);
      }
    }
    open.removeAll(entailed);
  }

  /**
   * Some individuals with those that assertions connect them to, the nearest first, up to a number.
   */
  private IntSet around(IntSet start, int most) {
    IntSet reached = new IntLinkedOpenHashSet(start);
    IntArrayFIFOQueue open = new IntArrayFIFOQueue();
    start.forEach(open::enqueue);
    TripleSource.Visitor follow =
        (s, p, o) -> {
          if (p == Vocabulary.TYPE || ontology.terms().isLiteral(o)) {
            return;
          }
          for (int end : new int[] {s, o}) {
            if (reached.size() < most && reached.add(end)) {
              open.enqueue(end);
            }
          }
        };
    while (!open.isEmpty() && reached.size() < most) {
      work.check();
      int individual = open.dequeueInt();
      ontology.assertions().forEach(individual, TripleSource.ANY, TripleSource.ANY, follow);
      ontology.assertions().forEach(TripleSource.ANY, TripleSource.ANY, individual, follow);
    }
    return reached;
  }

  /** One model often refutes them all. If there is none, each half is tried on its own. */
  private void settle(List<Owl> candidates, DlReasoner reasoner) {
    boolean refuted = reasoner.isSatisfiable(Counterexamples.ofAll(candidates), work);
    work.doing("checking " + Wording.count(candidates.size(), "candidate") + " with HermiT");
    if (refuted) {
      return;
    }
    if (candidates.size() == 1) {
      entailed.addAll(candidates);
    } else {
      Lists.partition(candidates, (candidates.size() + 1) / 2)
          .forEach(half -> settle(half, reasoner));
    }
  }
}
