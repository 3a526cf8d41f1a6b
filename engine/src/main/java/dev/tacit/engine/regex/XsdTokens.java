package dev.tacit.engine.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a regular expression of XSD (part 2, appendix G) into tokens, and writes each for Java. A
 * malformed one is an {@link IllegalArgumentException}.
 */
public final class XsdTokens {
  public static final String NAME_START =
      "A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\x{10000}-\\x{EFFFF}";
  public static final String NAME_PART = NAME_START + "0-9.\\u00B7\\u0300-\\u036F\\u203F\\u2040\\-";

  private static final Map<Character, String> CLASSES =
      Map.of(
          'd',
          "\\p{Nd}",
          's',
          " \\t\\r\\n",
          'w',
          "\\p{L}\\p{M}\\p{N}\\p{S}",
          'i',
          ":" + NAME_START,
          'c',
          ":" + NAME_PART);

  /** A class without its closing bracket, and the class that is taken from it. */
  static final Pattern SUBTRACTION =
      Pattern.compile("(?s)(\\[(?:\\\\.|[^\\[\\\\-]|-(?!\\[))*+)-(\\[.*])]");

  private static final Pattern TO_TRANSLATE = Pattern.compile("\\\\[pP]\\{Is[^}]*}|\\\\.|&");

  /** XPath adds the escaped dollar. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\([-nrt\\\\|.?*+(){}\\[\\]^$dDsSwWiIcC]|[pP]\\{(Is[-a-zA-Z0-9]+|L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)})");

  /** What is left of an atom once each escape is a letter. */
  private static final Pattern ATOM =
      Pattern.compile("[^\\\\?*+{}()|\\[\\]]|(\\[[^\\[\\]\\\\]+-)*\\[[^\\[\\]\\\\]++]+");

  private XsdTokens() {}

  /** Each operator, character, escape and class of an expression. */
  public static List<String> of(String xsd) {
    List<String> tokens = new ArrayList<>();
    int i = 0;
    while (i < xsd.length()) {
      int end =
          switch (xsd.charAt(i)) {
            case '[' -> endOfClass(xsd, i);
            case '\\' -> endOfEscape(xsd, i);
            case '{' -> Math.max(i, xsd.indexOf('}', i)) + 1;
            default -> xsd.offsetByCodePoints(i, 1);
          };
      tokens.add(xsd.substring(i, end));
      i = end;
    }
    return tokens;
  }

  public static boolean isOperator(String token) {
    return "()|*+?{".indexOf(token.charAt(0)) >= 0;
  }

  public static boolean isClass(String token) {
    return "[\\.".indexOf(token.charAt(0)) >= 0;
  }

  /** Whether a token is a character, an escape or a class as the grammar has them, and no more. */
  static boolean isAtom(String token) {
    return ATOM.matcher(ESCAPE.matcher(token).replaceAll("e")).matches();
  }

  public static String inJava(String token) {
    if (isClass(token)) {
      return token.equals(".") ? "[^\\r\\n]" : "[" + javaClass(token) + "]";
    }
    return isOperator(token) || token.charAt(0) > 0x7F || Character.isLetterOrDigit(token.charAt(0))
        ? token
        : "\\" + token;
  }

  private static int endOfEscape(String xsd, int start) {
    if (start + 1 == xsd.length()) {
      throw new IllegalArgumentException("the pattern ends in a backslash");
    }
    return Character.toLowerCase(xsd.charAt(start + 1)) == 'p'
        ? Math.max(start + 1, xsd.indexOf('}', start)) + 1
        : start + 2;
  }

  private static int endOfClass(String xsd, int start) {
    int i = start + 1;
    while (i < xsd.length() && xsd.charAt(i) != ']') {
      i =
          xsd.charAt(i) == '\\'
              ? endOfEscape(xsd, i)
              : xsd.charAt(i) == '[' ? endOfClass(xsd, i) : i + 1;
    }
    if (i >= xsd.length()) {
      throw new IllegalArgumentException("a character class is not closed");
    }
    return i + 1;
  }

  private static String javaClass(String token) {
    Matcher subtraction = SUBTRACTION.matcher(token);
    if (subtraction.matches()) {
      return "["
          + javaClass(subtraction.group(1) + "]")
          + "&&[^"
          + javaClass(subtraction.group(2))
          + "]]";
    }
    return TO_TRANSLATE
        .matcher(token)
        .replaceAll(
            match -> {
              String text = match.group();
              String members =
                  text.length() == 2 ? CLASSES.get(Character.toLowerCase(text.charAt(1))) : null;
              return Matcher.quoteReplacement(
                  members != null
                      ? (Character.isUpperCase(text.charAt(1)) ? "[^" : "[") + members + "]"
                      : text.equals("&")
                          ? "\\&"
                          : text.replace("{Is", "{In").replace("PrivateUse}", "PrivateUseArea}"));
            });
  }
}
