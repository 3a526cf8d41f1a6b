package dev.tacit.engine.work;

import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import dev.tacit.spi.TacitException.Kind;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request in progress: its limits, its warnings, and the signal that stops it. */
public final class Work implements AutoCloseable {
  private final Limits limits;
  private final AtomicBoolean stopped = new AtomicBoolean();
  private final CompletableFuture<Void> timer = new CompletableFuture<>();
  private final Set<Problem> warnings = new LinkedHashSet<>();
  private final List<Work> parts = new CopyOnWriteArrayList<>();
  private final Set<Runnable> onStop = ConcurrentHashMap.newKeySet();
  private final @Nullable Work whole;
  private final long startNanos = System.nanoTime();
  private volatile boolean timedOut;
  private volatile String activity = "starting";

  public Work(Limits limits) {
    this(limits, null);
  }

  private Work(Limits limits, @Nullable Work whole) {
    this.limits = limits;
    this.whole = whole;
    Duration timeout = limits.timeout();
    if (timeout != null) {
      var unused =
          timer
              .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
              .exceptionally(
                  elapsed -> {
                    stop(true);
                    return null;
                  });
    }
  }

  /** Work with no time bound. */
  public static Work unbounded() {
    return new Work(Limits.defaults());
  }

  /** A step with limits and warnings of its own, which also stops when this work does. */
  public Work part(Limits own) {
    Work part = new Work(own, this);
    parts.add(part);
    if (stopped.get()) {
      part.stop(timedOut);
    }
    return part;
  }

  public Limits limits() {
    return limits;
  }

  /** The time until this work, or that of which it is a part, times out, if it ever does. */
  public Optional<Duration> timeLeft() {
    return Stream.concat(
            Stream.ofNullable(limits.timeout())
                .map(timeout -> timeout.minusNanos(System.nanoTime() - startNanos)),
            whole == null ? Stream.empty() : whole.timeLeft().stream())
        .min(Duration::compareTo);
  }

  public boolean strict() {
    return limits.strict();
  }

  public AtomicBoolean signal() {
    return stopped;
  }

  public void cancel() {
    stop(false);
  }

  private void stop(boolean outOfTime) {
    if (!stopped.get()) {
      timedOut = outOfTime;
    }
    stopped.set(true);
    parts.forEach(part -> part.stop(outOfTime));
    onStop.forEach(Runnable::run);
  }

  /**
   * Runs an action when this work is stopped, to wake something that is blocked. It may run twice.
   */
  public void onStop(Runnable action) {
    onStop.add(action);
    if (stopped.get()) {
      action.run();
    }
  }

  /**
   * Runs a call that does not look at this work, and interrupts it again and again once that is
   * stopped.
   */
  public <T> T interruptibly(Runnable interrupt, Supplier<T> call) {
    AtomicBoolean running = new AtomicBoolean(true);
    Runnable nag =
        () ->
            Parallel.thread(
                    "tacit-interrupt",
                    () -> {
                      while (running.get()) {
                        interrupt.run();
                        LockSupport.parkNanos(10_000_000);
                      }
                    })
                .start();
    check();
    onStop(nag);
    try {
      T result = call.get();
      check();
      return result;
    } catch (RuntimeException e) {
      check();
      throw e;
    } finally {
      running.set(false);
      onStop.remove(nag);
    }
  }

  /** Says what is being done, for the progress line and for the message of a timeout. */
  public void doing(String what) {
    activity = what;
    if (whole != null) {
      whole.doing(what);
    }
  }

  public String activity() {
    return activity;
  }

  public void check() {
    if (stopped.get()) {
      throw interruption();
    }
  }

  public TacitException interruption() {
    Duration timeout = limits.timeout();
    if (whole != null && whole.stopped.get()) {
      return whole.interruption();
    }
    if (!timedOut || timeout == null) {
      return new TacitException(
          Kind.TIMED_OUT,
          new Problem("cancelled", "cancelled while " + activity, "Ask again to get an answer."));
    }
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return new TacitException(
        Kind.TIMED_OUT,
        new Problem(
            "timeout",
            "timed out after " + seconds + " s while " + activity,
            "Raise --timeout, ask a narrower query, or choose a regime that infers less."));
  }

  public void warn(Problem warning) {
    if (strict()) {
      throw new TacitException(
          warning.code().equals("inconsistent") ? Kind.INCONSISTENT : Kind.REFUSED, warning);
    }
    hint(warning);
  }

  /** A warning that casts no doubt on the answer, so it is no error even when strict. */
  public synchronized void hint(Problem hint) {
    warnings.add(hint);
  }

  public synchronized List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  /** Takes a lock, and gives up if this work is stopped while it waits. */
  public void lock(Lock lock) {
    try {
      while (!lock.tryLock(20, TimeUnit.MILLISECONDS)) {
        check();
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** Waits, and gives up if this work is stopped meanwhile. */
  public void sleep(Duration time) {
    CountDownLatch woken = new CountDownLatch(1);
    onStop(woken::countDown);
    try {
      if (woken.await(time.toMillis(), TimeUnit.MILLISECONDS)) {
        throw interruption();
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** Treats an interrupt of the calling thread as a cancellation. */
  public TacitException interrupted() {
    Thread.currentThread().interrupt();
    cancel();
    return interruption();
  }

  @Override
  public void close() {
    timer.complete(null);
    if (whole != null) {
      whole.parts.remove(this);
    }
  }
}
