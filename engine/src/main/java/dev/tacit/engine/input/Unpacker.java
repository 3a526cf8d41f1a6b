package dev.tacit.engine.input;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.work.Failures;
import dev.tacit.spi.TacitException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens compressed files and archives, recognised by their first bytes, and stops a bomb. */
final class Unpacker {
  private static final int MAX_RATIO = 250;
  private static final int MAX_DEPTH = 4;

  /** Up to this size any ratio is harmless. */
  private static final long HARMLESS = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 16);

  /** Receives each document. One that lay in an archive may be no data at all. */
  @FunctionalInterface
  interface Receiver {
    void accept(Source source, InputStream bytes, boolean inArchive) throws IOException;
  }

  private final Source outer;
  private final Receiver receiver;
  private final BoundedInputStream packed;
  private long unpacked;

  private Unpacker(Source outer, BoundedInputStream packed, Receiver receiver) {
    this.outer = outer;
    this.packed = packed;
    this.receiver = receiver;
  }

  static void forEachDocument(Source source, Receiver receiver) {
    try (BoundedInputStream in =
        BoundedInputStream.builder().setInputStream(source.opener().open()).get()) {
      new Unpacker(source, in, receiver).unpack(source, in, 0, false);
    } catch (IOException e) {
      throw Failures.unreadable(source.name(), e);
    } catch (UncheckedIOException e) {
      throw Failures.unreadable(source.name(), requireNonNull(e.getCause()));
    }
  }

  private void unpack(Source source, InputStream bytes, int depth, boolean inArchive)
      throws IOException {
    if (depth > MAX_DEPTH) {
      throw limit("it is packed more than " + MAX_DEPTH + " layers deep");
    }
    InputStream in = new BufferedInputStream(bytes, 1 << 16);
    in.mark(512);
    byte[] head = in.readNBytes(512);
    in.reset();
    String magic = HexFormat.of().formatHex(head, 0, Math.min(6, head.length));
    if (magic.startsWith("1f8b")) {
      unpack(
          source,
          metered(
              GzipCompressorInputStream.builder()
                  .setInputStream(in)
                  .setDecompressConcatenated(true)
                  .get()),
          depth + 1,
          inArchive);
    } else if (magic.matches("78(01|9c|da).*")) {
      unpack(source, metered(new InflaterInputStream(in)), depth + 1, inArchive);
    } else if (magic.matches("425a683[1-9](3141|1772)")) {
      unpack(source, metered(new BZip2CompressorInputStream(in, true)), depth + 1, inArchive);
    } else if (magic.equals("fd377a585a00")) {
      unpack(
          source,
          metered(
              new XZInputStream(
                  in, (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() >> 11))),
          depth + 1,
          inArchive);
    } else if (magic.startsWith("504b0304") || magic.startsWith("504b0506")) {
      unzip(source, in, depth);
    } else if (TarArchiveInputStream.matches(head, head.length)) {
      TarArchiveInputStream tar = new TarArchiveInputStream(in);
      for (ArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        entry(source, entry, CloseShieldInputStream.wrap(tar), depth);
      }
      in.transferTo(OutputStream.nullOutputStream());
    } else if (magic.startsWith("28b52ffd") || magic.equals("377abcaf271c")) {
      throw Failures.unreadable(
          "unknown-syntax",
          source.name(),
          "it is packed with Zstandard or 7-Zip",
          "Unpack it, or pack it with gzip, bzip2, xz or zip.");
    } else {
      receiver.accept(source, in, inArchive);
    }
  }

  /** Goes by the directory at the end of the archive, so that one cut short is never half read. */
  private void unzip(Source source, InputStream in, int depth) throws IOException {
    Path copy = Files.createTempFile("tacit", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      try (ZipFile zip = ZipFile.builder().setPath(copy).get()) {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
          try (CheckedInputStream bytes =
              new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            entry(source, entry, metered(CloseShieldInputStream.wrap(bytes)), depth);
            if (bytes.read() < 0 && bytes.getChecksum().getValue() != entry.getCrc()) {
              throw new IOException(entry.getName() + " is damaged");
            }
          }
        }
      }
    } finally {
      Files.delete(copy);
    }
  }

  private void entry(Source archive, ArchiveEntry entry, InputStream bytes, int depth)
      throws IOException {
    String name = entry.getName();
    if (entry.isDirectory() || name.matches("(.*/)?(\\.[^./]|__MACOSX/).*")) {
      return;
    }
    unpack(
        new Source(archive.name() + "/" + name, archive.base(), archive.file(), "", () -> bytes),
        bytes,
        depth + 1,
        true);
  }

  private InputStream metered(InputStream in) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int count) {
        unpacked += Math.max(0, count);
        if (unpacked > HARMLESS && unpacked > MAX_RATIO * packed.getCount()) {
          throw limit("it unpacks to more than " + MAX_RATIO + " times its size");
        }
      }
    };
  }

  private TacitException limit(String cause) {
    return Failures.refused(
        "input-limit", outer.name(), cause, "If you trust the file, unpack it first.");
  }
}
