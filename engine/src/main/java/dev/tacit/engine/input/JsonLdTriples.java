package dev.tacit.engine.input;

import static java.util.Objects.requireNonNull;

import com.apicatalog.jcs.Jcs;
import com.google.common.collect.Lists;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;

/**
 * The quads of an expanded document (JSON-LD 1.1 Processing Algorithms, 8.1 to 8.3). The library's
 * own step drops what is odd without a word, and takes quadratic time in the values of one
 * property.
 */
final class JsonLdTriples {
  /** In place of what can be no term. A quad that has it is left out. */
  private static final Node NONE = Node.ANY;

  private final Reading reading;
  private final JsonLdDisguise disguise;
  private final StreamRDF out;
  private final DecimalFormat doubles =
      new DecimalFormat("0.0##############E0", DecimalFormatSymbols.getInstance(Locale.ROOT));

  JsonLdTriples(Reading reading, JsonLdDisguise disguise, StreamRDF out) {
    this.reading = reading;
    this.disguise = disguise;
    this.out = out;
  }

  void add(JsonArray document) {
    document.forEach(node -> term(node, Quad.defaultGraphIRI));
  }

  private Node term(JsonValue value, Node graph) {
    reading.work().check();
    if (value instanceof JsonString name) {
      return resource(name.getString());
    }
    JsonObject object = value.asJsonObject();
    return object.containsKey("@value")
        ? literal(object)
        : object.containsKey("@list")
            ? list(object.getJsonArray("@list"), graph)
            : node(object, graph);
  }

  private Node node(JsonObject object, Node graph) {
    Node subject =
        object.get("@id") instanceof JsonString id
            ? resource(id.getString())
            : NodeFactory.createBlankNode();
    object.forEach(
        (key, values) -> {
          switch (key) {
            case "@graph", "@included" ->
                values
                    .asJsonArray()
                    .forEach(inner -> term(inner, key.equals("@graph") ? subject : graph));
            case "@type" ->
                values
                    .asJsonArray()
                    .forEach(type -> emit(graph, subject, RDF.Nodes.type, term(type, graph)));
            case "@reverse" ->
                values
                    .asJsonObject()
                    .forEach(
                        (property, others) ->
                            others
                                .asJsonArray()
                                .forEach(
                                    other ->
                                        emit(
                                            graph,
                                            term(other, graph),
                                            property(property),
                                            subject)));
            default -> {
              if (!key.startsWith("@")) {
                values
                    .asJsonArray()
                    .forEach(each -> emit(graph, subject, property(key), term(each, graph)));
              }
            }
          }
        });
    return subject;
  }

  private Node list(JsonArray members, Node graph) {
    Node rest = RDF.Nodes.nil;
    for (JsonValue member : Lists.reverse(members)) {
      Node cell = NodeFactory.createBlankNode();
      emit(graph, cell, RDF.Nodes.first, term(member, graph));
      emit(graph, cell, RDF.Nodes.rest, rest);
      rest = cell;
    }
    return rest;
  }

  private Node literal(JsonObject object) {
    JsonValue value = disguise.show(requireNonNull(object.get("@value")));
    String type = disguise.show(object.getString("@type", ""));
    if (type.equals("@json")) {
      return Literals.typed(Jcs.canonize(value), Namespaces.RDF + "JSON");
    }
    if (value instanceof JsonString text) {
      return type.isEmpty()
          ? reading.tagged(text.getString(), disguise.show(object.getString("@language", "")), 0)
          : typed(text.getString(), type, "string");
    }
    if (!(value instanceof JsonNumber number)) {
      return typed(value.toString(), type, "boolean");
    }
    BigDecimal exact = number.bigDecimalValue().stripTrailingZeros();
    return exact.scale() > 0
            || exact.precision() - exact.scale() > 21
            || type.equals(Namespaces.XSD + "double")
        ? typed(doubles.format(exact), type, "double")
        : typed(exact.toBigInteger().toString(), type, "integer");
  }

  private Node typed(String text, String given, String otherwise) {
    String datatype = given.isEmpty() ? Namespaces.XSD + otherwise : given;
    Literals.refuseHugeNumber(text, datatype, () -> reading.at(0));
    return Literals.typed(text, datatype);
  }

  private Node property(String name) {
    return name.startsWith("_:")
        ? ignored("the property " + disguise.show(name) + ", which is a blank node")
        : resource(name);
  }

  private Node resource(String name) {
    if (name.startsWith("_:")) {
      return reading.blankNode(name.substring(2));
    }
    String iri = disguise.show(name);
    return Iris.isAbsolute(iri)
        ? reading.iri(iri, 0)
        : ignored("the relative IRI <" + iri + ">, which has no base");
  }

  private Node ignored(String what) {
    reading.ignored(0, what);
    return NONE;
  }

  private void emit(Node graph, Node s, Node p, Node o) {
    if (Stream.of(graph, s, p, o).noneMatch(NONE::equals)) {
      out.quad(Quad.create(graph, s, p, o));
    }
  }
}
