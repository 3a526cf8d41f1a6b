package dev.tacit.reasoning.proof;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Join;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.closure.Equality;
import dev.tacit.reasoning.rules.Guard;
import dev.tacit.reasoning.rules.ListRule;
import dev.tacit.reasoning.rules.Rule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs the rules of the tables backwards: finds the instances that conclude a triple from others of
 * the closure.
 */
final class Inferences {
  private record Head(Rule rule, Atom atom) {}

  private final Closure closure;
  private final Equality equality;
  private final Work work;

  /** By predicate and object, with 0 for a variable. */
  private final SetMultimap<Atom, Head> heads = LinkedHashMultimap.create();

  Inferences(Closure closure, Work work) {
    this.closure = closure;
    this.equality = closure.equality();
    this.work = work;
    closure.program().allRules().forEach(this::index);
    closure.program().onDemand().rules().forEach(this::index);
    for (ListRule rule : closure.program().listRules()) {
      rule.instantiate(
          closure.asserted(),
          term -> term,
          work,
          (instance, owner, list) ->
              index(withList(instance, owner, list, closure.asserted(), term -> term)));
      rule.instantiate(
          closure.stored(),
          equality::representative,
          work,
          (instance, owner, list) ->
              index(withList(instance, owner, list, closure.stored(), equality::representative)));
    }
  }

  private void index(Rule rule) {
    rule.head()
        .forEach(
            atom ->
                heads.put(
                    new Atom(0, Math.max(0, atom.p()), Math.max(0, atom.o())),
                    new Head(rule, atom)));
  }

  /** A list rule with the triples of its owner and its list as premises. */
  static Rule withList(
      Rule rule,
      List<Atom> owner,
      int list,
      TripleSource triples,
      IntUnaryOperator representative) {
    List<Atom> body = new ArrayList<>(owner);
    int first = representative.applyAsInt(Vocabulary.FIRST);
    int rest = representative.applyAsInt(Vocabulary.REST);
    IntSet seen = new IntOpenHashSet(IntSet.of(list));
    for (IntList open = new IntArrayList(seen); !open.isEmpty(); ) {
      int cell = open.removeInt(open.size() - 1);
      triples.forEach(cell, first, TripleSource.ANY, (s, p, o) -> body.add(new Atom(s, p, o)));
      triples.forEach(
          cell,
          rest,
          TripleSource.ANY,
          (s, p, o) -> {
            body.add(new Atom(s, p, o));
            if (seen.add(o)) {
              open.add(o);
            }
          });
    }
    body.addAll(rule.body());
    return rule.withBody(body);
  }

  /**
   * The instances of each rule that can conclude a triple. There may be very many, so they come as
   * they are asked for.
   */
  List<Iterator<Inference>> concluding(Atom goal) {
    List<Iterator<Inference>> all = new ArrayList<>();
    for (Atom key :
        List.of(
            new Atom(0, goal.p(), goal.o()),
            new Atom(0, goal.p(), 0),
            new Atom(0, 0, goal.o()),
            new Atom(0, 0, 0))) {
      if (key.p() == 0 && closure.stored().isHidden(goal.p())) {
        continue;
      }
      for (Head head : heads.get(key)) {
        int[] binding = new int[head.rule.width()];
        if (head.atom.match(goal.s(), goal.p(), goal.o(), binding)) {
          all.add(
              Iterators.filter(
                  instances(head.rule, binding),
                  inference -> !inference.premises().contains(goal)));
        }
      }
    }
    all.add(pairs(goal).iterator());
    axiom(goal).ifPresent(rule -> all.add(List.of(new Inference(rule, List.of())).iterator()));
    return all;
  }

  /** A list has too many pairs to index a rule for each, so the lists are searched for one. */
  private List<Inference> pairs(Atom goal) {
    List<Inference> found = new ArrayList<>();
    for (ListRule rule : closure.program().onDemand().pairs()) {
      if (rule.concludes() == goal.p()) {
        addPairs(rule, goal, closure.asserted(), term -> term, found);
        addPairs(rule, goal, closure.stored(), equality::representative, found);
      }
    }
    return found;
  }

  private void addPairs(
      ListRule rule,
      Atom goal,
      TripleSource triples,
      IntUnaryOperator representative,
      List<Inference> found) {
    rule.forEachList(
        triples,
        representative,
        work,
        owned -> {
          int first = owned.members().indexOf(goal.s());
          int second = owned.members().lastIndexOf(goal.o());
          if (first >= 0 && second >= 0 && first != second) {
            Rule instance = rule.instance(owned, IntList.of(goal.s(), goal.o()));
            found.add(
                new Inference(
                    rule.id(),
                    withList(instance, owned.owner(), owned.list(), triples, representative)
                        .body()));
          }
        });
  }

  /** The rules that have no row in a table: those about each {@code rdf:_n}, and about values. */
  private Optional<String> axiom(Atom goal) {
    Terms terms = closure.terms();
    if (goal.p() == Vocabulary.DIFFERENT_FROM
        && goal.s() != goal.o()
        && terms.isLiteral(goal.s())
        && terms.isLiteral(goal.o())) {
      return Optional.of("dt-diff");
    }
    return closure.program().perMembershipProperty().stream()
        .filter(
            axioms ->
                Namespaces.isMembershipProperty(terms.node(goal.s()))
                    && axioms.bind(new int[] {goal.s()}).head().contains(goal))
        .map(Rule::id)
        .findFirst();
  }

  private Iterator<Inference> instances(Rule general, int[] given) {
    Rule rule = general.bind(given);
    // A guard speaks of the term itself, whatever its representative is.
    if (rule.calls().stream()
        .anyMatch(
            call ->
                call.builtIn() instanceof Guard guard
                    && call.variables().isEmpty()
                    && !guard.holds(call.arguments().toIntArray(), closure.terms()))) {
      return Collections.emptyIterator();
    }
    int[] binding = new int[given.length];
    Join join =
        Join.of(
            rule.map(t -> t < 0 ? t : equality.representative(t))
                .goals(-1, closure.withAllOnDemand(), closure.terms(), equality::representative),
            new BitSet(),
            work);
    join.open(binding);
    BitSet computed = new BitSet();
    rule.calls().forEach(call -> computed.or(call.variables()));
    return Iterators.concat(
        new AbstractIterator<Iterator<Inference>>() {
          @Override
          protected @Nullable Iterator<Inference> computeNext() {
            return join.next() ? spelledOut(rule, binding.clone(), computed) : endOfData();
          }
        });
  }

  /**
   * The join is over representatives, but it may be any other member of a clique that a premise
   * first held of.
   */
  private Iterator<Inference> spelledOut(Rule rule, int[] representatives, BitSet fixed) {
    int[] binding = representatives.clone();
    return new AbstractIterator<>() {
      private boolean more = true;

      @Override
      protected @Nullable Inference computeNext() {
        if (!more) {
          return endOfData();
        }
        Inference inference =
            new Inference(rule.id(), rule.body().stream().map(atom -> atom.bind(binding)).toList());
        more = false;
        for (int i = fixed.nextClearBit(0);
            i < binding.length && !more;
            i = fixed.nextClearBit(i + 1)) {
          binding[i] = equality.next(binding[i]);
          more = binding[i] != representatives[i];
        }
        return inference;
      }
    };
  }
}
