package dev.tacit.regimes.rewrite;

import dev.tacit.engine.bgp.Extent;
import dev.tacit.engine.bgp.IdSolutions;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.closure.DirectTriples;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.tables.RdfsRules;
import dev.tacit.regimes.conditions.C1;
import dev.tacit.regimes.rules.ClosureMatcher;
import dev.tacit.rewriting.rdfs.ClosedSchema;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Solutions;
import java.util.List;
import org.apache.jena.sparql.core.BasicPattern;

/** RDFS entailment by rewriting, or simple entailment, whose rewriting changes nothing. */
public final class RewritingEvaluator implements BgpEvaluator {

  private final Program program;
  private final ClosureMatcher rdfs = new ClosureMatcher(Vocabulary.LAST_RDFS);

  public RewritingEvaluator(boolean entails) {
    program = entails ? RdfsRules.RDFS : Program.NONE;
  }

  @Override
  public Solutions evaluate(BasicPattern pattern, ActiveGraph active) {
    SourceGraph graph = (SourceGraph) active;
    Work work = graph.work();
    boolean entails = !program.rules().isEmpty();
    ClosedSchema schema =
        (ClosedSchema)
            graph
                .cache()
                .get(
                    entails,
                    work,
                    () -> new ClosedSchema(program, graph.data(), graph.schema(), work));
    Closure closure = schema.closure();
    closure.contradictions().warning(closure.terms(), graph.prefixes()).ifPresent(graph::warn);
    if (entails
        && pattern.getList().stream()
            .anyMatch(triple -> DirectTriples.NARROWS.containsKey(triple.getPredicate()))) {
      throw Failures.refused(
          "unsupported",
          "the sesame: properties cannot be rewritten",
          "Use --strategy materialize.");
    }
    if (!C1.isWellFormed(pattern.getList())) {
      return Solutions.of(List.of());
    }
    return graph
        .data()
        .solutions(
            schema.rewrite(
                pattern.getList(),
                triple ->
                    entails
                        ? rdfs.solutions(List.of(triple), closure, work)
                        : new IdSolutions(
                            List.of(triple),
                            new Extent.Ranged(
                                closure.terms(),
                                closure.asserted(),
                                use -> C1.range(closure.terms(), use)),
                            work)),
            schema,
            work);
  }
}
