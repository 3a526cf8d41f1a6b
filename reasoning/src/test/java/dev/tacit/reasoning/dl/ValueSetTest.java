package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.DataDomain;
import dev.tacit.owlmapping.oracle.DataValue;
import dev.tacit.owlmapping.oracle.RandomDataRanges;
import dev.tacit.owlmapping.oracle.Seeds;
import dev.tacit.reasoning.datatypes.DataRanges;
import dev.tacit.reasoning.datatypes.Datatypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValueSetTest {
  private static final int ENOUGH = 6;

  @Test
  void hasAndCountsTheValuesThatTheOracleDoes() {
    int finite = 0;
    for (int seed : Seeds.orFirst(1500)) {
      RandomDataRanges random = new RandomDataRanges(new Random(seed * 7919L));
      Owl range = canonical(Owl.of(AND, random.range(2), random.range(2)));
      for (Owl literal :
          Stream.generate(random::literal).limit(4).map(ValueSetTest::canonical).toList()) {
        boolean expected = DataValue.of(literal.term()).isIn(range);
        assertEquals(
            expected,
            ValueSet.of(range).contains(ValueSet.value(literal.term())),
            literal + " in " + range);
        assertEquals(
            expected, DataRanges.contains(range, literal.term()), literal + " in " + range);
      }
      if (ValueSet.hasUntypedValues(range)) {
        continue;
      }
      long size =
          DataDomain.of(List.of(range), ENOUGH).stream().filter(value -> value.isIn(range)).count();
      for (int number = 1; number <= ENOUGH; number++) {
        assertEquals(
            size >= number, ValueSet.of(range).hasAtLeast(number), number + " of " + range);
      }
      if (size > 0 && size < ENOUGH) {
        finite++;
        List<Object> values = new ArrayList<>();
        ValueSet.of(range).forEach(values::add);
        assertThat(values)
            .hasSize((int) size)
            .doesNotHaveDuplicates()
            .allMatch(ValueSet.of(range)::contains);
      }
    }
    assertThat(finite).isGreaterThan(50);
  }

  private static Owl canonical(Owl owl) {
    return owl.map(
        leaf -> leaf.is(LITERAL) ? Owl.leaf(LITERAL, Datatypes.canonical(leaf.term())) : leaf);
  }
}
