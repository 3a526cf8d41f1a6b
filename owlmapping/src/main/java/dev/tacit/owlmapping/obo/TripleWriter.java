package dev.tacit.owlmapping.obo;

import dev.tacit.engine.input.Reading;
import dev.tacit.engine.terms.Namespaces;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;

/** Writes axioms and expressions as triples (OWL 2 Mapping to RDF, section 2). */
final class TripleWriter {
  /** An annotation of an axiom, which may have some of its own. */
  record Annotation(Node property, Node value, List<Annotation> annotations) {
    Annotation(Node property, Node value) {
      this(property, value, List.of());
    }
  }

  private final Reading reading;
  private final StreamRDF out;
  private final Map<String, Node> names = new HashMap<>();
  private int blanks;

  TripleWriter(Reading reading, StreamRDF out) {
    this.reading = reading;
    this.out = out;
  }

  /** The term of a name with a standard prefix. */
  Node name(String prefixed) {
    return names.computeIfAbsent(prefixed, Namespaces::iri);
  }

  void triple(Node subject, String predicate, Node object) {
    out.triple(Triple.create(subject, name(predicate), object));
  }

  void declare(Node entity, String type) {
    triple(entity, "rdf:type", name(type));
  }

  void axiom(Node subject, String predicate, Node object, List<Annotation> annotations) {
    axiom(subject, name(predicate), object, annotations);
  }

  void axiom(Node subject, Node predicate, Node object, List<Annotation> annotations) {
    annotated("owl:Axiom", subject, new Annotation(predicate, object, annotations));
  }

  private void annotated(String type, Node subject, Annotation said) {
    out.triple(Triple.create(subject, said.property, said.value));
    if (!said.annotations.isEmpty()) {
      Node statement = blank(type);
      triple(statement, "owl:annotatedSource", subject);
      triple(statement, "owl:annotatedProperty", said.property);
      triple(statement, "owl:annotatedTarget", said.value);
      said.annotations.forEach(each -> annotated("owl:Annotation", statement, each));
    }
  }

  Node blank(String type) {
    Node node = reading.blankNode("obo" + blanks++);
    declare(node, type);
    return node;
  }

  Node list(List<Node> members) {
    Node rest = name("rdf:nil");
    for (int i = members.size() - 1; i >= 0; i--) {
      Node cell = blank("rdf:List");
      triple(cell, "rdf:first", members.get(i));
      triple(cell, "rdf:rest", rest);
      rest = cell;
    }
    return rest;
  }

  Node classExpression(String constructor, Node operand) {
    Node expression = blank("owl:Class");
    triple(expression, constructor, operand);
    return expression;
  }

  /** An intersection or a union. That of one class is the class. */
  Node junction(String constructor, List<Node> members) {
    return members.size() == 1 ? members.get(0) : classExpression(constructor, list(members));
  }

  Node restriction(Node property, String quantifier, Node filler) {
    Node restriction = blank("owl:Restriction");
    triple(restriction, "owl:onProperty", property);
    triple(restriction, quantifier, filler);
    return restriction;
  }
}
