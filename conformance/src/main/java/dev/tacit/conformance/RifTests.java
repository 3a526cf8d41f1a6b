package dev.tacit.conformance;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.input.Folders;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Text;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.rif.RifEvaluator;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.Result;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.spi.TacitException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tests of the RIF suite, each in RIF/XML and in the presentation syntax. They run in process.
 */
record RifTests(Path manifest, String text, String extension) {
  private static final String NAMESPACE = "http://www.w3.org/2009/10/rif-test#";
  private static final String GOAL = "urn:tacit:goal";

  /** The tests of a manifest, or of all those in a folder. */
  static List<TestCase> read(Path path, Subject subject) {
    List<TestCase> cases = new ArrayList<>();
    for (Path file :
        Files.isDirectory(path) ? Folders.files(path, Integer.MAX_VALUE) : List.of(path)) {
      String text = file.toString().endsWith(".xml") ? Text.read(Source.of(file)) : "";
      Matcher root = Pattern.compile("<(\\w+) id=\"([^\"]*)\"\\s+src=\"([^\"]*)\"").matcher(text);
      if (!text.contains(NAMESPACE) || !root.find()) {
        continue;
      }
      String type = root.group(1);
      for (String extension : List.of("rif", "rifps")) {
        cases.add(
            new TestCase(
                root.group(3),
                "rif/" + root.group(2),
                extension.equals("rif") ? "rif" : "rif-presentation",
                () -> {
                  if (!(subject instanceof InProcess own)) {
                    throw new TestCase.Inapplicable("the RIF suite is run in process");
                  }
                  new RifTests(file, text, extension).run(type, own.limits());
                }));
      }
    }
    return cases;
  }

  private Path document(String role) {
    return manifest.resolveSibling(
        manifest.getFileName().toString().replace(".xml", "-" + role + "." + extension));
  }

  private void run(String type, Limits limits) {
    switch (type) {
      case "PositiveEntailmentTest" ->
          TestCase.require(entails("conclusion", limits), "it is not entailed");
      case "NegativeEntailmentTest" ->
          TestCase.require(!entails("nonconclusion", limits), "it is entailed");
      case "PositiveSyntaxTest" -> compile(limits);
      case "NegativeSyntaxTest", "ImportRejectionTest" -> {
        try {
          compile(limits);
        } catch (TacitException e) {
          if (e.problem().code().matches("unsafe-rule|not-rif-core|illegal-import")) {
            return;
          }
          throw e;
        }
        throw new TestCase.Failed("it was accepted");
      }
      default -> throw new TestCase.Failed("the test type " + type + " is unknown");
    }
  }

  private Settings settings(Source... rules) {
    Settings settings = new Settings();
    settings.rules.addAll(List.of(rules));
    String entries =
        Pattern.compile("<name>([^<]*import[^<]*)</name>\\s*<remote>([^<]*)</remote>")
            .matcher(text)
            .results()
            .map(each -> "<uri name='%s' uri='%s'/>".formatted(each.group(2), each.group(1)))
            .collect(joining());
    settings.catalogs.add(
        Source.of("catalog", Iris.of(manifest), "<catalog>" + entries + "</catalog>"));
    return settings;
  }

  private void compile(Limits limits) {
    try (Work work = new Work(limits.withStrict(true));
        Database database = Database.open(settings(Source.of(document("input"))), work)) {
      ((RifEvaluator) database.evaluators().get(StandardRegime.RIF.iri()))
          .program(
              Scope.of(
                  database.dataset(database.snapshot(), new Request(work)).defaultGraph().graph()));
    }
  }

  /** A conclusion that is a formula becomes the condition of a rule, in a document of its own. */
  private boolean entails(String role, Limits limits) {
    Source premise = Source.of(document("premise"));
    boolean formula = Files.exists(document(role));
    Settings settings =
        formula
            ? settings(
                premise,
                Source.of(
                    role, GOAL, goal(Text.read(Source.of(document(role))), Text.read(premise))))
            : settings(premise);
    String pattern =
        formula
            ? "<%1$s> <%1$s> <%1$s>".formatted(GOAL)
            : Entailments.pattern(
                Documents.graph(
                    Source.of(
                        role,
                        GOAL,
                        text.replaceFirst("(?s).*<Conclusion.*?<!\\[CDATA\\[(.*?)]]>.*", "$1"))));
    try (Work work = new Work(limits.withMaxTriples(2_500));
        Database database = Database.open(settings, work)) {
      boolean holds =
          ((Result.Truth)
                  database.query(
                      SparqlParser.query("ASK {" + pattern + "}", role, GOAL, Map.of()),
                      new Request(work)))
              .value();
      return holds
          || work.warnings().stream().anyMatch(warning -> warning.code().equals("inconsistent"));
    }
  }

  private String imported() {
    return Pattern.compile("@prefix (\\w+): *(<[^>]*>)")
        .matcher(text)
        .results()
        .map(each -> "Prefix(" + each.group(1) + " " + each.group(2) + ")")
        .collect(joining());
  }

  private String goal(String conclusion, String premise) {
    if (extension.equals("rifps")) {
      // A conclusion has no prefixes of its own. It uses the premise's, and those of the graph that
      // it imports.
      String prefixes =
          Pattern.compile("Prefix\\s*\\([^)]*\\)")
              .matcher(imported() + premise)
              .results()
              .map(MatchResult::group)
              .collect(joining(" "));
      return "Document(%s Group(<%3$s>[<%3$s> -> <%3$s>] :- %2$s))"
          .formatted(prefixes, conclusion, GOAL);
    }
    Matcher root = Pattern.compile("<[A-Z]").matcher(conclusion);
    TestCase.require(root.find(), "the conclusion is empty");
    String constant = "<Const type='" + Namespaces.RIF + "iri'>" + GOAL + "</Const>";
    return conclusion.substring(0, root.start())
        + "<Document xmlns='"
        + Namespaces.RIF
        + "'><payload><Group><sentence><Implies><if>"
        + conclusion.substring(root.start())
        + "</if><then><Frame><object>"
        + constant
        + "</object><slot>"
        + constant
        + constant
        + "</slot></Frame></then></Implies></sentence></Group></payload></Document>";
  }
}
