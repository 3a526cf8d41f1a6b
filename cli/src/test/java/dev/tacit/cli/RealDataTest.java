package dev.tacit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Sets;
import dev.tacit.engine.input.Folders;
import dev.tacit.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public ontologies, with the counts that other systems agree on. */
class RealDataTest {
  @TempDir Path output;

  private List<Long> counts(String regime, String queries, String... data) throws IOException {
    return counts(List.of("-r", regime), queries, data);
  }

  private List<Long> counts(List<String> options, String queries, String... data)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("query", "-q", data(queries), "-o", output.toString()));
    arguments.addAll(options);
    Arrays.stream(data).map(RealDataTest::data).forEach(arguments::add);
    Run run = Run.of(arguments.toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    List<Long> counts = new ArrayList<>();
    for (Path file : Folders.files(output, 1)) {
      counts.add(Files.readString(file).lines().count() - 1);
    }
    return counts;
  }

  private static String data(String path) {
    return Shared.path("data/" + path).toString();
  }

  private static List<Long> expected(String path) throws IOException {
    return Files.readAllLines(Path.of(data(path))).stream()
        .map(line -> Long.parseLong(line.split("\t")[1]))
        .toList();
  }

  private static List<String> rows(String regime, String query, String... data) {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("query", "-r", regime, "-f", "tsv", "-e", query),
                    Arrays.stream(data).map(RealDataTest::data))
                .toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    return run.out().lines().skip(1).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl-rdf-based", "owl-direct"})
  void lubm(String regime) throws IOException {
    assertEquals(
        expected("lubm/expected-counts.tsv"),
        counts(regime, "lubm/queries", "lubm/univ-bench.owl", "lubm/data"));
    assertEquals(
        expected("lubm/expected-counts-10.tsv"),
        counts(regime, "lubm/queries", "lubm/univ-bench.owl", "lubm/lubm-10.nt.xz"));
  }

  /** The OWL API wrote it, with axioms of one member. */
  @Test
  void wine() {
    assertEquals(
        3,
        rows(
                "owl-rdf-based",
                "SELECT DISTINCT ?c { ?c a <http://www.w3.org/TR/2003/PR-owl-guide-20031209/wine#WineColor> }",
                "ontologies/wine.owx.xz")
            .size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ro.owl", "ro.obo"})
  void relationOntology(String file) {
    assertThat(
            rows(
                "owl-direct",
                "SELECT ?l ?p ?d { ?c rdfs:subClassOf [ owl:onProperty ?p ; owl:someValuesFrom ?d ] ; rdfs:label ?l }",
                "obo/" + file))
        .hasSizeGreaterThan(300);
  }

  @Test
  void brick() {
    String query = "SELECT ?x { ?x a <https://brickschema.org/schema/1.1/Brick#Equipment> }";
    assertThat(rows("owl-rl", query, "brick/Brick-1.1.nt", "brick/soda_hall.nt"))
        .hasSizeGreaterThan(200)
        .containsAll(rows("rdfs", query, "brick/Brick-1.1.nt", "brick/soda_hall.nt"));
  }

  @Test
  void schemaOrg() {
    assertThat(
            rows(
                "owl-rl",
                "SELECT ?x { ?x a <https://schema.org/Enumeration> }",
                "schemaorg/schemaorg-current-https.ttl"))
        .contains("<https://schema.org/Monday>");
    assertThat(
            rows(
                "owl-rl",
                "SELECT ?c { ?c rdfs:subClassOf <https://schema.org/Place> }",
                "schemaorg/schemaorg.owl"))
        .contains("<https://schema.org/Bakery>");
  }

  @Test
  void galen() throws IOException {
    assertEquals(
        expected("galen/expected-counts.tsv"),
        counts("owl-direct", "galen/queries", "galen/Galen.owl"));
  }

  @Test
  void uobm() throws IOException {
    assertThat(counts("owl-direct", "uobm/queries", "uobm/data", "uobm/univ-bench-dl.owl"))
        .hasSize(15)
        .startsWith(expected("uobm/expected-counts.tsv").toArray(Long[]::new));
  }

  @Test
  void pizza() {
    String query = "SELECT ?a ?b { ?a rdfs:subClassOf ?b }";
    assertThat(rows("owl-direct", query, "pizza/pizza.xml"))
        .hasSizeGreaterThan(500)
        .containsExactlyInAnyOrderElementsOf(rows("owl-direct", query, "pizza/pizza.xml.txt"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "functionalsyntax.txt",
        "manchestersyntax.txt",
        "owlxml.xml",
        "rdfxml.xml",
        "turtle.rdf"
      })
  void primer(String syntax) {
    assertThat(
            rows(
                "owl-rl",
                "SELECT ?x { ?x a ?c FILTER(STRENDS(STR(?c), 'Person')) }",
                "owl2-primer/primer." + syntax))
        .anyMatch(row -> row.endsWith("Mary>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pato-base.owl", "pato.obo"})
  void pato(String file) {
    assertThat(
            rows(
                "owl-direct",
                "SELECT ?l { ?c rdfs:subClassOf [ owl:onProperty <http://purl.obolibrary.org/obo/RO_0015007> ; owl:someValuesFrom ?d ] ; rdfs:label ?l }",
                "obo/" + file))
        .contains("\"increased size\"");
  }

  /**
   * Konclude's types, and one class more: it lists only one of the people who have four different
   * siblings.
   */
  @Test
  void fhkb() {
    List<String> types =
        rows(
            "owl-direct",
            "SELECT ?x ?c { ?x a ?c FILTER(?c != owl:Thing) }",
            "fhkb/roberts-family-full-D.owl.xml");
    List<String> konclude =
        rows(
            "simple",
            "SELECT ?x ?c { ?x a ?c FILTER(!STRSTARTS(STR(?c), STR(owl:))) }",
            "fhkb/roberts-native-abox.nt");
    assertThat(types).containsAll(konclude);
    assertThat(Sets.difference(Set.copyOf(types), Set.copyOf(konclude)))
        .hasSize(59)
        .allMatch(row -> row.endsWith("#PersonWithManySibling>"));
  }

  @Test
  void lubmByRewriting() throws IOException {
    String[] lubm = {"lubm/univ-bench.owl", "lubm/data"};
    assertEquals(
        counts("rdfs", "lubm/queries", lubm),
        counts(List.of("--strategy", "rewrite"), "lubm/queries", lubm));
  }
}
