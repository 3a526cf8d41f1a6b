package dev.tacit.rewriting.rdfs;

import dev.tacit.engine.terms.Patterns;
import dev.tacit.spi.Solutions;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/**
 * The rewriting of one triple pattern. Its solutions are the union, as a set, of those in the
 * closed schema and those that the templates give.
 */
public record Alternatives(Triple pattern, Solutions inSchema, List<Template> templates) {
  List<Var> variables() {
    return List.copyOf(Patterns.variables(List.of(pattern)));
  }
}
