package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_UNION;
import static dev.tacit.owlmapping.model.Construct.DOMAIN;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.NEGATIVE_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SOME;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;

import dev.tacit.engine.terms.Literals;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.syntax.OwlObjects;
import dev.tacit.owlmapping.syntax.OwlTriples;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLOntology;

/** Objects of the OWL API in the form that the reasoners take, and their names on the way back. */
final class ReasonerObjects extends OwlObjects {

  private static final String ANY_VALUE = "internal:anonymous-constants";

  private final Map<String, Owl> names = new HashMap<>();

  ReasonerObjects() {
    super(new Factory());
  }

  /** HermiT throws on the empty union that {@code owl:Thing ⊑ owl:Nothing} simplifies to. */
  private static final class Factory extends OwlTriples.Factory {
    private static final long serialVersionUID = 1;

    @Override
    public OWLObjectUnionOf getOWLObjectUnionOf(Collection<? extends OWLClassExpression> operands) {
      return super.getOWLObjectUnionOf(operands.isEmpty() ? List.of(getOWLNothing()) : operands);
    }
  }

  /** A literal that HermiT may take for any value. */
  static Owl anyValue(String name) {
    return Owl.leaf(LITERAL, Literals.typed(name, ANY_VALUE));
  }

  OWLOntology ontology(Collection<Owl> axioms) {
    OWLOntology ontology = OwlTriples.emptyOntology(factory);
    ontology.add(axioms(axioms));
    return ontology;
  }

  List<OWLAxiom> axioms(Collection<Owl> axioms) {
    return axioms.stream()
        .filter(axiom -> !(axiom.is(SUB_PROPERTY_OF) && axiom.get(0).equals(Owl.BOTTOM_OBJECT)))
        // HermiT fails to normalise some complements among the members of a disjoint union.
        .flatMap(
            axiom ->
                axiom.is(DISJOINT_UNION)
                    ? ClassAxioms.reduce(axiom).stream()
                    : withoutRepeats(axiom))
        .map(this::axiom)
        .toList();
  }

  /** The OWL API keeps operands as a set, so "disjoint with itself" must be said in another way. */
  private static Stream<Owl> withoutRepeats(Owl axiom) {
    if (axiom.operands().size() < 2
        || Set.copyOf(axiom.operands()).size() == axiom.operands().size()) {
      return Stream.of(axiom);
    }
    return switch (axiom.construct()) {
      case DISJOINT_CLASSES, EQUIVALENT_CLASSES -> ClassAxioms.reduce(axiom).stream();
      case DIFFERENT_INDIVIDUALS -> Stream.of(Owl.of(CLASS_ASSERTION, Owl.NOTHING, axiom.get(0)));
      case DISJOINT_PROPERTIES ->
          ClassAxioms.reduce(axiom).stream()
              .map(
                  pair ->
                      pair.get(0).equals(pair.get(1))
                          ? Owl.of(DOMAIN, pair.get(0), Owl.NOTHING)
                          : pair);
      case SAME_INDIVIDUAL -> Stream.of(Owl.of(CLASS_ASSERTION, Owl.THING, axiom.get(0)));
      default -> Stream.of(axiom);
    };
  }

  /** The class or property that has some IRI, or null for one of a reasoner's own. */
  @Nullable Owl name(String iri, Construct kind) {
    return names.get(kind.name().charAt(0) + iri);
  }

  @Override
  protected IRI iri(Owl entity) {
    String iri =
        entity.term().isURI()
            ? entity.term().getURI()
            : // HermiT keeps a class of its own namespace out of the hierarchy.
            (entity.is(CLASS) ? "internal:fresh:" : "urn:tacit:fresh:") + entity.term();
    // HermiT would take a data property for the object property of the same name.
    if (entity.is(DATA_PROPERTY) && !entity.isTopOrBottomProperty()) {
      iri = "urn:tacit:data:" + iri;
    }
    if (entity.is(CLASS) || entity.is(OBJECT_PROPERTY) || entity.is(DATA_PROPERTY)) {
      names.put(entity.construct().name().charAt(0) + iri, entity);
    }
    return IRI.create(iri);
  }

  @Override
  protected OWLIndividual individual(Owl individual) {
    return IndividualNames.of(individual, factory);
  }

  @Override
  protected OWLLiteral literal(Owl literal) {
    return literal.term().getLiteralDatatypeURI().equals(ANY_VALUE)
        ? super.literal(literal)
        : DataRangeHandler.literal(literal, factory);
  }

  @Override
  protected OWLDataRange range(Owl range) {
    return DataRangeHandler.range(range, factory);
  }

  @Override
  public OWLAxiom axiom(Owl owl) {
    // In a negative assertion, HermiT compares spellings and follows no chain. In a class
    // expression it does right.
    if (owl.is(NEGATIVE_ASSERTION)) {
      return super.axiom(ClassAxioms.reduce(owl).get(0));
    }
    if (owl.is(PROPERTY_ASSERTION)
        && owl.get(0).isData()
        && DlDatatypes.isUnusable(owl.get(2).term())) {
      return super.axiom(
          Owl.of(CLASS_ASSERTION, Owl.of(SOME, owl.get(0), Owl.ANY_LITERAL), owl.get(1)));
    }

    return super.axiom(owl);
  }
}
