package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.ANNOTATION_PROPERTY;
import static org.semanticweb.owlapi.model.EntityType.CLASS;
import static org.semanticweb.owlapi.model.EntityType.DATATYPE;
import static org.semanticweb.owlapi.model.EntityType.DATA_PROPERTY;
import static org.semanticweb.owlapi.model.EntityType.NAMED_INDIVIDUAL;
import static org.semanticweb.owlapi.model.EntityType.OBJECT_PROPERTY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAnnotationSubject;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLPropertyExpression;

/** Reads the frames of entities (2.5). Each section is a list, and each item gives one axiom. */
final class Frames {
  private final Tokens tokens;
  private final FrameNames names;
  private final Descriptions descriptions;
  private final Entities entities;
  private final AnnotationParser annotations;
  private final OWLDataFactory owl;
  private final OWLOntology ontology;

  /** For each heading that the current frame may have, what reads one item. */
  private final Map<String, Supplier<OWLAxiom>> sections =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Frames(AnnotationParser annotations, OWLOntology ontology) {
    this.annotations = annotations;
    this.ontology = ontology;
    tokens = annotations.tokens();
    names = annotations.names();
    descriptions = annotations.descriptions();
    entities = descriptions.entities();
    owl = descriptions.factory();
  }

  /** Reads what follows the heading of a frame. */
  void frame(EntityType<?> kind) {
    sections.clear();
    List<OWLAnnotation> ofDeclaration = annotations.optional();
    OWLObject subject = subject(kind);
    if (subject instanceof OWLEntity entity) {
      ontology.add(owl.getOWLDeclarationAxiom(entity, ofDeclaration));
      annotationsOf(entity.getIRI());
    } else if (subject instanceof OWLAnnotationSubject anonymous) {
      annotationsOf(anonymous);
    }
    for (var item = sections.get(tokens.peek()); item != null; item = sections.get(tokens.peek())) {
      tokens.next();
      do {
        List<OWLAnnotation> ofAxiom = annotations.optional();
        OWLAxiom axiom = item.get().getAnnotatedAxiom(ofAxiom);
        ontology.add(axiom);
      } while (tokens.skip(","));
    }
  }

  private OWLObject subject(EntityType<?> kind) {
    if (kind.equals(CLASS)) {
      return classFrame(descriptions.description());
    } else if (kind.equals(OBJECT_PROPERTY)) {
      return objectPropertyFrame(entities.objectProperty());
    } else if (kind.equals(DATA_PROPERTY)) {
      return dataPropertyFrame(entities.entity(DATA_PROPERTY));
    } else if (kind.equals(NAMED_INDIVIDUAL)) {
      return individualFrame(entities.individual());
    } else if (kind.equals(DATATYPE)) {
      return datatypeFrame(entities.entity(DATATYPE));
    }
    return annotationPropertyFrame(entities.entity(ANNOTATION_PROPERTY));
  }

  private void annotationsOf(OWLAnnotationSubject subject) {
    sections.put(
        "Annotations:",
        () -> owl.getOWLAnnotationAssertionAxiom(subject, annotations.annotation(List.of())));
  }

  private OWLObject classFrame(OWLClassExpression c) {
    Supplier<OWLClassExpression> other = descriptions::description;
    sections.put("SubClassOf:", () -> owl.getOWLSubClassOfAxiom(c, other.get()));
    sections.put("SuperClassOf:", () -> owl.getOWLSubClassOfAxiom(other.get(), c));
    sections.put("EquivalentTo:", () -> owl.getOWLEquivalentClassesAxiom(c, other.get()));
    sections.put("DisjointWith:", () -> owl.getOWLDisjointClassesAxiom(c, other.get()));
    sections.put("HasKey:", () -> owl.getOWLHasKeyAxiom(c, key()));
    sections.put("Individuals:", () -> owl.getOWLClassAssertionAxiom(c, entities.individual()));
    if (c.isOWLClass()) {
      sections.put(
          "DisjointUnionOf:",
          () -> owl.getOWLDisjointUnionAxiom(c.asOWLClass(), tokens.separated(",", other)));
    }
    return c;
  }

  /** The grammar has spaces between the properties, and Protégé has commas. */
  private List<OWLPropertyExpression> key() {
    List<OWLPropertyExpression> key = new ArrayList<>();
    do {
      key.add(entities.anyProperty());
    } while (tokens.skip(",") || !(tokens.atEnd() || Tokens.isHeading(tokens.peek())));
    return key;
  }

  private OWLObject objectPropertyFrame(OWLObjectPropertyExpression p) {
    Supplier<OWLObjectPropertyExpression> other = entities::objectProperty;
    sections.put(
        "Domain:", () -> owl.getOWLObjectPropertyDomainAxiom(p, descriptions.description()));
    sections.put("Range:", () -> owl.getOWLObjectPropertyRangeAxiom(p, descriptions.description()));
    sections.put("Characteristics:", () -> characteristic(p));
    sections.put("SubPropertyOf:", () -> owl.getOWLSubObjectPropertyOfAxiom(p, other.get()));
    sections.put("SuperPropertyOf:", () -> owl.getOWLSubObjectPropertyOfAxiom(other.get(), p));
    sections.put("EquivalentTo:", () -> owl.getOWLEquivalentObjectPropertiesAxiom(p, other.get()));
    sections.put("DisjointWith:", () -> owl.getOWLDisjointObjectPropertiesAxiom(p, other.get()));
    sections.put("InverseOf:", () -> owl.getOWLInverseObjectPropertiesAxiom(p, other.get()));
    sections.put(
        "SubPropertyChain:",
        () -> owl.getOWLSubPropertyChainOfAxiom(tokens.separated("o", other), p));
    return p;
  }

  private OWLAxiom characteristic(OWLObjectPropertyExpression p) {
    OWLAxiom axiom =
        switch (tokens.keyword()) {
          case "functional" -> owl.getOWLFunctionalObjectPropertyAxiom(p);
          case "inversefunctional" -> owl.getOWLInverseFunctionalObjectPropertyAxiom(p);
          case "reflexive" -> owl.getOWLReflexiveObjectPropertyAxiom(p);
          case "irreflexive" -> owl.getOWLIrreflexiveObjectPropertyAxiom(p);
          case "symmetric" -> owl.getOWLSymmetricObjectPropertyAxiom(p);
          case "asymmetric", "antisymmetric" -> owl.getOWLAsymmetricObjectPropertyAxiom(p);
          case "transitive" -> owl.getOWLTransitiveObjectPropertyAxiom(p);
          default -> throw tokens.expected("a characteristic, such as Transitive");
        };
    tokens.next();
    return axiom;
  }

  private OWLObject dataPropertyFrame(OWLDataProperty p) {
    Supplier<OWLDataProperty> other = () -> entities.entity(DATA_PROPERTY);
    sections.put("Domain:", () -> owl.getOWLDataPropertyDomainAxiom(p, descriptions.description()));
    sections.put(
        "Range:", () -> owl.getOWLDataPropertyRangeAxiom(p, descriptions.dataRanges().dataRange()));
    sections.put("SubPropertyOf:", () -> owl.getOWLSubDataPropertyOfAxiom(p, other.get()));
    sections.put("EquivalentTo:", () -> owl.getOWLEquivalentDataPropertiesAxiom(p, other.get()));
    sections.put("DisjointWith:", () -> owl.getOWLDisjointDataPropertiesAxiom(p, other.get()));
    sections.put(
        "Characteristics:",
        () -> {
          tokens.expect("Functional");
          return owl.getOWLFunctionalDataPropertyAxiom(p);
        });
    return p;
  }

  private OWLObject annotationPropertyFrame(OWLAnnotationProperty p) {
    sections.put("Domain:", () -> owl.getOWLAnnotationPropertyDomainAxiom(p, names.iri()));
    sections.put("Range:", () -> owl.getOWLAnnotationPropertyRangeAxiom(p, names.iri()));
    sections.put(
        "SubPropertyOf:",
        () -> owl.getOWLSubAnnotationPropertyOfAxiom(p, entities.entity(ANNOTATION_PROPERTY)));
    return p;
  }

  private OWLObject datatypeFrame(OWLDatatype datatype) {
    sections.put(
        "EquivalentTo:",
        () -> owl.getOWLDatatypeDefinitionAxiom(datatype, descriptions.dataRanges().dataRange()));
    return datatype;
  }

  private OWLObject individualFrame(OWLIndividual i) {
    sections.put("Types:", () -> owl.getOWLClassAssertionAxiom(descriptions.description(), i));
    sections.put("Facts:", () -> fact(i));
    sections.put("SameAs:", () -> owl.getOWLSameIndividualAxiom(i, entities.individual()));
    sections.put(
        "DifferentFrom:", () -> owl.getOWLDifferentIndividualsAxiom(i, entities.individual()));
    return i;
  }

  private OWLAxiom fact(OWLIndividual subject) {
    boolean negative = entities.skip("not");
    boolean data = entities.is(tokens.peek(), DATA_PROPERTY);
    if (data == entities.is(tokens.peek(), OBJECT_PROPERTY)
        ? descriptions.literals().isAhead(1)
        : data) {
      OWLDataProperty property = entities.entity(DATA_PROPERTY);
      OWLLiteral value = descriptions.literals().literal();
      return negative
          ? owl.getOWLNegativeDataPropertyAssertionAxiom(property, subject, value)
          : owl.getOWLDataPropertyAssertionAxiom(property, subject, value);
    }
    OWLObjectPropertyExpression property = entities.objectProperty();
    OWLIndividual object = entities.individual();
    return negative
        ? owl.getOWLNegativeObjectPropertyAssertionAxiom(property, subject, object)
        : owl.getOWLObjectPropertyAssertionAxiom(property, subject, object);
  }
}
