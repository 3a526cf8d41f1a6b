package dev.tacit.conformance;

import static java.util.stream.Collectors.toSet;

import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.Result;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.server.Service;
import dev.tacit.server.http.ServiceOptions;
import dev.tacit.spi.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.jspecify.annotations.Nullable;

/** Tacit in this process, with a database for each test. */
public final class InProcess implements Subject {
  private final Limits limits;

  public InProcess(Duration timePerTest) {
    limits = Limits.defaults().withTimeout(timePerTest);
  }

  Limits limits() {
    return limits;
  }

  @Override
  public String name() {
    return "Tacit";
  }

  @Override
  public Session look() {
    return open(new Setup(List.of(), Map.of(), StandardRegime.SIMPLE, Set.of()));
  }

  @Override
  public Session open(Setup setup) {
    Settings settings = new Settings();
    settings.regime = setup.regime().iri();

    settings.dlProfile = !setup.profiles().isEmpty() && !setup.profiles().contains("RL");
    setup
        .data()
        .forEach(source -> settings.data.add(loader -> loader.add(source, Snapshot.DEFAULT)));
    setup
        .graphs()
        .forEach(
            (name, source) ->
                settings.data.add(loader -> loader.add(source, NodeFactory.createURI(name))));
    settings.allowFetch.addAll(setup.services());
    settings.limits = limits;
    Work work = new Work(limits);
    Database database = Database.open(settings, work);
    return new Session() {
      private @Nullable Service service;

      @Override
      public Reply query(String text, String base) {
        QueryExecResult result =
            read(
                database.query(
                    SparqlParser.query(text, "query", base, Map.of()), new Request(work)));
        return new Reply(result, work.warnings().stream().map(Problem::code).collect(toSet()));
      }

      @Override
      public void update(String text, String base) {
        database.update(SparqlParser.update(text, "update", base, Map.of()), new Request(work));
      }

      @Override
      public Routes routes() {
        if (service == null) {
          service = new Service(ServiceOptions.local(true)).start(database);
        }
        return new Routes(
            SparqlClient.forwarding(service.url() + "/sparql", null, List.of(), work),
            service.url() + "/sparql",
            service.url() + "/update",
            service.url() + "/data");
      }

      @Override
      public void close() {
        if (service != null) {
          service.close();
        }
        work.close();
        database.close();
      }
    };
  }

  private static QueryExecResult read(Result result) {
    if (result instanceof Result.Rows rows) {
      return new QueryExecResult(rows.rows().rewindable());
    }
    if (result instanceof Result.Truth truth) {
      return new QueryExecResult(truth.value());
    }
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    ((Result.Triples) result).triples().forEachRemaining(graph::add);
    return new QueryExecResult(graph);
  }
}
