package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static java.util.stream.Collectors.toCollection;

import dev.tacit.engine.terms.Namespaces;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** Reads the class hierarchy out of a reasoner. */
final class Classification {
  private Classification() {}

  static Hierarchy classes(List<Owl> all, OWLReasoner reasoner, ReasonerObjects objects) {
    reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    return new Hierarchy(
        all,
        Owl.THING,
        Owl.NOTHING,
        name ->
            names(
                reasoner.getEquivalentClasses(objects.expression(name)).entities(), CLASS, objects),
        name ->
            names(
                reasoner.getSuperClasses(objects.expression(name), true).entities(),
                CLASS,
                objects));
  }

  static Set<Owl> names(
      Stream<? extends OWLEntity> entities, Construct kind, ReasonerObjects objects) {
    return entities
        .sorted()
        .map(
            entity ->
                Namespaces.isReserved(NodeFactory.createURI(entity.toStringID()))
                    ? Owl.leaf(kind, NodeFactory.createURI(entity.toStringID()))
                    : objects.name(entity.toStringID(), kind))
        .filter(name -> name != null && name.term().isURI())
        .collect(toCollection(LinkedHashSet::new));
  }
}
