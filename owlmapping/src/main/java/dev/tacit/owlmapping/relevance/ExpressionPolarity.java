package dev.tacit.owlmapping.relevance;

import static dev.tacit.owlmapping.relevance.Dependency.CONTRADICTION;
import static dev.tacit.owlmapping.relevance.Dependency.EQUALITY;

import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.profile.RlGaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;

/**
 * Sorts the names of expressions into the body and the head of one {@link Dependency}. It reads
 * triples, so a graph need not be OWL 2 DL.
 */
final class ExpressionPolarity {
  private static final IntSet BOTTOMS =
      Vocabulary.ids("owl:Nothing owl:bottomObjectProperty owl:bottomDataProperty");
  private static final IntSet RDF_DATATYPES =
      Vocabulary.ids("rdf:langString rdf:XMLLiteral rdf:HTML");

  final Dependency rule = new Dependency();
  private final Terms terms;
  private final TripleTable graph;
  private final IntSet visited = new IntOpenHashSet();

  /** Where an expression stands. A guard is a condition that the whole body needs. */
  enum Place {
    GUARD,
    BODY,
    HEAD;

    Place opposite() {
      return this == HEAD ? BODY : HEAD;
    }

    Place optional() {
      return this == GUARD ? BODY : this;
    }
  }

  ExpressionPolarity(Terms terms, TripleTable graph) {
    this.terms = terms;
    this.graph = graph;
  }

  /**
   * Adds an expression, and tells whether only its names' members and its nominals can be in it.
   */
  boolean add(int expression, Place place) {
    if (expression == Vocabulary.THING
        || expression == Vocabulary.RESOURCE
        || expression == Vocabulary.LITERAL) {
      return false;
    }
    if (BOTTOMS.contains(expression) || isBuiltInDatatype(expression)) {
      ruleOut(place);
      return BOTTOMS.contains(expression);
    }
    if (terms.isBlank(expression)) {
      IntList inverted = graph.objects(expression, Vocabulary.id("owl:inverseOf"));
      if (!inverted.isEmpty() && terms.isIri(inverted.getInt(0))) {
        return add(inverted.getInt(0), place);
      }
      if (RlGaps.CONSTRUCTORS
          .intStream()
          .anyMatch(each -> graph.matches(expression, each, TripleSource.ANY))) {
        return addConstructed(expression, place);
      }
    }
    addName(expression, place);
    return true;
  }

  private static boolean isBuiltInDatatype(int term) {
    return (term > Vocabulary.LAST_RDFS && term <= Vocabulary.LAST_DATATYPE)
        || RDF_DATATYPES.contains(term);
  }

  void addName(int name, Place place) {
    (place == Place.HEAD ? rule.head : rule.body).add(name);
    if (place == Place.GUARD) {
      rule.guards.add(name);
    }
  }

  private boolean addConstructed(int expression, Place place) {
    // A blank node may be shared, and stated to have members or to be in other axioms.
    addName(expression, place.optional());
    boolean narrow = false;
    if (visited.add(place == Place.HEAD ? expression : -expression)) {
      for (int constructor : RlGaps.CONSTRUCTORS) {
        for (int value : graph.objects(expression, constructor)) {
          narrow |= add(expression, constructor, value, place);
        }
      }
    }
    return narrow;
  }

  /** Adds what one constructor says of an expression. */
  boolean add(int expression, int constructor, int value, Place place) {
    IntList properties = graph.objects(expression, Vocabulary.id("owl:onProperty"));
    String name = terms.node(constructor).getLocalName();
    switch (name) {
      case "intersectionOf" -> {
        return members(value).intStream().filter(each -> add(each, place)).count() > 0;
      }
      case "unionOf" -> {
        return members(value).intStream().filter(each -> !add(each, place.optional())).count() == 0;
      }
      case "oneOf" -> {
        members(value).forEach(member -> addNominal(member, place));
        if (place == Place.HEAD) {
          rule.head.add(
              members(value).intStream().allMatch(terms::isLiteral) ? CONTRADICTION : EQUALITY);
        }
        return true;
      }
      case "someValuesFrom", "hasValue", "hasSelf" -> {
        properties.forEach(property -> add(property, place));
        if (name.equals("someValuesFrom")) {
          add(value, place);
        } else {
          addNominal(value, place);
        }
        return true;
      }
      case "allValuesFrom" -> {
        properties.forEach(property -> add(property, place.opposite()));
        add(value, place.optional());
      }
      case "complementOf", "datatypeComplementOf" -> {
        add(value, place.opposite());
        ruleOut(place);
      }
      case "onDatatype", "onProperties" -> ruleOut(place);
      default -> {
        boolean some = !name.startsWith("max") && isPositiveNumber(value);
        if (!name.startsWith("max")) {
          addAtLeast(expression, properties, some ? place : place.optional());
        }
        if (!name.startsWith("min")) {
          addAtLeast(expression, properties, place.opposite());
        }
        return some;
      }
    }
    return false;
  }

  private boolean isPositiveNumber(int term) {
    return terms.isLiteral(term)
        && terms.node(term).getLiteralLexicalForm().matches("\\+?0*[1-9]\\d*");
  }

  /** "At most" is the opposite of "at least", so in a body this means that values may be equal. */
  private void addAtLeast(int restriction, IntList properties, Place place) {
    for (int property : properties) {
      add(property, place);
      rule.head.add(place == Place.HEAD ? CONTRADICTION : ofTooManyValues(property));
    }
    for (String qualifier : List.of("owl:onClass", "owl:onDataRange")) {
      graph.objects(restriction, Vocabulary.id(qualifier)).forEach(filler -> add(filler, place));
    }
  }

  /** Individuals can be made equal, and literals cannot. */
  int ofTooManyValues(int property) {
    return graph.contains(property, Vocabulary.TYPE, Vocabulary.id("owl:DatatypeProperty"))
        ? CONTRADICTION
        : EQUALITY;
  }

  private void ruleOut(Place place) {
    if (place == Place.HEAD) {
      rule.head.add(CONTRADICTION);
    }
  }

  void addNominal(int term, Place place) {
    if (!terms.isLiteral(term)) {
      (place == Place.HEAD ? rule.nominalsInHead : rule.nominalsInBody).add(term);
    }
  }

  /** The members of a list, and of all its branches if it is not well formed. */
  IntList members(int list) {
    IntList members = new IntArrayList();
    IntSet cells = new IntOpenHashSet();
    for (IntArrayList open = IntArrayList.of(list); !open.isEmpty(); ) {
      int cell = open.popInt();
      if (cells.add(cell)) {
        members.addAll(graph.objects(cell, Vocabulary.FIRST));
        open.addAll(graph.objects(cell, Vocabulary.REST));
      }
    }
    return members;
  }
}
