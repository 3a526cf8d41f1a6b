package dev.tacit.reasoning.dl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.HermiT.model.AtomicRole;
import org.semanticweb.HermiT.model.DLOntology;
import org.semanticweb.HermiT.structural.BuiltInPropertyManager;
import org.semanticweb.HermiT.structural.OWLAxioms;
import org.semanticweb.owlapi.model.OWLDataFactory;

/**
 * Notes which of the top and bottom properties HermiT has given their meaning. For a later question
 * it takes that as done for any that the ontology names, even in an axiom that it dropped.
 */
final class BuiltInProperties extends BuiltInPropertyManager {
  private final Set<AtomicRole> meaningless =
      new HashSet<>(
          List.of(
              AtomicRole.TOP_OBJECT_ROLE,
              AtomicRole.BOTTOM_OBJECT_ROLE,
              AtomicRole.TOP_DATA_ROLE,
              AtomicRole.BOTTOM_DATA_ROLE));

  BuiltInProperties(OWLDataFactory factory) {
    super(factory);
  }

  void forgetMeaningless(DLOntology ontology) {
    ontology.getAllAtomicObjectRoles().removeAll(meaningless);
    ontology.getAllAtomicDataRoles().removeAll(meaningless);
  }

  @Override
  protected void axiomatizeTopObjectProperty(OWLAxioms axioms) {
    meaningless.remove(AtomicRole.TOP_OBJECT_ROLE);
    super.axiomatizeTopObjectProperty(axioms);
  }

  @Override
  protected void axiomatizeBottomObjectProperty(OWLAxioms axioms) {
    meaningless.remove(AtomicRole.BOTTOM_OBJECT_ROLE);
    super.axiomatizeBottomObjectProperty(axioms);
  }

  @Override
  protected void axiomatizeTopDataProperty(OWLAxioms axioms) {
    meaningless.remove(AtomicRole.TOP_DATA_ROLE);
    super.axiomatizeTopDataProperty(axioms);
  }

  @Override
  protected void axiomatizeBottomDataProperty(OWLAxioms axioms) {
    meaningless.remove(AtomicRole.BOTTOM_DATA_ROLE);
    super.axiomatizeBottomDataProperty(axioms);
  }
}
