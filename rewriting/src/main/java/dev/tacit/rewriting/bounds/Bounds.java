package dev.tacit.rewriting.bounds;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Memo;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.reasoning.tables.OwlRlRules;
import dev.tacit.rewriting.bounds.ModelSearch.Strategy;
import dev.tacit.spi.TacitException;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What rules can tell of an ontology's individuals. All that a lower bound has is entailed. An
 * upper bound is a model: it proves consistency, and nothing that it lacks is entailed. Closer
 * bounds cost more, so each is made only when those before it leave a gap.
 */
public final class Bounds {
  private static final List<Strategy> LADDER =
      List.of(
          new Strategy(0, 0, false),
          new Strategy(0, 1, false),
          new Strategy(1, 0, false),
          new Strategy(1, 1, false),
          new Strategy(1, 2, true),
          new Strategy(2, 0, true),
          new Strategy(2, 1, false),
          new Strategy(3, 1, true));

  /**
   * The triples of one predicate, as far as the bounds decide them.
   *
   * @param gap the triples between inside ids that may be entailed too, or null if there is no
   *     upper bound
   */
  public record Verdict(Closure lower, @Nullable List<Atom> gap) {}

  /**
   * A predicate and an object or any, with the rules that a closure needs before it can be asked.
   */
  public record Question(Bounds bounds, int predicate, int object, List<Rule> rules) {}

  private final Theory theory;
  private final Individuals individuals;
  private final Translation translation;
  private final boolean enabled;
  private final Memo<Integer, Closure> lowers = new Memo<>(100);
  private final Memo<Strategy, Optional<Closure>> models = new Memo<>(100);

  /** With the bounds off, the lower one has just the assertions, and there is no upper one. */
  public Bounds(Theory theory, Individuals individuals, boolean enabled) {
    this(theory, individuals, enabled, List.of());
  }

  private Bounds(Theory theory, Individuals individuals, boolean enabled, List<Owl> more) {
    this.theory = theory;
    this.individuals = individuals;
    this.enabled = enabled;
    translation =
        new Translation(
            theory.ontology(),
            individuals,
            enabled ? Stream.concat(theory.axioms().stream(), more.stream()).toList() : List.of());
    translation.clauses.complete &= enabled;
  }

  static boolean isContradictory(Closure closure) {
    return closure.stored().matches(TripleSource.ANY, Vocabulary.TYPE, Vocabulary.NOTHING);
  }

  public Closure lower(Work work) {
    return lower(0, work);
  }

  private Closure lower(int depth, Work work) {
    return lowers.get(
        depth,
        work,
        () -> {
          if (depth > 0) {
            Closure before = lower(depth - 1, work);
            return affordable(
                    before, work, part -> Optional.of(Chase.run(before, translation, depth, part)))
                .orElse(before);
          }
          TripleTable facts = individuals.assertions();
          translation.facts.forEach(fact -> facts.add(fact.s(), fact.p(), fact.o()));
          Stream<Rule> congruence =
              OwlRlRules.EQUALITY.stream().filter(rule -> Program.CONGRUENCE.contains(rule.id()));
          return Chase.run(
              Closure.of(
                  Program.of(
                      Stream.concat(congruence, translation.clauses.rules.stream()).toList()),
                  theory.ontology().terms(),
                  facts,
                  work),
              translation,
              0,
              work);
        });
  }

  /** A bound that grows out of proportion is given up, and HermiT decides what it would have. */
  private static Optional<Closure> affordable(
      Closure start, Work work, Function<Work, Optional<Closure>> step) {
    try (Work part =
        work.part(
            work.limits()
                .withTimeout(null)
                .withMaxTriples(
                    Math.min(work.limits().maxTriples(), 20 * start.stored().size() + 200_000)))) {
      return step.apply(part);
    } catch (TacitException e) {
      if (!e.problem().code().equals("max-triples")) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private Optional<Closure> model(Strategy strategy, Work work) {
    return models.get(
        strategy,
        work,
        () -> {
          Closure lower = lower(strategy.depth(), work);
          return translation.clauses.complete
              ? affordable(
                  lower, work, part -> new ModelSearch(translation, strategy, part).from(lower))
              : Optional.empty();
        });
  }

  private List<Strategy> ladder() {
    boolean choices =
        translation.clauses.constraints.stream()
            .anyMatch(
                constraint ->
                    constraint.options().size() > 1
                        || constraint.options().get(0).owl().anyPart(Owl::isData));
    return translation.clauses.constraints.isEmpty()
        ? LADDER.subList(0, 1)
        : LADDER.stream()
            .filter(strategy -> choices || strategy.rotation() == 0 || strategy.apart())
            .toList();
  }

  /** Whether the ontology is consistent, if the bounds can tell. */
  public Optional<Boolean> isConsistent(Work work) {
    for (Strategy strategy : ladder()) {
      if (isContradictory(lower(strategy.depth(), work))) {
        return Optional.of(false);
      }
      if (model(strategy, work).isPresent()) {
        return Optional.of(true);
      }
    }
    return Optional.empty();
  }

  /** The terms of some individuals at which the lower bounds are contradictory. */
  public int[] culprits() {
    return lowers.values().stream()
        .flatMapToInt(
            lower -> {
              Situation now = new Situation(lower, translation);
              return now.members(Vocabulary.NOTHING)
                  .intStream()
                  .limit(1)
                  .map(each -> now.witness(each).map(Situation.Witness::root).orElse(each))
                  .flatMap(each -> lower.equality().members(each).intStream());
            })
        .map(individuals::outside)
        .filter(term -> term != 0)
        .limit(10)
        .toArray();
  }

  public boolean areKnownDifferent(int one, int other, Work work) {
    Situation now = new Situation(lower(work), translation);
    return now.areDifferent(
        now.representative(individuals.inside(one)), now.representative(individuals.inside(other)));
  }

  /** The question for the triples of a predicate, with one object or with any. */
  public Question question(int predicate, int object) {
    return new Question(this, predicate, object, List.of());
  }

  /** The question for the members of a class expression. */
  public Question question(Owl expression) {
    // An individual that only the question names is one more that a model must have.
    List<Owl> added = new ArrayList<>();
    expression.forEachPart(
        part -> {
          if (part.is(Construct.INDIVIDUAL) && !theory.ontology().has(part)) {
            added.add(Owl.of(Construct.CLASS_ASSERTION, Owl.THING, part));
          }
        });
    if (enabled && added.isEmpty() && Clauses.isPositive(expression)) {
      // Rules that only recognise leave a model a model, so the bounds that there are can be used.
      Clauses more = new Clauses(theory.ontology(), individuals, "question");
      return new Question(this, Vocabulary.TYPE, more.below(expression), more.rules);
    }
    Owl answers = Owl.leaf(Construct.CLASS, new InternalTerm("answers"));
    added.add(ClassAxioms.sub(expression, answers));
    return new Bounds(theory, individuals, enabled, added)
        .question(Vocabulary.TYPE, theory.ontology().terms().intern(answers.term()));
  }

  /** Narrows the gap for some subjects until it is empty, or no closer bound is left. */
  public static Verdict decide(Question question, IntPredicate subjects, Work work) {
    Bounds bounds = question.bounds;
    UnaryOperator<Closure> asked =
        closure ->
            question.rules.isEmpty() ? closure : closure.with(List.of(), question.rules, work);
    Closure lower = asked.apply(bounds.lower(work));
    List<Atom> gap = null;
    int depth = 0;
    for (Strategy strategy : bounds.ladder()) {
      if (strategy.depth() > depth) {
        depth = strategy.depth();
        lower = asked.apply(bounds.lower(depth, work));
        Closure closer = lower;
        if (gap != null) {
          gap.removeIf(triple -> has(closer, triple));
        }
      }
      Optional<Closure> model =
          gap != null && gap.isEmpty() ? Optional.empty() : bounds.model(strategy, work).map(asked);
      if (model.isPresent() && gap == null) {
        gap = bounds.gap(lower, model.get(), question, subjects, work);
      } else if (model.isPresent()) {
        requireNonNull(gap).removeIf(triple -> !has(model.get(), triple));
      }
      if (gap != null && gap.isEmpty()) {
        break;
      }
    }
    return new Verdict(lower, gap);
  }

  public static boolean has(Closure closure, Atom triple) {
    Atom plain = triple.map(closure.equality()::representative);
    return triple.p() == Vocabulary.SAME_AS
        ? plain.s() == plain.o()
        : closure.stored().contains(plain.s(), plain.p(), plain.o());
  }

  private List<Atom> gap(
      Closure lower, Closure model, Question question, IntPredicate subjects, Work work) {
    Int2ObjectMap<int[]> cliques = new Int2ObjectOpenHashMap<>();
    // One name for each clique of the lower bound that the model has merged into this one.
    IntFunction<int[]> names =
        term ->
            !model.equality().isInClique(term)
                ? (individuals.outside(term) == 0 ? new int[0] : new int[] {term})
                : cliques.computeIfAbsent(
                    term,
                    unused -> {
                      IntSet seen = new IntOpenHashSet();
                      return model
                          .equality()
                          .members(term)
                          .intStream()
                          .filter(
                              member ->
                                  individuals.outside(member) != 0
                                      && seen.add(lower.equality().representative(member)))
                          .toArray();
                    });
    List<Atom> gap = new ArrayList<>();
    Terms terms = model.terms();
    model
        .stored()
        .forEach(
            TripleSource.ANY,
            question.predicate,
            question.object,
            (s, p, o) -> {
              work.check();
              boolean merged = model.equality().isInClique(s) || model.equality().isInClique(o);
              if ((!merged && lower.stored().contains(s, p, o))
                  || (p == Vocabulary.TYPE && o != question.object && terms.isInternal(o))) {
                return;
              }
              for (int subject : names.apply(s)) {
                for (int object : p == Vocabulary.TYPE ? new int[] {o} : names.apply(o)) {
                  if (!has(lower, new Atom(subject, p, object))
                      && lower
                          .equality()
                          .members(subject)
                          .intStream()
                          .map(individuals::outside)
                          .anyMatch(subjects)) {
                    gap.add(new Atom(subject, p, object));
                  }
                }
              }
            });
    return gap;
  }

  public long bytes() {
    // The bounds share most of their relations, so the largest counts in full and the others in
    // part.
    LongSummaryStatistics sizes =
        Stream.concat(lowers.values().stream(), models.values().stream().flatMap(Optional::stream))
            .mapToLong(Closure::bytes)
            .summaryStatistics();
    return sizes.getCount() == 0 ? 0 : sizes.getMax() / 2 + sizes.getSum() / 2;
  }
}
