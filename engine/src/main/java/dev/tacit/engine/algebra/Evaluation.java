package dev.tacit.engine.algebra;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.DatasetGraphZero;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/** The evaluation of one query over its dataset. One thread uses it. */
public final class Evaluation {
  private final QueryDataset dataset;
  private final Function<String, @Nullable BgpEvaluator> regimes;
  final Federation federation;
  private final Work work;
  private final Map<List<Object>, Focus> focuses = new HashMap<>();

  /** The regimes are looked up by IRI. */
  public Evaluation(
      QueryDataset dataset,
      Function<String, @Nullable BgpEvaluator> regimes,
      Fetcher fetcher,
      Work work) {
    this.dataset = dataset;
    this.regimes = regimes;
    this.work = work;
    federation =
        new Federation(fetcher, name -> name.isURI() && regimes.apply(name.getURI()) != null, work);
  }

  /** The solutions of an operator. Its patterns have all been checked, and their warnings given. */
  public Iterator<Binding> solutions(Op written) {
    Op op = GuardedFunctions.in(ServiceCall.in(written), work);
    Focus start = focus(dataset.defaultGraph());
    start.match(List.of());
    prepare(op, start);
    work.doing("matching the query");
    Context context = new Context();
    Context.setCurrentDateTime(context);
    context.set(ARQConstants.symCancelQuery, work.signal());
    FunctionRegistry.set(context, new Functions(work));
    QC.setFactory(context, execution -> new Executor(execution, this));
    return federation.begun(
        QC.execute(
            op,
            BindingFactory.root(),
            ExecutionContext.create(DatasetGraphZero.create(), start, context)));
  }

  /** The triples of a CONSTRUCT or DESCRIBE query, each once, from the solutions of its pattern. */
  public Iterator<Triple> triples(Query query, Iterator<Binding> rows) {
    if (query.isDescribeType()) {
      return describe(query, rows).iterator();
    }
    return Iter.iter(TemplateLib.calcTriples(query.getConstructTemplate().getTriples(), rows))
        .filter(Patterns::isRdf)
        .distinct();
  }

  /** What each resource is entailed to have, and likewise for the blank nodes that it leads to. */
  private Set<Triple> describe(Query query, Iterator<Binding> rows) {
    Set<Node> seen = new LinkedHashSet<>(query.getResultURIs());
    rows.forEachRemaining(
        row ->
            query.getProjectVars().stream()
                .map(row::get)
                .filter(Objects::nonNull)
                .forEach(seen::add));
    Var s = Var.alloc("s");
    Var p = Var.alloc("p");
    Var o = Var.alloc("o");
    Solutions all = focus(dataset.defaultGraph()).match(List.of(Triple.create(s, p, o)));
    Set<Triple> description = new LinkedHashSet<>();
    for (Deque<Node> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      all.joinedWith(BindingFactory.binding(s, open.remove()))
          .forEachRemaining(
              row -> {
                description.add(Triple.create(row.get(s), row.get(p), row.get(o)));
                if (row.get(o).isBlank() && seen.add(row.get(o))) {
                  open.add(row.get(o));
                }
              });
    }
    return description;
  }

  private void prepare(Op op, Focus focus) {
    if (Block.is(op)) {
      block(op, focus);
    } else if (op instanceof OpGraph graph) {
      for (Node name : graph.getNode().isVariable() ? names() : List.of(graph.getNode())) {
        Focus inner = named(name, focus);
        if (inner != null) {
          prepare(graph.getSubOp(), inner);
        } else if (Quad.isDefaultGraph(name) || Quad.isUnionGraph(name)) {
          work.warn(
              new Problem(
                  "unknown-graph",
                  "<" + name + "> has a meaning only to Jena, so the graph is empty",
                  "Leave GRAPH out, or give it a variable."));
        }
      }
    } else if (op instanceof OpService service) {
      Focus other = under(service.getService(), focus);
      if (other != null) {
        prepare(service.getSubOp(), other);
      } else {
        federation.check(service);
      }
    } else {
      List<Op> operands =
          op instanceof Op1 one
              ? List.of(one.getSubOp())
              : op instanceof Op2 two
                  ? List.of(two.getLeft(), two.getRight())
                  : op instanceof OpN many ? many.getElements() : List.of();
      operands.forEach(operand -> prepare(operand, focus));
      Pushing.patternsIn(expressions(op)).forEach(pattern -> prepare(pattern, focus));
    }
  }

  private static Collection<Expr> expressions(Op op) {
    if (op instanceof OpFilter filter) {
      return filter.getExprs().getList();
    }
    if (op instanceof OpExtend extend) {
      return extend.getVarExprList().getExprs().values();
    }
    return op instanceof OpLeftJoin optional && optional.getExprs() != null
        ? optional.getExprs().getList()
        : List.of();
  }

  Solutions block(Op op, Focus focus) {
    return focus.blocks.computeIfAbsent(op, unused -> new Block(op, focus, work));
  }

  List<Node> names() {
    return dataset.names();
  }

  /** A named graph. Inside a SERVICE that names a regime, it is under that regime too. */
  @Nullable Focus named(Node name, Focus outer) {
    QueryDataset.Member member = dataset.named(name);
    return member == null ? null : focus(member, outer.imposed);
  }

  /** The same graph under the regime that a SERVICE names, or null if it names none. */
  @Nullable Focus under(Node service, Focus focus) {
    if (!service.isURI() || regimes.apply(service.getURI()) == null) {
      return null;
    }
    return focus(new QueryDataset.Member(focus.graph, service.getURI()), service.getURI());
  }

  private Focus focus(QueryDataset.Member member) {
    return focus(member, "");
  }

  private Focus focus(QueryDataset.Member member, String imposed) {
    String regime = imposed.isEmpty() ? member.regime() : imposed;
    return focuses.computeIfAbsent(
        List.of(member.graph(), regime, imposed),
        unused -> new Focus(member.graph(), requireNonNull(regimes.apply(regime)), imposed));
  }
}
