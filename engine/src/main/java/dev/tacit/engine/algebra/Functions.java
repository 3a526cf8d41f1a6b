package dev.tacit.engine.algebra;

import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.jspecify.annotations.Nullable;

/** The functions that Jena has registered. Jena would also load any class that a query names. */
final class Functions extends FunctionRegistry {
  private final Work work;

  Functions(Work work) {
    this.work = work;
  }

  @Override
  public boolean isRegistered(String iri) {
    return !iri.startsWith("java:")
        && !iri.matches(".*/ARQ/function#(print|wait|context|eval)")
        && FunctionRegistry.get().isRegistered(iri);
  }

  @Override
  public @Nullable FunctionFactory get(String iri) {
    if (isRegistered(iri)) {
      return Literals.isTemporal(iri) ? TimeValues.cast(iri) : FunctionRegistry.get().get(iri);
    }
    work.warn(
        new Problem(
            "unknown-function",
            "the function <" + iri + "> is unknown, so each call of it is an error",
            "Use a function of SPARQL 1.1 or XPath."));
    return null;
  }
}
