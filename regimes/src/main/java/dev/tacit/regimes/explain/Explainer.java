package dev.tacit.regimes.explain;

import com.google.common.collect.ImmutableMap;
import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Join;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.PatternMapping;
import dev.tacit.owlmapping.rdf.Templates;
import dev.tacit.owlmapping.syntax.ManchesterExpressions;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.dl.Counterexamples;
import dev.tacit.reasoning.dl.Justification;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.reasoning.proof.Proof;
import dev.tacit.reasoning.proof.Prover;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.regimes.direct.DirectEvaluator;
import dev.tacit.regimes.direct.DlProfileEvaluator;
import dev.tacit.regimes.imports.Importing;
import dev.tacit.regimes.rules.RuleEvaluator;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Guarded;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.rewriting.templates.Knowledge;
import dev.tacit.rewriting.templates.Simplifier;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/** Tells whether a statement follows from the default graph, and why. */
public record Explainer(Database database, Request request) {
  /** The answer to "why?". There are no reasons for a statement that does not follow. */
  public record Verdict(String regime, boolean entailed, Reasons reasons) {
    public String text() {
      return entailed ? reasons.text("") : "The statement does not follow under " + regime + ".\n";
    }

    public Map<String, Object> json(List<Problem> warnings) {
      return ImmutableMap.of(
          "regime",
          regime,
          "entailed",
          entailed,
          "roots",
          reasons.roots(),
          "steps",
          reasons.steps(),
          "warnings",
          warnings);
    }
  }

  /** Refuses a malformed statement before any data is read. */
  public static void checkSyntax(String text) {
    SparqlParser.checkWithAnyPrefixes(Statement.asQuery(text), "statement");
  }

  String regime() {
    return Objects.requireNonNullElse(request.regime(), database.settings().defaultRegime());
  }

  String label() {
    return StandardRegime.find(regime()).map(StandardRegime::label).orElse(regime());
  }

  /** The evaluator that reasons, which under the DL profile is that of the Direct Semantics. */
  BgpEvaluator evaluator() {
    BgpEvaluator evaluator = database.evaluators().get(regime());
    if (StandardRegime.find(regime()).isEmpty()) {
      throw Failures.refused(
          "unsupported",
          "only the standard regimes can be explained and checked",
          "Name one of them.");
    }
    return evaluator instanceof DlProfileEvaluator
        ? database.evaluators().get(StandardRegime.OWL_DIRECT.iri())
        : evaluator;
  }

  Scope graph(Map<String, String> prefixes) {
    return Scope.of(
        database
            .dataset(database.snapshot().withPrefixes(prefixes), request)
            .defaultGraph()
            .graph());
  }

  /** The closure of a regime that has rules, or else just what is asserted. */
  Closure closure(Scope graph) {
    return evaluator() instanceof RuleEvaluator rules
        ? rules.closure(graph)
        : Closure.of(Program.NONE, graph.terms(), graph.triples(), graph.work());
  }

  Scope premises(Scope graph) {
    return evaluator() instanceof Importing importing ? importing.premises(graph) : graph;
  }

  public Verdict explain(String text, String base) {
    return Guarded.call(
        request.work(),
        () -> {
          Statement statement = Statement.parse(text, base, database.snapshot().prefixes());
          Scope graph = graph(statement.query().getPrefixMapping().getNsPrefixMap());
          BgpEvaluator evaluator = evaluator();
          Query query = statement.firstSolution();
          Iterator<Binding> rows =
              Guarded.iterator(
                  request.work(),
                  database.solutions(Algebra.compile(query), graph.snapshot(), request));
          if (!rows.hasNext()) {
            return new Verdict(label(), false, Reasons.NONE);
          }
          Binding row = rows.next();
          List<Triple> triples =
              statement.triples().stream()
                  .map(triple -> Substitute.substitute(triple, row))
                  .toList();
          Steps steps = new Steps(premises(graph));
          return new Verdict(
              label(),
              true,
              steps.of(
                  evaluator instanceof DirectEvaluator direct
                      ? justified(triples, direct.consistent(graph), graph, steps)
                      : proved(triples, graph, steps)));
        });
  }

  private List<Integer> proved(List<Triple> triples, Scope graph, Steps steps) {
    List<Node> terms =
        triples.stream()
            .flatMap(
                triple ->
                    Stream.of(
                        triple.getSubject(),
                        triple.getPredicate(),
                        evaluator().canonical(triple.getObject())))
            .toList();
    List<Node> blanks = terms.stream().filter(Node::isVariable).distinct().toList();
    int[] ids =
        terms.stream()
            .mapToInt(
                term ->
                    term.isVariable()
                        ? Atom.variable(blanks.indexOf(term))
                        : graph.terms().intern(term))
            .toArray();
    List<Atom> atoms =
        IntStream.range(0, triples.size())
            .mapToObj(i -> new Atom(ids[3 * i], ids[3 * i + 1], ids[3 * i + 2]))
            .toList();
    Closure closure =
        closure(graph).about(terms.stream().filter(Node::isURI).toList(), graph.work());
    int[] binding = new int[blanks.size()];
    Join join =
        Join.of(
            atoms.stream().map(atom -> atom.map(closure.equality()::representative)).toList(),
            closure.triples(),
            new BitSet(),
            graph.work());
    join.open(binding);
    if (!join.next()) {
      throw new IllegalStateException("the closure lacks a solution that the query found");
    }
    Prover prover = new Prover(closure, Set.of(), graph.work());
    return atoms.stream().map(atom -> steps.add(prover.prove(atom.bind(binding)))).toList();
  }

  private List<Integer> justified(
      List<Triple> triples, Knowledge knowledge, Scope graph, Steps steps) {
    Work work = graph.work();
    for (Templates reading :
        PatternMapping.of(
            ManchesterExpressions.expand(triples, knowledge.ontology(), graph.prefixes()),
            knowledge.ontology(),
            graph.prefixes(),
            work)) {
      List<Owl> axioms = Simplifier.simplify(reading.logical());
      Optional<List<Owl>> ground = firstInstance(axioms, reading, knowledge, graph);
      if (ground.isEmpty()) {
        continue;
      }
      List<Integer> roots = new ArrayList<>();
      reading
          .stated()
          .forEach(
              triple ->
                  roots.add(steps.add(graph.prefixes().show(triple), Proof.ASSERTED, List.of())));
      for (Owl axiom : ground.get()) {
        if (!axiom.is(Construct.DECLARATION)) {
          roots.add(steps.add(steps.show(axiom), justification(knowledge.theory(), axiom, work)));
        } else if (ground.get().stream().allMatch(other -> other.is(Construct.DECLARATION))) {
          roots.add(steps.add(steps.show(axiom), Proof.ASSERTED, List.of()));
        }
      }
      return roots;
    }
    throw Failures.refused(
        "unsupported",
        "the statement holds, but is no OWL 2 axiom",
        "Explain it with --profile rl.");
  }

  /** The axioms of a reading that holds, with the individuals for which its blank nodes stand. */
  private Optional<List<Owl>> firstInstance(
      List<Owl> axioms, Templates reading, Knowledge knowledge, Scope graph) {
    Iterator<Binding> rows =
        ((DirectEvaluator) evaluator())
            .solutions(reading, knowledge, graph)
            .joinedWith(BindingFactory.empty());
    if (!rows.hasNext()) {
      return Optional.empty();
    }
    Binding row = rows.next();
    return Optional.of(axioms.stream().map(axiom -> axiom.bind(row::get)).toList());
  }

  static Justification justification(Theory theory, Owl axiom, Work work) {
    Set<Owl> names = new LinkedHashSet<>();
    axiom.forEachPart(
        part -> {
          if (part.construct().isLeaf()) {
            names.add(part);
          }
        });
    return Justification.find(
        theory.all(),
        Counterexamples.of(theory.datatypes().inline(axiom)),
        names,
        patience(work),
        work);
  }

  /**
   * A search that runs out of this gives axioms that suffice, and says that they may be too many.
   */
  static Duration patience(Work work) {
    Duration timeout = work.limits().timeout();
    return timeout == null ? Duration.ofMinutes(5) : timeout.dividedBy(2);
  }
}
