package dev.tacit.rewriting.instances;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static java.util.stream.Collectors.toCollection;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.closure.Equality;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.rewriting.bounds.Bounds;
import dev.tacit.rewriting.bounds.Individuals;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap that the bounds leave for one question, by asking HermiT about what lies in it.
 */
final class Decider {
  private final Theory theory;
  private final Ontology ontology;
  private final Terms terms;
  private final Individuals individuals;

  Decider(Theory theory, Individuals individuals) {
    this.theory = theory;
    this.individuals = individuals;
    ontology = theory.ontology();
    terms = ontology.terms();
  }

  /**
   * The entailed assertions of one construct about some subjects. {@code about} is as for {@link
   * TableauCandidates}.
   */
  TripleTable decide(
      Bounds.Question question,
      Construct construct,
      @Nullable Owl about,
      IntPredicate subjects,
      Work work) {
    Bounds.Verdict verdict = Bounds.decide(question, subjects, work);
    Closure lower = verdict.lower();
    Function<Owl, Atom> inside =
        assertion ->
            switch (construct) {
              case CLASS_ASSERTION ->
                  new Atom(
                      inside(assertion.get(1)),
                      Vocabulary.TYPE,
                      about == null ? terms.find(assertion.get(0).term()) : question.object());
              case SAME_INDIVIDUAL ->
                  new Atom(inside(assertion.get(0)), Vocabulary.SAME_AS, inside(assertion.get(1)));
              default ->
                  new Atom(
                      inside(assertion.get(1)), question.predicate(), inside(assertion.get(2)));
            };
    Set<Owl> more = new LinkedHashSet<>();
    List<Atom> gap = verdict.gap();
    List<Owl> candidates;
    if (gap != null) {
      candidates = gap.stream().map(triple -> assertion(triple, about)).toList();
    } else {
      TableauCandidates model =
          new TableauCandidates(
              theory,
              individuals.all().mapToObj(term -> ontology.entity(INDIVIDUAL, term)).toList(),
              construct,
              about,
              work);
      more.addAll(model.certain);
      candidates =
          model.possible.stream()
              .filter(
                  each ->
                      !more.contains(each)
                          && !Bounds.has(lower, inside.apply(each))
                          && subjects.test(individuals.outside(inside.apply(each).s())))
              .toList();
    }
    more.addAll(refute(candidates, lower, work));
    return table(
        lower,
        question,
        more.stream().map(inside).filter(triple -> !Bounds.has(lower, triple)).toList(),
        work);
  }

  private int inside(Owl name) {
    return individuals.inside(terms.intern(name.term()));
  }

  private Owl assertion(Atom triple, @Nullable Owl about) {
    int subject = individuals.outside(triple.s());
    if (triple.p() != Vocabulary.TYPE) {
      return ontology.assertion(subject, triple.p(), individuals.outside(triple.o()));
    }
    return Owl.of(
        CLASS_ASSERTION,
        about != null ? about : ontology.entity(CLASS, triple.o()),
        ontology.entity(INDIVIDUAL, subject));
  }

  /** Those of some assertions that are entailed. */
  Set<Owl> refute(List<Owl> candidates, Closure lower, Work work) {
    return Refutation.entailed(
        candidates,
        theory,
        individual ->
            lower
                .stored()
                .objects(lower.equality().representative(inside(individual)), Vocabulary.TYPE)
                .intStream()
                .filter(terms::isIri)
                .sorted()
                .mapToObj(type -> ontology.entity(CLASS, type))
                .collect(toCollection(LinkedHashSet::new)),
        work);
  }

  /**
   * The lower bound itself if it needs no translation, and else its triples with each clique
   * spelled out.
   */
  private TripleTable table(Closure lower, Bounds.Question question, List<Atom> more, Work work) {
    Equality equality = lower.equality();
    if (more.isEmpty() && !individuals.anyPuns() && equality.cliques().findAny().isEmpty()) {
      return lower.stored();
    }
    TripleTable table = new TripleTable();
    IntFunction<int[]> names =
        id ->
            equality
                .members(id)
                .intStream()
                .map(individuals::outside)
                .filter(term -> term != 0)
                .toArray();
    TripleSource.Visitor add =
        (s, p, o) -> {
          int[] objects = p == Vocabulary.TYPE ? new int[] {o} : names.apply(o);
          for (int subject : names.apply(s)) {
            work.check();
            for (int object : objects) {
              table.add(subject, p, object);
            }
          }
        };
    lower.stored().forEach(TripleSource.ANY, question.predicate(), question.object(), add);
    more.forEach(triple -> add.visit(triple.s(), triple.p(), triple.o()));
    return table;
  }
}
