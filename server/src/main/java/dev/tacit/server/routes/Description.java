package dev.tacit.server.routes;

import com.google.common.collect.Maps;
import dev.tacit.engine.results.Format;
import dev.tacit.engine.results.GraphWriter;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.regimes.runtime.StandardRegime;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.jspecify.annotations.Nullable;

/**
 * The service description of an endpoint. That of {@code /sparql} has those of all the others too.
 */
final class Description {
  private static final String FORMATS = "http://www.w3.org/ns/formats/";

  private final Call call;
  private final Settings settings;
  private final Model model = ModelFactory.createDefaultModel();

  Description(Call call) {
    this.call = call;
    settings = call.database().settings();
  }

  void write(Format format, OutputStream out) throws IOException {
    String fixed = call.regime();
    String root = call.in().root();
    describe(
        call.url()
            + (fixed != null && call.in().path().equals("/sparql")
                ? "?regime=" + StandardRegime.named(fixed).label()
                : ""),
        fixed,
        true);
    if (fixed == null) {
      for (StandardRegime regime : StandardRegime.values()) {
        if (call.database().evaluators().iris().contains(regime.iri())) {
          describe(root + "/sparql/" + regime.label(), regime.iri(), false);
        }
      }
      if (call.options().update()) {
        add(
            add(service(root + "/update"), "supportedLanguage", Namespaces.SD + "SPARQL11Update"),
            "defaultEntailmentRegime",
            StandardRegime.SIMPLE.iri());
      }
    }
    Prefixes prefixes = call.prefixes().with(Map.of("sd", Namespaces.SD));
    // A client may use the data's prefixes, so Turtle declares them all.
    if (format == Format.TURTLE) {
      RDFDataMgr.write(
          out,
          model.setNsPrefixes(
              Maps.filterKeys(prefixes.asMap(), prefix -> prefix.matches("([A-Za-z][\\w-]*)?"))),
          Lang.TURTLE);
    } else {
      GraphWriter.write(model.getGraph().find(), format, prefixes, out);
    }
  }

  private Resource add(Resource subject, String property, String iri) {
    return subject.addProperty(
        model.createProperty(Namespaces.SD, property), model.createResource(iri));
  }

  private Resource part(Resource whole, String property, String type) {
    Resource part = model.createResource(model.createResource(Namespaces.SD + type));
    whole.addProperty(model.createProperty(Namespaces.SD, property), part);
    return part;
  }

  private Resource service(String endpoint) {
    return add(
        model.createResource(
            endpoint + "#service", model.createResource(Namespaces.SD + "Service")),
        "endpoint",
        endpoint);
  }

  private void describe(String endpoint, @Nullable String fixed, boolean withGraphs) {
    Resource service = add(service(endpoint), "supportedLanguage", Namespaces.SD + "SPARQL11Query");
    regime(
        service,
        Objects.requireNonNullElse(fixed, settings.defaultRegime()),
        "defaultEntailmentRegime",
        "defaultSupportedEntailmentProfile");
    for (String format :
        "SPARQL_Results_JSON SPARQL_Results_XML SPARQL_Results_CSV SPARQL_Results_TSV Turtle N-Triples RDF_XML JSON-LD TriG N-Quads"
            .split(" ")) {
      add(service, "resultFormat", FORMATS + format);
    }
    add(service, "feature", Namespaces.SD + "EmptyGraphs");
    if (!settings.allowFetch.isEmpty()) {
      add(
          add(service, "feature", Namespaces.SD + "BasicFederatedQuery"),
          "feature",
          Namespaces.SD + "DereferencesURIs");
    }
    if (!withGraphs) {
      return;
    }
    Resource dataset = part(service, "defaultDataset", "Dataset");
    part(dataset, "defaultGraph", "Graph");
    for (Node name : call.database().names()) {
      if (name.isURI()) {
        regime(
            add(part(dataset, "namedGraph", "NamedGraph"), "name", name.getURI()),
            fixed != null
                ? fixed
                : settings.graphRegimes.getOrDefault(name, settings.defaultRegime()),
            "entailmentRegime",
            "supportedEntailmentProfile");
      }
    }
  }

  private void regime(Resource subject, String regime, String property, String profileProperty) {
    add(subject, property, regime);
    boolean rdfBased = regime.equals(StandardRegime.OWL_RDF_BASED.iri());
    if (rdfBased || regime.equals(StandardRegime.OWL_DIRECT.iri())) {
      add(
          subject,
          profileProperty,
          "http://www.w3.org/ns/owl-profile/" + (rdfBased && !settings.dlProfile ? "RL" : "DL"));
    }
  }
}
