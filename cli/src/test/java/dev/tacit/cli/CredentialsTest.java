package dev.tacit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.testing.MockEndpoint;
import dev.tacit.testing.MockEndpoint.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Credentials for SERVICE, --source and --endpoint go to their server, and show nowhere. */
class CredentialsTest {
  private static final String PATTERN = "{ ?s <http://example.org/p> ?o }";
  private final MockEndpoint mock = new MockEndpoint(":a :p 7 .");
  @TempDir Path folder;

  @AfterEach
  void stop() {
    mock.close();
  }

  private static Run query(String query, String... more) {
    return Run.of(
        Stream.concat(Stream.of("query", "--debug", "-f", "csv", "-e", query), Stream.of(more))
            .toArray(String[]::new));
  }

  private List<Run> eachWay(String url) {
    return List.of(
        query("SELECT ?o { SERVICE <" + url + "> " + PATTERN + " }", "--allow-fetch", mock.url()),
        query("SELECT ?o " + PATTERN, "--strategy", "rewrite", "--source", url),
        query("SELECT ?o " + PATTERN, "--endpoint", url));
  }

  private static Stream<String> credentials(MockEndpoint endpoint) {
    return endpoint.requests.stream().map(request -> request.headers().getFirst("Authorization"));
  }

  @Test
  void aUserInTheUrlIsSent() {
    assertThat(eachWay(mock.url("ann:swordfish"))).containsOnly(new Run(0, "o\r\n7\r\n", ""));
    assertThat(credentials(mock)).containsOnly("Basic YW5uOnN3b3JkZmlzaA==");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ann:tunafish", "ann:tuna/fish", "ann:tuna fish", "ann:#tuna@fish"})
  void noFailureShowsIt(String userInfo) {
    mock.script = request -> new Reply(500, "" + request.headers().getFirst("Authorization"));
    String url = mock.url(userInfo);
    assertThat(
            Stream.concat(
                eachWay(url).stream(),
                Stream.of(
                    query("ASK { SERVICE <" + url + "> {} }"),
                    query("ASK { SERVICE SILENT <" + url + "> {} }"),
                    query("ASK { SERVICE <" + url + "> {"),
                    query("ASK {}", url),
                    query("ASK {}", "--endpoint", url.replace("http://", "")),
                    query("ASK {}", "--timeout", url),
                    Run.of("conformance", "manifest.ttl", "--endpoint", url))))
        .allSatisfy(
            run -> assertThat(run.err()).isNotEmpty().doesNotContain("tuna", "fish", "YW5uOn"));
  }

  @Test
  void aTokenGoesToTheSourceAlone() throws IOException {
    String file = Files.writeString(folder.resolve("token"), "s3cret\n").toString();
    try (MockEndpoint other = new MockEndpoint(":a :p 7 .")) {
      Run run =
          query(
              "SELECT ?o { %1$s SERVICE <%2$s> %1$s SERVICE <%3$s/beside> %1$s }"
                  .formatted(PATTERN, other.url(), mock.url()),
              "--strategy=rewrite",
              "--source=" + mock.url(),
              "--source-token-file=" + file,
              "--allow-fetch=" + other.url(),
              "--allow-fetch=" + mock.url());
      assertEquals(new Run(0, "o\r\n7\r\n", ""), run);
      assertThat(credentials(other)).hasSize(1).containsOnlyNulls();
    }
    assertThat(mock.requests)
        .hasSizeGreaterThan(2)
        .allSatisfy(
            request ->
                assertEquals(
                    request.path().endsWith("beside") ? null : "Bearer s3cret",
                    request.headers().getFirst("Authorization")));
  }

  @Test
  void aTokenThatCannotBeUsedIsRefused() throws IOException {
    String file = "--source-token-file=" + Files.writeString(folder.resolve("token"), "two words");
    Run.of("query", "-e", "ASK {}", file).assertFails(2, "needs --source");
    Run.of("query", "-e", "ASK {}", file, "--strategy=rewrite", "--source=" + mock.url())
        .assertFails(2, "has spaces");
    Run.of("query", "-e", "ASK {}", file, "--strategy=rewrite", "--source=" + mock.url("a:b"))
        .assertFails(2, "a user in its URL");
    assertThat(mock.requests).isEmpty();
  }
}
