package dev.tacit.owlmapping.rdf;

import static dev.tacit.owlmapping.model.Construct.ANNOTATION_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * A graph as an OWL 2 ontology. Assertions between names, which are most of a large graph, stay
 * triples. Every triple is an axiom's, an assertion, an annotation, or listed as unmapped.
 */
public final class Ontology {
  /** A triple that is no OWL 2, and why. */
  public record Unmapped(Triple triple, String reason) {}

  private final Terms terms;
  private final Triples triples;
  private final UnaryOperator<Node> canonical;
  private final List<Owl> axioms = new ArrayList<>();
  private final TripleTable assertions;
  private final Map<Construct, BitSet> signature = new EnumMap<>(Construct.class);
  private final Set<Owl> declared = new HashSet<>();
  private final List<Unmapped> unmapped = new ArrayList<>();

  /** Maps a graph, with its literals replaced as given. */
  public Ontology(Terms terms, TripleTable graph, UnaryOperator<Node> canonical, Work work) {
    this.terms = terms;
    this.canonical = canonical;
    work.doing("mapping the graph to OWL");
    for (Construct kind : Construct.values()) {
      if (kind.isLeaf()) {
        signature.put(kind, new BitSet());
      }
    }
    triples = new Triples(terms, graph);
    Typing typing = new Typing(triples, term -> Set.of());
    AxiomReader reader = new AxiomReader(triples, typing);
    for (Owl axiom : reader.axioms.logical) {
      add(
          axiom.map(
              leaf -> leaf.is(LITERAL) ? Owl.leaf(LITERAL, canonical.apply(leaf.term())) : leaf));
    }
    for (Owl builtIn :
        List.of(
            Owl.THING,
            Owl.NOTHING,
            Owl.ANY_LITERAL,
            Owl.TOP_OBJECT,
            Owl.BOTTOM_OBJECT,
            Owl.TOP_DATA,
            Owl.BOTTOM_DATA)) {
      add(Owl.of(DECLARATION, builtIn));
    }
    Triples.builtInAnnotations()
        .forEach(
            property ->
                add(Owl.of(DECLARATION, Owl.leaf(ANNOTATION_PROPERTY, terms.node(property)))));
    assertions = graph.fork();
    BitSet values = new BitSet();
    Int2IntMap respelled = new Int2IntOpenHashMap();
    for (int predicate : graph.predicates()) {
      work.check();
      if (predicate == Vocabulary.TYPE) {
        sortTypes(reader, typing);
      } else {
        sort(
            predicate,
            predicate == Vocabulary.SAME_AS
                ? Set.of(OBJECT_PROPERTY)
                : typing.propertyKinds(predicate),
            values,
            respelled);
      }
    }
    assertions.compact();
    unmapped.sort(Comparator.comparing(each -> each.reason.equals(STRAY)));
  }

  private static final String STRAY = "it is part of no axiom";

  private void add(Owl axiom) {
    axiom.forEachPart(
        part -> {
          if (part.construct().isLeaf()) {
            bits(part.construct()).set(terms.intern(part.term()));
          }
        });
    if (!axiom.is(DECLARATION)) {
      axioms.add(axiom);
    } else if (!axiom.get(0).is(INDIVIDUAL)) {
      declared.add(axiom.get(0));
    }
  }

  private void sortTypes(AxiomReader reader, Typing typing) {
    BitSet classes = new BitSet();
    for (int type : reader.types()) {
      classes.set(type, terms.isIri(type) && !triples.isSyntax(type) && !typing.isDataRange(type));
    }
    bits(CLASS).or(classes);
    BitSet individuals = bits(INDIVIDUAL);
    triples.table.forEach(
        Triples.ANY,
        Vocabulary.TYPE,
        Triples.ANY,
        (s, p, o) -> {
          if (classes.get(o)) {
            individuals.set(s);
          } else {
            assertions.remove(s, p, o);
            account(s, p, o, STRAY);
          }
        });
  }

  private void sort(int predicate, Set<Construct> kinds, BitSet values, Int2IntMap respelled) {
    if (predicate != Vocabulary.SAME_AS) {
      kinds.forEach(kind -> bits(kind).set(predicate));
    }
    boolean object = kinds.contains(OBJECT_PROPERTY);
    boolean data = kinds.contains(DATA_PROPERTY);
    boolean annotation = kinds.contains(ANNOTATION_PROPERTY);
    BitSet individuals = bits(INDIVIDUAL);
    BitSet literals = bits(LITERAL);
    if (!object && !data) {
      assertions.removeAll(predicate);
    }
    triples.table.forEach(
        Triples.ANY,
        predicate,
        Triples.ANY,
        (s, p, o) -> {
          boolean literal = terms.isLiteral(o);
          if (literal && !values.get(o)) {
            values.set(o);
            Node value = canonical.apply(terms.node(o));
            if (!value.equals(terms.node(o))) {
              respelled.put(o, terms.intern(value));
            }
          }
          int value = literal ? respelled.getOrDefault(o, o) : o;
          (literal ? literals : individuals)
              .set(value, literal || object || individuals.get(value));
          if (literal ? data : object) {
            individuals.set(s);
            if (value != o && assertions.remove(s, p, o)) {
              assertions.add(s, p, value);
            }
            return;
          }
          assertions.remove(s, p, o);
          if (!annotation) {
            account(
                s,
                p,
                o,
                object
                    ? "an object property has a literal value"
                    : data ? "a data property has a value that is no literal" : STRAY);
          }
        });
  }

  private void account(int s, int p, int o, String otherwise) {
    if (!triples.isUsed(s, p, o)) {
      unmapped.add(
          new Unmapped(
              terms.triple(s, p, o), triples.faults.getOrDefault(new Atom(s, p, o), otherwise)));
    }
  }

  private BitSet bits(Construct kind) {
    return requireNonNull(signature.get(kind));
  }

  public Terms terms() {
    return terms;
  }

  /** The graph that was mapped. */
  public TripleTable graph() {
    return triples.table;
  }

  public Node canonical(Node term) {
    return canonical.apply(term);
  }

  /** The logical axioms, but for the plain assertions. */
  public List<Owl> axioms() {
    return Collections.unmodifiableList(axioms);
  }

  /** The assertions of named classes, of properties and of {@code owl:sameAs}. */
  public TripleTable assertions() {
    return assertions;
  }

  /** The axiom of a triple that has the form of an assertion. */
  public Owl assertion(int s, int p, int o) {
    Owl subject = entity(INDIVIDUAL, s);
    if (p == Vocabulary.TYPE) {
      return Owl.of(CLASS_ASSERTION, entity(CLASS, o), subject);
    }
    if (p == Vocabulary.SAME_AS) {
      return Owl.of(SAME_INDIVIDUAL, subject, entity(INDIVIDUAL, o));
    }
    return Owl.of(
        PROPERTY_ASSERTION,
        entity(terms.isLiteral(o) ? DATA_PROPERTY : OBJECT_PROPERTY, p),
        subject,
        entity(terms.isLiteral(o) ? LITERAL : INDIVIDUAL, o));
  }

  public Owl entity(Construct kind, int term) {
    return Owl.leaf(kind, terms.node(term));
  }

  /** The ids of the entities of a kind, the built-in ones included, or of the literals. */
  public IntStream ids(Construct kind) {
    return bits(kind).stream();
  }

  public List<Owl> entities(Construct kind) {
    return ids(kind).mapToObj(term -> entity(kind, term)).toList();
  }

  public int count(Construct kind) {
    return bits(kind).cardinality();
  }

  public boolean has(Construct kind, int term) {
    return bits(kind).get(term);
  }

  public boolean has(Owl entity) {
    return has(entity.construct(), terms.find(entity.term()));
  }

  Set<Construct> kindsOf(Node term) {
    int id = terms.find(term);
    return signature.keySet().stream()
        .filter(kind -> has(kind, id))
        .collect(toCollection(() -> EnumSet.noneOf(Construct.class)));
  }

  /** The classes, datatypes and properties whose kind was inferred from their use. */
  public List<Owl> undeclared() {
    return Stream.of(CLASS, DATATYPE, OBJECT_PROPERTY, DATA_PROPERTY, ANNOTATION_PROPERTY)
        .flatMap(kind -> entities(kind).stream())
        .filter(entity -> !declared.contains(entity) && !Namespaces.isReserved(entity.term()))
        .toList();
  }

  /** The triples that the mapping could not use. Those at which it failed come first. */
  public List<Unmapped> unmapped() {
    return Collections.unmodifiableList(unmapped);
  }
}
