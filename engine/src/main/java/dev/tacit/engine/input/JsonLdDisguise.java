package dev.tacit.engine.input;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.jena.atlas.json.JSON;

/**
 * The JSON-LD library takes a relative IRI that it cannot parse for the base itself, and decodes
 * what is percent-encoded. Only it can tell which strings are IRIs, so in all of them such
 * characters become Unicode's noncharacters while it works.
 */
final class JsonLdDisguise {
  static final JsonProvider JSON = JsonProvider.provider();

  private static final String ODD = " %#<>{}|^`[]\u00A0\u3000\"\\\t\n\r";
  private static final char FIRST = 0xFDD0;

  /** Off for a document that has noncharacters of its own. */
  private final boolean on;

  JsonLdDisguise(String document) {
    on =
        document.chars().noneMatch(JsonLdDisguise::isMask)
            && !Pattern.compile("(?i)\\\\ufd[de]").matcher(document).find();
  }

  private static boolean isMask(int c) {
    return c >= FIRST && c < FIRST + ODD.length();
  }

  JsonValue hide(JsonValue value) {
    return map(value, this::hide);
  }

  private static JsonValue map(JsonValue value, UnaryOperator<String> f) {
    if (value instanceof JsonObject object) {
      JsonObjectBuilder copy = JSON.createObjectBuilder();
      object.forEach((key, member) -> copy.add(f.apply(key), map(member, f)));
      return copy.build();
    }
    if (value instanceof JsonArray array) {
      JsonArrayBuilder copy = JSON.createArrayBuilder();
      array.forEach(member -> copy.add(map(member, f)));
      return copy.build();
    }
    return value instanceof JsonString string
        ? JSON.createValue(f.apply(string.getString()))
        : value;
  }

  String hide(String text) {
    char[] chars = text.toCharArray();
    int fragment = text.indexOf('#');
    for (int i = 0; on && i < chars.length; i++) {
      int place = i == fragment ? -1 : ODD.indexOf(chars[i]);
      if (place >= 0) {
        chars[i] = (char) (FIRST + place);
      }
    }
    return new String(chars);
  }

  String show(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; on && i < chars.length; i++) {
      if (isMask(chars[i])) {
        chars[i] = ODD.charAt(chars[i] - FIRST);
      }
    }
    return new String(chars);
  }

  JsonValue show(JsonValue value) {
    return map(value, this::show);
  }
}
