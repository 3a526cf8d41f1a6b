package dev.tacit.conformance;

import static java.util.stream.Collectors.toCollection;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.vocabulary.RDF;

/** A resource of a manifest, read by the local names of its properties. */
record Entry(Resource resource) {
  static Model read(Path file) {
    return ModelFactory.createModelForGraph(Documents.graph(Source.of(file)));
  }

  String iri() {
    return resource.toString();
  }

  Path file() {
    return Iris.file(iri()).orElseThrow(() -> new TestCase.Failed(iri() + " is not a local file"));
  }

  /** The values of a property. A list stands for its members. */
  List<RDFNode> values(String property) {
    return resource.listProperties().toList().stream()
        .filter(statement -> statement.getPredicate().getLocalName().equals(property))
        .map(Statement::getObject)
        .flatMap(
            value ->
                value.equals(RDF.nil)
                        || (value.isResource() && value.asResource().hasProperty(RDF.first))
                    ? value.as(RDFList.class).asJavaList().stream()
                    : Stream.of(value))
        .toList();
  }

  List<Entry> all(String property) {
    return values(property).stream()
        .filter(RDFNode::isResource)
        .map(value -> new Entry(value.asResource()))
        .toList();
  }

  Entry one(String property) {
    return all(property).stream()
        .findFirst()
        .orElseThrow(() -> new TestCase.Failed("the manifest gives no " + property));
  }

  Optional<String> text(String property) {
    return values(property).stream()
        .filter(RDFNode::isLiteral)
        .map(value -> value.asLiteral().getLexicalForm())
        .findFirst();
  }

  /** The last part of each value's IRI. */
  Set<String> names(String property) {
    return all(property).stream()
        .map(value -> value.iri().replaceFirst(".*[/#]", ""))
        .collect(toCollection(TreeSet::new));
  }
}
