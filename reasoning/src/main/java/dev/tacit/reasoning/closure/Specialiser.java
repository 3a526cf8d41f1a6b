package dev.tacit.reasoning.closure;

import static java.util.stream.Collectors.toSet;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Join;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.rules.ListRule;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.reasoning.rules.Schema;
import dev.tacit.reasoning.rules.Universal;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compiles the schema into the rules: "?p rdfs:domain ?c . ?x ?p ?y" becomes one rule for each
 * domain. It remembers how much schema each rule has seen, and looks again only when there is more.
 */
final class Specialiser {
  /** A rule of the program, split into the atoms that are compiled and the rest. */
  private record Split(List<Atom> schema, Rule rest, boolean followsEdges) {}

  /** For n equivalent classes these would be n² rules, and the next ones derive the same. */
  private static final Set<String> BY_EQUIVALENCE = Set.of("cax-eqc1", "cax-eqc2");

  private static final Set<String> BY_SUBCLASSES = Set.of("scm-eqc1", "cax-sco");

  private final Program program;
  private final Equality equality;
  private final List<Rule> plain = new ArrayList<>();
  private final List<Split> splits = new ArrayList<>();
  private final List<List<Atom>> listPremises = new ArrayList<>();
  private final double[] seen;
  private final IntSet constants = new IntOpenHashSet();
  private boolean begun;

  Specialiser(Program program, Set<Universal> awake, Equality equality) {
    this.program = program;
    this.equality = equality;
    boolean congruence = program.hasEquality();
    Set<String> ids = program.rules().stream().map(Rule::id).collect(toSet());
    IntSet transitive =
        new IntOpenHashSet(program.rules().stream().mapToInt(Rule::transitivePredicate).toArray());
    for (Rule rule : program.rules()) {
      if ((congruence && Program.CONGRUENCE.contains(rule.id()))
          || (ids.containsAll(BY_SUBCLASSES) && BY_EQUIVALENCE.contains(rule.id()))) {
        continue;
      }
      rule.forEachTerm(term -> constants.add(equality.representative(term)));
      List<Atom> schema = rule.body().stream().filter(Schema::includes).toList();
      Rule rest =
          rule.withBody(rule.body().stream().filter(atom -> !Schema.includes(atom)).toList());
      if (schema.isEmpty() || rest.body().isEmpty()) {
        simplify(rule, plain);
      } else {
        splits.add(
            new Split(
                schema.stream().map(atom -> atom.map(equality::representative)).toList(),
                rest,
                movesAlong(schema, rest, transitive)));
      }
    }
    program.universals().stream()
        .filter(awake::contains)
        .forEach(
            universal ->
                universal.rules().forEach(rule -> plain.add(rule.map(equality::representative))));
    for (ListRule rule : program.listRules()) {
      listPremises.add(
          Stream.concat(
                  rule.ownerAtoms().stream(),
                  Stream.of(new Atom(-1, Vocabulary.FIRST, -2), new Atom(-1, Vocabulary.REST, -2)))
              .map(atom -> atom.map(equality::representative))
              .toList());
    }
    seen = new double[splits.size() + listPremises.size()];
  }

  /**
   * Whether a rule just moves a fact along a transitive relation, as cax-sco does. Then its edges
   * are enough, and a taxonomy of depth n needs n rules and not n².
   */
  private static boolean movesAlong(List<Atom> schema, Rule rest, IntSet transitive) {
    Atom link = schema.get(0);
    return schema.size() == 1
        && transitive.contains(link.p())
        && link.s() < 0
        && link.o() < 0
        && rest.body().size() == 1
        && rest.calls().isEmpty()
        && !rest.body().get(0).mentions(link.o())
        && rest.head().equals(List.of(rest.body().get(0).map(t -> t == link.s() ? link.o() : t)));
  }

  /** The rules that the schema calls for, at least those that earlier calls did not give. */
  List<Rule> rules(TripleTable facts, TripleTable edges, Work work) {
    List<Rule> rules = new ArrayList<>(begun ? List.of() : plain);
    begun = true;
    for (int i = 0; i < splits.size(); i++) {
      Split split = splits.get(i);
      TripleTable source = split.followsEdges ? edges : facts;
      if (!hasGrown(i, split.schema, source)) {
        continue;
      }
      int[] binding =
          new int[Math.max(split.rest.width(), split.rest.withBody(split.schema).width())];
      Join join = Join.of(split.schema, source, new BitSet(), work);
      for (join.open(binding); join.next(); ) {
        simplify(split.rest.bind(binding), rules);
      }
    }
    for (int i = 0; i < listPremises.size(); i++) {
      if (hasGrown(splits.size() + i, listPremises.get(i), facts)) {
        program
            .listRules()
            .get(i)
            .instantiate(
                facts,
                equality::representative,
                work,
                (rule, owner, list) -> simplify(rule, rules));
      }
    }
    return rules;
  }

  /**
   * Whether the program names a term. A rule that is not in force yet, or that was compiled away,
   * may do so too.
   */
  boolean mentions(int representative) {
    return constants.contains(representative);
  }

  /** Takes the schema as seen, for a closure that already has its rules. */
  void catchUp(TripleTable facts, TripleTable edges) {
    begun = true;
    for (int i = 0; i < splits.size(); i++) {
      hasGrown(i, splits.get(i).schema, splits.get(i).followsEdges ? edges : facts);
    }
    for (int i = 0; i < listPremises.size(); i++) {
      hasGrown(splits.size() + i, listPremises.get(i), facts);
    }
  }

  private boolean hasGrown(int place, List<Atom> atoms, TripleTable source) {
    double rows = 0;
    for (Atom atom : atoms) {
      rows +=
          atom.o() > 0
              ? source.estimate(TripleSource.ANY, atom.p(), atom.o())
              : source.relation(atom.p()).rows();
    }
    boolean grown = rows != seen[place];
    seen[place] = rows;
    return grown;
  }

  /** Leaves out the conclusions that are premises too, or that hold of every term. */
  private void simplify(Rule given, List<Rule> into) {
    Rule rule = given.map(equality::representative);
    List<Atom> head =
        rule.head().stream()
            .filter(atom -> !rule.body().contains(atom) && !isUniversal(atom))
            .toList();
    if (!head.isEmpty() || rule.kind() != Rule.Kind.DERIVES) {
      into.add(rule.withHead(head).renumbered());
    }
  }

  private boolean isUniversal(Atom atom) {
    return atom.s() < 0
        && atom.p() == Vocabulary.TYPE
        && atom.o() == Vocabulary.RESOURCE
        && program.universals().stream()
            .anyMatch(universal -> universal.object() == Vocabulary.RESOURCE);
  }
}
