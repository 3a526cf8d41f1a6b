package dev.tacit.regimes.conditions;

import dev.tacit.engine.terms.Prefixes;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import dev.tacit.reasoning.dl.Theory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * Condition C3: the ontology is still in OWL 2 DL when the axioms of a solution are added to it.
 */
public final class C3 {
  private C3() {}

  /**
   * The test for the solutions of some templates. A value that is illegal by itself never gets this
   * far, so only new links between properties can fail: by making a property non-simple, or a chain
   * irregular.
   */
  public static Predicate<Binding> of(List<Owl> templates, Theory theory) {
    List<Owl> links =
        templates.stream()
            .filter(GlobalRestrictions::relatesProperties)
            .flatMap(template -> ClassAxioms.reduce(template).stream())
            .filter(link -> !link.get(0).isData())
            .toList();
    if (links.isEmpty()) {
      return row -> true;
    }
    GlobalRestrictions before = theory.restrictions();
    Set<Owl> mustBeSimple = new HashSet<>();
    theory
        .axioms()
        .forEach(
            axiom ->
                axiom.forEachPart(
                    part -> mustBeSimple.addAll(GlobalRestrictions.needSimple(part))));
    return row -> {
      List<Owl> added =
          links.stream()
              .map(link -> link.bind(row::get))
              .filter(link -> !link.get(0).equals(Owl.BOTTOM_OBJECT))
              .toList();
      if (added.stream()
          .noneMatch(
              link ->
                  link.get(0).is(Construct.CHAIN)
                      || (!before.isSimple(link.get(0))
                          && !before.isToldBelow(link.get(0), link.get(1))))) {
        return true;
      }
      GlobalRestrictions after =
          new GlobalRestrictions(
              Stream.concat(before.inclusions().stream(), added.stream()).toList());
      return mustBeSimple.stream().allMatch(after::isSimple)
          && after.irregularChain().isEmpty()
          && templates.stream()
              .allMatch(
                  template ->
                      after
                          .misuse(template.bind(row::get), Manchester.with(Prefixes.STANDARD))
                          .isEmpty());
    };
  }
}
