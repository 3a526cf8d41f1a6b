package dev.tacit.server.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tacit.engine.algebra.Remote;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.input.Tally;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.regimes.runtime.Result;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.server.http.Incoming;
import dev.tacit.server.http.WarningHeader;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import dev.tacit.spi.TacitException.Kind;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.jspecify.annotations.Nullable;

/** Finds the endpoint of a regime in a service's description, and asks it. */
public final class ServiceClient {

  /** An endpoint, with the local names of the OWL profiles that it supports. */
  private record Offer(
      String endpoint, Set<String> regimes, Set<String> profiles, boolean updates) {}

  private final String url;
  private final Fetcher fetcher;
  private final Map<String, String> headers;
  private final Work work;
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private final Supplier<List<Offer>> offers = Suppliers.memoize(this::describe);

  /**
   * The token goes to the server of the URL alone. A description may point elsewhere only where
   * that is allowed.
   */
  public ServiceClient(String url, List<String> allowFetch, @Nullable String token, Work work) {
    this.url = url;
    this.work = work;
    fetcher = new Fetcher(Lists.asList(Fetcher.serverOf(url), allowFetch.toArray(String[]::new)));
    headers =
        token == null || token.isBlank()
            ? Map.of()
            : Map.of("Authorization", "Bearer " + token.strip());
  }

  public Fetcher.Reply send(String method, String target, Map<String, String> more, byte[] body) {
    Map<String, String> all = new HashMap<>(more);
    if (Fetcher.serverOf(target).equals(Fetcher.serverOf(url))) {
      all.putAll(headers);
    }
    return fetcher.send(method, target, all, body, work);
  }

  /** The description, or an empty graph if the endpoint gives none. */
  public Model description() {
    Model model = ModelFactory.createDefaultModel();
    try (Fetcher.Reply reply = send("GET", url, Map.of("Accept", Fetcher.RDF_TYPES), new byte[0])) {
      Syntax syntax = Syntax.ofMediaType(reply.header("Content-Type"));
      if (reply.status() == 401 || reply.status() == 403) {
        throw failure(reply);
      }
      if (reply.status() != 200 || syntax == null) {
        return model;
      }
      Readers.offline()
          .read(
              reply.source(url),
              false,
              work,
              new Tally(),
              batch -> {
                batch.forEach(quad -> model.getGraph().add(quad.asTriple()));
                prefixes.putAll(batch.prefixes());
              });
    }
    return model;
  }

  private List<Offer> describe() {
    Model model = description();
    BiFunction<Resource, String, Stream<String>> values =
        (service, property) ->
            model
                .listObjectsOfProperty(service, model.createProperty(Namespaces.SD, property))
                .toList()
                .stream()
                .map(RDFNode::toString);
    return model
        .listStatements(null, model.createProperty(Namespaces.SD, "endpoint"), (RDFNode) null)
        .toList()
        .stream()
        .map(
            each ->
                new Offer(
                    each.getObject().toString(),
                    values.apply(each.getSubject(), "defaultEntailmentRegime").collect(toSet()),
                    values
                        .apply(each.getSubject(), "defaultSupportedEntailmentProfile")
                        .map(iri -> iri.replaceFirst(".*/", ""))
                        .collect(toSet()),
                    values
                        .apply(each.getSubject(), "supportedLanguage")
                        .anyMatch((Namespaces.SD + "SPARQL11Update")::equals)))
        // An endpoint of one regime comes before the general one, whose graphs may have their own.
        .sorted(
            Comparator.comparing((Offer offer) -> offer.endpoint.equals(url))
                .thenComparing(Offer::endpoint))
        .toList();
  }

  /** The prefixes that the description declares. */
  public Prefixes prefixes() {
    var unused = offers.get();
    return new Prefixes(prefixes);
  }

  /**
   * An endpoint with a regime, and with one of some profiles if any are given. One that names no
   * regime has Simple.
   */
  public Optional<String> find(String regime, Set<String> profiles) {
    boolean simple = regime.equals(StandardRegime.SIMPLE.iri());
    return offers.get().stream()
        .filter(
            offer ->
                offer.regimes.contains(regime)
                    && !(offer.updates && !offer.endpoint.equals(url))
                    && (profiles.isEmpty()
                        || offer.profiles.isEmpty()
                        || !Collections.disjoint(profiles, offer.profiles)))
        .map(Offer::endpoint)
        .findFirst()
        .or(
            () ->
                simple && offers.get().stream().allMatch(offer -> offer.regimes.isEmpty())
                    ? Optional.of(url)
                    : Optional.empty());
  }

  public String endpointFor(String regime, Set<String> profiles) {
    String offered =
        offers.get().stream()
            .flatMap(offer -> offer.regimes.stream())
            .map(iri -> StandardRegime.find(iri).map(StandardRegime::label).orElse(iri))
            .distinct()
            .sorted()
            .collect(joining(", "));
    return find(regime, profiles)
        .orElseThrow(
            () ->
                Failures.refused(
                    "regime-not-offered",
                    url,
                    "the service describes no endpoint with the regime <"
                        + regime
                        + ">"
                        + (profiles.isEmpty()
                            ? ""
                            : " and the profile " + String.join(" or ", profiles)),
                    offered.isEmpty()
                        ? "It names no regime. For RDFS over it, use --strategy rewrite --source URL."
                        : "It offers " + offered + "."));
  }

  /** The endpoint for updates, if the description has one. */
  public Optional<String> updateEndpoint() {
    return offers.get().stream().filter(Offer::updates).map(Offer::endpoint).findFirst();
  }

  public Result query(String endpoint, Query query) {
    QueryExecResult result =
        query(endpoint, query.toString(), query.isConstructType() || query.isDescribeType());
    return result.isGraph()
        ? new Result.Triples(result.graph().find())
        : result.isBoolean()
            ? new Result.Truth(result.booleanResult())
            : new Result.Rows(result.rowSet());
  }

  /** Asks a query. The service's warnings go to the work. */
  public QueryExecResult query(String endpoint, String text, boolean graph) {
    work.doing("asking " + endpoint);
    Fetcher.Reply reply = post(endpoint, "query", text, graph ? Fetcher.RDF_TYPES : Remote.ROWS);
    if (!graph) {
      return Remote.read(reply, work);
    }
    return new QueryExecResult(Readers.offline().graph(reply.source(endpoint), work));
  }

  public void update(String endpoint, String text) {
    post(endpoint, "update", text, "*/*").close();
  }

  private Fetcher.Reply post(String endpoint, String parameter, String text, String accept) {
    Fetcher.Reply reply =
        send(
            "POST",
            endpoint,
            Map.of("Content-Type", Incoming.FORM, "Accept", accept),
            (parameter + "=" + URLEncoder.encode(text, UTF_8)).getBytes(UTF_8));
    if (reply.status() / 100 != 2) {
      throw failure(reply);
    }
    reply.headers().allValues("Tacit-Warning").stream()
        .flatMap(header -> WarningHeader.read(header).stream())
        .forEach(
            warning -> {
              if (warning.code().matches("incomplete|inconsistent|unknown-(graph|function)")) {
                work.warn(warning);
              } else {
                work.hint(warning);
              }
            });
    return reply;
  }

  private static TacitException failure(Fetcher.Reply reply) {
    String body = reply.text();
    Problem problem =
        new Problem(
            "fetch-failed",
            reply.url(),
            "the server answered " + reply.status() + ": " + Wording.cut(body.strip()),
            "Check the URL and the request.");
    if (reply.header("Content-Type").contains("problem+json") && body.contains("\"remedy\"")) {
      JsonObject json = JsonParser.parseString(body).getAsJsonObject();
      Function<String, String> field = name -> json.has(name) ? json.get(name).getAsString() : "";
      problem =
          new Problem(
              field.apply("code"),
              field.apply("where"),
              field.apply("detail"),
              field.apply("remedy"));
    }
    Kind kind =
        problem.code().equals("inconsistent")
            ? Kind.INCONSISTENT
            : problem.code().equals("timeout")
                ? Kind.TIMED_OUT
                : reply.status() == 400
                    ? Kind.MALFORMED
                    : Set.of(401, 403, 413, 422, 503).contains(reply.status())
                        ? Kind.REFUSED
                        : Kind.UNREADABLE;
    return new TacitException(kind, problem);
  }
}
