package dev.tacit.rewriting.rdfs;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Iterators;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Solutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.jspecify.annotations.Nullable;

/**
 * Data in a graph with indexes, in memory or on disk. A pattern is an index join, which needs
 * little memory.
 *
 * @param remembered how many solutions of a triple pattern are kept to know a duplicate by; past
 *     that, the indexes tell
 */
public record LocalData(Graph data, int remembered) implements DataSource {
  public LocalData(Graph data) {
    this(data, 200_000);
  }

  @Override
  public Graph graph(Work work) {
    return data;
  }

  @Override
  public Census census(Work work) {
    Census census = new Census();
    data.find()
        .forEach(
            triple -> {
              work.check();
              Group group = Group.of(triple);
              census.sizes.merge(group, 1L, Long::sum);
              census.sample(group, triple.getObject());
              census.mention(triple.getSubject());
              census.mention(triple.getObject());
            });
    return census;
  }

  @Override
  public Iterator<Triple> triples(Set<Group> groups, Work work) {
    return Iter.flatMap(
        groups.iterator(), group -> data.find(Node.ANY, group.predicate(), group.object()));
  }

  @Override
  public Solutions solutions(List<Alternatives> pattern, ClosedSchema schema, Work work) {
    Set<Var> variables =
        pattern.stream().flatMap(each -> each.variables().stream()).collect(toSet());
    Map<Set<Var>, List<Alternatives>> orders = new HashMap<>();
    return input -> {
      Iterator<Binding> rows = List.of(input).iterator();
      for (Alternatives step :
          orders.computeIfAbsent(
              variables.stream().filter(input::contains).collect(toSet()),
              bound -> order(pattern, bound, schema.census()))) {
        rows = Iter.flatMap(rows, row -> matches(step, row, schema, work));
      }
      return rows;
    };
  }

  private static List<Alternatives> order(
      List<Alternatives> pattern, Set<Var> given, Census census) {
    Set<Var> bound = new HashSet<>(given);
    List<Alternatives> left = new ArrayList<>(pattern);
    List<Alternatives> order = new ArrayList<>();
    while (!left.isEmpty()) {
      Alternatives next =
          Collections.min(left, Comparator.comparingDouble(each -> fanOut(each, bound, census)));
      left.remove(next);
      order.add(next);
      bound.addAll(next.variables());
    }
    return order;
  }

  /** A guess from the sizes of the groups: a subject has a few triples, and an object some more. */
  private static double fanOut(Alternatives step, Set<Var> bound, Census census) {
    double size =
        1
            + step.templates().stream()
                .mapToLong(template -> census.sizes.getOrDefault(template.group(), 0L))
                .sum();
    Predicate<Node> known = term -> term.isConcrete() || bound.contains(Var.alloc(term));
    if (bound.containsAll(step.variables())) {
      return size / 1e15;
    }
    if (known.test(step.pattern().getSubject())) {
      return Math.log1p(size) / 4;
    }
    return known.test(step.pattern().getObject())
            && step.templates().stream().noneMatch(template -> template.object().isConcrete())
        ? Math.cbrt(size)
        : size;
  }

  private static Node known(Node term) {
    return term.isConcrete() ? term : Node.ANY;
  }

  private Iterator<Binding> matches(
      Alternatives step, Binding row, ClosedSchema schema, Work work) {
    Triple wanted = Substitute.substitute(step.pattern(), row);
    if (wanted.getSubject().isLiteral()) {
      return Collections.emptyIterator();
    }
    List<Template> templates =
        wanted.getPredicate().equals(step.pattern().getPredicate())
                && wanted.getObject().equals(step.pattern().getObject())
            ? step.templates()
            : schema.templates(wanted.getPredicate(), wanted.getObject());
    Set<Triple> seen = new HashSet<>();
    List<Binding> inSchema = Iter.toList(step.inSchema().joinedWith(row));
    inSchema.forEach(each -> seen.add(Substitute.substitute(wanted, each)));
    Iterator<Binding> inData =
        Iter.flatMap(
            templates.iterator(),
            template -> {
              Iterator<Triple> sources =
                  template.sources(data, known(wanted.getSubject()), known(wanted.getObject()));
              // With the subject known, all the triples of the group would say the same.
              return Iter.iter(
                      wanted.getSubject().isConcrete() && template.object().isConcrete()
                          ? Iterators.limit(sources, 1)
                          : sources)
                  .filter(
                      stated -> {
                        work.check();
                        Triple entailed = template.apply(stated);
                        return seen.size() < remembered
                            ? seen.add(entailed)
                            : !seen.contains(entailed)
                                && isFirstSource(template, stated, templates);
                      })
                  .map(stated -> bind(wanted, template.apply(stated), row))
                  .removeNulls();
            });
    Iterator<Binding> all = Iterators.concat(inSchema.iterator(), inData);
    return wanted.isConcrete() ? Iterators.limit(all, 1) : all;
  }

  /** Whether no other stated triple gives the same entailed one before this does. */
  private boolean isFirstSource(Template template, Triple stated, List<Template> all) {
    Triple entailed = template.apply(stated);
    for (Template other : all) {
      if (!other.predicate().equals(entailed.getPredicate())
          || (other.object().isConcrete() && !other.object().equals(entailed.getObject()))) {
        continue;
      }
      Iterator<Triple> sources = other.sources(data, entailed.getSubject(), entailed.getObject());
      if (sources.hasNext()) {
        return other.equals(template) && sources.next().equals(stated);
      }
    }
    throw new IllegalStateException("the data has changed under a query");
  }

  private static @Nullable Binding bind(Triple pattern, Triple triple, Binding row) {
    Binding bound = row;
    List<Node> values = Patterns.terms(triple).toList();
    List<Node> terms = Patterns.terms(pattern).toList();
    for (int i = 0; i < terms.size(); i++) {
      Node term = Var.lookup(bound::get, terms.get(i));
      if (term.isVariable()) {
        bound = BindingFactory.binding(bound, Var.alloc(term), values.get(i));
      } else if (!term.equals(values.get(i))) {
        return null;
      }
    }
    return bound;
  }
}
