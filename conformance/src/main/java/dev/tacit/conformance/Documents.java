package dev.tacit.conformance;

import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.core.Quad;

/** Reads the documents of tests as the product does. */
final class Documents {
  private Documents() {}

  static List<Quad> quads(Source source) {
    return quads(source, false);
  }

  static List<Quad> quads(Source source, boolean strict) {
    return Readers.offline().quads(source, new Work(Limits.defaults().withStrict(strict)));
  }

  static Graph graph(Source source) {
    return Readers.offline().graph(source, Work.unbounded());
  }
}
