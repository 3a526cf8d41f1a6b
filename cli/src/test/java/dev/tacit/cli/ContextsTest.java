package dev.tacit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding a JSON-LD context, and what a document from the web may lead to. */
class ContextsTest {
  private static final String CONTEXT = "{\"@context\": {\"name\": \"http://e/name\"}}";
  private static final Run FOUND = new Run(0, "true\n", "");

  @TempDir Path folder;
  private final List<String> fetched = new CopyOnWriteArrayList<>();
  private HttpServer mock;
  private String site;

  @BeforeEach
  void startMock() throws IOException {
    mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site = "http://127.0.0.1:" + mock.getAddress().getPort();
    mock.start();
  }

  @AfterEach
  void stopMock() {
    mock.stop(0);
  }

  private void serve(String path, String type, String body, String... links) {
    mock.createContext(
        path,
        exchange -> {
          fetched.add(exchange.getRequestURI().getPath());
          exchange.getResponseHeaders().add("Content-Type", type);
          Stream.of(links).forEach(link -> exchange.getResponseHeaders().add("Link", link));
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(body.getBytes(UTF_8));
          exchange.close();
        });
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static String data(String context) {
    return "{\"@context\": \"" + context + "\", \"@id\": \"http://e/a\", \"name\": \"Ann\"}";
  }

  private static Run ask(Path file, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of("query", file.toString(), "-e", "ASK { ?a <http://e/name> 'Ann' }"),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private String catalog(String name) throws IOException {
    write("copies/context.json", CONTEXT);
    write("copies/outer.json", "{\"@context\": [\"context\"]}");
    return write(
            name,
            """
            <catalog><uri name='https://e.example/context' uri='copies/context.json'/>
            <uri name='https://e.example/outer' uri='copies/outer.json'/>
            <uri name='http://e/part' uri='parts/part.jsonld'/></catalog>""")
        .toString();
  }

  @Test
  void aCatalogServesContextsAndThoseThatTheyName() throws IOException {
    Path data = write("data.jsonld", data("https://e.example/outer"));
    ask(data).assertFails(5, "data.jsonld", "[fetch-not-allowed]", "--catalog");
    assertEquals(FOUND, ask(data, "--catalog", catalog("given.xml")));
    catalog("catalog-v001.xml");
    assertEquals(FOUND, ask(data));
    assertEquals(FOUND, ask(write("slash.jsonld", data("https://e.example/context/"))));
  }

  @Test
  void theCatalogBesideANamedFileServesTheContextOfAnImport() throws IOException {
    catalog("catalog-v001.xml");
    write("parts/part.jsonld", data("https://e.example/context"));
    assertEquals(FOUND, ask(write("main.ofn", "Ontology(<urn:main> Import(<http://e/part>))")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<docs/outer>; rel=\"alternate\"; type=\"application/ld+json\"",
        "<a,b.css>; rel=preload, </x.ttl>; rel=alternate; type=\"text/turtle\", </open/docs/outer>;type=\"application/ld+json\";REL=\"meta Alternate\""
      })
  void aPageLinksToItsContext(String link) throws IOException {
    serve("/open/page", "text/html", "<html></html>", "</next>; rel=next", link);
    serve("/open/docs/outer", "application/ld+json", "{\"@context\": {\"@import\": \"in%20ner\"}}");
    serve("/open/docs/in ner", "application/json", CONTEXT, link);
    Path data = write("data.jsonld", data(site + "/open/page"));
    assertEquals(FOUND, ask(data, "--allow-fetch", site + "/open/"));
    assertEquals(List.of("/open/page", "/open/docs/outer", "/open/docs/in ner"), fetched);
    fetched.clear();
    ask(data, "--allow-fetch", site + "/open/page").assertFails(5, "[fetch-not-allowed]");
    assertEquals(List.of("/open/page"), fetched);
  }

  @Test
  void aPageWithoutALinkIsNamed() throws IOException {
    serve("/page", "text/html", "<html></html>");
    ask(write("data.jsonld", data(site + "/page")), "--allow-fetch", site)
        .assertFails(3, "/page is not JSON");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"@context\": \"%s\"}",
        "{\"@context\": [{\"@import\": \"%s\"}]}",
        "{\"@context\": {\"name\": {\"@id\": \"http://e/name\", \"@context\": [\"%s\"]}}}"
      })
  void aFetchedContextLeadsToNoLocalFile(String template) throws IOException {
    catalog("catalog-v001.xml");
    String file = folder.resolve("copies/context.json").toUri().toString();
    serve("/file", "application/ld+json", template.formatted(file));
    serve("/listed", "application/ld+json", template.formatted("https://e.example/context"));
    serve("/link", "text/html", "", "<" + file + ">; rel=alternate; type=\"application/ld+json\"");
    for (String path : List.of("/file", "/listed", "/link")) {
      ask(write("data.jsonld", data(site + path)), "--allow-fetch", site)
          .assertFails(5, "[fetch-not-allowed]");
    }
  }

  @Test
  void aNamedCatalogLeadsAFetchedImportToAMirror() throws IOException {
    serve("/mid", "text/plain", "Ontology(<urn:mid> Import(<http://e/part>))");
    serve("/mirror", "text/turtle", "<http://e/a> <http://e/name> 'Ann' .");
    Path catalog =
        write(
            "given.xml",
            "<catalog><uri name='http://e/part' uri='" + site + "/mirror'/></catalog>");
    Path main = write("main.ofn", "Ontology(<urn:main> Import(<" + site + "/mid>))");
    assertEquals(FOUND, ask(main, "--allow-fetch", site, "--catalog", catalog.toString()));
  }

  @Test
  void aFetchedImportLeadsToNoLocalFile() throws IOException {
    String[] options = {"--allow-fetch", site, "--catalog", catalog("catalog-v001.xml")};
    write("parts/part.jsonld", data("https://e.example/context"));
    serve("/data", "application/ld+json", data("https://e.example/context"));
    serve("/mid", "text/plain", "Ontology(<urn:mid> Import(<http://e/part>))");
    ask(write("main.ofn", "Ontology(<urn:main> Import(<" + site + "/data>))"), options)
        .assertFails(5, "[fetch-not-allowed]");
    Run run = ask(write("main.ofn", "Ontology(<urn:main> Import(<" + site + "/mid>))"), options);
    assertEquals("false\n", run.out());
    assertThat(run.err()).contains("<http://e/part> was not found", "no local file");
    Run from =
        Run.of(
            "query",
            options[0],
            site,
            options[2],
            options[3],
            "-e",
            "ASK FROM <" + site + "/mid> { ?a ?p 'Ann' }");
    assertEquals("false\n", from.out(), from.err());
  }
}
