package dev.tacit.reasoning.rif;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.table.RdfLists;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.builtins.Arguments;
import dev.tacit.reasoning.datatypes.Datatypes;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;

/** What terms are to the built-ins. An RDF list of the graph is the RIF list of its members. */
final class Values {
  private record Cell(Node first, int rest) {}

  private final TripleTable graph;
  private final Terms terms;
  private final Supplier<ListMultimap<Cell, Integer>> cells = Suppliers.memoize(this::index);

  Values(TripleTable graph, Terms terms) {
    this.graph = graph;
    this.terms = terms;
  }

  Node of(int id) {
    return of(id, 0);
  }

  private Node of(int id, int depth) {
    IntList members =
        depth < Nesting.EXPRESSIONS
                && !terms.isLiteral(id)
                && graph.matches(id, Vocabulary.FIRST, TripleSource.ANY)
            ? RdfLists.members(graph, id)
            : null;
    return members == null
        ? Datatypes.canonical(terms.node(id))
        : Arguments.of(
            members
                .intStream()
                .mapToObj(member -> member == id ? terms.node(id) : of(member, depth + 25))
                .toList());
  }

  /** The terms with a value: its own, and for a list each RDF list of the same members. */
  IntStream termsOf(Node value) {
    List<Node> members = Arguments.members(value).orElse(List.of());
    List<Integer> lists = members.isEmpty() ? List.of() : List.of(Vocabulary.NIL);
    for (Node member : Lists.reverse(members)) {
      lists =
          lists.stream().flatMap(rest -> cells.get().get(new Cell(member, rest)).stream()).toList();
    }
    return IntStream.concat(
        IntStream.of(terms.intern(value)),
        lists.stream().mapToInt(Integer::intValue).filter(list -> of(list).equals(value)));
  }

  private ListMultimap<Cell, Integer> index() {
    ListMultimap<Cell, Integer> index = ArrayListMultimap.create();
    graph.forEach(
        TripleSource.ANY,
        Vocabulary.FIRST,
        TripleSource.ANY,
        (cell, unused, first) -> {
          for (int rest : graph.objects(cell, Vocabulary.REST)) {
            index.put(new Cell(of(first), rest), cell);
          }
        });
    return index;
  }
}
