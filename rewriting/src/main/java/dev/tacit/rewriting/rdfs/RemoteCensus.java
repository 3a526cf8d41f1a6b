package dev.tacit.rewriting.rdfs;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;

/** The query that takes the census of an endpoint, and the reading of its rows. */
final class RemoteCensus {
  /** Virtuoso cannot select what GROUP BY names with AS, so BIND does the naming. */
  static final String PATTERN =
      """
        { SELECT ?p ?blank ?kind (COUNT(*) AS ?n) (SAMPLE(?o) AS ?sample)
          { ?s ?p ?o FILTER(?p != <%1$s>)
            BIND(isBlank(?s) || isBlank(?o) AS ?blank)
            BIND(IF(!isLiteral(?o), 0, IF(LANG(?o) != "", 1, IF(DATATYPE(?o) = <%2$s>, 2, 0))) AS ?kind) }
          GROUP BY ?p ?blank ?kind }
        UNION
        { SELECT ?c ?blank (COUNT(*) AS ?n) { ?s a ?c BIND(isBlank(?s) AS ?blank) } GROUP BY ?c ?blank }
        UNION
        { SELECT DISTINCT ?word
          { { ?word ?p ?o } UNION { ?s ?p ?word } FILTER(isIRI(?word) && STRSTARTS(STR(?word), "%3$s")) } }"""
          .formatted(RDF.type.getURI(), XSD.xstring.getURI(), Census.W3C);

  static final List<Var> VARIABLES =
      Var.varList(List.of("p", "c", "word", "blank", "kind", "n", "sample"));

  private RemoteCensus() {}

  static Census of(List<Binding> rows) {
    Census census = new Census();
    for (Binding row : rows) {
      if (row.contains("word")) {
        census.mention(row.get("word"));
      } else if (row.contains("c") && row.get("c").isBlank()) {
        census.hasLostClass = true;
      } else if (row.contains("c") || row.contains("p")) {
        Group group =
            row.contains("c")
                ? new Group(RDF.Nodes.type, row.get("c"))
                : new Group(row.get("p"), Node.ANY);
        census.sizes.merge(group, Long.parseLong(row.get("n").getLiteralLexicalForm()), Long::sum);
        if (row.get("blank").getLiteralLexicalForm().matches("true|1")) {
          census.withBlankNodes.add(group);
        }
        if (row.contains("sample")) {
          census.sample(group, row.get("sample"));
        }
      }
    }
    return census;
  }
}
