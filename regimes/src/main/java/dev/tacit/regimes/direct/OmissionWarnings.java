package dev.tacit.regimes.direct;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Wording;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.owlmapping.relevance.Influence;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.regimes.rules.GapWarnings;
import dev.tacit.spi.Problem;
import java.util.List;
import org.apache.jena.graph.Triple;

/** Warns of the triples and axioms that the DL reasoners are not given, where they may matter. */
record OmissionWarnings(Influence<Ontology.Unmapped> unmapped, Influence<Theory.Skipped> skipped) {
  static void warn(Scope premises, Theory theory, List<Triple> pattern) {
    Ontology ontology = theory.ontology();
    if (pattern.isEmpty() || (ontology.unmapped().isEmpty() && theory.skipped().isEmpty())) {
      return;
    }
    GapWarnings choices = GapWarnings.of(premises);
    OmissionWarnings influence =
        premises.derived(
            OmissionWarnings.class,
            () ->
                new OmissionWarnings(
                    Influence.ofTriples(
                        choices.dependencies(), ontology.unmapped(), choices.gaps()),
                    Influence.ofAxioms(
                        choices.dependencies(),
                        theory.skipped(),
                        Theory.Skipped::axiom,
                        choices.gaps())));
    Prefixes prefixes = premises.snapshot().prefixes();
    // Each pattern of a request gives the same examples, and so the same warnings.
    influence
        .unmapped
        .on(pattern)
        .map(example -> premises.remember(Ontology.Unmapped.class, theory, () -> example))
        .ifPresent(example -> premises.warn(unmapped(ontology, example, premises)));
    influence
        .skipped
        .on(pattern)
        .map(example -> premises.remember(Theory.Skipped.class, theory, () -> example))
        .map(
            example ->
                unusable(
                    theory.skipped().size(),
                    Manchester.with(prefixes).show(example.axiom()),
                    example.reason()))
        .ifPresent(premises::warn);
  }

  /** For a strict request: a graph with such a triple is no OWL 2 ontology, whatever is asked. */
  static void refuseUnmapped(Scope premises, Ontology ontology) {
    if (!ontology.unmapped().isEmpty()) {
      premises.warn(unmapped(ontology, ontology.unmapped().get(0), premises));
    }
  }

  private static Problem unmapped(Ontology ontology, Ontology.Unmapped example, Scope premises) {
    return new Problem(
        "incomplete",
        "answers may be missing: OWL 2 has no reading for "
            + Wording.count(ontology.unmapped().size(), "triple")
            + ", such as "
            + premises.prefixes().show(example.triple())
            + " ("
            + example.reason()
            + ")",
        Remedies.orRules("Correct them.", premises));
  }

  static Problem unusable(int count, String example, String reason) {
    return new Problem(
        "incomplete",
        "answers may be missing: the reasoner cannot use all of "
            + Wording.count(count, "axiom")
            + ", such as \""
            + Wording.cut(example)
            + "\" ("
            + reason
            + ")",
        "Correct the literal, or use a datatype of OWL 2, such as xsd:dateTime for xsd:date.");
  }
}
