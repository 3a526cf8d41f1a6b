package dev.tacit.owlmapping.syntax;

import com.google.common.collect.Lists;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLDArgument;
import org.semanticweb.owlapi.model.SWRLIArgument;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Turns axioms and expressions into objects of the OWL API. */
public class OwlObjects {
  protected final OWLDataFactory factory;

  public OwlObjects(OWLDataFactory factory) {
    this.factory = factory;
  }

  protected IRI iri(Owl entity) {
    return IRI.create(entity.term().getURI());
  }

  protected OWLIndividual individual(Owl individual) {
    return individual.term().isBlank()
        ? factory.getOWLAnonymousIndividual(individual.term().getBlankNodeLabel())
        : factory.getOWLNamedIndividual(iri(individual));
  }

  protected OWLLiteral literal(Owl literal) {
    Node term = literal.term();
    return term.getLiteralLanguage().isEmpty()
        ? factory.getOWLLiteral(
            term.getLiteralLexicalForm(),
            factory.getOWLDatatype(IRI.create(term.getLiteralDatatypeURI())))
        : factory.getOWLLiteral(term.getLiteralLexicalForm(), term.getLiteralLanguage());
  }

  private OWLFacetRestriction facet(Owl facet, Owl value) {
    return factory.getOWLFacetRestriction(OWLFacet.getFacet(iri(facet)), literal(value));
  }

  protected OWLDataRange range(Owl range) {
    List<Owl> all = range.operands();
    return switch (range.construct()) {
      case AND -> factory.getOWLDataIntersectionOf(map(all, this::range));
      case OR -> factory.getOWLDataUnionOf(map(all, this::range));
      case NOT -> factory.getOWLDataComplementOf(range(all.get(0)));
      case ONE_OF -> factory.getOWLDataOneOf(map(all, this::literal));
      case RESTRICTED ->
          factory.getOWLDatatypeRestriction(
              factory.getOWLDatatype(iri(all.get(0))),
              Lists.partition(all.subList(1, all.size()), 2).stream()
                  .map(pair -> facet(pair.get(0), pair.get(1)))
                  .toList());
      default -> factory.getOWLDatatype(iri(range));
    };
  }

  public final OWLObjectPropertyExpression object(Owl property) {
    OWLObjectProperty named = factory.getOWLObjectProperty(iri(property.named()));
    return property.is(Construct.INVERSE) ? named.getInverseProperty() : named;
  }

  public final OWLDataProperty data(Owl property) {
    return factory.getOWLDataProperty(iri(property));
  }

  private static <T> List<T> map(List<Owl> all, Function<Owl, T> f) {
    return all.stream().map(f).toList();
  }

  public final OWLClassExpression expression(Owl owl) {
    if (owl.is(Construct.CLASS)) {
      return factory.getOWLClass(iri(owl));
    }
    List<Owl> all = owl.operands();
    Owl first = all.get(0);
    boolean data = first.isData();
    int n = owl.number();
    return switch (owl.construct()) {
      case AND -> factory.getOWLObjectIntersectionOf(map(all, this::expression));
      case OR -> factory.getOWLObjectUnionOf(map(all, this::expression));
      case NOT -> factory.getOWLObjectComplementOf(expression(first));
      case ONE_OF -> factory.getOWLObjectOneOf(map(all, this::individual));
      case SOME ->
          data
              ? factory.getOWLDataSomeValuesFrom(data(first), range(all.get(1)))
              : factory.getOWLObjectSomeValuesFrom(object(first), expression(all.get(1)));
      case ALL ->
          data
              ? factory.getOWLDataAllValuesFrom(data(first), range(all.get(1)))
              : factory.getOWLObjectAllValuesFrom(object(first), expression(all.get(1)));
      case HAS_VALUE ->
          data
              ? factory.getOWLDataHasValue(data(first), literal(all.get(1)))
              : factory.getOWLObjectHasValue(object(first), individual(all.get(1)));
      case HAS_SELF -> factory.getOWLObjectHasSelf(object(first));
      case MIN ->
          data
              ? factory.getOWLDataMinCardinality(n, data(first), range(all.get(1)))
              : factory.getOWLObjectMinCardinality(n, object(first), expression(all.get(1)));
      case MAX ->
          data
              ? factory.getOWLDataMaxCardinality(n, data(first), range(all.get(1)))
              : factory.getOWLObjectMaxCardinality(n, object(first), expression(all.get(1)));
      case EXACTLY ->
          data
              ? factory.getOWLDataExactCardinality(n, data(first), range(all.get(1)))
              : factory.getOWLObjectExactCardinality(n, object(first), expression(all.get(1)));
      default -> throw new IllegalArgumentException("not a class expression: " + owl);
    };
  }

  public OWLAxiom axiom(Owl owl) {
    List<Owl> all = owl.operands();
    Owl first = all.get(0);
    List<Owl> rest = all.subList(1, all.size());
    boolean data = first.isData();
    return switch (owl.construct()) {
      case DECLARATION ->
          factory.getOWLDeclarationAxiom(
              switch (first.construct()) {
                case CLASS -> expression(first).asOWLClass();
                case OBJECT_PROPERTY -> object(first).asOWLObjectProperty();
                case DATA_PROPERTY -> data(first);
                case DATATYPE -> factory.getOWLDatatype(iri(first));
                default -> individual(first).asOWLNamedIndividual();
              });
      case SUB_CLASS_OF -> factory.getOWLSubClassOfAxiom(expression(first), expression(all.get(1)));
      case EQUIVALENT_CLASSES -> factory.getOWLEquivalentClassesAxiom(map(all, this::expression));
      case DISJOINT_CLASSES -> factory.getOWLDisjointClassesAxiom(map(all, this::expression));
      case DISJOINT_UNION ->
          factory.getOWLDisjointUnionAxiom(
              expression(first).asOWLClass(), map(rest, this::expression));
      case SUB_PROPERTY_OF ->
          data
              ? factory.getOWLSubDataPropertyOfAxiom(data(first), data(all.get(1)))
              : first.is(Construct.CHAIN)
                  ? factory.getOWLSubPropertyChainOfAxiom(
                      map(first.operands(), this::object), object(all.get(1)))
                  : factory.getOWLSubObjectPropertyOfAxiom(object(first), object(all.get(1)));
      case EQUIVALENT_PROPERTIES ->
          data
              ? factory.getOWLEquivalentDataPropertiesAxiom(map(all, this::data))
              : factory.getOWLEquivalentObjectPropertiesAxiom(map(all, this::object));
      case DISJOINT_PROPERTIES ->
          data
              ? factory.getOWLDisjointDataPropertiesAxiom(map(all, this::data))
              : factory.getOWLDisjointObjectPropertiesAxiom(map(all, this::object));
      case INVERSE_PROPERTIES ->
          factory.getOWLInverseObjectPropertiesAxiom(object(first), object(all.get(1)));
      case DOMAIN ->
          data
              ? factory.getOWLDataPropertyDomainAxiom(data(first), expression(all.get(1)))
              : factory.getOWLObjectPropertyDomainAxiom(object(first), expression(all.get(1)));
      case RANGE ->
          data
              ? factory.getOWLDataPropertyRangeAxiom(data(first), range(all.get(1)))
              : factory.getOWLObjectPropertyRangeAxiom(object(first), expression(all.get(1)));
      case FUNCTIONAL ->
          data
              ? factory.getOWLFunctionalDataPropertyAxiom(data(first))
              : factory.getOWLFunctionalObjectPropertyAxiom(object(first));
      case INVERSE_FUNCTIONAL -> factory.getOWLInverseFunctionalObjectPropertyAxiom(object(first));
      case REFLEXIVE -> factory.getOWLReflexiveObjectPropertyAxiom(object(first));
      case IRREFLEXIVE -> factory.getOWLIrreflexiveObjectPropertyAxiom(object(first));
      case SYMMETRIC -> factory.getOWLSymmetricObjectPropertyAxiom(object(first));
      case ASYMMETRIC -> factory.getOWLAsymmetricObjectPropertyAxiom(object(first));
      case TRANSITIVE -> factory.getOWLTransitiveObjectPropertyAxiom(object(first));
      case DATATYPE_DEFINITION ->
          factory.getOWLDatatypeDefinitionAxiom(
              factory.getOWLDatatype(iri(first)), range(all.get(1)));
      case HAS_KEY ->
          factory.getOWLHasKeyAxiom(
              expression(first),
              OwlObjects.<OWLPropertyExpression>map(
                  rest, key -> key.isData() ? data(key) : object(key)));
      case RULE ->
          factory.getSWRLRule(
              map(first.operands(), this::atom), map(all.get(1).operands(), this::atom));
      case SAME_INDIVIDUAL -> factory.getOWLSameIndividualAxiom(map(all, this::individual));
      case DIFFERENT_INDIVIDUALS ->
          factory.getOWLDifferentIndividualsAxiom(map(all, this::individual));
      case CLASS_ASSERTION ->
          factory.getOWLClassAssertionAxiom(expression(first), individual(all.get(1)));
      case PROPERTY_ASSERTION ->
          data
              ? factory.getOWLDataPropertyAssertionAxiom(
                  data(first), individual(all.get(1)), literal(all.get(2)))
              : factory.getOWLObjectPropertyAssertionAxiom(
                  object(first), individual(all.get(1)), individual(all.get(2)));
      case NEGATIVE_ASSERTION ->
          data
              ? factory.getOWLNegativeDataPropertyAssertionAxiom(
                  data(first), individual(all.get(1)), literal(all.get(2)))
              : factory.getOWLNegativeObjectPropertyAssertionAxiom(
                  object(first), individual(all.get(1)), individual(all.get(2)));
      default -> throw new IllegalArgumentException("not an axiom: " + owl);
    };
  }

  private SWRLAtom atom(Owl atom) {
    Owl first = atom.get(0);
    return switch (atom.construct()) {
      case CLASS_ASSERTION ->
          first.isData()
              ? factory.getSWRLDataRangeAtom(range(first), value(atom.get(1)))
              : factory.getSWRLClassAtom(expression(first), argument(atom.get(1)));
      case SAME_INDIVIDUAL ->
          factory.getSWRLSameIndividualAtom(argument(first), argument(atom.get(1)));
      case DIFFERENT_INDIVIDUALS ->
          factory.getSWRLDifferentIndividualsAtom(argument(first), argument(atom.get(1)));
      default ->
          first.isData()
              ? factory.getSWRLDataPropertyAtom(
                  data(first), argument(atom.get(1)), value(atom.get(2)))
              : factory.getSWRLObjectPropertyAtom(
                  object(first), argument(atom.get(1)), argument(atom.get(2)));
    };
  }

  private SWRLIArgument argument(Owl owl) {
    return owl.is(Construct.RULE_VARIABLE)
        ? factory.getSWRLVariable(iri(owl))
        : factory.getSWRLIndividualArgument(individual(owl));
  }

  private SWRLDArgument value(Owl owl) {
    return owl.is(Construct.RULE_VARIABLE)
        ? factory.getSWRLVariable(iri(owl))
        : factory.getSWRLLiteralArgument(literal(owl));
  }
}
