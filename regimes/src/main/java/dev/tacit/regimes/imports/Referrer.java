package dev.tacit.regimes.imports;

import dev.tacit.engine.dataset.Origins;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a reference to a document comes from, which decides where the document is looked for.
 *
 * @param files the local file that makes it and then those that led to that file, or none if it
 *     came another way
 * @param fetched whether a document from the web makes it, so that it may lead to no local file
 */
public record Referrer(List<Path> files, boolean fetched) {
  /** Data that is in no file. */
  public static final Referrer UNKNOWN = new Referrer(List.of(), false);

  static final Referrer WEB = new Referrer(List.of(), true);

  /** A document that the user named, which may be in no file. */
  public static Referrer named(@Nullable Path file) {
    return file == null ? UNKNOWN : UNKNOWN.through(file);
  }

  /** For a reference in the loaded data. Any other named file with imports may have led to it. */
  public static Referrer of(String iri, Origins origins) {
    Path file = origins.referrers().get(iri);
    return file == null
        ? UNKNOWN
        : new Referrer(origins.referrers().values().stream().sorted().toList(), false)
            .through(file);
  }

  /** For the references in the document that this one led to: in a file, or else fetched. */
  public Referrer through(@Nullable Path file) {
    return file == null
        ? WEB
        : new Referrer(
            Stream.concat(Stream.of(file.toAbsolutePath()), files.stream()).distinct().toList(),
            false);
  }
}
