package dev.tacit.reasoning.dl;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.NOT;
import static dev.tacit.owlmapping.model.Construct.ONE_OF;

import com.google.common.base.Splitter;
import dev.tacit.engine.terms.Literals;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;
import org.semanticweb.HermiT.datatypes.DatatypeHandler;
import org.semanticweb.HermiT.datatypes.DatatypeRegistry;
import org.semanticweb.HermiT.datatypes.ValueSpaceSubset;
import org.semanticweb.HermiT.model.DatatypeRestriction;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.vocab.OWLFacet;

/**
 * Decides for HermiT about all data values. Each data range reaches it whole, as one restriction of
 * a datatype that no other user of HermiT meets, and is counted as a {@link ValueSet}.
 *
 * <p>HermiT's own handlers go wrong at NaN and the infinities, at midnight and below a millisecond,
 * and on the complements and subtypes of strings. It also takes a question's unions of data ranges
 * for the ontology's, and negates a union in a maximum cardinality.
 */
final class DataRangeHandler implements DatatypeHandler {
  private static final String DATATYPE = "urn:tacit:data-range";

  static {
    DatatypeRegistry.registerDatatypeHandler(new DataRangeHandler());
  }

  /** A literal, or a data range that travels as the value of a facet. */
  static OWLLiteral literal(Owl owl, OWLDataFactory factory) {
    List<String> tokens = new ArrayList<>();
    owl.forEachPart(part -> write(part, tokens));
    return factory.getOWLLiteral(
        String.join(Words.SEPARATOR, tokens), factory.getOWLDatatype(IRI.create(DATATYPE)));
  }

  /** HermiT takes any complement to be infinite, so the restriction is the side that may not be. */
  static OWLDataRange range(Owl range, OWLDataFactory factory) {
    if (range.equals(Owl.ANY_LITERAL)) {
      return factory.getTopDatatype();
    }
    if (range.is(NOT)) {
      return factory.getOWLDataComplementOf(range(range.get(0), factory));
    }
    if (ValueSet.hasUntypedValues(range)) {
      return factory.getOWLDataComplementOf(restriction(range.negated(), factory));
    }
    // HermiT is right about lists of values, and quick with many of them.
    return range.is(ONE_OF)
        ? factory.getOWLDataOneOf(range.operands().stream().map(each -> literal(each, factory)))
        : restriction(range, factory);
  }

  private static OWLDataRange restriction(Owl range, OWLDataFactory factory) {
    return factory.getOWLDatatypeRestriction(
        factory.getOWLDatatype(IRI.create(DATATYPE)), OWLFacet.PATTERN, literal(range, factory));
  }

  private static void write(Owl part, List<String> tokens) {
    tokens.add(part.construct().name());
    if (part.is(LITERAL)) {
      Node term = part.term();
      tokens.addAll(
          List.of(
              term.getLiteralLexicalForm(),
              term.getLiteralLanguage(),
              term.getLiteralDatatypeURI()));
    } else {
      tokens.add(part.construct().isLeaf() ? part.term().getURI() : "" + part.operands().size());
    }
  }

  private static Owl read(Iterator<String> tokens) {
    Construct construct = Construct.valueOf(tokens.next());
    String first = tokens.next();
    if (construct == LITERAL) {
      String language = tokens.next();
      String datatype = tokens.next();
      return Owl.leaf(
          LITERAL,
          language.isEmpty()
              ? Literals.typed(first, datatype)
              : NodeFactory.createLiteralLang(first, language));
    }
    return construct.isLeaf()
        ? Owl.leaf(construct, NodeFactory.createURI(first))
        : Owl.of(
            construct, Stream.generate(() -> read(tokens)).limit(Integer.parseInt(first)).toList());
  }

  @Override
  public Set<String> getManagedDatatypeURIs() {
    return Set.of(DATATYPE);
  }

  @Override
  public Object parseLiteral(String text, String datatype) {
    Owl owl = read(Splitter.on(Words.SEPARATOR).split(text).iterator());
    return owl.is(LITERAL) ? ValueSet.value(owl.term()) : owl;
  }

  @Override
  public void validateDatatypeRestriction(DatatypeRestriction restriction) {
    checkArgument(
        restriction.getNumberOfFacetRestrictions() == 1, "not a data range: %s", restriction);
  }

  @Override
  public ValueSpaceSubset createValueSpaceSubset(DatatypeRestriction restriction) {
    return new Intersection(rangeOf(restriction), null);
  }

  @Override
  public ValueSpaceSubset conjoinWithDR(ValueSpaceSubset subset, DatatypeRestriction restriction) {
    return new Intersection(rangeOf(restriction), (Intersection) subset);
  }

  @Override
  public ValueSpaceSubset conjoinWithDRNegation(
      ValueSpaceSubset subset, DatatypeRestriction restriction) {
    return new Intersection(rangeOf(restriction).negated(), (Intersection) subset);
  }

  private static Owl rangeOf(DatatypeRestriction restriction) {
    return (Owl) restriction.getFacetValue(0).getDataValue();
  }

  @Override
  public boolean isSubsetOf(String datatype, String other) {
    return true;
  }

  @Override
  public boolean isDisjointWith(String datatype, String other) {
    return false;
  }

  /** A list of ranges. HermiT adds them one by one, and asks only about the last intersection. */
  private record Intersection(Owl range, @Nullable Intersection rest) implements ValueSpaceSubset {
    private ValueSet values() {
      List<Owl> all = new ArrayList<>();
      for (Intersection each = this; each != null; each = each.rest) {
        all.add(each.range);
      }
      all.sort(Comparator.comparingInt(Owl::hashCode));
      return ValueSet.of(rest == null ? range : Owl.of(AND, all));
    }

    @Override
    public boolean hasCardinalityAtLeast(int number) {
      return values().hasAtLeast(number);
    }

    @Override
    public boolean containsDataValue(Object value) {
      return values().contains(value);
    }

    @Override
    public void enumerateDataValues(Collection<Object> into) {
      values().forEach(into::add);
    }
  }
}
