package dev.tacit.reasoning.rif;

import com.google.common.collect.ImmutableMap;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.TacitException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of the presentation syntax. */
final class Tokens {
  /** The kinds of token. A name may have a prefix; a symbol is punctuation. */
  enum Kind {
    IRI,
    STRING,
    VARIABLE,
    NUMBER,
    LANGUAGE,
    NAME,
    SYMBOL,
    END
  }

  record Token(Kind kind, String text, int line) {}

  private static final String PART = "(?:[\\p{L}\\p{N}_]|-(?!>)|\\.(?=[\\p{L}\\p{N}_]))";
  private static final Map<Kind, Pattern> FORMS =
      ImmutableMap.of(
          Kind.IRI,
          Pattern.compile("<[^<>\"\\n]*+>"),
          Kind.STRING,
          Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"", Pattern.DOTALL),
          Kind.VARIABLE,
          Pattern.compile("\\?(?:" + PART + "++|\"[^\"\\n]*+\")"),
          Kind.NUMBER,
          Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?"),
          Kind.LANGUAGE,
          Pattern.compile("@[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8})*+"),
          Kind.SYMBOL,
          Pattern.compile(":-|->|\\^\\^|##|[()\\[\\]#=|]"),
          Kind.NAME,
          Pattern.compile(PART + "*+:(?!-)" + PART + "*+|" + PART + "++"));

  private final Source source;
  private final List<Token> tokens = new ArrayList<>();
  private int next;

  Tokens(Source source, String text) {
    this.source = source;
    int line = 1;
    int depth = 0;
    int at = 0;
    while (at < text.length()) {
      int end = at + 1;
      if (text.startsWith("(*", at)) {
        // An annotation has no meaning, so it is passed over like a comment.
        end = text.indexOf("*)", at + 2) + 2;
        if (end < 2) {
          throw Element.malformed(source.at(line), "an annotation (* is not closed");
        }
      } else if (!Character.isWhitespace(text.charAt(at))) {
        Token token = token(text, at, line);
        tokens.add(token);
        end = at + token.text.length();
        if (token.kind == Kind.SYMBOL) {
          depth += token.text.matches("[(\\[]") ? 1 : token.text.matches("[)\\]]") ? -1 : 0;
        }
        if (depth > Nesting.EXPRESSIONS) {
          throw Nesting.tooDeep(source.at(line), Nesting.EXPRESSIONS);
        }
      }
      for (; at < end; at++) {
        if (text.charAt(at) == '\n') {
          line++;
        }
      }
    }
    tokens.add(new Token(Kind.END, "the end", line));
  }

  private Token token(String text, int at, int line) {
    for (Map.Entry<Kind, Pattern> form : FORMS.entrySet()) {
      Matcher matcher = form.getValue().matcher(text).region(at, text.length());
      if (matcher.lookingAt()) {
        return new Token(form.getKey(), matcher.group(), line);
      }
    }
    throw Element.malformed(
        source.at(line), "unexpected " + Character.toString(text.codePointAt(at)));
  }

  Token peek() {
    return tokens.get(next);
  }

  String where() {
    return source.at(peek().line);
  }

  boolean at(String text) {
    return peek().text.equals(text) && peek().kind != Kind.STRING;
  }

  boolean skip(String text) {
    return at(text) && ++next > 0;
  }

  void expect(String text) {
    if (!skip(text)) {
      throw unexpected(text);
    }
  }

  String take(Kind kind, String what) {
    if (peek().kind != kind) {
      throw unexpected(what);
    }
    return tokens.get(next++).text;
  }

  TacitException unexpected(String expected) {
    return Element.malformed(
        where(), "expected " + expected + ", and found " + Wording.cut(peek().text));
  }
}
