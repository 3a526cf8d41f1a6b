package dev.tacit;

import static dev.tacit.testing.Turtle.pick;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Terms;
import dev.tacit.reasoning.closure.NaiveClosure;
import dev.tacit.reasoning.tables.FurtherOwlRules;
import dev.tacit.testing.Turtle;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.binding.BindingProject;
import org.apache.jena.sparql.engine.binding.BindingProjectNamed;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.util.Context;
import org.junit.jupiter.api.Test;

/**
 * Holds the evaluator to the algebra by definition (SPARQL 1.1 Query, 18.5), over a naive closure.
 */
class AlgebraTest {
  @Test
  void equalsTheDefinitionOnAssertedTriples() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      DatasetGraph data =
          Turtle.dataset(facts(random) + ":g {" + facts(random) + "} :a {" + facts(random) + "}");
      compare(data, data, Regime.SIMPLE, random);
    }
  }

  @Test
  void equalsTheDefinitionOnEntailedTriples() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      DatasetGraph data =
          Turtle.dataset(
              facts(random)
                  + ":p rdfs:subPropertyOf :q . :r owl:inverseOf :p . :a owl:sameAs :"
                  + pick(random, "b c e")
                  + " .");
      Terms terms = new Terms();
      DatasetGraph closure = DatasetGraphFactory.create();
      new NaiveClosure(
              FurtherOwlRules.RDF_BASED, terms, Turtle.table(data.getDefaultGraph(), terms))
          .triples.stream()
              .map(t -> terms.triple(t.s(), t.p(), t.o()))
              .filter(Patterns::isRdf)
              .forEach(closure.getDefaultGraph()::add);
      compare(data, closure, Regime.OWL_RDF_BASED, random);
    }
  }

  private static void compare(
      DatasetGraph data, DatasetGraph entailed, Regime regime, Random random) {
    try (Tacit tacit = Tacit.builder().load(data).regime(regime).build()) {
      for (int i = 0; i < 40; i++) {
        String text =
            Turtle.HEADER
                + "SELECT ?x ?y ?z { "
                + pattern(random, 3, regime.equals(Regime.SIMPLE))
                + " }";
        Query query = QueryFactory.create(text);
        List<String> expected =
            Turtle.rows(
                RowSetStream.create(
                    query.getProjectVars(),
                    define(Algebra.compile(query), entailed.getDefaultGraph(), entailed)
                        .iterator()));
        try (Answer answer = tacit.query(text)) {
          assertEquals(
              expected, Turtle.rows(answer.rows()), text.substring(Turtle.HEADER.length()));
        }
      }
    }
  }

  private static List<Binding> define(Op op, Graph graph, DatasetGraph dataset) {
    if (op instanceof OpGraph named) {
      return Iter.toList(dataset.listGraphNodes()).stream()
          .filter(name -> named.getNode().isVariable() || named.getNode().equals(name))
          .flatMap(
              name ->
                  join(
                      define(named.getSubOp(), dataset.getGraph(name), dataset),
                      List.of(
                          named.getNode() instanceof Var variable
                              ? BindingFactory.binding(variable, name)
                              : BindingFactory.empty()))
                      .stream())
          .toList();
    }
    if (op instanceof Op1 unary) {
      Stream<Binding> rows = define(unary.getSubOp(), graph, dataset).stream();
      if (op instanceof OpProject project) {
        return rows.<Binding>map(
                row -> BindingFactory.copy(new BindingProject(project.getVars(), row)))
            .toList();
      }
      return op instanceof OpFilter filter
          ? rows.filter(row -> holds(filter.getExprs(), row)).toList()
          : rows.distinct().toList();
    }
    if (!(op instanceof Op2 binary)) {
      return Iter.toList(
          Iter.map(
              Algebra.execRef(op, graph),
              row -> BindingFactory.copy(new BindingProjectNamed(row))));
    }
    List<Binding> left = define(binary.getLeft(), graph, dataset);
    List<Binding> right = define(binary.getRight(), graph, dataset);
    if (op instanceof OpUnion) {
      return Stream.concat(left.stream(), right.stream()).toList();
    }
    if (op instanceof OpMinus) {
      return left.stream()
          .filter(
              row ->
                  right.stream()
                      .noneMatch(
                          other -> Algebra.compatible(row, other) && !Algebra.disjoint(row, other)))
          .toList();
    }
    if (!(op instanceof OpLeftJoin optional)) {
      return join(left, right);
    }
    return left.stream()
        .flatMap(
            row -> {
              List<Binding> matches =
                  join(List.of(row), right).stream()
                      .filter(both -> holds(optional.getExprs(), both))
                      .toList();
              return matches.isEmpty() ? Stream.of(row) : matches.stream();
            })
        .toList();
  }

  private static List<Binding> join(List<Binding> left, List<Binding> right) {
    return left.stream()
        .flatMap(
            row ->
                right.stream()
                    .filter(other -> Algebra.compatible(row, other))
                    .map(other -> Algebra.merge(row, other)))
        .toList();
  }

  private static boolean holds(ExprList conditions, Binding row) {
    return conditions == null
        || conditions.isSatisfied(row, ExecutionContext.create(new Context()));
  }

  private static String facts(Random random) {
    return IntStream.range(0, 12)
        .mapToObj(
            i ->
                pick(random, ":a :b :c :d")
                    + " "
                    + pick(random, ":p :q :r")
                    + " "
                    + pick(random, ":a :b :c :d 1")
                    + " . ")
        .collect(joining());
  }

  private static String pattern(Random random, int depth, boolean emptyPaths) {
    Supplier<String> inner = () -> "{ " + pattern(random, depth - 1, emptyPaths) + " }";
    Supplier<String> variable = () -> pick(random, "?x ?y ?z");
    Supplier<String> triple =
        () ->
            pick(random, "?x ?y ?z ?x :a")
                + " "
                + pick(
                    random,
                    ":p :q :r :p :q :p/:q ^:r :p+ (:p|:q) (:p|^:q)+"
                        + (emptyPaths ? " :q* :p? !:p" : ""))
                + " "
                + pick(random, "?x ?y ?z ?y :b []")
                + " . ";
    Supplier<String> test =
        () ->
            pick(
                random,
                List.of(
                    "BOUND(" + variable.get() + ")",
                    variable.get() + " = :a",
                    variable.get() + " != " + variable.get(),
                    "!BOUND(" + variable.get() + ")"));
    return switch (depth == 0 ? random.nextInt(2) : random.nextInt(11)) {
      case 0 -> triple.get();
      case 1 -> triple.get() + triple.get();
      case 2 -> inner.get() + inner.get();
      case 3 -> inner.get() + " UNION " + inner.get();
      case 4 -> inner.get() + " OPTIONAL " + inner.get();
      case 5 -> inner.get() + " OPTIONAL { " + inner.get() + " FILTER(" + test.get() + ") }";
      case 6 -> inner.get() + " FILTER(" + test.get() + ")";
      case 7 -> inner.get() + " MINUS " + inner.get();
      case 8 -> inner.get() + " VALUES " + variable.get() + " { :a :c UNDEF }";
      case 9 -> "GRAPH " + pick(random, ":g ?z :none") + " " + inner.get();
      default ->
          "SELECT " + pick(random, List.of("?x", "DISTINCT ?x ?y", "?y ?z")) + " " + inner.get();
    };
  }
}
