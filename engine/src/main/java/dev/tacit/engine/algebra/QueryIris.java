package dev.tacit.engine.algebra;

import dev.tacit.engine.terms.Patterns;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;

/** The IRIs that a query writes outside SERVICE, by the part that they play. */
final class QueryIris {
  /** Those of patterns, VALUES and expressions, in the order of the text. */
  final Set<Node> all = new LinkedHashSet<>();

  /** Those of triple patterns and paths. */
  final Set<Node> matched = new LinkedHashSet<>();

  /** Those that a pattern needs to have any solution: not in OPTIONAL, UNION, MINUS or EXISTS. */
  final Set<Node> required = new LinkedHashSet<>();

  /** Those that BIND or SELECT gives to a variable. They are often new on purpose. */
  final Set<Node> minted = new LinkedHashSet<>();

  /** Those after GRAPH. */
  final Set<Node> graphs = new LinkedHashSet<>();

  QueryIris(Op op) {
    Walker.walkSkipService(
        op,
        new OpVisitorBase() {
          @Override
          public void visit(OpBGP bgp) {
            Patterns.terms(bgp.getPattern().getList()).forEach(QueryIris.this::addMatched);
          }

          @Override
          public void visit(OpPath path) {
            addMatched(path.getTriplePath().getSubject());
            addMatched(path.getTriplePath().getObject());
            links(path.getTriplePath().getPath()).forEach(QueryIris.this::addMatched);
          }

          @Override
          public void visit(OpGraph graph) {
            if (graph.getNode().isURI()) {
              graphs.add(graph.getNode());
            }
          }

          @Override
          public void visit(OpTable table) {
            table
                .getTable()
                .rows()
                .forEachRemaining(row -> row.forEach((variable, value) -> all.add(value)));
          }

          @Override
          public void visit(OpExtend extend) {
            extend.getVarExprList().getExprs().values().forEach(QueryIris.this::addMinted);
          }
        },
        new ExprVisitorBase() {
          @Override
          public void visit(NodeValue constant) {
            all.add(constant.asNode());
          }
        },
        null,
        null);
    addRequired(op);
    all.removeIf(term -> !term.isURI());
    minted.removeAll(matched);
  }

  /** Whether the query asks for both and needs neither, as in {@code :colour|:color}. */
  boolean areAlternatives(Node one, Node other) {
    return all.contains(other) && !required.contains(one) && !required.contains(other);
  }

  /** The properties of a path. */
  static Stream<Node> links(Path path) {
    if (path instanceof P_Path0 link) {
      return Stream.of(link.getNode());
    }
    if (path instanceof P_Path2 two) {
      return Stream.concat(links(two.getLeft()), links(two.getRight()));
    }
    if (path instanceof P_NegPropSet negated) {
      return negated.getNodes().stream().map(P_Path0::getNode);
    }
    return path instanceof P_Path1 one ? links(one.getSubPath()) : Stream.empty();
  }

  private void addMatched(Node term) {
    if (term.isURI()) {
      all.add(term);
      matched.add(term);
    }
  }

  private void addMinted(Expr value) {
    if (value.isConstant()) {
      minted.add(value.getConstant().asNode());
    } else if (value instanceof E_If || value instanceof E_Coalesce) {
      ((ExprFunction) value).getArgs().forEach(this::addMinted);
    }
  }

  private void addRequired(Op op) {
    if (op instanceof OpBGP bgp) {
      Patterns.terms(bgp.getPattern().getList()).forEach(required::add);
    } else if (op instanceof OpPath path) {
      required.add(path.getTriplePath().getSubject());
      required.add(path.getTriplePath().getObject());
    } else if (op instanceof OpSequence sequence) {
      sequence.getElements().forEach(this::addRequired);
    } else if (op instanceof Op1 one && !(op instanceof OpService)) {
      addRequired(one.getSubOp());
    } else if (op instanceof Op2 two && !(op instanceof OpUnion)) {
      addRequired(two.getLeft());
      if (op instanceof OpJoin) {
        addRequired(two.getRight());
      }
    }
  }
}
