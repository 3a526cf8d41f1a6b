package dev.tacit.engine.terms;

import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/** The terms of triples and triple patterns. */
public final class Patterns {
  /** The pattern that matches every triple. */
  public static final List<Triple> ANYTHING =
      List.of(Triple.create(Var.alloc("s"), Var.alloc("p"), Var.alloc("o")));

  private Patterns() {}

  public static Stream<Node> terms(Triple triple) {
    return Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject());
  }

  public static Stream<Node> terms(Collection<Triple> pattern) {
    return pattern.stream().flatMap(Patterns::terms);
  }

  /** The variables, in the order in which they first appear. */
  public static Set<Var> variables(Collection<Triple> pattern) {
    return terms(pattern)
        .filter(Node::isVariable)
        .map(Var::alloc)
        .collect(toCollection(LinkedHashSet::new));
  }

  /** Whether a graph can have a triple. */
  public static boolean isRdf(Triple triple) {
    return triple.isConcrete() && !triple.getSubject().isLiteral() && triple.getPredicate().isURI();
  }

  public static Triple withObject(Triple triple, UnaryOperator<Node> f) {
    return Triple.create(triple.getSubject(), triple.getPredicate(), f.apply(triple.getObject()));
  }
}
