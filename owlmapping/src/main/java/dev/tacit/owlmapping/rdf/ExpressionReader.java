package dev.tacit.owlmapping.rdf;

import static dev.tacit.owlmapping.model.Construct.ALL;
import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.ANNOTATION_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.EXACTLY;
import static dev.tacit.owlmapping.model.Construct.FACET;
import static dev.tacit.owlmapping.model.Construct.HAS_SELF;
import static dev.tacit.owlmapping.model.Construct.HAS_VALUE;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.MAX;
import static dev.tacit.owlmapping.model.Construct.MIN;
import static dev.tacit.owlmapping.model.Construct.NOT;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.ONE_OF;
import static dev.tacit.owlmapping.model.Construct.OR;
import static dev.tacit.owlmapping.model.Construct.RESTRICTED;
import static dev.tacit.owlmapping.model.Construct.SOME;

import com.google.common.collect.ImmutableMap;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Reads expressions (OWL 2 Mapping to RDF, tables 11 to 15). */
final class ExpressionReader {
  static final List<String> CONSTRUCTORS =
      List.of(
          "owl:intersectionOf",
          "owl:unionOf",
          "owl:complementOf",
          "owl:datatypeComplementOf",
          "owl:oneOf",
          "owl:onDatatype",
          "owl:onProperty");
  private static final IntSet FACETS =
      Vocabulary.ids(
          "xsd:length xsd:minLength xsd:maxLength xsd:pattern xsd:minInclusive xsd:maxInclusive xsd:minExclusive xsd:maxExclusive rdf:langRange");

  /** Shared blank nodes can make an expression exponentially larger than its triples. */
  private static final int MAX_PARTS = 1_000_000;

  private final Triples triples;
  private final Typing typing;
  private final IntSet open = new IntOpenHashSet();
  private int parts;

  ExpressionReader(Triples triples, Typing typing) {
    this.triples = triples;
    this.typing = typing;
  }

  boolean isConstructed(int term) {
    return CONSTRUCTORS.stream().anyMatch(constructor -> triples.has(term, constructor));
  }

  /** Whether a term is a blank node with a definition. */
  boolean isExpression(int term) {
    return triples.isAnonymous(term) && isConstructed(term);
  }

  /** A class expression, or a data range. */
  Owl expression(int term, boolean data) {
    if (isExpression(term)) {
      return construction(term, data);
    }
    if (term == Vocabulary.RESOURCE) {
      return data ? Owl.ANY_LITERAL : Owl.THING;
    }
    Unmappable.unless(
        !triples.isA(term, "owl:Restriction") || !triples.isAnonymous(term),
        "a restriction has no owl:onProperty");
    Unmappable.unless(
        data == typing.isDataRange(term)
            || (data
                && !triples.isSyntax(term)
                && term != Vocabulary.THING
                && !triples.isA(term, "owl:Class"))
            || triples.isA(term, "owl:Class"),
        data ? "a class stands where a datatype must" : "a datatype stands where a class must");
    return name(data ? DATATYPE : CLASS, term);
  }

  Owl name(Construct kind, int term) {
    Node node = triples.node(term);
    Unmappable.unless(
        node.isVariable() || node.isLiteral() == (kind == LITERAL),
        kind == LITERAL
            ? "a data property has a value that is no literal"
            : "a literal stands where a name must");
    Unmappable.unless(
        !node.isTripleTerm() && (!node.isBlank() || kind == INDIVIDUAL),
        "a blank node without a definition stands for a " + kind.words());
    // Individuals are free to have any name: no reasoning confuses them with the syntax.
    if (kind != INDIVIDUAL
        && triples.isSyntax(term)
        && !(kind == DATATYPE && typing.isDataRange(term))) {
      throw new Unmappable(
          Prefixes.STANDARD.show(node) + " is reserved, and cannot name a " + kind.words());
    }
    return Owl.leaf(kind, node);
  }

  Owl value(int term, boolean data) {
    return name(data ? LITERAL : INDIVIDUAL, term);
  }

  /** A property of one kind, which the caller has found it to have. */
  Owl property(int term, Construct kind) {
    if (!triples.isAnonymous(term) || !triples.has(term, "owl:inverseOf")) {
      return name(kind, term);
    }
    int inverted = triples.take(term, "owl:inverseOf");
    triples.takeTypes(term, "owl:ObjectProperty");
    Unmappable.unless(
        kind == OBJECT_PROPERTY && !triples.isAnonymous(inverted),
        "only a named object property has an inverse");
    return objectProperty(inverted).inverse();
  }

  Owl objectProperty(int term) {
    Unmappable.unless(
        triples.isSyntax(term) || typing.propertyKinds(term).contains(OBJECT_PROPERTY),
        "only an object property can be used so");
    return property(term, OBJECT_PROPERTY);
  }

  /** An object or a data property. The hint decides for one that is both. */
  Owl logicalProperty(int term, boolean looksLikeData) {
    Set<Construct> kinds = typing.propertyKinds(term);
    Unmappable.unless(
        !kinds.equals(Set.of(ANNOTATION_PROPERTY)),
        "an annotation property is used in a logical axiom");
    return property(
        term,
        kinds.contains(DATA_PROPERTY) && (looksLikeData || !kinds.contains(OBJECT_PROPERTY))
            ? DATA_PROPERTY
            : OBJECT_PROPERTY);
  }

  List<Owl> list(int head, IntFunction<Owl> member) {
    return triples.takeList(head).intStream().mapToObj(member).toList();
  }

  Owl construction(int term, boolean data) {
    List<Owl> all = constructions(term, data);
    Unmappable.unless(all.size() == 1, "an expression has more than one constructor");
    return all.get(0);
  }

  /** What each constructor on a node says it is. OWL 1 allows several on a name. */
  List<Owl> constructions(int term, boolean data) {
    if (open.isEmpty()) {
      parts = 0;
    }
    if (open.size() > Nesting.EXPRESSIONS || ++parts > MAX_PARTS) {
      throw Nesting.tooDeep("a class expression", Nesting.EXPRESSIONS);
    }
    Unmappable.unless(open.add(term), "an expression contains itself");
    try {
      if (triples.isAnonymous(term)) {
        triples.takeTypes(term, "owl:Class", "rdfs:Class", "rdfs:Datatype", "owl:DataRange");
      }
      List<Owl> all = new ArrayList<>();
      each(
          term,
          "owl:intersectionOf",
          list -> all.add(junction(AND, list(list, member -> expression(member, data)), data)));
      each(
          term,
          "owl:unionOf",
          list -> all.add(junction(OR, list(list, member -> expression(member, data)), data)));
      each(
          term,
          "owl:oneOf",
          list -> all.add(junction(ONE_OF, list(list, member -> value(member, data)), data)));
      each(term, "owl:complementOf", operand -> all.add(Owl.of(NOT, expression(operand, data))));
      each(
          term,
          "owl:datatypeComplementOf",
          operand -> all.add(Owl.of(NOT, expression(operand, true))));
      if (triples.has(term, "owl:onDatatype")) {
        all.add(restrictedDatatype(term));
      }
      if (triples.has(term, "owl:onProperty")) {
        all.add(restrictions(term));
      }
      Unmappable.unless(
          all.stream().allMatch(part -> part.isData() == data),
          "classes and data ranges are mixed");
      return all;
    } finally {
      open.remove(term);
    }
  }

  private void each(int term, String predicate, IntConsumer reading) {
    for (int value : triples.table.objects(term, triples.id(predicate))) {
      triples.take(term, triples.id(predicate), value);
      reading.accept(value);
    }
  }

  private static Owl junction(Construct construct, List<Owl> operands, boolean data) {
    Owl all = data ? Owl.ANY_LITERAL : Owl.THING;
    if (operands.isEmpty()) {
      return construct == AND ? all : all.negated();
    }
    return operands.size() == 1 && construct != ONE_OF
        ? operands.get(0)
        : Owl.of(construct, operands);
  }

  private Owl restrictedDatatype(int term) {
    List<Owl> operands =
        new ArrayList<>(List.of(name(DATATYPE, triples.take(term, "owl:onDatatype"))));
    for (int restriction : triples.takeList(triples.take(term, "owl:withRestrictions"))) {
      int before = operands.size();
      triples.table.forEach(
          restriction,
          Triples.ANY,
          Triples.ANY,
          (s, facet, value) -> {
            if (!FACETS.contains(facet)) {
              return;
            }
            triples.take(s, facet, value);
            operands.addAll(List.of(Owl.leaf(FACET, triples.node(facet)), name(LITERAL, value)));
          });
      Unmappable.unless(operands.size() > before, "a datatype restriction has no facet of OWL 2");
    }
    return operands.size() == 1 ? operands.get(0) : Owl.of(RESTRICTED, operands);
  }

  /** A restriction that says several things, such as a minimum and a maximum, says them all. */
  private Owl restrictions(int term) {
    List<Owl> all = new ArrayList<>();
    triples.takeTypes(term, "owl:Restriction");
    boolean looksLikeData =
        triples.has(term, "owl:onDataRange")
            || Stream.of("owl:someValuesFrom", "owl:allValuesFrom", "owl:hasValue")
                .flatMapToInt(
                    predicate -> triples.table.objects(term, triples.id(predicate)).intStream())
                .anyMatch(filler -> triples.terms.isLiteral(filler) || typing.isDataRange(filler));
    Owl property = logicalProperty(triples.take(term, "owl:onProperty"), looksLikeData);
    boolean data = property.isData();
    each(
        term,
        "owl:someValuesFrom",
        filler -> all.add(Owl.of(SOME, property, expression(filler, data))));
    each(
        term,
        "owl:allValuesFrom",
        filler -> all.add(Owl.of(ALL, property, expression(filler, data))));
    each(term, "owl:hasValue", value -> all.add(Owl.of(HAS_VALUE, property, value(value, data))));
    each(
        term,
        "owl:hasSelf",
        flag -> {
          Unmappable.unless(
              !data
                  && triples.terms.isLiteral(flag)
                  && triples.node(flag).getLiteralLexicalForm().matches("true|1"),
              "owl:hasSelf needs true and an object property");
          all.add(Owl.of(HAS_SELF, property));
        });
    ImmutableMap.of(
            "owl:minC",
            MIN,
            "owl:maxC",
            MAX,
            "owl:c",
            EXACTLY,
            "owl:minQualifiedC",
            MIN,
            "owl:maxQualifiedC",
            MAX,
            "owl:qualifiedC",
            EXACTLY)
        .forEach(
            (prefix, construct) ->
                each(
                    term,
                    prefix + "ardinality",
                    number -> {
                      String qualifier = data ? "owl:onDataRange" : "owl:onClass";
                      Owl filler =
                          prefix.contains("ualified")
                              ? expression(triples.take(term, qualifier), data)
                              : property.anyValue();
                      all.add(Owl.cardinality(construct, number(number), property, filler));
                    }));
    Unmappable.unless(!all.isEmpty(), "a restriction says nothing of its property");
    return junction(AND, all, false);
  }

  private int number(int term) {
    Node node = triples.node(term);
    if (node.isVariable()) {
      throw new Unmappable(
          Prefixes.STANDARD.show(node) + " stands for a cardinality, which no variable may");
    }
    Unmappable.unless(
        node.isLiteral() && node.getLiteralLexicalForm().strip().matches("\\+?0*\\d{1,9}(\\.0*)?"),
        "a cardinality is not a whole number from 0 to 999,999,999");
    return new BigDecimal(node.getLiteralLexicalForm().strip()).intValueExact();
  }
}
