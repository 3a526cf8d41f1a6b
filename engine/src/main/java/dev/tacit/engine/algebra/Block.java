package dev.tacit.engine.algebra;

import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Solutions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.util.VarUtils;

/**
 * A block of triple and path patterns. Sequences and inverses become triples (SPARQL 1.1 Query,
 * 18.2.2.4), and all the triples go to the regime as one basic graph pattern.
 */
final class Block implements Solutions {
  private final List<Triple> triples = new ArrayList<>();
  private final List<TriplePath> paths = new ArrayList<>();
  private final List<Solutions> anchoredFirst = new ArrayList<>();
  private final List<Solutions> triplesFirst = new ArrayList<>();
  private final Set<Var> variables = new LinkedHashSet<>();
  private final boolean hasBlankNodes;

  /** The variables that stand between the steps of a sequence. */
  private final Set<Node> links = new HashSet<>();

  static boolean is(Op op) {
    return op instanceof OpBGP
        || op instanceof OpPath
        || (op instanceof OpSequence sequence
            && sequence.getElements().stream().allMatch(Block::is));
  }

  Block(Op op, Focus focus, Work work) {
    collect(op);
    triples.forEach(triple -> PropertyFunctions.report(triple.getPredicate(), false, focus, work));
    paths.stream()
        .flatMap(path -> QueryIris.links(path.getPath()))
        .forEach(link -> PropertyFunctions.report(link, true, focus, work));
    variables.addAll(Patterns.variables(triples));
    paths.forEach(path -> VarUtils.addVarsFromTriplePath(variables, path));
    hasBlankNodes = variables.stream().anyMatch(variable -> Var.isBlankNodeVar(variable));
    triplesFirst.add(focus.match(triples));
    requireSharedBlankNodes(triplesFirst.get(0));
    for (TriplePath path : paths) {
      Solutions solutions = new PathSolutions(path, focus, work);
      triplesFirst.add(solutions);
      if (path.getSubject().isConcrete() || path.getObject().isConcrete()) {
        anchoredFirst.add(solutions);
      }
    }
    triplesFirst.stream()
        .filter(step -> !anchoredFirst.contains(step))
        .toList()
        .forEach(anchoredFirst::add);
  }

  /**
   * A regime may take a blank node for syntax, as in a class expression. A path would then match it
   * with anything.
   */
  private void requireSharedBlankNodes(Solutions ofTriples) {
    Set<Var> inTriples = Patterns.variables(triples);
    List<Var> shared =
        paths.stream()
            .flatMap(path -> Stream.of(path.getSubject(), path.getObject()))
            .filter(end -> Var.isBlankNodeVar(end) && !links.contains(end))
            .map(Var::alloc)
            .filter(inTriples::contains)
            .toList();
    if (shared.isEmpty()) {
      return;
    }
    Iterator<Binding> rows = ofTriples.joinedWith(BindingFactory.empty());
    if (rows.hasNext() && !rows.next().varsMentioned().containsAll(shared)) {
      throw Failures.refused(
          "illegal-pattern",
          "a property path ends in a blank node that the regime reads as an expression",
          "Give the expression a plain predicate. Entailed rdf:type and rdfs:subClassOf need no path.");
    }
  }

  private void collect(Op op) {
    if (op instanceof OpBGP bgp) {
      triples.addAll(bgp.getPattern().getList());
    } else if (op instanceof OpPath path) {
      flatten(
          path.getTriplePath().getSubject(),
          path.getTriplePath().getPath(),
          path.getTriplePath().getObject());
    } else {
      ((OpSequence) op).getElements().forEach(this::collect);
    }
  }

  private void flatten(Node from, Path path, Node to) {
    if (path instanceof P_Link link) {
      triples.add(Triple.create(from, link.getNode(), to));
    } else if (path instanceof P_Inverse inverse) {
      flatten(to, inverse.getSubPath(), from);
    } else if (path instanceof P_Seq sequence) {
      Var middle = Var.alloc("?P" + links.size());
      links.add(middle);
      flatten(from, sequence.getLeft(), middle);
      flatten(middle, sequence.getRight(), to);
    } else {
      paths.add(new TriplePath(from, path, to));
    }
  }

  @Override
  public Iterator<Binding> joinedWith(Binding input) {
    List<Solutions> steps =
        paths.isEmpty() || variables.stream().anyMatch(input::contains)
            ? triplesFirst
            : anchoredFirst;
    Iterator<Binding> rows = steps.get(0).joinedWith(input);
    for (Solutions step : steps.subList(1, steps.size())) {
      rows = Iter.flatMap(rows, step::joinedWith);
    }
    return hasBlankNodes ? Iter.map(rows, Block::withoutBlankNodes) : rows;
  }

  private static Binding withoutBlankNodes(Binding row) {
    BindingBuilder named = Binding.builder();
    row.forEach(
        (variable, value) -> {
          if (!Var.isBlankNodeVar(variable)) {
            named.add(variable, value);
          }
        });
    return named.build();
  }
}
