package dev.tacit.server.routes;

import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.results.Format;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.server.http.Guard;
import dev.tacit.server.http.Incoming;
import dev.tacit.server.http.Outgoing;
import dev.tacit.server.http.Rejection;
import dev.tacit.server.http.ServiceOptions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One request, with all that a route needs to answer it. */
public record Call(
    Database database,
    ServiceOptions options,
    Guard guard,
    Incoming in,
    Outgoing out,
    Work work,
    Consumer<String> admission) {
  static final List<Format> ROWS =
      List.of(Format.JSON, Format.XML, Format.CSV, Format.TSV, Format.TABLE);
  static final List<Format> GRAPHS =
      List.of(
          Format.TURTLE,
          Format.N_TRIPLES,
          Format.RDF_XML,
          Format.JSON_LD,
          Format.TRIG,
          Format.N_QUADS);

  public void allow(String methods) {
    if (List.of(methods.split(", ")).contains(in.method())) {
      return;
    }
    out.header("Allow", methods);
    throw new Rejection(
        405,
        "malformed-request",
        "the method " + Wording.cut(in.method()) + " is not for this route",
        "Use one of " + methods + ".");
  }

  /** The regime that the path or the parameter names, or null. */
  @Nullable String regime() {
    Optional<String> fixed =
        Optional.of(in.path())
            .filter(path -> path.startsWith("/sparql/"))
            .map(
                path ->
                    StandardRegime.find(path.substring("/sparql/".length()))
                        .orElseThrow(
                            () ->
                                new Rejection(
                                    404,
                                    "unknown-regime",
                                    "no regime has the endpoint " + Wording.cut(path),
                                    "The description at /sparql lists the endpoints."))
                        .iri());
    Optional<String> asked = in.one("regime").map(name -> StandardRegime.named(name).iri());
    if (fixed.isPresent() && asked.isPresent() && !fixed.equals(asked)) {
      throw Rejection.malformed(
          "the path and the parameter name different regimes", "Leave the parameter out.");
    }
    return fixed.or(() -> asked).orElse(null);
  }

  /** Takes a place among the running requests, and says which regime answers. */
  Request request(String defaultGraphs, String namedGraphs) {
    String regime = regime();
    String answering = Objects.requireNonNullElse(regime, database.settings().defaultRegime());
    admission.accept(answering);
    out.header("Tacit-Regime", answering);
    return new Request(
        regime, QueryDataset.Description.of(in.all(defaultGraphs), in.all(namedGraphs)), work);
  }

  Request request() {
    return request("default-graph-uri", "named-graph-uri");
  }

  String url() {
    return in.root() + in.path();
  }

  Prefixes prefixes() {
    return database.snapshot().prefixes();
  }
}
