package dev.tacit.engine.results;

import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Failures;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Function;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;

/**
 * Writes the SPARQL Query Results XML Format. Jena's writer can give a document that is not well
 * formed.
 */
record XmlRows(Writer out, Function<Node, String> blankNodes) {
  void write(RowSet rows) throws IOException {
    out.write(
        "<?xml version=\"1.0\"?>\n<sparql xmlns=\"http://www.w3.org/2005/sparql-results#\">\n  <head>\n");
    for (Var column : rows.getResultVars()) {
      out.write("    <variable name=\"" + column.getName() + "\"/>\n");
    }
    out.write("  </head>\n  <results>\n");
    while (rows.hasNext()) {
      Binding row = rows.next();
      out.write("    <result>\n");
      for (Var column : rows.getResultVars()) {
        if (row.contains(column)) {
          out.write(
              "      <binding name=\""
                  + column.getName()
                  + "\">"
                  + term(row.get(column))
                  + "</binding>\n");
        }
      }
      out.write("    </result>\n");
    }
    out.write("  </results>\n</sparql>\n");
  }

  private String term(Node term) {
    if (term.isURI()) {
      return "<uri>" + escaped(term.getURI()) + "</uri>";
    }
    if (term.isBlank()) {
      return "<bnode>" + blankNodes.apply(term).substring("_:".length()) + "</bnode>";
    }
    if (term.isTripleTerm()) {
      return "<triple><subject>%s</subject><predicate>%s</predicate><object>%s</object></triple>"
          .formatted(Patterns.terms(term.getTriple()).map(this::term).toArray());
    }
    String attribute =
        !term.getLiteralLanguage().isEmpty()
            ? " xml:lang=\"" + term.getLiteralLanguage() + '"'
            : XSDDatatype.XSDstring.equals(term.getLiteralDatatype())
                ? ""
                : " datatype=\"" + escaped(term.getLiteralDatatypeURI()) + '"';
    return "<literal" + attribute + ">" + escaped(term.getLiteralLexicalForm()) + "</literal>";
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append((int) c).append(';');
        default -> {
          if (c < ' ' || c >= 0xFFFE) {
            throw Failures.refused(
                "unwritable",
                "a result has the character U+%04X, which XML cannot hold".formatted((int) c),
                "Choose the format json or tsv.");
          }
          escaped.append(c);
        }
      }
    }
    return escaped.toString();
  }
}
