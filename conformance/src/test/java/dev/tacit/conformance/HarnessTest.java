package dev.tacit.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tacit.engine.results.Format;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
  @TempDir Path folder;

  private List<Outcome> run(String expectedRow, KnownFailures known) throws IOException {
    Files.writeString(
        folder.resolve("data.ttl"), Turtle.HEADER + ":tom a :Cat . :Cat rdfs:subClassOf :Animal .");
    Files.writeString(folder.resolve("q.rq"), Turtle.HEADER + "SELECT ?x { ?x a :Animal }");
    Files.writeString(folder.resolve("rows.tsv"), "?x\n<" + Turtle.EX + expectedRow + ">\n");
    Path manifest =
        Files.writeString(
            folder.resolve("manifest.ttl"),
            Turtle.HEADER
                + """
        PREFIX mf: <http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#>
        <> a mf:Manifest ; mf:entries ( <http://e/zoo/one> <http://e/zoo/two> ) .
        <http://e/zoo/one> a mf:QueryEvaluationTest ; mf:result <rows.tsv> ;
          mf:action [ :query <q.rq> ; :data <data.ttl> ; :entailmentRegime ( ent:RDF ent:RDFS ) ] .
        <http://e/zoo/two> a mf:NovelTest .""");
    return new Manifests(new InProcess(Duration.ofSeconds(20)))
        .read(manifest).stream().map(known::run).toList();
  }

  @Test
  void runsEachRegimeShowsTheDifferenceAndFailsAnUnknownType() throws IOException {
    assertThat(run("tom", KnownFailures.NONE))
        .extracting(Outcome::verdict)
        .containsExactly(Outcome.Verdict.FAILED, Outcome.Verdict.PASSED, Outcome.Verdict.FAILED);
    assertThat(run("rex", KnownFailures.NONE).get(1).detail())
        .contains("missing: <http://example.org/rex>", "extra:   <http://example.org/tom>");
  }

  @Test
  void aKnownFailureNeedsAReasonAndMustFail() throws IOException {
    assertThrows(TacitException.class, () -> new KnownFailures("list", "zoo/one [rdf]"));
    List<Outcome> outcomes =
        run("tom", new KnownFailures("list", "because of a clause\nzoo/one [rdf]\nzoo/one [rdfs]"));
    assertThat(outcomes)
        .extracting(Outcome::verdict)
        .startsWith(Outcome.Verdict.KNOWN_FAILURE, Outcome.Verdict.FAILED);
    ByteArrayOutputStream earl = new ByteArrayOutputStream();
    Earl.write(outcomes, "Tacit", Format.TURTLE, earl);
    assertEquals(
        3,
        Turtle.graph(earl.toString(UTF_8)).stream(
                Node.ANY, Node.ANY, NodeFactory.createURI("http://www.w3.org/ns/earl#failed"))
            .count());
  }
}
