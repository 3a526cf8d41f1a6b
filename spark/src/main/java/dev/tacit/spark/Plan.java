package dev.tacit.spark;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Iterators;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.rules.ListRule;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.reasoning.rules.Schema;
import dev.tacit.reasoning.rules.Universal;
import dev.tacit.reasoning.tables.FurtherOwlRules;
import dev.tacit.reasoning.tables.RdfsRules;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * What is broadcast: the closed schema, and the rules about data that it calls for.
 *
 * @param storesUniversals whether what holds of every term must be stored, because a literal or a
 *     word of the vocabulary equals another term
 */
record Plan(
    boolean owl,
    boolean storesUniversals,
    List<String> schema,
    List<SharedRule> rules,
    List<String> contradictions)
    implements Serializable {
  static Program program(boolean owl) {
    return owl ? FurtherOwlRules.RDF_BASED : RdfsRules.RDFS;
  }

  /**
   * Closes the schema on the driver. Equality is left to the cluster, which spells out its
   * consequences.
   */
  static Plan of(boolean owl, boolean storesUniversals, Collection<String> schema) {
    Program program = program(owl);
    Terms terms = new Terms();
    Closure closure =
        Closure.of(
            with(
                program,
                program.rules().stream()
                    .filter(rule -> !Program.CONGRUENCE.contains(rule.id()))
                    .toList(),
                program.listRules(),
                program.universals()),
            terms,
            Facts.table(schema.iterator(), terms),
            Work.unbounded());
    Set<String> universal =
        program.universals().stream()
            .flatMap(each -> each.rules().stream())
            .map(Rule::id)
            .collect(toSet());
    return new Plan(
        owl,
        storesUniversals,
        Facts.added(closure.stored(), new TripleTable(), terms),
        closure.rules().stream()
            .filter(
                rule ->
                    !universal.contains(rule.id())
                        && !rule.body().stream().allMatch(Schema::includes))
            .map(rule -> SharedRule.of(rule, terms))
            .toList(),
        described(closure));
  }

  private static Program with(
      Program program, List<Rule> rules, List<ListRule> lists, List<Universal> universals) {
    return new Program(
        rules,
        lists,
        universals,
        program.perMembershipProperty(),
        program.datatypes(),
        program.byValue(),
        program.hidden(),
        program.onDemand());
  }

  private static List<String> described(Closure closure) {
    return closure.contradictions().first().stream()
        .map(each -> each.describe(closure.terms(), Prefixes.STANDARD))
        .toList();
  }

  private Closure close(Iterator<String> facts, boolean withEquality) {
    Program program = program(owl);
    Terms terms = new Terms();
    List<Rule> all =
        rules.stream().map(rule -> rule.in(terms)).collect(toCollection(ArrayList::new));
    if (storesUniversals) {
      program.universals().forEach(universal -> all.addAll(universal.rules()));
    }
    if (withEquality) {
      program.rules().stream()
          .filter(rule -> Program.CONGRUENCE.contains(rule.id()))
          .forEach(all::add);
    }
    return Closure.of(
        with(program, all, List.of(), storesUniversals ? List.of() : program.universals()),
        terms,
        Facts.table(Iterators.concat(schema.iterator(), facts), terms),
        Work.unbounded());
  }

  /** What follows from one partition alone. That is all that the rules with one data atom give. */
  Iterator<String> consequences(Iterator<String> facts) {
    if (!facts.hasNext()) {
      return facts;
    }
    Closure closure = close(facts, false);
    return Facts.added(closure.stored(), closure.asserted(), closure.terms()).iterator();
  }

  /** The contradictions within a partition, which has all the triples of its subjects. */
  Iterator<String> contradictions(Iterator<String> facts) {
    return described(close(facts, true)).iterator();
  }
}
