package dev.tacit.regimes.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.dl.Justification;
import dev.tacit.reasoning.proof.Prover;
import dev.tacit.regimes.direct.DirectEvaluator;
import dev.tacit.rewriting.templates.Knowledge;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The contradictions and the unsatisfiable classes of a graph, by the regime's own means. */
final class Faults {
  static final int EXPLAINED_CONTRADICTIONS = 5;

  /** Past this many, a class that is said to lie below an unsatisfiable one is only said to. */
  private static final int EXPLAINED_CLASSES = 20;

  private record Cause(Reasons reasons, Set<Node> mentions) {}

  private Faults() {}

  static List<Reasons> contradictions(Inquiry inquiry) {
    Scope premises = inquiry.premises();
    Work work = premises.work();
    inquiry.warnOfUnusedAxioms();
    if (inquiry.evaluator() instanceof DirectEvaluator direct) {
      Knowledge knowledge = direct.knowledge(inquiry.graph());
      if (knowledge.instances().isConsistent(work)) {
        return List.of();
      }
      Steps steps = new Steps(premises);
      return List.of(
          steps.of(
              List.of(
                  steps.add(
                      Justification.ofInconsistency(
                          knowledge.theory(),
                          knowledge.instances().culprits(),
                          Justifications.patience(work),
                          work)))));
    }
    Closure closure = inquiry.closure();
    Supplier<Prover> prover = Suppliers.memoize(() -> new Prover(closure, Set.of(), work));
    return closure.contradictions().first().stream()
        .limit(EXPLAINED_CONTRADICTIONS)
        .map(
            each -> {
              Steps steps = new Steps(premises);
              return steps.of(List.of(steps.add(closure, prover.get(), each)));
            })
        .toList();
  }

  /** Of a graph that is consistent. Root causes come first. */
  static List<Findings.Unsatisfiable> unsatisfiable(Inquiry inquiry) {
    return inquiry.evaluator() instanceof DirectEvaluator direct
        ? direct(direct.knowledge(inquiry.graph()), inquiry.premises())
        : byRules(inquiry.closure(), inquiry.premises());
  }

  private static List<Findings.Unsatisfiable> direct(Knowledge knowledge, Scope premises) {
    Work work = premises.work();
    List<Node> empty =
        knowledge.hierarchy(Construct.CLASS, work).equivalents(Owl.NOTHING).stream()
            .filter(name -> !name.equals(Owl.NOTHING))
            .map(Owl::term)
            .toList();
    return ranked(
        empty,
        premises,
        name -> {
          Owl axiom = Owl.of(Construct.SUB_CLASS_OF, Owl.leaf(Construct.CLASS, name), Owl.NOTHING);
          Justification found = Justifications.of(knowledge.theory(), axiom, work);
          Set<Node> mentions = new HashSet<>();
          found
              .axioms()
              .forEach(
                  each ->
                      each.forEachPart(
                          part -> {
                            if (part.is(Construct.CLASS)) {
                              mentions.add(part.term());
                            }
                          }));
          Steps steps = new Steps(premises);
          return new Cause(steps.of(List.of(steps.add(steps.show(axiom), found))), mentions);
        });
  }

  /** A class is unsatisfiable to the rules if an instance of it would be a contradiction. */
  private static List<Findings.Unsatisfiable> byRules(Closure closure, Scope premises) {
    Work work = premises.work();
    Terms terms = closure.terms();
    List<Node> classes =
        closure
            .stored()
            .subjects(Vocabulary.TYPE, Vocabulary.id("rdfs:Class"))
            .intStream()
            .flatMap(clique -> closure.equality().members(clique).intStream())
            .mapToObj(terms::node)
            .filter(name -> name.isURI() && !Namespaces.isReserved(name))
            .toList();
    List<Node> named =
        Stream.concat(
                classes.stream(),
                closure
                    .asserted()
                    .subjects(Vocabulary.TYPE, Vocabulary.id("owl:Class"))
                    .intStream()
                    .mapToObj(terms::node)
                    .filter(name -> name.isURI() && !Namespaces.isReserved(name)))
            .distinct()
            .toList();
    return ranked(
        withoutInstances(named, closure, work).toList(),
        premises,
        name -> {
          List<Atom> instance = instances(List.of(name), terms);
          Closure supposed = closure.with(instance, List.of(), work);
          Prover prover = new Prover(supposed, Set.copyOf(instance), work);
          Steps steps = new Steps(premises);
          int root = steps.add(supposed, prover, supposed.contradictions().first().get(0));
          return new Cause(steps.of(List.of(root)), steps.mentioned());
        });
  }

  private static List<Atom> instances(List<Node> classes, Terms terms) {
    return IntStream.range(0, classes.size())
        .mapToObj(
            i ->
                new Atom(
                    terms.intern(
                        NodeFactory.createBlankNode(
                            "some" + (i == 0 ? "one" : Integer.toString(i)))),
                    Vocabulary.TYPE,
                    terms.intern(classes.get(i))))
        .toList();
  }

  /** Tries many classes at once, and halves them while there is a contradiction. */
  private static Stream<Node> withoutInstances(List<Node> classes, Closure closure, Work work) {
    if (classes.isEmpty()
        || closure
                .with(instances(classes, closure.terms()), List.of(), work)
                .contradictions()
                .count()
            == 0) {
      return Stream.empty();
    }
    return classes.size() == 1
        ? classes.stream()
        : Lists.partition(classes, (classes.size() + 1) / 2).stream()
            .flatMap(half -> withoutInstances(half, closure, work));
  }

  private static List<Findings.Unsatisfiable> ranked(
      List<Node> classes, Scope premises, Function<Node, Cause> explain) {
    Set<Node> empty = new TreeSet<>(Comparator.comparing(Node::toString));
    empty.addAll(classes);
    Map<Node, Cause> causes = new HashMap<>();
    for (Node name : empty) {
      Set<Node> parents = new HashSet<>(toldAbove(name, premises));
      parents.removeIf(
          parent -> !empty.contains(parent) || toldAbove(parent, premises).contains(name));
      causes.put(
          name,
          empty.size() > EXPLAINED_CLASSES && !parents.isEmpty()
              ? new Cause(Reasons.NONE, parents)
              : explain.apply(name));
    }
    Steps names = new Steps(premises);
    return empty.stream()
        .map(
            name -> {
              Cause cause = requireNonNull(causes.get(name));
              List<String> through =
                  cause.mentions.stream()
                      .filter(
                          other ->
                              causes.containsKey(other)
                                  && !causes.get(other).mentions.contains(name)
                                  && !other.equals(name))
                      .map(names::named)
                      .sorted()
                      .toList();
              return new Findings.Unsatisfiable(
                  name.toString(), names.named(name), through, cause.reasons);
            })
        .sorted(Comparator.comparing(each -> !each.dependsOn().isEmpty()))
        .toList();
  }

  private static Set<Node> toldAbove(Node name, Scope premises) {
    IntList above = new IntArrayList(List.of(premises.terms().intern(name)));
    IntSet seen = new IntOpenHashSet(above);
    for (int i = 0; i < above.size(); i++) {
      premises
          .triples()
          .objects(above.getInt(i), Vocabulary.SUB_CLASS_OF)
          .intStream()
          .filter(seen::add)
          .forEach(above::add);
    }
    return above.intStream().mapToObj(premises.terms()::node).collect(toSet());
  }
}
