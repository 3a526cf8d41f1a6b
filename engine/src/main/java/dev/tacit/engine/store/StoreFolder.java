package dev.tacit.engine.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tacit.engine.input.Folders;
import dev.tacit.engine.work.Failures;
import dev.tacit.spi.TacitException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;

/**
 * The folder of a store: its format version, the lock that keeps other processes out, and its room.
 */
final class StoreFolder implements AutoCloseable {
  private static final int FORMAT = 1;

  /**
   * TDB2 maps its files into memory, where a full disk is no exception but a crash. So room is
   * checked first.
   */
  private static final long RESERVE = 128L << 20;

  private static final int BYTES_PER_CHANGE = 1024;
  private static final int JOURNAL_HEADER = 16;

  /** Closing a second channel on the lock file would release the first one's lock. */
  private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;
  private final ToLongFunction<Path> freeBytes;

  StoreFolder(Path given, ToLongFunction<Path> freeBytes) throws IOException {
    this.freeBytes = freeBytes;
    if (Files.exists(given) && !Files.isDirectory(given)) {
      throw problem(
          given,
          "store-unreadable",
          "it is a file, and a store is a folder",
          "Name a new folder, or that of a store.");
    }
    folder = Files.createDirectories(given).toRealPath();
    Path format = folder.resolve("format");
    if (!Files.exists(format)
        && Folders.files(folder, Integer.MAX_VALUE).stream()
            .anyMatch(file -> !file.endsWith("lock") && !file.endsWith("format.new"))) {
      throw problem(
          given,
          "store-unreadable",
          "the folder has other files, and is no store",
          "Name an empty folder. To load these files, give the folder as data.");
    }
    if (Files.exists(format)) {
      checkFormat(Files.readString(format, ISO_8859_1).strip());
    }
    if (!OPEN_HERE.add(folder)) {
      throw inUse();
    }
    try {
      lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw inUse();
      }
    } catch (IOException | RuntimeException e) {
      OPEN_HERE.remove(folder);
      throw e;
    }
  }

  /** Makes the folder ready for TDB2, and returns where its files are. */
  Path prepare() throws IOException {
    if (!Files.exists(folder.resolve("format"))) {
      requireRoom(0);
      Path fresh =
          Files.writeString(
              folder.resolve("format.new"),
              FORMAT + "\n",
              StandardOpenOption.CREATE,
              StandardOpenOption.SYNC);
      Files.move(fresh, folder.resolve("format"), StandardCopyOption.ATOMIC_MOVE);
    }
    for (Path file : Folders.files(folder, Integer.MAX_VALUE)) {
      if (file.endsWith("journal.jrnl") && isTorn(ByteBuffer.wrap(Files.readAllBytes(file)))) {
        Files.write(file, new byte[0]);
      }
    }
    return folder.resolve("tdb2");
  }

  /**
   * TDB2 refuses a journal that a kill has cut short. It has no commit record, so it was never
   * acknowledged.
   */
  private static boolean isTorn(ByteBuffer journal) {
    long at = 0;
    while (at + JOURNAL_HEADER <= journal.limit()) {
      at += JOURNAL_HEADER + Math.max(0, journal.getInt((int) at));
    }
    return at != journal.limit();
  }

  private void checkFormat(String version) {
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw problem(
          folder,
          "store-unreadable",
          "the file \"format\" has no version number",
          "Restore the store from a backup.");
    }
    if (Integer.parseInt(version) > FORMAT) {
      throw problem(
          folder,
          "store-too-new",
          "the store has format " + version + ", and this Tacit reads up to " + FORMAT,
          "Open it with a newer Tacit. Nothing was changed.");
    }
  }

  private TacitException inUse() {
    return problem(
        folder,
        "store-in-use",
        "another process or instance has the store open",
        "Stop that one, or query it with --endpoint.");
  }

  void requireRoom(long changes) {
    long needed = RESERVE + BYTES_PER_CHANGE * changes;
    if (freeBytes.applyAsLong(folder) < needed) {
      throw problem(
          folder,
          "disk-full",
          "the disk has less than " + (needed >> 20) + " MB free",
          "Make room, and try again. Nothing was changed.");
    }
  }

  boolean hasRoomFor(long bytes) {
    return freeBytes.applyAsLong(folder) > RESERVE + bytes;
  }

  long bytes() {
    return Folders.files(folder, Integer.MAX_VALUE).stream()
        .mapToLong(file -> file.toFile().length())
        .sum();
  }

  Path path() {
    return folder;
  }

  static TacitException problem(Path folder, String code, String cause, String remedy) {
    return Failures.unreadable(code, folder.toString(), cause, remedy);
  }

  @Override
  public void close() throws IOException {
    lock.close();
    OPEN_HERE.remove(folder);
  }
}
