package dev.tacit.regimes.imports;

import com.google.common.collect.MapMaker;
import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.dataset.StoredGraph;
import dev.tacit.engine.input.Catalog;
import dev.tacit.engine.input.Catalogs;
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

/**
 * Finds the document of an IRI: by a catalog, as a relative reference, in the folders of the files
 * that led to it, and last on the web, where that is allowed.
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
  private final Memo<List<Object>, Warned<Optional<StoredGraph>>> documents = new Memo<>(1000);
  private final Map<StoredGraph, Referrer> referrers = new MapMaker().weakKeys().makeMap();

  /** Something that was worked out once, with the warnings that each asker is to get. */
  private record Warned<T>(T value, List<Problem> warnings) {}

  /** If not all data is trusted, the catalogs serve only the references that local files make. */
  public Locator(DocumentReader reader, List<Catalog> catalogs, boolean trustsAllData) {
    this.reader = reader;
    this.catalogs = catalogs;
    this.trustsAllData = trustsAllData;
  }

  /** The triples of a document, read once. Each work that asks gets the warnings. */
  public Optional<StoredGraph> graph(String iri, Referrer referrer, Terms terms, Work work) {
    return once(
        List.of(iri, referrer, terms),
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
                              StoredGraph found =
                                  loader
                                      .load(reader.with(catalogs(referrer)), reading)
                                      .schema()
                                      .get(0);
                              referrers.put(found, referrer.through(source.file()));
                              return Optional.of(found);
                            })));
  }

  /** Where the references in a graph come from, unless it is loaded data. */
  Referrer referrerIn(StoredGraph graph) {
    return graph.isFetched() ? Referrer.WEB : referrers.getOrDefault(graph, Referrer.UNKNOWN);
  }

  private Optional<StoredGraph> once(
      List<Object> key, Work work, Function<Work, Optional<StoredGraph>> step) {
    Warned<Optional<StoredGraph>> known =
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

  public Optional<Source> find(String iri, Referrer referrer, String accept, Work work) {
    Catalogs near = catalogs(referrer);
    Optional<String> listed = referrer.fetched() ? mirror(iri) : near.locate(iri, work);
    Optional<Path> file = listed.flatMap(Iris::file);
    if (file.isEmpty() && !referrer.files().isEmpty()) {
      file = Iris.file(iri).filter(Files::isRegularFile);
    }
    for (Path folder : near.folders()) {
      file = file.or(() -> ontologyIn(folder, iri, work));
    }
    return file.map(Source::of)
        .or(
            () ->
                Stream.concat(listed.stream(), Stream.of(iri))
                    .filter(reader.fetcher()::allows)
                    .findFirst()
                    .map(url -> reader.fetcher().get(url, accept, work)));
  }

  /** A document from the web may lead to no local file, but to another URL that the user listed. */
  private Optional<String> mirror(String iri) {
    return catalogs.stream()
        .filter(catalog -> trustsAllData)
        .flatMap(catalog -> catalog.locate(iri).stream())
        .filter(url -> Iris.file(url).isEmpty())
        .findFirst();
  }

  private Catalogs catalogs(Referrer referrer) {
    return referrer.fetched() || (referrer.files().isEmpty() && !trustsAllData)
        ? Catalogs.NONE
        : new Catalogs(catalogs, referrer.files());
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
                    Catalogs.ambiguous(
                        iri,
                        chosen.toString(),
                        rival + " says that it is that ontology too",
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
