package dev.tacit.engine.algebra;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.remote.BindJoin;
import dev.tacit.engine.remote.Endpoint;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.engine.remote.WarningHeader;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import dev.tacit.spi.TacitException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprTransformer;

/**
 * The SERVICE patterns of one query that other endpoints answer (SPARQL 1.1 Federated Query, 3.2).
 *
 * <p>A join, an OPTIONAL, a MINUS and an EXISTS ignore each solution of their second operand that
 * is compatible with no row of their first. So a SERVICE that such solutions extend is told those
 * rows, and fetches no others.
 */
final class Federation {
  /**
   * A SERVICE that is reached again and again, with other rows each time, is then fetched whole.
   */
  private static final int MAX_NARROWED_FETCHES = 20;

  private static final List<Binding> ANY_ROW = List.of(BindingFactory.empty());

  private final Fetcher fetcher;
  private final Predicate<Node> isRegime;
  private final Work work;
  private final Map<List<Object>, Solutions> whole = new HashMap<>();
  private final Multiset<List<Object>> narrowedFetches = HashMultiset.create();
  private boolean isUsed;

  Federation(Fetcher fetcher, Predicate<Node> isRegime, Work work) {
    this.fetcher = fetcher;
    this.isRegime = isRegime;
    this.work = work;
  }

  /** Refuses an endpoint that may not be asked, whether or not any row would reach it. */
  void check(OpService service) {
    isUsed = true;
    if (service.getService().isURI() && !service.getSilent()) {
      fetcher.requireAllowed(Endpoint.at(service.getService().getURI()).url());
    }
  }

  /** Runs a federated query up to its first row, so that it fails before anything is written. */
  Iterator<Binding> begun(Iterator<Binding> solutions) {
    if (isUsed) {
      var unused = solutions.hasNext();
    }
    return solutions;
  }

  /** Whether an operator has a SERVICE that could use the rows which it will meet. */
  boolean wantsRows(Op op) {
    if (op instanceof ServiceCall call) {
      return call.known == null && !isRegime.test(call.getService());
    }
    if (op instanceof Op2 binary) {
      return wantsRows(binary.getLeft()) || (extendsRight(op) && wantsRows(binary.getRight()));
    }
    return extendsOperand(op) && wantsRows(((Op1) op).getSubOp());
  }

  /** An operator that is right for the solutions which are compatible with one of some rows. */
  Op narrowed(Op op, List<Binding> rows) {
    if (!wantsRows(op)) {
      return op;
    }
    if (op instanceof ServiceCall call) {
      return BindJoin.narrows(call.pattern, rows) ? call.knowing(rows) : call;
    }
    if (op instanceof Op2 binary) {
      return binary.copy(
          narrowed(binary.getLeft(), rows),
          extendsRight(op) ? narrowed(binary.getRight(), rows) : binary.getRight());
    }
    return ((Op1) op).copy(narrowed(((Op1) op).getSubOp(), rows));
  }

  /** Conditions that are right for some rows. */
  ExprList narrowed(ExprList conditions, List<Binding> rows) {
    return ExprTransformer.transform(
        new ExprTransformCopy() {
          @Override
          public Expr transform(ExprFunctionOp exists, ExprList arguments, Op unused) {
            return exists.copy(arguments, narrowed(exists.getGraphPattern(), rows));
          }
        },
        conditions);
  }

  private static boolean extendsRight(Op op) {
    return op instanceof OpJoin || op instanceof OpUnion;
  }

  private static boolean extendsOperand(Op op) {
    return op instanceof OpFilter || op instanceof OpExtend || op instanceof OpGraph;
  }

  Solutions solutions(OpService service, Node endpoint) {
    ServiceCall call = ServiceCall.of(service);
    List<Object> key = List.of(call.pattern, endpoint);
    List<Binding> known = call.known;
    if (known == null
        || (narrowedFetches.count(key) >= MAX_NARROWED_FETCHES
            && !call.fetched.containsKey(endpoint))) {
      return whole.computeIfAbsent(key, unused -> fetch(call, endpoint, ANY_ROW));
    }
    return call.fetched.computeIfAbsent(
        endpoint,
        unused -> {
          narrowedFetches.add(key);
          return fetch(
              call, endpoint, known.stream().filter(row -> mayAsk(call, row, endpoint)).toList());
        });
  }

  private static boolean mayAsk(ServiceCall call, Binding row, Node endpoint) {
    Node own = Var.lookup(row::get, call.getService());
    return own.isVariable() || own.equals(endpoint);
  }

  /** SILENT hides a failure of the endpoint, but not a warning that is an error when strict. */
  private Solutions fetch(ServiceCall call, Node endpoint, List<Binding> known) {
    Solutions solutions;
    List<Problem> warnings;
    try (Work lenient = work.part(work.limits().withStrict(false).withTimeout(null))) {
      if (!endpoint.isURI()) {
        throw Failures.refused(
            "unbound-service",
            "SERVICE " + endpoint + " names no endpoint",
            "Bind the variable to an IRI before the SERVICE.");
      }
      solutions =
          new BindJoin(
                  call.pattern, new SparqlClient(Endpoint.at(endpoint.getURI()), fetcher, lenient))
              .solutions(known);
      warnings = lenient.warnings();
    } catch (TacitException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw work.interrupted();
      }
      work.check();
      if (!call.getSilent()) {
        throw e;
      }
      work.hint(
          new Problem(
              "silent-failure",
              e.problem().where(),
              "SERVICE SILENT gave nothing: " + e.problem().cause(),
              e.problem().remedy()));
      return Solutions.of(ANY_ROW);
    }
    warnings.forEach(warning -> WarningHeader.passOn(warning, work));
    return solutions;
  }
}
