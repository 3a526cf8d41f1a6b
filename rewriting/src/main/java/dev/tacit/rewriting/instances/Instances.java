package dev.tacit.rewriting.instances;

import static dev.tacit.engine.table.TripleSource.ANY;
import static dev.tacit.owlmapping.model.Construct.ASYMMETRIC;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_CLASSES;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_UNION;
import static dev.tacit.owlmapping.model.Construct.EXACTLY;
import static dev.tacit.owlmapping.model.Construct.FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.HAS_KEY;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE_FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.IRREFLEXIVE;
import static dev.tacit.owlmapping.model.Construct.MAX;
import static dev.tacit.owlmapping.model.Construct.NEGATIVE_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.NOT;
import static dev.tacit.owlmapping.model.Construct.ONE_OF;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.RULE;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import dev.tacit.engine.table.Relation;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Memo;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.rewriting.bounds.Bounds;
import dev.tacit.rewriting.bounds.Individuals;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The entailed assertions, decided one class or property at a time and kept. A table that is
 * returned is exact for what was asked. It may have other triples, and terms that are not the
 * ontology's.
 */
public final class Instances {
  private static final Set<Construct> MAY_CONTRADICT =
      EnumSet.of(
          NOT,
          ONE_OF,
          MAX,
          EXACTLY,
          DISJOINT_CLASSES,
          DISJOINT_UNION,
          DISJOINT_PROPERTIES,
          FUNCTIONAL,
          INVERSE_FUNCTIONAL,
          IRREFLEXIVE,
          ASYMMETRIC,
          HAS_KEY,
          RULE,
          DIFFERENT_INDIVIDUALS,
          NEGATIVE_ASSERTION,
          DATATYPE);

  private final Theory theory;
  private final Ontology ontology;
  private final Terms terms;
  private final Individuals individuals;
  private final Supplier<Bounds> bounds;
  private final Decider decider;
  private final boolean mayContradict;
  private final Memo<Object, TripleTable> tables = new Memo<>(5000);
  private final Memo<String, Boolean> consistency = new Memo<>(1);

  public Instances(Theory theory, boolean useBounds) {
    this.theory = theory;
    ontology = theory.ontology();
    terms = ontology.terms();
    individuals = new Individuals(ontology);
    decider = new Decider(theory, individuals);
    bounds = Suppliers.memoize(() -> new Bounds(theory, individuals, useBounds));
    mayContradict =
        theory.axioms().stream()
            .anyMatch(
                axiom ->
                    axiom.anyPart(
                        part ->
                            MAY_CONTRADICT.contains(part.construct())
                                || part.equals(Owl.NOTHING)
                                || part.isTopOrBottomProperty()));
  }

  public boolean isConsistent(Work work) {
    return consistency.get(
        "",
        work,
        () ->
            ontology.count(INDIVIDUAL) == 0
                ? (theory.isLocal() ? theory.schema() : theory.whole()).isConsistent(work)
                : bounds
                    .get()
                    .isConsistent(work)
                    .orElseGet(() -> theory.whole().isConsistent(work)));
  }

  /** Some individuals that an inconsistency is about, if the bounds have found it. */
  public Set<Owl> culprits() {
    return ontology.count(INDIVIDUAL) == 0
        ? Set.of()
        : Arrays.stream(bounds.get().culprits())
            .mapToObj(term -> ontology.entity(INDIVIDUAL, term))
            .collect(toSet());
  }

  /** The members of all named classes. */
  public TripleTable types(Work work) {
    return assertions(CLASS_ASSERTION, null, Vocabulary.TYPE, ANY, work);
  }

  /** The members of a named class. */
  public TripleTable types(Owl name, Work work) {
    return assertions(CLASS_ASSERTION, name, Vocabulary.TYPE, terms.intern(name.term()), work);
  }

  /** The values of a named property. Of a data property, those that the graph has anywhere. */
  public TripleTable values(Owl property, Work work) {
    return assertions(PROPERTY_ASSERTION, property, terms.intern(property.term()), ANY, work);
  }

  private TripleTable assertions(
      Construct construct, @Nullable Owl about, int predicate, int object, Work work) {
    return tables.get(
        about == null ? construct : about,
        work,
        () ->
            decider.decide(
                bounds.get().question(predicate, object), construct, about, term -> true, work));
  }

  /** The values of all the properties of a kind, but the top one. */
  public TripleTable values(Construct kind, Work work) {
    return tables.get(
        kind,
        work,
        () -> {
          TripleTable all = new TripleTable();
          for (Owl property : ontology.entities(kind)) {
            if (!property.isTopOrBottomProperty()) {
              all.adopt(terms.find(property.term()), values(property, work));
            }
          }
          return all;
        });
  }

  public TripleTable equalities(Work work) {
    return tables.get(
        SAME_INDIVIDUAL,
        work,
        () -> {
          TripleTable table =
              decider
                  .decide(
                      bounds.get().question(Vocabulary.SAME_AS, ANY),
                      SAME_INDIVIDUAL,
                      null,
                      term -> true,
                      work)
                  .fork();
          individuals
              .all()
              .forEach(individual -> table.add(individual, Vocabulary.SAME_AS, individual));
          return table;
        });
  }

  /**
   * The members of a class expression among the ontology's individuals, or just one of them if it
   * is given.
   */
  public Set<Owl> members(Owl expression, @Nullable Owl only, Work work) {
    int wanted = only == null ? ANY : terms.find(only.term());
    TripleTable table =
        tables.get(
            List.of(expression, wanted),
            work,
            () -> {
              Bounds.Question question = bounds.get().question(expression);
              TripleTable members = new TripleTable();
              decider
                  .decide(
                      question,
                      CLASS_ASSERTION,
                      expression,
                      term -> wanted == ANY || term == wanted,
                      work)
                  .forEach(
                      wanted,
                      Vocabulary.TYPE,
                      question.object(),
                      (s, p, o) -> {
                        if (ontology.has(INDIVIDUAL, s)) {
                          members.add(s, p, Vocabulary.THING);
                        }
                      });
              return members;
            });
    Relation rows = table.relation(Vocabulary.TYPE);
    return new AbstractSet<>() {
      @Override
      public int size() {
        return rows.size();
      }

      @Override
      public boolean contains(Object individual) {
        return individual instanceof Owl name
            && rows.contains(terms.find(name.term()), Vocabulary.THING);
      }

      @Override
      public Iterator<Owl> iterator() {
        return IntStream.range(0, rows.rows())
            .mapToObj(row -> ontology.entity(INDIVIDUAL, rows.subject(row)))
            .iterator();
      }
    };
  }

  /** Those of some individuals that are different from one. */
  public List<Owl> differentFrom(Owl individual, List<Owl> others, Work work) {
    if (!mayContradict) {
      return List.of();
    }
    Predicate<Owl> told =
        other ->
            bounds
                .get()
                .areKnownDifferent(
                    terms.intern(individual.term()), terms.intern(other.term()), work);
    Set<Owl> entailed =
        decider.refute(
            others.stream()
                .filter(other -> !other.equals(individual) && !told.test(other))
                .map(other -> Owl.of(DIFFERENT_INDIVIDUALS, individual, other))
                .toList(),
            bounds.get().lower(work),
            work);
    return others.stream()
        .filter(
            other ->
                told.test(other)
                    || entailed.contains(Owl.of(DIFFERENT_INDIVIDUALS, individual, other)))
        .toList();
  }

  public long bytes() {
    return ontology.count(INDIVIDUAL) == 0 ? 0 : bounds.get().bytes();
  }
}
