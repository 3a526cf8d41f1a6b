package dev.tacit.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tacit.testing.Turtle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The four million pairs of one owl:AllDifferent reach only those who ask for them. */
class PairsTest {
  private static String data;

  @BeforeAll
  static void write(@TempDir Path folder) throws IOException {
    String members = IntStream.range(0, 2000).mapToObj(i -> ":i" + i).collect(joining(" "));
    String graph = ":other :p :q . [] a owl:AllDifferent ; owl:members (" + members + ") .";
    data = Files.writeString(folder.resolve("data.ttl"), Turtle.HEADER + graph).toString();
  }

  private static Run count(String pattern) {
    return Run.of("query", data, "-f", "csv", "-e", "SELECT (COUNT(*) AS ?n) {" + pattern + "}");
  }

  @Test
  void aConstantAsksForThem() {
    assertThat(count(":i5 owl:differentFrom ?o").out()).contains("1999");
    assertThat(count(":i5 ?p ?o FILTER(?p = owl:differentFrom)").out()).contains("1999");
  }

  @Test
  void threeVariablesGetAHintWhereAPairIsLeftOut() {
    Run all = count("?s ?p ?o FILTER(?p = owl:differentFrom)");
    assertThat(all.out().lines()).containsExactly("n", "0");
    assertThat(all.err()).contains("[unlisted-pairs]");
    assertThat(Run.of("query", data, "-e", "DESCRIBE :other").err()).isEmpty();
  }

  @Test
  void materializeLeavesThemOut() {
    Run run = Run.of("materialize", data, "--inferred-only");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("rdf:List").doesNotContain("differentFrom");
  }

  @Test
  void explainFindsTheList() {
    assertThat(Run.of("explain", data, "-e", ":i1999 owl:differentFrom :i3").out())
        .contains("x-diff2", "owl:AllDifferent");
  }
}
