package dev.tacit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The hints of DESCRIBE and explain, which a file of cases cannot ask for. */
class HintsTest {
  private static final String DATA =
      """
      PREFIX : <http://example.org/>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      :Rite rdfs:subClassOf :Event .
      :ann a :Person .
      :facts { :w1 a :Rite . :ann :age 3 }
      """;

  @TempDir private Path folder;

  private String data() throws IOException {
    return Files.writeString(folder.resolve("d.trig"), DATA).toString();
  }

  private String describing(String name) throws IOException {
    Path query =
        Files.writeString(folder.resolve("q.rq"), "DESCRIBE <http://example.org/" + name + ">");
    return Run.of("query", "--query", query.toString(), data()).err();
  }

  @Test
  void describeTellsOfNamedGraphsAndSlips() throws IOException {
    assertThat(describing("w1")).contains("[named-graphs]");
    assertThat(describing("Persn")).contains("[unknown-term]", "mean :Person ");
    assertThat(describing("ann")).isEmpty();
  }

  @Test
  void explainTellsOfNamedGraphs() throws IOException {
    assertThat(Run.of("explain", "-e", ":w1 a :Event", data()).err()).contains("[named-graphs]");
    assertThat(Run.of("explain", "-e", ":ann a :Event", data()).err()).isEmpty();
  }
}
