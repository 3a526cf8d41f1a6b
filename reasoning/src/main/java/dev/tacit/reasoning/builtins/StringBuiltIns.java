package dev.tacit.reasoning.builtins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.tacit.engine.regex.XPathRegex;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.reasoning.datatypes.XsdPatterns;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;

/**
 * Strings and plain literals (RIF-DTB, 4.7 and 4.10). The only collation is that by code points.
 */
final class StringBuiltIns {
  private static final String CODE_POINTS =
      "http://www.w3.org/2005/xpath-functions/collation/codepoint";

  private StringBuiltIns() {}

  static void define(Library library) {
    collated(library, "compare", (one, other) -> Arguments.of(order(one, other)));
    collated(
        library,
        "substring-before",
        (text, part) -> Arguments.of(text.substring(0, Math.max(0, text.indexOf(part)))));
    collated(
        library,
        "substring-after",
        (text, part) ->
            Arguments.of(
                text.contains(part) ? text.substring(text.indexOf(part) + part.length()) : ""));
    Map.<String, BiPredicate<String, String>>of(
            "contains",
            String::contains,
            "starts-with",
            String::startsWith,
            "ends-with",
            String::endsWith)
        .forEach(
            (name, test) ->
                library.predicate(
                    name, 2, 3, all -> test.test(withCollation(all).string(0), all.string(1))));
    library.define(
        Library.FUNCTIONS + "concat",
        0,
        Library.ANY_NUMBER,
        all -> Arguments.of(all.all().stream().map(StringBuiltIns::text).collect(joining())));
    library.define(
        Library.FUNCTIONS + "string-join",
        1,
        Library.ANY_NUMBER,
        all ->
            Arguments.of(
                IntStream.range(0, all.size() - 1)
                    .mapToObj(all::string)
                    .collect(joining(all.string(all.size() - 1)))));
    library.define(
        Library.FUNCTIONS + "substring",
        2,
        3,
        all -> {
          int[] points = all.string(0).codePoints().toArray();
          double first = Math.floor(all.number(1).getDouble() + 0.5);
          double end =
              all.size() == 2
                  ? Double.POSITIVE_INFINITY
                  : first + Math.floor(all.number(2).getDouble() + 0.5);
          return Arguments.of(
              IntStream.rangeClosed(1, points.length)
                  .filter(i -> i >= first && i < end)
                  .mapToObj(i -> Character.toString(points[i - 1]))
                  .collect(joining()));
        });
    library.function("string-length", 1, all -> Arguments.of(all.string(0).codePoints().count()));
    library.function("upper-case", 1, all -> Arguments.of(all.string(0).toUpperCase(Locale.ROOT)));
    library.function("lower-case", 1, all -> Arguments.of(all.string(0).toLowerCase(Locale.ROOT)));
    Map.of(
            "encode-for-uri",
            "[^A-Za-z0-9_.~-]",
            "iri-to-uri",
            "[^!-~]|[<>\"{}|\\\\^`]",
            "escape-html-uri",
            "[^ -~]")
        .forEach(
            (name, escaped) ->
                library.function(
                    name,
                    1,
                    all ->
                        Arguments.of(
                            Pattern.compile(escaped)
                                .matcher(all.string(0))
                                .replaceAll(
                                    match ->
                                        HexFormat.of()
                                            .withPrefix("%")
                                            .withUpperCase()
                                            .formatHex(match.group().getBytes(UTF_8))))));
    library.define(Library.FUNCTIONS + "replace", 3, 4, StringBuiltIns::replace);
    library.predicate(
        "matches", 2, 3, all -> regex(all, 2).isFoundIn(XsdPatterns.bounded(all.string(0))));
    plainLiterals(library);
  }

  private static void plainLiterals(Library library) {
    library.define(
        Library.FUNCTIONS + "PlainLiteral-from-string-lang",
        1,
        2,
        all ->
            Arguments.of(
                all.string(0) + "@" + (all.size() == 1 ? "" : all.string(1)), "rdf:PlainLiteral"));
    library.function(
        "string-from-PlainLiteral", 1, all -> Arguments.of(all.lexical(0, "rdf:PlainLiteral")));
    library.function("lang-from-PlainLiteral", 1, all -> Arguments.of(language(all, 0)));
    library.function(
        "PlainLiteral-length",
        1,
        all -> Arguments.of(all.lexical(0, "rdf:PlainLiteral").codePoints().count()));
    library.define(
        Library.FUNCTIONS + "PlainLiteral-compare",
        2,
        3,
        all -> {
          Arguments.require(language(withCollation(all), 0).equals(language(all, 1)));
          return Arguments.of(order(text(all.get(0)), text(all.get(1))));
        });
    library.predicate(
        "matches-language-range",
        2,
        2,
        all ->
            !language(all, 0).isEmpty()
                && !Locale.filterTags(
                        Locale.LanguageRange.parse(all.string(1)),
                        List.of(language(all, 0)),
                        Locale.FilteringMode.EXTENDED_FILTERING)
                    .isEmpty());
  }

  private static String language(Arguments all, int place) {
    Arguments.require(all.is(place, "rdf:PlainLiteral"));
    return all.get(place).getLiteralLanguage().toLowerCase(Locale.ROOT);
  }

  private static String text(Node literal) {
    Arguments.require(literal.isLiteral());
    return literal.getLiteralLexicalForm();
  }

  private static int order(String one, String other) {
    return Integer.signum(Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray()));
  }

  private static Node replace(Arguments all) {
    return Arguments.of(regex(all, 3).replace(XsdPatterns.bounded(all.string(0)), all.string(2)));
  }

  private static XPathRegex regex(Arguments all, int flags) {
    return XPathRegex.of(all.string(1), all.size() > flags ? all.string(flags) : "");
  }

  private static void collated(
      Library library, String name, BiFunction<String, String, Node> body) {
    library.define(
        Library.FUNCTIONS + name,
        2,
        3,
        all -> body.apply(withCollation(all).string(0), all.string(1)));
  }

  private static Arguments withCollation(Arguments all) {
    if (all.size() == 3 && !all.string(2).equals(CODE_POINTS)) {
      throw Failures.refused(
          "unknown-built-in",
          "the collation " + Wording.cut(all.string(2)) + " is unknown",
          "Leave it out, to compare by code points.");
    }
    return all;
  }
}
