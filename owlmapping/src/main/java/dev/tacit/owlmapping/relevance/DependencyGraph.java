package dev.tacit.owlmapping.relevance;

import static dev.tacit.owlmapping.relevance.Dependency.CONTRADICTION;
import static dev.tacit.owlmapping.relevance.Dependency.UNGUARDED;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which classes and properties of a graph can give members to which others. */
public final class DependencyGraph {
  /** The reserved words that an axiom can use as ordinary classes and properties. */
  private static final IntSet ORDINARY =
      Vocabulary.ids(
          """
          rdf:Property rdf:subject rdf:predicate rdf:object rdf:value rdf:List rdf:Statement rdf:Alt rdf:Bag
          rdf:Seq rdfs:Datatype rdfs:Class rdfs:Container rdfs:comment rdfs:seeAlso rdfs:isDefinedBy rdfs:label
          owl:AnnotationProperty owl:backwardCompatibleWith owl:Class owl:DatatypeProperty owl:deprecated
          owl:DeprecatedClass owl:DeprecatedProperty owl:incompatibleWith owl:NamedIndividual owl:Nothing
          owl:ObjectProperty owl:Ontology owl:priorVersion owl:sameAs owl:Thing owl:versionInfo""");

  final Terms terms;
  final TripleTable triples;
  private final List<Dependency> rules = new ArrayList<>();
  private final ListMultimap<Integer, Dependency> byBody = ArrayListMultimap.create();
  private final ListMultimap<Integer, Dependency> byHead = ArrayListMultimap.create();
  private final IntSet puns = new IntOpenHashSet();
  private final boolean opaque;
  private BitSet mergeable;

  public DependencyGraph(Terms terms, TripleTable triples) {
    this.terms = terms;
    this.triples = triples;
    new DependencyReader(terms, triples).readAll().forEach(this::add);
    // Classes or properties that are the same individual share their members.
    mergeable = new MergeableTerms(this).find();
    while (puns.addAll(IntList.of(mergeable.stream().filter(this::isClassOrProperty).toArray()))) {
      Dependency sharing = new Dependency();
      sharing.body.addAll(puns);
      sharing.head.addAll(puns);
      add(sharing);
      mergeable = new MergeableTerms(this).find();
    }
    opaque =
        applicableToData().stream()
            .flatMapToInt(Dependency::names)
            .anyMatch(DependencyGraph::isSyntax);
  }

  private void add(Dependency rule) {
    rules.add(rule);
    rule.body.forEach(name -> byBody.put(name, rule));
    rule.head.forEach(name -> byHead.put(name, rule));
  }

  static boolean isSyntax(int term) {
    return term <= Vocabulary.LAST_OWL && !ORDINARY.contains(term);
  }

  /**
   * Whether some axiom is about OWL's own vocabulary or the top property, and so about any name.
   */
  boolean isOpaque() {
    return opaque;
  }

  /** The terms that may turn out to equal another. */
  BitSet mergeable() {
    return mergeable;
  }

  /** Those of them that are also classes or properties. */
  IntSet puns() {
    return puns;
  }

  /** The name under which the rules know a term. One that no rule has may equal any of the puns. */
  int standIn(int term) {
    return mergeable.get(term) && !puns.isEmpty() ? puns.iterator().nextInt() : term;
  }

  boolean isClassOrProperty(int term) {
    return byBody.containsKey(term) || byHead.containsKey(term) || hasMembers(term);
  }

  /** The standards' own words have members that no triple states. */
  boolean hasMembers(int name) {
    return (name <= Vocabulary.LAST_OWL && name != Vocabulary.SAME_AS)
        || triples.matches(TripleSource.ANY, name, TripleSource.ANY)
        || triples.matches(TripleSource.ANY, Vocabulary.TYPE, name);
  }

  List<Dependency> rules() {
    return rules;
  }

  /** The rules that have a name in their body. */
  List<Dependency> from(int name) {
    return byBody.get(name);
  }

  /** The rules that have a name in their head. */
  List<Dependency> to(int name) {
    return byHead.get(name);
  }

  /** The rules that can ever apply to the graph's individuals, or to what those imply. */
  Set<Dependency> applicableToData() {
    return applicable(
        new IntOpenHashSet(byBody.keySet().stream().filter(this::hasMembers).toList()),
        rules.stream().filter(rule -> !rule.nominalsInBody.isEmpty()).toList());
  }

  /** Those that can apply to a supposed member of some names, until one leads it to a nominal. */
  Set<Dependency> applicableToStranger(int... names) {
    return applicable(new IntOpenHashSet(names), List.of());
  }

  private Set<Dependency> applicable(IntSet inhabited, List<Dependency> ofNominals) {
    inhabited.add(UNGUARDED);
    Deque<Dependency> open = new ArrayDeque<>(ofNominals);
    inhabited.forEach(name -> open.addAll(from(name)));
    Set<Dependency> applied = new LinkedHashSet<>();
    while (!open.isEmpty()) {
      Dependency rule = open.remove();
      if (inhabited.containsAll(rule.guards) && applied.add(rule)) {
        rule.head.intStream().filter(inhabited::add).forEach(name -> open.addAll(from(name)));
      }
    }
    return applied;
  }

  /** The names that rules link with some names, in either direction. */
  IntSet component(IntCollection names) {
    return reach(
        names,
        name ->
            name == CONTRADICTION || name == UNGUARDED
                ? IntStream.empty()
                : Stream.concat(from(name).stream(), to(name).stream())
                    .flatMapToInt(Dependency::names));
  }

  static IntSet reach(IntCollection start, IntFunction<IntStream> next) {
    IntSet reached = new IntOpenHashSet(start);
    for (IntArrayList open = new IntArrayList(start); !open.isEmpty(); ) {
      next.apply(open.popInt()).filter(reached::add).forEach(open::push);
    }
    return reached;
  }
}
