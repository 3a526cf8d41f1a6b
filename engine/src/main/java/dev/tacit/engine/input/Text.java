package dev.tacit.engine.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.TacitException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * Decodes a document: by its byte-order mark, its zero bytes, its XML declaration or its
 * Content-Type, else as UTF-8.
 */
public final class Text {
  /** How much of a document is looked at to recognise it. */
  static final int HEAD = 1 << 18;

  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml\\s[^>]*?(encoding\\s*=\\s*[\"']([\\w.:-]+)[\"'])");

  /** Up to the name of a DTD that lies outside the document, and that name. */
  private static final Pattern OUTSIDE_DTD =
      Pattern.compile(
          "(?s)\\A((?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+<!DOCTYPE\\s+[^\\s>\\[]+)(\\s+(?:SYSTEM|PUBLIC)(?:\\s*(?:\"[^\"]*\"|'[^']*'))+)");

  private final String head;
  private final InputStream utf8;

  private Text(String head, InputStream utf8) {
    this.head = head;
    this.utf8 = utf8;
  }

  /** All the text of one document, unpacked if it is compressed. */
  public static String read(Source source) {
    List<String> texts = new ArrayList<>();
    try {
      Unpacker.forEachDocument(
          source,
          (document, bytes, inArchive) -> texts.add(open(document, bytes, mislabel -> {}).all()));
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(source.name());
    }
    if (texts.size() != 1) {
      throw Failures.unreadable(
          "unreadable-file",
          source.name(),
          "the archive holds " + Wording.count(texts.size(), "file") + ", and one is needed here",
          "Unpack it, and name the file.");
    }
    return texts.get(0);
  }

  /** A document that claims a code page and is UTF-8 is read as that, and the consumer is told. */
  static Text open(Source source, InputStream bytes, Consumer<String> mislabelled)
      throws IOException {
    byte[] start = bytes.readNBytes(HEAD);
    Charset charset = charset(source, start);
    InputStream rest = bytes;
    if (!charset.equals(UTF_8)) {
      Reader reader =
          new StrictReader(
              source,
              new SequenceInputStream(new ByteArrayInputStream(start), bytes),
              charset,
              mislabelled);
      rest = ReaderInputStream.builder().setReader(reader).setCharset(UTF_8).get();
      start = rest.readNBytes(HEAD);
    }
    String latin = new String(start, ISO_8859_1).replaceFirst("^(\u00EF\u00BB\u00BF)+", "");
    // The parsers get UTF-8, so a declaration must not tell them otherwise. It must also come
    // first.
    Matcher declared = DECLARATION.matcher(latin);
    if (declared.lookingAt()) {
      latin = latin.substring(0, declared.start(1)) + latin.substring(declared.end(1));
    }
    // No DTD is fetched. If the parser knew of one, it would take an entity that it lacks for the
    // empty string.
    latin =
        OUTSIDE_DTD
            .matcher(latin)
            .replaceFirst(dtd -> "$1" + dtd.group(2).replaceAll("[^\\n]", ""));
    byte[] clean = latin.replaceFirst("^(\\s+)(<\\?xml\\s[^>]*>)", "$2$1").getBytes(ISO_8859_1);
    return new Text(
        new String(clean, UTF_8),
        new ValidUtf8(source, new SequenceInputStream(new ByteArrayInputStream(clean), rest)));
  }

  private static Charset charset(Source source, byte[] start) {
    String magic = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (magic.startsWith("efbbbf")) {
      return UTF_8;
    }
    if (magic.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (magic.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (magic.matches("fffe.*|..00..00")) {
      return StandardCharsets.UTF_16LE;
    }
    if (magic.matches("feff.*|00..00..")) {
      return StandardCharsets.UTF_16BE;
    }
    Matcher declared =
        DECLARATION.matcher(new String(start, 0, Math.min(400, start.length), ISO_8859_1));
    // What has come this far is not in UTF-16, whatever it says.
    Optional<String> name =
        Stream.concat(
                declared.lookingAt() ? Stream.of(declared.group(2)) : Stream.empty(),
                source.charset().stream())
            .filter(each -> !each.matches("(?i)utf-?(8|16|32).*|unicode"))
            .findFirst();
    try {
      return name.map(Charset::forName).orElse(UTF_8);
    } catch (IllegalArgumentException e) {
      throw Failures.unreadable(
          "bad-encoding",
          source.at(1),
          "the declared encoding " + name.orElseThrow() + " is unknown",
          "Save the file as UTF-8.");
    }
  }

  static TacitException badBytes(Source source, long line, String what) {
    return Failures.unreadable(
        "bad-encoding",
        source.at(line),
        what,
        "Save the file as UTF-8. If it is in a Windows code page: iconv -f cp1252 -t utf-8");
  }

  String head() {
    return head;
  }

  /** The whole document as UTF-8 that is checked as it is read. */
  InputStream utf8() {
    return utf8;
  }

  String all() throws IOException {
    return new String(utf8.readAllBytes(), UTF_8);
  }
}
