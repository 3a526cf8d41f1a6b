package dev.tacit.owlmapping.syntax;

import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.semanticweb.owlapi.io.RDFLiteral;
import org.semanticweb.owlapi.io.RDFNode;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLDisjointClassesAxiomImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLLiteralImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NonConcurrentOWLOntologyBuilder;

/**
 * Ontologies of the OWL API that never fetch an import, and their triples (OWL 2 Mapping to RDF,
 * section 2).
 */
public final class OwlTriples {
  private OwlTriples() {}

  /** Keeps literals as they are spelled. The usual factory turns "abc"^^xsd:boolean into false. */
  public static class Factory extends OWLDataFactoryImpl {
    private static final long serialVersionUID = 1;

    @Override
    public OWLLiteral getOWLLiteral(String text, OWLDatatype datatype) {
      return datatype.isBoolean()
              || datatype.isInteger()
              || datatype.isFloat()
              || datatype.isDouble()
          ? new OWLLiteralImpl(text, "", datatype)
          : super.getOWLLiteral(text, datatype);
    }

    /**
     * The usual factory does the same for a class that is disjoint with itself, and adds a comment
     * of its own.
     */
    @Override
    public OWLDisjointClassesAxiom getOWLDisjointClassesAxiom(
        Collection<? extends OWLClassExpression> classes, Collection<OWLAnnotation> annotations) {
      boolean alone =
          Set.copyOf(classes).size() == 1
              && classes.stream().noneMatch(OWLClassExpression::isOWLThing);
      return super.getOWLDisjointClassesAxiom(
          alone ? List.of(classes.iterator().next(), getOWLThing()) : classes, annotations);
    }
  }

  /** For a parser to fill. A class that is disjoint with itself stays as it is written. */
  static OWLOntology emptyDocument() {
    return emptyOntology(
        new Factory() {
          private static final long serialVersionUID = 1;

          @Override
          public OWLDisjointClassesAxiom getOWLDisjointClassesAxiom(
              Collection<? extends OWLClassExpression> classes,
              Collection<OWLAnnotation> annotations) {
            return new OWLDisjointClassesAxiomImpl(
                classes.stream().map(OWLClassExpression.class::cast).distinct().sorted().toList(),
                annotations);
          }
        });
  }

  public static OWLOntology emptyOntology() {
    return emptyOntology(new Factory());
  }

  public static OWLOntology emptyOntology(OWLDataFactory factory) {
    OWLOntologyManager manager =
        new OWLOntologyManagerImpl(factory, new NoOpReadWriteLock()) {
          private static final long serialVersionUID = 1;

          /**
           * Every parser would start a download here. The import stays declared, and is resolved
           * later.
           */
          @Override
          public void makeLoadImportRequest(
              OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration configuration) {}
        };
    manager
        .getOntologyFactories()
        .add(new OWLOntologyFactoryImpl(new NonConcurrentOWLOntologyBuilder()));
    try {
      return manager.createOntology();
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void write(
      OWLOntology ontology, Function<String, Node> blankNodes, Consumer<Triple> out) {
    write(ontology, blankNodes, NodeFactory::createLiteralLang, out);
  }

  /** With a function that makes a literal of a string and a language tag. */
  static void write(
      OWLOntology ontology,
      Function<String, Node> blankNodes,
      BiFunction<String, String, Node> tagged,
      Consumer<Triple> out) {
    Node header =
        ontology
            .getOntologyID()
            .getOntologyIRI()
            .map(OwlTriples::iri)
            .orElseGet(() -> blankNodes.apply("ontology"));
    out.accept(Triple.create(header, Namespaces.iri("rdf:type"), Namespaces.iri("owl:Ontology")));
    ontology
        .getOntologyID()
        .getVersionIRI()
        .ifPresent(
            version ->
                out.accept(Triple.create(header, Namespaces.iri("owl:versionIRI"), iri(version))));
    ontology
        .importsDeclarations()
        .forEach(
            imported ->
                out.accept(
                    Triple.create(header, Namespaces.iri("owl:imports"), iri(imported.getIRI()))));
    OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    IRI self = IRI.create("urn:tacit:this-ontology");
    Stream<OWLAxiom> annotations =
        ontology
            .annotations()
            .map(
                each ->
                    factory.getOWLAnnotationAssertionAxiom(
                        each.getProperty(), self, each.getValue(), each.annotationsAsList()));
    AtomicInteger labels = new AtomicInteger();
    Map<Object, Integer> individuals = new HashMap<>();
    OWLOntology empty = emptyOntology(factory);
    Function<RDFNode, Node> term =
        node ->
            node instanceof RDFLiteral literal
                ? literal.hasLang()
                    ? tagged.apply(literal.getLexicalValue(), literal.getLang())
                    : literal(literal)
                : node.isAnonymous()
                    ? blankNodes.apply(node.getIRI().toString())
                    : node.getIRI().equals(self) ? header : iri(node.getIRI());
    Stream.concat(annotations, ontology.axioms().sorted())
        .flatMap(axiom -> new AxiomTranslator(empty, labels, individuals).triples(axiom).stream())
        .forEach(
            triple ->
                out.accept(
                    Triple.create(
                        term.apply(triple.getSubject()),
                        term.apply(triple.getPredicate()),
                        term.apply(triple.getObject()))));
  }

  private static Node iri(IRI iri) {
    return NodeFactory.createURI(iri.toString());
  }

  private static Node literal(RDFLiteral literal) {

    // The OWL API reads "a@"^^rdf:PlainLiteral as a tagged string without a tag.
    return literal.isPlainLiteral()
            || literal.getDatatype().toString().equals(Namespaces.RDF + "langString")
        ? NodeFactory.createLiteralString(literal.getLexicalValue())
        : Literals.typed(literal.getLexicalValue(), literal.getDatatype().toString());
  }
}
