package dev.tacit.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Throwables;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.server.http.Guard;
import dev.tacit.server.http.HangUps;
import dev.tacit.server.http.Incoming;
import dev.tacit.server.http.Outgoing;
import dev.tacit.server.http.Rejection;
import dev.tacit.server.http.ServiceOptions;
import dev.tacit.server.routes.Call;
import dev.tacit.server.routes.GraphStore;
import dev.tacit.server.routes.Protocol;
import dev.tacit.server.routes.Why;
import dev.tacit.server.routes.Workbench;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Takes each request through the guards and the limits to its route, and logs it. */
final class Dispatcher extends HttpServlet {
  private static final long serialVersionUID = 1;

  private final transient Database database;
  private final transient ServiceOptions options;
  private final transient Guard guard;
  private final transient Metrics metrics = new Metrics();
  private final transient HangUps hangUps = new HangUps();
  private final transient Set<Work> running = ConcurrentHashMap.newKeySet();
  private final Semaphore places;

  /**
   * The DL reasoners get half of the places at most, so that hard questions never crowd out easy
   * ones.
   */
  private final Semaphore dlPlaces;

  Dispatcher(Database database, ServiceOptions options, Guard guard) {
    this.database = database;
    this.options = options;
    this.guard = guard;
    places = new Semaphore(options.maxRequests());
    dlPlaces = new Semaphore((options.maxRequests() + 1) / 2);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    long start = System.nanoTime();
    String route =
        request.getRequestURI().matches("/(sparql|update|data|explain|check|health|metrics)(/.*)?")
            ? "/" + request.getRequestURI().split("/")[1]
            : "/";
    List<Semaphore> held = new ArrayList<>();
    int status = 500;
    // A warning about the files is for those who may read the data.
    try (Work work =
            route.matches("/|/health|/metrics")
                    || (options.protectReads()
                        && !guard.hasToken(request.getHeader("Authorization")))
                ? Work.unbounded()
                : database.begin();
        HangUps.Watch unused = hangUps.watch(request, response, work)) {
      Outgoing out = new Outgoing(response, work);
      running.add(work);
      try {
        Incoming in = new Incoming(request, options.maxBodyBytes(), work);
        if (guard.admit(in, out)) {
          route(
              route,
              new Call(database, options, guard, in, out, work, regime -> admit(regime, held)));
        }
        status = response.getStatus();
      } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
        work.cancel();
        status = out.fail(e);
        if (status == 500) {
          options
              .log()
              .accept(
                  Throwables.getStackTraceAsString(e)
                      .lines()
                      .map(Wording::printable)
                      .collect(joining("\n")));
        }
      } finally {
        running.remove(work);
        held.forEach(Semaphore::release);
      }
    } finally {
      long nanos = System.nanoTime() - start;
      metrics.count(route, status, nanos);
      options
          .log()
          .accept(
              Wording.printable(
                  String.join(
                      " ",
                      Instant.now().toString(),
                      request.getMethod(),
                      Wording.cut(request.getRequestURI()),
                      Integer.toString(status),
                      nanos / 1_000_000 + "ms")));
    }
  }

  private void admit(String regime, List<Semaphore> held) {
    boolean dl =
        regime.equals(StandardRegime.OWL_DIRECT.iri())
            || (regime.equals(StandardRegime.OWL_RDF_BASED.iri()) && database.settings().dlProfile);
    for (Semaphore needed : dl ? List.of(dlPlaces, places) : List.of(places)) {
      if (!needed.tryAcquire()) {
        throw new Rejection(
            503,
            "overloaded",
            "too many requests are running",
            "Try again, or start the service with a larger --max-requests.");
      }
      held.add(needed);
    }
  }

  private void route(String route, Call call) throws IOException {
    if (!route.matches("/|/sparql|/data") && !call.in().path().equals(route)) {
      throw notFound();
    }
    switch (route) {
      case "/sparql" -> Protocol.query(call);
      case "/update" -> Protocol.update(call);
      case "/data" -> GraphStore.serve(call);
      case "/explain" -> Why.explain(call);
      case "/check" -> Why.check(call);
      case "/health" -> {
        call.allow("GET, HEAD");
        call.out().json(Map.of("status", "ready"));
      }
      case "/metrics" -> {
        call.allow("GET, HEAD");
        guard.read(call.in(), call.out());
        call.out()
            .send(
                200,
                "text/plain; version=0.0.4",
                out ->
                    out.write(
                        metrics
                            .text(database, options.maxRequests() - places.availablePermits())
                            .getBytes(UTF_8)));
      }
      default -> {
        if (!Workbench.serve(call)) {
          throw notFound();
        }
      }
    }
  }

  private static Rejection notFound() {
    return new Rejection(
        404,
        "not-found",
        "there is no such route",
        "Queries go to /sparql, which also describes the service.");
  }

  void cancelAll() {
    running.forEach(Work::cancel);
    hangUps.close();
  }

  boolean isIdle() {
    return running.isEmpty();
  }
}
