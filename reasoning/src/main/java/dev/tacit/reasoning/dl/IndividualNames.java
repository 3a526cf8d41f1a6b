package dev.tacit.reasoning.dl;

import org.apache.jena.graph.Node;

/**
 * The names under which the reasoners know individuals. An anonymous one gets its Skolem name, so
 * that it is returned and keys apply to it.
 */
final class IndividualNames {
  private static final String NAMESPACE = "urn:tacit:skolem:";

  private IndividualNames() {}

  static String iri(Node individual) {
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
