package dev.tacit.engine.store;

import dev.tacit.engine.terms.Literals;
import java.util.function.UnaryOperator;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;

/**
 * How terms are kept in TDB2, which would otherwise store a number or a date by its value, and give
 * its own meaning to some names of graphs. This is part of the format of a store.
 */
final class Spelling {
  private static final String AS_WRITTEN = "urn:tacit:as-written:";

  private Spelling() {}

  static Node stored(Node term) {
    if (term.isTripleTerm()) {
      return NodeFactory.createTripleTerm(map(term.getTriple(), Spelling::stored));
    }
    boolean typed =
        term.isLiteral()
            && term.getLiteralLanguage().isEmpty()
            && !XSDDatatype.XSDstring.equals(term.getLiteralDatatype());
    return typed
        ? Literals.typed(term.getLiteralLexicalForm(), AS_WRITTEN + term.getLiteralDatatypeURI())
        : term;
  }

  static Node given(Node term) {
    if (term.isTripleTerm()) {
      return NodeFactory.createTripleTerm(map(term.getTriple(), Spelling::given));
    }
    return term.isLiteral() && term.getLiteralDatatypeURI().startsWith(AS_WRITTEN)
        ? Literals.typed(
            term.getLiteralLexicalForm(),
            term.getLiteralDatatypeURI().substring(AS_WRITTEN.length()))
        : term;
  }

  static Triple map(Triple triple, UnaryOperator<Node> f) {
    return Triple.create(
        f.apply(triple.getSubject()), f.apply(triple.getPredicate()), f.apply(triple.getObject()));
  }

  static Node storedName(Node graph) {
    return graph.isURI()
            && !Quad.isDefaultGraph(graph)
            && graph.getURI().matches("(?s)urn:(x-arq|tacit):.*")
        ? NodeFactory.createURI(AS_WRITTEN + graph.getURI())
        : graph;
  }
}
