package dev.tacit.owlmapping.relevance;

import static dev.tacit.owlmapping.relevance.Dependency.CONTRADICTION;
import static dev.tacit.owlmapping.relevance.Dependency.EQUALITY;
import static dev.tacit.owlmapping.relevance.Dependency.UNGUARDED;

import com.google.common.base.Suppliers;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.RlGaps;
import dev.tacit.owlmapping.rdf.Ontology;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/**
 * The classes and properties that may have more members than a regime finds, because it leaves some
 * axioms unused. Any thread may ask.
 *
 * @param <T> what stands for an unused axiom in a message
 */
public final class Influence<T> {
  private static final IntSet SCHEMA_PREDICATES =
      Vocabulary.ids("owl:differentFrom owl:intersectionOf owl:unionOf owl:complementOf owl:oneOf");

  /** The axioms whose subject is supposed, and whose object is concluded. */
  private static final IntSet INCLUSIONS =
      Vocabulary.ids("rdfs:subClassOf rdfs:subPropertyOf rdfs:domain rdfs:range");

  private static final IntSet EQUIVALENCES =
      Vocabulary.ids("owl:equivalentClass owl:equivalentProperty owl:inverseOf");

  /** These get members from other names, with no axiom that says so. */
  private static final IntSet CATCH_ALLS = Vocabulary.ids("owl:Thing rdfs:Resource rdfs:member");

  private final DependencyGraph graph;
  private final Terms terms;
  private final List<T> unused = new ArrayList<>();

  /** For each name that is influenced, one of the axioms to blame. */
  private final Int2ObjectMap<T> causes = new Int2ObjectOpenHashMap<>();

  /**
   * The main triples of the unused axioms, if the regime is rules and those are all that it lacks.
   */
  private final Map<Atom, T> gaps = new HashMap<>();

  /** An unused axiom that may bear on any pattern. */
  private Optional<T> unbounded = Optional.empty();

  private final Supplier<Merging> merging;

  private Influence(DependencyGraph graph) {
    this.graph = graph;
    terms = graph.terms;
    merging = Suppliers.memoize(() -> new Merging(graph));
  }

  /** Of the axioms that the RL rules cannot use. Earlier ones are blamed first. */
  public static Influence<RlGaps.Gap> ofGaps(DependencyGraph graph, List<RlGaps.Gap> gaps) {
    Influence<RlGaps.Gap> influence = new Influence<>(graph);
    for (RlGaps.Gap gap : gaps) {
      IntSet head = influence.head(gap.axiom());
      influence.omit(head, gap);
      influence.gaps.put(influence.ids(gap.axiom()), gap);
      // Such a gap is no axiom by itself, so what it concludes is not known.
      if (head.isEmpty()) {
        influence.unbounded = Optional.of(gap);
      }
    }
    return influence;
  }

  /** Of the triples that a DL reasoner is not given, since they map to no axiom. */
  public static Influence<Ontology.Unmapped> ofTriples(
      DependencyGraph graph, List<Ontology.Unmapped> unmapped, List<RlGaps.Gap> choices) {
    Influence<Ontology.Unmapped> influence = new Influence<>(graph);
    unmapped.forEach(each -> influence.omit(influence.names(each.triple()), each));
    influence.reasonByCases(choices);
    return influence;
  }

  /** Of the axioms that a DL reasoner is not given. */
  public static <T> Influence<T> ofAxioms(
      DependencyGraph graph, List<T> skipped, Function<T, Owl> axiom, List<RlGaps.Gap> choices) {
    Influence<T> influence = new Influence<>(graph);
    skipped.forEach(each -> influence.omit(influence.names(axiom.apply(each)), each));
    influence.reasonByCases(choices);
    return influence;
  }

  private void omit(IntSet names, T cause) {
    unused.add(cause);
    spread(names, cause);
  }

  /**
   * To a DL reasoner, ruling something out can settle what an axiom beyond RL leaves open. That
   * axiom must be linked to the influence, by names or through equality.
   */
  private void reasonByCases(List<RlGaps.Gap> choices) {
    T cause = causes.get(CONTRADICTION);
    if (cause == null) {
      return;
    }
    IntSet linked = graph.component(causes.keySet());
    boolean equates = linked.contains(EQUALITY);
    linked.addAll(graph.component(IntList.of(EQUALITY)));
    linked.remove(CONTRADICTION);
    choices.stream()
        .map(choice -> head(choice.axiom()))
        .filter(head -> equates || head.intStream().anyMatch(linked::contains))
        .forEach(head -> spread(head, cause));
  }

  private IntSet head(Triple axiom) {
    IntSet head = new IntOpenHashSet();
    Atom triple = ids(axiom);
    new DependencyReader(terms, graph.triples)
        .read(triple.s(), triple.p(), triple.o())
        .forEach(rule -> head.addAll(rule.head));
    return head;
  }

  /** A triple that maps to no axiom may have been meant to say anything about its names. */
  private IntSet names(Triple triple) {
    IntSet names = new IntOpenHashSet(head(triple));
    if (!triple.getPredicate().getURI().startsWith(Namespaces.SWRL)) {
      Patterns.terms(triple)
          .filter(term -> term.isURI() && !Namespaces.isReserved(term))
          .forEach(term -> names.add(id(term)));
      // Its names may occur nowhere else, and then lack even what holds of everything.
      names.add(UNGUARDED);
    }
    return names;
  }

  private IntSet names(Owl axiom) {
    IntSet names = new IntOpenHashSet(List.of(CONTRADICTION));
    axiom.forEachPart(
        part -> {
          switch (part.construct()) {
            case CLASS, OBJECT_PROPERTY, DATA_PROPERTY -> names.add(id(part.term()));
            case ONE_OF, MIN, MAX, EXACTLY, SAME_INDIVIDUAL, DIFFERENT_INDIVIDUALS ->
                names.add(part.get(0).isData() ? CONTRADICTION : EQUALITY);
            case HAS_KEY -> names.add(EQUALITY);
            default -> {}
          }
        });
    names.remove(Vocabulary.THING);
    return names;
  }

  private Atom ids(Triple triple) {
    return new Atom(id(triple.getSubject()), id(triple.getPredicate()), id(triple.getObject()));
  }

  private int id(Node term) {
    return terms.find(term);
  }

  private void spread(IntSet names, T cause) {
    for (IntArrayList open = new IntArrayList(names); !open.isEmpty(); ) {
      int name = open.popInt();
      if (causes.putIfAbsent(name, cause) == null) {
        graph.from(name).forEach(axiom -> open.addAll(axiom.head));
        if (name == EQUALITY) {
          open.push(CONTRADICTION);
        }
      }
    }
  }

  /** One of the unused axioms that may bear on a pattern, unless provably none does. */
  public Optional<T> on(List<Triple> pattern) {
    if (pattern.isEmpty()) {
      return Optional.empty();
    }
    return pattern.stream()
        .flatMap(triple -> on(triple).stream())
        .findFirst()
        .or(() -> graph.isOpaque() ? any() : unbounded)
        .or(() -> on(EQUALITY).filter(cause -> merging.get().bearsOn(pattern)));
  }

  private Optional<T> any() {
    return unused.stream().findFirst();
  }

  private Optional<T> on(int name) {
    return Optional.ofNullable(causes.getOrDefault(name, causes.get(graph.standIn(name))));
  }

  private Optional<T> on(Triple triple) {
    Node predicate = triple.getPredicate();
    Node object = triple.getObject();
    int p = id(predicate);
    if (!predicate.isURI()
        || predicate.getURI().startsWith(Namespaces.SESAME)
        || CATCH_ALLS.contains(p == Vocabulary.TYPE ? id(object) : p)) {
      return any();
    }
    if (p == Vocabulary.TYPE && !DependencyReader.CHARACTERISTICS.contains(id(object))) {
      return object.isURI() ? on(id(object)) : any();
    }
    if (p != Vocabulary.TYPE
        && !DependencyReader.AXIOM_PREDICATES.contains(p)
        && !SCHEMA_PREDICATES.contains(p)) {
      return p == Vocabulary.SAME_AS ? on(EQUALITY).or(() -> on(UNGUARDED)) : on(p);
    }
    Node subject = triple.getSubject();
    if (INCLUSIONS.contains(p)) {
      return onInclusion(subject, object);
    }
    if (EQUIVALENCES.contains(p)) {
      return onInclusion(subject, object).or(() -> onInclusion(object, subject));
    }
    return p == Vocabulary.DIFFERENT_FROM
        ? on(CONTRADICTION)
        : onConclusion(subject).or(() -> onConclusion(object));
  }

  /** An axiom follows if a supposed counterexample gets the members that it lacks, or cannot be. */
  private Optional<T> onConclusion(Node name) {
    return name.isURI() ? on(id(name)).or(() -> on(CONTRADICTION)) : any();
  }

  /**
   * A gap must also be reached from what is supposed: directly, or in the data behind a nominal.
   */
  private Optional<T> onInclusion(Node supposed, Node concluded) {
    if (!supposed.isURI()) {
      return Var.isNamedVar(supposed) ? onConclusion(concluded) : any();
    }
    return onConclusion(concluded)
        .flatMap(
            cause -> {
              if (gaps.isEmpty() || !graph.puns().isEmpty() || Namespaces.isReserved(supposed)) {
                return Optional.of(cause);
              }
              Set<Dependency> reached = graph.applicableToStranger(id(supposed));
              return reached.stream()
                  .flatMap(rule -> Stream.ofNullable(gaps.get(rule.mainTriple)))
                  .findFirst()
                  .or(
                      () ->
                          Optional.of(cause)
                              .filter(
                                  unused ->
                                      reached.stream()
                                          .anyMatch(rule -> !rule.nominalsInHead.isEmpty())));
            });
  }
}
