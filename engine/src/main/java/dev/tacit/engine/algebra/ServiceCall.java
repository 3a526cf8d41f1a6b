package dev.tacit.engine.algebra;

import dev.tacit.engine.remote.ServicePattern;
import dev.tacit.spi.Solutions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/**
 * A SERVICE that keeps its pattern as written, whatever later passes make of the algebra in it, and
 * that may know the rows which its solutions will meet.
 */
final class ServiceCall extends OpService {
  final ServicePattern pattern;

  /** Null if all its solutions are needed. */
  final @Nullable List<Binding> known;

  /** What has been fetched for the known rows, by endpoint. */
  final Map<Node, Solutions> fetched = new HashMap<>();

  private ServiceCall(
      OpService service, Op inner, ServicePattern pattern, @Nullable List<Binding> known) {
    super(service.getService(), inner, service.getSilent());
    this.pattern = pattern;
    this.known = known;
  }

  static ServiceCall of(OpService service) {
    return service instanceof ServiceCall call
        ? call
        : new ServiceCall(service, service.getSubOp(), new ServicePattern(service), null);
  }

  /** An operator in which each SERVICE is one of these. */
  static Op in(Op written) {
    return Transformer.transform(
        new TransformCopy() {
          @Override
          public Op transform(OpService service, Op inner) {
            return of(service).copy(inner);
          }
        },
        written);
  }

  ServiceCall knowing(List<Binding> rows) {
    return new ServiceCall(this, getSubOp(), pattern, rows);
  }

  @Override
  public ServiceCall copy(Op inner) {
    return new ServiceCall(this, inner, pattern, known);
  }
}
