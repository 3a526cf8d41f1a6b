package dev.tacit.regimes.rules;

import dev.tacit.engine.table.Cursor;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.closure.DirectTriples;
import dev.tacit.reasoning.closure.OnDemandTriples;
import dev.tacit.spi.Problem;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/**
 * Chooses the triples that each triple pattern is matched in. Disjointness and difference can be
 * quadratic in the data, and only a pattern that asks for them is to pay for that.
 */
public final class PatternSources {
  /** As a predicate, it matches nothing that is worked out on demand. No query can spell it. */
  public static final Var WITHOUT_PAIRS = Var.alloc("without pairs");

  private PatternSources() {}

  static TripleSource of(Triple pattern, Closure closure, Work work) {
    Integer narrowed = DirectTriples.NARROWS.get(pattern.getPredicate());
    if (narrowed != null) {
      return DirectTriples.of(closure, narrowed);
    }
    if (!pattern.getPredicate().isVariable()) {
      return closure.triplesOf(closure.terms().find(pattern.getPredicate()));
    }
    if (pattern.getPredicate().equals(WITHOUT_PAIRS)) {
      return closure.triples();
    }
    OnDemandTriples all = closure.withSchemaOnDemand();
    return pattern.getSubject().isVariable() && pattern.getObject().isVariable() && !all.areFew()
        ? new Abridged(closure.triples(), all, work)
        : all;
  }

  /** A closure's own triples, with a hint as soon as a match is left out. */
  private record Abridged(TripleSource own, OnDemandTriples all, Work work)
      implements TripleSource {
    private static final Problem UNLISTED =
        new Problem(
            "unlisted-pairs",
            "a triple pattern of three variables leaves out the inferred pairs of owl:disjointWith, owl:propertyDisjointWith and owl:differentFrom, since they are very many",
            "To get them, write the predicate, the subject or the object into the pattern.");

    @Override
    public double estimate(int s, int p, int o) {
      return own.estimate(s, p, o);
    }

    @Override
    public Cursor cursor() {
      Cursor triples = own.cursor();
      return new Cursor() {
        private boolean hinted;

        @Override
        public void open(int subject, int predicate, int object) {
          if (!hinted && all.addsTo(subject, predicate, object)) {
            hinted = true;
            work.hint(UNLISTED);
          }
          triples.open(subject, predicate, object);
        }

        @Override
        public boolean next() {
          boolean found = triples.next();
          s = triples.s;
          p = triples.p;
          o = triples.o;
          return found;
        }
      };
    }
  }
}
