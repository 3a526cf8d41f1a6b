package dev.tacit.owlmapping.oracle;

import static dev.tacit.owlmapping.model.Construct.CHAIN;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_CLASSES;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.EQUIVALENT_CLASSES;
import static dev.tacit.owlmapping.model.Construct.FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE;
import static dev.tacit.owlmapping.model.Construct.INVERSE_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.MAX;
import static dev.tacit.owlmapping.model.Construct.MIN;
import static dev.tacit.owlmapping.model.Construct.OR;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.RULE_VARIABLE;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;

import dev.tacit.owlmapping.model.Owl;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The models of an ontology that have at most some number of individuals, as a SAT problem. Each
 * case below is a row of the tables in OWL 2 Direct Semantics, 2.2 and 2.3. Nothing is rewritten
 * first, so no code of the reasoners takes part.
 */
final class FiniteModels {
  private final Circuit circuit = new Circuit();
  private final int size;
  private final List<DataValue> values;
  private final Set<Owl> individuals = new HashSet<>();

  private record Membership(Owl expression, int element) {}

  private final Map<Membership, Integer> memberships = new HashMap<>();

  /**
   * The questions are given for their literals and data ranges, which the data domain must suit.
   */
  FiniteModels(List<Owl> ontology, List<Owl> questions, int size) {
    this.size = size;
    values = DataDomain.of(Stream.concat(ontology.stream(), questions.stream()).toList(), size);
    for (int x = 1; x < size; x++) {
      circuit.clause(-exists(x), exists(x - 1));
    }
    ontology.forEach(axiom -> circuit.clause(holds(axiom)));
  }

  boolean exist() {
    return circuit.isSatisfiableWith(Circuit.TRUE);
  }

  /** Whether an axiom is false in one of the models. */
  boolean refute(Owl axiom) {
    return circuit.isSatisfiableWith(-holds(axiom));
  }

  private int exists(int x) {
    return x == 0 ? Circuit.TRUE : circuit.variable("exists", x);
  }

  /** Whether an element is in NAMED, which holds the named individuals and may hold more. */
  private int isNamed(int x) {
    return circuit.and(exists(x), circuit.variable("named", x));
  }

  private int denotes(Owl name, int x) {
    if (name.is(LITERAL)) {
      return values.get(x).equals(DataValue.of(name.term())) ? Circuit.TRUE : Circuit.FALSE;
    }
    if (individuals.add(name)) {
      IntUnaryOperator is = y -> circuit.variable(name, y);
      // Elements are interchangeable, so the k-th name can be one of the first k.
      circuit.clause(circuit.any(Math.min(size, individuals.size()), is));
      circuit.clause(-circuit.atLeast(2, size, is));
      IntStream.range(0, size).forEach(y -> circuit.clause(-is.applyAsInt(y), isNamed(y)));
    }
    return circuit.variable(name, x);
  }

  private int count(boolean data) {
    return data ? values.size() : size;
  }

  private int related(Owl property, int x, int y) {
    if (property.is(INVERSE)) {
      return related(property.get(0), y, x);
    }
    if (property.is(CHAIN)) {
      List<Owl> links = property.operands();
      Owl rest = links.size() == 2 ? links.get(1) : Owl.of(CHAIN, links.subList(1, links.size()));
      return circuit.any(size, z -> circuit.and(related(links.get(0), x, z), related(rest, z, y)));
    }
    int inDomain = circuit.and(exists(x), property.isData() ? Circuit.TRUE : exists(y));
    if (property.isTopOrBottomProperty()) {
      return property.equals(Owl.TOP_OBJECT) || property.equals(Owl.TOP_DATA)
          ? inDomain
          : Circuit.FALSE;
    }
    return circuit.and(inDomain, circuit.variable(property, x, y));
  }

  /** Whether an element is in a class expression, or a value in a data range. */
  private int in(Owl expression, int x) {
    Membership key = new Membership(expression, x);
    Integer gate = memberships.get(key);
    if (gate == null) {
      gate =
          expression.isData()
              ? values.get(x).isIn(expression) ? Circuit.TRUE : Circuit.FALSE
              : circuit.and(exists(x), inClass(expression, x));
      memberships.put(key, gate);
    }
    return gate;
  }

  private int inClass(Owl owl, int x) {
    int arity = owl.operands().size();
    return switch (owl.construct()) {
      case CLASS ->
          owl.equals(Owl.THING)
              ? Circuit.TRUE
              : owl.equals(Owl.NOTHING) ? Circuit.FALSE : circuit.variable(owl, x);
      case AND -> circuit.all(arity, i -> in(owl.get(i), x));
      case OR -> circuit.any(arity, i -> in(owl.get(i), x));
      case NOT -> -in(owl.get(0), x);
      case ONE_OF -> circuit.any(arity, i -> denotes(owl.get(i), x));
      case SOME -> successors(1, owl.get(0), x, y -> in(owl.get(1), y));
      case ALL -> -successors(1, owl.get(0), x, y -> -in(owl.get(1), y));
      case HAS_VALUE -> successors(1, owl.get(0), x, y -> denotes(owl.get(1), y));
      case HAS_SELF -> related(owl.get(0), x, x);
      case MIN -> successors(owl.number(), owl.get(0), x, y -> in(owl.get(1), y));
      case MAX -> -successors(owl.number() + 1, owl.get(0), x, y -> in(owl.get(1), y));
      case EXACTLY ->
          circuit.and(
              in(Owl.cardinality(MIN, owl.number(), owl.get(0), owl.get(1)), x),
              in(Owl.cardinality(MAX, owl.number(), owl.get(0), owl.get(1)), x));
      default -> throw new IllegalArgumentException("not a class expression: " + owl);
    };
  }

  private int successors(int atLeast, Owl property, int x, IntUnaryOperator filler) {
    IntUnaryOperator counts = y -> circuit.and(related(property, x, y), filler.applyAsInt(y));
    int count = count(property.isData());
    return atLeast == 1 ? circuit.any(count, counts) : circuit.atLeast(atLeast, count, counts);
  }

  private int holds(Owl axiom) {
    List<Owl> all = axiom.operands();
    Owl first = all.get(0);
    Owl last = all.get(all.size() - 1);
    return switch (axiom.construct()) {
      case DECLARATION ->
          first.is(INDIVIDUAL) ? at(first, Map.of(), x -> Circuit.TRUE) : Circuit.TRUE;
      case SUB_CLASS_OF -> circuit.all(size, x -> circuit.implies(in(first, x), in(last, x)));
      case EQUIVALENT_CLASSES, DATATYPE_DEFINITION ->
          circuit.all(count(first.isData()), x -> alike(all, each -> in(each, x)));
      case DISJOINT_CLASSES -> circuit.all(size, x -> atMostOne(all, each -> in(each, x)));
      case DISJOINT_UNION -> {
        List<Owl> parts = all.subList(1, all.size());
        yield circuit.and(
            holds(Owl.of(EQUIVALENT_CLASSES, first, Owl.of(OR, parts))),
            holds(Owl.of(DISJOINT_CLASSES, parts)));
      }
      case SUB_PROPERTY_OF ->
          pairs(last, (x, y) -> circuit.implies(related(first, x, y), related(last, x, y)));
      case EQUIVALENT_PROPERTIES -> pairs(first, (x, y) -> alike(all, p -> related(p, x, y)));
      case DISJOINT_PROPERTIES -> pairs(first, (x, y) -> atMostOne(all, p -> related(p, x, y)));
      case INVERSE_PROPERTIES ->
          pairs(first, (x, y) -> circuit.iff(related(first, x, y), related(last, y, x)));
      case DOMAIN -> pairs(first, (x, y) -> circuit.implies(related(first, x, y), in(last, x)));
      case RANGE -> pairs(first, (x, y) -> circuit.implies(related(first, x, y), in(last, y)));
      case FUNCTIONAL -> circuit.all(size, x -> -successors(2, first, x, y -> Circuit.TRUE));
      case INVERSE_FUNCTIONAL -> holds(Owl.of(FUNCTIONAL, first.inverse()));
      case REFLEXIVE -> circuit.all(size, x -> circuit.implies(exists(x), related(first, x, x)));
      case IRREFLEXIVE -> circuit.all(size, x -> -related(first, x, x));
      case SYMMETRIC -> holds(Owl.of(INVERSE_PROPERTIES, first, first));
      case ASYMMETRIC -> holds(Owl.of(DISJOINT_PROPERTIES, first, first.inverse()));
      case TRANSITIVE -> holds(Owl.of(SUB_PROPERTY_OF, Owl.of(CHAIN, first, first), first));
      case HAS_KEY -> pairs(Owl.TOP_OBJECT, (x, y) -> x < y ? -share(axiom, x, y) : Circuit.TRUE);
      case RULE -> rule(axiom, Map.of());
      default -> assertion(axiom, Map.of());
    };
  }

  private int pairs(Owl property, IntBinaryOperator gate) {
    return circuit.all(
        size, x -> circuit.all(count(property.isData()), y -> gate.applyAsInt(x, y)));
  }

  private int alike(List<Owl> all, ToIntFunction<Owl> gate) {
    return circuit.all(
        all.size(), i -> circuit.iff(gate.applyAsInt(all.get(0)), gate.applyAsInt(all.get(i))));
  }

  private int atMostOne(List<Owl> all, ToIntFunction<Owl> gate) {
    return -circuit.atLeast(2, all.size(), i -> gate.applyAsInt(all.get(i)));
  }

  /** Whether two elements are named members of a key's class, with a common value for all of it. */
  private int share(Owl key, int x, int y) {
    return circuit.and(
        isNamed(x),
        isNamed(y),
        in(key.get(0), x),
        in(key.get(0), y),
        circuit.all(
            key.operands().size() - 1,
            i -> {
              Owl p = key.get(i + 1);
              return successors(
                  1,
                  p,
                  x,
                  z -> circuit.and(related(p, y, z), p.isData() ? Circuit.TRUE : isNamed(z)));
            }));
  }

  /** A DL-safe rule holds if it does for all named elements and all data values. */
  private int rule(Owl rule, Map<Owl, Integer> binding) {
    List<Owl> atoms = rule.operands().stream().flatMap(side -> side.operands().stream()).toList();
    for (Owl atom : atoms) {
      for (int place = 0; place < atom.operands().size(); place++) {
        Owl variable = atom.get(place);
        if (variable.is(RULE_VARIABLE) && !binding.containsKey(variable)) {
          boolean data = atom.get(0).isData() && place == atom.operands().size() - 1;
          return circuit.all(
              count(data),
              x -> {
                Map<Owl, Integer> longer = new HashMap<>(binding);
                longer.put(variable, x);
                return circuit.implies(data ? Circuit.TRUE : isNamed(x), rule(rule, longer));
              });
        }
      }
    }
    ToIntFunction<Owl> conjunction =
        side -> circuit.all(side.operands().size(), i -> assertion(side.get(i), binding));
    // In SWRL an empty head is false.
    return circuit.implies(
        conjunction.applyAsInt(rule.get(0)),
        rule.get(1).operands().isEmpty() ? Circuit.FALSE : conjunction.applyAsInt(rule.get(1)));
  }

  private int assertion(Owl axiom, Map<Owl, Integer> binding) {
    Owl first = axiom.get(0);
    return switch (axiom.construct()) {
      case CLASS_ASSERTION -> at(axiom.get(1), binding, x -> in(first, x));
      case PROPERTY_ASSERTION ->
          at(axiom.get(1), binding, x -> at(axiom.get(2), binding, y -> related(first, x, y)));
      case NEGATIVE_ASSERTION -> -assertion(Owl.of(PROPERTY_ASSERTION, axiom.operands()), binding);
      case SAME_INDIVIDUAL ->
          circuit.all(size, x -> alike(axiom.operands(), each -> is(each, binding, x)));
      case DIFFERENT_INDIVIDUALS ->
          circuit.all(size, x -> atMostOne(axiom.operands(), each -> is(each, binding, x)));
      default -> throw new IllegalArgumentException("not an axiom: " + axiom);
    };
  }

  private int is(Owl term, Map<Owl, Integer> binding, int x) {
    return at(term, binding, y -> x == y ? Circuit.TRUE : Circuit.FALSE);
  }

  /** A gate at the element or the value that a term stands for. */
  private int at(Owl term, Map<Owl, Integer> binding, IntUnaryOperator gate) {
    if (term.is(RULE_VARIABLE)) {
      return gate.applyAsInt(binding.get(term));
    }
    return term.is(LITERAL)
        ? gate.applyAsInt(values.indexOf(DataValue.of(term.term())))
        : circuit.any(size, x -> circuit.and(denotes(term, x), gate.applyAsInt(x)));
  }
}
