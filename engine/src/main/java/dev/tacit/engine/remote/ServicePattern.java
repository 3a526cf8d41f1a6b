package dev.tacit.engine.remote;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpAsQuery;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.ElementSubQuery;

/** The pattern of one SERVICE as its user wrote it, and the variables that it can be given. */
public final class ServicePattern {
  private final Select select;
  private final List<Var> inputs;

  public ServicePattern(OpService service) {
    Op op = service.getSubOp();
    Query query = new Query();
    query.setQuerySelectType();
    query.setQueryResultStar(true);
    query.setQueryPattern(
        service.getServiceElement() != null
            ? service.getServiceElement().getElement()
            : new ElementSubQuery(OpAsQuery.asQuery(op)));
    String text = query.toString();
    select =
        new Select(
            "",
            "",
            text.substring(text.indexOf('{')).strip(),
            query.getProjectVars().stream().filter(variable -> variable.isNamedVar()).toList(),
            op instanceof OpSlice slice && slice.getLength() >= 0
                ? slice.getLength()
                : Long.MAX_VALUE);
    Set<Var> certain = hasSlice(op) ? Set.of() : certain(op);
    inputs = select.variables().stream().filter(certain::contains).toList();
  }

  Select select() {
    return select;
  }

  /** The variables whose values, if they are sent along, do no more than select solutions. */
  List<Var> inputs() {
    return inputs;
  }

  /** A LIMIT may choose other rows for each batch. */
  private static boolean hasSlice(Op op) {
    AtomicBoolean found = new AtomicBoolean();
    Walker.walk(
        op,
        new OpVisitorBase() {
          @Override
          public void visit(OpSlice slice) {
            found.set(true);
          }
        });
    return found.get();
  }

  /** Some variables that every solution binds to a term of the data. */
  private static Set<Var> certain(Op op) {
    if (op instanceof OpBGP) {
      return OpVars.visibleVars(op);
    }
    if (op instanceof OpPath path) {
      // Given one end, an endpoint may match it to itself even if the data lacks it.
      TriplePath ends = path.getTriplePath();
      boolean open = ends.getSubject().isVariable() && ends.getObject().isVariable();
      return open && mayBeEmpty(ends.getPath()) ? Set.of() : OpVars.visibleVars(op);
    }
    if (op instanceof OpSequence sequence) {
      Set<Var> all = new HashSet<>();
      sequence.getElements().forEach(each -> all.addAll(certain(each)));
      return all;
    }
    if (op instanceof OpJoin join) {
      return Sets.union(certain(join.getLeft()), certain(join.getRight())).immutableCopy();
    }
    if (op instanceof OpUnion union) {
      return common(certain(union.getLeft()), certain(union.getRight()));
    }
    if (op instanceof Op2 optionalOrMinus) {
      return certain(optionalOrMinus.getLeft());
    }
    if (op instanceof OpProject project) {
      return common(certain(project.getSubOp()), Set.copyOf(project.getVars()));
    }
    if (op instanceof OpGroup group) {
      return common(
          certain(group.getSubOp()),
          Sets.difference(
              Set.copyOf(group.getGroupVars().getVars()),
              group.getGroupVars().getExprs().keySet()));
    }
    if (op instanceof OpGraph graph && graph.getNode() instanceof Var name) {
      return Sets.union(certain(graph.getSubOp()), Set.of(name)).immutableCopy();
    }
    return op instanceof Op1 unary && !(op instanceof OpService)
        ? certain(unary.getSubOp())
        : Set.of();
  }

  private static Set<Var> common(Set<Var> one, Set<Var> other) {
    return Sets.intersection(one, other).immutableCopy();
  }

  private static boolean mayBeEmpty(Path path) {
    return path instanceof P_ZeroOrMore1
        || path instanceof P_ZeroOrOne
        || (path instanceof P_Path1 unary && mayBeEmpty(unary.getSubPath()))
        || (path instanceof P_Seq both && mayBeEmpty(both.getLeft()) && mayBeEmpty(both.getRight()))
        || (path instanceof P_Alt any && (mayBeEmpty(any.getLeft()) || mayBeEmpty(any.getRight())));
  }
}
