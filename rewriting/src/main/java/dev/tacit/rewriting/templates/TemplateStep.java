package dev.tacit.rewriting.templates;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.SOME;
import static dev.tacit.owlmapping.model.Construct.SUB_CLASS_OF;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.reasoning.dl.DlDatatypes;
import dev.tacit.reasoning.dl.Hierarchy;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.rewriting.bounds.Individuals;
import dev.tacit.spi.Solutions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/**
 * Answers one simplified template. The last variable is retrieved where a call for that exists, and
 * the others walk their hierarchies in the direction of their polarity.
 */
final class TemplateStep implements Step {
  private final Owl template;
  private final Set<Owl> variables;
  private final Knowledge knowledge;
  private final Theory theory;
  private final Work work;

  /** Whether the superclass can be matched in a model of the subclass. */
  private final boolean existential;

  TemplateStep(Owl template, Knowledge knowledge, Work work) {
    this.template = template;
    this.knowledge = knowledge;
    this.theory = knowledge.theory();
    this.work = work;
    variables = template.variables();
    existential =
        template.is(SUB_CLASS_OF)
            && template.get(1).is(SOME)
            && !template.get(1).isGround()
            && Existentials.suits(template.get(1))
            && (template.get(0).isGround() || template.get(0).isVariable());
  }

  @Override
  public Set<Var> variables() {
    return variables.stream().map(Owl::variable).collect(toSet());
  }

  @Override
  public double cost(Predicate<Var> bound) {
    List<Owl> open =
        variables.stream().filter(variable -> !bound.test(variable.variable())).toList();
    if (open.isEmpty()) {
      return template.is(DECLARATION)
          ? 0
          : template.operands().stream().allMatch(operand -> operand.construct().isLeaf()) ? 1 : 5;
    }
    if (template.is(DECLARATION)) {
      return 1e12;
    }
    if (existential) {
      return open.contains(template.get(0)) ? 1e5 : 20;
    }
    return open.stream()
        .mapToDouble(variable -> isRetrievable(template, variable) ? 50 : 2000)
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  public Iterator<Binding> joinedWith(Binding input) {
    boolean inRange =
        variables.stream()
            .allMatch(
                variable ->
                    !input.contains(variable.variable())
                        || knowledge.isInRange(variable.bind(input::get)));
    return inRange ? solve(input) : Collections.emptyIterator();
  }

  private Iterator<Binding> solve(Binding row) {
    work.check();
    Owl named = template.bind(row::get);
    Owl instance = template.is(DECLARATION) ? named : theory.datatypes().inline(named);
    if (!isLegal(instance)) {
      return Collections.emptyIterator();
    }
    if (existential) {
      return inModel(instance, row);
    }
    if (instance.is(SUB_CLASS_OF)
        && instance.get(0).is(CLASS)
        && instance.get(0).isGround()
        && instance.get(1).is(SOME)
        && instance.get(1).get(0).equals(Owl.BOTTOM_DATA)) {
      // Only an unsatisfiable class has a value for the bottom property, and the hierarchy knows
      // those.
      if (!classes(Owl.NOTHING, true).contains(instance.get(0))) {
        return Collections.emptyIterator();
      }
    }
    Set<Owl> open = instance.variables();
    if (open.isEmpty()) {
      return holds(instance) ? Iter.singletonIterator(row) : Collections.emptyIterator();
    }
    Owl variable =
        open.stream()
            .filter(each -> !isRetrievable(instance, each))
            .findFirst()
            .orElse(open.iterator().next());
    if (open.size() == 1 && isRetrievable(instance, variable)) {
      return Iter.iter(retrieve(instance, variable)).map(value -> with(row, variable, value));
    }
    Polarity polarity =
        isRetrievable(instance, variable) ? Polarity.MIXED : Polarity.of(variable, instance);
    if (polarity == Polarity.POSITIVE
        && variable.is(DATATYPE)
        && !solve(with(row, variable, Owl.ANY_LITERAL)).hasNext()) {
      return Collections.emptyIterator();
    }
    if (polarity == Polarity.MIXED
        || !Set.of(CLASS, OBJECT_PROPERTY, DATA_PROPERTY).contains(variable.construct())) {
      return each(knowledge.range(variable.construct()), variable, row);
    }
    return walk(instance, variable, polarity == Polarity.POSITIVE, row).iterator();
  }

  private boolean isLegal(Owl instance) {
    return theory.restrictions().misuse(instance, Manchester.with(Prefixes.STANDARD)).isEmpty()
        && DlDatatypes.fault(instance).isEmpty();
  }

  private static Binding with(Binding row, Owl variable, Owl value) {
    return BindingFactory.binding(row, variable.variable(), value.term());
  }

  private Iterator<Binding> each(Collection<Owl> values, Owl variable, Binding row) {
    return Iter.flatMap(values.iterator(), value -> solve(with(row, variable, value)));
  }

  /**
   * Where a value has no solution, none beyond it has. One that may not stand here tells nothing.
   */
  private List<Binding> walk(Owl instance, Owl variable, boolean downwards, Binding row) {
    Hierarchy hierarchy = knowledge.hierarchy(variable.construct(), work);
    Set<Owl> seen =
        new HashSet<>(hierarchy.equivalents(downwards ? hierarchy.top() : hierarchy.bottom()));
    Set<Owl> failed = new HashSet<>();
    List<Binding> solutions = new ArrayList<>();
    for (Deque<Owl> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      Owl value = open.remove();
      boolean pruned =
          !Collections.disjoint(
              downwards ? hierarchy.parents(value) : hierarchy.children(value), failed);
      boolean solved = !pruned && Iterators.addAll(solutions, solve(with(row, variable, value)));
      if (pruned
          || (!solved
              && isLegal(instance.bind(with(BindingFactory.empty(), variable, value)::get)))) {
        failed.add(value);
      } else {
        (downwards ? hierarchy.children(value) : hierarchy.parents(value))
            .stream().filter(seen::add).forEach(open::add);
      }
    }
    return solutions;
  }

  private Iterator<Binding> inModel(Owl instance, Binding row) {
    Owl subclass = instance.get(0);
    if (subclass.isVariable()) {
      Owl weakest =
          instance.get(1).map(leaf -> leaf.isVariable() && leaf.is(CLASS) ? Owl.THING : leaf);
      return each(
          theory.schema().isLightweight()
                  && weakest.isGround()
                  && !Theory.reachesIndividuals(weakest)
              ? classes(weakest, true)
              : knowledge.range(CLASS),
          subclass,
          row);
    }
    Optional<List<Binding>> matches =
        knowledge.matches.get(
            ClassAxioms.sub(subclass, template.get(1)),
            work,
            () -> Existentials.solve(subclass, template.get(1), theory, work));
    if (matches.isPresent()) {
      return Solutions.of(matches.get()).joinedWith(row);
    }
    return instance.variables().stream()
        .findFirst()
        .map(variable -> each(knowledge.range(variable.construct()), variable, row))
        .orElseGet(() -> Iter.singletonIterator(row));
  }

  private static boolean isRetrievable(Owl instance, Owl variable) {
    int place = instance.operands().indexOf(variable);
    if (place < 0
        || instance.operands().size() != 2
        || instance.get(1 - place).variables().contains(variable)) {
      return false;
    }
    return switch (instance.construct()) {
      case SUB_CLASS_OF, DIFFERENT_INDIVIDUALS, DIRECT_SUB_CLASS_OF, DIRECT_SUB_PROPERTY_OF -> true;
      case SUB_PROPERTY_OF -> instance.get(1 - place).construct().isLeaf();
      case CLASS_ASSERTION -> place == 1;
      case DIRECT_TYPE -> place == 0;
      default -> false;
    };
  }

  private Collection<Owl> retrieve(Owl instance, Owl variable) {
    boolean first = instance.get(0).equals(variable);
    Owl other = instance.get(first ? 1 : 0);
    return switch (instance.construct()) {
      case SUB_CLASS_OF -> classes(other, first);
      case CLASS_ASSERTION -> knowledge.instances().members(other, null, work);
      case DIFFERENT_INDIVIDUALS ->
          knowledge.retrievals.get(
              List.of(other),
              work,
              () ->
                  new LinkedHashSet<>(
                      knowledge
                          .instances()
                          .differentFrom(other, knowledge.range(INDIVIDUAL), work)));
      case DIRECT_TYPE -> directTypes(other);
      case SUB_PROPERTY_OF -> {
        Hierarchy hierarchy = knowledge.hierarchy(variable.construct(), work);
        Collection<Owl> related =
            !hierarchy.contains(other)
                ? hierarchy.equivalents(first ? hierarchy.bottom() : hierarchy.top())
                : first ? hierarchy.below(other) : hierarchy.above(other);
        yield related.stream()
            .filter(property -> !(first && property.equals(Owl.TOP_DATA)))
            .toList();
      }
      default ->
          first
              ? knowledge.hierarchy(variable.construct(), work).children(other)
              : knowledge.hierarchy(variable.construct(), work).parents(other);
    };
  }

  private Set<Owl> classes(Owl expression, boolean below) {
    return knowledge.retrievals.get(
        List.of(expression, below),
        work,
        () -> theory.reasonerFor(expression).classes(expression, below, work));
  }

  private List<Owl> directTypes(Owl individual) {
    Ontology ontology = knowledge.ontology();
    Set<Owl> all =
        knowledge
            .instances()
            .types(work)
            .objects(
                ontology
                    .terms()
                    .find((ontology.has(individual) ? individual : Individuals.STRANGER).term()),
                Vocabulary.TYPE)
            .intStream()
            .filter(type -> ontology.has(CLASS, type))
            .mapToObj(type -> ontology.entity(CLASS, type))
            .collect(toCollection(LinkedHashSet::new));
    return all.stream()
        .filter(type -> Collections.disjoint(knowledge.hierarchy(CLASS, work).children(type), all))
        .toList();
  }

  private boolean holds(Owl axiom) {
    Owl first = axiom.get(0);
    if (axiom.is(DECLARATION)) {
      return knowledge.isInRange(first) && !first.term().isBlank();
    }
    Owl last = Iterables.getLast(axiom.operands());
    boolean betweenNames =
        axiom.operands().stream()
            .allMatch(operand -> operand.construct().isLeaf() && knowledge.isInRange(operand));
    switch (axiom.construct()) {
      case DIRECT_TYPE -> {
        return directTypes(last).contains(first);
      }
      case DIRECT_SUB_CLASS_OF, DIRECT_SUB_PROPERTY_OF -> {
        return knowledge.hierarchy(first.construct(), work).parents(first).contains(last);
      }
      case DIFFERENT_INDIVIDUALS -> {
        return knowledge.verdicts.get(
            axiom,
            work,
            () -> !knowledge.instances().differentFrom(first, List.of(last), work).isEmpty());
      }
      case PROPERTY_ASSERTION -> {
        if (first.isTopOrBottomProperty()) {
          // A property variable in an assertion skips both.
          return first.equals(Owl.TOP_OBJECT) && !template.get(0).isVariable();
        }
      }
      case CLASS_ASSERTION -> {
        if (knowledge.isInRange(last)) {
          return knowledge
              .instances()
              .members(first, template.get(1).isVariable() ? null : last, work)
              .contains(last);
        }
      }
      // One test is cheaper than a classification, but many are not.
      case SUB_CLASS_OF, SUB_PROPERTY_OF -> {
        if (betweenNames && !template.isGround()) {
          return knowledge.hierarchy(first.construct(), work).above(first).contains(last);
        }
      }
      default -> {}
    }
    return knowledge.verdicts.get(
        axiom, work, () -> theory.reasonerFor(axiom).entails(axiom, work));
  }
}
