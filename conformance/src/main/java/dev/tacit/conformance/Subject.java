package dev.tacit.conformance;

import dev.tacit.engine.input.Source;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.regimes.runtime.StandardRegime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExecResult;

/** What is tested: Tacit in this process, or some endpoint. */
public interface Subject {
  /**
   * The data of a test, and how it is to be reasoned over.
   *
   * @param profiles the OWL profiles whose checkers can pass the test, or none if any can
   * @param services the URLs that a query may ask
   */
  record Setup(
      List<Source> data,
      Map<String, Source> graphs,
      StandardRegime regime,
      Set<String> profiles,
      List<String> services) {
    Setup(
        List<Source> data,
        Map<String, Source> graphs,
        StandardRegime regime,
        Set<String> profiles) {
      this(data, graphs, regime, profiles, List.of());
    }

    Setup(Source data, StandardRegime regime, Set<String> profiles) {
      this(List.of(data), Map.of(), regime, profiles);
    }

    /**
     * The default graph and the named graphs that a manifest gives in the vocabulary of the update
     * tests.
     */
    static Setup of(Entry dataset) {
      Map<String, Source> graphs = new LinkedHashMap<>();
      dataset
          .all("graphData")
          .forEach(
              graph ->
                  graphs.put(
                      graph.text("label").orElseThrow(), Source.of(graph.one("graph").file())));
      return new Setup(
          dataset.all("data").stream().map(file -> Source.of(file.file())).toList(),
          graphs,
          StandardRegime.SIMPLE,
          Set.of());
    }

    List<Quad> quads() {
      List<Quad> quads = new ArrayList<>();
      data.forEach(source -> quads.addAll(Documents.quads(source)));
      graphs.forEach(
          (name, source) ->
              Documents.quads(source)
                  .forEach(
                      quad ->
                          quads.add(Quad.create(NodeFactory.createURI(name), quad.asTriple()))));
      return quads;
    }
  }

  /** A result that has been read whole, with the codes of its warnings. */
  record Reply(QueryExecResult result, Set<String> warnings) {}

  /** The addresses of a service, with a client for them. */
  record Routes(SparqlClient client, String query, String update, String graphStore) {}

  /** The subject with the data of one test. */
  interface Session extends AutoCloseable {
    Reply query(String text, String base);

    void update(String text, String base);

    Routes routes();

    @Override
    void close();
  }

  String name();

  Session open(Setup setup);

  /** A session that leaves the data as it is. */
  Session look();
}
