package dev.tacit.rewriting.rdfs;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.remote.Endpoint;
import dev.tacit.engine.remote.IndexedSolutions;
import dev.tacit.engine.remote.Pager;
import dev.tacit.engine.remote.Select;
import dev.tacit.engine.remote.SparqlClient;
import dev.tacit.engine.remote.WarningHeader;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.Solutions;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.binding.BindingProjectNamed;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/**
 * The default graph of another SPARQL endpoint. Each pattern is sent whole, once, but to a
 * Virtuoso.
 */
public final class RemoteData implements DataSource {

  private static final List<Var> TRIPLE = Var.varList(List.of("s", "p", "o"));

  private final Endpoint endpoint;
  private final Fetcher fetcher;

  /** The requests that have got blank nodes. No label means the same in two answers. */
  private final Set<Work> gotBlankNodes =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /** The schema is kept, so the warnings that came with it bear on later requests too. */
  private volatile Set<Problem> schemaWarnings = new CopyOnWriteArraySet<>();

  public RemoteData(Endpoint endpoint, List<String> allowFetch) {
    this.endpoint = endpoint;
    fetcher = endpoint.fetcher(allowFetch);
  }

  private List<Binding> select(String pattern, List<Var> variables, Work work) {
    return new Pager(new SparqlClient(endpoint, fetcher, work))
        .countedSolutions(new Select(pattern, variables));
  }

  private List<Binding> selectSchema(String pattern, List<Var> variables, Work work) {
    try (Work part = work.part(work.limits().withTimeout(null))) {
      List<Binding> rows = select(pattern, variables, part);
      schemaWarnings.addAll(part.warnings());
      return rows;
    }
  }

  @Override
  public Graph graph(Work work) {
    return new GraphBase() {
      @Override
      protected ExtendedIterator<Triple> graphBaseFind(Triple wanted) {
        if (wanted.getSubject().isLiteral()) {
          return NiceIterator.emptyIterator();
        }
        if (wanted.getSubject().isBlank() || wanted.getObject().isBlank()) {
          warnOfBlankNodes(work);
          return NiceIterator.emptyIterator();
        }
        Triple open =
            Triple.create(
                open(wanted.getSubject(), "s"),
                open(wanted.getPredicate(), "p"),
                open(wanted.getObject(), "o"));
        return WrappedIterator.create(
                new LinkedHashSet<>(
                        noted(
                            select(
                                RemoteQuery.triple(open),
                                List.copyOf(Patterns.variables(List.of(open))),
                                work),
                            work))
                    .iterator())
            .mapWith(row -> Substitute.substitute(open, row));
      }
    };
  }

  private static Node open(Node term, String name) {
    return term.isConcrete() ? term : Var.alloc(name);
  }

  @Override
  public Census census(Work work) {
    schemaWarnings = new CopyOnWriteArraySet<>();
    return RemoteCensus.of(selectSchema(RemoteCensus.PATTERN, RemoteCensus.VARIABLES, work));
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
                        + RemoteQuery.constant(group.predicate())
                        + " } "
                        + (group.isClass()
                            ? "VALUES ?o { " + RemoteQuery.constant(group.object()) + " } "
                            : "")
                        + "?s ?p ?o }")
            .collect(joining(" UNION "));
    return Iter.map(
        selectSchema(pattern, TRIPLE, work).iterator(),
        row -> Triple.create(row.get("s"), row.get("p"), row.get("o")));
  }

  @Override
  public Solutions solutions(List<Alternatives> pattern, ClosedSchema schema, Work work) {
    schemaWarnings.forEach(warning -> WarningHeader.passOn(warning, work));
    if (schema.census().hasLostClass) {
      work.warn(
          new Problem(
              "incomplete",
              endpoint.url(),
              "answers may be missing: the source has instances of a class that is a blank node, which no query can name",
              "Give that class an IRI, or load the data."));
    }
    if (endpoint.isVirtuoso()) {
      return new StepwiseJoin(schema.census(), query -> ask(query, work), work).solutions(pattern);
    }
    RemoteQuery query = new RemoteQuery(pattern, Map.of());
    if (!query.hasNoSolution()
        && query.namesBlankNodes()
        && pattern.stream()
            .flatMap(each -> each.templates().stream())
            .anyMatch(template -> schema.census().withBlankNodes.contains(template.group()))) {
      warnOfBlankNodes(work);
    }
    List<Binding> rows = ask(query, work);
    noted(rows.stream().<Binding>map(BindingProjectNamed::new).toList(), work);
    return new IndexedSolutions(rows, query.variables());
  }

  private List<Binding> ask(RemoteQuery query, Work work) {
    if (query.hasNoSolution() || query.text().isBlank()) {
      return query.hasNoSolution() ? List.of() : List.of(BindingFactory.empty());
    }
    return select(query.text(), query.columns(), work).stream().map(query::solution).toList();
  }

  private List<Binding> noted(List<Binding> rows, Work work) {
    if (endpoint.hasPassingBlankNodes(rows) && !gotBlankNodes.add(work)) {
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
