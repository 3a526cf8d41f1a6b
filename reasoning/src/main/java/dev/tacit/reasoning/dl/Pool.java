package dev.tacit.reasoning.dl;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Parallel;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reasoners that are reused between requests, and lent to one thread at a time. */
final class Pool<R> {
  private static final int MAX_IDLE = 2;

  private final Deque<R> idle = new ConcurrentLinkedDeque<>();
  private final Supplier<R> factory;
  private final Consumer<R> interrupt;

  Pool(Supplier<R> factory, Consumer<R> interrupt) {
    this.factory = factory;
    this.interrupt = interrupt;
  }

  /** A reasoner that failed or was interrupted may be in any state, so it is not taken back. */
  <T> T use(Work work, Function<R, T> question) {
    try {
      R reasoner = Objects.requireNonNullElseGet(idle.poll(), () -> load(work));
      T answer =
          work.interruptibly(() -> interrupt.accept(reasoner), () -> question.apply(reasoner));
      if (idle.size() < MAX_IDLE) {
        idle.push(reasoner);
      }
      return answer;
    } catch (RuntimeException e) {
      Failures.rethrowOurs(e);
      throw new TacitException(
          TacitException.Kind.REFUSED,
          new Problem(
              "reasoner-failed",
              "the reasoner cannot take these axioms: " + Wording.cut(Failures.describe(e)),
              "Run tacit check to see whether the ontology is in OWL 2 DL."),
          e);
    }
  }

  /**
   * Loading cannot be interrupted, so it gets a thread that a stopped request can walk away from.
   */
  private R load(Work work) {
    work.doing("loading the reasoner");
    FutureTask<R> loading = new FutureTask<>(factory::get);
    Parallel.thread("tacit-load-reasoner", loading).start();
    while (true) {
      try {
        R reasoner = loading.get(20, TimeUnit.MILLISECONDS);
        work.doing("asking the reasoner");
        return reasoner;
      } catch (TimeoutException running) {
        work.check();
      } catch (InterruptedException e) {
        throw work.interrupted();
      } catch (ExecutionException e) {
        Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
        throw new IllegalStateException(e);
      }
    }
  }

  int idle() {
    return idle.size();
  }
}
