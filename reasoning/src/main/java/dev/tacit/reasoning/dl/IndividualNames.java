package dev.tacit.reasoning.dl;

import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import org.apache.jena.graph.Node;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLIndividual;

/**
 * The names under which the reasoners know individuals. An anonymous one gets its Skolem name, so
 * that it is returned and keys apply to it.
 */
final class IndividualNames {
  private static final String NAMESPACE = "urn:tacit:skolem:";

  private IndividualNames() {}

  private record Unnamed(String label) {}

  /** An individual to which no key and no rule applies. */
  static Owl unnamed(String label) {
    return Owl.leaf(Construct.INDIVIDUAL, new InternalTerm(new Unnamed(label)));
  }

  static boolean isUnnamed(Owl individual) {
    return individual.term() instanceof InternalTerm made && made.get() instanceof Unnamed;
  }

  static OWLIndividual of(Owl individual, OWLDataFactory factory) {
    return isUnnamed(individual)
        ? factory.getOWLAnonymousIndividual(individual.term().toString())
        : factory.getOWLNamedIndividual(IRI.create(iri(individual.term())));
  }

  private static String iri(Node individual) {
    if (individual.isURI()
        && !individual.getURI().startsWith(NAMESPACE)
        && !individual.getURI().startsWith("internal:")) {
      return individual.getURI();
    }
    // An IRI that looks like a made-up name, ours or HermiT's, is renamed too.
    return NAMESPACE
        + (individual.isBlank()
            ? "blank:" + individual.getBlankNodeLabel()
            : individual.isURI() ? "iri:" + individual.getURI() : "fresh:" + individual);
  }
}
