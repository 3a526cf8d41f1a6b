package dev.tacit.engine.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Multimaps;
import com.google.gson.stream.JsonWriter;
import dev.tacit.engine.work.Failures;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.vocabulary.RDF;

/**
 * Writes JSON-LD that reads back as the same quads, which the standard's own algorithm does not
 * promise.
 */
final class JsonLdWriter {
  private final JsonWriter out;
  private final Map<String, String> context;
  private final Map<Node, String> blankNodes = new HashMap<>();

  private JsonLdWriter(JsonWriter out, Map<String, String> context) {
    this.out = out;
    this.context = context;
  }

  /**
   * The IRIs are all those of the quads. A prefix that is also the scheme of one would change it.
   */
  static void write(DatasetGraph dataset, Set<String> iris, OutputStream bytes) throws IOException {
    Set<String> schemes =
        Stream.concat(iris.stream(), dataset.prefixes().getMapping().values().stream())
            .map(iri -> iri.substring(0, Math.max(0, iri.indexOf(':'))))
            .collect(toSet());
    Map<String, String> context = new TreeMap<>(dataset.prefixes().getMapping());
    context
        .entrySet()
        .removeIf(
            prefix ->
                !prefix.getKey().matches("[A-Za-z][\\w-]*")
                    || schemes.contains(prefix.getKey())
                    || !prefix.getValue().matches("[A-Za-z][\\w+.-]*:[\\w/.:~#-]*[/#]"));
    Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
    JsonWriter json = new JsonWriter(text);
    json.setIndent("  ");
    new JsonLdWriter(json, context).dataset(dataset);
    text.append('\n').flush();
  }

  private void dataset(DatasetGraph dataset) throws IOException {
    out.beginObject().name("@context").beginObject();
    for (Map.Entry<String, String> prefix : context.entrySet()) {
      out.name(prefix.getKey()).value(prefix.getValue());
    }
    out.endObject().name("@graph").beginArray();
    nodes(dataset.getDefaultGraph());
    for (Node graph : Iter.toList(dataset.listGraphNodes())) {
      out.beginObject().name("@id").value(name(graph)).name("@graph").beginArray();
      nodes(dataset.getGraph(graph));
      out.endArray().endObject();
    }
    out.endArray().endObject();
  }

  private void nodes(Graph graph) throws IOException {
    for (Map.Entry<Node, Collection<Triple>> subject :
        Multimaps.index(graph.find(), Triple::getSubject).asMap().entrySet()) {
      out.beginObject().name("@id").value(name(subject.getKey()));
      for (Map.Entry<String, Collection<Triple>> property :
          Multimaps.index(subject.getValue(), this::key).asMap().entrySet()) {
        boolean several = property.getValue().size() > 1;
        out.name(property.getKey());
        if (several) {
          out.beginArray();
        }
        for (Triple triple : property.getValue()) {
          value(triple.getObject(), property.getKey().equals("@type"));
        }
        if (several) {
          out.endArray();
        }
      }
      out.endObject();
    }
  }

  private String key(Triple triple) {
    return triple.getPredicate().equals(RDF.Nodes.type) && !triple.getObject().isLiteral()
        ? "@type"
        : name(triple.getPredicate());
  }

  private void value(Node term, boolean isType) throws IOException {
    if (isType) {
      out.value(name(term));
    } else if (!term.isLiteral()) {
      out.beginObject().name("@id").value(name(term)).endObject();
    } else if (XSDDatatype.XSDstring.equals(term.getLiteralDatatype())) {
      out.value(term.getLiteralLexicalForm());
    } else {
      boolean tagged = !term.getLiteralLanguage().isEmpty();
      out.beginObject()
          .name("@value")
          .value(term.getLiteralLexicalForm())
          .name(tagged ? "@language" : "@type")
          .value(tagged ? term.getLiteralLanguage() : compact(term.getLiteralDatatypeURI()))
          .endObject();
    }
  }

  private String name(Node term) {
    if (term.isTripleTerm()) {
      throw Failures.refused(
          "unwritable", "JSON-LD has no triple terms", "Choose the format nt or ttl.");
    }
    return term.isBlank()
        ? blankNodes.computeIfAbsent(term, unused -> "_:b" + blankNodes.size())
        : compact(term.getURI());
  }

  private String compact(String iri) {
    return context.entrySet().stream()
        .filter(
            prefix ->
                iri.startsWith(prefix.getValue())
                    && !iri.startsWith("//", prefix.getValue().length()))
        .map(prefix -> prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
        .min(Comparator.comparingInt(String::length))
        .orElse(iri);
  }
}
