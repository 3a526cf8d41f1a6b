package dev.tacit.regimes.rules;

import static java.util.stream.Collectors.toSet;

import dev.tacit.engine.bgp.Extent;
import dev.tacit.engine.bgp.IdSolutions;
import dev.tacit.engine.dataset.Derivation;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.closure.Contradictions;
import dev.tacit.reasoning.closure.DirectTriples;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.tables.RdfsRules;
import dev.tacit.regimes.conditions.C1;
import dev.tacit.regimes.conditions.C2;
import dev.tacit.regimes.imports.Importing;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;

/** A regime that derives all it can by rules, and matches patterns in the result. */
public class RuleEvaluator implements BgpEvaluator, Importing {
  /** For a regime without condition C2. */
  protected static final int ANY_TERM = Integer.MAX_VALUE;

  private final Program program;
  private final int lastOfVocabulary;

  protected RuleEvaluator(Program program, int lastOfVocabulary) {
    this.program = program;
    this.lastOfVocabulary = lastOfVocabulary;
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
    Set<Triple> axioms = new HashSet<>();
    Closure.of(standardRules(graph), graph.terms(), new TripleTable(), graph.work())
        .stored()
        .forEach((s, p, o) -> axioms.add(graph.terms().triple(s, p, o)));
    return axioms;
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
    return program.byValue() ? Datatypes.canonical(term) : term;
  }

  @Override
  public Solutions evaluate(BasicPattern pattern, ActiveGraph graph) {
    Scope scope = Scope.of(graph);
    return solutions(
        pattern.getList(),
        scope.remember(
            Closure.class,
            this,
            () -> {
              Closure closure = closure(scope);
              contradictions(closure, scope.snapshot().prefixes()).ifPresent(scope::warn);
              return closure;
            }),
        scope.work());
  }

  /** The solutions of a pattern in a closure of this regime's rules. */
  public Solutions solutions(List<Triple> pattern, Closure closure, Work work) {
    List<Triple> triples =
        pattern.stream().map(triple -> Patterns.withObject(triple, this::canonical)).toList();
    if (!C1.isWellFormed(triples)) {
      return Solutions.of(List.of());
    }
    return match(triples, closure.about(constants(triples), work), work);
  }

  /** The warning that an inconsistent graph earns. */
  public static Optional<Problem> contradictions(Closure closure, Prefixes prefixes) {
    Contradictions found = closure.contradictions();
    if (found.count() > 0) {
      String more =
          found.count() == 1
              ? ""
              : " (and "
                  + (found.count() == Contradictions.COUNTED
                      ? "many others"
                      : Wording.count(found.count() - 1, "other contradiction"))
                  + ")";
      return Optional.of(
          new Problem(
              "inconsistent",
              "the graph is inconsistent: "
                  + found.first().get(0).describe(closure.terms(), prefixes)
                  + more,
              "The answers are those that the rules derive all the same. tacit check shows how each contradiction arises."));
    }
    return Optional.empty();
  }

  private static Set<Node> constants(List<Triple> pattern) {
    return Patterns.terms(pattern).filter(Node::isURI).collect(toSet());
  }

  private Solutions match(List<Triple> pattern, Closure closure, Work work) {
    Terms terms = closure.terms();
    boolean onlyStored =
        pattern.stream()
            .noneMatch(
                triple ->
                    closure.answersUnstored(
                        position(triple.getPredicate(), terms),
                        position(triple.getObject(), terms)));
    for (Triple triple : pattern) {
      // dt-diff speaks of values, so it needs an id even for one that the graph lacks.
      if (triple.getObject().isLiteral()
          && Vocabulary.id(triple.getPredicate()) == Vocabulary.DIFFERENT_FROM) {
        terms.intern(triple.getObject());
      }
    }
    IntPredicate c2 =
        lastOfVocabulary == ANY_TERM
            ? term ->
                closure.isGuest(term)
                    ? closure.inGraph(term)
                    : onlyStored || closure.isMentioned(term)
            : C2.range(closure, lastOfVocabulary, onlyStored);
    Extent extent =
        new ClosureExtent(
            closure,
            use ->
                Var.isBlankNodeVar(use.variable())
                    ? C1.range(terms, use)
                    : C1.range(terms, use).and(c2));
    return new IdSolutions(
        pattern,
        extent,
        triple -> {
          Integer narrowed = DirectTriples.NARROWS.get(triple.getPredicate());
          return narrowed == null ? closure.triples() : DirectTriples.of(closure, narrowed);
        },
        work);
  }

  private static int position(Node term, Terms terms) {
    if (term.isVariable() || DirectTriples.NARROWS.containsKey(term)) {
      return TripleSource.ANY;
    }
    return terms.find(term) == 0 ? Integer.MAX_VALUE : terms.find(term);
  }

  private record ClosureExtent(Closure closure, Function<Extent.Use, IntPredicate> ranges)
      implements Extent {
    @Override
    public Terms terms() {
      return closure.terms();
    }

    @Override
    public TripleSource triples() {
      return closure.triples();
    }

    @Override
    public int representative(int term) {
      return closure.equality().representative(term);
    }

    @Override
    public int nextEqual(int term) {
      return closure.equality().next(term);
    }

    @Override
    public IntPredicate range(Use use) {
      return ranges.apply(use);
    }
  }
}
