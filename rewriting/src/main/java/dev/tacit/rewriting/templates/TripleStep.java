package dev.tacit.rewriting.templates;

import com.google.common.base.Suppliers;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.spi.Solutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** Connected triple patterns that are joined on ids: plain assertions, or what the graph states. */
record TripleStep(List<Triple> triples, Supplier<Solutions> solutions) implements Step {
  /** A step for each set of triples that share variables. */
  static List<Step> connectedParts(
      List<Triple> triples, Function<List<Triple>, Solutions> matcher) {
    List<List<Triple>> parts = new ArrayList<>();
    for (Triple triple : triples) {
      List<Triple> part = new ArrayList<>(List.of(triple));
      parts.removeIf(
          other ->
              !Collections.disjoint(Patterns.variables(other), Patterns.variables(List.of(triple)))
                  && part.addAll(other));
      parts.add(part);
    }
    return parts.stream()
        .<Step>map(part -> new TripleStep(part, Suppliers.memoize(() -> matcher.apply(part))))
        .toList();
  }

  @Override
  public Set<Var> variables() {
    return Patterns.variables(triples);
  }

  @Override
  public double cost(Predicate<Var> bound) {
    Predicate<Node> known = term -> !term.isVariable() || bound.test(Var.alloc(term));
    return triples.stream()
            .anyMatch(
                triple ->
                    known.test(triple.getSubject())
                        || (known.test(triple.getObject())
                            && Vocabulary.id(triple.getPredicate()) != Vocabulary.TYPE))
        ? 3
        : 1000;
  }

  @Override
  public Iterator<Binding> joinedWith(Binding input) {
    return solutions.get().joinedWith(input);
  }
}
