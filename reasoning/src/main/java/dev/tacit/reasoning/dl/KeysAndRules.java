package dev.tacit.reasoning.dl;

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
  private KeysAndRules() {}

  static List<Owl> restated(Collection<Owl> axioms, GlobalRestrictions properties) {
    List<Owl> restated = new ArrayList<>();
    Set<Owl> matched = new LinkedHashSet<>();
    for (Owl axiom : axioms) {
      if (axiom.is(Construct.HAS_KEY)) {
        axiom.operands().stream().skip(1).forEach(key -> matched.add(key.named()));
      } else if (axiom.is(Construct.RULE)) {
        axiom.get(0).operands().stream()
            .filter(atom -> atom.is(Construct.PROPERTY_ASSERTION))
            .forEach(atom -> matched.add(atom.get(0).named()));
      }
      restated.addAll(
          axiom.is(Construct.HAS_KEY) && !axiom.get(0).is(Construct.CLASS)
              ? onNamedClass(axiom)
              : List.of(axiom));
    }
    matched.removeIf(properties::isSimple);
    if (!matched.isEmpty()) {
      restated.addAll(edgesToNames(matched, axioms));
    }
    return restated;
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
  private static List<Owl> edgesToNames(Set<Owl> properties, Collection<Owl> axioms) {
    Set<Owl> individuals = new LinkedHashSet<>();
    axioms.forEach(
        axiom ->
            axiom.forEachPart(
                part -> {
                  if (part.is(Construct.INDIVIDUAL) && !IndividualNames.isUnnamed(part)) {
                    individuals.add(part);
                  }
                }));
    return properties.stream()
        .flatMap(
            property ->
                individuals.stream()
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
