package dev.tacit.engine.work;

import com.google.common.base.Throwables;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import dev.tacit.spi.TacitException.Kind;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;

/** Makes the exceptions that users see. */
public final class Failures {
  private Failures() {}

  public static TacitException refused(String code, String cause, String remedy) {
    return refused(code, "", cause, remedy);
  }

  public static TacitException refused(String code, String where, String cause, String remedy) {
    return new TacitException(Kind.REFUSED, new Problem(code, where, cause, remedy));
  }

  public static TacitException malformed(String code, String where, String cause, String remedy) {
    return new TacitException(Kind.MALFORMED, new Problem(code, where, cause, remedy));
  }

  public static TacitException wrongCall(String cause, String remedy) {
    return malformed("usage", "", cause, remedy);
  }

  public static TacitException unreadable(String code, String where, String cause, String remedy) {
    return new TacitException(Kind.UNREADABLE, new Problem(code, where, cause, remedy));
  }

  public static TacitException unreadable(String where, IOException e) {
    String cause =
        e instanceof NoSuchFileException
            ? "there is no such file or folder"
            : e instanceof AccessDeniedException
                ? "permission to read it is denied"
                : e instanceof EOFException ? "it ends too early" : describe(e);
    return new TacitException(
        Kind.UNREADABLE,
        new Problem(
            "unreadable-file",
            where,
            cause,
            "Check the path, and that the file is whole and may be read."),
        e);
  }

  public static TacitException outOfMemory(String where) {
    return refused(
        "out-of-memory",
        where,
        "the heap of %d MB is full".formatted(Runtime.getRuntime().maxMemory() >> 20),
        "Give Java more, as in JAVA_OPTS=-Xmx8g, or choose a regime that infers less.");
  }

  /** The innermost message of a library's exception. */
  public static String describe(Throwable e) {
    Throwable root = Throwables.getRootCause(e);
    String message = root.getMessage() != null ? root.getMessage() : e.getMessage();
    return message == null || message.isBlank() ? root.getClass().getSimpleName() : message.strip();
  }

  /** Throws our own exception if a library has wrapped it in one of its own. */
  public static void rethrowOurs(Throwable e) {
    Optional<TacitException> ours = ours(e);
    if (ours.isPresent()) {
      throw ours.get();
    }
  }

  private static Optional<TacitException> ours(Throwable thrown) {
    return Throwables.getCausalChain(thrown).stream()
        .filter(TacitException.class::isInstance)
        .map(TacitException.class::cast)
        .findFirst();
  }

  /** The failure of ours that lies behind an exception, if one does. */
  public static Optional<TacitException> behind(Throwable thrown) {
    return ours(thrown)
        .or(
            () ->
                Throwables.getRootCause(thrown) instanceof OutOfMemoryError
                    ? Optional.of(outOfMemory(""))
                    : Optional.empty());
  }
}
