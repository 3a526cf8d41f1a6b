package dev.tacit.engine.input;

import dev.tacit.engine.terms.Namespaces;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The syntaxes of documents, told apart by how a document begins. */
public enum Syntax {
  /** Turtle, and TriG, which includes it. */
  TURTLE,
  N_TRIPLES,
  N_QUADS,
  RDF_XML,
  TRIX,
  JSON_LD,
  RDF_JSON,
  THRIFT,
  PROTOBUF,
  OWL_XML,
  FUNCTIONAL,
  MANCHESTER,
  OBO,
  RIF_XML,
  RIF_PRESENTATION,
  HTML,
  OTHER_XML,
  EMPTY;

  private static final Pattern XML =
      Pattern.compile(
          "<(\\?xml|!DOCTYPE|!--|[\\w.:-]++\\s+[\\w.:-]++\\s*=|(html|head|body|h1|title)>|Document>\\s*<(payload|directive)>)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern XML_PROLOG =
      Pattern.compile(
          "<!--.*?-->|<\\?.*?\\?>|<!ENTITY\\s++[^\"']*+(\"[^\"]*+\"|'[^']*+')", Pattern.DOTALL);
  private static final Pattern XML_ROOT =
      Pattern.compile("<(?:[\\w.-]++:)?([\\p{L}_][\\p{L}\\w.-]*+)([^>]*+)");
  private static final String IRI = "(?:<[^>]*+>|_:\\S++)[ \\t]*+";
  private static final Pattern QUAD =
      Pattern.compile(
          IRI
              + IRI
              + "(?:"
              + IRI
              + "|\"(?:[^\"\\\\]++|\\\\.)*+\"(?:@[\\w-]++|\\^\\^<[^>]*+>)?[ \\t]*+)"
              + IRI
              + "\\.");

  /** The syntax of a media type, or null if it names none. */
  public static @Nullable Syntax ofMediaType(String type) {
    return switch (type.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT)) {
      case "text/turtle", "application/x-turtle", "application/trig", "text/n3" -> TURTLE;
      case "application/n-triples" -> N_TRIPLES;
      case "application/n-quads" -> N_QUADS;
      case "application/rdf+xml" -> RDF_XML;
      case "application/trix", "application/trix+xml" -> TRIX;
      case "application/ld+json" -> JSON_LD;
      case "application/rdf+json" -> RDF_JSON;
      case "application/rdf+thrift" -> THRIFT;
      case "application/rdf+protobuf" -> PROTOBUF;
      case "application/owl+xml" -> OWL_XML;
      case "text/owl-functional" -> FUNCTIONAL;
      case "text/owl-manchester" -> MANCHESTER;
      case "text/obo" -> OBO;
      default -> null;
    };
  }

  /** The syntax of a source that is not text, or null. */
  static @Nullable Syntax binary(Source source) {
    if (source.syntax() == THRIFT || Set.of("trdf", "rt").contains(source.extension())) {
      return THRIFT;
    }
    return source.syntax() == PROTOBUF || Set.of("rpb", "pbrdf").contains(source.extension())
        ? PROTOBUF
        : null;
  }

  /** Recognises a document by its beginning. The name decides only where the content cannot. */
  public static Syntax of(Source source, String head) {
    String start = skipComments(head);
    if (XML.matcher(start).lookingAt()) {
      return ofXml(start);
    }
    if (begins(
            start,
            "\\{\\s*\"[^\"@]*\"\\s*:\\s*\\{\\s*\"[^\"@]*\"\\s*:\\s*\\[\\s*\\{\\s*\"(type|value|lang|datatype)\"")
        && !head.contains("\"@context\"")) {
      return RDF_JSON;
    }
    if (begins(start, "\\{\\s*\"|\\[\\s*\\{|(\\[\\s*]|\\{\\s*})\\s*$")) {
      return JSON_LD;
    }
    if (begins(start, "(?s)(\\(\\*.*?\\*\\)\\s*)?(Document|Group)\\s*\\(")) {
      return RIF_PRESENTATION;
    }
    if (begins(start, "(Prefix|Ontology)\\s*\\(")) {
      return FUNCTIONAL;
    }
    if (begins(
        start,
        "(Prefix:\\s+[\\w.-]*:|(Ontology|Class|ObjectProperty|DataProperty|Individual):(\\s|$))")) {
      return MANCHESTER;
    }
    if (isObo(source, start)) {
      return OBO;
    }
    if (start.isEmpty() && head.length() < Text.HEAD / 4) {
      return EMPTY;
    }
    if (source.syntax() == N_QUADS || QUAD.matcher(start).lookingAt()) {
      return N_QUADS;
    }
    if (begins(start, "(?i)@?(prefix|base)\\b")) {
      return TURTLE;
    }
    if (source.extension().equals("nq")) {
      return N_QUADS;
    }
    return source.syntax() == N_TRIPLES || source.extension().equals("nt") ? N_TRIPLES : TURTLE;
  }

  /** A header may begin with any tag, as YAML does, so an unusual one needs another sign. */
  private static boolean isObo(Source source, String start) {
    String comments = "(!.*\\s+)*+";
    String frame = "\\[(Term|Typedef|Instance)]";
    return begins(
            start,
            comments
                + "((format-version|data-version|ontology|default-namespace|date|saved-by|idspace|subsetdef):\\s|"
                + frame
                + ")")
        || (begins(start, comments + "[\\w-]++:")
            && (source.extension().equals("obo")
                || source.syntax() == OBO
                || Pattern.compile("(?m)^" + frame).matcher(start).find()));
  }

  private static boolean begins(String text, String regex) {
    return Pattern.compile(regex).matcher(text).lookingAt();
  }

  private static String skipComments(String text) {
    int i = 0;
    while (i < text.length() && (Character.isWhitespace(text.charAt(i)) || text.charAt(i) == '#')) {
      if (text.charAt(i) != '#') {
        i++;
      } else {
        while (i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '\r') {
          i++;
        }
      }
    }
    return text.substring(i);
  }

  private static Syntax ofXml(String text) {
    Matcher root = XML_ROOT.matcher(XML_PROLOG.matcher(text).replaceAll(""));
    if (begins(text, "(?i)<!DOCTYPE html")) {
      return HTML;
    }
    if (!root.find()) {
      return RDF_XML;
    }
    String attributes = root.group(2);
    boolean describesResource =
        Pattern.compile(":(about|ID|nodeID)\\s*=").matcher(attributes).find();
    if (root.group(1).equals("RDF") || describesResource) {
      return RDF_XML;
    }
    if (root.group(1).matches("(?i)html|head|body|h1|title")) {
      return HTML;
    }
    return switch (root.group(1)) {
      case "Ontology" -> OWL_XML;
      case "TriX", "trix" -> TRIX;
      case "Document" -> RIF_XML;
      default ->
          attributes.contains(Namespaces.RDF) || attributes.contains("&rdf;") ? RDF_XML : OTHER_XML;
    };
  }
}
