package dev.tacit.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.terms.Literals;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Parses a run of plain N-Triples or N-Quads lines straight from bytes, and makes each distinct
 * term once. It stops at the first line that is anything else, so it never has to judge an error.
 */
final class LineChunk {
  private static final int NO = -2;

  private static final boolean[] ENDS_IRI = new boolean[256];

  static {
    for (int c = 0; c < 128; c++) {
      ENDS_IRI[c] = OddIris.isForbidden(c);
    }
  }

  final byte[] bytes;
  final int length;
  final Batch batch = new Batch();

  /** Where the first line that was not understood begins, or the length. */
  int parsed;

  int lines;
  boolean hasQuads;

  private final Reading reading;
  private final boolean quadsAllowed;
  private int at;

  /**
   * Open addressing, from a term's bytes to its number plus one; and where each term first stood.
   */
  private int[] slots = new int[1 << 12];

  private final IntArrayList spans = new IntArrayList();

  /** The bytes must end in a line feed. */
  LineChunk(byte[] bytes, int length, Reading reading, boolean quadsAllowed) {
    this.bytes = bytes;
    this.length = length;
    this.reading = reading;
    this.quadsAllowed = quadsAllowed;
  }

  void parse() {
    while (at < length && line()) {
      parsed = at;
      lines++;
    }
  }

  private boolean line() {
    skipSpaces();
    if (endOfLine()) {
      return true;
    }
    int s = bytes[at] == '"' ? NO : term();
    int p = s != NO && bytes[at] == '<' ? term() : NO;
    int o = p != NO ? term() : NO;
    if (o == NO) {
      return false;
    }
    int graph =
        quadsAllowed && (bytes[at] == '<' || bytes[at] == '_') ? term() : Batch.DEFAULT_GRAPH;
    if (graph == NO || bytes[at++] != '.') {
      return false;
    }
    skipSpaces();
    if (!endOfLine()) {
      return false;
    }
    hasQuads |= graph != Batch.DEFAULT_GRAPH;
    batch.add(graph, s, p, o);
    return true;
  }

  private void skipSpaces() {
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
  }

  private boolean endOfLine() {
    if (bytes[at] == '#') {
      while (bytes[at] != '\n' && bytes[at] != '\r') {
        at++;
      }
    }
    if (bytes[at] == '\r') {
      at++;
    }
    if (bytes[at] != '\n') {
      return false;
    }
    at++;
    return true;
  }

  private int term() {
    int start = at;
    int end =
        switch (bytes[start]) {
          case '<' -> endOfIri(start);
          case '"' -> endOfLiteral(start);
          case '_' ->
              bytes[start + 1] == ':' && isWord(bytes[start + 2]) && bytes[start + 2] != '-'
                  ? endOfWord(start + 2)
                  : NO;
          default -> NO;
        };
    // A dot straight after a label may be a part of it.
    if (end == NO || (bytes[start] == '_' && bytes[end] == '.' && (bytes[end + 1] & 0xFF) > ' ')) {
      return NO;
    }
    at = end;
    skipSpaces();
    return number(start, end);
  }

  private int endOfIri(int start) {
    int i = start + 1;
    while (!ENDS_IRI[bytes[i] & 0xFF]) {
      i++;
    }
    return bytes[i] == '>' ? i + 1 : NO;
  }

  private int endOfLiteral(int start) {
    int i = start + 1;
    while (bytes[i] != '"') {
      if (bytes[i] == '\\') {
        i++;
      }
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        return NO;
      }
      i++;
    }
    if (bytes[i + 1] == '@') {
      return endOfWord(i + 2);
    }
    if (bytes[i + 1] != '^') {
      return i + 1;
    }
    return bytes[i + 2] == '^' && bytes[i + 3] == '<' ? endOfIri(i + 3) : NO;
  }

  private int endOfWord(int start) {
    int i = start;
    while (isWord(bytes[i])) {
      i++;
    }
    return i;
  }

  private static boolean isWord(byte b) {
    return (b >= 'a' && b <= 'z')
        || (b >= 'A' && b <= 'Z')
        || (b >= '0' && b <= '9')
        || b == '_'
        || b == '-';
  }

  private int number(int start, int end) {
    int slot = slot(start, end);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    Node term = make(new String(bytes, start, end - start, UTF_8));
    if (term == null) {
      return NO;
    }
    int number = batch.number(term);
    spans.add(start);
    spans.add(end);
    slots[slot] = number + 1;
    if (number > slots.length / 2) {
      slots = new int[slots.length * 4];
      for (int n = 0; n <= number; n++) {
        slots[slot(spans.getInt(2 * n), spans.getInt(2 * n + 1))] = n + 1;
      }
    }
    return number;
  }

  private int slot(int start, int end) {
    int slot = hash(start, end) & (slots.length - 1);
    while (slots[slot] != 0
        && !Arrays.equals(
            bytes,
            start,
            end,
            bytes,
            spans.getInt(2 * slots[slot] - 2),
            spans.getInt(2 * slots[slot] - 1))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int hash(int start, int end) {
    long hash = 0;
    int i = start;
    for (; i + 8 <= end; i += 8) {
      hash =
          Long.rotateLeft((hash ^ (long) ValidUtf8.LONGS.get(bytes, i)) * 0x9E3779B97F4A7C15L, 29);
    }
    for (; i < end; i++) {
      hash = hash * 257 + bytes[i];
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private @Nullable Node make(String token) {
    if (token.charAt(0) == '_') {
      return reading.blankNode(token.substring(2));
    }
    if (token.charAt(0) == '<') {
      String iri = token.substring(1, token.length() - 1);
      return Iris.isAbsolute(iri) ? NodeFactory.createURI(iri) : null;
    }
    int quote = token.lastIndexOf('"');
    String text = unescape(token.substring(1, quote));
    if (text == null) {
      return null;
    }
    if (quote == token.length() - 1) {
      return NodeFactory.createLiteralString(text);
    }
    if (token.charAt(quote + 1) == '@') {
      String language = token.substring(quote + 2);
      return Reading.isLanguageTag(language) ? NodeFactory.createLiteralLang(text, language) : null;
    }
    String datatype = token.substring(quote + 4, token.length() - 1);
    return Iris.isAbsolute(datatype) && !Literals.isHugeNumber(text, datatype)
        ? Literals.typed(text, datatype)
        : null;
  }

  private static @Nullable String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i++);
      if (c != '\\') {
        out.append(c);
        continue;
      }
      char escape = text.charAt(i++);
      int simple = "tbnrf\"'\\".indexOf(escape);
      int digits = escape == 'u' ? 4 : escape == 'U' ? 8 : 0;
      if (simple >= 0) {
        out.append("\t\b\n\r\f\"'\\".charAt(simple));
      } else if (digits == 0
          || i + digits > text.length()
          || !text.substring(i, i + digits).chars().allMatch(HexFormat::isHexDigit)) {
        return null;
      } else {
        int point = HexFormat.fromHexDigits(text, i, i + digits);
        if (!Character.isValidCodePoint(point) || Character.getType(point) == Character.SURROGATE) {
          return null;
        }
        out.appendCodePoint(point);
        i += digits;
      }
    }
    return out.toString();
  }
}
