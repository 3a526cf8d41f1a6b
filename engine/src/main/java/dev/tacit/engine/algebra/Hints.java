package dev.tacit.engine.algebra;

import com.google.common.collect.AbstractIterator;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Tells of what makes a right answer misleading: a mistyped name, or data in other graphs. */
public final class Hints {
  private final Op pattern;
  private final QueryDataset dataset;
  private final Scope graph;

  /** For a dataset that lies in memory. */
  public Hints(Op pattern, QueryDataset dataset) {
    this.pattern = pattern;
    this.dataset = dataset;
    graph = Scope.of(dataset.defaultGraph().graph());
  }

  /** A pattern for what DESCRIBE asks about the resources that it names. */
  public static Op describing(List<Node> resources) {
    return new OpBGP(
        BasicPattern.wrap(
            resources.stream()
                .map(each -> Triple.create(each, Var.alloc("p"), Var.alloc("o")))
                .toList()));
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

  /** Gives the hints for a pattern that has no solution. */
  public void atNoSolution() {
    give(false);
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
    UnknownTerms.hintAtGraphs(iris, dataset, graph);
    long size = graph.parts().stream().mapToLong(part -> part.triples().size()).sum();
    // Even an empty graph entails some triples, so rows do not show that the data was reached.
    if ((solved && size > 0) || !asksOnlyTheDefaultGraph()) {
      return;
    }
    List<Node> names = dataset.names();
    if (!names.isEmpty()
        && (size == 0 || needed(pattern).anyMatch(new FactsElsewhere(graph, names)::mayMatch))) {
      graph
          .work()
          .hint(
              new Problem(
                  "named-graphs",
                  "the query asks only the default graph, which "
                      + (size == 0 ? "is empty" : "lacks facts that it asks for")
                      + ", and there is data in "
                      + Wording.count(names.size(), "named graph"),
                  "Put the pattern in GRAPH ?g { ... } to ask each on its own. To reason over several as one, name each as in FROM <"
                      + Wording.cut(names.get(0).toString())
                      + ">. Neither reads the default graph, so give a schema with --schema."));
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

  /** The triple patterns whose matches could turn no solution into some. */
  private static Stream<Triple> needed(Op op) {
    if (op instanceof OpBGP bgp) {
      return bgp.getPattern().getList().stream();
    }
    if (op instanceof OpPath path) {
      return QueryIris.links(path.getTriplePath().getPath())
          .map(link -> step(link, path.getTriplePath().getObject()));
    }
    if (op instanceof OpJoin || op instanceof OpUnion) {
      return Stream.of(((Op2) op).getLeft(), ((Op2) op).getRight()).flatMap(Hints::needed);
    }
    if (op instanceof Op2 optionalOrMinus) {
      return needed(optionalOrMinus.getLeft());
    }
    if (op instanceof OpN many) {
      return many.getElements().stream().flatMap(Hints::needed);
    }
    return op instanceof Op1 one && !(op instanceof OpService)
        ? needed(one.getSubOp())
        : Stream.empty();
  }

  /** In a path such as {@code a/rdfs:subClassOf*}, it is the members of the end that count. */
  private static Triple step(Node link, Node end) {
    return Triple.create(Node.ANY, link, link.equals(RDF.Nodes.type) ? end : Node.ANY);
  }
}
