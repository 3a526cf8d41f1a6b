package dev.tacit.owlmapping.manchester;

import dev.tacit.engine.input.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a text (2.1), and a place among them. Past the end there are empty tokens. */
final class Tokens {
  /** Makes the error for a fault on a line. */
  @FunctionalInterface
  interface Errors {
    RuntimeException at(long line, String cause);
  }

  private static final Pattern TOKEN =
      Pattern.compile(
          """
          (?sx)
            (?<comment> [\\#*] [^\\r\\n]*+ )
          | " (?: [^"\\\\]++ | \\\\. )*+ "
          | (?: [\\w.-]*+ : )? ' (?: [^'\\\\]++ | \\\\. )*+ '  # a label
          | < (?! [=\\d+"-] ) [^<>\\s]*+ >                     # an IRI, and not the facets <5,>1
          | \\^\\^ | [<>]= | @ [\\w-]*+
          | (?: [^\\s()\\[\\]{},^@<>=?"\\#\\\\]++ | \\\\. )++
          | \\S
          """);

  private static final Pattern NAME = Pattern.compile("(?s)<.*>|[^()\\[\\]{},^@<>=?\"\\\\].*");

  private static final Set<String> OPERATORS =
      Set.of(
          "and", "or", "not", "that", "inverse", "some", "only", "value", "min", "max", "exactly");

  private record Token(String text, int line) {}

  private final List<Token> tokens = new ArrayList<>();
  private final String source;
  private final Errors errors;
  private int place;
  private int depth;

  Tokens(String source, String text, Errors errors) {
    this.source = source;
    this.errors = errors;
    int line = 1;
    int counted = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      for (; counted < token.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      if (token.group().equals("\"")) {
        throw errors.at(line, "a quotation mark is not closed");
      }
      if (token.start("comment") < 0) {
        tokens.add(new Token(token.group(), line));
      }
    }
  }

  /** Whether a token begins a frame or a section, as {@code Class:} does. */
  static boolean isHeading(String token) {
    return token.endsWith(":");
  }

  /** Whether a token can be nothing but a name. */
  static boolean isName(String token) {
    return NAME.matcher(token).matches() && !isHeading(token) && !OPERATORS.contains(token);
  }

  String peek() {
    return peek(0);
  }

  String peek(int ahead) {
    return place + ahead < tokens.size() ? tokens.get(place + ahead).text : "";
  }

  /** The next token in lower case, as keywords are compared. */
  String keyword() {
    return peek().toLowerCase(Locale.ROOT);
  }

  String next() {
    String token = peek();
    place++;
    return token;
  }

  boolean atEnd() {
    return place >= tokens.size();
  }

  boolean at(String keyword) {
    return peek().equalsIgnoreCase(keyword);
  }

  /** Passes over the next token if it is a keyword. */
  boolean skip(String keyword) {
    boolean found = at(keyword);
    place += found ? 1 : 0;
    return found;
  }

  void expect(String keyword) {
    if (!skip(keyword)) {
      throw expected('"' + keyword + '"');
    }
  }

  void rewind() {
    place = 0;
  }

  /** One or more items, with a keyword between them. */
  <T> List<T> separated(String separator, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (skip(separator));
    return items;
  }

  /** Reads an operand. It may nest without brackets, whose depth is checked beforehand. */
  <T> T operand(Supplier<T> operand) {
    int level = at("(") ? 0 : 1;
    depth += level;
    if (depth > Nesting.EXPRESSIONS) {
      throw Nesting.tooDeep(source + ":" + line(), Nesting.EXPRESSIONS);
    }
    T read = operand.get();
    depth -= level;
    return read;
  }

  int line() {
    return tokens.isEmpty() ? 1 : tokens.get(Math.min(place, tokens.size() - 1)).line;
  }

  RuntimeException expected(String what) {
    return error("expected " + what + ", but found " + (atEnd() ? "the end" : peek()));
  }

  RuntimeException error(String cause) {
    return errors.at(line(), cause);
  }
}
