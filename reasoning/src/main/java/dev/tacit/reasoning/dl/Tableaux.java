package dev.tacit.reasoning.dl;

import dev.tacit.owlmapping.syntax.OwlTriples;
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
import org.semanticweb.HermiT.structural.OWLAxioms;
import org.semanticweb.HermiT.structural.OWLAxiomsExpressivity;
import org.semanticweb.HermiT.structural.OWLClausification;
import org.semanticweb.HermiT.structural.OWLNormalization;
import org.semanticweb.HermiT.tableau.Tableau;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLOntology;

/** HermiT, opened up so that a question can go to its tableau with some more axioms. */
final class Tableaux extends Reasoner {
  private @Nullable Tableau own;
  private @Nullable Tableau general;

  Tableaux(OWLOntology ontology, PathAutomata automata) {
    super(
        new Configuration(),
        OwlTriples.emptyOntology(ontology.getOWLOntologyManager().getOWLDataFactory()));
    load(ontology, automata);
  }

  /** The steps by which HermiT loads an ontology, with other automata. */
  private void load(OWLOntology ontology, PathAutomata automata) {
    OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    OWLAxioms axioms = new OWLAxioms();
    new Normalization(factory, axioms).processOntology(ontology);
    BuiltInProperties builtIn = new BuiltInProperties(factory);
    builtIn.axiomatizeBuiltInPropertiesAsNeeded(axioms);
    automata.rewriteAxioms(factory, axioms, 0);
    m_objectPropertyInclusionManager = automata;
    m_dlOntology =
        new OWLClausification(m_configuration)
            .clausify(
                factory,
                "urn:tacit:ontology",
                axioms,
                new OWLAxiomsExpressivity(axioms),
                List.of());
    builtIn.forgetMeaningless(m_dlOntology);
    createPrefixes();
    m_tableau = createTableau(m_interruptFlag, m_configuration, m_dlOntology, null, m_prefixes);
  }

  /**
   * HermiT numbers the classes that stand for negated nominals from 0 again for each question, and
   * so takes them for the ontology's. Here the ontology's get other names.
   */
  private static final class Normalization extends OWLNormalization {
    Normalization(OWLDataFactory factory, OWLAxioms axioms) {
      super(factory, axioms, 0);
    }

    @Override
    protected OWLClass getDefinitionForNegativeNominal(OWLObjectOneOf nominal, boolean[] exists) {
      return m_factory.getOWLClass(
          IRI.create(super.getDefinitionForNegativeNominal(nominal, exists).getIRI() + "-stated"));
    }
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
