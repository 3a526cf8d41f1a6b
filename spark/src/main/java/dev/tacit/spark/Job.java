package dev.tacit.spark;

import com.google.common.base.Throwables;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Wording;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.LongAdder;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.InvalidInputException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point for spark-submit. Its exit statuses are those of the tacit command. */
@Command(
    name = "tacit-spark",
    mixinStandardHelpOptions = true,
    description = "Write N-Triples with all that they imply.")
public final class Job implements Callable<Integer> {
  private static final int SHOWN_CONTRADICTIONS = 20;
  private static final Map<String, Boolean> IS_OWL =
      Map.of(
          "rdfs",
          false,
          "owl-rdf-based",
          true,
          "owl-rl",
          true,
          (Namespaces.ENTAILMENT + "RDFS").toLowerCase(Locale.ROOT),
          false,
          (Namespaces.ENTAILMENT + "OWL-RDF-Based").toLowerCase(Locale.ROOT),
          true);

  @Parameters(
      paramLabel = "DATA",
      arity = "1..*",
      description = "Files, folders or globs of N-Triples.")
  List<String> data = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "A folder that does not exist yet.")
  String output = "";

  @Option(
      names = {"-r", "--regime"},
      paramLabel = "NAME",
      description = "rdfs, or owl-rdf-based (the default).")
  String regime = "owl-rdf-based";

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "One for each split of the input unless given.")
  int partitions;

  @Option(names = "--strict", description = "Write nothing after a warning.")
  boolean strict;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Job()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    try (JavaSparkContext spark = new JavaSparkContext(configured(new SparkConf()))) {
      return run(spark, System.err);
    }
  }

  static SparkConf configured(SparkConf conf) {
    return conf.setIfMissing("spark.app.name", "tacit")
        .setIfMissing("spark.checkpoint.compress", "true")
        .setIfMissing("spark.rdd.compress", "true");
  }

  int run(JavaSparkContext spark, PrintStream err) throws IOException {
    Boolean owl = IS_OWL.get(regime.toLowerCase(Locale.ROOT));
    Path target = new Path(output);
    FileSystem files = target.getFileSystem(spark.hadoopConfiguration());
    if (owl == null || files.exists(target)) {
      err.println(
          owl == null
              ? "error [unknown-regime]: the job has no regime "
                  + Wording.printable(regime)
                  + "\n  Use rdfs or owl-rdf-based."
              : Wording.printable(output)
                  + ": error [usage]: the output exists already\n  Name a new folder.");
      return 2;
    }
    Path scratch =
        new Path(
            files.makeQualified(target).getParent(),
            "." + target.getName() + "." + UUID.randomUUID());
    try {
      spark.setCheckpointDir(new Path(scratch, "checkpoints").toString());
      Path partial = new Path(scratch, "triples");
      int status = materialize(spark, owl, partial, err);
      if (status == 0 && (files.exists(target) || !files.rename(partial, target))) {
        throw new IOException("cannot move the result to " + target);
      }
      return status;
    } catch (Exception e) {
      Throwable cause =
          Throwables.getCausalChain(e).stream()
              .filter(
                  each ->
                      each instanceof NTriples.BadInput || each instanceof InvalidInputException)
              .findFirst()
              .orElse(null);
      if (cause == null) {
        throw e;
      }
      err.println(
          (cause instanceof NTriples.BadInput ? "" : "error [unreadable-file]: ")
              + cause.getMessage()
              + "\n  The job reads N-Triples; tacit materialize --regime simple --format nt converts other syntaxes.");
      return 3;
    } finally {
      files.delete(scratch, true);
    }
  }

  private int materialize(JavaSparkContext spark, boolean owl, Path folder, PrintStream err) {
    LongAdder shuffled = new LongAdder();
    spark
        .sc()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                if (end.taskMetrics() != null) {
                  shuffled.add(end.taskMetrics().shuffleWriteMetrics().bytesWritten());
                }
              }
            });
    long start = System.nanoTime();
    JavaRDD<String> asserted =
        data.stream()
            .distinct()
            .map(path -> NTriples.read(spark, path))
            .reduce(JavaRDD::union)
            .orElseThrow();
    Materialization closure =
        new Materialization(
            spark,
            asserted,
            owl,
            partitions > 0
                ? partitions
                : Math.max(spark.defaultParallelism(), asserted.getNumPartitions()),
            err::println);
    List<String> contradictions = closure.contradictions(SHOWN_CONTRADICTIONS);
    List<String> gaps = closure.gaps();
    String severity = strict ? "error" : "warning";
    contradictions.forEach(
        each ->
            err.println(
                severity
                    + " [inconsistent]: the graph is inconsistent: "
                    + Wording.printable(each)));
    gaps.forEach(
        each ->
            err.println(
                severity + " [incomplete]: triples may be missing: " + Wording.printable(each)));
    if (strict && contradictions.size() + gaps.size() > 0) {
      return contradictions.isEmpty() ? 5 : 4;
    }
    NTriples.write(closure.triples(), folder.toString());
    err.printf(
        "done in %.0f s, with %d MB shuffled%n",
        (System.nanoTime() - start) / 1e9, shuffled.sum() / 1_000_000);
    return 0;
  }
}
