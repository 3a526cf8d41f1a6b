package dev.tacit.reasoning.tables;

import static dev.tacit.testing.Turtle.pick;

import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.testing.Turtle;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.jena.graph.NodeFactory;

/**
 * A random interpretation with three individuals, and every triple that is true in it by the tables
 * of the OWL 2 RDF-Based Semantics, section 5. It knows no rule. A class is a set of three bits,
 * and a property is a set of nine.
 */
final class FiniteWorld {
  private static final int SIZE = 3;
  private static final int EVERYONE = 7;
  private static final IntSet PLENTIFUL =
      Vocabulary.ids("rdfs:subClassOf owl:disjointWith rdfs:domain rdfs:range");

  final Terms terms = new Terms();
  final TripleTable truths = new TripleTable();

  /** The truths, with only some of the very many whose object is a class. */
  final TripleTable sample = new TripleTable();

  private final Random random;
  private final List<Integer> individuals = new ArrayList<>();
  private final Map<Integer, Integer> classes = new LinkedHashMap<>();
  private final Map<Integer, Integer> properties = new LinkedHashMap<>();

  FiniteWorld(Random random) {
    this.random = random;
    everyone().forEach(i -> individuals.add(name()));
    classes.put(Vocabulary.THING, EVERYONE);
    classes.put(Vocabulary.NOTHING, 0);
    IntStream.rangeClosed(0, EVERYONE).forEach(members -> classes.put(name(), members));
    for (int i = 0; i < 3; i++) {
      int pairs = random.nextInt(512);
      int fewer = pairs & random.nextInt(512);
      for (int each : List.of(pairs, fewer, inverse(pairs), inverse(fewer))) {
        properties.put(name(), each);
      }
    }
    IntStream.range(0, 3).forEach(i -> lists());
    IntStream.range(0, 2).forEach(i -> restrictions(any(properties)));
    for (int x = 0; x < SIZE; x++) {
      for (int y = 0; y < SIZE; y++) {
        say(x != y, individuals.get(x), "owl:differentFrom", individuals.get(y));
      }
    }
    classes.forEach(this::describeClass);
    properties.forEach(this::describeProperty);
  }

  private void describeClass(int c, int members) {
    is(true, c, "rdfs:Class");
    everyone().forEach(x -> say(has(members, x), individuals.get(x), "rdf:type", c));
    classes.forEach(
        (d, others) -> {
          say((members & ~others) == 0, c, "rdfs:subClassOf", d);
          say(members == others, c, "owl:equivalentClass", d);
          say((members & others) == 0, c, "owl:disjointWith", d);
          say((members ^ others) == EVERYONE, c, "owl:complementOf", d);
        });
  }

  private void describeProperty(int p, int pairs) {
    is(true, p, "rdf:Property");
    is(isFunction(pairs), p, "owl:FunctionalProperty");
    is(isFunction(inverse(pairs)), p, "owl:InverseFunctionalProperty");
    is(loops(pairs) == EVERYONE, p, "owl:ReflexiveProperty");
    is(loops(pairs) == 0, p, "owl:IrreflexiveProperty");
    is(pairs == inverse(pairs), p, "owl:SymmetricProperty");
    is((pairs & inverse(pairs)) == 0, p, "owl:AsymmetricProperty");
    is((compose(pairs, pairs) & ~pairs) == 0, p, "owl:TransitiveProperty");
    classes.forEach(
        (c, members) -> {
          say((subjects(pairs) & ~members) == 0, p, "rdfs:domain", c);
          say((subjects(inverse(pairs)) & ~members) == 0, p, "rdfs:range", c);
        });
    properties.forEach(
        (q, others) -> {
          say((pairs & ~others) == 0, p, "rdfs:subPropertyOf", q);
          say(pairs == others, p, "owl:equivalentProperty", q);
          say((pairs & others) == 0, p, "owl:propertyDisjointWith", q);
          say(pairs == inverse(others), p, "owl:inverseOf", q);
        });
  }

  private void restrictions(int p) {
    int pairs = properties.get(p);
    int c = any(classes);
    int filler = classes.get(c);
    int n = random.nextInt(3);
    int number = terms.intern(Turtle.node(Integer.toString(n)));
    int y = random.nextInt(SIZE);
    IntBinaryOperator count = (x, among) -> Integer.bitCount(values(pairs, x) & among);
    restriction(p, "someValuesFrom", c, x -> count.applyAsInt(x, filler) > 0);
    restriction(p, "someValuesFrom", Vocabulary.THING, x -> values(pairs, x) != 0);
    restriction(p, "allValuesFrom", c, x -> count.applyAsInt(x, ~filler) == 0);
    restriction(p, "hasValue", individuals.get(y), x -> has(values(pairs, x), y));
    restriction(p, "hasSelf", terms.intern(Turtle.node("true")), x -> has(loops(pairs), x));
    restriction(p, "minCardinality", number, x -> count.applyAsInt(x, EVERYONE) >= n);
    restriction(p, "maxCardinality", number, x -> count.applyAsInt(x, EVERYONE) <= n);
    restriction(p, "cardinality", number, x -> count.applyAsInt(x, EVERYONE) == n);
    int least =
        restriction(p, "minQualifiedCardinality", number, x -> count.applyAsInt(x, filler) >= n);
    int exact =
        restriction(p, "qualifiedCardinality", number, x -> count.applyAsInt(x, filler) == n);
    say(true, least, "owl:onClass", c);
    say(true, exact, "owl:onClass", c);
  }

  private int restriction(int p, String kind, int argument, IntPredicate member) {
    int r = name();
    classes.put(r, set(member));
    say(true, r, "owl:onProperty", p);
    say(true, r, "owl:" + kind, argument);
    return r;
  }

  private void lists() {
    int length = 2 + random.nextInt(2);
    List<Integer> some = IntStream.range(0, length).mapToObj(i -> any(classes)).toList();
    int union = some.stream().mapToInt(classes::get).reduce(0, (a, b) -> a | b);
    define("owl:unionOf", some, union);
    define(
        "owl:intersectionOf",
        some,
        some.stream().mapToInt(classes::get).reduce(EVERYONE, (a, b) -> a & b));
    if (areDisjoint(some, classes)) {
      define("owl:disjointUnionOf", some, union);
      all("owl:AllDisjointClasses", "owl:members", some);
    }
    List<Integer> links = IntStream.range(0, length).mapToObj(i -> any(properties)).toList();
    if (areDisjoint(links, properties)) {
      all("owl:AllDisjointProperties", "owl:members", links);
    }
    int path = links.stream().mapToInt(properties::get).reduce(FiniteWorld::compose).orElseThrow();
    int chain = list(links);
    properties.forEach((p, pairs) -> say((path & ~pairs) == 0, p, "owl:propertyChainAxiom", chain));
    all("owl:AllDifferent", pick(random, "owl:members owl:distinctMembers"), individuals);
  }

  private static boolean areDisjoint(List<Integer> some, Map<Integer, Integer> extensions) {
    return some.stream().mapToInt(extensions::get).map(Integer::bitCount).sum()
        == Integer.bitCount(some.stream().mapToInt(extensions::get).reduce(0, (a, b) -> a | b));
  }

  private void define(String connective, List<Integer> operands, int members) {
    int c = name();
    classes.put(c, members);
    say(true, c, connective, list(operands));
  }

  private void all(String type, String predicate, List<Integer> members) {
    int axiom = name();
    is(true, axiom, type);
    say(true, axiom, predicate, list(members));
  }

  private int list(List<Integer> members) {
    if (members.isEmpty()) {
      return Vocabulary.NIL;
    }
    int cell = name();
    say(true, cell, "rdf:first", members.get(0));
    say(true, cell, "rdf:rest", list(members.subList(1, members.size())));
    return cell;
  }

  private int name() {
    return terms.intern(NodeFactory.createURI(Turtle.EX + terms.limit()));
  }

  private int any(Map<Integer, Integer> named) {
    return pick(random, List.copyOf(named.keySet()));
  }

  private void is(boolean holds, int subject, String type) {
    say(holds, subject, "rdf:type", Vocabulary.id(type));
  }

  private void say(boolean holds, int subject, String predicate, int object) {
    if (holds) {
      int p = Vocabulary.id(predicate);
      truths.add(subject, p, object);
      if (!PLENTIFUL.contains(p) || random.nextInt(4) == 0) {
        sample.add(subject, p, object);
      }
    }
  }

  private static IntStream everyone() {
    return IntStream.range(0, SIZE);
  }

  private static int set(IntPredicate member) {
    return everyone().filter(member).map(x -> 1 << x).sum();
  }

  private static boolean has(int set, int x) {
    return (set >> x & 1) != 0;
  }

  private static int values(int pairs, int x) {
    return pairs >> (SIZE * x) & EVERYONE;
  }

  private static int subjects(int pairs) {
    return set(x -> values(pairs, x) != 0);
  }

  private static int loops(int pairs) {
    return set(x -> has(values(pairs, x), x));
  }

  private static boolean isFunction(int pairs) {
    return everyone().allMatch(x -> Integer.bitCount(values(pairs, x)) <= 1);
  }

  private static int inverse(int pairs) {
    return everyone().map(x -> set(y -> has(values(pairs, y), x)) << (SIZE * x)).sum();
  }

  private static int compose(int first, int second) {
    return everyone()
        .map(x -> set(z -> (values(first, x) & values(inverse(second), z)) != 0) << (SIZE * x))
        .sum();
  }
}
