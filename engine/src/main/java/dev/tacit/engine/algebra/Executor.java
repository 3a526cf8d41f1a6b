package dev.tacit.engine.algebra;

import dev.tacit.spi.Solutions;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Table;
import org.apache.jena.sparql.algebra.TableFactory;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpTopN;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.binding.BindingProject;
import org.apache.jena.sparql.engine.iterator.QueryIterConvert;
import org.apache.jena.sparql.engine.iterator.QueryIterDefaulting;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterProcessBinding;
import org.apache.jena.sparql.engine.iterator.QueryIterRepeatApply;
import org.apache.jena.sparql.engine.iterator.QueryIterSingleton;
import org.apache.jena.sparql.engine.join.Join;
import org.apache.jena.sparql.engine.main.OpExecutor;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.expr.ExprList;
import org.jspecify.annotations.Nullable;

/**
 * The seam into ARQ. ARQ's optimiser splits patterns and substitutes constants into them, which
 * changes answers under entailment, so it never runs; and each operator that would substitute is
 * replaced here by one that passes rows.
 */
final class Executor extends OpExecutor {
  private final Evaluation evaluation;
  private final Focus focus;

  Executor(ExecutionContext context, Evaluation evaluation) {
    super(context);
    this.evaluation = evaluation;
    focus = (Focus) context.getActiveGraph();
  }

  private QueryIterator perRow(QueryIterator input, Function<Binding, Iterator<Binding>> rows) {
    return new QueryIterRepeatApply(input, execCxt) {
      @Override
      protected QueryIterator nextStage(Binding row) {
        return wrap(rows.apply(row));
      }
    };
  }

  private QueryIterator wrap(Iterator<Binding> rows) {
    return rows instanceof QueryIterator ready
        ? ready
        : QueryIterPlainWrapper.create(rows, execCxt);
  }

  private QueryIterator run(Op op, Binding row) {
    return exec(op, QueryIterSingleton.create(row, execCxt));
  }

  private QueryIterator run(Op op, Binding row, Focus other) {
    return QC.execute(op, row, ExecutionContext.copyChangeActiveGraph(execCxt, other));
  }

  @Override
  protected QueryIterator execute(OpBGP op, QueryIterator input) {
    return perRow(input, evaluation.block(op, focus)::joinedWith);
  }

  @Override
  protected QueryIterator execute(OpPath op, QueryIterator input) {
    return perRow(input, evaluation.block(op, focus)::joinedWith);
  }

  @Override
  protected QueryIterator execute(OpSequence op, QueryIterator input) {
    return Block.is(op)
        ? perRow(input, evaluation.block(op, focus)::joinedWith)
        : super.execute(op, input);
  }

  @Override
  protected QueryIterator execute(OpUnion op, QueryIterator input) {
    List<Op> branches = flattenUnion(op);
    return perRow(input, row -> Iter.flatMap(branches.iterator(), branch -> run(branch, row)));
  }

  /**
   * Runs a binary operator. If a SERVICE on its right can use the rows of its left, it gets them.
   */
  private QueryIterator leftFirst(
      Op2 op, QueryIterator input, BiFunction<Op2, QueryIterator, QueryIterator> operator) {
    if (!evaluation.federation.wantsRows(op.getRight())) {
      return operator.apply(op, input);
    }
    return perRow(
        input,
        row -> {
          List<Binding> left = Iter.toList(run(op.getLeft(), row));
          Table table = TableFactory.create();
          left.forEach(table::addBinding);
          return operator.apply(
              op.copy(OpTable.create(table), evaluation.federation.narrowed(op.getRight(), left)),
              QueryIterSingleton.create(row, execCxt));
        });
  }

  @Override
  protected QueryIterator execute(OpJoin op, QueryIterator input) {
    Op2 informed =
        op.getRight() instanceof OpTable values && evaluation.federation.wantsRows(op.getLeft())
            ? op.copy(
                evaluation.federation.narrowed(op.getLeft(), Iter.toList(values.getTable().rows())),
                values)
            : op;
    return leftFirst(informed, input, this::join);
  }

  private QueryIterator join(Op2 op, QueryIterator input) {
    boolean needsEndpoint =
        op.getRight() instanceof OpService service && service.getService().isVariable();
    if (needsEndpoint || Pushing.isSafe(op.getRight())) {
      return exec(op.getRight(), exec(op.getLeft(), input));
    }
    if (op.getRight() instanceof OpTable && Pushing.isSafe(op.getLeft())) {
      return exec(op.getLeft(), exec(op.getRight(), input));
    }
    return perRow(
        input, row -> Join.join(run(op.getLeft(), row), run(op.getRight(), row), execCxt));
  }

  @Override
  protected QueryIterator execute(OpLeftJoin op, QueryIterator input) {
    return leftFirst(op, input, (operands, rows) -> leftJoin((OpLeftJoin) operands, rows));
  }

  private QueryIterator leftJoin(OpLeftJoin op, QueryIterator input) {
    boolean needsEndpoint =
        op.getRight() instanceof OpService service && service.getService().isVariable();
    if (!needsEndpoint && !Pushing.isSafe(op.getRight())) {
      return perRow(
          input,
          row ->
              Join.leftJoin(
                  run(op.getLeft(), row), run(op.getRight(), row), op.getExprs(), execCxt));
    }
    return perRow(
        exec(op.getLeft(), input),
        row -> {
          QueryIterator matches = run(op.getRight(), row);
          return new QueryIterDefaulting(
              op.getExprs() == null ? matches : filtered(matches, op.getExprs()), row, execCxt);
        });
  }

  @Override
  protected QueryIterator execute(OpMinus op, QueryIterator input) {
    return leftFirst(op, input, this::minus);
  }

  private QueryIterator minus(Op2 op, QueryIterator input) {
    return perRow(
        input,
        outer -> {
          Subtrahend right = new Subtrahend(run(op.getRight(), outer));
          return Iter.filter(run(op.getLeft(), outer), row -> !right.removes(row, outer));
        });
  }

  @Override
  protected QueryIterator execute(OpFilter op, QueryIterator input) {
    Binding pinned = Pushing.pinned(op);
    QueryIterator rows =
        exec(
            op.getSubOp(),
            pinned.isEmpty() ? input : perRow(input, Solutions.of(List.of(pinned))::joinedWith));
    if (Pushing.patternsIn(op.getExprs().getList()).stream()
        .noneMatch(evaluation.federation::wantsRows)) {
      return filtered(rows, op.getExprs());
    }
    List<Binding> all = Iter.toList(rows);
    return filtered(wrap(all.iterator()), evaluation.federation.narrowed(op.getExprs(), all));
  }

  /**
   * ARQ's own filter takes any exception for "false", which would turn a failure into fewer rows.
   */
  private QueryIterator filtered(QueryIterator rows, ExprList conditions) {
    return new QueryIterProcessBinding(rows, execCxt) {
      @Override
      public @Nullable Binding accept(Binding row) {
        return conditions.isSatisfied(row, execCxt) ? row : null;
      }
    };
  }

  @Override
  protected QueryIterator execute(OpTable op, QueryIterator input) {
    return op.isJoinIdentity()
        ? input
        : perRow(input, Solutions.of(Iter.toList(op.getTable().rows()))::joinedWith);
  }

  /**
   * Assignments in a row are made together, so that BNODE("x") is one node throughout a solution.
   */
  @Override
  protected QueryIterator execute(OpExtend op, QueryIterator input) {
    if (!(op.getSubOp() instanceof OpExtend inner)) {
      return new QueryIterProcessBinding(exec(op.getSubOp(), input), execCxt) {
        @Override
        public @Nullable Binding accept(Binding row) {
          return assignments.extend(row, execCxt);
        }

        private final Assignments assignments = new Assignments(op.getVarExprList());
      };
    }
    VarExprList both = new VarExprList(inner.getVarExprList());
    both.addAll(op.getVarExprList());
    return execute(OpExtend.create(inner.getSubOp(), both), input);
  }

  /** A subquery sees only those variables of its input that it projects. */
  @Override
  protected QueryIterator execute(OpProject op, QueryIterator input) {
    return perRow(
        input,
        row -> {
          QueryIterator rows =
              new QueryIterProjectRows(
                  run(op.getSubOp(), new BindingProject(op.getVars(), row)), op.getVars());
          return row.isEmpty()
              ? rows
              : Iter.iter(rows)
                  .filter(own -> Algebra.compatible(row, own))
                  .map(own -> Algebra.merge(row, own));
        });
  }

  private final class QueryIterProjectRows extends QueryIterConvert {
    QueryIterProjectRows(QueryIterator rows, List<Var> variables) {
      super(rows, row -> new BindingProject(variables, row), execCxt);
    }
  }

  /** ORDER BY with a small LIMIT keeps only the best rows. */
  @Override
  protected QueryIterator execute(OpSlice op, QueryIterator input) {
    Op inner = op.getSubOp() instanceof OpProject project ? project.getSubOp() : op.getSubOp();
    long skipped = Math.max(0, op.getStart());
    if (!(inner instanceof OpOrder order)
        || op.getLength() <= 0
        || op.getLength() > 10_000
        || skipped > 10_000) {
      return super.execute(op, input);
    }
    Op top = new OpTopN(order.getSubOp(), (int) (skipped + op.getLength()), order.getConditions());
    return super.execute(
        new OpSlice(
            op.getSubOp() instanceof OpProject project ? project.copy(top) : top,
            op.getStart(),
            op.getLength()),
        input);
  }

  @Override
  protected QueryIterator execute(OpGraph op, QueryIterator input) {
    return perRow(
        input,
        row -> {
          Node known = Var.lookup(row::get, op.getNode());
          return Iter.flatMap(
              (known.isVariable() ? evaluation.names() : List.of(known)).iterator(),
              name -> {
                Focus graph = evaluation.named(name, focus);
                if (graph == null) {
                  return Collections.emptyIterator();
                }
                QueryIterator rows = run(op.getSubOp(), row, graph);
                return known.isVariable()
                    ? Iter.flatMap(
                        rows,
                        Solutions.of(List.of(BindingFactory.binding(Var.alloc(known), name)))
                            ::joinedWith)
                    : rows;
              });
        });
  }

  @Override
  protected QueryIterator execute(OpService op, QueryIterator input) {
    return perRow(
        input,
        row -> {
          Node endpoint = Var.lookup(row::get, op.getService());
          Focus other = evaluation.under(endpoint, focus);
          if (other == null) {
            return evaluation.federation.solutions(op, endpoint).joinedWith(row);
          }
          if (row.isEmpty() || Pushing.isSafe(op.getSubOp())) {
            return run(op.getSubOp(), row, other);
          }
          return Iter.flatMap(
              run(op.getSubOp(), BindingFactory.empty(), other),
              Solutions.of(List.of(row))::joinedWith);
        });
  }
}
