package dev.tacit.regimes.runtime;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.rules.Universal;
import dev.tacit.regimes.direct.DirectEvaluator;
import dev.tacit.regimes.direct.DlProfileEvaluator;
import dev.tacit.regimes.imports.Importing;
import dev.tacit.regimes.rules.PatternSources;
import dev.tacit.regimes.rules.RuleEvaluator;
import dev.tacit.regimes.rules.SimpleEvaluator;
import dev.tacit.spi.BgpEvaluator;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Lists what a graph entails: the asserted triples as they were spelled, and then the others.
 *
 * @param inferredOnly whether the asserted triples are left out
 * @param tautologies whether the triples that hold whatever the graph says are listed too
 */
public record Materializer(Database database, boolean inferredOnly, boolean tautologies) {
  private static final Var S = Var.alloc("s");
  private static final Var P = PatternSources.WITHOUT_PAIRS;
  private static final Var O = Var.alloc("o");
  private static final IntSet TOPS =
      Vocabulary.ids("owl:Thing owl:topObjectProperty owl:topDataProperty");
  private static final IntSet BOTTOMS =
      Vocabulary.ids("owl:Nothing owl:bottomObjectProperty owl:bottomDataProperty");

  /** Every graph of the dataset. All the reasoning is done before the first quad. */
  public Iterator<Quad> quads(Snapshot data, Request request) {
    return Guarded.call(
        request.work(),
        () -> {
          QueryDataset dataset = database.dataset(data, request);
          List<Iterator<Quad>> graphs = new ArrayList<>();
          graphs.add(
              Iter.map(
                  triples(dataset.defaultGraph()),
                  triple -> Quad.create(Quad.defaultGraphIRI, triple)));
          for (Node name : dataset.names()) {
            graphs.add(
                Iter.map(
                    triples(requireNonNull(dataset.named(name))),
                    triple -> Quad.create(name, triple)));
          }
          return Iterators.concat(graphs.iterator());
        });
  }

  public Iterator<Triple> triples(QueryDataset.Member member) {
    Scope graph = Scope.of(member.graph());
    BgpEvaluator evaluator = database.evaluators().get(member.regime());
    if (evaluator instanceof SimpleEvaluator) {
      return inferredOnly
          ? Collections.emptyIterator()
          : Guarded.iterator(graph.work(), graph.asserted().find());
    }
    Iterator<Triple> entailed = everything(evaluator, graph);
    Scope premises = evaluator instanceof Importing importing ? importing.premises(graph) : graph;
    Graph asserted = premises.asserted();
    Set<Triple> known = new HashSet<>();
    asserted
        .find()
        .filterKeep(triple -> triple.getObject().isLiteral())
        .forEach(
            triple -> {
              Node value = evaluator.canonical(triple.getObject());
              if (!value.equals(triple.getObject())) {
                known.add(Triple.create(triple.getSubject(), triple.getPredicate(), value));
              }
            });
    if (!tautologies && evaluator instanceof RuleEvaluator rules) {
      known.addAll(rules.axioms(graph));
    }
    Terms terms = graph.terms();
    TripleTable stated = premises.triples();
    Iterator<Triple> inferred =
        Iter.filter(
            entailed,
            triple ->
                (tautologies || !Universal.isTautology(triple))
                    && !known.contains(triple)
                    && !stated.contains(
                        terms.find(triple.getSubject()),
                        terms.find(triple.getPredicate()),
                        terms.find(triple.getObject())));
    return Guarded.iterator(
        graph.work(), inferredOnly ? inferred : Iterators.concat(asserted.find(), inferred));
  }

  private Iterator<Triple> everything(BgpEvaluator evaluator, Scope graph) {
    if (!(evaluator instanceof DirectEvaluator || evaluator instanceof DlProfileEvaluator)) {
      return matches(evaluator, graph, P, List.of());
    }
    // The hierarchies, types and property assertions. Disjointness and difference are quadratic.
    List<Iterator<Triple>> all = new ArrayList<>();
    Triple subjectIsClass = Triple.create(S, RDF.Nodes.type, OWL.Class.asNode());
    Triple objectIsClass = Triple.create(O, RDF.Nodes.type, OWL.Class.asNode());
    for (Node predicate : List.of(RDFS.Nodes.subClassOf, OWL.equivalentClass.asNode())) {
      all.add(matches(evaluator, graph, predicate, List.of(subjectIsClass, objectIsClass)));
    }
    all.add(matches(evaluator, graph, RDF.Nodes.type, List.of(objectIsClass)));
    all.add(matches(evaluator, graph, OWL.sameAs.asNode(), List.of()));
    for (Node kind :
        List.of(Namespaces.iri("owl:ObjectProperty"), Namespaces.iri("owl:DatatypeProperty"))) {
      for (Node predicate :
          List.of(Namespaces.iri("rdfs:subPropertyOf"), Namespaces.iri("owl:equivalentProperty"))) {
        all.add(
            matches(
                evaluator,
                graph,
                predicate,
                List.of(
                    Triple.create(S, RDF.Nodes.type, kind),
                    Triple.create(O, RDF.Nodes.type, kind))));
      }
      all.add(matches(evaluator, graph, P, List.of(Triple.create(P, RDF.Nodes.type, kind))));
    }
    return Iterators.filter(
        Iterators.concat(all.iterator()), triple -> tautologies || !isTrivialAxiom(triple));
  }

  private static Iterator<Triple> matches(
      BgpEvaluator evaluator, Scope graph, Node predicate, List<Triple> typing) {
    List<Triple> pattern = new ArrayList<>(typing);
    pattern.add(Triple.create(S, predicate, O));

    Iterator<Binding> rows =
        evaluator.evaluate(BasicPattern.wrap(pattern), graph).joinedWith(BindingFactory.empty());
    return Iter.map(
        rows, row -> Triple.create(row.get(S), Var.lookup(row::get, predicate), row.get(O)));
  }

  /** Whether a triple holds of every individual, class or property under Direct Semantics. */
  private static boolean isTrivialAxiom(Triple triple) {
    return Namespaces.isReserved(triple.getPredicate())
        && ((triple.getSubject().equals(triple.getObject())
                && !triple.getPredicate().equals(RDF.Nodes.type))
            || TOPS.contains(Vocabulary.id(triple.getObject()))
            || BOTTOMS.contains(Vocabulary.id(triple.getSubject())));
  }
}
