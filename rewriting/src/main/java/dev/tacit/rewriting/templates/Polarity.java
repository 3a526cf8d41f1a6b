package dev.tacit.rewriting.templates;

import dev.tacit.owlmapping.model.Owl;

/** Which way the truth of a template moves when a variable's value grows. */
enum Polarity {
  ABSENT,
  /** What holds of a value holds of those above it. */
  POSITIVE,
  NEGATIVE,
  /** It pulls both ways, so no hierarchy may prune it. */
  MIXED;

  static Polarity of(Owl variable, Owl owl) {
    if (owl.isGround() || owl.construct().isLeaf()) {
      return owl.equals(variable) ? POSITIVE : ABSENT;
    }
    Polarity all = ABSENT;
    for (int i = 0; i < owl.operands().size(); i++) {
      Polarity inner = of(variable, owl.get(i));
      all =
          all.and(
              switch (owl.construct()) {
                case INVERSE,
                    CHAIN,
                    AND,
                    OR,
                    SOME,
                    HAS_VALUE,
                    HAS_SELF,
                    REFLEXIVE,
                    MIN,
                    CLASS_ASSERTION,
                    PROPERTY_ASSERTION ->
                    inner;
                case NOT, MAX, DISJOINT_PROPERTIES, ASYMMETRIC, HAS_KEY -> inner.flip();
                case ALL, SUB_CLASS_OF, SUB_PROPERTY_OF -> i == 0 ? inner.flip() : inner;
                default -> inner.and(inner.flip());
              });
    }
    return all;
  }

  private Polarity flip() {
    return this == POSITIVE ? NEGATIVE : this == NEGATIVE ? POSITIVE : this;
  }

  private Polarity and(Polarity other) {
    return this == ABSENT || this == other ? other : other == ABSENT ? this : MIXED;
  }
}
