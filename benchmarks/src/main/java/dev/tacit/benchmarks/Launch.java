package dev.tacit.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs a process to its end or to a time limit. */
record Launch(Path scratch, Duration limit) {
  /** What a process printed, and the seconds to its line "done" or else to its end. */
  record Output(double seconds, List<String> lines) {}

  Output run(List<String> command, Duration allowed) throws IOException, Contender.Unfinished {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(scratch.resolve("errors.log").toFile());
    builder.environment().put("JAVA_OPTS", Contenders.HEAP);
    long start = System.nanoTime();
    Process process = builder.start();
    AtomicBoolean stopped = new AtomicBoolean();
    CompletableFuture.delayedExecutor(allowed.toMillis(), TimeUnit.MILLISECONDS)
        .execute(
            () -> {
              stopped.set(true);
              process.toHandle().destroyForcibly();
            });
    List<String> lines = new ArrayList<>();
    long done = 0;
    try (BufferedReader out = process.inputReader(UTF_8)) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        if (line.equals(Peer.DONE)) {
          done = System.nanoTime();
        }
        lines.add(line);
      }
    }
    int status = process.onExit().join().exitValue();
    if (done == 0 && status != 0) {
      if (!stopped.get()) {
        System.err.write(Files.readAllBytes(scratch.resolve("errors.log")));
      }
      long answered = lines.stream().filter(line -> line.startsWith("rows ")).count();
      throw new Contender.Unfinished(
          (stopped.get()
                  ? "not done in " + allowed.toSeconds() + " s"
                  : "failed with status " + status)
              + (answered > 0 ? ", after " + answered + " queries" : ""));
    }
    return new Output(((done == 0 ? System.nanoTime() : done) - start) / 1e9, lines);
  }

  Output run(List<String> command) throws IOException, Contender.Unfinished {
    return run(command, limit);
  }
}
