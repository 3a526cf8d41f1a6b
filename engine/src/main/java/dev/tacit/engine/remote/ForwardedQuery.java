package dev.tacit.engine.remote;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.terms.Patterns;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.modify.TemplateLib;

/**
 * A user's query of any form, which an endpoint answers. It is sent as it is, and asked in other
 * ways only if that answer may not be whole.
 */
public final class ForwardedQuery {
  private final Query query;
  private final SparqlClient client;
  private final Pager pager;

  public ForwardedQuery(Query query, SparqlClient client) {
    this.query = query;
    this.client = client;
    pager = new Pager(client);
  }

  /** The answer. The reader is for a graph. */
  public QueryExecResult answer(DocumentReader reader) {
    if (query.isAskType()) {
      return new QueryExecResult(client.results(query.toString()).truth());
    }
    if (query.isSelectType()) {
      return new QueryExecResult(RowSetStream.create(query.getProjectVars(), rows().iterator()));
    }
    Response response = client.triples(query.toString());
    Graph graph = response.graph(reader);
    return new QueryExecResult(
        query.isConstructType() ? constructed(response, graph) : described(response, graph));
  }

  private List<Binding> rows() {
    Response first = client.results(query.toString());
    List<Binding> rows = first.rows(query.getProjectVars());
    boolean rounded =
        client.endpoint().isVirtuoso()
            && !RoundedNumbers.in(rows, query.getProjectVars()).isEmpty();
    if (!rounded
        && (!Pager.mayBeCapped(first, rows.size())
            || pager.total(new Subquery(query).unordered(), first, rows.size()) == rows.size())) {
      return rows;
    }
    Subquery subquery = new Subquery(query);
    return subquery.inOrder(pager.solutions(subquery.withSortKeys()));
  }

  /**
   * Virtuoso stops a CONSTRUCT within one template of its cap, and sends no header. A graph that
   * may have ended so is made again here, from all the solutions.
   */
  private Graph constructed(Response response, Graph sent) {
    List<Triple> template = query.getConstructTemplate().getTriples();
    if (!client.endpoint().isVirtuoso()
        && !response.namesCap()
        && IntStream.rangeClosed(0, template.size())
            .noneMatch(past -> Pager.isRound(sent.size() - past))) {
      return sent;
    }
    Graph made = GraphMemFactory.createDefaultGraphSameTerm();
    Iter.iter(
            TemplateLib.calcTriples(
                template, pager.solutions(new Subquery(query).unordered()).iterator()))
        .filter(Patterns::isRdf)
        .forEach(made::add);
    return made.size() > sent.size() ? made : sent;
  }

  /**
   * Only the endpoint knows what a description holds, so none can be made here. Virtuoso's cap is
   * on the resources, with no header; the same cap shows when they are selected.
   */
  private Graph described(Response response, Graph sent) {
    boolean cut = response.saysCapIsReached(sent.size());
    if (!cut && (client.endpoint().isVirtuoso() || sent.size() >= Pager.LEAST_CAP)) {
      Select resources = resources();
      Response selected = client.results(resources.all());
      int rows = selected.rows(resources.variables()).size();
      cut = pager.total(resources, selected, rows) > rows;
    }
    if (cut) {
      throw client.cutShort(
          "the endpoint has cut the description off at its cap",
          "Describe fewer resources, or ask for their triples with CONSTRUCT.");
    }
    return sent;
  }

  private Select resources() {
    Var resource = Var.alloc("tacit_resource");
    String named =
        query.getResultURIs().stream()
            .map(NodeFmtLib::strNT)
            .collect(joining(" ", "{ VALUES " + resource + " { ", " } }"));
    if (query.getProjectVars().isEmpty() || query.getQueryPattern() == null) {
      return new Select(named, List.of(resource));
    }
    Select solutions = new Subquery(query).unordered();
    String found =
        query.getProjectVars().stream()
            .map(each -> "{ %s BIND(%s AS %s) }".formatted(solutions.pattern(), each, resource))
            .collect(joining(" UNION "));
    return new Select(
        solutions.base(),
        solutions.dataset(),
        "{ SELECT DISTINCT %s { %s } }"
            .formatted(
                resource, found + (query.getResultURIs().isEmpty() ? "" : " UNION " + named)),
        List.of(resource),
        Long.MAX_VALUE);
  }
}
