package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.ALL;
import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.ONE_OF;
import static dev.tacit.owlmapping.model.Construct.OR;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.SOME;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Failures;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reduces entailment to satisfiability. */
public final class Counterexamples {
  /** An individual of which nothing is known, not even that it has a name. */
  public static final Owl SOMEONE = IndividualNames.unnamed("someone");

  static final Owl SOMEONE_ELSE = IndividualNames.unnamed("someone-else");

  /** A key speaks of named individuals alone. */
  private static final List<Owl> TWO_NAMED =
      List.of(fresh(INDIVIDUAL, "one"), fresh(INDIVIDUAL, "another"));

  private Counterexamples() {}

  /**
   * Axioms that have a model with the ontology just if an axiom does not follow from it. It must be
   * reflexivity, or one that {@link ClassAxioms#reduce} gives.
   */
  public static List<Owl> of(Owl axiom) {
    Owl first = axiom.get(0);
    return switch (axiom.construct()) {
      case CLASS_ASSERTION -> List.of(is(axiom.get(1), first.negated()));
      case SUB_CLASS_OF -> List.of(is(SOMEONE, first), is(SOMEONE, axiom.get(1).negated()));
      case SAME_INDIVIDUAL -> List.of(Owl.of(DIFFERENT_INDIVIDUALS, axiom.operands()));
      case DIFFERENT_INDIVIDUALS -> List.of(Owl.of(SAME_INDIVIDUAL, axiom.operands()));
      case PROPERTY_ASSERTION -> unrelated(axiom.get(1), first, List.of(axiom.get(2)));
      case REFLEXIVE -> unrelated(SOMEONE, first, List.of(SOMEONE));
      case ASYMMETRIC ->
          List.of(
              Owl.of(PROPERTY_ASSERTION, first, SOMEONE, SOMEONE_ELSE),
              Owl.of(PROPERTY_ASSERTION, first, SOMEONE_ELSE, SOMEONE));
      case DATATYPE_DEFINITION -> {
        Owl differs =
            Owl.of(
                OR,
                Owl.of(AND, first, axiom.get(1).negated()),
                Owl.of(AND, first.negated(), axiom.get(1)));
        yield List.of(is(SOMEONE, Owl.of(SOME, fresh(DATA_PROPERTY, "value"), differs)));
      }
      case SUB_PROPERTY_OF -> notIncluded(first, axiom.get(1));
      case DISJOINT_PROPERTIES -> sharedValue(List.of(SOMEONE), axiom.operands(), "shared");
      case HAS_KEY ->
          Stream.concat(
                  Stream.of(
                      is(TWO_NAMED.get(0), first),
                      is(TWO_NAMED.get(1), first),
                      Owl.of(DIFFERENT_INDIVIDUALS, TWO_NAMED)),
                  axiom.operands().stream()
                      .skip(1)
                      .flatMap(key -> sharedValue(TWO_NAMED, List.of(key), "key " + key).stream()))
              .toList();
      default ->
          throw Failures.refused(
              "illegal-pattern",
              "a " + axiom.construct().words() + " is no axiom that can be asked for",
              "Match its triples with SERVICE <" + Namespaces.ENTAILMENT + "Simple> { ... }.");
    };
  }

  /**
   * Axioms that have a model with the ontology just if one model refutes all of some assertions.
   */
  public static List<Owl> ofAll(List<Owl> assertions) {
    List<Owl> axioms = new ArrayList<>();
    ListMultimap<List<Owl>, Owl> values =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Owl assertion : assertions) {
      if (assertion.is(PROPERTY_ASSERTION)) {
        values.put(assertion.operands().subList(0, 2), assertion.get(2));
      } else {
        axioms.addAll(of(assertion));
      }
    }
    for (List<Owl> key : values.keySet()) {
      axioms.addAll(unrelated(key.get(1), key.get(0), values.get(key)));
    }
    return axioms;
  }

  static Owl is(Owl individual, Owl expression) {
    return Owl.of(CLASS_ASSERTION, expression, individual);
  }

  private static Owl fresh(Construct kind, String name) {
    return Owl.leaf(kind, new InternalTerm(name));
  }

  private static List<Owl> unrelated(Owl subject, Owl property, List<Owl> objects) {
    if (property.isData()) {
      return List.of(is(subject, Owl.of(ALL, property, Owl.of(ONE_OF, objects).negated())));
    }
    Owl marker = fresh(CLASS, "unreached " + subject.term() + " " + property);
    return Stream.concat(
            Stream.of(is(subject, Owl.of(ALL, property, marker.negated()))),
            objects.stream().map(object -> is(object, marker)))
        .toList();
  }

  private static List<Owl> notIncluded(Owl lower, Owl upper) {
    if (lower.isData()) {
      Owl other = fresh(DATA_PROPERTY, "other");
      return upper.equals(Owl.TOP_DATA)
          ? List.of(is(SOMEONE, Owl.NOTHING))
          : ImmutableList.<Owl>builder()
              .addAll(sharedValue(List.of(SOMEONE), List.of(lower, other), "shared"))
              .add(Owl.of(DISJOINT_PROPERTIES, upper, other))
              .build();
    }
    Owl path = fresh(CLASS, "end");
    for (Owl link : Lists.reverse(lower.links())) {
      path = Owl.of(SOME, link, path);
    }
    return List.of(
        is(SOMEONE, path), is(SOMEONE, Owl.of(ALL, upper, fresh(CLASS, "end").negated())));
  }

  /** Gives some individuals one and the same value for some properties. */
  private static List<Owl> sharedValue(List<Owl> subjects, List<Owl> properties, String name) {
    Owl value =
        properties.get(0).isData()
            ? ReasonerObjects.anyValue(name)
            : subjects.equals(TWO_NAMED) ? fresh(INDIVIDUAL, name) : IndividualNames.unnamed(name);
    return subjects.stream()
        .flatMap(
            subject ->
                properties.stream()
                    .map(property -> Owl.of(PROPERTY_ASSERTION, property, subject, value)))
        .toList();
  }
}
