package dev.tacit.reasoning.closure;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Join;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.spi.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the contradictions of a finished closure. It counts them all, and keeps the first few.
 */
public final class Contradictions {
  private static final int KEPT = 20;

  /** Counting stops here, since a rule may match in very many ways. */
  private static final int COUNTED = 1000;

  private final List<Contradiction> first = new ArrayList<>();
  private final Set<Set<Atom>> seen = new HashSet<>();

  Contradictions(State state, TripleSource triples, TripleTable illTyped, Work work) {
    illTyped.forEach((s, p, o) -> add("ill-typed", List.of(new Atom(s, p, o))));
    for (Rule rule : state.rules.contradictions()) {
      if (rule.kind() == Rule.Kind.ANY_TWO_CONTRADICT) {
        anyTwo(rule, triples, work);
      } else {
        all(rule, state, triples, work);
      }
    }
    state
        .equality
        .cliques()
        .forEach(
            clique -> {
              int[] values =
                  state
                      .equality
                      .members(clique)
                      .intStream()
                      .filter(term -> value(state, term) != null)
                      .limit(2)
                      .toArray();
              if (values.length == 2) {
                add("dt-diff", List.of(new Atom(values[0], Vocabulary.SAME_AS, values[1])));
              }
            });
    checkDatatypes(state, work);
  }

  public List<Contradiction> first() {
    return List.copyOf(first);
  }

  public int count() {
    return seen.size();
  }

  /** The warning that an inconsistent graph earns. */
  public Optional<Problem> warning(Terms terms, Prefixes prefixes) {
    String more =
        count() <= 1
            ? ""
            : " (and "
                + (count() == COUNTED
                    ? "many others"
                    : Wording.count(count() - 1, "other contradiction"))
                + ")";
    return first.stream()
        .findFirst()
        .map(
            example ->
                new Problem(
                    "inconsistent",
                    "the graph is inconsistent: " + example.describe(terms, prefixes) + more,
                    "The answers are those that the rules derive all the same. tacit check shows how each contradiction arises."));
  }

  private void add(String rule, List<Atom> triples) {
    if (seen.size() < COUNTED && seen.add(Set.copyOf(triples)) && first.size() < KEPT) {
      first.add(new Contradiction(rule, triples));
    }
  }

  private void all(Rule rule, State state, TripleSource triples, Work work) {
    int[] binding = new int[rule.width()];
    Join join =
        Join.of(
            rule.goals(-1, triples, state.terms, state.equality::representative),
            new BitSet(),
            work);
    for (join.open(binding); seen.size() < COUNTED && join.next(); ) {
      add(rule.id(), rule.body().stream().map(atom -> atom.bind(binding)).toList());
    }
  }

  private void anyTwo(Rule rule, TripleSource triples, Work work) {
    Map<IntList, Atom> matched = new HashMap<>();
    int[] binding = new int[rule.width()];
    for (Atom atom : rule.body()) {
      Join join = Join.of(List.of(atom), triples, new BitSet(), work);
      for (join.open(binding); join.next(); ) {
        Atom earlier = matched.putIfAbsent(new IntArrayList(binding), atom.bind(binding));
        if (earlier != null) {
          add(rule.id(), List.of(earlier, atom.bind(binding)));
        }
      }
    }
  }

  private static @Nullable Node value(State state, int term) {
    Node node = state.terms.node(term);
    return node.isLiteral() && state.program.datatypes().contains(Datatypes.datatypeOf(node))
        ? Datatypes.value(node)
        : null;
  }

  private void checkDatatypes(State state, Work work) {
    int type = state.equality.representative(Vocabulary.TYPE);
    for (int datatype : state.program.datatypes()) {
      // No datatype is empty.
      for (int above : state.facts.objects(datatype, Vocabulary.SUB_CLASS_OF)) {
        if (state.program.datatypes().contains(above) && Datatypes.areDisjoint(datatype, above)) {
          add("value-space", List.of(new Atom(datatype, Vocabulary.SUB_CLASS_OF, above)));
        }
      }
      state.facts.forEach(
          TripleSource.ANY,
          type,
          state.equality.representative(datatype),
          (term, p, o) -> {
            work.check();
            Node value = value(state, term);
            Atom typing = new Atom(term, Vocabulary.TYPE, datatype);
            if (value != null) {
              // A value is reported under the narrowest datatype that it is said to have.
              if (!Datatypes.contains(datatype, value)
                  && state
                      .program
                      .datatypes()
                      .intStream()
                      .noneMatch(
                          child ->
                              Datatypes.parent(child) == datatype
                                  && state.facts.contains(term, type, child))) {
                add("dt-not-type", List.of(typing));
              }
            } else if (state.program.datatypes().contains(term)) {
              add("dt-not-type", List.of(typing));
            } else {
              for (int other : state.program.datatypes()) {
                if (other > datatype
                    && state.facts.contains(term, type, other)
                    && Datatypes.areDisjoint(datatype, other)) {
                  add("value-space", List.of(typing, new Atom(term, Vocabulary.TYPE, other)));
                }
              }
            }
          });
    }
  }
}
