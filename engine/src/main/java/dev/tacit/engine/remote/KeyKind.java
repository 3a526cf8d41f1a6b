package dev.tacit.engine.remote;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.OddIris;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;

/**
 * The ways to send known terms with a pattern. Many stores match a literal by its value, or by RDF
 * 1.0's rules. So each way gets at least the solutions that have the terms, each as often as the
 * pattern has it, and with the term as it is stored. Virtuoso loses matches if a table mixes kinds.
 */
public enum KeyKind {
  /** The only kind whose keys may have several terms. */
  IRI,

  /** Under RDF 1.0, a string with its datatype written out is a term of its own. */
  STRING {
    @Override
    String restrict(String pattern, List<Var> variables, Collection<List<Node>> keys) {
      Var typed = Var.alloc("tacit_typed");
      return table(
              List.of(variables.get(0), typed),
              keys.stream()
                  .map(KeyKind::terms)
                  .flatMap(text -> Stream.of(text + " 0", text + XSD_STRING + " 1"))
                  .toList())
          + pattern
          + " FILTER(%s = 0 || !sameTerm(\"a\", \"a\"%s))".formatted(typed, XSD_STRING);
    }
  },

  /** A string with a language tag that has only one usual spelling. */
  TAGGED,

  /** An integer in its canonical form. */
  INTEGER,

  /** Any other term, by its text. This spares the network, though the endpoint may have to scan. */
  TEXT {
    @Override
    String restrict(String pattern, List<Var> variables, Collection<List<Node>> keys) {
      // Virtuoso's IN loses strings that are not ASCII.
      return pattern
          + keys.stream()
              .map(key -> key.get(0))
              .map(term -> term.isURI() ? term.getURI() : term.getLiteralLexicalForm())
              .distinct()
              .map(text -> NodeFmtLib.strNT(NodeFactory.createLiteralString(text)))
              .map(text -> "STR(" + variables.get(0) + ") = " + text)
              .collect(joining(" || ", " FILTER(", ")"));
    }
  };

  private static final String XSD_STRING = "^^<" + XSDDatatype.XSDstring.getURI() + ">";

  /**
   * A group pattern, joined with or filtered by some keys of this kind. Virtuoso would write a lone
   * key into the pattern, which changes what literals and paths match; so the table gets a second
   * row, whose solutions the caller is to ignore.
   */
  String restrict(String pattern, List<Var> variables, Collection<List<Node>> keys) {
    List<String> rows = keys.stream().map(KeyKind::terms).toList();
    String padding =
        switch (this) {
          case TAGGED -> "\"\"@zxx-tacit";
          case INTEGER -> "0.5";
          default -> "<urn:tacit:no-key> ".repeat(variables.size());
        };
    return table(variables, rows.size() == 1 ? List.of(rows.get(0), padding) : rows) + pattern;
  }

  /** The kind of a term, if it is bound and can be sent. */
  static Optional<KeyKind> of(@Nullable Node term) {
    if (term == null || !(term.isURI() || term.isLiteral())) {
      return Optional.empty();
    }
    if (term.isURI()) {
      return Optional.of(isWritable(term.getURI()) ? IRI : TEXT);
    }
    String text = term.getLiteralLexicalForm();
    // Stores spell the first two as they like. A parser may undo an escape before it reads a
    // string.
    if (RoundedNumbers.isFloatingPoint(term)
        || term.getLiteralDatatype().equals(XSDDatatype.XSDboolean)
        || text.matches("(?s).*(\\\\[uU]|\\x00).*")) {
      return Optional.empty();
    }
    if (term.getLiteralDatatype().equals(XSDDatatype.XSDstring)) {
      return Optional.of(STRING);
    }
    if (term.getLiteralLanguage().matches("[a-z]+") && term.getLiteralBaseDirection() == null) {
      return Optional.of(TAGGED);
    }
    return Optional.of(
        term.getLiteralDatatype().equals(XSDDatatype.XSDinteger)
                && text.matches("0|-?[1-9]\\d{0,17}")
            ? INTEGER
            : TEXT);
  }

  /** Whether a term is an IRI that a table can have. */
  public static boolean isIri(Node term) {
    return term.isURI() && isWritable(term.getURI());
  }

  /** A parser refuses some IRIs that data can have, and resolves or normalises others. */
  private static boolean isWritable(String iri) {
    return Iris.isAbsolute(iri)
        && !OddIris.isOdd(iri)
        && OddIris.disguise(iri).equals(iri)
        && !iri.matches("(?i)file:(?!///).*|.*/\\.\\.?([/?#].*)?");
  }

  private static String terms(List<Node> key) {
    return key.stream()
        .map(term -> term.isURI() ? "<" + term.getURI() + ">" : NodeFmtLib.strNT(term))
        .collect(joining(" "));
  }

  private static String table(List<Var> variables, List<String> rows) {
    return variables.stream().map(Var::toString).collect(joining(" ", "VALUES (", ") "))
        + rows.stream().collect(joining(") (", "{ (", ") } "));
  }
}
