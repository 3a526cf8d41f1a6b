package dev.tacit.conformance;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Lists;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.rif.Element;
import dev.tacit.reasoning.rif.RifDocument;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** Writes a document as RIF-in-RDF. */
final class RifInRdf {
  private final Consumer<Triple> out;

  private RifInRdf(Consumer<Triple> out) {
    this.out = out;
  }

  static void write(RifDocument document, Consumer<Triple> out) {
    RifInRdf writer = new RifInRdf(out);
    List<Element> imports =
        document.parts().stream().filter(part -> part.kind() == Element.Kind.IMPORT).toList();
    writer.thing(
        "Document",
        Map.of(
            "directives",
            writer.all(imports),
            "payload",
            writer.thing("Group", Map.of("sentences", writer.all(document.sentences())))));
  }

  private Node write(Element element) {
    List<Element> parts = element.parts();
    String type = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, element.kind().name());
    return switch (element.kind()) {
      case CONSTANT -> constant(element.name());
      case VARIABLE ->
          thing(
              "Var", Map.of("varname", NodeFactory.createLiteralString(element.name().getName())));
      case LIST -> thing(type, Map.of("items", all(parts)));
      case ATOM -> application("Atom", element);
      case FUNCTION, PREDICATE ->
          thing(
              "External",
              Map.of("content", application(type.equals("Function") ? "Expr" : "Atom", element)));
      case MEMBER -> pair(type, "instance", "class", parts);
      case EQUAL -> pair(type, "left", "right", parts);
      case IMPLIES -> pair(type, "then", "if", parts);
      case AND, OR -> thing(type, Map.of("formulas", all(parts)));
      case FRAME ->
          thing(
              type,
              Map.of(
                  "object",
                  write(parts.get(0)),
                  "slots",
                  list(
                      Lists.partition(parts.subList(1, parts.size()), 2).stream()
                          .map(slot -> pair("Slot", "slotkey", "slotvalue", slot))
                          .toList())));
      case EXISTS, FORALL ->
          thing(
              type,
              Map.of(
                  "vars",
                  all(parts.subList(0, parts.size() - 1)),
                  "formula",
                  write(element.last())));
      case IMPORT ->
          thing(
              type,
              parts.size() == 1
                  ? Map.of("location", parts.get(0).name())
                  : Map.of("location", parts.get(0).name(), "profile", element.last().name()));
      case DOCUMENT -> thing("Group", Map.of("sentences", all(parts)));
    };
  }

  private Node constant(Node term) {
    return thing(
        "Const",
        term.isLiteral()
            ? Map.of("value", term)
            : Map.of(
                term.isURI() ? "constIRI" : "constname",
                NodeFactory.createLiteralString(term.toString())));
  }

  private Node application(String type, Element element) {
    return thing(type, Map.of("op", constant(element.name()), "args", all(element.parts())));
  }

  private Node pair(String type, String first, String second, List<Element> parts) {
    return thing(type, Map.of(first, write(parts.get(0)), second, write(parts.get(1))));
  }

  private Node thing(String type, Map<String, Node> properties) {
    Node thing = NodeFactory.createBlankNode();
    out.accept(
        Triple.create(thing, Vocabulary.node(Vocabulary.TYPE), Namespaces.iri("rif:" + type)));
    properties.forEach(
        (property, value) ->
            out.accept(Triple.create(thing, Namespaces.iri("rif:" + property), value)));
    return thing;
  }

  private Node all(List<Element> elements) {
    return list(elements.stream().map(this::write).toList());
  }

  private Node list(List<Node> members) {
    Node rest = Vocabulary.node(Vocabulary.NIL);
    for (Node member : Lists.reverse(members)) {
      Node cell = NodeFactory.createBlankNode();
      out.accept(Triple.create(cell, Vocabulary.node(Vocabulary.FIRST), member));
      out.accept(Triple.create(cell, Vocabulary.node(Vocabulary.REST), rest));
      rest = cell;
    }
    return rest;
  }
}
