package dev.tacit.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description = "Time Tacit and its peers as whole processes, and print a table.")
public final class Benchmarks implements Callable<Integer> {
  @Parameters(
      paramLabel = "DATA",
      description = "The folder with lubm/, uobm/, galen/, fhkb/, obo/ and brick/.")
  Path data = Path.of("");

  @Option(names = "--only", paramLabel = "REGEX", description = "The workloads to run, by name.")
  String only = "";

  @Option(names = "--systems", paramLabel = "REGEX", description = "The systems to run, by name.")
  String systems = "";

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Runs of each system: 3 unless given.")
  int rounds = 3;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "When a peer is stopped: 120 unless given.")
  int limit = 120;

  @Option(names = "--chart", paramLabel = "FILE", description = "Where to draw the table, as SVG.")
  @Nullable Path chart;

  @Option(names = "--service", description = "Measure updates and concurrent clients instead.")
  boolean service;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Path checkout = Path.of(System.getProperty("tacit.root", "."));
    Inputs inputs =
        new Inputs(
            data.toAbsolutePath().normalize(),
            Files.createDirectories(checkout.resolve("benchmarks/target/scratch")));
    if (service) {
      return new ServiceBenchmark(inputs).run() ? 0 : 1;
    }
    Launch launch = new Launch(inputs.scratch(), Duration.ofSeconds(limit));
    Map<String, List<Standing>> all = new LinkedHashMap<>();
    System.out.println(
        "| workload | system | answers | median | ratio | warm pass | heap |\n|---|---|---|--:|--:|--:|--:|");
    for (Workload workload : Workloads.all(inputs, new Contenders(checkout, launch))) {
      if (Pattern.compile(only).matcher(workload.name()).find()) {
        all.put(workload.name(), measure(workload));
      }
    }
    if (chart != null) {
      Files.writeString(chart, Chart.svg(all));
    }
    return all.values().stream()
            .flatMap(List::stream)
            .allMatch(each -> each.isRight() || !each.contender.name().startsWith("Tacit"))
        ? 0
        : 1;
  }

  private List<Standing> measure(Workload workload) throws IOException {
    List<Standing> standings =
        workload.contenders().stream()
            .filter(each -> Pattern.compile(systems).matcher(each.name()).find())
            .map(Standing::new)
            .toList();
    // Where no counts are published, the others are held to the first system's.
    for (int round = 0; round < rounds; round++) {
      for (Standing each : standings) {
        each.run(workload, workload.rows().isEmpty() ? standings.get(0).rows() : workload.rows());
      }
    }
    for (Standing each : standings) {
      boolean first = each.equals(standings.get(0));
      System.out.println(
          "| "
              + String.join(
                  " | ",
                  first ? workload.name() : "",
                  each.contender.name(),
                  workload.rows().isEmpty()
                      ? each.verdict()
                          .replace(
                              "right",
                              first
                                  ? each.rows().stream().map(String::valueOf).collect(joining(" "))
                                      + " rows"
                                  : "the same")
                      : each.verdict(),
                  each.isFinished() ? String.format(Locale.ROOT, "%.2f s", each.seconds()) : "",
                  each.isRight()
                      ? String.format(
                          Locale.ROOT, "%.2f", each.seconds() / standings.get(0).seconds())
                      : "",
                  each.probe("warm", "%.2f s"),
                  each.probe("heap", "%.0f MB"))
              + " |");
    }
    return standings;
  }
}
