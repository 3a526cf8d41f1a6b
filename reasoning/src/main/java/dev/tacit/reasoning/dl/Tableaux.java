package dev.tacit.reasoning.dl;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.HermiT.model.Atom;
import org.semanticweb.HermiT.model.AtomicConcept;
import org.semanticweb.HermiT.model.DLClause;
import org.semanticweb.HermiT.model.DLOntology;
import org.semanticweb.HermiT.model.Variable;
import org.semanticweb.HermiT.tableau.Tableau;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** HermiT, opened up so that a question can go to its tableau with some more axioms. */
final class Tableaux extends Reasoner {
  private @Nullable Tableau own;
  private @Nullable Tableau general;

  Tableaux(OWLOntology ontology) {
    super(new Configuration(), ontology);
  }

  /** A tableau without HermiT's cache of blockers, so that each model is there to be read. */
  Tableau with(List<OWLAxiom> more) {
    Configuration uncached = new Configuration();
    uncached.blockingSignatureCacheType = Configuration.BlockingSignatureCacheType.NOT_CACHED;
    if (own == null) {
      own = createTableau(m_interruptFlag, uncached, m_dlOntology, null, m_prefixes);
    }
    own.clearAdditionalDLOntology();
    if (more.isEmpty()) {
      return own;
    }
    DLOntology delta =
        createDeltaDLOntology(m_configuration, m_dlOntology, more.toArray(OWLAxiom[]::new));
    if (general == null && !delta.hasNominals() && !own.supportsAdditionalDLOntology(delta)) {
      general = createTableau(m_interruptFlag, uncached, widened(), null, m_prefixes);
    }
    for (Tableau tableau : Arrays.asList(own, general)) {
      if (tableau == null) {
        continue;
      }
      tableau.clearAdditionalDLOntology();
      if (tableau.supportsAdditionalDLOntology(delta)) {
        tableau.setAdditionalDLOntology(delta);
        return tableau;
      }
    }
    return createTableau(m_interruptFlag, uncached, m_dlOntology, delta, m_prefixes);
  }

  /**
   * With an idle disjunction and inverses allowed. A tableau is otherwise compiled anew for each
   * question that has them.
   */
  private DLOntology widened() {
    Function<String, Atom> atom =
        name -> Atom.create(AtomicConcept.create("internal:idle-" + name), Variable.create("X"));
    Set<DLClause> clauses = new LinkedHashSet<>(m_dlOntology.getDLClauses());
    clauses.add(
        DLClause.create(
            new Atom[] {atom.apply("either"), atom.apply("or")}, new Atom[] {atom.apply("if")}));
    DLOntology base = m_dlOntology;
    return new DLOntology(
        base.getOntologyIRI(),
        clauses,
        base.getPositiveFacts(),
        base.getNegativeFacts(),
        new HashSet<>(base.getAllAtomicConcepts()),
        base.getAllAtomicObjectRoles(),
        base.getAllComplexObjectRoles(),
        base.getAllAtomicDataRoles(),
        base.getAllUnknownDatatypeRestrictions(),
        base.getDefinedDatatypeIRIs(),
        new HashSet<>(base.getAllIndividuals()),
        true,
        base.hasAtMostRestrictions(),
        base.hasNominals(),
        base.hasDatatypes());
  }
}
