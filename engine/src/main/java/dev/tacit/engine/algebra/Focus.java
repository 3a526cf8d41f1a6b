package dev.tacit.engine.algebra;

import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Solutions;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.util.iterator.ExtendedIterator;

/**
 * The active graph with its regime. It is a Jena graph only so that ARQ carries it along, into
 * EXISTS too; ARQ never reads triples from it.
 */
final class Focus extends GraphBase {
  final ActiveGraph graph;
  final BgpEvaluator evaluator;
  final IdentityHashMap<Op, Solutions> blocks = new IdentityHashMap<>();

  /** The regime that an enclosing SERVICE names, or the empty string. */
  final String imposed;

  Focus(ActiveGraph graph, BgpEvaluator evaluator, String imposed) {
    this.imposed = imposed;
    this.graph = graph;
    this.evaluator = evaluator;
  }

  Solutions match(List<Triple> pattern) {
    return evaluator.evaluate(BasicPattern.wrap(pattern), graph);
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    throw new IllegalStateException("a pattern has bypassed its regime: " + pattern);
  }
}
