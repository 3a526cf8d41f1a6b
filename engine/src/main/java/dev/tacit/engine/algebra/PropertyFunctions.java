package dev.tacit.engine.algebra;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.vocabulary.RDFS;

/** Tells of predicates that Jena would compute, and that are matched here like any other. */
final class PropertyFunctions {
  private static final String ARQ = "http://jena.apache.org/ARQ/";
  private static final Pattern NAMESPACES =
      Pattern.compile(
          "java:|https?://jena\\.(apache\\.org|hpl\\.hp\\.com)/(ARQ/|text#query|spatial#)");

  private PropertyFunctions() {}

  static boolean isOne(Node predicate) {
    return predicate.isURI() && NAMESPACES.matcher(predicate.getURI()).lookingAt();
  }

  /** Only those of ARQ's own namespace, in a triple pattern, fail a strict query. */
  static void report(Node predicate, boolean inPath, Focus focus, Work work) {
    if (isOne(predicate)) {
      Problem problem = problem(predicate, remedy(predicate.getURI()));
      if (!inPath && predicate.getURI().startsWith(ARQ)) {
        work.warn(problem);
      } else {
        work.hint(problem);
      }
    } else if (predicate.equals(RDFS.Nodes.member) && missesMembers(focus)) {
      work.hint(
          problem(
              predicate,
              "Write ?container ?p ?member FILTER(STRSTARTS(STR(?p), STR(rdf:_))), or use --regime rdfs, which infers it."));
    }
  }

  private static Problem problem(Node predicate, String remedy) {
    return new Problem(
        "unknown-function",
        "<" + predicate + "> is a property function of Jena, and is matched as a plain property",
        remedy);
  }

  private static String remedy(String iri) {
    if (iri.endsWith("list#member")) {
      return "Write the path rdf:rest*/rdf:first.";
    }
    return iri.contains("text#")
        ? "Search with FILTER and CONTAINS or REGEX."
        : "Say it in SPARQL 1.1.";
  }

  /** Whether the graph has a container, and the regime gives nothing any rdfs:member. */
  private static boolean missesMembers(Focus focus) {
    if (!(focus.graph instanceof Scope graph)) {
      return false;
    }
    int first = graph.terms().find(Namespaces.iri("rdf:_1"));
    return first != 0
        && graph.triples().matches(TripleSource.ANY, first, TripleSource.ANY)
        && !focus
            .match(List.of(Triple.create(Var.alloc("s"), RDFS.Nodes.member, Var.alloc("o"))))
            .joinedWith(BindingFactory.empty())
            .hasNext();
  }
}
