package dev.tacit.owlmapping.oracle;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.RULE;
import static dev.tacit.owlmapping.model.Construct.RULE_VARIABLE;
import static dev.tacit.owlmapping.oracle.RandomDataRanges.leaves;
import static dev.tacit.testing.Turtle.pick;

import dev.tacit.owlmapping.model.Owl;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** SWRL rules without built-ins, made of assertions in which most arguments become variables. */
record RandomRules(Random random, Supplier<Owl> assertions) {
  private static final List<Owl> FOR_INDIVIDUALS = leaves(RULE_VARIABLE, ":x :x :y :y :z");
  private static final Owl FOR_VALUES = leaves(RULE_VARIABLE, ":v").get(0);

  Owl rule() {
    Owl body = atoms(pick(random, List.of(0, 1, 1, 1, 2, 2, 2, 2, 3, 3)));
    Owl head = atoms(pick(random, List.of(0, 1, 1, 1, 1, 1, 1, 1, 2, 2)));
    Owl rule = Owl.of(RULE, body, head);
    boolean valueIsBound =
        body.anyPart(atom -> atom.is(PROPERTY_ASSERTION) && atom.get(2).equals(FOR_VALUES));
    return valueIsBound || !rule.anyPart(FOR_VALUES::equals) ? rule : rule();
  }

  private Owl atoms(int count) {
    return Owl.of(
        AND,
        Stream.generate(assertions)
            .limit(count)
            .map(atom -> atom.withOperands(atom.operands().stream().map(this::argument).toList()))
            .toList());
  }

  private Owl argument(Owl operand) {
    if (operand.is(INDIVIDUAL) && random.nextInt(6) > 0) {
      return pick(random, FOR_INDIVIDUALS);
    }
    return operand.is(LITERAL) && random.nextInt(4) > 0 ? FOR_VALUES : operand;
  }
}
