package dev.tacit.owlmapping.syntax;

import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.table.TableGraph;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.expression.OWLEntityChecker;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxParserImpl;
import org.semanticweb.owlapi.manchestersyntax.renderer.ParserException;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OntologyConfigurator;

/**
 * Replaces each {@code "..."^^ow:omn} in a pattern by the triples of the class expression that it
 * spells.
 */
public final class ManchesterExpressions implements OWLEntityChecker {

  private final Ontology ontology;
  private final Prefixes prefixes;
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
    ManchesterOWLSyntaxParserImpl parser =
        new ManchesterOWLSyntaxParserImpl(new OntologyConfigurator(), factory);
    parser.setOWLEntityChecker(this);
    parser.setStringToParse(text);
    IRI holder = IRI.create("urn:tacit:expression");
    try {
      scratch.add(
          factory.getOWLClassAssertionAxiom(
              parser.parseClassExpression(), factory.getOWLNamedIndividual(holder)));
    } catch (ParserException e) {
      throw Failures.malformed(
          "malformed-query",
          "",
          "the class expression \""
              + Wording.cut(text)
              + "\" cannot be read at "
              + e.getCurrentToken().replace("|EOF|", "its end"),
          "Use the Manchester syntax, with the names of the ontology: prefixed, in <>, or as 'quoted labels'.");
    }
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

  private <T> @Nullable T find(String name, Construct kind, Function<IRI, T> entity) {
    List<Node> found =
        candidates(name)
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
    return found.isEmpty() ? null : entity.apply(IRI.create(found.get(0).getURI()));
  }

  private Stream<Node> candidates(String name) {
    if (name.matches("<.*>")) {
      return Stream.of(NodeFactory.createURI(name.substring(1, name.length() - 1)));
    }
    if (name.matches("'.*'")) {
      String label = name.substring(1, name.length() - 1).replace("\\'", "'");
      Graph graph = new TableGraph(ontology.terms(), ontology.graph());
      return graph.stream(Node.ANY, Vocabulary.node(Vocabulary.LABEL), Node.ANY)
          .filter(
              triple ->
                  triple.getObject().isLiteral()
                      && triple.getObject().getLiteralLexicalForm().equals(label))
          .map(Triple::getSubject)
          .filter(Node::isURI);
    }
    String namespace =
        prefixes
            .asMap()
            .get(
                name.contains(":")
                    ? name.substring(0, name.indexOf(':'))
                    : name.matches("Thing|Nothing") ? "owl" : "");
    return namespace == null
        ? Stream.empty()
        : Stream.of(NodeFactory.createURI(namespace + name.substring(name.indexOf(':') + 1)));
  }

  @Override
  public @Nullable OWLClass getOWLClass(String name) {
    return find(name, Construct.CLASS, factory::getOWLClass);
  }

  @Override
  public @Nullable OWLObjectProperty getOWLObjectProperty(String name) {
    return find(name, Construct.OBJECT_PROPERTY, factory::getOWLObjectProperty);
  }

  @Override
  public @Nullable OWLDataProperty getOWLDataProperty(String name) {
    return find(name, Construct.DATA_PROPERTY, factory::getOWLDataProperty);
  }

  @Override
  public @Nullable OWLNamedIndividual getOWLIndividual(String name) {
    return find(name, Construct.INDIVIDUAL, factory::getOWLNamedIndividual);
  }

  @Override
  public @Nullable OWLDatatype getOWLDatatype(String name) {
    return find(name, Construct.DATATYPE, factory::getOWLDatatype);
  }

  @Override
  public @Nullable OWLAnnotationProperty getOWLAnnotationProperty(String name) {
    return find(name, Construct.ANNOTATION_PROPERTY, factory::getOWLAnnotationProperty);
  }
}
