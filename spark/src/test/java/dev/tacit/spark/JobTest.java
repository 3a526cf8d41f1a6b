package dev.tacit.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tacit.Answer;
import dev.tacit.Regime;
import dev.tacit.Tacit;
import dev.tacit.reasoning.closure.RandomGraphs;
import dev.tacit.testing.Turtle;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class JobTest {
  private static JavaSparkContext spark;
  @TempDir Path folder;

  private record Run(int status, String err, Set<String> triples) {}

  @BeforeAll
  static void start() {
    spark =
        new JavaSparkContext(
            Job.configured(
                new SparkConf()
                    .setMaster("local[2]")
                    .set("spark.ui.enabled", "false")
                    .set("spark.driver.host", "127.0.0.1")
                    .set("spark.driver.bindAddress", "127.0.0.1")
                    .set("spark.shuffle.compress", "false")));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  private Run run(byte[] data, String... options) throws IOException {
    Path input = Files.write(Files.createTempDirectory(folder, "run").resolve("in.nt"), data);
    Path output = input.resolveSibling("out");
    Job job =
        CommandLine.populateCommand(
            new Job(),
            Stream.concat(
                    Stream.of(input.toString(), "-o", output.toString(), "--partitions", "2"),
                    Stream.of(options))
                .toArray(String[]::new));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = job.run(spark, new PrintStream(err, true, UTF_8));
    assertThat(input.getParent().toFile().list())
        .containsExactlyInAnyOrder(
            status == 0 ? new String[] {"in.nt", "out"} : new String[] {"in.nt"});
    Set<String> triples = new HashSet<>();
    if (status == 0) {
      for (File part : output.toFile().listFiles((parent, name) -> name.startsWith("part-"))) {
        Files.readAllLines(part.toPath()).forEach(line -> assertTrue(triples.add(line), line));
      }
    }
    return new Run(status, err.toString(UTF_8), triples);
  }

  /** Blank nodes get names, so that two results can be compared as sets. */
  private static DatasetGraph named(String turtle) {
    DatasetGraph data = DatasetGraphFactory.create();
    Map<Node, Node> names = new HashMap<>();
    Turtle.graph(turtle)
        .find()
        .forEach(
            triple ->
                data.getDefaultGraph()
                    .add(
                        NodeTransformLib.transform(
                            term ->
                                term.isBlank()
                                    ? names.computeIfAbsent(
                                        term, blank -> Turtle.node(":n" + names.size()))
                                    : term,
                            triple)));
    return data;
  }

  private static byte[] bytes(DatasetGraph data) {
    return data.getDefaultGraph().stream()
        .map(NodeFmtLib::strNT)
        .collect(joining("\n"))
        .getBytes(UTF_8);
  }

  private void assertEqualsTheEngine(String turtle, Regime regime) throws IOException {
    DatasetGraph data = named(turtle);
    Run run = run(bytes(data), "-r", regime.name());
    try (Tacit tacit = Tacit.builder().load(data).regime(regime).build();
        Answer answer = tacit.materialize()) {
      RandomGraphs.assertSame(
          Iter.toSet(Iter.map(answer.triples(), NodeFmtLib::strNT)),
          run.triples,
          regime + ": " + turtle);
      assertEquals(
          answer.warnings().stream().anyMatch(warning -> warning.code().equals("inconsistent")),
          run.err.contains("[inconsistent]"),
          turtle);
    }
  }

  @Test
  void equalsTheInMemoryEngine() throws IOException {
    int first = Integer.getInteger("tacit.first", 0);
    for (int seed = first; seed < first + Integer.getInteger("tacit.seeds", 8); seed++) {
      assertEqualsTheEngine(
          RandomGraphs.graph(new Random(seed * 7919L)),
          seed % 4 == 0 ? Regime.RDFS : Regime.OWL_RDF_BASED);
    }
  }

  @Test
  void longChainsOfEqualityAndAValueWithAName() throws IOException {
    assertEqualsTheEngine(
        IntStream.range(0, 20)
                .mapToObj(i -> ":i" + (i * 8 % 21) + " owl:sameAs :i" + ((i + 1) * 8 % 21) + " .")
                .collect(joining())
            + ":i3 :p 01, \"a\\tb\\\\\\\"\"@en . :one owl:sameAs 1 .",
        Regime.OWL_RDF_BASED);
  }

  @Test
  void aContradictionAcrossPartitionsStopsAStrictRun() throws IOException {
    Run run = run(bytes(named(":p a owl:AsymmetricProperty . :a :p :b . :b :p :a .")), "--strict");
    assertEquals(4, run.status);
    assertThat(run.err).contains("prp-asyp");
  }

  @Test
  void anAxiomBeyondTheRulesIsReported() throws IOException {
    String axioms =
        ":A rdfs:subClassOf _:either . :a a _:either . _:either owl:unionOf (:B :C) . :p a owl:ReflexiveProperty . :rule a swrl:Imp .";
    assertThat(run(bytes(Turtle.dataset(axioms))).err).contains("warning [incomplete]", "4 axioms");
  }

  @Test
  void aLineThatCannotBeReadIsNamed() throws IOException {
    for (String bad : List.of("<urn:a> <urn:b> .", "<urn:a> <urn:b> \"caf\u00e9\" .")) {
      Run run = run(("<urn:a> <urn:b> <urn:c> .\n" + bad).getBytes(ISO_8859_1));
      assertEquals(3, run.status);
      assertThat(run.err).contains("in.nt: error", "byte 26");
    }
  }
}
