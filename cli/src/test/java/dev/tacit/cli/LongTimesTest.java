package dev.tacit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tacit.testing.MockEndpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A time with more digits than Jena can read, in the places that a file of cases cannot reach. */
class LongTimesTest {
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final String TIME = "13:59:59.123456789012";
  private static final String LITERAL = "\"" + TIME + "\"^^<" + XSD + "time>";

  @Test
  void isStored(@TempDir Path folder) throws IOException {
    String store = folder.resolve("store").toString();
    Path data = Files.writeString(folder.resolve("d.nt"), "<a:s> <a:p> " + LITERAL + " .");
    Run load = Run.of("query", "--store", store, "-e", "ASK {}", data.toString());
    assertThat(load.status()).as(load.err()).isZero();
    assertThat(
            Run.of("query", "--store", store, "-f", "tsv", "-e", "SELECT ?v { <a:s> <a:p> ?v }")
                .out())
        .contains(LITERAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml"})
  void comesFromAnEndpoint(String format) {
    String results =
        format.equals("json")
            ? """
              {"head": {"vars": ["v"]}, "results": {"bindings": [
                {"v": {"type": "literal", "datatype": "%1$stime", "value": "%2$s"}},
                {"v": {"type": "literal", "xml:lang": "en", "value": "%1$s"}},
                {"v": {"type": "uri", "value": "%1$sint"}}]}}"""
            : """
              <sparql xmlns="http://www.w3.org/2005/sparql-results#"><head><variable name="v"/></head><results>
              <result><binding name="v"><literal datatype="%1$stime">%2$s</literal></binding></result>
              <result><binding name="v"><literal xml:lang="en">%1$s</literal></binding></result>
              <result><binding name="v"><uri>%1$sint</uri></binding></result></results></sparql>""";
    try (MockEndpoint endpoint = new MockEndpoint("")) {
      endpoint.script =
          request ->
              new MockEndpoint.Reply(
                  200,
                  results.formatted(XSD, TIME),
                  "Content-Type",
                  "application/sparql-results+" + format);
      Run run =
          Run.of(
              "query",
              "--allow-fetch",
              endpoint.url(),
              "-f",
              "tsv",
              "-e",
              "SELECT ?v { SERVICE <" + endpoint.url() + "> { <a:s> <a:p> ?v } }");
      assertThat(run.out())
          .as(run.err())
          .contains(LITERAL, "\"" + XSD + "\"@en", "<" + XSD + "int>");
    }
  }
}
