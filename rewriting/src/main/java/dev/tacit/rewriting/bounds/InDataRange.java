package dev.tacit.rewriting.bounds;

import dev.tacit.engine.terms.Terms;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.datatypes.DataRanges;
import dev.tacit.reasoning.dl.DlDatatypes;
import dev.tacit.reasoning.rules.BuiltIn;
import org.apache.jena.graph.Node;

/** A data range as a built-in. Nothing is known of a literal that the reasoners cannot take. */
record InDataRange(Owl range) implements BuiltIn.Test {
  @Override
  public boolean holds(int[] arguments, Terms terms) {
    Node term = terms.node(arguments[0]);
    return term.isLiteral()
        && (range.equals(Owl.ANY_LITERAL)
            || (!DlDatatypes.isUnusable(term) && DataRanges.contains(range, term)));
  }
}
