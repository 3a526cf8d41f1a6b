package dev.tacit.reasoning.datatypes;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Range;
import dev.tacit.engine.regex.XsdTokens;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** The datatypes of OWL 2, and the other XSD types that RDF 1.1 allows. */
public final class Datatypes {

  /**
   * A datatype.
   *
   * @param parent the nearest datatype that has all its values, or 0
   * @param lexical gives the canonical literal for a lexical form, or null for a wrong one
   * @param restriction which canonical literals of the parent are its values
   */
  private record Type(
      int parent, Function<String, @Nullable Node> lexical, Predicate<Node> restriction) {}

  private static final Map<Integer, Type> TYPES = new LinkedHashMap<>();
  private static final Map<Integer, Range<BigInteger>> INTEGER_BOUNDS = new HashMap<>();

  static {
    primitive(
        "xsd:boolean",
        text -> text.matches("true|1") ? "true" : text.matches("false|0") ? "false" : null);
    primitive("xsd:double", text -> Numbers.floating(text, false));
    primitive("xsd:float", text -> Numbers.floating(text, true));
    primitive("xsd:anyURI", text -> isXmlText(text) ? text : null);
    primitive(
        "xsd:hexBinary",
        text ->
            text.length() % 2 == 0 && text.matches("[0-9a-fA-F]*")
                ? text.toUpperCase(Locale.ROOT)
                : null);
    primitive("xsd:base64Binary", Datatypes::base64);
    primitive("rdf:XMLLiteral", text -> XmlFragments.canonical(text));
    primitive("rdf:HTML", text -> text);
    primitive("xsd:duration", Times::duration);
    for (String type :
        List.of("dateTime", "date", "time", "gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay")) {
      primitive("xsd:" + type, text -> Times.moment(type, text));
    }
    restrict("xsd:dateTimeStamp", "xsd:dateTime", ".*(Z|[+-]\\d\\d:\\d\\d)");
    define(
        "xsd:yearMonthDuration",
        "xsd:duration",
        text -> text.matches("[^DT]*") ? parse("xsd:duration", text) : null,
        value -> value.getLiteralLexicalForm().matches("[^DT]*|PT0S"));
    define(
        "xsd:dayTimeDuration",
        "xsd:duration",
        text -> text.matches("[^YM]*(T.*)?") ? parse("xsd:duration", text) : null,
        value -> value.getLiteralLexicalForm().matches("[^YM]*(T.*)?"));

    define(
        "owl:real",
        "",
        text -> null,
        value -> is(value, "xsd:integer") || is(value, "xsd:decimal") || is(value, "owl:rational"));
    define("owl:rational", "owl:real", Numbers::rational, value -> true);
    define("xsd:decimal", "owl:rational", Numbers::decimal, value -> !is(value, "owl:rational"));
    define("xsd:integer", "xsd:decimal", Numbers::integer, value -> is(value, "xsd:integer"));
    range("nonPositiveInteger", "integer", null, "0");
    range("negativeInteger", "nonPositiveInteger", null, "-1");
    range("long", "integer", "-9223372036854775808", "9223372036854775807");
    range("int", "long", "-2147483648", "2147483647");
    range("short", "int", "-32768", "32767");
    range("byte", "short", "-128", "127");
    range("nonNegativeInteger", "integer", "0", null);
    range("positiveInteger", "nonNegativeInteger", "1", null);
    range("unsignedLong", "nonNegativeInteger", "0", "18446744073709551615");
    range("unsignedInt", "unsignedLong", "0", "4294967295");
    range("unsignedShort", "unsignedInt", "0", "65535");
    range("unsignedByte", "unsignedShort", "0", "255");

    define(
        "rdf:PlainLiteral",
        "",
        Datatypes::plain,
        value -> is(value, "xsd:string") || is(value, "rdf:langString"));
    define(
        "rdf:langString", "rdf:PlainLiteral", text -> null, value -> is(value, "rdf:langString"));
    define(
        "xsd:string",
        "rdf:PlainLiteral",
        text -> isXmlText(text) ? NodeFactory.createLiteralString(text) : null,
        value -> is(value, "xsd:string"));
    restrict("xsd:normalizedString", "xsd:string", "[^\\t\\r\\n]*");
    restrict("xsd:token", "xsd:normalizedString", "(?s)(?! )(?!.*  ).*(?<! )");
    restrict("xsd:NMTOKEN", "xsd:token", "[:" + XsdTokens.NAME_PART + "]+");
    restrict("xsd:Name", "xsd:NMTOKEN", "[:" + XsdTokens.NAME_START + "].*");
    restrict("xsd:NCName", "xsd:Name", "[^:]*");
    restrict("xsd:language", "xsd:NCName", "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*+");
  }

  private static final IntSet ALL = IntSets.unmodifiable(new IntLinkedOpenHashSet(TYPES.keySet()));

  private Datatypes() {}

  private static void define(
      String name,
      String parent,
      Function<String, @Nullable Node> lexical,
      Predicate<Node> restriction) {
    TYPES.put(
        Vocabulary.id(name),
        new Type(parent.isEmpty() ? 0 : Vocabulary.id(parent), lexical, restriction));
  }

  private static void primitive(String name, Function<String, @Nullable String> canonical) {
    String iri = Namespaces.iri(name).getURI();
    define(
        name,
        "",
        text -> {
          String form = canonical.apply(text);
          return form == null ? null : Literals.typed(form, iri);
        },
        value -> value.getLiteralDatatypeURI().equals(iri));
  }

  private static void restrict(String name, String parent, String regex) {
    Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
    define(
        name,
        parent,
        type(Vocabulary.id(parent)).lexical,
        value -> matches.test(value.getLiteralLexicalForm()));
  }

  private static void range(
      String name, String parent, @Nullable String lowest, @Nullable String highest) {
    Range<BigInteger> bounds =
        (lowest == null ? Range.<BigInteger>all() : Range.atLeast(new BigInteger(lowest)))
            .intersection(highest == null ? Range.all() : Range.atMost(new BigInteger(highest)));
    INTEGER_BOUNDS.put(Vocabulary.id("xsd:" + name), bounds);
    define(
        "xsd:" + name,
        "xsd:" + parent,
        Numbers::integer,
        value -> bounds.contains(new BigInteger(value.getLiteralLexicalForm())));
  }

  /** The values of {@code xsd:integer}, or of a datatype that is derived from it. */
  static Range<BigInteger> integerBounds(int datatype) {
    return INTEGER_BOUNDS.getOrDefault(datatype, Range.all());
  }

  private static Type type(int datatype) {
    return requireNonNull(TYPES.get(datatype));
  }

  private static @Nullable Node parse(String name, String text) {
    return type(Vocabulary.id(name)).lexical.apply(text);
  }

  private static boolean is(Node literal, String name) {
    return literal.getLiteralDatatypeURI().equals(Namespaces.iri(name).getURI());
  }

  private static boolean isXmlText(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0 || text.charAt(i) >= 0xFFFE) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable String base64(String text) {
    String dense = text.replace(" ", "");
    if (!text.equals(text.strip())
        || text.contains("  ")
        || dense.length() % 4 != 0
        || !dense.matches("[A-Za-z0-9+/]*+={0,2}")) {
      return null;
    }
    return dense.endsWith("=")
            && !dense.substring(dense.length() - 3).matches("[AQgw]==|.[AEIMQUYcgkosw048]=")
        ? null
        : dense;
  }

  private static @Nullable Node plain(String text) {
    int at = text.lastIndexOf('@');
    if (at < 0 || !text.substring(at + 1).matches("([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*+)?")) {
      return null;
    }
    return at == text.length() - 1
        ? NodeFactory.createLiteralString(text.substring(0, at))
        : NodeFactory.createLiteralLang(text.substring(0, at), text.substring(at + 1));
  }

  /** The ids of all the datatypes. */
  public static IntSet all() {
    return ALL;
  }

  /** The id of a literal's datatype, or 0 if it is not in the map. */
  public static int datatypeOf(Node literal) {
    int id = Vocabulary.id(NodeFactory.createURI(literal.getLiteralDatatypeURI()));
    return TYPES.containsKey(id) ? id : 0;
  }

  /**
   * The canonical literal for the value of a literal, or null if it is ill typed or of another
   * datatype.
   */
  public static @Nullable Node value(Node literal) {
    if (!literal.getLiteralLanguage().isEmpty()) {
      return literal;
    }
    if (XSDDatatype.XSDstring.equals(literal.getLiteralDatatype())) {
      return isXmlText(literal.getLiteralLexicalForm()) ? literal : null;
    }
    int datatype = datatypeOf(literal);
    Node value =
        datatype == 0 ? null : type(datatype).lexical.apply(literal.getLiteralLexicalForm());
    return value != null && contains(datatype, value) ? value : null;
  }

  /** A term as the datatype regimes return it. One that has no known value stays as it is. */
  public static Node canonical(Node term) {
    Node value = term.isLiteral() ? value(term) : null;
    return value == null ? term : value;
  }

  public static boolean isIllTyped(Node term) {
    return term.isLiteral() && value(term) == null && datatypeOf(term) != 0;
  }

  /** Whether the value of a canonical literal is in the value space of a datatype. */
  public static boolean contains(int datatype, Node value) {
    Type type = type(datatype);
    return (type.parent == 0 || contains(type.parent, value)) && type.restriction.test(value);
  }

  /** The nearest datatype that has all the values of this one, or 0. */
  public static int parent(int datatype) {
    return type(datatype).parent;
  }

  /** The widest datatype that has the values of this one. */
  public static int root(int datatype) {
    return parent(datatype) == 0 ? datatype : root(parent(datatype));
  }

  public static boolean includes(int outer, int inner) {
    return inner != 0 && (inner == outer || includes(outer, parent(inner)));
  }

  /** Whether two datatypes have no value in common. */
  public static boolean areDisjoint(int one, int other) {
    if (includes(one, other) || includes(other, one)) {
      return false;
    }
    // Datatypes that overlap, with neither in the other, share one of these values.
    return Stream.of(
            Numbers.integer("-1"),
            Numbers.integer("0"),
            Numbers.integer("1"),
            parse("xsd:duration", "PT0S"))
        .noneMatch(value -> value != null && contains(one, value) && contains(other, value));
  }
}
