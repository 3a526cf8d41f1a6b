package dev.tacit.regimes.explain;

import com.google.common.collect.ImmutableMap;
import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Join;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.proof.Prover;
import dev.tacit.regimes.direct.DirectEvaluator;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Guarded;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.spi.Problem;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.engine.binding.Binding;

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

  public Verdict explain(String text, String base) {
    return Guarded.call(
        request.work(),
        () -> {
          Statement statement = Statement.parse(text, base, database.snapshot().prefixes());
          Snapshot data =
              database
                  .snapshot()
                  .withPrefixes(statement.query().getPrefixMapping().getNsPrefixMap());
          QueryDataset dataset = database.dataset(data, request);
          Inquiry inquiry = Inquiry.of(database, dataset.defaultGraph());
          Scope graph = inquiry.graph();
          Query query = statement.firstSolution();
          Iterator<Binding> rows =
              Guarded.iterator(
                  request.work(),
                  database.solutions(Algebra.compile(query), graph.snapshot(), request));
          if (!rows.hasNext()) {
            database.hintAtNoSolution(Algebra.compile(query), dataset);
            return new Verdict(inquiry.regime().label(), false, Reasons.NONE);
          }
          Binding row = rows.next();
          List<Triple> triples =
              statement.triples().stream()
                  .map(triple -> Substitute.substitute(triple, row))
                  .toList();
          Steps steps = new Steps(inquiry.premises());
          return new Verdict(
              inquiry.regime().label(),
              true,
              steps.of(
                  inquiry.evaluator() instanceof DirectEvaluator direct
                      ? Justifications.add(triples, direct, graph, steps)
                      : proved(triples, inquiry.closure(), graph, steps)));
        });
  }

  private static List<Integer> proved(
      List<Triple> triples, Closure entailed, Scope graph, Steps steps) {
    List<Node> terms = Patterns.terms(triples).map(entailed.program()::canonical).toList();
    List<Node> blanks = terms.stream().filter(Node::isVariable).distinct().toList();
    int[] ids =
        terms.stream()
            .mapToInt(
                term ->
                    term.isVariable()
                        ? Atom.variable(blanks.indexOf(term))
                        : graph.terms().internAsked(term))
            .toArray();
    List<Atom> atoms =
        IntStream.range(0, triples.size())
            .mapToObj(i -> new Atom(ids[3 * i], ids[3 * i + 1], ids[3 * i + 2]))
            .toList();
    Closure closure = entailed.about(terms.stream().filter(Node::isURI).toList(), graph.work());
    int[] binding = new int[blanks.size()];
    Join join =
        Join.of(
            atoms.stream().map(atom -> atom.map(closure.equality()::representative)).toList(),
            closure.withAllOnDemand(),
            new BitSet(),
            graph.work());
    join.open(binding);
    if (!join.next()) {
      throw new IllegalStateException("the closure lacks a solution that the query found");
    }
    Prover prover = new Prover(closure, Set.of(), graph.work());
    return atoms.stream().map(atom -> steps.add(prover.prove(atom.bind(binding)))).toList();
  }
}
