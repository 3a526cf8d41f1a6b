package dev.tacit.owlmapping.obo;

import com.google.common.base.CharMatcher;
import dev.tacit.engine.input.Reading;
import dev.tacit.owlmapping.obo.Clause.Qualifier;
import dev.tacit.owlmapping.obo.Clause.Value;
import dev.tacit.owlmapping.obo.Clause.Xref;
import dev.tacit.owlmapping.obo.Tags.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the clause on one line (2.2 to 2.6). */
final class ClauseParser {
  /** With the no-break space, which would else become a part of an id. */
  static final CharMatcher SPACE = CharMatcher.whitespace();

  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final String QUALIFIER =
      "([^\\s=,{}\"]++)\\s*+=\\s*+(?:" + QUOTED + "|([^\\s,}\"]*+))";
  private static final String BLOCK = "\\{(?:\\s*+" + QUALIFIER + "\\s*+,?)*+\\s*+}";

  private static final Pattern TAG = token("((?:[^\\s\\p{C}:\\\\]++|\\\\.)++)\\s*+:");
  private static final Pattern STRING = token(QUOTED);
  private static final Pattern WORD =
      token("((?:[^\\s!{\"\\[\\\\]|\\\\.)(?:[^\\s!{\\\\]++|\\\\.)*+)");

  /**
   * The grammar leaves open where a text ends. Names have braces and URLs have "!", so it goes on
   * to a "!" after a space, or to qualifiers that end the line.
   */
  private static final Pattern TEXT =
      token(
          "((?:[^\\s!{\\\\]++|\\\\.?|(?<!\\s)!|(?!\\{\\s*+}|"
              + BLOCK
              + "\\s*+(?:!|$))\\{|\\{\\s*+}|\\s++(?=\\S))*+)");

  /** Real files have spaces in xrefs, and commas that no space follows. */
  private static final Pattern LISTED_XREF = token("((?:[^\",\\]{\\\\]++|\\\\.|,(?=[^\\s\\]]))++)");

  private static final Pattern SOLE_XREF = token("((?:[^\"!{\\\\]++|\\\\.|(?<!\\s)!)++)");
  private static final Pattern QUALIFIERS = token("(" + BLOCK + ")");
  private static final Pattern ONE_QUALIFIER = token(QUALIFIER);
  private static final Pattern REST = token("(.*)");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");

  private final String line;
  private final int number;
  private final Reading reading;
  private final List<Value> values = new ArrayList<>();
  private final List<Xref> xrefs = new ArrayList<>();
  private int at;

  ClauseParser(String line, int number, Reading reading) {
    this.line = line;
    this.number = number;
    this.reading = reading;
  }

  private static Pattern token(String regex) {
    return Pattern.compile("\\s*+" + regex, Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);
  }

  Clause clause() {
    String written = take(TAG);
    if (written == null) {
      throw reading.syntaxError(number, "a line of OBO has the form tag: value");
    }
    String tag = Tags.current(unescaped(written));
    Form form = Tags.form(tag);
    switch (form) {
      case TEXT -> takeValue(tag.equals("owl-axioms") ? REST : TEXT);
      case XREF -> {
        takeValue(SOLE_XREF);
        takeValue(STRING);
      }
      default -> {
        while (takeValue(STRING) || takeValue(WORD)) {}
      }
    }
    if ((form == Form.DEFINITION || form == Form.SYNONYM) && skip('[')) {
      xrefs();
    }
    List<Qualifier> qualifiers = qualifiers();
    boolean ended = skip('!') || at == line.length();
    if (!ended && skip('"') && line.indexOf('"', at) < 0) {
      throw reading.syntaxError(number, "a quotation mark is not closed on its line");
    }
    if (!ended || !fits(form)) {
      throw reading.syntaxError(number, tag + " takes " + form.words);
    }
    return new Clause(number, tag.intern(), List.copyOf(values), List.copyOf(xrefs), qualifiers);
  }

  private boolean fits(Form form) {
    if (values.size() < form.fewest || values.size() > form.most) {
      return false;
    }
    return switch (form) {
      case BOOLEAN -> values.get(0).text().matches("true|false");
      case DEFINITION, SYNONYM -> values.get(0).quoted();
      case TEXT, XREF, DECLARATION, IDSPACE, PROPERTY_VALUE -> true;
      default -> values.stream().noneMatch(Value::quoted);
    };
  }

  private void xrefs() {
    do {
      String id = take(LISTED_XREF);
      String description = take(STRING);
      List<Qualifier> qualifiers = qualifiers();
      if (id != null) {
        xrefs.add(
            new Xref(
                unescaped(SPACE.trimFrom(id)),
                description == null ? null : unescaped(description),
                qualifiers));
      }
    } while (skip(','));
    if (!skip(']')) {
      throw reading.syntaxError(number, "the list of xrefs does not end with ]");
    }
  }

  private List<Qualifier> qualifiers() {
    String block = take(QUALIFIERS);
    if (block == null) {
      if (skip('{')) {
        throw reading.syntaxError(
            number, "qualifiers have the form {name=\"value\", name=\"value\"}");
      }
      return List.of();
    }
    List<Qualifier> qualifiers = new ArrayList<>();
    for (Matcher each = ONE_QUALIFIER.matcher(block); each.find(); ) {
      String value = each.group(2) != null ? each.group(2) : each.group(3);
      qualifiers.add(new Qualifier(unescaped(each.group(1)), unescaped(value)));
    }
    return List.copyOf(qualifiers);
  }

  private boolean takeValue(Pattern token) {
    String text = take(token);
    if (text != null) {
      boolean quoted = token.equals(STRING);
      values.add(new Value(unescaped(quoted ? text : SPACE.trimTrailingFrom(text)), quoted));
    }
    return text != null;
  }

  private @Nullable String take(Pattern token) {
    Matcher found = token.matcher(line).region(at, line.length()).useTransparentBounds(true);
    if (!found.lookingAt()) {
      return null;
    }
    at = found.end();
    return found.group(1);
  }

  private boolean skip(char expected) {
    while (at < line.length() && SPACE.matches(line.charAt(at))) {
      at++;
    }
    boolean found = at < line.length() && line.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private static String unescaped(String text) {
    return text.indexOf('\\') < 0
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    switch (escape.group(1)) {
                      case "n" -> "\n";
                      case "t" -> "\t";
                      case "W" -> " ";
                      default -> "$1";
                    });
  }
}
