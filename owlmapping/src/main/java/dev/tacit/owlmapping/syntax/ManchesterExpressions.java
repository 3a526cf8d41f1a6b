package dev.tacit.owlmapping.syntax;

import com.google.common.base.CaseFormat;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.table.TableGraph;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.owlmapping.manchester.ManchesterParser;
import dev.tacit.owlmapping.manchester.Names;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * Replaces each {@code "..."^^ow:omn} in a pattern by the triples of the class expression that it
 * spells.
 */
public final class ManchesterExpressions implements Names {

  private final Ontology ontology;
  private final Prefixes prefixes;
  private final Map<String, List<Node>> spelled = new HashMap<>();
  private final OWLOntology scratch = OwlTriples.emptyOntology();
  private final OWLDataFactory factory = scratch.getOWLOntologyManager().getOWLDataFactory();

  private ManchesterExpressions(Ontology ontology, Prefixes prefixes) {
    this.ontology = ontology;
    this.prefixes = prefixes;
  }

  public static List<Triple> expand(List<Triple> pattern, Ontology ontology, Prefixes prefixes) {
    List<Triple> expanded = new ArrayList<>();
    UnaryOperator<Node> expand =
        term ->
            Literals.isClassExpression(term)
                ? new ManchesterExpressions(ontology, prefixes)
                    .read(term.getLiteralLexicalForm(), expanded)
                : term;
    for (Triple triple : pattern) {
      expanded.add(
          Triple.create(
              expand.apply(triple.getSubject()),
              triple.getPredicate(),
              expand.apply(triple.getObject())));
    }
    return expanded;
  }

  private Node read(String text, List<Triple> into) {
    Nesting.check("a class expression", text.replace('\'', ' '));
    OWLClassExpression expression =
        ManchesterParser.classExpression(
            text,
            this,
            factory,
            cause ->
                Failures.malformed(
                    "malformed-query",
                    "",
                    "the class expression \"" + Wording.cut(text) + "\" cannot be read: " + cause,
                    "Use the Manchester syntax, with the names of the ontology: prefixed, in <>, or as 'quoted labels'."));
    IRI holder = IRI.create("urn:tacit:expression");
    scratch.add(
        factory.getOWLClassAssertionAxiom(expression, factory.getOWLNamedIndividual(holder)));
    List<Triple> triples = new ArrayList<>();
    String scope = "?omn" + UUID.randomUUID();
    OwlTriples.write(scratch, label -> Var.alloc(scope + label), triples::add);
    Triple root =
        triples.stream()
            .filter(triple -> triple.getSubject().hasURI(holder.toString()))
            .findFirst()
            .orElseThrow();
    triples.stream().skip(1).filter(triple -> !triple.equals(root)).forEach(into::add);
    return root.getObject();
  }

  @Override
  public Optional<IRI> find(String name, EntityType<?> type) {
    Construct kind =
        Construct.valueOf(
            CaseFormat.UPPER_CAMEL.to(
                CaseFormat.UPPER_UNDERSCORE, type.getName().replace("Named", "")));
    List<Node> found =
        spelled.computeIfAbsent(name, unused -> candidates(name).toList()).stream()
            .filter(
                term ->
                    ontology.has(Owl.leaf(kind, term))
                        || (kind == Construct.DATATYPE
                            && Namespaces.isReserved(term)
                            && !term.getURI().matches(".*#(Thing|Nothing)")))
            .distinct()
            .toList();
    if (found.size() > 1) {
      throw Failures.malformed(
          "malformed-query",
          "",
          "the label "
              + name
              + " belongs to "
              + prefixes.brief(found.get(0))
              + " and to "
              + prefixes.brief(found.get(1)),
          "Name the one that you mean by its IRI.");
    }
    return found.stream().findFirst().map(term -> IRI.create(term.getURI()));
  }

  private Stream<Node> candidates(String name) {
    if (name.matches("<.*>")) {
      return Stream.of(NodeFactory.createURI(name.substring(1, name.length() - 1)));
    }
    if (name.matches("'.*'")) {
      String label = name.substring(1, name.length() - 1).replaceAll("\\\\(['\"\\\\])", "$1");
      Graph graph = new TableGraph(ontology.terms(), ontology.graph());
      return graph.stream(Node.ANY, Vocabulary.node(Vocabulary.LABEL), Node.ANY)
          .filter(
              triple ->
                  triple.getObject().isLiteral()
                      && triple.getObject().getLiteralLexicalForm().equals(label))
          .map(Triple::getSubject)
          .filter(Node::isURI);
    }
    String prefix =
        name.contains(":")
            ? name.substring(0, name.indexOf(':'))
            : name.matches("Thing|Nothing") ? "owl" : "";
    String namespace = prefixes.asMap().get(prefix);
    return namespace == null
        ? Stream.empty()
        : Stream.of(
            NodeFactory.createURI(
                namespace + name.substring(name.indexOf(':') + 1).replaceAll("\\\\(.)", "$1")));
  }
}
