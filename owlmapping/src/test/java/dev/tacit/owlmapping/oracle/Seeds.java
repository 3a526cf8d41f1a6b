package dev.tacit.owlmapping.oracle;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The seeds of a property test. {@code -Dtacit.first} and {@code -Dtacit.seeds} choose others. */
public final class Seeds {
  private Seeds() {}

  public static int[] orFirst(int count) {
    int first = Integer.getInteger("tacit.first", 0);
    return IntStream.range(first, first + Integer.getInteger("tacit.seeds", count)).toArray();
  }

  /**
   * Runs a check for each seed, and reports all that fail, each with the text that it has noted.
   */
  public static void check(
      Fragment fragment, int[] seeds, BiConsumer<Integer, StringBuilder> check) {
    List<String> faults = new ArrayList<>();
    List<String> undecided = new ArrayList<>();
    for (int seed : seeds) {
      StringBuilder shown = new StringBuilder();
      try {
        check.accept(seed, shown);
      } catch (RuntimeException | AssertionError e) {
        (e instanceof Undecided ? undecided : faults)
            .add(fragment + ", seed " + seed + ": " + e + "\n" + shown);
      }
    }
    // Infinite models are rare. If many claims have no finite one, they are wrong.
    if (undecided.size() > seeds.length / 200) {
      faults.addAll(undecided);
    } else {
      undecided.forEach(System.err::println);
    }
    if (!faults.isEmpty()) {
      fail(faults.size() + " of " + seeds.length + " failed:\n" + String.join("\n", faults));
    }
  }
}
