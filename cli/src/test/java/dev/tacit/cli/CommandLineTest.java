package dev.tacit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Text;
import dev.tacit.testing.Turtle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.util.IsoMatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String ZOO =
      ":Cat rdfs:subClassOf :Animal . :tom a :Cat ; :weight 04.50 ; :note \"=1+1\\u001B[2J\" .";

  @TempDir Path folder;

  @Test
  void wrongCallsSayWhatToDo() {
    Run.of("query", "absent.ttl", "-e", "ASK {}").assertFails(3, "absent.ttl", "no such file");
    Run.of("query", "-r", "owl3", "-e", "ASK {}").assertFails(2, "unknown-regime", "owl-direct");
    Run.of("query", "-e", "ASK {", "absent.ttl").assertFails(2, "query:1", "ends too early");
    Run.of("query", "-e", "ASK { ex:a ?p ?o }").assertFails(2, "ex:a", "Declare the prefix");
    Run.of("query", "-e", "ASK {}", "-f", "ttl").assertFails(2, "cannot be written as ttl");
    Run.of("query", "--colour").assertFails(2, "--colour");
    Run.of("query").assertFails(2, "no query");
  }

  @Test
  void usersTextStaysText() {
    String query = "SELECT ?n { :tom :note ?n }";
    assertThat(Run.on(ZOO, "query", "-", "-e", query).out()).contains("\"=1+1\\u001B[2J\"");
    assertEquals("n\r\n=1+1\033[2J\r\n", Run.on(ZOO, "query", "-", "-e", query, "-f", "csv").out());
    assertThat(Run.on(ZOO, "query", "-", "-e", query, "-f", "sheet").out())
        .startsWith("n\r\n'=1+1");
  }

  @Test
  void severalQueriesGoToAFolder() throws IOException {
    Path queries = Files.createDirectory(folder.resolve("queries"));
    Files.writeString(queries.resolve("q01.rq"), Turtle.HEADER + "SELECT ?x { ?x a :Animal }");
    Files.writeString(
        queries.resolve("q02.rq"), Turtle.HEADER + "CONSTRUCT WHERE { ?x a :Animal }");
    assertEquals(
        0,
        Run.on(ZOO, "query", "-", "-q", queries.toString(), "-o", folder.resolve("out").toString())
            .status());
    assertEquals("?x\n<http://example.org/tom>\n", Files.readString(folder.resolve("out/q01.tsv")));
    assertThat(folder.resolve("out/q02.ttl")).content().contains(":Animal");
  }

  @Test
  void aQueryThatAFolderHidesIsMentioned() throws IOException {
    Files.writeString(folder.resolve("a.rq"), "ASK {}");
    Files.writeString(folder.resolve("b.txt"), "ASK {}");
    assertThat(Run.of("query", "-q", folder.toString()).err())
        .contains("b.txt: warning [skipped-file]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz"})
  void anOutputIsPackedAsItIsNamed(String packing) throws IOException {
    Path output = folder.resolve("all.nt." + packing);
    assertEquals(0, Run.on(ZOO, "materialize", "-", "-o", output.toString()).status());
    assertThat(Files.readString(output, ISO_8859_1)).doesNotContain("example.org");
    assertThat(Text.read(Source.of(output))).contains("#type> <http://example.org/Animal> .");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trig", "jsonld", "rdfxml"})
  void awkwardTermsSurviveBeingWritten(String format) {
    String data =
        "PREFIX e: <http://e/> <e:foo> e:p <http://e///x>, e:a, 'a < b'^^rdf:XMLLiteral, '{ }'^^rdf:JSON, 'x'^^<http://e/d?a&b>, _:l ; a 1 . _:l a rdf:List ; rdf:first 01 ; rdf:rest () ."
            + (format.equals("rdfxml") ? "" : " :g { _:l :q 'é'@fr }");
    String written = Run.on(data, "materialize", "-", "-r", "simple", "-f", format).out();
    String read =
        Run.withInput(written.getBytes(UTF_8), "materialize", "-", "-r", "simple", "-f", "nq")
            .out();
    assertTrue(
        IsoMatcher.isomorphic(
            Turtle.dataset(data), RDFParser.fromString(read, Lang.NQUADS).toDatasetGraph()),
        written);
  }

  @Test
  void xmlResultsAreWellFormedOrRefused() {
    String xml =
        Run.on(
                ":a :p '<\\r&'^^<urn:d?a&b>, [], 'é'@fr .",
                "query",
                "-",
                "-r",
                "simple",
                "-f",
                "xml",
                "-e",
                "SELECT ?o ?none { ?s ?p ?o }")
            .out();
    assertThat(
            Turtle.rows(
                RowSet.adapt(
                    ResultSetMgr.read(
                        new ByteArrayInputStream(xml.getBytes(UTF_8)), ResultSetLang.RS_XML))))
        .containsExactlyInAnyOrder("\"<\\r&\"^^<urn:d?a&b> -", "_ -", "\"é\"@fr -");
    Run.on(ZOO, "query", "-", "-f", "xml", "-e", "SELECT ?n { :tom :note ?n }")
        .assertFails(5, "unwritable", "U+001B");
  }

  @Test
  void aResultDoesNotReplaceItsData() throws IOException {
    String data = Files.writeString(folder.resolve("zoo.ttl"), Turtle.HEADER + ZOO).toString();
    Run.of("materialize", data, "--inferred-only", "-o", data)
        .assertFails(2, "would replace the data");
  }

  @Test
  void aNameThatPromisesAnotherFormatIsRefusedBeforeTheDataIsRead() throws IOException {
    for (String name :
        "x.ofn x.OWX x.omn.gz x.Obo.XZ x.trix x.rj.bz2 x.xlsx x.ttl.zip x.nt.zst x.ttl.tar.gz"
            .split(" ")) {
      String output = Files.writeString(folder.resolve(name), "older").toString();
      Run.of("materialize", "absent.ttl", "-o", output).assertFails(2, "does not write");
      Run.of("query", "absent.ttl", "-e", "DESCRIBE <urn:a>", "-o", output)
          .assertFails(2, "does not write");
      Run.of("conformance", "absent.ttl", "--earl", output).assertFails(2, "does not write");
      assertEquals("older", Files.readString(Path.of(output)));
    }
    Run.on(ZOO, "materialize", "-", "-f", "ttl", "-o", folder.resolve("y.ofn").toString())
        .assertFails(2, "does not write");
  }

  @Test
  void anyOtherNameGetsTheUsualFormat() throws IOException {
    for (String name : "x x.out x.md x.html x.yaml x.br x.n3 x.ofn.txt".split(" ")) {
      Path output = folder.resolve(name);
      Run.on(
          ZOO, "query", "-", "-e", "CONSTRUCT { <urn:a> <urn:p> 1 } {}", "-o", output.toString());
      assertEquals(1, RDFParser.source(output).forceLang(Lang.TURTLE).toGraph().size(), name);
    }
  }

  @Test
  void aReportIsInTheSyntaxOfItsName() throws IOException {
    Files.writeString(folder.resolve("q.rq"), "ASK {}");
    Path manifest =
        Files.writeString(
            folder.resolve("manifest.ttl"),
            """
            PREFIX mf: <http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#>
            <> a mf:Manifest ; mf:entries (<#t>) . <#t> a mf:PositiveSyntaxTest11 ; mf:action <q.rq> .""");
    Node passed = NodeFactory.createURI("http://www.w3.org/ns/earl#passed");
    Map.of(
            "rdf",
            Lang.RDFXML,
            "xml",
            Lang.RDFXML,
            "json",
            Lang.JSONLD,
            "nt",
            Lang.NT,
            "earl",
            Lang.TTL)
        .forEach(
            (extension, syntax) -> {
              Path report = folder.resolve("report." + extension);
              Run run = Run.of("conformance", manifest.toString(), "--earl", report.toString());
              assertEquals(0, run.status(), run.toString());
              assertThat(
                      RDFParser.source(report)
                          .forceLang(syntax)
                          .toGraph()
                          .find(Node.ANY, Node.ANY, passed)
                          .toList())
                  .hasSize(1);
            });
  }

  @Test
  void aChosenFormatMayGoByAnotherProgramsName() throws IOException {
    Path output = folder.resolve("x.xls");
    Run.on(ZOO, "query", "-", "-f", "tsv", "-e", "SELECT (1 AS ?n) {}", "-o", output.toString());
    assertEquals("?n\n1\n", Files.readString(output));
  }

  @Test
  void aTimeoutLeavesAnOlderOutputAlone() throws IOException {
    Path output = Files.writeString(folder.resolve("out.csv"), "older");
    Run.on(
            ZOO,
            "query",
            "-",
            "--timeout",
            "0.5",
            "-o",
            output.toString(),
            "-e",
            "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l FILTER(?a = 1) }")
        .assertFails(6, "timeout");
    assertEquals("older", Files.readString(output));
  }

  @Test
  void materializeKeepsSpellingsAndLeavesTautologiesOut() {
    String all = Run.on(ZOO, "materialize", "-", "-f", "nt").out();
    assertThat(all)
        .contains("\"04.50\"", "#type> <http://example.org/Animal>")
        .doesNotContain("\"4.5\"", "#Resource", "#sameAs", "#Bag");
    assertThat(Run.on(ZOO, "materialize", "-", "-f", "nt", "--inferred-only").out())
        .contains("#type> <http://example.org/Animal>")
        .doesNotContain("4.5", "#type> <http://example.org/Cat>");
    assertThat(Run.on(ZOO, "materialize", "-", "-f", "nt", "--tautologies").out())
        .contains("#Resource", "#sameAs");
    Run.on(":g { :a :p :b }", "materialize", "-", "-f", "nt").assertFails(2, "named graphs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "nt", "rdfxml", "jsonld", "trig", "nq"})
  void whatItWritesItReads(String format) {
    String written =
        Run.on(
                ":Cat rdfs:subClassOf :Animal . :tom a :Cat ; :name \"Tôm\"@fr .",
                "materialize",
                "-",
                "-f",
                format)
            .out();
    assertEquals(
        "n\r\nTôm\r\n",
        Run.withInput(
                written.getBytes(UTF_8),
                "query",
                "-",
                "-r",
                "simple",
                "-f",
                "csv",
                "-e",
                Turtle.HEADER + "SELECT ?n { ?x a :Animal ; :name ?n }")
            .out());
  }
}
