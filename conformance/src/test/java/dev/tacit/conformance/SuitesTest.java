package dev.tacit.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Streams;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.server.Service;
import dev.tacit.server.http.ServiceOptions;
import dev.tacit.testing.Shared;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SuitesTest {
  private final Subject subject = new InProcess(Duration.ofMinutes(2));

  /** Some of the known failures never end. */
  private final Subject impatient = new InProcess(Duration.ofSeconds(4));

  private final KnownFailures known = KnownFailures.bundled();

  static Stream<DynamicTest> run(List<TestCase> tests, KnownFailures known) {
    assertThat(tests).isNotEmpty();
    return tests.stream()
        .map(
            test ->
                dynamicTest(
                    test.toString(),
                    () -> {
                      Outcome outcome = known.run(test);
                      assertNotEquals(
                          Outcome.Verdict.FAILED,
                          outcome.verdict(),
                          test + ": " + outcome.detail());
                      assumeTrue(outcome.verdict() != Outcome.Verdict.SKIPPED, outcome.detail());
                    }));
  }

  private Stream<DynamicTest> suites(String... manifests) {
    return Arrays.stream(manifests)
        .map(manifest -> Shared.path("suites/" + manifest))
        .toList()
        .stream()
        .flatMap(
            manifest ->
                run(
                    Streams.zip(
                            new Manifests(subject).read(manifest).stream(),
                            new Manifests(impatient).read(manifest).stream(),
                            (test, hurried) -> known.lists(test) ? hurried : test)
                        .toList(),
                    known));
  }

  @TestFactory
  Stream<DynamicTest> entailment() {
    return suites("rdf-tests/sparql/sparql11/entailment/manifest.ttl");
  }

  @TestFactory
  Stream<DynamicTest> query() {
    return suites(
        "rdf-tests/sparql/sparql10/manifest.ttl",
        "rdf-tests/sparql/sparql11/manifest-sparql11-query.ttl",
        "rdf-tests/sparql/sparql11/manifest-sparql11-results.ttl");
  }

  @TestFactory
  Stream<DynamicTest> rdf() {
    return suites(
        "rdf-tests/rdf/rdf11/rdf-mt/manifest.ttl",
        "rdf-tests/rdf/rdf11/rdf-mt/az-tests/manifest.ttl",
        "rdf-tests/rdf/rdf11/rdf-n-triples/manifest.ttl");
  }

  @TestFactory
  Stream<DynamicTest> service() {
    return suites(
        Stream.of(
                "manifest-sparql11-update.ttl",
                "manifest-sparql11-fed.ttl",
                "protocol",
                "graph-store-protocol",
                "service-description")
            .map(name -> "rdf-tests/sparql/sparql11/" + name)
            .toArray(String[]::new));
  }

  @Test
  void theEntailmentPairsPassOverHttp() {
    Path manifest = Shared.path("suites/rdf-tests/sparql/sparql11/entailment");
    Set<String> passed = new HashSet<>();
    for (boolean dl : List.of(false, true)) {
      Settings settings = new Settings();
      settings.dlProfile = dl;
      settings.trustsAllData = false;
      try (Database database = Database.open(settings, Work.unbounded());
          Service service = new Service(ServiceOptions.local(true)).start(database)) {
        for (TestCase test :
            new Manifests(
                    new OverHttp(
                        service.url() + "/sparql", null, true, null, Duration.ofSeconds(60)))
                .read(manifest)) {
          if (passed.contains(test.toString())) {
            continue;
          }
          Outcome outcome = KnownFailures.NONE.run(test);
          assertNotEquals(
              Outcome.Verdict.FAILED, outcome.verdict(), test + ": " + outcome.detail());
          if (outcome.verdict() == Outcome.Verdict.PASSED) {
            passed.add(test.toString());
          }
        }
      }
    }
    assertEquals(185, passed.size());
  }

  @TestFactory
  Stream<DynamicTest> rif() {
    return suites("rif-core");
  }

  @TestFactory
  Stream<DynamicTest> owl() {
    return suites("owl2/all.rdf");
  }
}
