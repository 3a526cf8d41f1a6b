package dev.tacit.rewriting.templates;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.HAS_VALUE;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static java.util.Objects.requireNonNull;

import dev.tacit.engine.bgp.Extent;
import dev.tacit.engine.bgp.IdSolutions;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.owlmapping.rdf.Templates;
import dev.tacit.rewriting.bounds.Individuals;
import dev.tacit.rewriting.instances.Instances;
import dev.tacit.spi.Solutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * The solutions of one reading of a pattern: its templates simplified, and joined cheapest first.
 */
public final class TemplatePlan implements Solutions {
  private static final Node TYPE = Vocabulary.node(Vocabulary.TYPE);

  private final Templates templates;
  private final Knowledge knowledge;
  private final Ontology ontology;
  private final Work work;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Set<Var>, List<Step>> orders = new HashMap<>();
  private final Map<Triple, Supplier<TripleSource>> assertions = new LinkedHashMap<>();

  /** The matcher is for the triples that have no logical meaning. */
  public TemplatePlan(
      Templates templates,
      Knowledge knowledge,
      Function<List<Triple>, Solutions> stated,
      Work work) {
    this.templates = templates;
    this.knowledge = knowledge;
    this.ontology = knowledge.ontology();
    this.work = work;
    List<Owl> simple = Simplifier.simplify(templates.logical());
    Set<Owl> used = new HashSet<>();
    simple.stream()
        .filter(template -> !template.is(DECLARATION))
        .forEach(template -> template.forEachPart(used::add));
    for (Owl template : simple) {
      // A declaration only gives a kind to what another template is about.
      if (template.is(DECLARATION)
          && used.contains(template.get(0))
          && !(template.get(0).is(INDIVIDUAL) && template.get(0).isVariable())) {
        continue;
      }
      if (!addAsTriple(template)) {
        steps.add(new TemplateStep(asClassAssertion(template), knowledge, work));
      }
    }
    steps.addAll(
        TripleStep.connectedParts(List.copyOf(assertions.keySet()), this::matchAssertions));
    steps.addAll(TripleStep.connectedParts(templates.stated(), stated));
  }

  private static Owl asClassAssertion(Owl template) {
    return template.is(PROPERTY_ASSERTION)
            && template.get(0).isData()
            && !template.get(0).isTopOrBottomProperty()
        ? Owl.of(
            CLASS_ASSERTION, Owl.of(HAS_VALUE, template.get(0), template.get(2)), template.get(1))
        : template;
  }

  private boolean isStranger(Owl name) {
    return name.isGround() && !ontology.has(name);
  }

  private Node term(Owl individual) {
    return isStranger(individual) ? Individuals.STRANGER.term() : individual.term();
  }

  /** Takes an assertion between names as a triple pattern over the entailed assertions. */
  private boolean addAsTriple(Owl template) {
    if (!Set.of(CLASS_ASSERTION, PROPERTY_ASSERTION, SAME_INDIVIDUAL).contains(template.construct())
        || !template.get(0).construct().isLeaf()
        || template.get(0).isTopOrBottomProperty()) {
      return false;
    }
    // One stranger stands for any, but not for two; and the tables have only the literals of the
    // graph.
    if (template.operands().stream()
                .filter(operand -> operand.is(INDIVIDUAL) && isStranger(operand))
                .count()
            > 1
        || template.operands().stream()
            .anyMatch(operand -> operand.is(LITERAL) && isStranger(operand))) {
      return false;
    }
    Owl first = template.get(0);
    Instances instances = knowledge.instances();
    boolean empty =
        (!first.is(INDIVIDUAL) && isStranger(first))
            || (ontology.count(INDIVIDUAL) == 0
                && template.operands().stream()
                    .anyMatch(operand -> operand.is(INDIVIDUAL) && operand.isVariable()));
    Triple triple =
        switch (template.construct()) {
          case CLASS_ASSERTION -> Triple.create(term(template.get(1)), TYPE, first.term());
          case SAME_INDIVIDUAL ->
              Triple.create(
                  term(first), Vocabulary.node(Vocabulary.SAME_AS), term(template.get(1)));
          default -> Triple.create(term(template.get(1)), first.term(), term(template.get(2)));
        };
    assertions.put(
        triple,
        () ->
            empty
                ? new TripleTable()
                : switch (template.construct()) {
                  case CLASS_ASSERTION ->
                      first.isVariable() ? instances.types(work) : instances.types(first, work);
                  case SAME_INDIVIDUAL -> instances.equalities(work);
                  default ->
                      first.isVariable()
                          ? instances.values(first.construct(), work)
                          : instances.values(first, work);
                });
    return true;
  }

  private Solutions matchAssertions(List<Triple> triples) {
    Extent extent =
        new Extent.Ranged(
            ontology.terms(),
            ontology.assertions(),
            use -> {
              Construct kind = requireNonNull(templates.kinds().get(use.variable()));
              return term -> ontology.has(kind, term);
            });
    return new IdSolutions(
        triples, extent, triple -> requireNonNull(assertions.get(triple)).get(), work);
  }

  @Override
  public Iterator<Binding> joinedWith(Binding input) {
    Iterator<Binding> rows = Iter.singletonIterator(input);
    for (Step step : orders.computeIfAbsent(input.varsMentioned(), this::order)) {
      rows = Iter.flatMap(rows, step::joinedWith);
    }
    return templates.declarations().isEmpty() ? rows : Iter.filter(rows, this::declares);
  }

  /** Whether each pattern for a declaration has matched one, and no class assertion. */
  private boolean declares(Binding row) {
    return templates.declarations().stream()
        .map(pattern -> Substitute.substitute(pattern, row))
        .allMatch(
            triple ->
                triple.getSubject().isURI()
                    && Namespaces.isReserved(triple.getObject())
                    && !ontology.has(Owl.leaf(CLASS, triple.getObject())));
  }

  private List<Step> order(Set<Var> given) {
    Set<Var> bound = new HashSet<>(given);
    List<Step> left = new ArrayList<>(steps);
    List<Step> order = new ArrayList<>();
    while (!left.isEmpty()) {
      // A step that shares nothing with the steps so far waits until those have narrowed their
      // rows.
      Step next =
          Collections.min(
              left,
              Comparator.comparingDouble(
                  step ->
                      step.cost(bound::contains)
                          * (order.isEmpty()
                                  || step.variables().isEmpty()
                                  || !Collections.disjoint(step.variables(), bound)
                              ? 1
                              : 10)));
      left.remove(next);
      order.add(next);
      bound.addAll(next.variables());
    }
    return order;
  }
}
