package dev.tacit.reasoning.rules;

import static java.util.stream.Collectors.toSet;

import dev.tacit.reasoning.datatypes.Datatypes;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * All that a regime derives triples with.
 *
 * @param perMembershipProperty the axioms about each {@code rdf:_n}, which is their one variable
 * @param datatypes the recognised datatypes
 * @param byValue whether literals are replaced by their canonical forms
 * @param hidden predicates that are no part of any answer
 */
public record Program(
    List<Rule> rules,
    List<ListRule> listRules,
    List<Universal> universals,
    List<Rule> perMembershipProperty,
    IntSet datatypes,
    boolean byValue,
    IntSet hidden,
    OnDemand onDemand) {
  /** The rules that one representative per clique stands in for. */
  public static final Set<String> CONGRUENCE =
      Set.of("eq-sym", "eq-trans", "eq-rep-s", "eq-rep-p", "eq-rep-o");

  /** The program that derives nothing. */
  public static final Program NONE = of(List.of());

  public static Program of(List<Rule> rules) {
    return new Program(
        rules, List.of(), List.of(), List.of(), IntSet.of(), false, IntSet.of(), OnDemand.NONE);
  }

  public Program and(Program other) {
    return new Program(
        concat(rules, other.rules),
        concat(listRules, other.listRules),
        concat(universals, other.universals),
        concat(perMembershipProperty, other.perMembershipProperty),
        union(datatypes, other.datatypes),
        byValue || other.byValue,
        union(hidden, other.hidden),
        new OnDemand(
            concat(onDemand.pairs(), other.onDemand.pairs()),
            concat(onDemand.inherited(), other.onDemand.inherited()),
            concat(onDemand.reflexive(), other.onDemand.reflexive())));
  }

  public Program withListRules(List<ListRule> value) {
    return new Program(
        rules, value, universals, perMembershipProperty, datatypes, byValue, hidden, onDemand);
  }

  public Program withUniversals(List<Universal> value) {
    return new Program(
        rules, listRules, value, perMembershipProperty, datatypes, byValue, hidden, onDemand);
  }

  public Program perMembershipProperty(Rule axioms) {
    return new Program(
        rules, listRules, universals, List.of(axioms), datatypes, byValue, hidden, onDemand);
  }

  public Program recognising(IntSet value) {
    return new Program(
        rules, listRules, universals, perMembershipProperty, value, byValue, hidden, onDemand);
  }

  public Program comparingByValue() {
    return new Program(
        rules, listRules, universals, perMembershipProperty, datatypes, true, hidden, onDemand);
  }

  public Program hiding(IntSet value) {
    return new Program(
        rules, listRules, universals, perMembershipProperty, datatypes, byValue, value, onDemand);
  }

  public Program withOnDemand(OnDemand value) {
    return new Program(
        rules, listRules, universals, perMembershipProperty, datatypes, byValue, hidden, value);
  }

  /**
   * This program with a user's rules. If those name a predicate whose pairs are worked out on
   * demand, the pairs are stored, so that they set the rules off.
   */
  public Program feeding(Program users) {
    IntSet read = new IntOpenHashSet();
    users.rules.forEach(rule -> rule.body().forEach(atom -> read.add(atom.p())));
    List<Rule> stored =
        onDemand.inherited().stream()
            .filter(rule -> read.contains(rule.head().get(0).p()))
            .toList();
    stored.forEach(rule -> rule.body().forEach(atom -> read.add(atom.p())));
    List<ListRule> lists =
        onDemand.pairs().stream().filter(rule -> read.contains(rule.concludes())).toList();
    return users.and(this).and(of(stored).withListRules(lists));
  }

  public boolean hasEquality() {
    return rules.stream().map(Rule::id).collect(toSet()).containsAll(CONGRUENCE);
  }

  /** The rules with those of the universals. */
  public List<Rule> allRules() {
    return concat(
        rules, universals.stream().flatMap(universal -> universal.rules().stream()).toList());
  }

  private static <T> List<T> concat(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).distinct().toList();
  }

  private static IntSet union(IntSet one, IntSet other) {
    IntSet both = new IntLinkedOpenHashSet(one);
    both.addAll(other);
    return both;
  }

  /** A term as these rules and their answers spell it. */
  public Node canonical(Node term) {
    return byValue ? Datatypes.canonical(term) : term;
  }
}
