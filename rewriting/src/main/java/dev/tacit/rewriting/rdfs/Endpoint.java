package dev.tacit.rewriting.rdfs;

import dev.tacit.engine.algebra.Remote;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.input.OddIris;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** Asks a SPARQL endpoint for all the solutions of a pattern, and makes sure that they are all. */
record Endpoint(String url, Fetcher fetcher) {
  private static final Var TOTAL = Var.alloc("total");

  /**
   * Many endpoints cut a result off without a word, so each request has the solutions counted too.
   */
  List<Binding> select(String pattern, Work work) {
    work.doing("asking " + url);
    List<Binding> rows =
        Remote.select(
            fetcher,
            url,
            "SELECT * { { SELECT (COUNT(*) AS ?total) { "
                + pattern
                + " } } UNION { "
                + pattern
                + " } }",
            work);
    List<Binding> solutions = rows.stream().filter(row -> !row.contains(TOTAL)).toList();
    if (rows.stream()
        .map(row -> row.get(TOTAL))
        .noneMatch(
            total ->
                total != null
                    && total.isLiteral()
                    && total.getLiteralLexicalForm().equals(Integer.toString(solutions.size())))) {
      throw Failures.refused(
          "source-cut-short",
          url,
          "the source has sent "
              + Wording.count(solutions.size(), "solution")
              + ", and has counted another number",
          "Raise its limit on results, or ask a narrower query.");
    }
    return solutions;
  }

  /** A term in a query. SPARQL has no way to write some IRIs that data can have. */
  static String write(Node term) {
    String iri =
        term.isURI() ? term.getURI() : term.isLiteral() ? term.getLiteralDatatypeURI() : "";
    if (OddIris.isOdd(iri)) {
      throw Failures.refused(
          "unsupported",
          "the IRI " + Wording.cut(iri) + " cannot be written in a query to the source",
          "Percent-encode it in the source's data.");
    }
    return term.isURI() ? "<" + iri + ">" : NodeFmtLib.strNT(term);
  }
}
