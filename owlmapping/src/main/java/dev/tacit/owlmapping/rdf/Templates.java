package dev.tacit.owlmapping.rdf;

import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/**
 * One reading of a basic graph pattern (Entailment Regimes, appendix B).
 *
 * @param logical the axiom templates
 * @param stated the triple patterns without logical meaning, which match what the graph states
 * @param declarations those of the stated patterns whose object is to be a word such as {@code
 *     owl:Class}
 * @param kinds the kind of each variable that has one
 * @param fixed the predicate variables that this reading takes for a word of the vocabulary
 */
public record Templates(
    List<Owl> logical,
    List<Triple> stated,
    List<Triple> declarations,
    Map<Var, Construct> kinds,
    Map<Var, Node> fixed) {}
