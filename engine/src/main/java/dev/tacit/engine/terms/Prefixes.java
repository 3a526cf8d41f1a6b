package dev.tacit.engine.terms;

import dev.tacit.engine.work.Wording;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/** Writes terms for people: short where a prefix fits, and with no control characters. */
public final class Prefixes {
  public static final Prefixes STANDARD = new Prefixes(Map.of());

  private static final Pattern LOCAL_NAME =
      Pattern.compile("([\\p{L}\\d_]([\\p{L}\\d_.-]*[\\p{L}\\d_-])?)?");

  private final Map<String, String> namespaces;

  /** The given prefixes, and the standard ones that they leave free. */
  public Prefixes(Map<String, String> declared) {
    namespaces = new LinkedHashMap<>(declared);
    Namespaces.STANDARD.forEach(namespaces::putIfAbsent);
  }

  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(namespaces);
  }

  /** These prefixes, with others that take precedence. */
  public Prefixes with(Map<String, String> others) {
    Map<String, String> all = new LinkedHashMap<>(others);
    namespaces.forEach(all::putIfAbsent);
    return new Prefixes(all);
  }

  public String show(Node term) {
    if (term.isURI()) {
      return Wording.printable(iri(term.getURI()));
    }
    if (term.isBlank()) {
      String label = term.getBlankNodeLabel();
      return Wording.printable(
          "_:" + (label.length() > 12 ? "b" + Integer.toHexString(label.hashCode()) : label));
    }
    if (term.isVariable()) {
      return Var.isBlankNodeVar(term) ? "[]" : "?" + term.getName();
    }
    if (term.isTripleTerm()) {
      return "<<( " + show(term.getTriple()) + " )>>";
    }
    return Wording.printable(term.isLiteral() ? literal(term) : term.toString());
  }

  public String show(Triple triple) {
    Node predicate = triple.getPredicate();
    return brief(triple.getSubject())
        + " "
        + (Vocabulary.id(predicate) == Vocabulary.TYPE ? "a" : brief(predicate))
        + " "
        + brief(triple.getObject());
  }

  /** A term, cut short enough for a message. */
  public String brief(Node term) {
    return Wording.cut(show(term));
  }

  private String iri(String iri) {
    String best = "<" + iri + ">";
    for (Map.Entry<String, String> entry : namespaces.entrySet()) {
      if (!iri.startsWith(entry.getValue())) {
        continue;
      }
      String local = iri.substring(entry.getValue().length());
      if ((best.startsWith("<") || local.length() < best.length() - best.indexOf(':') - 1)
          && LOCAL_NAME.matcher(local).matches()) {
        best = entry.getKey() + ":" + local;
      }
    }
    return best;
  }

  private String literal(Node literal) {
    String text = literal.getLiteralLexicalForm();
    String datatype = literal.getLiteralDatatypeURI();
    boolean bare =
        switch (datatype) {
          case Namespaces.XSD + "integer" -> text.matches("[+-]?\\d+");
          case Namespaces.XSD + "decimal" -> text.matches("[+-]?\\d*\\.\\d+");
          case Namespaces.XSD + "boolean" -> text.equals("true") || text.equals("false");
          default -> false;
        };
    if (bare) {
      return text;
    }
    String quoted =
        '"'
            + text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t")
            + '"';
    if (!literal.getLiteralLanguage().isEmpty()) {
      return quoted + "@" + literal.getLiteralLanguage();
    }
    return datatype.equals(Namespaces.XSD + "string") ? quoted : quoted + "^^" + iri(datatype);
  }
}
