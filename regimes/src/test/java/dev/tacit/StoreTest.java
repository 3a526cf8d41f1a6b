package dev.tacit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.XZInputStream;

class StoreTest {
  private static final String ALL =
      "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { OPTIONAL { ?s ?p ?o } } } }";
  @TempDir Path folder;

  private static List<String> all(Tacit tacit) {
    try (Answer answer = tacit.query(ALL, Regime.SIMPLE)) {
      return Turtle.rows(answer.rows());
    }
  }

  private Tacit open() {
    return Tacit.builder().store(folder.resolve("store")).build();
  }

  private void assertRefused(String code) {
    assertEquals(code, assertThrows(TacitException.class, this::open).problem().code());
  }

  @Test
  void keepsAssertedDataAsItWasSpelled() {
    String update =
        Turtle.HEADER
            + """
   INSERT DATA { :a :p 01, 1, +1, 1.0, 1.00, 1e0, "1"^^xsd:int, "01"^^xsd:int, "1"^^xsd:boolean, true, "x"^^xsd:integer, "a"@en-GB, "",
     "2020-01-01T00:00:00+00:00"^^xsd:dateTime, "2020-01-01T00:00:00.0Z"^^xsd:dateTime, "1"^^:own, "\\u0000é😀", [ :q :b ] .
     :A rdfs:subClassOf :B . :a a :A . GRAPH :g { :a :p 007 } } ;
   CREATE GRAPH :empty ; DELETE DATA { :a :p 1 }""";
    List<String> expected;
    try (Tacit memory = Tacit.builder().build()) {
      memory.update(update);
      expected = all(memory);
    }
    try (Tacit stored = open()) {
      stored.update(update);
      stored.query("ASK { ?s ?p ?o }").close();
    }
    try (Tacit stored = open()) {
      assertThat(all(stored)).hasSize(22).isEqualTo(expected);
    }
  }

  @Test
  void aFileIsLoadedOnce() throws IOException {
    Path file = Files.writeString(folder.resolve("data.ttl"), Turtle.HEADER + "[] :p :b .");
    for (int start = 0; start < 2; start++) {
      try (Tacit tacit = Tacit.builder().store(folder.resolve("store")).load(file).build()) {
        assertThat(all(tacit)).hasSize(1);
      }
    }
  }

  @Test
  void aFileThatCannotBeReadAddsNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("data.ttl"), Turtle.HEADER + ":a :p :b . :a :p");
    assertThrows(
        TacitException.class,
        () -> Tacit.builder().store(folder.resolve("store")).load(file).build());
    try (Tacit tacit = open()) {
      assertThat(all(tacit)).isEmpty();
    }
  }

  @Test
  void aSecondUserIsRefused() {
    try (Tacit first = open()) {
      assertRefused("store-in-use");
      first.update(Turtle.HEADER + "INSERT DATA { :a :p :b }");
    }
    try (Tacit second = open()) {
      assertThat(all(second)).hasSize(1);
    }
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    try (Tacit tacit = open()) {
      tacit.update(Turtle.HEADER + "INSERT DATA { :a :p :b }");
    }
    Path format = folder.resolve("store/format");
    String ours = Files.readString(format);
    Files.writeString(format, "99\n");
    assertRefused("store-too-new");
    Files.writeString(format, ours);
    try (Tacit tacit = open()) {
      assertThat(all(tacit)).hasSize(1);
    }
  }

  @Test
  void aFolderOfOtherFilesIsNoStore() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("store")).resolve("notes.txt"), "mine");
    assertRefused("store-unreadable");
  }

  /** The fixture stays as it is for good. A new format gets another beside it. */
  @Test
  void aStoreOfFormatOneOpensWhole() throws IOException {
    try (var archive =
        new TarArchiveInputStream(
            new XZInputStream(StoreTest.class.getResourceAsStream("store-1.tar.xz")))) {
      for (var entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
        if (entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()));
        } else {
          Files.copy(archive, folder.resolve(entry.getName()));
        }
      }
    }
    try (Tacit tacit = open()) {
      assertThat(all(tacit))
          .containsExactlyInAnyOrder(
              ":A rdfs:subClassOf :B -",
              ":a rdf:type :A -",
              ":a :p 01 -",
              ":a :p \"é\"@fr -",
              "_ :p :a -",
              ":a :p 2.50 :g",
              "- - - :empty");
      try (Answer answer = tacit.query("ASK { :a a :B }")) {
        assertTrue(answer.ask());
      }
    }
  }
}
