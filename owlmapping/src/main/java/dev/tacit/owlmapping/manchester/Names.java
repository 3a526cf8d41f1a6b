package dev.tacit.owlmapping.manchester;

import java.util.Optional;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;

/** What the names in a text stand for. The grammar needs their kinds. */
public interface Names {
  /** The IRI of a name, if that is known to be of a kind. */
  Optional<IRI> find(String name, EntityType<?> kind);

  /** The IRI of a name that is not known, if it may be taken for the kind that its place shows. */
  default Optional<IRI> assume(String name, EntityType<?> kind) {
    return Optional.empty();
  }

  /** The IRI of a property that is not known, if it may be used where either kind could be. */
  default Optional<IRI> assumeProperty(String name) {
    return Optional.empty();
  }
}
