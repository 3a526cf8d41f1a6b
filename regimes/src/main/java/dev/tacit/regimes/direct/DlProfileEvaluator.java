package dev.tacit.regimes.direct;

import com.google.inject.Inject;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.Relation;
import dev.tacit.engine.table.TableGraph;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.regimes.imports.Importing;
import dev.tacit.regimes.rules.GapWarnings;
import dev.tacit.regimes.rules.RlEvaluator;
import dev.tacit.rewriting.templates.Knowledge;
import dev.tacit.spi.ActiveGraph;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import dev.tacit.spi.TacitException;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;

/**
 * The RDF-Based Semantics with a DL checker. On an OWL 2 DL graph the two semantics agree about
 * plain assertions and axioms between names. A class expression in a pattern is only triples
 * (section 6.1).
 */
public final class DlProfileEvaluator implements BgpEvaluator, Importing {
  private static final IntSet BETWEEN_NAMES =
      Vocabulary.ids(
          "rdf:type rdfs:subClassOf rdfs:subPropertyOf rdfs:domain rdfs:range owl:sameAs owl:differentFrom owl:equivalentClass owl:equivalentProperty owl:disjointWith owl:propertyDisjointWith owl:inverseOf rdfs:label rdfs:comment");

  private final DirectEvaluator direct;
  private final RlEvaluator rules;

  @Inject
  DlProfileEvaluator(DirectEvaluator direct, RlEvaluator rules) {
    this.direct = direct;
    this.rules = rules;
  }

  @Override
  public Scope premises(Scope graph) {
    return direct.premises(graph);
  }

  @Override
  public Node canonical(Node term) {
    return direct.canonical(term);
  }

  @Override
  public Solutions evaluate(BasicPattern pattern, ActiveGraph graph) {
    if (pattern.getList().stream()
        .map(Triple::getPredicate)
        .anyMatch(
            predicate ->
                Namespaces.isReserved(predicate)
                    && !BETWEEN_NAMES.contains(Vocabulary.id(predicate)))) {
      return rules.evaluate(pattern, graph);
    }
    try {
      return byBoth(pattern.getList(), Scope.of(graph));
    } catch (TacitException e) {
      // Every pattern is legal under this regime, so one that is no OWL axiom is matched as
      // triples.
      if (!e.problem().code().matches("illegal-pattern|untyped-variable")) {
        throw e;
      }
      return rules.evaluate(pattern, graph);
    }
  }

  /**
   * Annotations and {@code rdfs:Resource} mean nothing to the DL reasoners, but something here, so
   * the rules match those.
   */
  private Solutions byBoth(List<Triple> pattern, Scope graph) {
    Knowledge knowledge = direct.consistent(graph);
    Map<Boolean, List<Triple>> parts =
        pattern.stream()
            .collect(
                Collectors.partitioningBy(triple -> isNonLogical(triple, knowledge.ontology())));
    List<Triple> nonLogical = parts.getOrDefault(true, List.of());
    Solutions logical =
        direct.evaluate(BasicPattern.wrap(parts.getOrDefault(false, List.of())), graph);
    beyondDl(pattern, knowledge.ontology())
        .ifPresent(
            triple ->
                graph.warn(
                    new Problem(
                        "incomplete",
                        "answers may be missing: the DL reasoners draw less than the RDF-Based Semantics from "
                            + graph.prefixes().show(triple),
                        Remedies.orRules(
                            "Say it with object properties, or with owl:equivalentClass and owl:equivalentProperty.",
                            premises(graph)))));
    if (nonLogical.isEmpty()) {
      return logical;
    }
    // The rules can miss an annotation only by missing an equality.
    Solutions others =
        !GapWarnings.of(direct.premises(graph)).gaps().isEmpty()
                && hasEqualNames(knowledge, graph.work())
            ? rules.evaluate(BasicPattern.wrap(nonLogical), graph)
            : rules.withoutWarning(nonLogical, graph);
    return input -> Iter.flatMap(logical.joinedWith(input), others::joinedWith);
  }

  /**
   * A triple that says more about the graph's own terms than its OWL 2 DL axiom does, and that may
   * bear on a pattern.
   */
  private static Optional<Triple> beyondDl(List<Triple> pattern, Ontology ontology) {
    Graph asserted = new TableGraph(ontology.terms(), ontology.graph());
    Function<String, Stream<Triple>> with =
        predicate -> asserted.stream(Node.ANY, Namespaces.iri(predicate), Node.ANY);
    Predicate<Triple> aboutAnnotations =
        triple ->
            ontology.has(Owl.leaf(Construct.ANNOTATION_PROPERTY, triple.getSubject()))
                && asserted.contains(Node.ANY, triple.getSubject(), Node.ANY);
    Predicate<Node> punned =
        name ->
            Stream.of(Construct.CLASS, Construct.OBJECT_PROPERTY, Construct.DATA_PROPERTY)
                .anyMatch(kind -> ontology.has(Owl.leaf(kind, name)));
    boolean anyPredicate = pattern.stream().anyMatch(triple -> triple.getPredicate().isVariable());
    return Stream.of(
            Stream.of("rdfs:domain", "rdfs:range")
                .flatMap(with)
                .filter(aboutAnnotations)
                .filter(triple -> !Namespaces.isReserved(triple.getObject())),
            with.apply("rdfs:subPropertyOf")
                .filter(triple -> anyPredicate && aboutAnnotations.test(triple)),
            with.apply("owl:sameAs")
                .filter(
                    triple ->
                        !triple.getSubject().equals(triple.getObject())
                            && (anyPredicate
                                || punned.test(triple.getSubject())
                                || punned.test(triple.getObject()))))
        .flatMap(triples -> triples)
        .findFirst();
  }

  private static boolean isNonLogical(Triple triple, Ontology ontology) {
    int predicate = ontology.terms().find(triple.getPredicate());
    return (ontology.has(Construct.ANNOTATION_PROPERTY, predicate)
            && !ontology.has(Construct.OBJECT_PROPERTY, predicate)
            && !ontology.has(Construct.DATA_PROPERTY, predicate))
        || (predicate == Vocabulary.TYPE
            && Vocabulary.id(triple.getObject()) == Vocabulary.RESOURCE);
  }

  private static boolean hasEqualNames(Knowledge knowledge, Work work) {
    Relation same = knowledge.instances().equalities(work).relation(Vocabulary.SAME_AS);
    return IntStream.range(0, same.rows())
        .anyMatch(row -> same.isLive(row) && same.subject(row) != same.object(row));
  }
}
