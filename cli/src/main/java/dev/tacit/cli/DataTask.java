package dev.tacit.cli;

import dev.tacit.Profile;
import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.input.Folders;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Text;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.regimes.runtime.StandardRegime;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that loads data, with the options that say what to load and how to reason over it. */
abstract class DataTask extends Task {
  @Parameters(
      paramLabel = "DATA",
      description = "A file (also compressed), a folder, or - for standard input.")
  List<String> data = new ArrayList<>();

  @Option(
      names = {"-r", "--regime"},
      paramLabel = "NAME",
      order = 20,
      description = "simple, rdf, rdfs, d, owl-rdf-based (the default), owl-direct or rif.")
  @Nullable String regime;

  @Option(
      names = "--profile",
      paramLabel = "rl|dl",
      order = 21,
      description = "The checker behind owl-rdf-based.")
  @Nullable Profile profile;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      order = 25,
      description = "A RIF document. Without --regime, it selects rif.")
  List<String> rules = new ArrayList<>();

  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      order = 29,
      description = "An XML catalog that says where imports are.")
  List<String> catalogs = new ArrayList<>();

  @Option(
      names = "--graph",
      paramLabel = "IRI=FILE",
      order = 22,
      description = "Load a named graph.")
  List<String> graphs = new ArrayList<>();

  @Option(
      names = "--graph-regime",
      paramLabel = "IRI=NAME",
      order = 23,
      description = "Give a named graph its own regime.")
  List<String> graphRegimes = new ArrayList<>();

  @Option(
      names = "--schema",
      paramLabel = "FILE",
      order = 24,
      description = "An ontology that every graph reasons with.")
  List<String> schemas = new ArrayList<>();

  @Option(
      names = "--allow-fetch",
      paramLabel = "PREFIX",
      order = 30,
      description = "Allow the URLs that begin so to be fetched.")
  List<String> allowFetch = new ArrayList<>();

  @Option(
      names = "--store",
      paramLabel = "DIR",
      order = 31,
      description = "A durable store. DATA is added to it, each file once.")
  @Nullable Path store;

  @Option(
      names = "--strict",
      order = 40,
      description = "Make warnings errors, and turn leniency off.")
  boolean strict;

  @Option(
      names = "--max-triples",
      paramLabel = "N",
      order = 91,
      description = "Bound the size of a closure. The default fits the heap.")
  @Nullable Long maxTriples;

  enum Strategy {
    MATERIALIZE,
    REWRITE
  }

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      order = 32,
      description = "materialize (the default), or rewrite: answer rdfs on the data where it lies.")
  Strategy strategy = Strategy.MATERIALIZE;

  @Option(
      names = "--source",
      paramLabel = "URL",
      order = 33,
      description = "A SPARQL endpoint as the data, under --strategy rewrite.")
  @Nullable String source;

  @Option(
      names = "--source-token-file",
      paramLabel = "FILE",
      order = 34,
      description = "A file with a bearer token for --source.")
  @Nullable Path sourceTokenFile;

  private boolean readStandardInput;

  @Override
  Limits limits() {
    if (maxTriples != null && maxTriples <= 0) {
      throw Failures.wrongCall(
          "--max-triples must be more than 0",
          "Give a number of triples, as in --max-triples 50000000.");
    }
    Limits limits = super.limits().withStrict(strict);
    return maxTriples == null ? limits : limits.withMaxTriples(maxTriples);
  }

  Settings settings(Terminal terminal) {
    Settings settings = new Settings();
    settings.limits = limits();
    settings.regime = regime == null ? null : StandardRegime.named(regime).iri();
    settings.dlProfile = profile == Profile.DL;
    catalogs.forEach(argument -> settings.catalogs.add(source(argument, terminal)));
    rules.forEach(argument -> settings.rules.add(source(argument, terminal)));
    settings.store = store;
    settings.rewrite = strategy == Strategy.REWRITE;
    settings.source = source;
    settings.sourceToken = sourceTokenFile == null ? null : Text.read(Source.of(sourceTokenFile));
    settings.check(!data.isEmpty() || !graphs.isEmpty());
    settings.allowFetch.addAll(allowFetch);
    data.forEach(argument -> load(argument, Snapshot.DEFAULT, settings, terminal));
    schemas.forEach(argument -> load(argument, Loader.SCHEMA, settings, terminal));
    graphs.forEach(
        pair ->
            split(pair, "--graph IRI=FILE", (name, file) -> load(file, name, settings, terminal)));
    graphRegimes.forEach(
        pair ->
            split(
                pair,
                "--graph-regime IRI=NAME",
                (name, own) -> settings.graphRegimes.put(name, StandardRegime.named(own).iri())));
    return settings;
  }

  final boolean namesData() {
    return source != null
        || store != null
        || !data.isEmpty()
        || !graphs.isEmpty()
        || !schemas.isEmpty()
        || !rules.isEmpty();
  }

  /** Opens the data to read it. A mistyped store is not taken for an empty one. */
  final Database open(Settings settings, Work work) {
    if (store != null
        && data.isEmpty()
        && graphs.isEmpty()
        && !Files.exists(store.resolve("format"))) {
      throw Failures.unreadable(
          "store-unreadable",
          store.toString(),
          "there is no store there",
          "Check the path, or name some data to make one from.");
    }
    return Database.open(settings, work);
  }

  /** For a result that does not have the data in it. */
  final void requireOtherThanData(@Nullable Path output) {
    if (output != null
        && Files.isRegularFile(output)
        && data.stream()
            .filter(argument -> !argument.equals("-"))
            .anyMatch(
                argument -> Folders.identity(path(argument)).equals(Folders.identity(output)))) {
      throw Failures.wrongCall(
          "the output would replace the data in " + output, "Name another file for it.");
    }
  }

  final void requireData() {
    if (!namesData()) {
      throw Failures.wrongCall(
          "no data is named", "Name a file, a folder, or - for standard input.");
    }
  }

  private void load(String argument, Node graph, Settings settings, Terminal terminal) {
    if (argument.equals("-")) {
      Source input = source(argument, terminal);
      settings.data.add(loader -> loader.add(input, graph));
    } else if (argument.matches("(?i)https?://.*")) {
      throw Failures.unreadable(
          "unreadable-file",
          argument,
          "data is read from files, and this is a URL",
          "Download it, or pipe it in: curl -L URL | tacit query - ...");
    } else {
      Path file = path(argument);
      settings.data.add(loader -> loader.add(file, graph));
    }
  }

  /** A file, or standard input for "-". */
  final Source source(String argument, Terminal terminal) {
    if (!argument.equals("-")) {
      return Source.of(path(argument));
    }
    if (readStandardInput) {
      throw Failures.wrongCall("standard input is named twice", "Put one of the two in a file.");
    }
    readStandardInput = true;
    return Source.piped("stdin", terminal.in());
  }

  static Path path(String argument) {
    try {
      return Path.of(argument);
    } catch (InvalidPathException e) {
      throw Failures.unreadable(
          "unreadable-file",
          argument,
          "this is no valid path: " + e.getReason(),
          "If the name has accents, run with a UTF-8 locale.");
    }
  }

  /**
   * Splits IRI=VALUE. Either may hold an equals sign, so a file that exists decides, and else the
   * last.
   */
  private static void split(String pair, String form, BiConsumer<Node, String> receiver) {
    int at =
        IntStream.range(0, pair.length() - 1)
            .filter(i -> pair.charAt(i) == '=' && Files.exists(path(pair.substring(i + 1))))
            .findFirst()
            .orElse(pair.lastIndexOf('='));
    String iri = pair.substring(0, Math.max(0, at)).replaceFirst("^<(.*)>$", "$1");
    if (!iri.matches("[A-Za-z][\\w+.-]*:\\S*") || at == pair.length() - 1) {
      throw Failures.wrongCall(
          pair + " is not of the form " + form,
          "Begin it with an absolute IRI, as in http://example.org/g=...");
    }
    receiver.accept(NodeFactory.createURI(iri), pair.substring(at + 1));
  }
}
