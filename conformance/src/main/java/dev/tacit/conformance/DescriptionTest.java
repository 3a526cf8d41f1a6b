package dev.tacit.conformance;

import dev.tacit.engine.terms.Namespaces;
import dev.tacit.server.client.ServiceDescription;
import java.util.Map;
import java.util.Set;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Property;

/**
 * The tests of the service description say what they are in words alone, so each makes all three
 * checks.
 */
record DescriptionTest(Subject subject) implements Runnable {
  private static final Set<String> PROPERTIES =
      Set.of(
          "endpoint",
          "feature",
          "defaultEntailmentRegime",
          "entailmentRegime",
          "defaultSupportedEntailmentProfile",
          "supportedEntailmentProfile",
          "extensionFunction",
          "extensionAggregate",
          "languageExtension",
          "supportedLanguage",
          "propertyFeature",
          "defaultDataset",
          "availableGraphs",
          "resultFormat",
          "inputFormat",
          "defaultGraph",
          "namedGraph",
          "name",
          "graph");

  @Override
  public void run() {
    try (Subject.Session session = subject.look()) {
      Subject.Routes routes = session.routes();
      Model model = new ServiceDescription(routes.client()).model();
      TestCase.require(!model.isEmpty(), "a GET of the endpoint gives no RDF");
      TestCase.require(
          model.contains(
              null,
              model.createProperty(Namespaces.SD, "endpoint"),
              model.createResource(routes.query())),
          "no service has this endpoint");
      model
          .listStatements()
          .forEach(
              statement -> {
                Property property = statement.getPredicate();
                TestCase.require(
                    !property.getNameSpace().equals(Namespaces.SD)
                        || (PROPERTIES.contains(property.getLocalName())
                            && statement.getObject().isResource()),
                    statement + " is not in the schema");
              });
      Map.of("defaultDataset", "defaultGraph", "namedGraph", "name")
          .forEach(
              (part, needed) ->
                  model
                      .listObjectsOfProperty(model.createProperty(Namespaces.SD, part))
                      .forEach(
                          each ->
                              TestCase.require(
                                  each.asResource()
                                      .hasProperty(model.createProperty(Namespaces.SD, needed)),
                                  "a " + part + " has no " + needed)));
    }
  }
}
