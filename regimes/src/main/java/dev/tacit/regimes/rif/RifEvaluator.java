package dev.tacit.regimes.rif;

import com.google.inject.Inject;
import dev.tacit.engine.dataset.Derivation;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.rif.RifCompiler;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.tables.FurtherOwlRules;
import dev.tacit.reasoning.tables.RdfsRules;
import dev.tacit.regimes.rules.ClosureMatcher;
import dev.tacit.regimes.rules.GapWarnings;
import dev.tacit.regimes.rules.RuleEvaluator;
import dev.tacit.spi.Problem;
import java.util.List;

/**
 * RIF Core entailment (section 8). The user's rules and those of the profile run as one program.
 */
public final class RifEvaluator extends RuleEvaluator {
  private final RifDocuments documents;

  @Inject
  RifEvaluator(RifDocuments documents) {
    super(Program.NONE.comparingByValue(), ClosureMatcher.ANY_TERM);
    this.documents = documents;
  }

  private Combination combination(Scope graph) {
    return graph.remember(Combination.class, this, () -> new Combination(graph, documents));
  }

  @Override
  public Scope premises(Scope graph) {
    return combination(graph).premises;
  }

  @Override
  protected Program standardRules(Scope graph) {
    return switch (combination(graph).profile) {
      case "Simple" -> super.standardRules(graph);
      case "RDF" -> RdfsRules.RDF;
      case "RDFS" -> RdfsRules.RDFS;
      case "D" -> RdfsRules.D;
      default -> FurtherOwlRules.RDF_BASED;
    };
  }

  /** The checked and compiled rules of a graph. None of them has run yet. */
  public Program program(Scope graph) {
    Combination combination = combination(graph);
    Scope premises = combination.premises;
    return premises.derive(
        Program.class,
        List.of(combination.documents, combination.profile),
        new Derivation<>() {
          @Override
          public Program make() {
            TripleTable lists = new TripleTable();
            for (int predicate : new int[] {Vocabulary.FIRST, Vocabulary.REST}) {
              lists.adopt(predicate, premises.triples());
            }
            return standardRules(graph)
                .feeding(
                    RifCompiler.compile(
                        combination.documents,
                        graph.terms(),
                        lists,
                        combination.profile.equals(Combination.DIRECT)));
          }

          @Override
          public Program maintain(Program old, TripleTable touched) {
            return touched.relation(Vocabulary.FIRST).size()
                        + touched.relation(Vocabulary.REST).size()
                    == 0
                ? old
                : make();
          }
        });
  }

  @Override
  public Closure closure(Scope graph) {
    Combination combination = combination(graph);
    if (combination.isOwl()) {
      // A rule can lead from any name to any other.
      GapWarnings.warn(
          combination.premises,
          Patterns.ANYTHING,
          "Say what you need of that axiom as a rule, or within OWL 2 RL.");
    }
    if (combination.documents.isEmpty()
        && graph.parts().contains(graph.snapshot().defaultGraph())) {
      graph
          .work()
          .hint(
              new Problem(
                  "no-rules",
                  "the regime is rif, and the graph has no rules",
                  "Name a document with --rules, or in the graph with rif:usedWithProfile."));
    }
    int reference = graph.terms().intern(Combination.USED_WITH_PROFILE);
    return closure(
        combination.premises,
        program(graph),
        asserted -> {
          TripleTable data = asserted.fork();
          data.removeAll(reference);
          return data;
        });
  }
}
