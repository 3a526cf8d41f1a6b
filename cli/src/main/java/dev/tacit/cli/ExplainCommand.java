package dev.tacit.cli;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.explain.Explainer;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Request;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Show why a statement follows. The exit status is 1 if it does not.")
final class ExplainCommand extends ReportTask {
  @Option(
      names = {"-e", "--execute"},
      paramLabel = "TRIPLES",
      required = true,
      order = 1,
      description = "The statement, written as in a query's pattern.")
  String statement = "";

  @Override
  int run(Terminal terminal, Work work) {
    requireData();
    Explainer.checkSyntax(statement);
    try (Database database = open(settings(terminal), work)) {
      Explainer.Verdict verdict =
          new Explainer(database, new Request(work)).explain(statement, Iris.of(Path.of("")));
      print(terminal, verdict.text(), verdict.json(work.warnings()));
      return verdict.entailed() ? 0 : 1;
    }
  }
}
