package dev.tacit.regimes.rules;

import static java.util.stream.Collectors.toSet;

import dev.tacit.engine.bgp.Extent;
import dev.tacit.engine.bgp.IdSolutions;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.closure.DirectTriples;
import dev.tacit.regimes.conditions.C1;
import dev.tacit.regimes.conditions.C2;
import dev.tacit.spi.Solutions;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/**
 * Matches patterns in a closure, under conditions C1 and C2.
 *
 * @param lastOfVocabulary the last id of the regime's vocabulary
 */
public record ClosureMatcher(int lastOfVocabulary) {
  /** For a regime without condition C2. */
  public static final int ANY_TERM = Integer.MAX_VALUE;

  /** The solutions of a pattern in a closure. */
  public Solutions solutions(List<Triple> pattern, Closure closure, Work work) {
    List<Triple> triples =
        pattern.stream()
            .map(triple -> Patterns.withObject(triple, closure.program()::canonical))
            .toList();
    if (!C1.isWellFormed(triples)) {
      return Solutions.of(List.of());
    }
    return match(triples, closure.about(constants(triples), work), work);
  }

  private static Set<Node> constants(List<Triple> pattern) {
    return Patterns.terms(pattern).filter(Node::isURI).collect(toSet());
  }

  private Solutions match(List<Triple> pattern, Closure closure, Work work) {
    Terms terms = closure.terms();
    boolean onlyStored =
        pattern.stream()
            .noneMatch(
                triple ->
                    closure.answersUnstored(
                        position(triple.getPredicate(), terms),
                        position(triple.getObject(), terms)));
    for (Triple triple : pattern) {
      // dt-diff speaks of values, so it needs an id even for one that the graph lacks.
      if (triple.getObject().isLiteral()
          && Vocabulary.id(triple.getPredicate()) == Vocabulary.DIFFERENT_FROM) {
        terms.intern(triple.getObject());
      }
    }
    IntPredicate c2 =
        lastOfVocabulary == ANY_TERM
            ? term ->
                closure.isGuest(term)
                    ? closure.inGraph(term)
                    : onlyStored || closure.isMentioned(term)
            : C2.range(closure, lastOfVocabulary, onlyStored);
    Extent extent =
        new ClosureExtent(
            closure,
            use ->
                Var.isBlankNodeVar(use.variable())
                    ? C1.range(terms, use)
                    : C1.range(terms, use).and(c2));
    return new IdSolutions(
        pattern, extent, triple -> PatternSources.of(triple, closure, work), work);
  }

  private static int position(Node term, Terms terms) {
    if (term.isVariable() || DirectTriples.NARROWS.containsKey(term)) {
      return TripleSource.ANY;
    }
    return terms.find(term) == 0 ? Integer.MAX_VALUE : terms.find(term);
  }

  private record ClosureExtent(Closure closure, Function<Extent.Use, IntPredicate> ranges)
      implements Extent {
    @Override
    public Terms terms() {
      return closure.terms();
    }

    @Override
    public TripleSource triples() {
      return closure.triples();
    }

    @Override
    public int representative(int term) {
      return closure.equality().representative(term);
    }

    @Override
    public int nextEqual(int term) {
      return closure.equality().next(term);
    }

    @Override
    public IntPredicate range(Use use) {
      return ranges.apply(use);
    }
  }
}
