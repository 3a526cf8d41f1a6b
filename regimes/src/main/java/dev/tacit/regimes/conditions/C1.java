package dev.tacit.regimes.conditions;

import dev.tacit.engine.bgp.Extent;
import dev.tacit.engine.terms.Terms;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Triple;

/**
 * Condition C1: the Skolemized pattern is ground, well formed, and entailed by the Skolemized
 * graph. That keeps generalised triples out (section 3.3).
 */
public final class C1 {
  private C1() {}

  public static boolean isWellFormed(List<Triple> pattern) {
    return pattern.stream()
        .noneMatch(
            triple ->
                triple.getSubject().isLiteral()
                    || !(triple.getPredicate().isURI() || triple.getPredicate().isVariable()));
  }

  public static IntPredicate range(Terms terms, Extent.Use use) {
    IntPredicate ground = Skolemization.ground(terms);
    if (use.predicate()) {
      return ground.and(terms::isIri);
    }
    return use.subject() ? ground.and(term -> !terms.isLiteral(term)) : ground;
  }
}
