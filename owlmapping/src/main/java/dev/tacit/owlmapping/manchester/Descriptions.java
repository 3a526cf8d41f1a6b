package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.CLASS;
import static org.semanticweb.owlapi.model.EntityType.DATA_PROPERTY;
import static org.semanticweb.owlapi.model.EntityType.OBJECT_PROPERTY;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;

/**
 * Reads class expressions (2.4).
 *
 * <pre>
 * description ::= conjunction { 'or' conjunction }
 * conjunction ::= primary { ( 'and' | 'that' ) primary }
 * primary     ::= [ 'not' ] ( restriction | atomic )
 * restriction ::= property ( 'some' | 'only' ) primary | property 'min' number [ primary ] | ...
 * </pre>
 */
record Descriptions(
    Tokens tokens,
    Entities entities,
    LiteralParser literals,
    DataRanges dataRanges,
    OWLDataFactory factory) {
  private static final Set<String> QUANTIFIERS =
      Set.of("some", "only", "value", "self", "min", "max", "exactly", "onlysome");

  static Descriptions of(Tokens tokens, Names names, OWLDataFactory factory) {
    Entities entities = new Entities(tokens, names, factory);
    LiteralParser literals = new LiteralParser(tokens, entities, factory);
    return new Descriptions(
        tokens, entities, literals, new DataRanges(tokens, entities, literals, factory), factory);
  }

  OWLClassExpression description() {
    return union(tokens.separated("or", this::conjunction));
  }

  private OWLClassExpression union(List<OWLClassExpression> members) {
    return Set.copyOf(members).size() == 1 ? members.get(0) : factory.getOWLObjectUnionOf(members);
  }

  private OWLClassExpression conjunction() {
    Set<OWLClassExpression> members = new LinkedHashSet<>();
    do {
      members.add(primary());
    } while (tokens.skip("and") || tokens.skip("that"));
    return members.size() == 1
        ? members.iterator().next()
        : factory.getOWLObjectIntersectionOf(members);
  }

  private OWLClassExpression primary() {
    if (entities.skip("not")) {
      return factory.getOWLObjectComplementOf(tokens.operand(this::primary));
    }
    if (tokens.skip("(")) {
      OWLClassExpression description = description();
      tokens.expect(")");
      return description;
    }
    if (tokens.skip("{")) {
      List<OWLIndividual> members = tokens.separated(",", entities::individual);
      tokens.expect("}");
      return factory.getOWLObjectOneOf(members);
    }
    if (entities.at("inverse")) {
      return objectRestriction(entities.objectProperty());
    }
    return QUANTIFIERS.contains(tokens.peek(1).toLowerCase(Locale.ROOT))
        ? restriction()
        : entities.entity(CLASS);
  }

  /** The property's kind is known, or else shown by what follows it. */
  private OWLClassExpression restriction() {
    boolean data = entities.is(tokens.peek(), DATA_PROPERTY);
    if (data == entities.is(tokens.peek(), OBJECT_PROPERTY)) {
      String quantifier = tokens.peek(1).toLowerCase(Locale.ROOT);
      int filler = quantifier.matches("min|max|exactly") ? 3 : 2;
      if (filler == 3 && !isPrimary(tokens.peek(filler))) {
        return objectRestriction(entities.anyProperty().asObjectPropertyExpression());
      }
      data = quantifier.equals("value") ? literals.isAhead(filler) : dataRanges.isAhead(filler);
    }
    return data
        ? dataRestriction(entities.entity(DATA_PROPERTY))
        : objectRestriction(entities.objectProperty());
  }

  private OWLClassExpression objectRestriction(OWLObjectPropertyExpression property) {
    if (tokens.skip("Self")) {
      return factory.getOWLObjectHasSelf(property);
    } else if (tokens.skip("some")) {
      return entities.skip("Self")
          ? factory.getOWLObjectHasSelf(property)
          : factory.getOWLObjectSomeValuesFrom(property, optionalPrimary());
    } else if (tokens.skip("only")) {
      return factory.getOWLObjectAllValuesFrom(property, tokens.operand(this::primary));
    } else if (tokens.skip("value")) {
      return factory.getOWLObjectHasValue(property, entities.individual());
    } else if (tokens.skip("min")) {
      return factory.getOWLObjectMinCardinality(number(), property, optionalPrimary());
    } else if (tokens.skip("max")) {
      return factory.getOWLObjectMaxCardinality(number(), property, optionalPrimary());
    } else if (tokens.skip("exactly")) {
      return factory.getOWLObjectExactCardinality(number(), property, optionalPrimary());
    } else if (tokens.skip("onlysome")) {
      return onlySome(property);
    }
    throw tokens.expected("some, only, value, Self, min, max or exactly");
  }

  /** Protégé's {@code p onlysome [A, B]}: some of each, and only those. */
  private OWLClassExpression onlySome(OWLObjectPropertyExpression property) {
    boolean listed = tokens.skip("[");
    List<OWLClassExpression> fillers =
        tokens.operand(
            () -> listed ? tokens.separated(",", this::description) : List.of(description()));
    if (listed) {
      tokens.expect("]");
    }
    List<OWLClassExpression> members = new ArrayList<>();
    fillers.forEach(filler -> members.add(factory.getOWLObjectSomeValuesFrom(property, filler)));
    members.add(factory.getOWLObjectAllValuesFrom(property, union(fillers)));
    return factory.getOWLObjectIntersectionOf(members);
  }

  private OWLClassExpression dataRestriction(OWLDataProperty property) {
    if (tokens.skip("some")) {
      return factory.getOWLDataSomeValuesFrom(property, optionalDataPrimary());
    } else if (tokens.skip("only")) {
      return factory.getOWLDataAllValuesFrom(property, dataRanges.filler());
    } else if (tokens.skip("value")) {
      return factory.getOWLDataHasValue(property, literals.literal());
    } else if (tokens.skip("min")) {
      return factory.getOWLDataMinCardinality(number(), property, optionalDataPrimary());
    } else if (tokens.skip("max")) {
      return factory.getOWLDataMaxCardinality(number(), property, optionalDataPrimary());
    } else if (tokens.skip("exactly")) {
      return factory.getOWLDataExactCardinality(number(), property, optionalDataPrimary());
    }
    throw tokens.expected("some, only, value, min, max or exactly");
  }

  /** After a cardinality, and in Protégé after "some", no filler means any. */
  private OWLClassExpression optionalPrimary() {
    return isPrimary(tokens.peek()) ? tokens.operand(this::primary) : factory.getOWLThing();
  }

  private OWLDataRange optionalDataPrimary() {
    return isPrimary(tokens.peek()) ? dataRanges.filler() : factory.getTopDatatype();
  }

  private boolean isPrimary(String token) {
    return token.matches("[({]|not|inverse")
        || entities.isKnown(token)
        || (Tokens.isName(token) && !token.matches("(?i)and|or|that"));
  }

  private int number() {
    if (!tokens.peek().matches("\\+?\\d{1,10}")
        || Long.parseLong(tokens.peek()) > Integer.MAX_VALUE) {
      throw tokens.expected("a whole number from 0 to 2,147,483,647");
    }
    return Integer.parseInt(tokens.next());
  }
}
