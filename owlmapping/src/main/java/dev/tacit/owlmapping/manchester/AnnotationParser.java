package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.ANNOTATION_PROPERTY;

import java.util.List;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAnnotationValue;

/** Reads annotations (2.2). */
record AnnotationParser(Tokens tokens, FrameNames names, Descriptions descriptions) {

  /** The list after {@code Annotations:}, or none if that keyword is not next. */
  List<OWLAnnotation> optional() {
    return tokens.skip("Annotations:")
        ? tokens.separated(",", () -> annotation(tokens.operand(this::optional)))
        : List.of();
  }

  OWLAnnotation annotation(List<OWLAnnotation> itsOwn) {
    OWLAnnotationProperty property = descriptions.entities().entity(ANNOTATION_PROPERTY);
    return descriptions.factory().getOWLAnnotation(property, value(), itsOwn);
  }

  private OWLAnnotationValue value() {
    if (descriptions.literals().isAhead(0)) {
      return descriptions.literals().literal();
    }
    return tokens.peek().startsWith("_:")
        ? descriptions.entities().individual().asOWLAnonymousIndividual()
        : names.iri();
  }
}
