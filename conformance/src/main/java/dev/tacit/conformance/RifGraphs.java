package dev.tacit.conformance;

import dev.tacit.engine.input.Catalog;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.reasoning.rif.RifDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;

/**
 * The rules of a test as named graphs (Entailment Regimes, 8.4.2.2), since a service reads no local
 * files.
 */
final class RifGraphs {
  private RifGraphs() {}

  static List<Quad> referredToBy(List<Quad> data) {
    List<Quad> quads = new ArrayList<>();
    for (Quad reference : data) {
      if (!reference.getPredicate().equals(Namespaces.iri("rif:usedWithProfile"))) {
        continue;
      }
      Path file =
          Iris.file(reference.getSubject().toString())
              .orElseThrow(() -> new TestCase.Failed("the rules are no local file"));
      RifDocument document = RifDocument.read(Source.of(file), Readers.offline(), Work.unbounded());
      RifInRdf.write(document, triple -> quads.add(Quad.create(reference.getSubject(), triple)));
      for (RifDocument.Import imported : document.imports()) {
        Path local =
            Catalog.read(Source.of(file.resolveSibling(Catalog.USUAL_NAME)))
                .locate(imported.location())
                .flatMap(Iris::file)
                .orElseThrow(() -> new TestCase.Failed("the catalog lacks " + imported.location()));
        Documents.quads(Source.of(local))
            .forEach(
                quad ->
                    quads.add(
                        Quad.create(NodeFactory.createURI(imported.location()), quad.asTriple())));
      }
    }
    return quads;
  }
}
