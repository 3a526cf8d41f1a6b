package dev.tacit.engine.remote;

import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.hc.client5.http.utils.DateUtils;

/** The pauses between the tries of one request to a busy server (RFC 9110, 10.2.3). */
final class Backoff {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final int MAX_DOUBLINGS = 5;

  /** These two stand in for the timeout of work that has none. */
  private static final int MAX_RETRIES = 6;

  private static final Duration MAX_PAUSE = Duration.ofMinutes(2);

  private final Work work;
  private int retries;

  Backoff(Work work) {
    this.work = work;
  }

  /** Waits if the server asks for that, and says whether to try again. */
  boolean waitsAfter(ErrorResponse error) {
    if (!error.asksToWait()) {
      return false;
    }
    Duration pause =
        Collections.max(
            List.of(
                asked(error), FIRST_PAUSE.multipliedBy(1L << Math.min(retries, MAX_DOUBLINGS))));
    Optional<Duration> left = work.timeLeft();
    if (left.isEmpty() && (retries == MAX_RETRIES || pause.compareTo(MAX_PAUSE) > 0)) {
      return false;
    }
    if (left.isPresent() && pause.compareTo(left.get()) >= 0) {
      throw new TacitException(
          TacitException.Kind.TIMED_OUT,
          new Problem(
              "timeout",
              error.url(),
              "the server is busy (status "
                  + error.status()
                  + "), and a wait of "
                  + Wording.count(Math.max(1, pause.toSeconds()), "second")
                  + " would pass the timeout",
              "Try again later, or raise --timeout."));
    }
    retries++;
    work.doing("waiting for " + error.url() + ", which is busy");
    work.sleep(pause);
    return true;
  }

  private static Duration asked(ErrorResponse error) {
    String value = error.retryAfter();
    if (value.matches("\\d+")) {
      return Duration.ofSeconds(value.length() > 9 ? Integer.MAX_VALUE : Long.parseLong(value));
    }
    return date(value)
        .map(until -> Duration.between(date(error.date()).orElseGet(Instant::now), until))
        .orElse(Duration.ZERO);
  }

  private static Optional<Instant> date(String text) {
    return Optional.ofNullable(DateUtils.parseStandardDate(text));
  }
}
