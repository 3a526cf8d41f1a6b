package dev.tacit.owlmapping.obo;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.input.OwlSyntaxes;
import dev.tacit.engine.input.Reading;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.terms.Namespaces;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;

/**
 * The header's {@code owl-axioms} (5.0.4). The draft has bare axioms of the functional syntax,
 * which may go on from one clause to the next, and the OWL API writes a whole document.
 */
final class OwlAxioms {
  /** A string, an IRI, a comment of either syntax, or a line break. */
  private static final Pattern TOKEN =
      Pattern.compile("(?s)(\"(?:[^\"\\\\]++|\\\\.)*+\"|<[^<>\\s]*+>)|[!#][^\\n]*+|\\n");

  private static final Pattern DOCUMENT = Pattern.compile("\\s*(Prefix|Ontology)\\s*\\(");
  private static final Node ONTOLOGY = Namespaces.iri("owl:Ontology");

  private OwlAxioms() {}

  static void read(Frame header, Identifiers ids, OwlSyntaxes owl, Reading reading, StreamRDF out) {
    List<Clause> clauses = header.all("owl-axioms");
    if (clauses.isEmpty()) {
      return;
    }
    // Each clause stays on its line, so that an error names the right one.
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (Clause clause : clauses) {
      text.append("\n".repeat(clause.line() - line))
          .append(TOKEN.matcher(clause.value()).replaceAll("$1 "));
      line = clause.line();
    }
    owl.read(
        Syntax.FUNCTIONAL,
        prefixes(ids) + (DOCUMENT.matcher(text).lookingAt() ? text : "Ontology(" + text + ")"),
        reading,
        new StreamRDFBase() {
          private Node own = Node.ANY;

          @Override
          public void triple(Triple triple) {
            // The header comes first. What is said of it is said of the OBO document.
            if (own.equals(Node.ANY) && triple.getObject().equals(ONTOLOGY)) {
              own = triple.getSubject();
            }
            out.triple(
                triple.getSubject().equals(own)
                    ? Triple.create(
                        reading.iri(ids.ontology, 0), triple.getPredicate(), triple.getObject())
                    : triple);
          }
        });
  }

  private static String prefixes(Identifiers ids) {
    Map<String, String> prefixes = new LinkedHashMap<>();
    prefixes.put("", Tags.OBO);
    prefixes.put("dc", "http://purl.org/dc/elements/1.1/");
    prefixes.putAll(ids.prefixes());
    return prefixes.entrySet().stream()
        .map(prefix -> "Prefix(" + prefix.getKey() + ":=<" + prefix.getValue() + ">)")
        .collect(joining());
  }
}
