package dev.tacit.regimes.explain;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Templates;
import dev.tacit.reasoning.dl.Counterexamples;
import dev.tacit.reasoning.dl.Justification;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.reasoning.proof.Proof;
import dev.tacit.regimes.direct.DirectEvaluator;
import dev.tacit.rewriting.templates.Knowledge;
import dev.tacit.rewriting.templates.Simplifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/** Explains under Direct Semantics: each axiom of a statement by the axioms that entail it. */
final class Justifications {
  private Justifications() {}

  /** Adds the reasons for some triples that are entailed, and returns the places of their roots. */
  static List<Integer> add(List<Triple> triples, DirectEvaluator direct, Scope graph, Steps steps) {
    Knowledge knowledge = direct.consistent(graph);
    for (Templates reading : DirectEvaluator.readings(triples, knowledge, graph)) {
      // This finds which reading holds, and the individuals for which its blank nodes stand.
      Iterator<Binding> rows =
          direct.solutions(reading, knowledge, graph).joinedWith(BindingFactory.empty());
      if (rows.hasNext()) {
        return add(reading, rows.next(), knowledge.theory(), graph, steps);
      }
    }
    throw Failures.refused(
        "unsupported",
        "the statement holds, but is no OWL 2 axiom",
        "Explain it with --regime owl-rdf-based --profile rl.");
  }

  private static List<Integer> add(
      Templates reading, Binding row, Theory theory, Scope graph, Steps steps) {
    List<Owl> axioms =
        Simplifier.simplify(reading.logical()).stream().map(axiom -> axiom.bind(row::get)).toList();
    List<Integer> roots = new ArrayList<>();
    reading
        .stated()
        .forEach(
            triple ->
                roots.add(steps.add(graph.prefixes().show(triple), Proof.ASSERTED, List.of())));
    for (Owl axiom : axioms) {
      if (!axiom.is(Construct.DECLARATION)) {
        roots.add(steps.add(steps.show(axiom), of(theory, axiom, graph.work())));
      } else if (axioms.stream().allMatch(other -> other.is(Construct.DECLARATION))) {
        roots.add(steps.add(steps.show(axiom), Proof.ASSERTED, List.of()));
      }
    }
    return roots;
  }

  static Justification of(Theory theory, Owl axiom, Work work) {
    Set<Owl> names = new LinkedHashSet<>();
    axiom.forEachPart(
        part -> {
          if (part.construct().isLeaf()) {
            names.add(part);
          }
        });
    return Justification.find(
        theory.all(),
        Counterexamples.of(theory.datatypes().inline(axiom)),
        names,
        patience(work),
        work);
  }

  /**
   * A search that runs out of this gives axioms that suffice, and says that they may be too many.
   */
  static Duration patience(Work work) {
    Duration timeout = work.limits().timeout();
    return timeout == null ? Duration.ofMinutes(5) : timeout.dividedBy(2);
  }
}
