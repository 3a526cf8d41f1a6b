package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DOMAIN;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.NEGATIVE_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.RESTRICTED;
import static dev.tacit.owlmapping.model.Construct.SOME;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.syntax.OwlObjects;
import dev.tacit.owlmapping.syntax.OwlTriples;
import dev.tacit.reasoning.datatypes.XsdPatterns;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.vocab.OWLFacet;

/** Objects of the OWL API in the form that the reasoners take, and their names on the way back. */
final class ReasonerObjects extends OwlObjects {
  /** A value of a datatype that HermiT lacks travels as a string with a private language tag. */
  private static final String FOREIGN = "und-x-tacit";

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
        .flatMap(ReasonerObjects::withoutRepeats)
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
      case DISJOINT_CLASSES, DISJOINT_UNION, EQUIVALENT_CLASSES ->
          ClassAxioms.reduce(axiom).stream();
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
    Node term = literal.term();
    if (term.getLiteralDatatypeURI().equals(ANY_VALUE)) {
      return super.literal(literal);
    }
    String text = withinAlphabet(term.getLiteralLexicalForm());
    if (DlDatatypes.isForeign(term.getLiteralDatatypeURI())) {
      return factory.getOWLLiteral(text, tag(term.getLiteralDatatypeURI()));
    }
    if (!term.getLiteralLanguage().isEmpty()) {
      return factory.getOWLLiteral(text, term.getLiteralLanguage());
    }
    return XSDDatatype.XSDstring.equals(term.getLiteralDatatype())
        ? factory.getOWLLiteral(text)
        : super.literal(literal);
  }

  /**
   * HermiT throws on a string with a control character or an emoji, so those move to the private
   * use area.
   */
  private static String withinAlphabet(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isSurrogate(chars[i])) {
        chars[i] = (char) (chars[i] + 0x1000);
      } else if (Character.isISOControl(chars[i]) && chars[i] != '\t' && chars[i] != '\n') {
        chars[i] = (char) (chars[i] + 0xF000);
      }
    }
    return new String(chars);
  }

  private static String tag(String datatype) {
    String hash =
        Hashing.sha256()
            .hashString(datatype.replaceFirst("#(yearMonth|dayTime)Duration$", "#duration"), UTF_8)
            .toString();
    return FOREIGN + "-" + hash.substring(0, 8);
  }

  @Override
  protected OWLFacetRestriction facet(Owl facet, Owl value) {
    if (!facet.term().getLocalName().equals("pattern")) {
      return super.facet(facet, value);
    }
    return factory.getOWLFacetRestriction(
        OWLFacet.PATTERN,
        factory.getOWLLiteral(XsdPatterns.toHermit(value.term().getLiteralLexicalForm())));
  }

  @Override
  protected OWLDataRange range(Owl range) {
    Owl datatype = range.is(RESTRICTED) ? range.get(0) : range;
    if (!datatype.is(DATATYPE)) {
      return super.range(range);
    }
    String iri = datatype.term().getURI();
    if (DlDatatypes.isForeign(iri)) {
      return tagged(tag(iri));
    }
    if (!iri.equals(Namespaces.RDF + "PlainLiteral")
        && !iri.equals(Namespaces.RDF + "langString")) {
      return super.range(range);
    }
    return factory.getOWLDataIntersectionOf(
        iri.endsWith("langString") ? tagged("*") : super.range(range),
        factory.getOWLDataComplementOf(tagged(FOREIGN)));
  }

  private OWLDataRange tagged(String languageRange) {
    return factory.getOWLDatatypeRestriction(
        factory.getRDFPlainLiteral(), OWLFacet.LANG_RANGE, factory.getOWLLiteral(languageRange));
  }

  @Override
  public OWLAxiom axiom(Owl owl) {
    // HermiT compares spellings in a negative assertion, and values in a class expression.
    if (owl.is(NEGATIVE_ASSERTION) && owl.get(0).isData()) {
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
