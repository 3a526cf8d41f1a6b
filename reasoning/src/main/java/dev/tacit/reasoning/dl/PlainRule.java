package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.HAS_VALUE;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.RULE;
import static dev.tacit.owlmapping.model.Construct.RULE_VARIABLE;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Iterables;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.datatypes.DataRanges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Restates a SWRL rule in the plain form that HermiT gets right: each argument is a variable that
 * the body binds, each class is a name, and the head is not empty. HermiT's own normalisation
 * throws on the other forms, drops a rule without a head, and names an expression once for both
 * directions.
 */
final class PlainRule {
  private final List<Owl> axioms = new ArrayList<>();
  private final Set<Owl> body = new LinkedHashSet<>();
  private final Set<Owl> head = new LinkedHashSet<>();

  /** What the body's {@code sameAs} atoms have replaced a variable by. */
  private final Map<Owl, Owl> merged = new HashMap<>();

  private PlainRule() {}

  /** The plain rule, and the axioms that define its new classes. */
  static List<Owl> of(Owl rule) {
    return new PlainRule().restate(rule.get(0).operands(), rule.get(1).operands());
  }

  /** Whether a variable for data values occurs in no property atom of the body. */
  static boolean isUnsafe(Owl rule) {
    Set<Owl> bound =
        rule.get(0).operands().stream()
            .filter(atom -> atom.is(PROPERTY_ASSERTION) && atom.get(0).isData())
            .map(atom -> atom.get(2))
            .collect(toSet());
    return rule.operands().stream()
        .flatMap(side -> side.operands().stream())
        .filter(atom -> atom.get(0).isData())
        .map(atom -> Iterables.getLast(atom.operands()))
        .anyMatch(value -> value.is(RULE_VARIABLE) && !bound.contains(value));
  }

  private List<Owl> restate(List<Owl> conditions, List<Owl> conclusions) {
    if (conditions.stream().anyMatch(PlainRule::isFalse)) {
      return List.of();
    }
    for (Owl atom : conditions) {
      if (atom.is(SAME_INDIVIDUAL)) {
        merge(representative(atom.get(0)), representative(atom.get(1)));
      }
    }
    conditions.stream().filter(atom -> !atom.is(SAME_INDIVIDUAL)).forEach(atom -> add(atom, true));
    conclusions.forEach(atom -> add(atom, false));
    // A variable or a name that only an equality has must still be some named individual.
    conditions.stream()
        .filter(atom -> atom.is(SAME_INDIVIDUAL))
        .forEach(atom -> atom.operands().forEach(this::variable));
    if (conclusions.isEmpty() || conclusions.stream().anyMatch(PlainRule::isFalse)) {
      if (body.isEmpty()) {
        return List.of(ClassAxioms.sub(Owl.THING, Owl.NOTHING));
      }
      Owl someone =
          body.stream().filter(atom -> atom.get(0).equals(Owl.THING)).findFirst().orElseThrow();
      head.add(Owl.of(CLASS_ASSERTION, Owl.NOTHING, someone.get(1)));
    }
    if (!head.isEmpty()) {
      axioms.add(Owl.of(RULE, Owl.of(AND, List.copyOf(body)), Owl.of(AND, List.copyOf(head))));
    }
    return axioms;
  }

  private static boolean isFalse(Owl atom) {
    return atom.is(CLASS_ASSERTION)
        && atom.get(1).is(LITERAL)
        && !DataRanges.contains(atom.get(0), atom.get(1).term());
  }

  private void merge(Owl one, Owl other) {
    if (!one.equals(other)) {
      merged.put(one, other);
    }
  }

  private Owl representative(Owl argument) {
    Owl other = merged.get(argument);
    return other == null ? argument : representative(other);
  }

  private void add(Owl atom, boolean inBody) {
    Set<Owl> side = inBody ? body : head;
    Owl first = atom.get(0);
    Owl last = Iterables.getLast(atom.operands());
    if (atom.is(SAME_INDIVIDUAL) || atom.is(DIFFERENT_INDIVIDUALS)) {
      side.add(Owl.of(atom.construct(), variable(first), variable(last)));
    } else if (atom.is(CLASS_ASSERTION) && !first.isData()) {
      side.add(Owl.of(CLASS_ASSERTION, name(first, inBody), variable(last)));
    } else if (atom.is(CLASS_ASSERTION)) {
      if (last.is(RULE_VARIABLE) && !first.equals(Owl.ANY_LITERAL)) {
        side.add(atom);
      }
    } else if (last.is(LITERAL)) {
      add(Owl.of(CLASS_ASSERTION, Owl.of(HAS_VALUE, first, last), atom.get(1)), inBody);
    } else {
      Owl subject = variable(atom.get(1));
      Owl object = first.isData() ? last : variable(last);
      if (first.equals(Owl.BOTTOM_OBJECT) || first.equals(Owl.BOTTOM_DATA)) {
        side.add(Owl.of(CLASS_ASSERTION, Owl.NOTHING, subject));
      }
      if (!first.equals(Owl.TOP_OBJECT)) {
        side.add(Owl.of(PROPERTY_ASSERTION, first, subject, object));
      }
    }
  }

  /** The variable for an individual's argument, which the body binds from now on. */
  private Owl variable(Owl argument) {
    Owl variable = Owl.leaf(RULE_VARIABLE, new InternalTerm(representative(argument)));
    body.add(Owl.of(CLASS_ASSERTION, Owl.THING, variable));
    if (argument.is(INDIVIDUAL)) {
      Owl only = Owl.leaf(CLASS, new InternalTerm(argument));
      axioms.add(Counterexamples.is(argument, only));
      body.add(Owl.of(CLASS_ASSERTION, only, variable));
    }
    return variable;
  }

  /** A class above an expression in the body, or below one in the head. */
  private Owl name(Owl expression, boolean above) {
    if (expression.is(CLASS)) {
      return expression;
    }
    Owl name = Owl.leaf(CLASS, new InternalTerm(new Name(expression, above)));
    axioms.add(above ? ClassAxioms.sub(expression, name) : ClassAxioms.sub(name, expression));
    return name;
  }

  private record Name(Owl expression, boolean above) {}
}
