package dev.tacit.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Text;
import dev.tacit.engine.remote.Endpoint;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Parallel;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.server.Service;
import dev.tacit.server.http.ServiceOptions;
import dev.tacit.spi.TacitException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Serve SPARQL over HTTP. --timeout bounds each request, and is 60 unless given.")
final class ServeCommand extends DataTask {
  static final String TOKEN_VARIABLE = "TACIT_TOKEN";
  private static final Duration TIME_PER_REQUEST = Duration.ofSeconds(60);

  @Option(
      names = "--host",
      paramLabel = "HOST",
      order = 1,
      description = "The address to listen on: 127.0.0.1 unless given.")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 2,
      description = "The port: 3030 unless given, and any free one for 0.")
  int port = 3030;

  @Option(names = "--update", order = 3, description = "Allow writes.")
  boolean update;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      order = 4,
      description = "A file with the token that writes need. TACIT_TOKEN serves too.")
  @Nullable Path tokenFile;

  @Option(names = "--protect-reads", order = 5, description = "Make reads need the token too.")
  boolean protectReads;

  @Option(
      names = "--cors",
      paramLabel = "ORIGIN",
      order = 6,
      description = "Let pages of an origin use the service. * lets any page read.")
  List<String> origins = new ArrayList<>();

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      order = 7,
      description = "Accept this Host on loopback, as from a proxy.")
  List<String> hosts = new ArrayList<>();

  @Option(
      names = "--max-body",
      paramLabel = "BYTES",
      order = 92,
      description =
          "Bound the body of a request: 256 MB, or a sixteenth of the heap, unless given.")
  long maxBody = Math.min(ServiceOptions.MAX_BODY_BYTES, Runtime.getRuntime().maxMemory() / 16);

  @Option(
      names = "--max-requests",
      paramLabel = "N",
      order = 93,
      description = "Bound the requests that run at once: 128 unless given.")
  int maxRequests = ServiceOptions.MAX_REQUESTS;

  @Option(
      names = "--max-cache",
      paramLabel = "BYTES",
      order = 94,
      description = "Bound the cached closures and reasoners: a third of the heap unless given.")
  @Nullable Long maxCache;

  @Override
  Limits limits() {
    return super.limits().withTimeout(null);
  }

  @Override
  int run(Terminal terminal, Work work) {
    if (maxBody <= 0 || maxRequests <= 0 || port < 0 || (maxCache != null && maxCache < 0)) {
      throw Failures.wrongCall("a limit or the port is negative or 0", "Give a number from 1 up.");
    }
    Settings settings = settings(terminal);
    if (update && settings.rewrite) {
      throw Failures.wrongCall(
          "--update cannot be used with --strategy rewrite",
          "Add to the store by naming files at the start, or leave --strategy out.");
    }
    settings.limits =
        settings.limits.withTimeout(Objects.requireNonNullElse(timeout(), TIME_PER_REQUEST));
    settings.trustsAllData = false;
    if (maxCache != null) {
      settings.cacheBytes = maxCache;
    }
    CountDownLatch stop = new CountDownLatch(1);
    CountDownLatch stopped = new CountDownLatch(1);
    try (Service service =
            new Service(
                new ServiceOptions(
                    host,
                    port,
                    update,
                    token(),
                    protectReads,
                    hosts,
                    origins,
                    maxBody,
                    maxRequests,
                    terminal.err()::println));
        Database database = Database.open(settings, work)) {
      work.doing("");
      work.warnings().forEach(warning -> terminal.report("warning", warning));
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    stop.countDown();
                    Uninterruptibles.awaitUninterruptibly(stopped);
                    // A stop that was asked for is no failure.
                    Runtime.getRuntime().halt(0);
                  }));
      service.start(database);
      terminal.clearProgress();
      terminal
          .err()
          .println(
              "Serving "
                  + service.url()
                  + "/sparql"
                  + (update ? "" : ", read-only")
                  + ". The workbench is at "
                  + service.url()
                  + "/");
      Parallel.thread("tacit-warm-up", () -> warmUp(database, terminal)).start();
      Uninterruptibles.awaitUninterruptibly(stop);
      service.close();
    } finally {
      stopped.countDown();
    }
    return 0;
  }

  /**
   * Reasons under the default regime with no time bound, so that a large graph is not beyond every
   * request.
   */
  private void warmUp(Database database, Terminal terminal) {
    try (Work work = new Work(limits())) {
      database.query(
          SparqlParser.query("ASK {}", "query", "urn:tacit:", Map.of()), new Request(work));
      work.warnings().forEach(warning -> terminal.report("warning", warning));
    } catch (TacitException e) {
      terminal.report("warning", e.problem());
    }
  }

  private @Nullable String token() {
    String token =
        tokenFile != null ? Text.read(Source.of(tokenFile)) : System.getenv(TOKEN_VARIABLE);
    return token == null ? null : Endpoint.checkedToken(token);
  }
}
