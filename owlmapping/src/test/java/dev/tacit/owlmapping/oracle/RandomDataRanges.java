package dev.tacit.owlmapping.oracle;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.FACET;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.NOT;
import static dev.tacit.owlmapping.model.Construct.ONE_OF;
import static dev.tacit.owlmapping.model.Construct.OR;
import static dev.tacit.owlmapping.model.Construct.RESTRICTED;
import static dev.tacit.testing.Turtle.pick;

import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.testing.Turtle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Literals and data ranges of one family of datatypes, at the values where mistakes are made. */
public final class RandomDataRanges {
  private static final String BOUNDS =
      "xsd:minInclusive xsd:minExclusive xsd:maxInclusive xsd:maxExclusive";

  private record Family(List<Owl> datatypes, List<Owl> literals) {
    Family(String datatypes, String literals) {
      this(leaves(DATATYPE, datatypes), leaves(LITERAL, literals));
    }
  }

  private static final List<Family> FAMILIES =
      List.of(
          new Family("xsd:integer", "1 2 3 4"),
          new Family(
              "xsd:integer xsd:decimal owl:rational owl:real xsd:nonNegativeInteger xsd:positiveInteger xsd:nonPositiveInteger xsd:negativeInteger xsd:byte xsd:unsignedByte",
              "0 1 -1 2 1.0 0.5 126 255 '1/3'^^owl:rational '2/4'^^owl:rational '01'^^xsd:byte"),
          floats("double", "4.9E-324 1.7976931348623157E308 1.0000000000000002"),
          floats("float", "1.4E-45 3.4028235E38 1.0000001"),
          new Family(
              "xsd:dateTime xsd:dateTime xsd:dateTimeStamp",
              typed(
                  "dateTime",
                  "2020-01-01T00:00:00 2019-12-31T24:00:00 2020-01-01T00:00:00Z 2020-01-01T01:00:00+01:00 2020-01-01T14:00:00 2020-01-01T14:00:00Z 2020-01-01T00:00:00.000001Z 2020-01-01T00:00:00.0001 2020-01-03T00:00:00.123456Z")),
          new Family(
              "xsd:string xsd:string rdf:PlainLiteral xsd:NCName xsd:NMTOKEN",
              "'' 'a' 'b' 'aa' 'ab' '1' 'a'@en 'a'@en-gb"),
          new Family(
              "xsd:boolean xsd:boolean xsd:anyURI",
              "true false '1'^^xsd:boolean 'urn:a'^^xsd:anyURI"));

  private final Random random;
  private final Family family;
  private final Family stray;

  public RandomDataRanges(Random random) {
    this.random = random;
    Family whole = pick(random, FAMILIES);
    // With few literals, the ranges of one ontology meet.
    family =
        new Family(
            whole.datatypes, Stream.generate(() -> pick(random, whole.literals)).limit(4).toList());
    stray = pick(random, FAMILIES);
  }

  private static Family floats(String type, String extremes) {
    return new Family("xsd:" + type, typed(type, "0 -0 1 NaN INF -INF " + extremes));
  }

  private static String typed(String type, String texts) {
    return texts.replaceAll("\\S+", "'$0'^^xsd:" + type);
  }

  static List<Owl> leaves(Construct kind, String terms) {
    return Arrays.stream(terms.split(" ")).map(term -> Owl.leaf(kind, Turtle.node(term))).toList();
  }

  private Family family() {
    return random.nextInt(10) == 0 ? stray : family;
  }

  public Owl literal() {
    return pick(random, family().literals);
  }

  public Owl range(int depth) {
    return switch (random.nextInt(depth == 0 ? 13 : 22)) {
      case 0, 1, 2 -> pick(random, family().datatypes);
      case 3 -> Owl.ANY_LITERAL;
      case 4, 5 ->
          Owl.of(ONE_OF, Stream.generate(this::literal).limit(1 + random.nextInt(3)).toList());
      case 13, 14, 15 -> Owl.of(NOT, range(depth - 1));
      case 16, 17, 18 -> Owl.of(OR, range(depth - 1), range(depth - 1));
      case 19, 20, 21 -> Owl.of(AND, range(depth - 1), range(depth - 1));
      default -> restriction(family());
    };
  }

  /** A datatype, and its values on either side of a bound. */
  List<Owl> split() {
    Owl datatype = pick(random, family.datatypes);
    Owl bound = pick(random, family.literals);
    return isOrdered(family)
        ? List.of(
            datatype,
            Owl.of(
                RESTRICTED,
                datatype,
                any(FACET, "xsd:minInclusive xsd:minInclusive xsd:minExclusive"),
                bound),
            Owl.of(RESTRICTED, datatype, any(FACET, "xsd:maxInclusive xsd:maxExclusive"), bound))
        : List.of(datatype, range(1), range(1));
  }

  /** A range that is likely to have few values. */
  Owl narrow() {
    List<Owl> halves = split().subList(1, 3);
    return random.nextInt(3) == 0 ? pick(random, halves) : Owl.of(AND, halves);
  }

  private static boolean isOrdered(Family of) {
    DataValue sample = DataValue.of(of.literals.get(0).term());
    return !(sample instanceof DataValue.Other || sample instanceof DataValue.Text);
  }

  private Owl restriction(Family of) {
    Owl datatype = pick(random, of.datatypes);
    DataValue sample = DataValue.of(of.literals.get(0).term());
    if (sample instanceof DataValue.Other) {
      return datatype;
    }
    List<Owl> parts = new ArrayList<>(List.of(datatype));
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      parts.addAll(
          sample instanceof DataValue.Text
              ? stringFacet(datatype)
              : List.of(any(FACET, BOUNDS), pick(random, of.literals)));
    }
    return Owl.of(RESTRICTED, parts);
  }

  private List<Owl> stringFacet(Owl datatype) {
    if (datatype.term().getLocalName().equals("PlainLiteral") && random.nextBoolean()) {
      return List.of(any(FACET, "rdf:langRange"), any(LITERAL, "'*' 'en' 'en-gb'"));
    }
    return random.nextBoolean()
        ? List.of(any(FACET, "xsd:length xsd:minLength xsd:maxLength"), any(LITERAL, "0 1 2"))
        : List.of(any(FACET, "xsd:pattern"), any(LITERAL, "'a*' '[ab]' '[ab]{2}' 'a+b?' 'a|1'"));
  }

  private Owl any(Construct kind, String terms) {
    return Owl.leaf(kind, Turtle.node(pick(random, terms)));
  }
}
