package dev.tacit.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tacit.engine.input.Folders;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.results.Format;
import dev.tacit.engine.work.Failures;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.jspecify.annotations.Nullable;

/** Where results go. A file appears whole or not at all, so a failure never costs an older one. */
final class Output {
  /** Writes a result. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Syntaxes of data that are only read. A file of such a name must hold no other. */
  private static final Set<String> ONLY_READ =
      Set.of(
          "ofn", "ofs", "fss", "owx", "omn", "obo", "trix", "rj", "trdf", "rt", "rpb", "pbrdf",
          "hdt", "rif", "rifps");

  /** Formats that no table or Turtle can pass for, though one that --format chooses might. */
  private static final Set<String> FOREIGN = Set.of("pdf", "xlsx", "ods", "parquet", "yamlld");

  private static final Pattern FOREIGN_PACKING =
      Pattern.compile(
          "(?is).*\\.(zip|7z|rar|zst|zstd|lz4|lzma|\\w+\\.(br|z)|tgz|tbz2|txz|tar(\\.(gz|gzip|bz2|xz))?)");

  private Output() {}

  /**
   * Refuses a file whose name promises what cannot be written. Call it before the work begins.
   *
   * @param asked the format that the user chose, if any
   */
  static void requireWritable(@Nullable Path file, @Nullable String asked) {
    if (file == null || Files.isDirectory(file)) {
      return;
    }
    if (FOREIGN_PACKING.matcher(file.toString()).matches()) {
      throw Failures.wrongCall(
          file + " is named for a packing that Tacit does not write",
          "End the name with .gz, .bz2 or .xz, or leave it unpacked.");
    }
    String extension = Source.of(file).extension();
    if (ONLY_READ.contains(extension) || (asked == null && FOREIGN.contains(extension))) {
      throw Failures.wrongCall(
          file + " is named for the format " + extension + ", which Tacit does not write",
          ONLY_READ.contains(extension)
              ? "Name it .ttl, or .owl for RDF/XML, which OWL's tools read too."
              : "Give it the extension of a format that is written, or choose one with --format.");
    }
  }

  /** The format that was asked for, else that of the file's extension, else the usual one. */
  static Format format(@Nullable String asked, @Nullable Path file, Format usual, String what) {
    String extension = file == null ? "" : Source.of(file).extension();
    Format format = asked != null ? Format.named(asked) : Format.find(extension).orElse(usual);
    if (format.isForGraphs() == usual.isForGraphs()) {
      return format;
    }
    if (format == Format.TABLE) {
      return usual;
    }
    if (asked == null && usual.isForGraphs()) {
      extension = extension.replace("json", "jsonld").replace("xml", "rdf");
    }
    return Format.find(extension)
        .filter(other -> asked == null && other.isForGraphs() == usual.isForGraphs())
        .orElseThrow(
            () ->
                Failures.wrongCall(
                    what + " cannot be written as " + format.label(),
                    "Use one of "
                        + Arrays.stream(Format.values())
                            .filter(other -> other.isForGraphs() == usual.isForGraphs())
                            .map(Format::label)
                            .collect(joining(", "))
                        + "."));
  }

  static void write(@Nullable Path file, Terminal terminal, Content content) throws IOException {
    if (file == null || file.toString().equals("-")) {
      terminal.clearProgress();
      copy(content, terminal.out());
      return;
    }
    if (Files.isDirectory(file)) {
      throw Failures.wrongCall(file + " is a folder", "Name a file for the output.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        try (OutputStream out = Files.newOutputStream(file)) {
          copy(content, out);
        }
      } else {
        replace(Folders.identity(file), content);
      }
    } catch (FileSystemException e) {
      throw Failures.malformed(
          "unwritable",
          file.toString(),
          "the file cannot be written",
          "Check that its folder may be written to.");
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.getParent()));
    Path partial = folder.resolve("." + UUID.randomUUID() + ".partial");
    partial.toFile().deleteOnExit();
    try {
      try (OutputStream plain = Files.newOutputStream(partial);
          OutputStream out = packed(plain, file)) {
        if (Files.exists(file)
            && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
        }
        copy(content, out);
      }
      Files.move(
          partial, file, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** A file that is named as a compressed one is one. */
  private static OutputStream packed(OutputStream out, Path file) throws IOException {
    return switch (file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT)) {
      case "gz", "gzip" -> new GZIPOutputStream(out, 1 << 16);
      case "bz2" -> new BZip2CompressorOutputStream(new BufferedOutputStream(out));
      case "xz" -> new XZCompressorOutputStream(out);
      default -> out;
    };
  }

  private static void copy(Content content, OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    content.writeTo(buffered);
    buffered.flush();
  }
}
