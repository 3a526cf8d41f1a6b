package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.DATATYPE;
import static org.semanticweb.owlapi.model.EntityType.DATA_PROPERTY;
import static org.semanticweb.owlapi.model.EntityType.NAMED_INDIVIDUAL;
import static org.semanticweb.owlapi.model.EntityType.OBJECT_PROPERTY;

import dev.tacit.engine.terms.Namespaces;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;

/** Reads entities, individuals and property expressions (2.1 and 2.3). */
record Entities(Tokens tokens, Names names, OWLDataFactory factory) {
  /** The datatypes that need no prefix. */
  static final Set<String> BARE_DATATYPES = Set.of("integer", "decimal", "float", "string");

  private Optional<IRI> find(String name, EntityType<?> kind) {
    return kind.equals(DATATYPE) && BARE_DATATYPES.contains(name)
        ? Optional.of(IRI.create(Namespaces.XSD + name))
        : names.find(name, kind);
  }

  boolean is(String name, EntityType<?> kind) {
    return find(name, kind).isPresent();
  }

  boolean isKnown(String name) {
    return EntityType.values().stream().anyMatch(kind -> is(name, kind));
  }

  /** Whether a keyword is next, where a name could be too. A class may well be called Not. */
  boolean at(String keyword) {
    return tokens.at(keyword) && (tokens.peek().equals(keyword) || !isKnown(tokens.peek()));
  }

  boolean skip(String keyword) {
    return at(keyword) && tokens.skip(keyword);
  }

  <E extends OWLEntity> E entity(EntityType<E> kind) {
    String name = tokens.peek();
    IRI iri =
        find(name, kind)
            .or(() -> names.assume(name, kind))
            .orElseThrow(
                () ->
                    tokens.expected(
                        "one of the " + kind.getPluralPrintName().toLowerCase(Locale.ROOT)));
    tokens.next();
    return factory.getOWLEntity(kind, iri);
  }

  OWLIndividual individual() {
    return tokens.peek().startsWith("_:")
        ? factory.getOWLAnonymousIndividual(tokens.next())
        : entity(NAMED_INDIVIDUAL);
  }

  OWLObjectPropertyExpression objectProperty() {
    if (!skip("inverse")) {
      return entity(OBJECT_PROPERTY);
    }
    boolean bracketed = tokens.skip("(");
    OWLObjectProperty property = entity(OBJECT_PROPERTY);
    if (bracketed) {
      tokens.expect(")");
    }
    return factory.getOWLObjectInverseOf(property);
  }

  /**
   * A property whose place does not show its kind. An unknown one passes for an object property and
   * stays undeclared, since its triples are the same for both kinds.
   */
  OWLPropertyExpression anyProperty() {
    String name = tokens.peek();
    if (at("inverse") || is(name, OBJECT_PROPERTY)) {
      return objectProperty();
    }
    if (is(name, DATA_PROPERTY)) {
      return entity(DATA_PROPERTY);
    }
    IRI iri = names.assumeProperty(name).orElseThrow(() -> tokens.expected("a property"));
    tokens.next();
    return factory.getOWLObjectProperty(iri);
  }
}
