package dev.tacit.cli;

import dev.tacit.engine.results.Format;
import dev.tacit.engine.results.GraphWriter;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Materializer;
import dev.tacit.regimes.runtime.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Set;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Write the data with all that it implies.")
final class MaterializeCommand extends DataTask {
  @Option(names = "--inferred-only", order = 1, description = "Leave out the asserted triples.")
  boolean inferredOnly;

  @Option(
      names = "--tautologies",
      order = 2,
      description = "Also write the triples that hold whatever the data says.")
  boolean tautologies;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "F",
      order = 3,
      description = "ttl, nt, rdfxml or jsonld; with named graphs trig, nq or jsonld.")
  @Nullable String format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 4,
      description = "A file for the result.")
  @Nullable Path output;

  @Override
  int run(Terminal terminal, Work work) throws IOException {
    requireData();
    if (inferredOnly) {
      requireOtherThanData(output);
    }
    Output.requireWritable(output, format);
    Format asked = Output.format(format, output, Format.TRIG, "a graph");
    try (Database database = open(settings(terminal), work)) {
      if (!database.snapshot().names().isEmpty()
          && !Set.of(Format.TRIG, Format.N_QUADS, Format.JSON_LD).contains(asked)) {
        throw Failures.wrongCall(
            "the data has named graphs, which " + asked.label() + " cannot hold",
            "Use the format trig, nq or jsonld.");
      }
      Iterator<Quad> quads =
          new Materializer(database, inferredOnly, tautologies)
              .quads(database.snapshot(), new Request(work));
      Format chosen =
          asked == Format.TRIG && database.snapshot().names().isEmpty() ? Format.TURTLE : asked;
      work.doing("writing the triples");
      Output.write(
          output,
          terminal,
          out -> GraphWriter.writeQuads(quads, chosen, database.snapshot().prefixes(), out));
    }
    return 0;
  }
}
