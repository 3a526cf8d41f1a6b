package dev.tacit.engine.input;

import com.google.common.collect.Iterators;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The catalogs that serve a reference: those that the user gave, and then those beside some files.
 *
 * @param files local files that led to the reference, the nearest first
 */
public record Catalogs(List<Catalog> given, List<Path> files) {
  public static final Catalogs NONE = new Catalogs(List.of(), List.of());

  /** These, for a reference that a file makes. */
  public Catalogs from(Path file) {
    return new Catalogs(
        given, Stream.concat(Stream.of(file.toAbsolutePath()), files.stream()).distinct().toList());
  }

  /** The folders of the files. */
  public List<Path> folders() {
    return files.stream().map(file -> file.resolveSibling("")).distinct().toList();
  }

  /** The URL that is listed for an IRI. If it is that of a file, the file exists. */
  public Optional<String> locate(String iri, Work work) {
    List<Catalog> asked = new ArrayList<>();
    Iterator<Catalog> all =
        Iterators.concat(
            given.iterator(),
            folders().stream()
                .map(folder -> folder.resolve(Catalog.USUAL_NAME))
                .filter(Files::exists)
                .map(file -> Catalog.read(Source.of(file)))
                .iterator());
    while (all.hasNext()) {
      Catalog catalog = all.next();
      Optional<String> listed = catalog.locate(iri).filter(url -> exists(iri, url, work));
      if (listed.isPresent()) {
        return listed;
      }
      asked.add(catalog);
    }
    for (Catalog.Mark mark : Catalog.Mark.values()) {
      for (Catalog catalog : asked) {
        List<String> rivals =
            catalog.marked(mark, iri).filter(url -> exists(iri, url, work)).toList();
        if (!rivals.isEmpty()) {
          return Optional.of(choose(iri, rivals, work));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean exists(String iri, String url, Work work) {
    Optional<Path> missing = Iris.file(url).filter(file -> !Files.isRegularFile(file));
    missing.ifPresent(
        file ->
            work.hint(
                new Problem(
                    "malformed-catalog",
                    "a catalog says that <" + iri + "> is " + file + ", and there is no such file",
                    "Correct or remove the entry.")));
    return missing.isEmpty();
  }

  /** The one that is named as the IRI is, since another name may be an old copy's. */
  private static String choose(String iri, List<String> rivals, Work work) {
    String chosen =
        rivals.stream()
            .min(Comparator.comparing(url -> !stem(url).equals(stem(iri))))
            .orElseThrow();
    rivals.stream()
        .filter(rival -> differ(chosen, rival))
        .findFirst()
        .ifPresent(
            rival ->
                work.warn(
                    ambiguous(
                        iri,
                        shown(chosen),
                        "the catalog lists " + shown(rival) + " as a duplicate of it",
                        "In the catalog, give the right one an entry whose name is the IRI alone.")));
    return chosen;
  }

  /** The warning that another file might have been meant. */
  public static Problem ambiguous(String iri, String chosen, String doubt, String remedy) {
    return new Problem(
        "ambiguous-import", "<" + iri + "> is read from " + chosen + ", though " + doubt, remedy);
  }

  private static String stem(String url) {
    return Iris.decoded(url).replaceFirst("[#/]$", "").replaceAll("(?s).*[/:]|\\..*", "");
  }

  private static String shown(String url) {
    return Iris.file(url).map(Path::toString).orElse(url);
  }

  private static boolean differ(String one, String other) {
    Optional<Path> first = Iris.file(one);
    Optional<Path> second = Iris.file(other);
    try {
      return (first.isEmpty() || second.isEmpty())
          ? !one.equals(other)
          : Files.mismatch(first.get(), second.get()) >= 0;
    } catch (IOException e) {
      return true;
    }
  }
}
