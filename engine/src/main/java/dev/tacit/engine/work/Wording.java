package dev.tacit.engine.work;

import dev.tacit.engine.secrets.UserInfo;
import java.util.Locale;

/** Puts counts and the text of users into messages. */
public final class Wording {
  private static final int LONGEST_IN_MESSAGE = 300;

  private Wording() {}

  /** A count with its noun, as in "1 axiom" and "2,000 axioms". */
  public static String count(long n, String noun) {
    String plural =
        noun.endsWith("s")
            ? noun + "es"
            : noun.endsWith("ty") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return String.format(Locale.ROOT, "%,d %s", n, n == 1 ? noun : plural);
  }

  /** A text, cut short enough for a message. */
  public static String cut(String text) {
    // Half a password could not be told from a host and a port any more.
    String shown = UserInfo.hide(text);
    return shown.length() <= LONGEST_IN_MESSAGE
        ? shown
        : shown.substring(0, LONGEST_IN_MESSAGE) + "...";
  }

  /** Escapes the characters with which text could drive a terminal or reorder what it shows. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069)) {
        out.append("\\u%04X".formatted((int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** What follows the first of some things in a message: nothing, or as in " (and 2 others)". */
  public static String andOthers(long all) {
    return all == 1 ? "" : " (and " + count(all - 1, "other") + ")";
  }
}
