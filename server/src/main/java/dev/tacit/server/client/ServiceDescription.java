package dev.tacit.server.client;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.input.Tally;
import dev.tacit.engine.remote.Response;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Failures;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.regimes.runtime.StandardRegime;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;

/** What a service says of itself (SPARQL 1.1 Service Description): its endpoints and regimes. */
public final class ServiceDescription {

  /** An endpoint, with the local names of the OWL profiles that it supports. */
  private record Offer(
      String endpoint, Set<String> regimes, Set<String> profiles, boolean updates) {}

  private final String url;
  private final SparqlClient client;
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private final Supplier<List<Offer>> offers = Suppliers.memoize(this::describe);

  /** Nothing is fetched until it is needed. */
  public ServiceDescription(SparqlClient client) {
    this.client = client;
    url = client.endpoint().url();
  }

  /** The description, or an empty graph if the endpoint gives none. */
  public Model model() {
    Model model = ModelFactory.createDefaultModel();
    client
        .description()
        .map(Response::source)
        .filter(source -> Syntax.ofMediaType(source.contentType()) != null)
        .ifPresent(
            source ->
                Readers.offline()
                    .read(
                        source,
                        false,
                        client.work(),
                        new Tally(),
                        batch -> {
                          batch.forEach(quad -> model.getGraph().add(quad.asTriple()));
                          prefixes.putAll(batch.prefixes());
                        }));
    return model;
  }

  private List<Offer> describe() {
    Model model = model();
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
}
