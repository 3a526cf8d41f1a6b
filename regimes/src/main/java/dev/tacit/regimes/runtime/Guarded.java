package dev.tacit.regimes.runtime;

import com.google.common.collect.AbstractIterator;
import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.jena.query.QueryCancelledException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a part of a request, so that every way of being stopped ends as a {@link TacitException}.
 */
public final class Guarded {
  private Guarded() {}

  public static <T> T call(Work work, Supplier<T> part) {
    try {
      work.check();
      return part.get();
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory("");
    } catch (StackOverflowError e) {
      throw SparqlParser.tooLarge("");
    } catch (QueryCancelledException e) {
      // ARQ also throws this for an interrupt, which it clears.
      work.check();
      throw work.interrupted();
    } catch (RuntimeException e) {
      Failures.rethrowOurs(e);
      work.check();
      throw e;
    }
  }

  /** The end is checked too, since ARQ may take a cancellation for the end of the rows. */
  public static <T> Iterator<T> iterator(Work work, Iterator<T> items) {
    Supplier<Optional<T>> next =
        () -> items.hasNext() ? Optional.of(items.next()) : Optional.empty();
    return new AbstractIterator<>() {
      @Override
      protected @Nullable T computeNext() {
        Optional<T> item = call(work, next);
        work.check();
        return item.isPresent() ? item.get() : endOfData();
      }
    };
  }
}
