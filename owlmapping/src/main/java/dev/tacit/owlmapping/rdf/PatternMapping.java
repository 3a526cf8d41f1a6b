package dev.tacit.owlmapping.rdf;

import static dev.tacit.owlmapping.model.Construct.ANNOTATION_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DIRECT_SUB_PROPERTY_OF;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.spi.TacitException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/**
 * Maps a basic graph pattern to axiom templates: once for each kind that its untyped properties can
 * be.
 */
public final class PatternMapping {
  private static final int MAX_READINGS = 20_000;
  private static final Node TYPE = Vocabulary.node(Vocabulary.TYPE);
  private static final List<Node> PROPERTY_TYPES =
      nodes("owl:ObjectProperty owl:DatatypeProperty owl:AnnotationProperty");

  /** What an untyped predicate covers besides properties, the cheap ones first. */
  private static final List<Node> AXIOM_PREDICATES =
      nodes(
          "rdf:type owl:sameAs rdfs:subClassOf owl:equivalentClass rdfs:subPropertyOf owl:equivalentProperty owl:inverseOf rdfs:domain rdfs:range owl:disjointWith owl:propertyDisjointWith owl:differentFrom");

  private final Ontology ontology;
  private final Prefixes prefixes;
  private final Work work;
  private final Terms terms = new Terms();
  private final List<Templates> readings = new ArrayList<>();
  private final Map<Node, Construct> narrowed = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  private PatternMapping(Ontology ontology, Prefixes prefixes, Work work) {
    this.ontology = ontology;
    this.prefixes = prefixes;
    this.work = work;
  }

  private static List<Node> nodes(String names) {
    return Arrays.stream(names.split(" ")).map(Namespaces::iri).toList();
  }

  /** The readings of a pattern. Their solutions never overlap. */
  public static List<Templates> of(
      List<Triple> pattern, Ontology ontology, Prefixes prefixes, Work work) {
    PatternMapping mapping = new PatternMapping(ontology, prefixes, work);
    List<Triple> plain =
        pattern.stream().map(triple -> Patterns.withObject(triple, ontology::canonical)).toList();
    mapping.refuseQuantifierVariables(plain);
    mapping.chooseDeclarations(plain, mapping.askingForKinds(plain), Map.of(), List.of());
    if (mapping.readings.isEmpty()) {
      throw illegal(mapping.faults.get(0));
    }
    if (work.strict()) {
      mapping.refuseUntyped(plain);
    }
    return mapping.readings;
  }

  private static TacitException illegal(String cause) {
    return Failures.refused(
        "illegal-pattern",
        "the pattern is not legal under Direct Semantics: " + cause,
        "Write it as OWL 2 axioms, or match it as triples with SERVICE <"
            + Namespaces.ENTAILMENT
            + "Simple> { ... }.");
  }

  private Triples triples(List<Triple> pattern) {
    TripleTable table = new TripleTable();
    for (Triple triple : pattern) {
      Construct direct = TemplateReader.DIRECT.get(triple.getPredicate());
      if (direct == DIRECT_SUB_PROPERTY_OF) {
        Stream.of(triple.getSubject(), triple.getObject())
            .forEach(
                end ->
                    table.add(terms.intern(end), Vocabulary.TYPE, Vocabulary.id("rdf:Property")));
      } else if (direct == null) {
        table.add(triple, terms);
      }
    }
    return new Triples(terms, table);
  }

  private void refuseQuantifierVariables(List<Triple> pattern) {
    Triples triples = triples(pattern);
    for (Triple triple : pattern) {
      int subject = terms.intern(triple.getSubject());
      if (triple.getPredicate().isVariable()
          && triples.isAnonymous(subject)
          && (triples.isA(subject, "owl:Restriction")
              || triples.isA(subject, "owl:Class")
              || ExpressionReader.CONSTRUCTORS.stream()
                  .anyMatch(name -> triples.has(subject, name)))) {
        throw illegal(
            prefixes.show(triple.getPredicate())
                + " stands in the place of a quantifier or a constructor, which no variable may");
      }
    }
  }

  /**
   * Appendix B.1: without a declaration, a variable may only stand for an individual or a literal.
   */
  private void refuseUntyped(List<Triple> pattern) {
    Set<Node> declared =
        pattern.stream()
            .filter(
                triple ->
                    triple.getPredicate().equals(TYPE)
                        && Typing.DECLARING.keySet().stream()
                            .map(Namespaces::iri)
                            .anyMatch(triple.getObject()::equals))
            .map(Triple::getSubject)
            .collect(toSet());
    readings.forEach(
        reading ->
            reading
                .kinds()
                .forEach(
                    (variable, kind) -> {
                      if (kind != INDIVIDUAL && kind != LITERAL && !declared.contains(variable)) {
                        throw Failures.refused(
                            "untyped-variable",
                            prefixes.show(variable)
                                + " stands for a class, a datatype or a property, and is not declared",
                            "Declare it in the same pattern, for example: "
                                + prefixes.show(variable)
                                + " a "
                                + (Typing.PROPERTIES.contains(kind)
                                    ? "owl:ObjectProperty"
                                    : "owl:Class"));
                      }
                    }));
  }

  /** The triples that ask for the type of a class or a property which is not also an individual. */
  private List<Triple> askingForKinds(List<Triple> pattern) {
    return pattern.stream()
        .filter(triple -> triple.getPredicate().equals(TYPE) && triple.getObject().isVariable())
        .filter(triple -> triple.getSubject().isURI())
        .filter(triple -> Patterns.terms(pattern).filter(triple.getObject()::equals).count() == 1)
        .filter(
            triple -> {
              Set<Construct> kinds = ontology.kindsOf(triple.getSubject());
              return !kinds.isEmpty() && !kinds.contains(INDIVIDUAL);
            })
        .toList();
  }

  /** Reads each of some triples with {@code rdf:type} as an assertion, and as a declaration. */
  private void chooseDeclarations(
      List<Triple> pattern, List<Triple> typed, Map<Var, Node> fixed, List<Triple> declarations) {
    if (typed.isEmpty()) {
      choose(pattern, fixed, declarations);
      return;
    }
    Triple first = typed.get(0);
    List<Triple> rest = typed.stream().filter(triple -> !triple.equals(first)).toList();
    chooseDeclarations(pattern, rest, fixed, declarations);
    chooseDeclarations(
        pattern.stream().filter(triple -> !triple.equals(first)).toList(),
        rest,
        fixed,
        Lists.asList(first, declarations.toArray(Triple[]::new)));
  }

  private void choose(List<Triple> pattern, Map<Var, Node> fixed, List<Triple> declarations) {
    work.check();
    if (readings.size() + faults.size() > MAX_READINGS) {
      throw Failures.refused(
          "untyped-variable",
          "the pattern has too many untyped property variables",
          "Declare them in the same pattern, for example: ?p a owl:ObjectProperty");
    }
    Triples triples = triples(pattern);
    Typing typing =
        new Typing(
            triples,
            term ->
                narrowed.containsKey(term) ? Set.of(narrowed.get(term)) : ontology.kindsOf(term));
    // A property that the graph uses in more than one way is read in each.
    for (int predicate : triples.table.predicates()) {
      if (terms.isIri(predicate)
          && typing.propertyKinds(predicate).size() > 1
          && ontology.kindsOf(terms.node(predicate)).containsAll(typing.propertyKinds(predicate))) {
        for (Construct kind :
            List.copyOf(
                Sets.difference(typing.propertyKinds(predicate), Set.of(ANNOTATION_PROPERTY)))) {
          narrowed.put(terms.node(predicate), kind);
          choose(pattern, fixed, declarations);
        }
        narrowed.remove(terms.node(predicate));
        return;
      }
    }
    Optional<Node> open =
        typing
            .undeclaredProperties()
            .intStream()
            .filter(term -> !triples.isAnonymous(term) || !triples.has(term, "owl:inverseOf"))
            .mapToObj(terms::node)
            .filter(Node::isVariable)
            .findFirst();
    if (open.isEmpty()) {
      try {
        readings.add(
            new TemplateReader(terms, prefixes, narrowed.keySet())
                .read(pattern, triples, typing, fixed, declarations));
      } catch (Unmappable e) {
        faults.add(String.valueOf(e.getMessage()));
      }
      return;
    }
    Node variable = open.get();
    for (Node type : PROPERTY_TYPES) {
      choose(
          Lists.asList(Triple.create(variable, TYPE, type), pattern.toArray(Triple[]::new)),
          fixed,
          declarations);
    }
    if (pattern.stream()
        .anyMatch(
            triple ->
                triple.getSubject().equals(variable) || triple.getObject().equals(variable))) {
      return;
    }
    for (Node word : AXIOM_PREDICATES) {
      List<Triple> worded =
          pattern.stream()
              .map(
                  triple ->
                      triple.getPredicate().equals(variable)
                          ? Triple.create(triple.getSubject(), word, triple.getObject())
                          : triple)
              .toList();
      List<Triple> typed =
          pattern.stream()
              .filter(
                  triple ->
                      word.equals(TYPE)
                          && triple.getPredicate().equals(variable)
                          && triple.getObject().isVariable())
              .map(triple -> Triple.create(triple.getSubject(), TYPE, triple.getObject()))
              .toList();
      chooseDeclarations(
          worded,
          typed,
          ImmutableMap.<Var, Node>builder()
              .putAll(fixed)
              .put(Var.alloc(variable), word)
              .buildOrThrow(),
          declarations);
    }
  }
}
