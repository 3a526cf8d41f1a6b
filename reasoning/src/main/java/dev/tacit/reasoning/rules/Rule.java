package dev.tacit.reasoning.rules;

import com.google.common.collect.Iterables;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Goal;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Terms;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * A Datalog rule over triples.
 *
 * @param id the standard's name for it, or where the user wrote it
 */
public record Rule(String id, Kind kind, List<Atom> body, List<Call> calls, List<Atom> head) {
  /** What a match of the body means. */
  public enum Kind {
    DERIVES,
    /** The graph is inconsistent. */
    CONTRADICTS,
    /** The graph is inconsistent if any two atoms of the body match: one rule in place of n². */
    ANY_TWO_CONTRADICT
  }

  public Rule(String id, List<Atom> body, List<Atom> head) {
    this(id, head.isEmpty() ? Kind.CONTRADICTS : Kind.DERIVES, body, List.of(), head);
  }

  /** Applies a function to each term and variable. */
  public Rule map(IntUnaryOperator f) {
    return new Rule(
        id,
        kind,
        body.stream().map(atom -> atom.map(f)).toList(),
        calls.stream().map(call -> call.map(f)).toList(),
        head.stream().map(atom -> atom.map(f)).toList());
  }

  /** Visits the terms that this rule names. */
  public void forEachTerm(IntConsumer action) {
    for (Atom atom : Iterables.concat(body, head)) {
      for (int term : new int[] {atom.s(), atom.p(), atom.o()}) {
        if (term > 0) {
          action.accept(term);
        }
      }
    }
    calls.forEach(call -> call.arguments().intStream().filter(t -> t > 0).forEach(action));
  }

  public Rule withBody(List<Atom> atoms) {
    return new Rule(id, kind, atoms, calls, head);
  }

  public Rule withHead(List<Atom> atoms) {
    return new Rule(id, kind, body, calls, atoms);
  }

  /** This rule with its bound variables replaced by their terms. */
  public Rule bind(int[] binding) {
    return map(
        t ->
            t < 0 && Atom.variable(t) < binding.length && binding[Atom.variable(t)] != 0
                ? binding[Atom.variable(t)]
                : t);
  }

  /** This rule with its variables numbered in the order in which they appear. */
  public Rule renumbered() {
    Int2IntMap numbers = new Int2IntOpenHashMap();
    return map(
        t ->
            t > 0
                ? t
                : numbers.computeIfAbsent(
                    t, (IntUnaryOperator) unused -> Atom.variable(numbers.size())));
  }

  /** The length of a binding for this rule. */
  public int width() {
    int lowest = 0;
    for (Atom atom : Iterables.concat(body, head)) {
      lowest = Math.min(Math.min(lowest, atom.s()), Math.min(atom.p(), atom.o()));
    }
    for (Call call : calls) {
      for (int argument : call.arguments()) {
        lowest = Math.min(lowest, argument);
      }
    }
    return -lowest;
  }

  /** The body as goals, without the atom at one place, or whole if that is -1. */
  public List<Goal> goals(
      int without, TripleSource triples, Terms terms, IntUnaryOperator representative) {
    List<Goal> goals = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      if (i != without) {
        goals.add(body.get(i).in(triples));
      }
    }
    calls.forEach(call -> goals.add(call.goal(terms, representative)));
    return goals;
  }

  /** The predicate that this rule says is transitive, or 0. */
  public int transitivePredicate() {
    if (body.size() != 2 || head.size() != 1 || !calls.isEmpty() || head.get(0).p() < 0) {
      return 0;
    }
    int p = head.get(0).p();
    List<Atom> chain = List.of(new Atom(-1, p, -2), new Atom(-2, p, -3), new Atom(-1, p, -3));
    Rule plain = renumbered();
    return plain.body.equals(chain.subList(0, 2)) && plain.head.equals(chain.subList(2, 3)) ? p : 0;
  }
}
