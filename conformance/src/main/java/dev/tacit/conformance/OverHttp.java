package dev.tacit.conformance;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.remote.Endpoint;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.engine.results.GraphWriter;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.server.client.ServiceDescription;
import dev.tacit.spi.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.jspecify.annotations.Nullable;

/**
 * Any vendor's endpoint, under the regimes that its description offers. A test's data takes the
 * place of all that is there, so that needs leave.
 *
 * @param updateUrl where updates go, or null to take it from the description or the usual layout
 */
public record OverHttp(
    String url,
    @Nullable String updateUrl,
    boolean overwrite,
    @Nullable String token,
    Duration timePerTest)
    implements Subject {
  @Override
  public String name() {
    return Endpoint.at(url).url();
  }

  @Override
  public Session look() {
    return new Connection(StandardRegime.SIMPLE, Set.of());
  }

  @Override
  public Session open(Setup setup) {
    if (!overwrite) {
      throw new TestCase.Inapplicable(
          "it would replace the endpoint's data, which --overwrite allows");
    }
    if (!setup.services().isEmpty()) {
      throw new TestCase.Inapplicable(
          "it needs endpoints of its own, which only the harness's process can reach");
    }
    Connection connection =
        new Connection(
            setup.regime(),
            setup.regime() == StandardRegime.OWL_RDF_BASED ? setup.profiles() : Set.of());
    connection.endpoint();
    List<Quad> quads = new ArrayList<>(setup.quads());
    quads.addAll(RifGraphs.referredToBy(quads));
    String triples =
        quads.stream()
            .map(
                quad -> {
                  String line =
                      GraphWriter.line(Quad.create(Quad.defaultGraphIRI, quad.asTriple()));
                  return quad.isDefaultGraph()
                      ? line
                      : "GRAPH " + GraphWriter.nTriples(quad.getGraph()) + " { " + line + " }";
                })
            .collect(joining("\n"));
    connection.update(
        "DROP SILENT ALL ;"
            + setup.graphs().keySet().stream()
                .map(name -> " CREATE SILENT GRAPH <" + name + "> ;")
                .collect(joining())
            + " INSERT DATA {\n"
            + triples
            + "\n}",
        name());
    return connection;
  }

  private final class Connection implements Session {
    private final Work work = new Work(Limits.defaults().withTimeout(timePerTest));
    private final SparqlClient client =
        SparqlClient.forwarding(
            url, token, updateUrl == null ? List.of() : List.of(Fetcher.serverOf(updateUrl)), work);
    private final ServiceDescription description = new ServiceDescription(client);
    private final StandardRegime regime;
    private final Set<String> profiles;

    Connection(StandardRegime regime, Set<String> profiles) {
      this.regime = regime;
      this.profiles = profiles;
    }

    String endpoint() {
      return description
          .find(regime.iri(), profiles)
          .orElseThrow(
              () ->
                  new TestCase.Inapplicable(
                      "the service does not offer the regime, or not with a profile of the test"));
    }

    @Override
    public Reply query(String text, String base) {
      Query query = SparqlParser.query(text, "query", base, Map.of());
      SparqlClient asked = client.at(endpoint());
      String based = "BASE <" + base + ">\n" + text;
      QueryExecResult result =
          query.isConstructType() || query.isDescribeType()
              ? new QueryExecResult(asked.triples(based).graph(Readers.offline()))
              : asked.results(based).result();
      return new Reply(result, work.warnings().stream().map(Problem::code).collect(toSet()));
    }

    @Override
    public void update(String text, String base) {
      client.at(routes().update()).update("BASE <" + base + ">\n" + text);
    }

    @Override
    public Routes routes() {
      UnaryOperator<String> beside =
          route -> name().replaceFirst("/(sparql|query)(/[\\w-]*)?$", "/" + route);
      return new Routes(
          client,
          name(),
          updateUrl != null
              ? updateUrl
              : description.updateEndpoint().orElse(beside.apply("update")),
          beside.apply("data"));
    }

    @Override
    public void close() {
      work.close();
    }
  }
}
