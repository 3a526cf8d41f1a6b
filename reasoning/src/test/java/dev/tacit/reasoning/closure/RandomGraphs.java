package dev.tacit.reasoning.closure;

import static dev.tacit.testing.Turtle.pick;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Small graphs that use every rule's vocabulary, now and then in places where it does not belong.
 */
public final class RandomGraphs {
  private static final List<String> SHAPES =
      List.of(
          "I a C",
          "I a C",
          "I a C",
          "I P I",
          "I P I",
          "I P I",
          "I P I",
          "I P L",
          "C rdfs:subClassOf C",
          "C rdfs:subClassOf C",
          "P rdfs:subPropertyOf P",
          "P rdfs:domain C",
          "P rdfs:range C",
          "I owl:sameAs I",
          "C owl:equivalentClass C",
          "P owl:inverseOf P",
          "P owl:equivalentProperty P",
          "P a owl:TransitiveProperty",
          "P a owl:TransitiveProperty",
          "P a K",
          "C a owl:Class",
          "C owl:onProperty P ; owl:someValuesFrom C",
          "C owl:onProperty P ; owl:allValuesFrom C",
          "C owl:onProperty P ; owl:hasValue I",
          "C owl:onProperty P ; owl:maxCardinality 1",
          "C owl:onProperty P ; owl:maxQualifiedCardinality 1 ; owl:onClass C",
          "C owl:intersectionOf ( C C )",
          "C owl:unionOf ( C C )",
          "C owl:oneOf ( I I )",
          "P owl:propertyChainAxiom ( P P )",
          "C owl:hasKey ( P )",
          "C owl:disjointWith C",
          "I owl:differentFrom I",
          "[] a owl:AllDisjointClasses ; owl:members ( C C C )",
          "[] a owl:AllDifferent ; owl:members ( I I )",
          "[] a owl:AllDisjointProperties ; owl:members ( P P )",
          "P owl:propertyDisjointWith P",
          "C owl:disjointUnionOf ( C C )",
          "C owl:complementOf C",
          "C rdfs:subClassOf [ owl:onProperty P ; owl:minCardinality 1 ]",
          "C owl:equivalentClass [ owl:onProperty [ owl:inverseOf P ] ; owl:someValuesFrom C ]",
          "[ owl:sameAs C ; owl:disjointWith C ]",
          "X owl:sameAs X",
          "I rdf:_2 I");

  private RandomGraphs() {}

  public static String statement(Random random) {
    return Arrays.stream(pick(random, SHAPES).split(" "))
        .map(word -> word.length() == 1 ? term(word, random) : word)
        .collect(joining(" ", "", " .\n"));
  }

  public static String graph(Random random) {
    return IntStream.range(0, 4 + random.nextInt(14))
        .mapToObj(i -> statement(random))
        .collect(joining());
  }

  private static String term(String kind, Random random) {
    boolean odd = random.nextInt(45) == 0;
    return switch (kind) {
      case "I" -> pick(random, odd ? ":A :p" : ":a :b :c :d :e");
      case "C" ->
          pick(
              random,
              odd
                  ? "rdfs:Resource owl:Thing xsd:integer rdfs:Literal rdfs:Class xsd:string"
                  : ":A :B :C :D :E");
      case "P" ->
          pick(random, odd ? "rdf:type rdfs:subClassOf owl:sameAs rdfs:subPropertyOf" : ":p :q :r");
      case "X" -> pick(random, ":a :A :B :p :q");
      case "L" -> pick(random, "1 01 1.0 \"x\" 2");
      case "K" ->
          pick(
              random,
              "owl:SymmetricProperty owl:SymmetricProperty owl:FunctionalProperty owl:InverseFunctionalProperty owl:AsymmetricProperty owl:ObjectProperty");
      default -> kind;
    };
  }

  /** The triples of a closure that have no literal subject, with each clique spelled out. */
  public static Set<String> entailed(Closure closure) {
    Set<Atom> all = new HashSet<>();
    Equality equality = closure.equality();
    closure
        .withAllOnDemand()
        .forEach(
            0,
            0,
            0,
            (s, p, o) -> {
              for (int a : equality.members(s)) {
                for (int b : equality.members(p)) {
                  for (int c : equality.members(o)) {
                    assertTrue(all.add(new Atom(a, b, c)), "a triple came twice");
                  }
                }
              }
            });
    return shown(all, closure.terms());
  }

  public static Set<String> shown(Set<Atom> triples, Terms terms) {
    return triples.stream()
        .filter(
            t ->
                !terms.isLiteral(t.s())
                    && !(t.p() == Vocabulary.DIFFERENT_FROM && terms.isLiteral(t.o()))
                    && !(t.p() == Vocabulary.DIFFERENT_FROM
                        && triples.stream()
                            .anyMatch(
                                same ->
                                    same.p() == Vocabulary.SAME_AS
                                        && same.s() == t.o()
                                        && terms.isLiteral(same.o()))))
        .map(t -> terms.triple(t.s(), t.p(), t.o()).toString())
        .collect(toSet());
  }

  public static void assertSame(Set<String> expected, Set<String> actual, String input) {
    assertTrue(
        expected.equals(actual),
        () ->
            "missing "
                + Sets.difference(expected, actual).stream().limit(3).toList()
                + " extra "
                + Sets.difference(actual, expected).stream().limit(3).toList()
                + " for "
                + input.replace('\n', ' '));
  }
}
