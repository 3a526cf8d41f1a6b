package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.CLASS;
import static org.semanticweb.owlapi.model.EntityType.DATATYPE;
import static org.semanticweb.owlapi.model.EntityType.DATA_PROPERTY;
import static org.semanticweb.owlapi.model.EntityType.OBJECT_PROPERTY;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.vocab.OWLFacet;

/**
 * Reads data ranges (2.3).
 *
 * <pre>
 * dataRange       ::= dataConjunction { 'or' dataConjunction }
 * dataConjunction ::= dataPrimary { 'and' dataPrimary }
 * dataPrimary     ::= [ 'not' ] dataAtomic
 * </pre>
 */
record DataRanges(
    Tokens tokens, Entities entities, LiteralParser literals, OWLDataFactory factory) {

  OWLDataRange dataRange() {
    return dataRange(tokens::skip);
  }

  private OWLDataRange dataRange(Predicate<String> goesOn) {
    return junction(
        () -> junction(this::dataPrimary, "and", goesOn, factory::getOWLDataIntersectionOf),
        "or",
        goesOn,
        factory::getOWLDataUnionOf);
  }

  /**
   * What a restriction ranges over. The grammar has one dataPrimary, so that "and" and "or" go on
   * with the class expression. Protégé also allows {@code p some xsd:int or xsd:string}, which can
   * mean only one thing.
   */
  OWLDataRange filler() {
    return dataRange(operator -> tokens.at(operator) && isAhead(1) && tokens.skip(operator));
  }

  /** Whether what begins so many tokens ahead is a data range, and can be no class expression. */
  boolean isAhead(int ahead) {
    int first = ahead;
    while (tokens.peek(first).equals("(") || tokens.peek(first).equalsIgnoreCase("not")) {
      first++;
    }
    String name = tokens.peek(first);
    return name.equals("{")
        ? literals.isAhead(first + 1)
        : entities.is(name, DATATYPE)
            && Stream.<EntityType<?>>of(CLASS, OBJECT_PROPERTY, DATA_PROPERTY)
                .noneMatch(kind -> entities.is(name, kind));
  }

  private static OWLDataRange junction(
      Supplier<OWLDataRange> member,
      String operator,
      Predicate<String> goesOn,
      Function<Set<OWLDataRange>, OWLDataRange> join) {
    Set<OWLDataRange> members = new LinkedHashSet<>();
    do {
      members.add(member.get());
    } while (goesOn.test(operator));
    return members.size() == 1 ? members.iterator().next() : join.apply(members);
  }

  private OWLDataRange dataPrimary() {
    if (entities.skip("not")) {
      return factory.getOWLDataComplementOf(tokens.operand(this::dataPrimary));
    }
    if (tokens.skip("(")) {
      OWLDataRange range = dataRange();
      tokens.expect(")");
      return range;
    }
    if (tokens.skip("{")) {
      List<OWLLiteral> values = tokens.separated(",", literals::literal);
      tokens.expect("}");
      return factory.getOWLDataOneOf(values);
    }
    OWLDatatype datatype = entities.entity(DATATYPE);
    if (!tokens.skip("[")) {
      return datatype;
    }
    List<OWLFacetRestriction> facets = tokens.separated(",", () -> facet(datatype));
    tokens.expect("]");
    return factory.getOWLDatatypeRestriction(datatype, facets);
  }

  private OWLFacetRestriction facet(OWLDatatype datatype) {
    // Protégé allows a space in ">=".
    boolean spaced = tokens.peek(1).equals("=");
    String symbol = spaced ? tokens.peek() + "=" : tokens.peek();
    OWLFacet facet =
        Arrays.stream(OWLFacet.values())
            .filter(each -> each.getSymbolicForm().equals(symbol))
            .findFirst()
            .orElseThrow(() -> tokens.expected("a facet, such as >=, length or pattern"));
    tokens.next();
    tokens.skip("=");
    return factory.getOWLFacetRestriction(facet, literals.restrictionValue(datatype));
  }
}
