package dev.tacit.regimes.direct;

import static java.util.stream.Collectors.joining;

import com.google.inject.Inject;
import dev.tacit.engine.bgp.Extent;
import dev.tacit.engine.bgp.IdSolutions;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.owlmapping.rdf.PatternMapping;
import dev.tacit.owlmapping.rdf.Templates;
import dev.tacit.owlmapping.syntax.ManchesterExpressions;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.dl.DlDatatypes;
import dev.tacit.reasoning.dl.Justification;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.reasoning.dl.UnknownDatatypes;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.regimes.conditions.C1;
import dev.tacit.regimes.conditions.C3;
import dev.tacit.regimes.imports.Importing;
import dev.tacit.regimes.imports.Imports;
import dev.tacit.regimes.imports.Locator;
import dev.tacit.rewriting.templates.Knowledge;
import dev.tacit.rewriting.templates.TemplatePlan;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import dev.tacit.spi.TacitException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.jspecify.annotations.Nullable;

/** The OWL 2 Direct Semantics (section 7). */
public final class DirectEvaluator implements BgpEvaluator, Importing {
  /** How long the axioms at fault for an inconsistency are looked for. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final int SHOWN_AXIOMS = 20;
  private static final Program BY_VALUE = Program.NONE.comparingByValue();

  private final Locator locator;
  private final Options options;

  /** Tests turn the bounds off, to hold each way of answering to the other. */
  public record Options(boolean useBounds) {}

  @Inject
  DirectEvaluator(Locator locator, Options options) {
    this.locator = locator;
    this.options = options;
  }

  @Override
  public Scope premises(Scope graph) {
    return Imports.closure(graph, locator);
  }

  @Override
  public Node canonical(Node term) {
    return Datatypes.canonical(term);
  }

  public static Ontology ontology(Scope premises) {
    return premises.derived(
        Ontology.class,
        () ->
            new Ontology(
                premises.terms(), premises.triples(), Datatypes::canonical, premises.work()));
  }

  /** The ontology of a graph, which must be in OWL 2 DL. */
  public Knowledge knowledge(Scope graph) {
    Scope premises = premises(graph);
    Prefixes prefixes = graph.snapshot().prefixes();
    Knowledge knowledge =
        premises.derived(
            Knowledge.class,
            () ->
                Remedies.orRules(
                    () -> sound(ontology(premises), Manchester.with(prefixes), graph.work()),
                    premises));
    if (graph.work().strict()) {
      OmissionWarnings.refuseUnmapped(premises, knowledge.ontology());
    }
    List<Owl> undeclared = graph.work().strict() ? knowledge.ontology().undeclared() : List.of();
    if (!undeclared.isEmpty()) {
      throw Failures.refused(
          "not-owl-dl",
          "the ontology is not in OWL 2 DL: it does not declare "
              + Wording.count(undeclared.size(), "entity")
              + ", such as the "
              + undeclared.get(0).construct().words()
              + " "
              + prefixes.brief(undeclared.get(0).term()),
          "Declare them, or leave --strict off to have their kinds inferred.");
    }
    return knowledge;
  }

  /**
   * Leaves out the axioms that contradict the data only by what is supposed of an unknown datatype.
   */
  private Knowledge sound(Ontology ontology, Manchester names, Work work) {
    Set<Owl> doubted = new HashSet<>();
    boolean supposes = UnknownDatatypes.areIn(ontology);
    Knowledge knowledge;
    do {
      knowledge = new Knowledge(new Theory(ontology, doubted, names), options.useBounds);
    } while (supposes
        && !knowledge.instances().isConsistent(work)
        && doubted.addAll(UnknownDatatypes.doubted(fault(knowledge, work).axioms())));
    return knowledge;
  }

  /** Warns of what the reasoners cannot use of a graph, if that may bear on a pattern. */
  public void warnOfOmissions(Scope graph, List<Triple> pattern) {
    OmissionWarnings.warn(premises(graph), knowledge(graph).theory(), pattern);
  }

  /** The ontology of a graph, which must also be consistent. */
  public Knowledge consistent(Scope graph) {
    return graph.remember(
        Knowledge.class,
        this,
        () -> {
          Knowledge knowledge = knowledge(graph);
          if (knowledge.instances().isConsistent(graph.work())) {
            return knowledge;
          }
          Justification fault =
              premises(graph).derived(Justification.class, () -> fault(knowledge, graph.work()));
          Manchester names = Manchester.with(graph.snapshot().prefixes());
          String axioms =
              fault.axioms().stream()
                      .limit(SHOWN_AXIOMS)
                      .map(axiom -> Wording.cut(names.show(axiom)))
                      .collect(joining("; "))
                  + (fault.axioms().size() > SHOWN_AXIOMS ? "; ..." : "");
          throw new TacitException(
              TacitException.Kind.INCONSISTENT,
              graph.placed(
                  new Problem(
                      "inconsistent",
                      "the ontology is inconsistent, because of "
                          + (fault.minimal() ? "" : "some of ")
                          + Wording.count(fault.axioms().size(), "axiom")
                          + ": "
                          + axioms,
                      fault.minimal()
                          ? "Remove or correct one of them."
                          : "The search for a minimal set ran out of time. tacit check looks for longer.")));
        });
  }

  private static Justification fault(Knowledge knowledge, Work work) {
    Duration timeout = work.limits().timeout();
    Duration patience =
        timeout == null ? PATIENCE : Collections.min(List.of(PATIENCE, timeout.dividedBy(2)));
    return Justification.ofInconsistency(
        knowledge.theory(), knowledge.instances().culprits(), patience, work);
  }

  @Override
  public Solutions evaluate(BasicPattern pattern, ActiveGraph active) {
    Scope graph = Scope.of(active);
    Knowledge knowledge = consistent(graph);
    if (!C1.isWellFormed(
        pattern.getList().stream()
            .filter(triple -> !Literals.isClassExpression(triple.getSubject()))
            .toList())) {
      return Solutions.of(List.of());
    }
    // The reasoners give ids to the pattern's names, which must not then pass for the data's.
    Patterns.terms(pattern.getList()).filter(Node::isURI).forEach(graph.terms()::internAsked);
    List<Templates> readings = readings(pattern.getList(), knowledge, graph);
    OmissionWarnings.warn(
        premises(graph),
        knowledge.theory(),
        pattern.getList().stream()
            .map(triple -> Patterns.withObject(triple, this::canonical))
            .filter(
                triple -> !readings.stream().allMatch(reading -> reading.stated().contains(triple)))
            .toList());
    List<Solutions> all =
        readings.stream()
            .filter(reading -> isAnswerable(reading, readings.size() == 1, knowledge, graph))
            .map(reading -> solutions(reading, knowledge, graph))
            .toList();
    Set<Var> variables = Patterns.variables(pattern.getList());
    return input -> {
      for (Var variable : variables) {
        refuseExpression(input.get(variable), graph);
      }
      return all.size() == 1
          ? all.get(0).joinedWith(input)
          : Iter.flatMap(all.iterator(), solutions -> solutions.joinedWith(input));
    };
  }

  /**
   * A variable stands for a name, so an expression that a path or VALUES gives it would match
   * nothing.
   */
  private static void refuseExpression(@Nullable Node value, Scope graph) {
    if (value != null && Literals.isClassExpression(value) && graph.terms().find(value) == 0) {
      throw Failures.refused(
          "illegal-pattern",
          "the class expression "
              + graph.prefixes().brief(value)
              + " ends a path, or is the value of a variable",
          "Write it in a triple with a plain predicate. Entailed rdf:type and rdfs:subClassOf need no path.");
    }
  }

  /** The ways to read a pattern as axiom templates. */
  public static List<Templates> readings(List<Triple> pattern, Knowledge knowledge, Scope graph) {
    Ontology ontology = knowledge.ontology();
    return PatternMapping.of(
        ManchesterExpressions.expand(pattern, ontology, graph.prefixes()),
        ontology,
        graph.prefixes(),
        graph.work());
  }

  private boolean isAnswerable(Templates reading, boolean only, Knowledge knowledge, Scope graph) {
    Manchester names = Manchester.with(graph.prefixes());
    for (Owl template : reading.logical()) {
      Optional<String> misuse = knowledge.theory().restrictions().misuse(template, names);
      if (misuse.isPresent() && only) {
        throw Failures.refused(
            "not-owl-dl",
            "the pattern is not in OWL 2 DL: in \""
                + Wording.cut(names.show(template))
                + "\", "
                + misuse.get(),
            Remedies.orRules("Ask it of a simple property.", premises(graph)));
      }
      Optional<String> fault =
          template.is(Construct.PROPERTY_ASSERTION)
              ? Optional.empty()
              : DlDatatypes.fault(knowledge.theory().datatypes().inline(template));
      fault.ifPresent(
          reason -> graph.warn(OmissionWarnings.unusable(1, names.show(template), reason)));
      // Among several readings, none takes a name for a kind of entity that it is not.
      if (misuse.isPresent()
          || fault.isPresent()
          || (!only
              && template.anyPart(
                  part ->
                      part.construct().isLeaf()
                          && part.isGround()
                          && !part.is(Construct.LITERAL)
                          && !part.is(Construct.FACET)
                          && !knowledge.isInRange(part)))) {
        return false;
      }
    }
    return true;
  }

  /** The solutions of one reading of a pattern. */
  public Solutions solutions(Templates reading, Knowledge knowledge, Scope graph) {
    TemplatePlan plan =
        new TemplatePlan(
            reading, knowledge, triples -> stated(triples, premises(graph)), graph.work());
    Predicate<Binding> c3 = C3.of(reading.logical(), knowledge.theory());
    BindingBuilder words = Binding.builder();
    reading.fixed().forEach(words::add);
    Solutions fixed = Solutions.of(List.of(words.build()));
    return input -> Iter.filter(Iter.flatMap(fixed.joinedWith(input), plan::joinedWith), c3);
  }

  private static Solutions stated(List<Triple> triples, Scope premises) {
    Closure byValue =
        premises.derive(
            Closure.class,
            BY_VALUE,
            () -> Closure.of(BY_VALUE, premises.terms(), premises.triples(), premises.work()));
    return new IdSolutions(
        triples, new Extent.Asserted(premises.terms(), byValue.stored()), premises.work());
  }
}
