package dev.tacit.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A body is decoded as a file is. */
class BodiesTest {
  private static final String ASK = "ASK {\n?s ?p 'thé' }";
  private static final String TRIPLE = "<urn:a> <urn:p> 'thé' .";

  private final Served served = new Served("");

  @AfterEach
  void stop() {
    served.close();
  }

  private static byte[] packed(byte[] bytes, boolean gzip) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        gzip ? new GZIPOutputStream(packed) : new DeflaterOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private HttpResponse<String> ask(byte[] query) {
    return served.send(
        "POST",
        "/sparql/simple",
        query,
        "Content-Type",
        "application/sparql-query",
        "Accept",
        "text/csv");
  }

  private HttpResponse<String> put(byte[] data, String type) {
    return served.send("PUT", "/data?default", data, "Content-Type", type);
  }

  @Test
  void aQueryMayBeInUtf16OrPacked() throws IOException {
    put(TRIPLE.getBytes(UTF_8), "text/turtle");
    for (byte[] query :
        List.of(
            ASK.getBytes(StandardCharsets.UTF_16),
            packed(ASK.getBytes(UTF_8), true),
            packed(ASK.getBytes(UTF_8), false))) {
      assertEquals("true\r\n", ask(query).body());
    }
    assertThat(ask(ASK.getBytes(ISO_8859_1)).body()).contains("bad-encoding", "query:2");
  }

  @Test
  void aCharsetIsBelievedUnlessTheBytesAreUtf8() throws IOException {
    String xml =
        "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><r:Description r:value='thé'/></r:RDF>";
    for (byte[] data :
        List.of(
            TRIPLE.getBytes(ISO_8859_1),
            xml.getBytes(ISO_8859_1),
            packed(TRIPLE.getBytes(ISO_8859_1), true),
            TRIPLE.getBytes(UTF_8))) {
      assertEquals(204, put(data, "text/plain; charset=ISO-8859-15").statusCode());
      assertEquals("true\r\n", ask(ASK.getBytes(UTF_8)).body());
    }
  }

  @Test
  void aConditionThatFailsChangesNothing() {
    put(TRIPLE.getBytes(UTF_8), "text/turtle");
    assertEquals(412, served.send("PUT", "/data?default", "", "If-None-Match", "*").statusCode());
    assertEquals(
        412, served.send("DELETE", "/data?default", "", "If-Match", "\"v1\"").statusCode());
    assertEquals("true\r\n", ask(ASK.getBytes(UTF_8)).body());
  }

  @Test
  void anEmptyBodyEarnsAWarning() {
    assertThat(put(new byte[0], "text/turtle").headers().allValues("Tacit-Warning"))
        .anyMatch(warning -> warning.startsWith("empty-file"));
  }
}
