package dev.tacit.cli;

import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.input.Folders;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Text;
import dev.tacit.engine.remote.ForwardedQuery;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.engine.results.Format;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.Result;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.server.client.ServiceDescription;
import dev.tacit.spi.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Answer SPARQL queries over data.")
final class QueryCommand extends DataTask {
  @Option(
      names = {"-q", "--query"},
      paramLabel = "FILE",
      order = 1,
      description = "A file with a query, or a folder of them. May be repeated.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-e", "--execute"},
      paramLabel = "TEXT",
      order = 2,
      description = "A query. It may use the data's prefixes undeclared.")
  @Nullable String text;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "F",
      order = 3,
      description = "table, csv, tsv, json, xml or sheet; for graphs ttl, nt, rdfxml or jsonld.")
  @Nullable String format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      order = 4,
      description = "A file for the result, or a folder for those of several queries.")
  @Nullable Path output;

  @Option(
      names = "--endpoint",
      paramLabel = "URL",
      order = 5,
      description = "Ask a service, at the endpoint that it has for the regime.")
  @Nullable String endpoint;

  private record Named(String name, Query query) {}

  @Override
  int run(Terminal terminal, Work work) throws IOException {
    if (files.isEmpty() == (text == null)) {
      throw Failures.wrongCall(
          text == null ? "no query is given" : "--query and --execute are both given",
          "Give either --query FILE or --execute TEXT.");
    }
    if (format != null) {
      Format.named(format);
    }
    requireOtherThanData(output);
    if (!asksSeveral()) {
      Output.requireWritable(output, format);
    }
    Settings settings = settings(terminal);
    // A malformed query should not wait for a large file.
    List<Named> queries = new ArrayList<>(read(terminal, work));
    if (text != null) {
      SparqlParser.checkWithAnyPrefixes(text, "query");
    }
    if (endpoint != null) {
      if (namesData()) {
        throw Failures.wrongCall(
            "--endpoint and data are both given",
            "The service has its own data. To reason over an endpoint here, use --strategy rewrite --source URL.");
      }
      SparqlClient service =
          SparqlClient.forwarding(
              endpoint, System.getenv(ServeCommand.TOKEN_VARIABLE), allowFetch, work);
      ServiceDescription description = new ServiceDescription(service);
      SparqlClient client =
          settings.regime == null
              ? service
              : service.at(
                  description.endpointFor(
                      settings.regime, profile == null ? Set.of() : Set.of(profile.name())));
      answer(queries, query -> forward(query, client), description.prefixes(), terminal);
    } else {
      try (Database database = open(settings, work)) {
        answer(
            queries,
            query -> database.query(query, new Request(work)),
            database.snapshot().prefixes(),
            terminal);
      }
    }
    return 0;
  }

  private boolean asksSeveral() {
    return files.size() > 1 || files.stream().anyMatch(file -> Files.isDirectory(path(file)));
  }

  private static Result forward(Query query, SparqlClient client) {
    QueryExecResult result = new ForwardedQuery(query, client).answer(Readers.offline());
    return result.isGraph()
        ? new Result.Triples(result.graph().find())
        : result.isBoolean()
            ? new Result.Truth(result.booleanResult())
            : new Result.Rows(result.rowSet());
  }

  private static List<Source> queriesIn(Path folder, Work work) {
    Map<Boolean, List<Path>> files =
        Folders.files(folder, Integer.MAX_VALUE).stream()
            .collect(
                Collectors.partitioningBy(
                    file ->
                        folder.relativize(file).getNameCount() == 1
                            && Source.of(file).extension().matches("rq|sparql")));
    List<Path> queries = files.getOrDefault(true, List.of());
    List<Path> others = files.getOrDefault(false, List.of());
    if (queries.isEmpty()) {
      throw Failures.wrongCall(
          "the folder " + folder + " has no queries", "Name them *.rq or *.sparql.");
    }
    if (!others.isEmpty()) {
      work.hint(
          new Problem(
              "skipped-file",
              others.get(0).toString(),
              "skipped, because it is no *.rq or *.sparql in the folder itself"
                  + Wording.andOthers(others.size()),
              "If it is a query, name it with --query."));
    }
    return queries.stream().map(Source::of).toList();
  }

  private List<Named> read(Terminal terminal, Work work) {
    List<Named> queries = new ArrayList<>();
    for (String argument : files) {
      for (Source source :
          Files.isDirectory(path(argument))
              ? queriesIn(path(argument), work)
              : List.of(source(argument, terminal))) {
        queries.add(
            new Named(
                source.name(),
                SparqlParser.query(Text.read(source), source.name(), source.base(), Map.of())));
      }
    }
    return queries;
  }

  private void answer(
      List<Named> queries, Function<Query, Result> answers, Prefixes prefixes, Terminal terminal)
      throws IOException {
    if (text != null) {
      queries.add(
          new Named(
              "query", SparqlParser.query(text, "query", Iris.of(Path.of("")), prefixes.asMap())));
    }
    boolean several = asksSeveral();
    Path folder = output != null && (several || Files.isDirectory(output)) ? output : null;
    Map<Path, Named> targets = new HashMap<>();
    record Job(Named named, Format format, @Nullable Path file) {}
    List<Job> jobs = new ArrayList<>();
    for (Named each : queries) {
      boolean graph = each.query.isConstructType() || each.query.isDescribeType();
      // Among several queries, a format serves those that it suits.
      String asked =
          several && format != null && Format.named(format).isForGraphs() != graph ? null : format;
      Format chosen =
          Output.format(
              asked,
              folder == null ? output : null,
              graph ? Format.TURTLE : folder != null ? Format.TSV : Format.TABLE,
              graph ? "a graph" : "solutions");
      Path file =
          folder == null
              ? output
              : folder.resolve(
                  path(each.name)
                          .getFileName()
                          .toString()
                          .replaceFirst("(\\.[^.]*)?(\\.(gz|bz2|xz))?$", "")
                      + "."
                      + chosen.extension());
      Named rival = folder == null ? null : targets.put(file, each);
      if (rival != null) {
        throw Failures.wrongCall(
            rival.name + " and " + each.name + " would both be answered in " + file,
            "Rename one of them.");
      }
      jobs.add(new Job(each, chosen, file));
    }
    for (Job job : jobs) {
      Result result = answers.apply(job.named.query);
      if (jobs.size() > 1 && job.file == null) {
        terminal.err().println(Wording.printable("# " + job.named.name));
      }
      Output.write(
          job.file,
          terminal,
          out ->
              result.write(
                  job.format,
                  prefixes.with(job.named.query.getPrefixMapping().getNsPrefixMap()),
                  out));
    }
  }
}
