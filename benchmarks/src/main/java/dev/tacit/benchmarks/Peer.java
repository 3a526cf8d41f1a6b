package dev.tacit.benchmarks;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A system in a process of its own. Its arguments are a mode, a folder of queries and the data. It
 * prints the number of rows of each query and then "done", which ends the timing; then the time of
 * a warm pass and the heap that it retains.
 */
public abstract class Peer {
  static final String DONE = "done";
  static final String PROBE = "tacit.probe";

  protected abstract void load(String mode, List<Path> files) throws Exception;

  protected abstract long count(String query) throws Exception;

  protected final void run(String[] arguments) throws Exception {
    List<String> queries = new ArrayList<>();
    if (!arguments[1].isEmpty()) {
      for (Path file : filesIn(Path.of(arguments[1]))) {
        queries.add(Files.readString(file));
      }
    }
    load(arguments[0], Arrays.stream(arguments).skip(2).map(Path::of).toList());
    for (String query : queries) {
      System.out.println("rows " + count(query));
    }
    System.out.println(DONE);
    if (Boolean.getBoolean(PROBE)) {
      long start = System.nanoTime();
      for (String query : queries) {
        count(query);
      }
      System.out.println("warm " + (System.nanoTime() - start) / 1e9);
      try {
        System.out.println("heap " + retainedMegabytes());
      } finally {
        Reference.reachabilityFence(this);
      }
    }

    Runtime.getRuntime().halt(0);
  }

  static double retainedMegabytes() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
