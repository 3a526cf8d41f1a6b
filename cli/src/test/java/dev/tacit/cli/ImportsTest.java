package dev.tacit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.testing.Turtle;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding an import among files as people have them. */
class ImportsTest {
  private static final String IMPORTED = "<http://e/café> a owl:Ontology . :A rdfs:subClassOf :B .";

  @TempDir Path folder;

  private void write(String name, String turtle) throws IOException {
    Files.writeString(folder.resolve(name), Turtle.HEADER + turtle);
  }

  private Run ask(String imported) throws IOException {
    write("main.ttl", ":main owl:imports <" + imported + "> . :a a :A .");
    return Run.of("query", folder.resolve("main.ttl").toString(), "-e", "ASK { :a a :B }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parts", "parts.TXT", "other.txt", "other.OWL"})
  void aNeighbourMayHaveAnyExtension(String name) throws IOException {
    write(name, IMPORTED.replace("café", "parts"));
    assertEquals(new Run(0, "true\n", ""), ask("http://e/parts"));
  }

  @Test
  void aCopyIsNotTakenInSilence() throws IOException {
    write("parts.ttl", IMPORTED.replace("café", "parts"));
    write("parts - Copy.ttl", "<http://e/parts> a owl:Ontology .");
    Run run = ask("http://e/parts");
    assertEquals("true\n", run.out());
    assertThat(run.err()).contains("[ambiguous-import]", "parts - Copy.ttl");
  }

  @Test
  void aBrokenNeighbourAndAStaleEntryAreNamed() throws IOException {
    Files.writeString(folder.resolve("parts.ttl"), Turtle.HEADER + "\n" + IMPORTED, ISO_8859_1);
    Files.writeString(
        folder.resolve("catalog-v001.xml"),
        "<catalog><uri name='http://e/parts' uri='gone.ttl'/></catalog>");
    assertThat(ask("http://e/parts").err())
        .contains(
            "parts.ttl:2: warning [bad-encoding]",
            "gone.ttl, and there is no such file",
            "[incomplete]");
  }

  private void catalog(String name, String... entries) throws IOException {
    Files.writeString(
        folder.resolve(name),
        Arrays.stream(entries)
            .map(entry -> "<uri name='%s' uri='%s'/>".formatted((Object[]) entry.split(" ")))
            .collect(joining("", "<catalog>", "</catalog>")));
  }

  private void writeRivals() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    write("lib/parts.ttl", IMPORTED.replace("café", "parts"));
    write("lib/same.ttl", IMPORTED.replace("café", "parts"));
    write("lib/old.ttl", "<http://e/parts> a owl:Ontology .");
  }

  @ParameterizedTest
  @ValueSource(strings = {"duplicate:", "shadowed:", "duplicate:shadowed:"})
  void rivalsInACatalogAreAmbiguous(String mark) throws IOException {
    writeRivals();
    catalog(
        "catalog-v001.xml",
        mark + "http://e/parts lib/old.ttl",
        mark + "http://e/parts lib/parts.ttl");
    Run run = ask("http://e/parts");
    assertEquals("true\n", run.out());
    assertThat(run.err()).contains("[ambiguous-import]", "old.ttl", "parts.ttl");
    Run.of("query", folder.resolve("main.ttl").toString(), "--strict", "-e", "ASK { :a a :B }")
        .assertFails(5, "[ambiguous-import]");
  }

  @ParameterizedTest
  @CsvSource({
    "duplicate:http://e/parts lib/old.ttl, http://e/parts lib/same.ttl",
    "shadowed:http://e/parts lib/old.ttl, http://e/parts lib/same.ttl",
    "shadowed:http://e/parts lib/old.ttl, duplicate:http://e/parts lib/same.ttl",
    "duplicate:http://e/parts lib/same.ttl, duplicate:http://e/parts lib/parts.ttl"
  })
  void aPlainEntryOrEqualFilesLeaveNoDoubt(String first, String second) throws IOException {
    writeRivals();
    catalog("catalog-v001.xml", first, second);
    assertEquals(new Run(0, "true\n", ""), ask("http://e/parts"));
  }

  @Test
  void theNearestCatalogWithASoundEntryDecides() throws IOException {
    writeRivals();
    write("lib/mid.ttl", "<http://e/mid> a owl:Ontology ; owl:imports <http://e/other> .");
    catalog("catalog-v001.xml", "http://e/mid lib/mid.ttl", "http://e/other lib/parts.ttl");
    assertEquals(new Run(0, "true\n", ""), ask("http://e/mid"));
    assertEquals(
        new Run(0, "true\n", ""),
        Run.of("query", folder + "/lib/mid.ttl", folder + "/main.ttl", "-e", "ASK { :a a :B }"));
    catalog("lib/catalog-v001.xml", "http://e/other old.ttl");
    assertEquals(new Run(0, "false\n", ""), ask("http://e/mid"));
    catalog("lib/catalog-v001.xml", "http://e/other gone.ttl");
    assertEquals("true\n", ask("http://e/mid").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<uri name='http://e/café' uri='a b/x.ttl'/>",
        "<uri name='http://e/caf%C3%A9' uri='a%20b/x.ttl'/>",
        "<system systemId='http://e/café' uri='a b\\x.ttl'/>",
        "<uriSuffix uriSuffix='/café' uri='a b/x.ttl'/>",
        "<group xml:base='a b/'><uri name='duplicate:http://e/café' uri='x.ttl'/></group>"
      })
  void aCatalogInAnyEncodingMayHaveAnyEntry(String entry) throws IOException {
    Files.createDirectory(folder.resolve("a b"));
    write("a b/x.ttl", IMPORTED);
    for (String encoding : List.of("UTF-8", "UTF-16", "ISO-8859-1")) {
      Files.writeString(
          folder.resolve("catalog-v001.xml"),
          "<?xml version='1.0' encoding='" + encoding + "'?>\r\n<catalog>" + entry + "</catalog>",
          Charset.forName(encoding));
      assertEquals(new Run(0, "true\n", ""), ask("http://e/café"), encoding);
    }
  }
}
