package dev.tacit.engine.secrets;

import java.util.regex.Pattern;

/** The user and password in a URL (RFC 3986, 3.2.1). */
public final class UserInfo {
  private static final String WELL_FORMED = "[^/?#\\s<>]{0,4000}";

  /** A colon that no port follows begins a password, even one with a slash or a space in it. */
  private static final String NOT_ENCODED =
      "[^\\[/?#\\s:@<>]{0,200}:(?!\\d{1,5}(?:\\W|$)|\\s)[^@>\\n]{0,200}(?:@[^/@\\s>]{0,200})?";

  private static final Pattern IN_TEXT =
      Pattern.compile("(?i)(https?://)(?:" + WELL_FORMED + "|" + NOT_ENCODED + ")@");

  private UserInfo() {}

  /** Whether a URL has one, even one that is not encoded as it should be. */
  public static boolean isInAuthority(String url) {
    return IN_TEXT.matcher(url).lookingAt();
  }

  /** A text in which each URL has stars in place of its user and password. */
  public static String hide(String text) {
    return text.indexOf('@') < 0 ? text : IN_TEXT.matcher(text).replaceAll("$1***@");
  }
}
