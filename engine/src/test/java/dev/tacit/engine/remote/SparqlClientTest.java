package dev.tacit.engine.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.MockEndpoint;
import dev.tacit.testing.MockEndpoint.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.hc.client5.http.utils.DateUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparqlClientTest {
  private static final String YES = "{\"head\":{},\"boolean\":true}";
  private final MockEndpoint mock = new MockEndpoint("");
  private final MockEndpoint elsewhere = new MockEndpoint("");

  @AfterEach
  void stop() {
    mock.close();
    elsewhere.close();
  }

  private static boolean ask(String url, Work work, String... allowFetch) {
    return SparqlClient.forwarding(url, "t0ken", List.of(allowFetch), work)
        .results("ASK {}")
        .truth();
  }

  private static Work forAMinute() {
    return new Work(Limits.defaults().withTimeout(Duration.ofMinutes(1)));
  }

  private static List<String> sent(MockEndpoint to, String header) {
    return to.requests.stream().map(request -> request.headers().getFirst(header)).toList();
  }

  @ParameterizedTest
  @CsvSource({"429, 0", "429, ''", "429, soon", "503, 0", "503, 'Sun, 06 Nov 1994 08:49:37 GMT'"})
  void aBusyServerIsAskedAgain(int status, String retryAfter) {
    mock.script =
        request ->
            mock.requests.size() == 1 ? new Reply(status, "", "Retry-After", retryAfter) : null;
    assertThat(ask(mock.url(), Work.unbounded())).isTrue();
    assertThat(sent(mock, "User-Agent")).hasSize(2).allMatch(name -> name.startsWith("Tacit/"));
  }

  @Test
  void aWaitPastTheTimeoutIsNotBegun() {
    for (String retryAfter :
        List.of(
            "3600",
            "9".repeat(30),
            DateUtils.formatStandardDate(Instant.now().plusSeconds(3600)))) {
      mock.requests.clear();
      mock.script = request -> new Reply(429, "slow down", "Retry-After", retryAfter);
      assertThatThrownBy(() -> ask(mock.url(), forAMinute()))
          .hasMessageContainingAll("[timeout]", "429");
      assertThatThrownBy(() -> ask(mock.url(), Work.unbounded()))
          .hasMessageContainingAll("[fetch-failed]", "slow down");
      assertThat(mock.requests).hasSize(2);
    }
  }

  @Test
  void stoppingTheWorkEndsAWait() {
    Work work = Work.unbounded();
    mock.script = request -> new Reply(429, "", "Retry-After", "100");
    new Thread(
            () -> {
              while (!work.activity().startsWith("waiting")) {
                LockSupport.parkNanos(1_000_000);
              }
              work.cancel();
            })
        .start();
    assertThatThrownBy(() -> ask(mock.url(), work)).hasMessageContaining("cancelled while waiting");
  }

  @Test
  void aQueryThatHasTimedOutThereIsNotAskedAgain() {
    mock.script =
        request ->
            new Reply(
                503,
                "{\"code\":\"timeout\",\"detail\":\"too slow\",\"remedy\":\"Ask less.\"}",
                "Retry-After",
                "1",
                "Content-Type",
                "application/problem+json");
    assertEquals(
        TacitException.Kind.TIMED_OUT,
        assertThrows(TacitException.class, () -> ask(mock.url(), forAMinute())).kind());
    assertThat(mock.requests).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"200, S1TAT", "206, 00000"})
  void aPartialResultIsAnError(int status, String state) {
    mock.script = request -> new Reply(status, YES, "X-SQL-State", state);
    assertThatThrownBy(() -> ask(mock.url(), Work.unbounded()))
        .hasMessageContaining("source-cut-short");
  }

  @ParameterizedTest
  @CsvSource({
    "Aladdin:open%20sesame, QWxhZGRpbjpvcGVuIHNlc2FtZQ==",
    "a%40b:c@d+%, YUBiOmNAZCsl",
    "ann, YW5uOg=="
  })
  void aUserInTheUrlIsSentAsBasicCredentials(String userInfo, String encoded) {
    assertThat(ask(mock.url(userInfo), Work.unbounded())).isTrue();
    assertThat(sent(mock, "Authorization")).containsExactly("Basic " + encoded);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void credentialsDoNotFollowARedirectToAnotherServer(boolean basic) {
    String url = basic ? mock.url("ann:swordfish") : mock.url();
    mock.script =
        request ->
            new Reply(
                307, "", "Location", request.path().equals("/sparql") ? "/moved" : elsewhere.url());
    assertThatThrownBy(() -> ask(url, Work.unbounded())).hasMessageContaining("fetch-not-allowed");
    assertThat(elsewhere.requests).isEmpty();
    assertThat(ask(url, Work.unbounded(), elsewhere.url())).isTrue();
    assertThat(sent(mock, "Authorization")).hasSize(4).doesNotContainNull();
    assertThat(sent(elsewhere, "Authorization")).hasSize(1).containsOnlyNulls();
  }

  @Test
  void credentialsThatTheServerRepeatsAreNotShown() {
    mock.script =
        request -> new Reply(401, "no swordfish: " + request.headers().getFirst("Authorization"));
    assertThatThrownBy(() -> ask(mock.url("ann:swordfish"), Work.unbounded()))
        .hasMessageContaining("no ***: Basic ***\n");
    assertThatThrownBy(() -> ask(mock.url(), Work.unbounded()))
        .hasMessageContaining("Bearer ***\n");
  }
}
