package dev.tacit.spark;

import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * A triple travels as one string, which Spark hashes, compares and serialises fast: three terms
 * with tabs between.
 */
final class Facts {
  static {
    Namespaces.awaitJena();
  }

  private Facts() {}

  static String[] terms(String fact) {
    return fact.split("\t", -1);
  }

  static String of(String... terms) {
    return String.join("\t", terms);
  }

  static String of(Triple triple) {
    return of(term(triple.getSubject()), term(triple.getPredicate()), term(triple.getObject()));
  }

  static String term(String prefixed) {
    return term(Namespaces.iri(prefixed));
  }

  static String term(Node term) {
    if (term.isURI()) {
      return "<" + escape(term.getURI());
    }
    if (term.isBlank()) {
      return "_" + escape(term.getBlankNodeLabel());
    }
    String language = term.getLiteralLanguage();
    return '"'
        + escape(language.isEmpty() ? term.getLiteralDatatypeURI() : "@" + language)
        + '"'
        + escape(term.getLiteralLexicalForm());
  }

  static boolean isLiteral(String term) {
    return term.startsWith("\"");
  }

  static boolean isBlank(String term) {
    return term.startsWith("_");
  }

  static Node node(String term) {
    if (!isLiteral(term)) {
      return term.startsWith("<")
          ? NodeFactory.createURI(unescape(term.substring(1)))
          : NodeFactory.createBlankNode(unescape(term.substring(1)));
    }
    int end = term.indexOf('"', 1);
    String text = unescape(term.substring(end + 1));
    return term.charAt(1) == '@'
        ? NodeFactory.createLiteralLang(text, term.substring(2, end))
        : Literals.typed(text, unescape(term.substring(1, end)));
  }

  static Triple triple(String fact) {
    String[] terms = terms(fact);
    return Triple.create(node(terms[0]), node(terms[1]), node(terms[2]));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\b").replace("\t", "\\t").replace("\"", "\\q");
  }

  private static String unescape(String text) {
    return text.indexOf('\\') < 0
        ? text
        : text.replace("\\q", "\"").replace("\\t", "\t").replace("\\b", "\\");
  }

  static TripleTable table(Iterator<String> facts, Terms terms) {
    TripleTable table = new TripleTable();
    Map<String, Integer> ids = new HashMap<>();
    ToIntFunction<String> id =
        term -> ids.computeIfAbsent(term, unused -> terms.intern(node(term)));
    facts.forEachRemaining(
        fact -> {
          String[] parts = terms(fact);
          table.add(id.applyAsInt(parts[0]), id.applyAsInt(parts[1]), id.applyAsInt(parts[2]));
        });
    return table;
  }

  /** The triples of a table that another lacks. */
  static List<String> added(TripleTable after, TripleTable before, Terms terms) {
    List<String> facts = new ArrayList<>();
    after.forEach(
        (s, p, o) -> {
          if (!before.contains(s, p, o)) {
            facts.add(of(terms.triple(s, p, o)));
          }
        });
    return facts;
  }
}
