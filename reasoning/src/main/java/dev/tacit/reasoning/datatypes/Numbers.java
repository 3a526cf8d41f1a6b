package dev.tacit.reasoning.datatypes;

import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * The canonical forms of numbers (XSD 1.1, 3.3.3 to 3.3.5). Each method gives null for a wrong
 * form.
 */
public final class Numbers {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
  private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)");
  private static final Pattern FLOATING = Pattern.compile(DECIMAL.pattern() + "([eE][+-]?\\d++)?");

  private Numbers() {}

  static @Nullable Node integer(String text) {
    return INTEGER.matcher(text).matches() ? of(new BigDecimal(text)) : null;
  }

  static @Nullable Node decimal(String text) {
    return DECIMAL.matcher(text).matches() ? of(new BigDecimal(text)) : null;
  }

  public static Node of(BigDecimal number) {
    BigDecimal shortest = number.scale() > 0 ? number.stripTrailingZeros() : number;
    return NodeFactory.createLiteralDT(
        shortest.toPlainString(),
        shortest.scale() <= 0 ? XSDDatatype.XSDinteger : XSDDatatype.XSDdecimal);
  }

  static @Nullable Node rational(String text) {
    if (!text.matches("[+-]?\\d++/0*+[1-9]\\d*+")) {
      return null;
    }
    BigInteger numerator = new BigInteger(text.substring(0, text.indexOf('/')));
    BigInteger denominator = new BigInteger(text.substring(text.indexOf('/') + 1));
    try {
      return of(new BigDecimal(numerator).divide(new BigDecimal(denominator)));
    } catch (ArithmeticException endless) {
      BigInteger common = numerator.gcd(denominator);
      return Literals.typed(
          numerator.divide(common) + "/" + denominator.divide(common), Namespaces.OWL + "rational");
    }
  }

  static @Nullable String floating(String text, boolean single) {
    if (text.matches("[+-]?INF|NaN")) {
      return text.replace("+", "");
    }
    if (!FLOATING.matcher(text).matches()) {
      return null;
    }
    double value = parse(text, single);
    if (Double.isInfinite(value)) {
      return value > 0 ? "INF" : "-INF";
    }
    String sign = text.startsWith("-") ? "-" : "";
    if (value == 0) {
      return sign + "0.0E0";
    }
    // Java 17 sometimes prints more digits than are needed, and later versions do not.
    BigDecimal digits =
        new BigDecimal(single ? Float.toString((float) value) : Double.toString(value))
            .stripTrailingZeros();
    while (digits.precision() > 1) {
      BigDecimal fewer = digits.round(new MathContext(digits.precision() - 1)).stripTrailingZeros();
      if (parse(fewer.toString(), single) != value) {
        break;
      }
      digits = fewer;
    }
    String all = digits.unscaledValue().abs().toString();
    return sign
        + all.charAt(0)
        + "."
        + (all.length() == 1 ? "0" : all.substring(1))
        + "E"
        + (digits.precision() - digits.scale() - 1);
  }

  private static double parse(String text, boolean single) {
    return single ? Float.parseFloat(text) : Double.parseDouble(text);
  }
}
