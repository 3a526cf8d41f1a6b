package dev.tacit.owlmapping.profile;

import com.google.common.collect.ImmutableMap;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.owlmapping.syntax.OwlObjects;
import dev.tacit.owlmapping.syntax.OwlTriples;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.profiles.OWL2ELProfile;
import org.semanticweb.owlapi.profiles.OWL2QLProfile;
import org.semanticweb.owlapi.profiles.OWL2RLProfile;
import org.semanticweb.owlapi.profiles.OWLProfile;

/**
 * Which of the profiles EL, QL and RL an OWL 2 DL ontology fits, once its declarations are
 * repaired.
 */
public final class Profiles {
  private Profiles() {}

  public static List<String> of(Ontology ontology) {
    OWLOntology sample = OwlTriples.emptyOntology();
    OWLDataFactory factory = sample.getOWLOntologyManager().getOWLDataFactory();
    OwlObjects objects = new OwlObjects(factory);
    Terms terms = ontology.terms();
    ontology.axioms().forEach(axiom -> sample.add(objects.axiom(axiom)));
    // Assertions that differ only in their individuals fit the same profiles.
    Set<List<Object>> kinds = new HashSet<>();
    ontology
        .assertions()
        .forEach(
            (s, p, o) -> {
              if (kinds.add(
                  List.of(
                      p,
                      terms.isLiteral(o)
                          ? terms.node(o).getLiteralDatatypeURI()
                          : p == Vocabulary.TYPE ? terms.node(o).toString() : ""))) {
                sample.add(objects.axiom(ontology.assertion(s, p, o)));
              }
            });
    sample.signature().toList().stream()
        .filter(entity -> !entity.isBuiltIn() && !entity.isOWLDatatype())
        .forEach(entity -> sample.add(factory.getOWLDeclarationAxiom(entity)));
    boolean anonymous = ontology.ids(Construct.INDIVIDUAL).anyMatch(terms::isBlank);
    // The OWL API does not know that RL lacks these.
    boolean topOrBottom =
        ontology.axioms().stream().anyMatch(axiom -> axiom.anyPart(Owl::isTopOrBottomProperty));
    return ImmutableMap.<String, OWLProfile>of(
            "EL", new OWL2ELProfile(), "QL", new OWL2QLProfile(), "RL", new OWL2RLProfile())
        .entrySet()
        .stream()
        .filter(
            profile ->
                !(profile.getKey().equals("RL") ? topOrBottom : anonymous)
                    && profile.getValue().checkOntology(sample).isInProfile())
        .map(Map.Entry::getKey)
        .toList();
  }
}
