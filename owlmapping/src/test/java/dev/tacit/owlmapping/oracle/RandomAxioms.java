package dev.tacit.owlmapping.oracle;

import static dev.tacit.owlmapping.model.Construct.ALL;
import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.ASYMMETRIC;
import static dev.tacit.owlmapping.model.Construct.CHAIN;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_CLASSES;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_UNION;
import static dev.tacit.owlmapping.model.Construct.DOMAIN;
import static dev.tacit.owlmapping.model.Construct.EQUIVALENT_CLASSES;
import static dev.tacit.owlmapping.model.Construct.EQUIVALENT_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.EXACTLY;
import static dev.tacit.owlmapping.model.Construct.FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.HAS_KEY;
import static dev.tacit.owlmapping.model.Construct.HAS_SELF;
import static dev.tacit.owlmapping.model.Construct.HAS_VALUE;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE_FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.IRREFLEXIVE;
import static dev.tacit.owlmapping.model.Construct.MAX;
import static dev.tacit.owlmapping.model.Construct.MIN;
import static dev.tacit.owlmapping.model.Construct.NEGATIVE_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.NOT;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.ONE_OF;
import static dev.tacit.owlmapping.model.Construct.OR;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.RANGE;
import static dev.tacit.owlmapping.model.Construct.REFLEXIVE;
import static dev.tacit.owlmapping.model.Construct.RULE;
import static dev.tacit.owlmapping.model.Construct.RULE_VARIABLE;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.SOME;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;
import static dev.tacit.owlmapping.model.Construct.SYMMETRIC;
import static dev.tacit.owlmapping.model.Construct.TRANSITIVE;
import static dev.tacit.owlmapping.oracle.RandomDataRanges.leaves;
import static dev.tacit.testing.Turtle.pick;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import dev.tacit.testing.Turtle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A small ontology in OWL 2 DL, and questions about it. Expressions recur, since unrelated ones
 * seldom entail anything.
 */
public final class RandomAxioms {
  private static final List<Owl> CLASSES = leaves(CLASS, ":A :B :C :D");
  private static final List<Owl> INDIVIDUALS = leaves(INDIVIDUAL, ":a :b :c");
  private static final List<Owl> DATA = leaves(DATA_PROPERTY, ":n :m");

  /** In the order that chains keep to. Only the first two are always simple. */
  private static final List<Owl> PROPERTIES = leaves(OBJECT_PROPERTY, ":p :q :s :t");

  private static final List<Owl> SIMPLE = PROPERTIES.subList(0, 2);

  private final Random random;
  private final Fragment fragment;
  private final RandomDataRanges data;
  private final List<Owl> expressions = new ArrayList<>();
  private final List<Owl> ontology = new ArrayList<>();

  /** Questions at the very places that the ontology was made to have. */
  private final List<Owl> pointed = new ArrayList<>();

  public RandomAxioms(long seed, Fragment fragment) {
    // The first numbers from nearby seeds are alike.
    random = new Random(new Random(seed * 7919 + fragment.ordinal()).nextLong());
    this.fragment = fragment;
    data = new RandomDataRanges(random);
    Stream.of(CLASSES, PROPERTIES, DATA)
        .flatMap(List::stream)
        .forEach(name -> ontology.add(Owl.of(DECLARATION, name)));
    if (fragment == Fragment.EL && random.nextInt(4) > 0) {
      addUsedChain();
    }
    add(3 + random.nextInt(5), () -> axiom(fragment));
    if (fragment == Fragment.KEYS || fragment == Fragment.RULES || random.nextBoolean()) {
      INDIVIDUALS.forEach(name -> ontology.add(Owl.of(DECLARATION, name)));
      add(2 + random.nextInt(5), () -> assertion(fragment));
    }
    add(random.nextInt(4) / 3, () -> axiom(pick(random, List.of(Fragment.values()))));
    ontology.stream()
        // Whether a rule applies to a name that only a question has is not standardised.
        .flatMap(
            axiom ->
                axiom.parts(RULE_VARIABLE).isEmpty()
                    ? axiom.parts(INDIVIDUAL).stream()
                    : INDIVIDUALS.stream())
        .map(name -> Owl.of(DECLARATION, name))
        .distinct()
        .filter(declaration -> !ontology.contains(declaration))
        .toList()
        .forEach(ontology::add);
  }

  private void add(int count, Supplier<Owl> axioms) {
    Stream.generate(axioms).filter(this::keepsToDl).limit(count).forEach(ontology::add);
  }

  public List<Owl> ontology() {
    return List.copyOf(ontology);
  }

  /** Whether the ontology meets the global restrictions with one more axiom. */
  public boolean keepsToDl(Owl axiom) {
    List<Owl> all = Stream.concat(ontology.stream(), Stream.of(axiom)).toList();
    GlobalRestrictions restrictions = new GlobalRestrictions(all);
    return restrictions.irregularChain().isEmpty()
        && all.stream()
            .allMatch(
                each -> restrictions.misuse(each, Manchester.with(Turtle.PREFIXES)).isEmpty());
  }

  /** Axioms of every kind that can be asked for, some of them the ontology's own. */
  public List<Owl> questions() {
    List<Owl> questions =
        new ArrayList<>(
            List.of(
                ClassAxioms.sub(any(CLASSES), any(CLASSES)),
                ClassAxioms.sub(any(CLASSES), expression(fragment, 2)),
                ClassAxioms.sub(any(CLASSES), Owl.of(SOME, any(PROPERTIES), any(CLASSES))),
                ClassAxioms.sub(expression(fragment, 2), any(CLASSES)),
                ClassAxioms.sub(expression(fragment, 1), expression(fragment, 1)),
                Owl.of(CLASS_ASSERTION, any(CLASSES), any(INDIVIDUALS)),
                Owl.of(CLASS_ASSERTION, expression(fragment, 2), any(INDIVIDUALS)),
                Owl.of(PROPERTY_ASSERTION, any(PROPERTIES), any(INDIVIDUALS), any(INDIVIDUALS)),
                Owl.of(PROPERTY_ASSERTION, any(DATA), any(INDIVIDUALS), data.literal()),
                Owl.of(
                    random.nextBoolean() ? SAME_INDIVIDUAL : DIFFERENT_INDIVIDUALS,
                    two(INDIVIDUALS))));
    for (int i = 0; i < 3; i++) {
      questions.addAll(List.of(axiom(fragment), any(ontology)));
    }
    questions.addAll(pointed);
    if (fragment == Fragment.DATATYPES) {
      // Whether a range is empty or nearly so, and whether two halves make a whole.
      Owl property = any(DATA);
      List<Owl> halves = data.split().stream().map(range -> Owl.of(SOME, property, range)).toList();
      questions.add(ClassAxioms.sub(halves.get(0), Owl.of(OR, halves.subList(1, 3))));
      questions.add(
          ClassAxioms.sub(
              Owl.cardinality(MIN, 1 + random.nextInt(3), property, data.narrow()), Owl.NOTHING));
    }
    questions.removeIf(axiom -> axiom.is(DECLARATION) || axiom.is(RULE) || !keepsToDl(axiom));
    return questions;
  }

  private Owl any(List<Owl> choices) {
    return pick(random, choices);
  }

  private Construct any(Construct... choices) {
    return pick(random, List.of(choices));
  }

  private List<Owl> two(List<Owl> choices) {
    List<Owl> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, 2);
  }

  private Owl property(Fragment of, List<Owl> names) {
    if (of == Fragment.EL) {
      return any(names);
    }
    return random.nextInt(40) == 0
        ? any(List.of(Owl.TOP_OBJECT, Owl.BOTTOM_OBJECT))
        : random.nextInt(4) == 0 ? any(names).inverse() : any(names);
  }

  private Owl axiom(Fragment of) {
    boolean special = random.nextInt(5) < 2;
    return switch (of) {
      case EL -> special ? chainOrRange(of) : classAxiom(of);
      case SROIQ -> special ? propertyAxiom() : classAxiom(of);
      case DATATYPES -> special ? dataAxiom() : classAxiom(of);
      case KEYS ->
          special ? key() : axiom(random.nextBoolean() ? Fragment.SROIQ : Fragment.DATATYPES);
      case RULES ->
          special
              ? new RandomRules(random, this::atom).rule()
              : axiom(random.nextBoolean() ? Fragment.SROIQ : Fragment.DATATYPES);
    };
  }

  private Owl classAxiom(Fragment of) {
    return switch (random.nextInt(of == Fragment.EL ? 10 : 11)) {
      case 0, 1, 2, 3 -> ClassAxioms.sub(any(CLASSES), expression(of, 2));
      case 4, 5 -> ClassAxioms.sub(expression(of, 2), any(CLASSES));
      case 6 -> ClassAxioms.sub(expression(of, 1), expression(of, 1));
      case 7, 8 -> Owl.of(EQUIVALENT_CLASSES, any(CLASSES), expression(of, 2));
      case 9 -> Owl.of(DISJOINT_CLASSES, any(CLASSES), expression(of, random.nextInt(2)));
      default -> Owl.of(DISJOINT_UNION, any(CLASSES), any(CLASSES), expression(of, 1));
    };
  }

  private Owl chain(Fragment of) {
    List<Owl> usable = PROPERTIES.subList(0, 3 + random.nextInt(2));
    List<Owl> links =
        Stream.generate(() -> property(of, usable)).limit(random.nextInt(5) == 0 ? 3 : 2).toList();
    // A chain shows only where some class has its path.
    Owl path = expression(of, 0);
    for (Owl link : Lists.reverse(links)) {
      path = Owl.of(SOME, link, path);
    }
    expressions.addAll(List.of(Owl.of(SOME, Iterables.getLast(usable), any(CLASSES)), path));
    return Owl.of(SUB_PROPERTY_OF, Owl.of(CHAIN, links), Iterables.getLast(usable));
  }

  /** A chain with a range, and a class that has its path. */
  private void addUsedChain() {
    add(1, () -> chain(Fragment.EL));
    Owl result = Iterables.getLast(ontology).get(1);
    List<Owl> ends = two(CLASSES);
    ontology.add(ClassAxioms.sub(ends.get(0), Iterables.getLast(expressions)));
    ontology.add(Owl.of(RANGE, result, ends.get(1)));
    pointed.add(ClassAxioms.sub(ends.get(0), Owl.of(SOME, result, ends.get(1))));
  }

  private Owl chainOrRange(Fragment of) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2, 3 -> chain(of);
      case 4, 5, 6 ->
          Owl.of(RANGE, any(PROPERTIES.subList(2, 4)), expression(of, random.nextInt(4) / 3));
      case 7, 8 -> Owl.of(any(DOMAIN, RANGE), property(of, PROPERTIES), expression(of, 1));
      case 9 -> Owl.of(any(TRANSITIVE, TRANSITIVE, REFLEXIVE), any(PROPERTIES));
      default -> Owl.of(SUB_PROPERTY_OF, property(of, PROPERTIES), property(of, PROPERTIES));
    };
  }

  private Owl propertyAxiom() {
    return switch (random.nextInt(6)) {
      case 0, 1 ->
          Owl.of(
              any(FUNCTIONAL, INVERSE_FUNCTIONAL, REFLEXIVE, IRREFLEXIVE, SYMMETRIC, ASYMMETRIC),
              any(SIMPLE));
      case 2 ->
          Owl.of(
              any(INVERSE_PROPERTIES, DISJOINT_PROPERTIES, EQUIVALENT_PROPERTIES), two(PROPERTIES));
      default -> chainOrRange(Fragment.SROIQ);
    };
  }

  private Owl dataAxiom() {
    return switch (random.nextInt(7)) {
      case 0 -> Owl.of(FUNCTIONAL, any(DATA));
      case 1, 2 ->
          Owl.of(any(SUB_PROPERTY_OF, DISJOINT_PROPERTIES, EQUIVALENT_PROPERTIES), two(DATA));
      case 3 -> Owl.of(DOMAIN, any(DATA), expression(Fragment.DATATYPES, 1));
      default -> Owl.of(RANGE, any(DATA), data.range(2));
    };
  }

  private Owl key() {
    List<Owl> parts = new ArrayList<>(List.of(expression(Fragment.SROIQ, random.nextInt(4) / 3)));
    for (int i = random.nextInt(4) / 3; i >= 0; i--) {
      parts.add(random.nextBoolean() ? any(DATA) : property(Fragment.SROIQ, PROPERTIES));
    }
    return Owl.of(HAS_KEY, parts);
  }

  private Owl assertion(Fragment of) {
    Owl someone = any(INDIVIDUALS);
    return switch (random.nextInt(of == Fragment.EL ? 7 : 12)) {
      case 0, 1 -> Owl.of(CLASS_ASSERTION, any(CLASSES), someone);
      case 2, 3 -> Owl.of(CLASS_ASSERTION, expression(of, 1), someone);
      case 4, 5, 6 -> Owl.of(PROPERTY_ASSERTION, any(PROPERTIES), someone, any(INDIVIDUALS));
      case 7, 8, 9 -> Owl.of(PROPERTY_ASSERTION, any(DATA), someone, data.literal());
      case 10 ->
          random.nextBoolean()
              ? Owl.of(NEGATIVE_ASSERTION, any(PROPERTIES), someone, any(INDIVIDUALS))
              : Owl.of(NEGATIVE_ASSERTION, any(DATA), someone, data.literal());
      default ->
          Owl.of(
              any(SAME_INDIVIDUAL, DIFFERENT_INDIVIDUALS, DIFFERENT_INDIVIDUALS), two(INDIVIDUALS));
    };
  }

  /** An atom of a rule, still without variables. */
  private Owl atom() {
    return Stream.generate(
            () ->
                random.nextInt(8) == 0
                    ? Owl.of(CLASS_ASSERTION, data.range(1), data.literal())
                    : assertion(Fragment.RULES))
        .filter(atom -> !atom.is(NEGATIVE_ASSERTION))
        .findFirst()
        .orElseThrow();
  }

  private Owl expression(Fragment of, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return random.nextInt(12) > 0
          ? any(CLASSES)
          : random.nextInt(4) > 0 ? Owl.THING : Owl.NOTHING;
    }
    if (!expressions.isEmpty() && random.nextInt(5) < 2) {
      return any(expressions);
    }
    boolean ofData = of != Fragment.EL && random.nextInt(of == Fragment.DATATYPES ? 4 : 10) < 3;
    Owl made = ofData ? dataRestriction() : compound(of, () -> expression(of, depth - 1));
    expressions.add(made);
    return made;
  }

  private Owl compound(Fragment of, Supplier<Owl> operand) {
    return switch (random.nextInt(of == Fragment.EL ? 3 : 13)) {
      case 0, 1 -> Owl.of(SOME, property(of, PROPERTIES), operand.get());
      case 2 -> Owl.of(AND, operand.get(), operand.get());
      case 3, 4 -> Owl.of(OR, operand.get(), operand.get());
      case 5 -> Owl.of(NOT, operand.get());
      case 6, 7 -> Owl.of(ALL, property(of, PROPERTIES), operand.get());
      case 8 -> Owl.of(HAS_VALUE, property(of, PROPERTIES), any(INDIVIDUALS));
      case 9 -> Owl.of(ONE_OF, two(INDIVIDUALS).subList(0, 1 + random.nextInt(2)));
      case 10 -> Owl.of(HAS_SELF, any(SIMPLE));
      default ->
          Owl.cardinality(
              any(MIN, MAX, EXACTLY), random.nextInt(3), property(of, SIMPLE), operand.get());
    };
  }

  private Owl dataRestriction() {
    Owl property = random.nextInt(50) == 0 ? Owl.BOTTOM_DATA : any(DATA);
    return switch (random.nextInt(7)) {
      case 0, 1, 2 -> Owl.of(SOME, property, data.range(2));
      case 3 -> Owl.of(ALL, property, data.range(2));
      case 4 -> Owl.of(HAS_VALUE, property, data.literal());
      default ->
          Owl.cardinality(any(MIN, MAX, EXACTLY), random.nextInt(3), property, data.range(1));
    };
  }
}
