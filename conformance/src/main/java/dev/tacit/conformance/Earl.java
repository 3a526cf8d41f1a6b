package dev.tacit.conformance;

import dev.tacit.engine.results.Format;
import dev.tacit.engine.results.GraphWriter;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.rdf.model.Literal;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;

/** Writes outcomes in the Evaluation and Report Language. */
public final class Earl {
  private static final String EARL = "http://www.w3.org/ns/earl#";

  private Earl() {}

  public static void write(
      List<Outcome> outcomes, String subjectName, Format format, OutputStream out)
      throws IOException {
    Model model =
        ModelFactory.createDefaultModel()
            .setNsPrefix("earl", EARL)
            .setNsPrefix("dct", DCTerms.NS)
            .setNsPrefix("xsd", Namespaces.XSD);
    Resource software = model.createResource(EARL + "Software");
    Resource harness =
        model.createResource(software).addProperty(DCTerms.title, "tacit conformance");
    Resource subject =
        model
            .createResource(model.createResource(EARL + "TestSubject"))
            .addProperty(RDF.type, software)
            .addProperty(DCTerms.title, subjectName);
    Literal now = model.createTypedLiteral(Instant.now().toString(), XSDDatatype.XSDdateTime);
    for (Outcome outcome : outcomes) {
      String verdict =
          switch (outcome.verdict()) {
            case PASSED -> "passed";
            case SKIPPED -> "inapplicable";
            case FAILED, KNOWN_FAILURE -> "failed";
          };
      Resource result =
          model
              .createResource(model.createResource(EARL + "TestResult"))
              .addProperty(
                  model.createProperty(EARL, "outcome"), model.createResource(EARL + verdict))
              .addProperty(DCTerms.date, now);
      if (!outcome.detail().isEmpty()) {
        result.addProperty(model.createProperty(EARL, "info"), outcome.detail());
      }
      model
          .createResource(model.createResource(EARL + "Assertion"))
          .addProperty(model.createProperty(EARL, "assertedBy"), harness)
          .addProperty(model.createProperty(EARL, "subject"), subject)
          .addProperty(
              model.createProperty(EARL, "test"), model.createResource(outcome.test().iri()))
          .addProperty(model.createProperty(EARL, "mode"), model.createResource(EARL + "automatic"))
          .addProperty(DCTerms.description, outcome.test().variant())
          .addProperty(model.createProperty(EARL, "result"), result);
    }
    GraphWriter.write(model.getGraph().find(), format, new Prefixes(model.getNsPrefixMap()), out);
  }
}
