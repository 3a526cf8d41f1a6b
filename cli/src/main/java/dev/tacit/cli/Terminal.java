package dev.tacit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;

/** The three standard streams of one run, and how problems are shown on them. */
record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  void report(String severity, Problem problem) {
    String where = problem.where().isEmpty() ? "" : problem.where() + ": ";
    clearProgress();
    err.println(
        Wording.printable(
            where
                + severity
                + " ["
                + problem.code()
                + "]: "
                + problem.cause().replaceAll("\\s*\\R\\s*", " ")));
    err.println("  " + Wording.printable(problem.remedy()));
  }

  void progress(String text) {
    if (interactive) {
      err.print(
          "\r\033[K"
              + Wording.printable(text.length() > 78 ? text.substring(0, 75) + "..." : text));
    }
  }

  void clearProgress() {
    progress("");
  }

  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
