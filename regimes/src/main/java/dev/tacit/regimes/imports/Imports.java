package dev.tacit.regimes.imports;

import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.dataset.StoredGraph;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * The imports closure of a graph.
 *
 * @param premises the graph with all that it imports, directly or not
 * @param missing the IRIs of the imports that could not be found
 */
public record Imports(Scope premises, List<String> missing) {
  private static final int IMPORTS = Vocabulary.id("owl:imports");

  /** The closure, with a warning if anything is missing from it. */
  public static Scope closure(Scope graph, Locator locator) {
    Imports imports = of(graph, locator);
    if (!imports.missing.isEmpty()) {
      String others =
          imports.missing.size() == 1
              ? ""
              : " (nor " + Wording.count(imports.missing.size() - 1, "other") + ")";
      boolean fetched =
          imports.premises.parts().stream().anyMatch(part -> locator.referrerIn(part).fetched());
      graph.warn(
          new Problem(
              "incomplete",
              "answers may be missing: the import <"
                  + imports.missing.get(0)
                  + "> was not found"
                  + others,
              "Load its file too, list it in a --catalog, or allow its URL with --allow-fetch PREFIX."
                  + (fetched ? " A catalog gives no local file to a fetched document." : "")));
    }
    return imports.premises;
  }

  public static Imports of(Scope graph, Locator locator) {
    return graph.remember(Imports.class, "imports", () -> resolve(graph, locator));
  }

  private static Imports resolve(Scope graph, Locator locator) {
    Snapshot snapshot = graph.snapshot();
    Terms terms = snapshot.terms();
    List<StoredGraph> parts = new ArrayList<>(graph.parts());
    Set<String> seen = new HashSet<>();
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (int imported : parts.get(i).triples().objects(TripleSource.ANY, IMPORTS)) {
        String iri =
            terms.isIri(imported) ? terms.node(imported).getURI() : terms.node(imported).toString();
        if (!seen.add(iri)
            || isBuiltIn(iri)
            || parts.stream().anyMatch(part -> declares(part, iri, terms))) {
          continue;
        }
        // What a named file imports is found from there, whoever else imports it first.
        Referrer referrer =
            snapshot.origins().referrers().containsKey(iri)
                ? Referrer.of(iri, snapshot.origins())
                : locator.referrerIn(parts.get(i));
        Optional<StoredGraph> found =
            stored(iri, snapshot).or(() -> locator.graph(iri, referrer, terms, graph.work()));
        if (found.isEmpty()) {
          missing.add(iri);
        } else if (!parts.contains(found.get())) {
          parts.add(found.get());
        }
      }
    }
    // A document that came later may be one that was looked for earlier.
    missing.removeIf(iri -> parts.stream().anyMatch(part -> declares(part, iri, terms)));
    return new Imports(graph.with(parts), missing);
  }

  private static boolean isBuiltIn(String iri) {
    return Stream.of(Namespaces.RDF, Namespaces.RDFS, Namespaces.OWL, Namespaces.XSD)
        .anyMatch(namespace -> Locator.plain(namespace).equals(Locator.plain(iri)));
  }

  /** The stored graph of a name, that a file went to, or that says it is an ontology. */
  public static Optional<StoredGraph> stored(String iri, Snapshot snapshot) {
    Node name =
        Iris.file(iri)
            .map(Iris::of)
            .map(snapshot.origins().graphs()::get)
            .orElse(NodeFactory.createURI(iri));
    return (name.equals(Loader.SCHEMA)
            ? snapshot.schema().stream().findFirst()
            : Optional.ofNullable(snapshot.graphs().get(name)))
        .or(
            () ->
                snapshot.graphs().values().stream()
                    .filter(graph -> declares(graph, iri, snapshot.terms()))
                    .findFirst());
  }

  private static boolean declares(StoredGraph graph, String iri, Terms terms) {
    return Stream.of("", "#", "/")
        .mapToInt(end -> terms.find(NodeFactory.createURI(Locator.plain(iri) + end)))
        .anyMatch(
            id ->
                id != 0
                    && (graph.triples().contains(id, Vocabulary.TYPE, Vocabulary.id("owl:Ontology"))
                        || graph
                            .triples()
                            .matches(TripleSource.ANY, Vocabulary.id("owl:versionIRI"), id)));
  }
}
