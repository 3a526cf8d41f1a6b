package dev.tacit.rewriting.templates;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.OR;
import static dev.tacit.owlmapping.model.Construct.SUB_CLASS_OF;

import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.List;
import java.util.stream.Stream;

/** Splits a template into smaller ones of few constructs that together have the same solutions. */
public final class Simplifier {
  private Simplifier() {}

  public static List<Owl> simplify(List<Owl> templates) {
    return templates.stream()
        // A Self restriction needs a simple property, and reflexivity does not.
        .flatMap(
            template ->
                template.is(Construct.REFLEXIVE)
                    ? Stream.of(template)
                    : ClassAxioms.reduce(template).stream())
        .flatMap(Simplifier::split)
        .distinct()
        .toList();
  }

  private static Stream<Owl> split(Owl template) {
    if (template.is(DIFFERENT_INDIVIDUALS)) {
      return ClassAxioms.pairs(template.operands(), (a, b) -> Owl.of(DIFFERENT_INDIVIDUALS, a, b))
          .stream();
    }
    if (template.is(CLASS_ASSERTION) && template.get(0).is(AND)) {
      return replacing(template, 0);
    }
    if (template.is(SUB_CLASS_OF) && template.get(1).is(AND)) {
      return replacing(template, 1);
    }
    return template.is(SUB_CLASS_OF) && template.get(0).is(OR)
        ? replacing(template, 0)
        : Stream.of(template);
  }

  private static Stream<Owl> replacing(Owl template, int place) {
    return template.get(place).operands().stream()
        .map(
            operand ->
                template.withOperands(
                    place == 0
                        ? List.of(operand, template.get(1))
                        : List.of(template.get(0), operand)))
        .flatMap(Simplifier::split);
  }
}
