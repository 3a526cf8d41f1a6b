package dev.tacit.engine.algebra;

import static dev.tacit.engine.table.TripleSource.ANY;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.dataset.StoredGraph;
import dev.tacit.engine.table.Cursor;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Vocabulary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Guesses, without reasoning, whether named graphs have facts that a triple pattern needs and that
 * the default graph lacks. For {@code ?x a :Event} and {@code :Rite rdfs:subClassOf :Event}, those
 * are the members of :Event and of :Rite.
 */
final class FactsElsewhere {
  /** A hint must not cost much, however many graphs and classes there are. */
  private static final int MOST_LOOKUPS = 500_000;

  /** Facts about the subject of one of these may entail facts about its object. */
  private static final List<Integer> TO_OBJECT =
      ids(
          "rdfs:subClassOf rdfs:subPropertyOf rdfs:domain rdfs:range owl:equivalentClass owl:equivalentProperty owl:inverseOf");

  /** Facts about the object of one of these may entail facts about its subject. */
  private static final List<Integer> TO_SUBJECT =
      ids(
          "owl:equivalentClass owl:equivalentProperty owl:inverseOf owl:unionOf owl:intersectionOf owl:onProperty owl:propertyChainAxiom rdf:first rdf:rest");

  private final Scope graph;
  private final List<TripleTable> here;
  private final List<TripleTable> elsewhere;
  private int lookups;

  FactsElsewhere(Scope graph, List<Node> names) {
    this.graph = graph;
    here = graph.parts().stream().map(StoredGraph::triples).toList();
    elsewhere =
        names.stream()
            .map(graph.snapshot().graphs()::get)
            .filter(Objects::nonNull)
            .map(StoredGraph::triples)
            .toList();
  }

  private static List<Integer> ids(String names) {
    return Stream.of(names.split(" ")).map(Vocabulary::id).toList();
  }

  boolean mayMatch(Triple pattern) {
    if (Stream.of(pattern.getSubject(), pattern.getPredicate(), pattern.getObject())
        .anyMatch(term -> term.isURI() && id(term) == ANY)) {
      return false;
    }
    int s = id(pattern.getSubject());
    int p = id(pattern.getPredicate());
    int o = id(pattern.getObject());
    if (has(here, s, p, o)) {
      return false;
    }
    if (has(elsewhere, s, p, o)) {
      return true;
    }
    if (p == Vocabulary.TYPE && o != ANY) {
      return sources(o).stream()
          .anyMatch(source -> types(elsewhere, s, source) && !types(here, s, source));
    }
    return p != ANY
        && sources(p).stream()
            .anyMatch(source -> links(elsewhere, s, source, o) && !links(here, s, source, o));
  }

  /** A literal that the data lacks may be there in another spelling, so it counts as a variable. */
  private int id(Node term) {
    return term.isConcrete() ? graph.terms().find(term) : ANY;
  }

  private boolean types(List<TripleTable> tables, int member, int source) {
    return has(tables, member, Vocabulary.TYPE, source) || uses(tables, member, source);
  }

  /** The ends need not be in one triple, since the property may be transitive or in a chain. */
  private boolean links(List<TripleTable> tables, int one, int property, int other) {
    return uses(tables, one, property) && uses(tables, other, property);
  }

  private boolean uses(List<TripleTable> tables, int end, int property) {
    return has(tables, end, property, ANY) || has(tables, ANY, property, end);
  }

  /** A class or property, and those from whose facts its own may follow by any graph's schema. */
  private Set<Integer> sources(int asked) {
    Set<Integer> found = new LinkedHashSet<>(List.of(asked));
    Deque<Integer> open = new ArrayDeque<>(found);
    IntConsumer add =
        term -> {
          if (term > Vocabulary.LAST && found.add(term)) {
            open.add(term);
          }
        };
    List<TripleTable> all = Stream.concat(here.stream(), elsewhere.stream()).toList();
    // Half of the lookups are kept for the facts.
    while (!open.isEmpty() && lookups < MOST_LOOKUPS / 2) {
      int term = open.remove();
      for (TripleTable table : all) {
        for (int link : TO_OBJECT) {
          for (Cursor match = matches(table, ANY, link, term); match.next(); ) {
            add.accept(match.s);
          }
        }
        for (int link : TO_SUBJECT) {
          for (Cursor match = matches(table, term, link, ANY); match.next(); ) {
            add.accept(match.o);
          }
        }
      }
    }
    return found;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean has(List<TripleTable> tables, int s, int p, int o) {
    return (tables == here || lookups < MOST_LOOKUPS)
        && tables.stream().anyMatch(table -> matches(table, s, p, o).next());
  }

  private Cursor matches(TripleTable table, int s, int p, int o) {
    graph.work().check();
    lookups++;
    Cursor cursor = table.cursor();
    cursor.open(s, p, o);
    return cursor;
  }
}
