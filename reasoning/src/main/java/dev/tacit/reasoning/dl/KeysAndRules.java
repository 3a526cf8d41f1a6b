package dev.tacit.reasoning.dl;

import com.google.common.collect.Sets;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Restates keys and SWRL rules where HermiT would apply them too seldom, and say nothing of it. */
final class KeysAndRules {
  private final List<Owl> restated = new ArrayList<>();
  private final boolean any;
  private final Set<Owl> individuals;

  /** The properties that a key or a rule matches, and that chains can imply. */
  private final Set<Owl> composite = new LinkedHashSet<>();

  KeysAndRules(Collection<Owl> axioms, GlobalRestrictions properties) {
    for (Owl axiom : axioms) {
      if (axiom.is(Construct.HAS_KEY)) {
        axiom.operands().stream().skip(1).forEach(key -> composite.add(key.named()));
        restated.addAll(axiom.get(0).is(Construct.CLASS) ? List.of(axiom) : onNamedClass(axiom));
      } else if (axiom.is(Construct.RULE)) {
        axiom.get(0).operands().stream()
            .filter(atom -> atom.is(Construct.PROPERTY_ASSERTION))
            .forEach(atom -> composite.add(atom.get(0).named()));
        restated.addAll(PlainRule.of(axiom));
      } else {
        restated.add(axiom);
      }
    }
    any =
        axioms.stream().anyMatch(axiom -> axiom.is(Construct.HAS_KEY) || axiom.is(Construct.RULE));
    composite.removeIf(properties::isSimple);
    individuals = namedIn(axioms);
    // A name may have gone with a rule that can never apply.
    individuals.forEach(name -> restated.add(Counterexamples.is(name, Owl.THING)));
    restated.addAll(edgesTo(individuals));
  }

  /** All the axioms, with the keys and rules in their new form. */
  List<Owl> axioms() {
    return restated;
  }

  /** What must be said of the individuals that only a question names. */
  List<Owl> aboutNewcomers(List<Owl> question) {
    return edgesTo(Sets.difference(namedIn(question), individuals));
  }

  private Set<Owl> namedIn(Collection<Owl> axioms) {
    Set<Owl> named = new LinkedHashSet<>();
    if (any) {
      axioms.forEach(
          axiom ->
              axiom.forEachPart(
                  part -> {
                    if (part.is(Construct.INDIVIDUAL) && !IndividualNames.isUnnamed(part)) {
                      named.add(part);
                    }
                  }));
    }
    return named;
  }

  /**
   * HermiT would name the expression by a class below it, which no individual is known to be in.
   */
  private static List<Owl> onNamedClass(Owl key) {
    Owl above = Owl.leaf(Construct.CLASS, new InternalTerm(UUID.randomUUID()));
    List<Owl> operands = new ArrayList<>(key.operands());
    return List.of(ClassAxioms.sub(operands.set(0, above), above), key.withOperands(operands));
  }

  /**
   * A tableau has no edges for what chains imply. These tautologies make it draw those that end at
   * a name.
   */
  private List<Owl> edgesTo(Set<Owl> names) {
    return composite.stream()
        .flatMap(
            property ->
                names.stream()
                    .map(
                        name ->
                            Counterexamples.is(
                                name,
                                Owl.of(
                                    Construct.ALL,
                                    property.inverse(),
                                    Owl.of(Construct.HAS_VALUE, property, name)))))
        .toList();
  }
}
