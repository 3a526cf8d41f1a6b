package dev.tacit.regimes.rules;

import dev.tacit.engine.dataset.Derivation;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.tables.RdfsRules;
import dev.tacit.regimes.imports.Importing;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;
import org.jspecify.annotations.Nullable;

/** A regime that derives all it can by rules, and matches patterns in the result. */
public class RuleEvaluator implements BgpEvaluator, Importing {

  private final Program program;
  private final ClosureMatcher matcher;

  protected RuleEvaluator(Program program, int lastOfVocabulary) {
    this.program = program;
    matcher = new ClosureMatcher(lastOfVocabulary);
  }

  /** RDF entailment (section 2). */
  public static final class Rdf extends RuleEvaluator {
    public Rdf() {
      super(RdfsRules.RDF, Vocabulary.LAST_RDF);
    }
  }

  /** RDFS entailment (section 4). */
  public static final class Rdfs extends RuleEvaluator {
    public Rdfs() {
      super(RdfsRules.RDFS, Vocabulary.LAST_RDFS);
    }
  }

  /** D entailment (section 5). */
  public static final class D extends RuleEvaluator {
    public D() {
      super(RdfsRules.D, Vocabulary.LAST_DATATYPE);
    }
  }

  @Override
  public Scope premises(Scope graph) {
    return graph;
  }

  /** The closure of a graph. Warnings about what the rules cannot use are given on the way. */
  public Closure closure(Scope graph) {
    return closure(premises(graph), program, UnaryOperator.identity());
  }

  /** The rules that are the standard's, and not the user's. */
  protected Program standardRules(Scope graph) {
    return program;
  }

  /** The closure of the part of some triples that is data. */
  protected static Closure closure(
      Scope premises, Program program, UnaryOperator<TripleTable> data) {
    return premises.derive(
        Closure.class,
        new Identity(program),
        new Derivation<>() {
          @Override
          public Closure make() {
            return Closure.of(
                program, premises.terms(), data.apply(premises.triples()), premises.work());
          }

          @Override
          public Closure maintain(Closure old, TripleTable touched) {
            return old.maintained(data.apply(premises.triples()), touched, premises.work());
          }
        });
  }

  /** What the standard rules of this regime derive from the empty graph. */
  public Set<Triple> axioms(Scope graph) {
    return Closure.axioms(standardRules(graph), graph.work());
  }

  /** A program as a key, without hashing all its rules. */
  private record Identity(Program program) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that && that.program == program;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(program);
    }
  }

  @Override
  public Node canonical(Node term) {
    return program.canonical(term);
  }

  @Override
  public Solutions evaluate(BasicPattern pattern, ActiveGraph graph) {
    Scope scope = Scope.of(graph);
    Patterns.terms(pattern.getList())
        .filter(term -> Literals.isClassExpression(term) && scope.terms().find(term) == 0)
        .forEach(
            expression ->
                scope
                    .work()
                    .hint(
                        new Problem(
                            "unknown-term",
                            "the data never uses the literal " + scope.prefixes().brief(expression),
                            "It is read as a class expression only under --regime owl-direct.")));
    return matcher.solutions(
        pattern.getList(),
        scope.remember(
            Closure.class,
            this,
            () -> {
              Closure closure = closure(scope);
              closure
                  .contradictions()
                  .warning(closure.terms(), scope.snapshot().prefixes())
                  .ifPresent(scope::warn);
              return closure;
            }),
        scope.work());
  }
}
