package dev.tacit.regimes.conditions;

import dev.tacit.engine.terms.Terms;
import java.util.function.IntPredicate;

/**
 * The function sk of section 3.1, which gives each blank node of the graph a name. An id is a
 * constant whatever its term, so sk leaves ids as they are, and an answer has the blank node again.
 * What matters is where sk is undefined.
 */
public final class Skolemization {
  private Skolemization() {}

  /**
   * The terms that sk makes ground. A value that reasoning only knows to exist has no name, so it
   * is none of them.
   */
  public static IntPredicate ground(Terms terms) {
    int limit = terms.limit();
    return term -> term < limit && !terms.isInternal(term);
  }
}
