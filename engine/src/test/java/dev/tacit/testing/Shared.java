package dev.tacit.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds the checkout and the public suites beside it. */
public final class Shared {
  public static final Path ROOT =
      Path.of(System.getProperty("tacit.root", "..")).toAbsolutePath().normalize();

  /** The modules of an ordinary build. Each uses only those before it. */
  public static final List<String> MODULES =
      List.of(
          "engine",
          "owlmapping",
          "reasoning",
          "rewriting",
          "regimes",
          "server",
          "conformance",
          "cli");

  private Shared() {}

  /** A path in ../shared. Without it the test is skipped, except in CI, where it fails. */
  public static Path path(String relative) {
    Path path = ROOT.resolveSibling("shared").resolve(relative);
    require(Files.exists(path), "../shared/" + relative);
    return path;
  }

  public static void require(boolean present, String what) {
    if (System.getenv("CI") != null) {
      assertTrue(present, what + " is missing, and CI needs it");
    }
    if (!present) {
      System.err.println("Skipping a test, because " + what + " is missing.");
    }
    assumeTrue(present, what + " is missing");
  }
}
