package dev.tacit.spi;

import dev.tacit.engine.secrets.UserInfo;
import java.io.Serializable;

/**
 * A warning, or the reason for an error.
 *
 * @param code a stable name, and a heading in the manual's page of messages
 * @param where a file and line or a graph, or the empty string
 * @param cause what is wrong
 * @param remedy what to do about it
 */
public record Problem(String code, String where, String cause, String remedy)
    implements Serializable {
  /** A URL's user and password are left out of each text. */
  public Problem {
    where = UserInfo.hide(where);
    cause = UserInfo.hide(cause);
    remedy = UserInfo.hide(remedy);
  }

  /** A problem that has no particular place. */
  public Problem(String code, String cause, String remedy) {
    this(code, "", cause, remedy);
  }

  @Override
  public String toString() {
    return (where.isEmpty() ? "" : where + ": ") + "[" + code + "] " + cause + "\n  " + remedy;
  }
}
