package dev.tacit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.testing.Shared;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WhyTest {
  private static final String ORCHESTRA = Shared.ROOT.resolve("examples/orchestra.ttl").toString();

  @Test
  void aProofGoesDownToAssertedTriples() {
    Run run = Run.of("explain", ORCHESTRA, "-e", ":dalia a :Musician");
    assertEquals(0, run.status(), run.err());
    assertThat(run.out())
        .startsWith(":dalia a :Musician  [")
        .contains("[prp-inv1]", ":harp :playedBy :dalia  [asserted]")
        .hasLineCount(5);
  }

  @Test
  void aStatementThatDoesNotFollowIsSaidNotTo() {
    Run run = Run.of("explain", ORCHESTRA, "-r", "rdfs", "-e", ":dalia a :Musician");
    assertEquals(new Run(1, "The statement does not follow under rdfs.\n", ""), run);
    Run.of("explain", ORCHESTRA, "-e", ":dalia a").assertFails(2, "statement:");
  }

  @Test
  void aJustificationHasLabels() {
    Run run =
        Run.of(
            "explain",
            ORCHESTRA,
            Shared.ROOT.resolve("examples/soloists.ttl").toString(),
            "-r",
            "owl-direct",
            "-e",
            ":emre a :Musician");
    assertThat(run.out())
        .as(run.err())
        .contains("[justification]", "'violinist' SubClassOf 'string player'")
        .hasLineCount(6);
  }

  @Test
  void aRifRuleIsNamedByItsPlace() {
    assertThat(
            Run.of(
                    "explain",
                    ORCHESTRA,
                    "--rules",
                    Shared.ROOT.resolve("examples/fees.rifps").toString(),
                    "-e",
                    ":boris :earns 3000")
                .out())
        .contains("fees.rifps:7", ":boris :fee 250.00  [asserted]");
  }

  @Test
  void aVariableOrABlankNodeStandsForItsFirstValue() {
    for (String regime : List.of("simple", "owl-rl", "owl-direct")) {
      for (String who : List.of("?x", "[]")) {
        assertThat(Run.on(":a :p :b .", "explain", "-", "-r", regime, "-e", who + " :p :b").out())
            .contains(":a :p :b  [asserted]");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl-rdf-based", "owl-direct"})
  void aContradictionIsTracedToItsAxioms(String regime) {
    Run run =
        Run.on(
            ":A owl:disjointWith :B . :C rdfs:subClassOf :B . :x a :A, :C . :y a :A .",
            "check",
            "-",
            "-r",
            regime);
    assertEquals(4, run.status(), run.err());
    assertThat(run.out().lines().filter(line -> line.endsWith("[asserted]")))
        .hasSize(4)
        .noneMatch(line -> line.contains(":y"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl-rdf-based", "owl-direct"})
  void aContradictionInANamedGraphIsFound(String regime) {
    Run run = Run.on(":g { :A owl:disjointWith :B . :x a :A, :B }", "check", "-", "-r", regime);
    assertEquals(4, run.status(), run.err());
    assertThat(run.out()).contains("a contradiction in graph :g");
  }

  @Test
  void aClashOfNamesShowsBothNames() {
    assertThat(
            Run.on(
                    ":p a owl:FunctionalProperty . :s :p :a, :b . :a owl:differentFrom :b .",
                    "check",
                    "-")
                .out())
        .contains(":a owl:sameAs :b  [prp-fp]", ":a owl:differentFrom :b  [asserted]");
    assertThat(
            Run.on(
                    ":a owl:sameAs :b . [] a owl:AllDifferent ; owl:members (:a :b :c) .",
                    "check",
                    "-")
                .out())
        .contains("owl:AllDifferent  [asserted]", ":a owl:sameAs :b  [asserted]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl-rdf-based", "owl-direct"})
  void rootCausesComeFirst(String regime) {
    Run run =
        Run.on(
            ":A rdfs:subClassOf :Z . :Z rdfs:subClassOf :B, :C . :B owl:disjointWith :C .",
            "check",
            "-",
            "-r",
            regime);
    assertEquals(1, run.status(), run.err());
    assertThat(run.out())
        .containsSubsequence("Unsatisfiable classes: 2", ":Z: a root cause", ":A: through :Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ":a :p :b . | simple | EL, QL, RL, DL",
        ":A rdfs:subClassOf :B . | rdfs | EL, QL, RL, DL",
        ":a :p 01 . | d | EL, QL, RL, DL",
        ":p a owl:FunctionalProperty . :a :p :b . | owl-rdf-based | RL, DL",
        ":A rdfs:subClassOf [ owl:unionOf (:B :C) ] . | owl-direct | DL"
      })
  void theCheapestRegimeAndTheProfiles(String turtle, String regime, String profiles) {
    Run run = Run.on(turtle, "check", "-");
    assertEquals(0, run.status(), run.err());
    assertThat(run.out())
        .contains("OWL 2 profiles: " + profiles + "\n")
        .endsWith("instance queries: " + regime + "\n");
  }

  @Test
  void missingImportsAndRepairsAreListed() {
    assertThat(
            Run.on(":o a owl:Ontology ; owl:imports :gone . :a a :A .", "check", "-", "-f", "json")
                .out()
                .replaceAll("\\s", ""))
        .contains(
            "\"missingImports\":[\"http://example.org/gone\"]",
            "\"repairedDeclarations\":[\"class:A\"]");
  }

  @Test
  void pizzaHasTwoUnsatisfiableClasses() {
    Run run = Run.of("check", "-r", "owl-direct", Shared.path("data/pizza/pizza.owl").toString());
    assertEquals(1, run.status(), run.err());
    assertThat(run.out())
        .containsSubsequence(
            "Unsatisfiable classes: 2",
            "CheeseyVegetableTopping: a root cause",
            "[justification]",
            "IceCream: a root cause",
            "[justification]");
  }
}
