package dev.tacit.rewriting.rdfs;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.apache.jena.vocabulary.RDF;

/** The default graph of another SPARQL endpoint. Each pattern is sent whole, once. */
public final class RemoteData implements DataSource {

  private final Endpoint endpoint;

  /** The requests that have got blank nodes. No label means the same in two answers. */
  private final Set<Work> gotBlankNodes =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  public RemoteData(String url) {
    endpoint = new Endpoint(url, new Fetcher(List.of(Fetcher.serverOf(url))));
  }

  @Override
  public Graph graph(Work work) {
    return new GraphBase() {
      @Override
      protected ExtendedIterator<Triple> graphBaseFind(Triple wanted) {
        if (wanted.getSubject().isBlank() || wanted.getObject().isBlank()) {
          warnOfBlankNodes(work);
          return NiceIterator.emptyIterator();
        }
        Triple open =
            Triple.create(
                open(wanted.getSubject(), "s"),
                open(wanted.getPredicate(), "p"),
                open(wanted.getObject(), "o"));
        String pattern =
            Patterns.terms(open)
                .map(term -> term.isVariable() ? term.toString() : Endpoint.write(term))
                .collect(joining(" "));
        return WrappedIterator.create(noted(endpoint.select(pattern, work), work).iterator())
            .mapWith(row -> Substitute.substitute(open, row));
      }
    };
  }

  private static Node open(Node term, String name) {
    return term.isConcrete() ? term : Var.alloc(name);
  }

  @Override
  public Census census(Work work) {
    Census census = new Census();
    String pattern =
        """
  { SELECT ?p ?blank ?kind (COUNT(*) AS ?n) (SAMPLE(?o) AS ?sample) { ?s ?p ?o FILTER(?p != <%1$s>) }
    GROUP BY ?p ((isBlank(?s) || isBlank(?o)) AS ?blank) (IF(isLiteral(?o), STR(DATATYPE(?o)), "") AS ?kind) }
  UNION { SELECT ?c ?blank (COUNT(*) AS ?n) { ?s a ?c } GROUP BY ?c (isBlank(?s) AS ?blank) }
  UNION { SELECT DISTINCT ?word { { ?word ?p ?o } UNION { ?s ?p ?word } FILTER(isIRI(?word) && STRSTARTS(STR(?word), "%2$s")) } }"""
            .formatted(RDF.type.getURI(), Census.W3C);
    for (Binding row : endpoint.select(pattern, work)) {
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

  /** All in one request, so that the schema's blank nodes agree. */
  @Override
  public Iterator<Triple> triples(Set<Group> groups, Work work) {
    if (groups.isEmpty()) {
      return Collections.emptyIterator();
    }
    String pattern =
        groups.stream()
            .map(
                group ->
                    "{ VALUES ?p { "
                        + Endpoint.write(group.predicate())
                        + " } "
                        + (group.isClass()
                            ? "VALUES ?o { " + Endpoint.write(group.object()) + " } "
                            : "")
                        + "?s ?p ?o }")
            .collect(joining(" UNION "));
    return Iter.map(
        endpoint.select(pattern, work).iterator(),
        row -> Triple.create(row.get("s"), row.get("p"), row.get("o")));
  }

  @Override
  public Solutions solutions(List<Alternatives> pattern, ClosedSchema schema, Work work) {
    if (schema.census().hasLostClass) {
      work.warn(
          new Problem(
              "incomplete",
              endpoint.url(),
              "answers may be missing: the source has instances of a class that is a blank node, which no query can name",
              "Give that class an IRI, or load the data."));
    }
    if (pattern.isEmpty()) {
      return Solutions.of(List.of(BindingFactory.empty()));
    }
    RemoteQuery query = new RemoteQuery(pattern);
    if (query.namesBlankNodes()
        && pattern.stream()
            .flatMap(each -> each.templates().stream())
            .anyMatch(template -> schema.census().withBlankNodes.contains(template.group()))) {
      warnOfBlankNodes(work);
    }
    List<Binding> rows =
        noted(endpoint.select(query.text(), work).stream().map(query::solution).toList(), work);
    List<Var> variables =
        pattern.stream().flatMap(each -> each.variables().stream()).distinct().toList();
    Map<List<Var>, ListMultimap<List<Node>, Binding>> indexes = new HashMap<>();
    return input -> {
      List<Var> given = variables.stream().filter(input::contains).toList();
      Function<Binding, List<Node>> key = row -> given.stream().map(row::get).toList();
      return Solutions.of(
              indexes
                  .computeIfAbsent(given, unused -> Multimaps.index(rows, key::apply))
                  .get(key.apply(input)))
          .joinedWith(input);
    };
  }

  private List<Binding> noted(List<Binding> rows, Work work) {
    boolean blank =
        rows.stream()
            .anyMatch(
                row ->
                    Iter.anyMatch(
                        row.vars(),
                        variable -> row.get(variable).isBlank() && !Var.isBlankNodeVar(variable)));
    if (blank && !gotBlankNodes.add(work)) {
      warnOfBlankNodes(work);
    }
    return rows;
  }

  private void warnOfBlankNodes(Work work) {
    work.warn(
        new Problem(
            "incomplete",
            endpoint.url(),
            "answers may be missing or doubled: a blank node of the source cannot be known again from one request to the next",
            "Keep the patterns that share a blank node in one block, give it an IRI, or load the data."));
  }
}
