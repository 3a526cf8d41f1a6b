package dev.tacit.engine.algebra;

import com.google.common.collect.AbstractIterator;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.jspecify.annotations.Nullable;

/** Tells of what makes a right answer misleading: a mistyped name, or data in other graphs. */
public final class Hints {
  /** A default graph up to this size may be a schema or a note, with the data elsewhere. */
  private static final int SMALL = 100_000;

  private final Op pattern;
  private final QueryDataset dataset;
  private final Scope graph;

  /** For a dataset that lies in memory. */
  public Hints(Op pattern, QueryDataset dataset) {
    this.pattern = pattern;
    this.dataset = dataset;
    graph = Scope.of(dataset.defaultGraph().graph());
  }

  /** The pattern's solutions. The hints are given once it is known whether there are any. */
  public Iterator<Binding> along(Iterator<Binding> solutions) {
    if (aggregatesAll(pattern)) {
      give(false);
      return solutions;
    }
    return new AbstractIterator<>() {
      private boolean given;

      @Override
      protected @Nullable Binding computeNext() {
        boolean more = solutions.hasNext();
        if (!given) {
          given = true;
          give(more);
        }
        return more ? solutions.next() : endOfData();
      }
    };
  }

  /** Whether there is one row, however few solutions there are to count. */
  private static boolean aggregatesAll(Op op) {
    return op instanceof OpGroup group
        ? group.getGroupVars().isEmpty()
        : op instanceof Op1 unary && aggregatesAll(unary.getSubOp());
  }

  private void give(boolean solved) {
    QueryIris iris = new QueryIris(pattern);
    UnknownTerms.hint(iris, solved, graph);
    long size = graph.parts().stream().mapToLong(part -> part.triples().size()).sum();
    // Even an empty graph entails some triples, so rows do not show that the data was reached.
    if (size > (solved ? 0 : SMALL) || !asksOnlyTheDefaultGraph()) {
      return;
    }
    List<Node> names = dataset.names();
    if (!names.isEmpty() && (size == 0 || asksForWhatItLacks(iris))) {
      graph
          .work()
          .hint(
              new Problem(
                  "named-graphs",
                  "the query asks only the default graph, which "
                      + (size == 0 ? "is empty" : "lacks a name that it asks for")
                      + ", and there is data in "
                      + Wording.count(names.size(), "named graph"),
                  "Put the pattern in GRAPH ?g { ... } to ask each on its own. To reason over several as one, name each as in FROM <"
                      + Wording.cut(names.get(0).toString())
                      + ">."));
    }
  }

  private boolean asksOnlyTheDefaultGraph() {
    class Parts extends OpVisitorBase {
      boolean hasTriples;
      boolean hasGraph;

      @Override
      public void visit(OpBGP bgp) {
        hasTriples |= !bgp.getPattern().isEmpty();
      }

      @Override
      public void visit(OpPath path) {
        hasTriples = true;
      }

      @Override
      public void visit(OpGraph named) {
        hasGraph = true;
      }
    }
    Parts parts = new Parts();
    Walker.walkSkipService(pattern, parts, new ExprVisitorBase(), null, null);
    return parts.hasTriples && !parts.hasGraph;
  }

  /** Whether a pattern has a name that is in the data, but not in the default graph. */
  private boolean asksForWhatItLacks(QueryIris iris) {
    BitSet present = new BitSet();
    graph.parts().forEach(part -> present.or(part.triples().terms()));
    return iris.matched.stream()
        .mapToInt(graph.terms()::find)
        .anyMatch(
            term ->
                term > Vocabulary.LAST && !graph.terms().wasAskedFirst(term) && !present.get(term));
  }
}
