package dev.tacit.regimes.imports;

import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.input.Catalog;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.input.Folders;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Tally;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Memo;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds the document of an IRI: by a catalog, as a relative reference, in the folder of the file
 * that refers to it, and last on the web, where that is allowed.
 */
public final class Locator {
  private static final Set<Node> NAMING =
      Set.of(Namespaces.iri("owl:Ontology"), Namespaces.iri("owl:versionIRI"));

  /** Only so many statements of a file are read to learn which ontology it is. */
  private static final int HEADER = 300_000;

  private final DocumentReader reader;
  private final List<Catalog> catalogs;
  private final boolean trustsAllData;
  private final Memo<Path, Warned<Set<String>>> ontologyIris = new Memo<>(10_000);
  private final Memo<List<Object>, Warned<Optional<Snapshot>>> documents = new Memo<>(1000);

  /** Something that was worked out once, with the warnings that each asker is to get. */
  private record Warned<T>(T value, List<Problem> warnings) {}

  /** If not all data is trusted, the catalogs serve only the references that local files make. */
  public Locator(DocumentReader reader, List<Catalog> catalogs, boolean trustsAllData) {
    this.reader = reader;
    this.catalogs = catalogs;
    this.trustsAllData = trustsAllData;
  }

  /**
   * The triples of a document, read once. The referrer is as for {@link #find}. Each work that asks
   * gets the warnings.
   */
  public Optional<Snapshot> graph(String iri, @Nullable Path referrer, Terms terms, Work work) {
    return once(
        List.of(iri, Optional.ofNullable(referrer), terms),
        work,
        finding ->
            find(iri, referrer, Fetcher.RDF_TYPES, finding)
                .flatMap(
                    source ->
                        once(
                            List.of(source.base(), terms),
                            finding,
                            reading -> {
                              Loader loader = new Loader(terms);
                              loader.add(source, Loader.SCHEMA);
                              return Optional.of(loader.load(reader, reading));
                            })));
  }

  private Optional<Snapshot> once(
      List<Object> key, Work work, Function<Work, Optional<Snapshot>> step) {
    Warned<Optional<Snapshot>> known =
        documents.get(
            key,
            work,
            () -> {
              try (Work part = work.part(work.limits().withTimeout(null))) {
                return new Warned<>(step.apply(part), part.warnings());
              }
            });
    known.warnings.forEach(work::hint);
    return known.value;
  }

  /**
   * Finds a document.
   *
   * @param referrer the local file that refers to it, or null if the reference came another way
   */
  public Optional<Source> find(String iri, @Nullable Path referrer, String accept, Work work) {
    Optional<Path> folder =
        Optional.ofNullable(referrer).map(file -> file.toAbsolutePath().getParent());
    Optional<String> listed =
        catalogs.stream()
            .filter(catalog -> referrer != null || trustsAllData)
            .flatMap(catalog -> catalog.locate(iri).stream())
            .findFirst()
            .or(
                () ->
                    folder
                        .map(beside -> beside.resolve(Catalog.USUAL_NAME))
                        .filter(Files::exists)
                        .flatMap(file -> Catalog.read(Source.of(file)).locate(iri)));
    listed
        .flatMap(Iris::file)
        .filter(file -> !Files.isRegularFile(file))
        .ifPresent(
            file ->
                work.hint(
                    new Problem(
                        "malformed-catalog",
                        "a catalog says that <"
                            + iri
                            + "> is "
                            + file
                            + ", and there is no such file",
                        "Correct or remove the entry.")));
    return listed
        .flatMap(Iris::file)
        .filter(Files::isRegularFile)
        .or(
            () ->
                folder.flatMap(
                    beside ->
                        Iris.file(iri)
                            .filter(Files::isRegularFile)
                            .or(() -> ontologyIn(beside, iri, work))))
        .map(Source::of)
        .or(
            () ->
                Stream.concat(listed.stream(), Stream.of(iri))
                    .filter(reader.fetcher()::allows)
                    .findFirst()
                    .map(url -> reader.fetcher().get(url, accept, work)));
  }

  /** IRIs that differ only in a last "#" or "/" name the same ontology in practice. */
  static String plain(String iri) {
    return iri.replaceFirst("[#/]$", "");
  }

  private Optional<Path> ontologyIn(Path folder, String iri, Work work) {
    String stem = plain(iri).replaceFirst(".*[/:]", "").replaceFirst("\\..*", "");
    Map<Boolean, List<Path>> byName =
        Folders.files(folder, 1).stream()
            .filter(Files::isRegularFile)
            .collect(
                Collectors.partitioningBy(file -> !stem.isEmpty() && stem(file).startsWith(stem)));
    Predicate<Path> isIt = file -> header(file, work).value.contains(plain(iri));
    List<Path> namesakes =
        byName.getOrDefault(true, List.of()).stream()
            .sorted(Comparator.comparing(file -> !stem(file).equals(stem)))
            .toList();
    Optional<Path> found = namesakes.stream().filter(isIt).findFirst();
    if (found.isEmpty()) {
      found =
          byName.getOrDefault(false, List.of()).stream()
              .filter(
                  file ->
                      Source.of(file)
                          .extension()
                          .matches("owl|rdf|ttl|nt|n3|ofn|owx|omn|obo|jsonld|xml|txt"))
              .filter(isIt)
              .findFirst();
    }
    if (found.isEmpty()) {
      namesakes.forEach(file -> header(file, work).warnings.forEach(work::hint));
      return found;
    }
    // One name with several extensions is one ontology in several syntaxes. Another name may be an
    // old copy.
    Path chosen = found.get();
    namesakes.stream()
        .filter(file -> !stem(file).equals(stem(chosen)))
        .filter(isIt)
        .findFirst()
        .ifPresent(
            rival ->
                work.warn(
                    new Problem(
                        "ambiguous-import",
                        "<"
                            + iri
                            + "> is read from "
                            + chosen
                            + ", though "
                            + rival
                            + " says that it is that ontology too",
                        "Move one of them away, or list the right one in a catalog.")));
    return found;
  }

  private static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("(\\.[^.]*)?(\\.(gz|bz2|xz|zip))?$", "");
  }

  private Warned<Set<String>> header(Path file, Work work) {
    return ontologyIris.get(file, work, () -> readIris(file, work));
  }

  private Warned<Set<String>> readIris(Path file, Work work) {
    Set<String> iris = new HashSet<>();
    int[] seen = {0};
    try (Work look = work.part(Limits.defaults())) {
      reader.read(
          Source.of(file),
          true,
          look,
          new Tally(),
          batch -> {
            batch.forEach(
                quad -> {
                  Node name =
                      NAMING.contains(quad.getPredicate()) ? quad.getObject() : quad.getSubject();
                  if (name.isURI()
                      && (NAMING.contains(quad.getPredicate())
                          || (NAMING.contains(quad.getObject())
                              && Vocabulary.id(quad.getPredicate()) == Vocabulary.TYPE))) {
                    iris.add(plain(name.getURI()));
                  }
                });
            seen[0] += batch.quads().size() / 4;
            if (!iris.isEmpty() || seen[0] > HEADER) {
              look.cancel();
            }
          });
    } catch (TacitException e) {
      // A broken neighbour is no error. If it was the ontology, the import is reported as missing.
      work.check();
      return new Warned<>(
          iris, e.kind() == TacitException.Kind.TIMED_OUT ? List.of() : List.of(e.problem()));
    }
    return new Warned<>(iris, List.of());
  }
}
