package dev.tacit.regimes.rif;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.dataset.StoredGraph;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Memo;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.rif.RifDocument;
import dev.tacit.regimes.imports.Locator;
import dev.tacit.regimes.imports.Referrer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** Finds and reads RIF documents, each once. */
public final class RifDocuments {
  /** A document, with its file if it is a local one, and whether a stored graph describes it. */
  record Found(RifDocument document, @Nullable Path file, boolean stored) {}

  private record Described(Optional<RifDocument> document) {}

  private final Locator locator;
  private final DocumentReader reader;
  private final Memo<String, Found> byBase = new Memo<>(1000);
  private final Memo<List<Object>, Optional<Found>> byReference = new Memo<>(1000);
  private final List<Found> given;

  /**
   * The sources are those that apply to every graph. They are read now, so that an error comes
   * early.
   */
  public RifDocuments(List<Source> sources, Locator locator, DocumentReader reader, Work work) {
    this.locator = locator;
    this.reader = reader;
    given = sources.stream().map(source -> read(source, work)).toList();
  }

  List<Found> given() {
    return given;
  }

  Locator locator() {
    return locator;
  }

  private Found read(Source source, Work work) {
    return byBase.get(
        source.base(),
        work,
        () -> new Found(RifDocument.read(source, reader, work), source.file(), false));
  }

  Optional<Found> find(String iri, Referrer referrer, Scope graph) {
    StoredGraph stored = graph.snapshot().graphs().get(NodeFactory.createURI(iri));
    Optional<RifDocument> described =
        stored == null
            ? Optional.empty()
            : Scope.of(graph, stored)
                .derived(
                    Described.class,
                    () -> new Described(RifDocument.of(graph.terms(), stored.triples(), iri)))
                .document;
    return described
        .map(document -> new Found(document, null, true))
        .or(
            () ->
                byReference.get(
                    List.of(iri, referrer),
                    graph.work(),
                    () ->
                        locator
                            .find(iri, referrer, "application/rif+xml, */*;q=0.1", graph.work())
                            .map(source -> read(source, graph.work()))));
  }
}
