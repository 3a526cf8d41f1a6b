package dev.tacit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tacit.testing.Shared;
import dev.tacit.testing.Turtle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs files of cases: data, a query, and the rows or the error to expect. The format is in
 * own.cases.
 */
class CasesTest {
  private static final Pattern TERM = Pattern.compile("\"[^\"]*\"\\S*|\\S+");

  @TempDir Path temporary;

  @TestFactory
  Stream<DynamicTest> own() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Shared.ROOT.resolve("cli/src/test/resources"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".cases")).sorted().toList()) {
        cases(file).forEach(tests::add);
      }
    }
    return tests.stream();
  }

  @TestFactory
  Stream<DynamicTest> rules() throws IOException {
    return cases(Shared.path("acceptance/rules.cases"));
  }

  @TestFactory
  Stream<DynamicTest> direct() throws IOException {
    return cases(Shared.path("acceptance/direct.cases"));
  }

  @TestFactory
  Stream<DynamicTest> rif() throws IOException {
    return cases(Shared.path("acceptance/rif.cases"));
  }

  private Stream<DynamicTest> cases(Path file) throws IOException {
    return Arrays.stream(Files.readString(file).split("(?m)^=== "))
        .skip(1)
        .flatMap(
            block -> {
              String[] parts = block.split("(?m)^--- ");
              String name = parts[0].lines().findFirst().orElseThrow();
              Map<String, String> keys =
                  parts[0]
                      .lines()
                      .skip(1)
                      .filter(line -> !line.isBlank())
                      .map(line -> line.split(": ", 2))
                      .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
              Map<String, String> sections =
                  Arrays.stream(parts)
                      .skip(1)
                      .map(part -> part.split("\n", 2))
                      .collect(Collectors.toMap(pair -> pair[0].strip(), pair -> pair[1]));
              return Arrays.stream(keys.get("regime").split(" "))
                  .map(
                      regime ->
                          dynamicTest(
                              name + " [" + regime + "]",
                              () ->
                                  judge(
                                      name + " [" + regime + "]",
                                      run(regime, keys, sections),
                                      keys,
                                      sections.get("rows"))));
            });
  }

  private Run run(String regime, Map<String, String> keys, Map<String, String> sections)
      throws IOException {
    Path folder = Files.createTempDirectory(temporary, "case");
    for (Map.Entry<String, String> section : sections.entrySet()) {
      String name =
          Map.of("data", "data.ttl", "query", "query.rq")
              .getOrDefault(section.getKey(), section.getKey().replaceFirst("^file ", ""));
      Files.createDirectories(folder.resolve(name).getParent());
      if (!name.equals("rows")) {
        Files.writeString(
            folder.resolve(name),
            (name.matches(".*\\.(ttl|trig|rq)") ? Turtle.HEADER : "") + section.getValue());
      }
    }
    String line =
        "query --regime "
            + regime
            + " --format json --query query.rq "
            + keys.getOrDefault("input", "data.ttl")
            + " "
            + keys.getOrDefault("args", "");
    return Run.of(
        Arrays.stream(line.split(" "))
            .map(
                word -> Files.exists(folder.resolve(word)) ? folder.resolve(word).toString() : word)
            .toArray(String[]::new));
  }

  private static void judge(String name, Run run, Map<String, String> keys, String rows) {
    assertEquals(
        Integer.parseInt(keys.getOrDefault("exit", "0")), run.status(), name + ": " + run.err());
    if (keys.containsKey("stderr")) {
      assertThat(run.err()).as(name).containsPattern("(?is)" + keys.get("stderr"));
    }
    if (run.status() != 0) {
      return;
    }
    InputStream json = new ByteArrayInputStream(run.out().getBytes(UTF_8));
    if (keys.containsKey("ask")) {
      assertEquals(
          Boolean.parseBoolean(keys.get("ask")),
          ResultSetMgr.readBoolean(json, ResultSetLang.RS_JSON),
          name);
    } else {
      List<String> expected =
          rows.lines()
              .filter(row -> !row.isBlank())
              .map(
                  row ->
                      TERM.matcher(row)
                          .results()
                          .map(
                              term ->
                                  term.group()
                                      .replaceFirst("\"(.*\\..*)\"\\^\\^xsd:decimal", "$1")
                                      .replace("()", ""))
                          .collect(joining(" ")))
              .sorted()
              .toList();
      assertEquals(
          expected,
          Turtle.rows(RowSet.adapt(ResultSetMgr.read(json, ResultSetLang.RS_JSON))),
          name);
    }
  }
}
