package dev.tacit.regimes.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.bgp.Extent;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.tables.RdfsRules;
import dev.tacit.testing.Turtle;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.junit.jupiter.api.Test;

class ConditionsTest {
  private final Terms terms = new Terms();

  private int id(String term) {
    return terms.intern(Turtle.node(term));
  }

  @Test
  void skolemizationNamesTheGraphsBlankNodesAndNoneThatReasoningMakes() {
    int blank = id("[]");
    int witness = terms.intern(new InternalTerm("witness"));
    IntPredicate ground = Skolemization.ground(terms);
    assertThat(IntStream.of(blank, witness, terms.limit()).filter(ground)).containsExactly(blank);
  }

  @Test
  void c1KeepsGeneralisedTriplesAndInternalTermsOut() {
    int[] all = {id(":a"), id("[]"), id("7"), terms.intern(new InternalTerm("fresh"))};
    Function<Extent.Use, List<Boolean>> allowed =
        use -> Arrays.stream(all).mapToObj(C1.range(terms, use)::test).toList();
    assertEquals(
        List.of(true, true, true, false),
        allowed.apply(new Extent.Use(Var.alloc("x"), false, false)));
    assertEquals(
        List.of(true, true, false, false),
        allowed.apply(new Extent.Use(Var.alloc("x"), true, false)));
    assertEquals(
        List.of(true, false, false, false),
        allowed.apply(new Extent.Use(Var.alloc("x"), false, true)));
  }

  @Test
  void c2AllowsTheGraphsTermsAndTheRegimesVocabulary() {
    Closure closure =
        Closure.of(
            RdfsRules.RDFS,
            terms,
            Turtle.table(Turtle.graph(":a rdf:_2 owl:Thing ."), terms),
            Work.unbounded());
    for (boolean onlyStored : List.of(true, false)) {
      IntPredicate range = C2.range(closure, Vocabulary.LAST_RDFS, onlyStored);
      assertThat(
              Stream.of(":a", "rdf:_2", "owl:Thing", "rdfs:member", "rdf:_1", "xsd:string")
                  .filter(term -> range.test(id(term))))
          .containsExactly(":a", "rdf:_2", "owl:Thing", "rdfs:member");
    }
  }
}
