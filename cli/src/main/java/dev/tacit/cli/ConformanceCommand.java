package dev.tacit.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.tacit.conformance.Earl;
import dev.tacit.conformance.InProcess;
import dev.tacit.conformance.KnownFailures;
import dev.tacit.conformance.Manifests;
import dev.tacit.conformance.Outcome;
import dev.tacit.conformance.Outcome.Verdict;
import dev.tacit.conformance.OverHttp;
import dev.tacit.conformance.Subject;
import dev.tacit.conformance.TestCase;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Text;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.engine.results.Format;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.server.client.ServiceDescription;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run W3C test suites. --timeout bounds each test.")
final class ConformanceCommand extends Task {
  private static final Duration TIME_PER_TEST = Duration.ofSeconds(30);

  @Parameters(paramLabel = "MANIFEST", arity = "1..*", description = "A test manifest.")
  List<Path> manifests = new ArrayList<>();

  @Option(
      names = {"-r", "--regime"},
      paramLabel = "NAME",
      order = 1,
      description = "Run only the tests of this regime. May be repeated.")
  List<String> regimes = new ArrayList<>();

  @Option(names = "--earl", paramLabel = "FILE", order = 2, description = "Write a report in EARL.")
  @Nullable Path earl;

  @Option(
      names = "--known-failures",
      paramLabel = "FILE",
      order = 3,
      description = "The tests that are expected to fail, with reasons.")
  @Nullable Path knownFailures;

  @Option(
      names = "--endpoint",
      paramLabel = "URL",
      order = 4,
      description = "Test a service, under the regimes that it describes.")
  @Nullable String endpoint;

  @Option(
      names = "--overwrite",
      order = 5,
      description = "Let the tests DELETE ALL DATA at the endpoint.")
  boolean overwrite;

  @Option(
      names = "--update-endpoint",
      paramLabel = "URL",
      order = 6,
      description = "Where updates go, if the description does not say.")
  @Nullable String updateEndpoint;

  @Override
  Limits limits() {
    return Limits.defaults();
  }

  @Override
  int run(Terminal terminal, Work work) throws IOException {
    Output.requireWritable(earl, null);
    Format reportFormat = Output.format(null, earl, Format.TURTLE, "the report");
    Duration patience = Objects.requireNonNullElse(timeout(), TIME_PER_TEST);
    Subject subject =
        endpoint == null
            ? new InProcess(patience)
            : new OverHttp(
                endpoint,
                updateEndpoint,
                overwrite,
                System.getenv(ServeCommand.TOKEN_VARIABLE),
                patience);
    // An endpoint that cannot be reached is one error, not a failure of each test.
    if (endpoint != null) {
      new ServiceDescription(
              SparqlClient.forwarding(
                  endpoint, System.getenv(ServeCommand.TOKEN_VARIABLE), List.of(), work))
          .model();
    }
    KnownFailures known =
        knownFailures != null
            ? new KnownFailures(knownFailures.toString(), Text.read(Source.of(knownFailures)))
            : endpoint == null ? KnownFailures.bundled() : KnownFailures.NONE;
    Set<String> wanted =
        regimes.stream().map(name -> StandardRegime.named(name).label()).collect(toSet());
    List<Outcome> outcomes = new ArrayList<>();
    for (Path manifest : manifests) {
      List<TestCase> tests = new Manifests(subject).read(manifest);
      if (tests.isEmpty()) {
        throw Failures.unreadable(
            "malformed-data",
            manifest.toString(),
            "it lists no tests",
            "Name the manifest of a test suite.");
      }
      for (TestCase test : tests) {
        if (!wanted.isEmpty() && !wanted.contains(test.variant())) {
          continue;
        }
        work.doing("running " + test);
        Outcome outcome = known.run(test);
        outcomes.add(outcome);
        if (outcome.verdict() == Verdict.FAILED || outcome.verdict() == Verdict.KNOWN_FAILURE) {
          terminal.clearProgress();
          terminal.print(
              (outcome.verdict() == Verdict.FAILED ? "FAIL " : "KNOWN ")
                  + Wording.printable(test.toString())
                  + "\n"
                  + outcome
                      .detail()
                      .lines()
                      .map(line -> "  " + Wording.printable(line) + "\n")
                      .collect(joining()));
        }
      }
    }
    if (earl != null) {
      Output.write(earl, terminal, out -> Earl.write(outcomes, subject.name(), reportFormat, out));
    }
    terminal.clearProgress();
    outcomes.stream()
        .collect(
            Collectors.groupingBy(
                outcome -> outcome.test().variant(), TreeMap::new, Collectors.toList()))
        .forEach((variant, some) -> terminal.print(variant + ": " + summary(some)));
    outcomes.stream()
        .filter(outcome -> outcome.verdict() == Verdict.SKIPPED)
        .collect(Collectors.groupingBy(Outcome::detail, TreeMap::new, Collectors.counting()))
        .forEach((why, count) -> terminal.print(count + " skipped: " + why + "\n"));
    if (endpoint != null && !overwrite && count(outcomes, Verdict.SKIPPED) == outcomes.size()) {
      throw Failures.wrongCall(
          "these tests replace all the data at the endpoint",
          "Add --overwrite if that data may be lost.");
    }
    terminal.print(summary(outcomes));
    return count(outcomes, Verdict.FAILED) == 0 && count(outcomes, Verdict.PASSED) > 0 ? 0 : 1;
  }

  private static long count(List<Outcome> outcomes, Verdict verdict) {
    return outcomes.stream().filter(outcome -> outcome.verdict() == verdict).count();
  }

  private static String summary(List<Outcome> outcomes) {
    long known = count(outcomes, Verdict.KNOWN_FAILURE);
    long skipped = count(outcomes, Verdict.SKIPPED);
    return count(outcomes, Verdict.PASSED)
        + " passed, "
        + count(outcomes, Verdict.FAILED)
        + " failed"
        + (known == 0 ? "" : ", " + Wording.count(known, "known failure"))
        + (skipped == 0 ? "" : ", " + skipped + " skipped")
        + "\n";
  }
}
