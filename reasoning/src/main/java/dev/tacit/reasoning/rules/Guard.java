package dev.tacit.reasoning.rules;

import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import org.apache.jena.graph.Node;

/** The tests that a rule of the tables can put on one of its variables. */
public enum Guard implements BuiltIn.Test {
  NOT_BLANK {
    @Override
    public boolean holds(int[] arguments, Terms terms) {
      return !terms.isBlank(arguments[0]);
    }
  },
  /** An integer above 0, in its canonical form. */
  POSITIVE {
    @Override
    public boolean holds(int[] arguments, Terms terms) {
      Node term = terms.node(arguments[0]);
      return term.isLiteral()
          && term.getLiteralDatatypeURI().equals(Namespaces.XSD + "integer")
          && term.getLiteralLexicalForm().matches("[1-9][0-9]*");
    }
  }
}
