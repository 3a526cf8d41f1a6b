package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.DATATYPE;
import static org.semanticweb.owlapi.model.EntityType.NAMED_INDIVIDUAL;

import dev.tacit.engine.terms.Namespaces;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.vocab.OWL2Datatype;

/** Reads literals (2.1). */
record LiteralParser(Tokens tokens, Entities entities, OWLDataFactory factory) {
  private static final String DIGITS = "[+-]?(\\d++\\.?\\d*+|\\.\\d++)";
  private static final String EXPONENT = "([eE][+-]?\\d++)?";

  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
  private static final Pattern DECIMAL = Pattern.compile(DIGITS);

  /** Not in the grammar, and read as in Turtle. */
  private static final Pattern DOUBLE = Pattern.compile(DIGITS + EXPONENT);

  private static final Pattern FLOAT =
      Pattern.compile(DIGITS + EXPONENT + "[fF]|[+-]?(INF|inf|(INF|inf|Infinity|NaN)[fF])");

  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"'\\\\])");

  /** Whether a literal begins so many tokens ahead. */
  boolean isAhead(int ahead) {
    String token = tokens.peek(ahead);
    return token.startsWith("\"")
        || ((isNumber(token) || isBoolean(token)) && !entities.is(token, NAMED_INDIVIDUAL));
  }

  private static boolean isNumber(String token) {
    return DOUBLE.matcher(token).matches() || FLOAT.matcher(token).matches();
  }

  private static boolean isBoolean(String token) {
    return token.equalsIgnoreCase("true") || token.equalsIgnoreCase("false");
  }

  OWLLiteral literal() {
    String token = tokens.peek();
    if (token.startsWith("\"")) {
      return quoted();
    }
    if (!isNumber(token) && !isBoolean(token)) {
      throw tokens.expected("a literal");
    }
    tokens.next();
    if (isBoolean(token)) {
      return factory.getOWLLiteral(Boolean.parseBoolean(token));
    }
    if (INTEGER.matcher(token).matches()) {
      return factory.getOWLLiteral(
          token.replaceFirst("^(?:\\+|(-))?0*(?=\\d)", "$1"), OWL2Datatype.XSD_INTEGER);
    }
    if (FLOAT.matcher(token).matches()) {
      float value =
          Float.parseFloat(token.replaceFirst("INF|inf", "Infinity").replaceFirst("[fF]$", ""));
      return factory.getOWLLiteral(
          Float.toString(value).replace("Infinity", "INF"), OWL2Datatype.XSD_FLOAT);
    }
    return factory.getOWLLiteral(
        token,
        DECIMAL.matcher(token).matches() ? OWL2Datatype.XSD_DECIMAL : OWL2Datatype.XSD_DOUBLE);
  }

  private OWLLiteral quoted() {
    String token = tokens.next();
    String text = ESCAPE.matcher(token.substring(1, token.length() - 1)).replaceAll("$1");
    if (tokens.skip("^^")) {
      return factory.getOWLLiteral(text, entities.entity(DATATYPE));
    }
    return factory.getOWLLiteral(
        text, tokens.peek().startsWith("@") ? tokens.next().substring(1) : "");
  }

  /**
   * The value of a facet. Where the grammar would give one that the datatype cannot take, as in
   * {@code xsd:double[> 1]}, it is of that datatype, as in Protégé.
   */
  OWLLiteral restrictionValue(OWLDatatype datatype) {
    String token = tokens.peek();
    boolean apartFromDecimals =
        datatype.isFloat()
            || datatype.isDouble()
            || datatype.getIRI().toString().equals(Namespaces.XSD + "gYear");
    if (!Tokens.isName(token) || (isNumber(token) && !apartFromDecimals)) {
      return literal();
    }
    return factory.getOWLLiteral(
        FLOAT.matcher(token).matches() ? literal().getLiteral() : tokens.next(), datatype);
  }
}
