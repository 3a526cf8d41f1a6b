package dev.tacit.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Bytes to read.
 *
 * @param name what messages call it; its extension is a hint to the syntax
 * @param base the IRI that relative references resolve against
 * @param file where it lies on this machine, or null if it came another way
 * @param contentType the Content-Type that its sender declared, or the empty string
 */
public record Source(
    String name, String base, @Nullable Path file, String contentType, Opener opener) {
  private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?(\\w[\\w.:-]*)");

  /** Opens the bytes. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Source of(Path file) {
    return new Source(
        file.toString(),
        Iris.of(file),
        file,
        "",
        () -> {
          if (Files.isDirectory(file)) {
            throw new IOException("it is a folder, and a file is needed here");
          }
          // A FileInputStream also reads pipes, which the channel behind Files.newInputStream
          // cannot size.
          return Files.isRegularFile(file) || !Files.exists(file)
              ? Files.newInputStream(file)
              : new FileInputStream(file.toFile());
        });
  }

  /** A stream that the user sent to this process, such as standard input. */
  public static Source piped(String name, InputStream in) {
    Path here = Path.of("-").toAbsolutePath();
    return new Source(name, Iris.of(here), here, "", () -> in);
  }

  public static Source of(String name, String base, String text) {
    return of(name, base, "", text.getBytes(UTF_8));
  }

  public static Source of(String name, String base, String contentType, byte[] bytes) {
    return new Source(name, base, null, contentType, () -> new ByteArrayInputStream(bytes));
  }

  @Nullable Syntax syntax() {
    return Syntax.ofMediaType(contentType);
  }

  /** The encoding that the sender declared, if Java knows it. */
  Optional<String> charset() {
    return CHARSET
        .matcher(contentType)
        .results()
        .map(found -> found.group(1))
        .filter(Charset::isSupported)
        .findFirst();
  }

  /** The extension in lower case, without that of a compression. */
  public String extension() {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|gzip|bz2|xz|zst)$", "");
    int dot = plain.lastIndexOf('.');
    return dot < 0 || plain.indexOf('/', dot) >= 0 ? "" : plain.substring(dot + 1);
  }

  public String at(long line) {
    return line > 0 ? name + ":" + line : name;
  }
}
