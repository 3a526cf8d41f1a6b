package dev.tacit.reasoning.closure;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.rules.OnDemand;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The closure by definition: every rule of the tables on every triple, until nothing is new. */
public final class NaiveClosure {
  public final Set<Atom> triples = new LinkedHashSet<>();
  public final Set<String> contradictions = new HashSet<>();

  private final Terms terms;
  private final Map<Atom, List<Atom>> index = new HashMap<>();

  public NaiveClosure(Program program, Terms terms, TripleTable asserted) {
    this.terms = terms;
    asserted.forEach(
        (s, p, o) ->
            add(
                new Atom(
                    s,
                    p,
                    program.byValue() ? terms.intern(Datatypes.canonical(terms.node(o))) : o)));
    IntStream.concat(
            asserted.terms().stream(), IntStream.of(terms.intern(Namespaces.iri("rdf:_1"))))
        .filter(term -> Namespaces.isMembershipProperty(terms.node(term)))
        .forEach(
            term ->
                program
                    .perMembershipProperty()
                    .forEach(axioms -> axioms.bind(new int[] {term}).head().forEach(this::add)));
    close(program);
    // These set off no other rule, but equal terms still stand for each other.
    Program replacing =
        Program.of(
            program.rules().stream().filter(rule -> rule.id().startsWith("eq-rep")).toList());
    OnDemand onDemand = program.onDemand();
    close(replacing.and(Program.of(onDemand.inherited()).withListRules(onDemand.pairs())));
    close(replacing.and(Program.of(onDemand.reflexive())));
  }

  private void close(Program program) {
    for (int before = -1; before != triples.size(); ) {
      before = triples.size();
      List<Atom> conclusions = new ArrayList<>();
      for (Rule rule : rules(program)) {
        match(
            rule,
            rule.body(),
            new int[rule.width()],
            binding -> {
              if (rule.head().isEmpty()) {
                contradictions.add(rule.id());
              }
              rule.head().forEach(atom -> conclusions.add(atom.bind(binding)));
            });
      }
      conclusions.forEach(this::add);
    }
  }

  private List<Rule> rules(Program program) {
    List<Rule> rules = new ArrayList<>(program.allRules());
    TripleTable table = new TripleTable();
    triples.forEach(triple -> table.add(triple.s(), triple.p(), triple.o()));
    program
        .listRules()
        .forEach(
            list ->
                list.instantiate(
                    table,
                    term -> term,
                    Work.unbounded(),
                    (rule, owner, head) -> {
                      if (rule.kind() != Rule.Kind.ANY_TWO_CONTRADICT) {
                        rules.add(rule);
                      } else {
                        for (int i = 0; i < rule.body().size(); i++) {
                          for (int j = 0; j < i; j++) {
                            rules.add(
                                new Rule(
                                    rule.id(),
                                    List.of(rule.body().get(i), rule.body().get(j)),
                                    List.of()));
                          }
                        }
                      }
                    }));
    return rules;
  }

  private void add(Atom triple) {
    if (!triples.add(triple)) {
      return;
    }
    for (int mask = 0; mask < 8; mask++) {
      index
          .computeIfAbsent(
              new Atom(
                  (mask & 1) * triple.s(), (mask >> 1 & 1) * triple.p(), (mask >> 2) * triple.o()),
              key -> new ArrayList<>())
          .add(triple);
    }
  }

  private void match(Rule rule, List<Atom> open, int[] binding, Consumer<int[]> action) {
    if (open.isEmpty()) {
      if (rule.calls().stream()
          .allMatch(
              call ->
                  !call.builtIn()
                      .solve(
                          call.arguments().intStream().map(t -> Atom.value(t, binding)).toArray(),
                          terms)
                      .isEmpty())) {
        action.accept(binding);
      }
      return;
    }
    Atom atom =
        Collections.min(open, Comparator.comparingInt(each -> candidates(each, binding).size()));
    List<Atom> rest = new ArrayList<>(open);
    rest.remove(atom);
    for (Atom triple : candidates(atom, binding)) {
      int[] longer = binding.clone();
      if (atom.match(triple.s(), triple.p(), triple.o(), longer)) {
        match(rule, rest, longer, action);
      }
    }
  }

  private List<Atom> candidates(Atom atom, int[] binding) {
    return index.getOrDefault(atom.map(t -> Atom.value(t, binding)), List.of());
  }
}
