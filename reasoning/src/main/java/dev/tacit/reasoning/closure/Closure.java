package dev.tacit.reasoning.closure;

import com.google.common.base.Suppliers;
import dev.tacit.engine.dataset.Derivation;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.reasoning.rules.Schema;
import dev.tacit.reasoning.rules.Universal;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** All that a program derives from a graph. It never changes, and may be read from any thread. */
public final class Closure implements Derivation.Sized {
  private final State state;
  private final TripleTable asserted;
  private final TripleTable illTyped;
  private final EntailedTriples triples;
  private final Supplier<OnDemandTriples> allOnDemand;
  private final Supplier<OnDemandTriples> schemaOnDemand;
  private final Contradictions contradictions;
  private final Supplier<BitSet> graphTerms;

  /** Terms that have axioms here whether or not the graph mentions them. */
  private final IntSet guests;

  /** The closure of the schema alone, once a deletion has needed it. */
  private volatile @Nullable TripleTable permanent;

  private Closure(
      State state, TripleTable asserted, TripleTable illTyped, IntSet guests, Work work) {
    this.state = state;
    this.asserted = asserted;
    this.illTyped = illTyped;
    this.guests = guests;
    state.facts.compact();
    triples = new EntailedTriples(state);
    allOnDemand = Suppliers.memoize(() -> new OnDemandTriples(state, triples, true));
    schemaOnDemand = Suppliers.memoize(() -> new OnDemandTriples(state, triples, false));
    contradictions = new Contradictions(state, triples, illTyped, work);
    graphTerms =
        Suppliers.memoize(
            () -> {
              BitSet canonical = new BitSet();
              Intake intake = new Intake(state.program, state.terms);
              asserted.terms().stream()
                  .forEach(
                      term ->
                          canonical.set(
                              state.terms.isLiteral(term) ? intake.canonical(term) : term));
              return canonical;
            });
  }

  public static Closure of(Program program, Terms terms, TripleTable asserted, Work work) {
    Intake intake = new Intake(program, terms);
    TripleTable illTyped = new TripleTable();
    State state = new State(program, terms, intake.read(asserted, illTyped, work));
    program.hidden().forEach(state.facts::hide);
    // One membership property witnesses that there are any (RDF 1.1 Semantics, appendix A).
    intake.canonical(terms.intern(Namespaces.iri("rdf:_1")));
    intake.membershipProperties().forEach(property -> Intake.addAxioms(state, property));
    new Fixpoint(state, work).run();
    return new Closure(state, asserted, illTyped, intake.membershipProperties(), work);
  }

  /** What a program derives from the empty graph. */
  public static Set<Triple> axioms(Program program, Work work) {
    Terms terms = new Terms();
    Set<Triple> axioms = new HashSet<>();
    of(program, terms, new TripleTable(), work)
        .stored()
        .forEach((s, p, o) -> axioms.add(terms.triple(s, p, o)));
    return axioms;
  }

  /**
   * The closure of another state of the graph, which differs at most in the triples that were
   * touched.
   */
  public Closure maintained(TripleTable graph, TripleTable touched, Work work) {
    List<Atom> added = new ArrayList<>();
    List<Atom> removed = new ArrayList<>();
    touched.forEach(
        (s, p, o) -> {
          if (graph.contains(s, p, o) != asserted.contains(s, p, o)) {
            (graph.contains(s, p, o) ? added : removed).add(new Atom(s, p, o));
          }
        });
    boolean affordable =
        removed.size() <= 1000 + graph.size() / 10
            && IntStream.rangeClosed(1, Vocabulary.LAST_OWL).noneMatch(state.equality::isInClique);
    boolean keepsSchema =
        removed.stream()
            .noneMatch(
                triple ->
                    Schema.isPremise(triple)
                        || IntStream.of(triple.s(), triple.p(), triple.o())
                            .anyMatch(guests::contains));
    return (removed.isEmpty() || (affordable && keepsSchema)
            ? changed(graph, added, removed, work)
            : Optional.<Closure>empty())
        .orElseGet(() -> of(state.program, state.terms, graph, work));
  }

  private Optional<Closure> changed(
      TripleTable graph, List<Atom> added, List<Atom> removed, Work work) {
    Intake intake = new Intake(state.program, state.terms);
    TripleTable ofSchema = permanent;
    State next = state.fork(state.program);
    Optional<Fixpoint> fixpoint = Optional.empty();
    if (removed.isEmpty()) {
      fixpoint = Optional.of(Fixpoint.resuming(next, work));
    } else {
      if (ofSchema == null) {
        ofSchema = of(state.program, state.terms, Schema.of(graph), work).stored();
      }
      Retraction retraction = new Retraction(state, graph, ofSchema, intake, work);
      if (retraction.overDelete(removed)) {
        fixpoint = retraction.apply(next);
      }
    }
    if (fixpoint.isEmpty()) {
      return Optional.empty();
    }
    TripleTable stillIllTyped = illTyped.fork();
    removed.forEach(triple -> stillIllTyped.remove(triple.s(), triple.p(), triple.o()));
    for (Atom triple : added) {
      next.add(
          intake.canonical(triple.s()), intake.canonical(triple.p()), intake.canonical(triple.o()));
      if (intake.isIllTyped(triple.o())) {
        stillIllTyped.add(triple.s(), triple.p(), triple.o());
      }
    }
    IntSet more = new IntLinkedOpenHashSet(guests);
    more.addAll(intake.membershipProperties());
    more.forEach(property -> Intake.addAxioms(next, property));
    fixpoint.get().run();
    Closure closure = new Closure(next, graph, stillIllTyped, more, work);
    closure.permanent = ofSchema;
    return Optional.of(closure);
  }

  /** This closure with what holds of some constants of a query, though the graph may lack them. */
  public Closure about(Collection<Node> constants, Work work) {
    List<Universal> stored =
        state.awake.stream().filter(universal -> !universal.isAboutLiterals()).toList();
    List<Node> strangers =
        constants.stream()
            .filter(
                term ->
                    Namespaces.isMembershipProperty(term)
                        ? !state.program.perMembershipProperty().isEmpty()
                            && !guests.contains(state.terms.find(term))
                        : !stored.isEmpty() && !inGraph(state.terms.find(term)))
            .toList();
    if (strangers.isEmpty()) {
      return this;
    }
    State larger = state.fork(state.program);
    Fixpoint fixpoint = Fixpoint.resuming(larger, work);
    IntSet more = new IntOpenHashSet(guests);
    for (int term : strangers.stream().mapToInt(state.terms::internAsked).toArray()) {
      more.add(term);
      if (Namespaces.isMembershipProperty(state.terms.node(term))) {
        Intake.addAxioms(larger, term);
      }
      stored.forEach(
          universal ->
              larger.add(
                  term,
                  universal.predicate(),
                  universal.object() == 0 ? term : universal.object()));
    }
    fixpoint.run();
    return new Closure(larger, asserted, illTyped, more, work);
  }

  /** This closure continued with more triples and more rules, which have no schema atoms. */
  public Closure with(Collection<Atom> more, List<Rule> rules, Work work) {
    State larger =
        state.fork(rules.isEmpty() ? state.program : state.program.and(Program.of(rules)));
    Fixpoint fixpoint = Fixpoint.resuming(larger, work);
    if (!rules.isEmpty()) {
      fixpoint.respecialise();
    }
    more.forEach(triple -> larger.add(triple.s(), triple.p(), triple.o()));
    fixpoint.run();
    return new Closure(larger, asserted, illTyped, guests, work);
  }

  public Program program() {
    return state.program;
  }

  /** The rules in force: the program's, specialised by the schema. */
  public List<Rule> rules() {
    return state.rules.all();
  }

  public Terms terms() {
    return state.terms;
  }

  public TripleTable asserted() {
    return asserted;
  }

  /** The entailed triples, between representatives. Generalised triples are among them. */
  public TripleSource triples() {
    return triples;
  }

  /** The entailed triples, with all those that are worked out on demand. */
  public OnDemandTriples withAllOnDemand() {
    return allOnDemand.get();
  }

  /** The same, without the pairs of individuals that differ because their classes are disjoint. */
  public OnDemandTriples withSchemaOnDemand() {
    return schemaOnDemand.get();
  }

  /** The cheapest source that has every entailed triple of a predicate. */
  public TripleSource triplesOf(int predicate) {
    int wanted = state.equality.representative(predicate);
    return state
            .program
            .onDemand()
            .predicates()
            .anyMatch(other -> state.equality.representative(other) == wanted)
        ? withAllOnDemand()
        : triples;
  }

  /** Those of the entailed triples that are stored. */
  public TripleTable stored() {
    return state.facts;
  }

  /** Whether a pattern can match a triple that is not stored. */
  public boolean answersUnstored(int predicate, int object) {
    return triples.addsTo(predicate, object);
  }

  public Equality equality() {
    return state.equality;
  }

  public Contradictions contradictions() {
    return contradictions;
  }

  /** Whether the graph has a term, or for a literal its value. */
  public boolean inGraph(int term) {
    return graphTerms.get().get(term);
  }

  /** Whether an entailed triple has a term. */
  public boolean isMentioned(int term) {
    return triples.mentions(state.equality.representative(term));
  }

  /** Whether a term may be in the stored triples without being in the graph or the vocabulary. */
  public boolean isGuest(int term) {
    return guests.contains(term) && !state.program.perMembershipProperty().isEmpty();
  }

  @Override
  public long bytes() {
    return state.facts.bytes() + state.edges.bytes() + 50_000;
  }
}
