package dev.tacit.engine.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;

/** RFC 3986, 2.1. */
final class PercentEncoding {
  private PercentEncoding() {}

  /** A plus, and a percent sign that begins no escape, stand for themselves. */
  static String decode(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
