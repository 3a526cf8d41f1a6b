package dev.tacit.engine.algebra;

import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Looks for a slip: an IRI that the data never uses, and that is nearly one that it does. */
final class UnknownTerms {
  /** Each one costs a search. */
  private static final int MOST_SOUGHT = 5;

  private UnknownTerms() {}

  /** A query that has solutions gets a quicker search, and more benefit of the doubt. */
  static void hint(QueryIris iris, boolean solved, Scope graph) {
    Terms terms = graph.terms();
    Prefixes prefixes = graph.prefixes();
    Work work = graph.work();
    Stream.concat(iris.matched.stream(), iris.all.stream())
        .distinct()
        .filter(
            iri ->
                isUnknown(iri, graph.snapshot())
                    && !iri.getURI().startsWith(Namespaces.SESAME)
                    && !Namespaces.isMembershipProperty(iri)
                    && !PropertyFunctions.isOne(iri)
                    && !(solved && iris.minted.contains(iri)))
        .limit(MOST_SOUGHT)
        .forEach(
            iri -> {
              NearNames.Search search =
                  !solved
                      ? NearNames.Search.THOROUGH
                      : iris.required.contains(iri)
                          ? NearNames.Search.QUICK
                          : NearNames.Search.CAUTIOUS;
              new NearNames(terms, work)
                  .of(iri.getURI(), search)
                  .filter(
                      near ->
                          !(solved
                              && iris.areAlternatives(iri, near)
                              && NearNames.areVariants(iri, near)))
                  .ifPresent(
                      near ->
                          work.hint(
                              new Problem(
                                  "unknown-term",
                                  "the data never uses " + shown(iri, prefixes),
                                  "Did you mean " + shown(near, prefixes) + "?")));
            });
  }

  /** The same for the names after GRAPH, which are sought among the dataset's own. */
  static void hintAtGraphs(QueryIris iris, QueryDataset dataset, Scope graph) {
    Prefixes prefixes = graph.prefixes();
    iris.graphs.stream()
        .filter(name -> !graph.snapshot().graphs().containsKey(name))
        .limit(MOST_SOUGHT)
        .filter(name -> !dataset.names().contains(name))
        .forEach(
            name ->
                new NearNames(graph.terms(), graph.work())
                    .among(dataset.names(), name.getURI())
                    .ifPresent(
                        near ->
                            graph
                                .work()
                                .hint(
                                    new Problem(
                                        "unknown-term",
                                        "the data has no graph " + shown(name, prefixes),
                                        "Did you mean " + shown(near, prefixes) + "?"))));
  }

  private static boolean isUnknown(Node iri, Snapshot data) {
    int id = data.terms().find(iri);
    return id == 0
        || (data.terms().wasAskedFirst(id)
            && data.graphs().values().stream().noneMatch(graph -> graph.triples().terms().get(id)));
  }

  /** In full too, since it may be the prefix that is wrong. */
  private static String shown(Node iri, Prefixes prefixes) {
    String brief = prefixes.brief(iri);
    return brief.startsWith("<") ? brief : brief + " (<" + Wording.cut(iri.getURI()) + ">)";
  }
}
