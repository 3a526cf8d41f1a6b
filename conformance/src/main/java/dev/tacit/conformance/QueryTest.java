package dev.tacit.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Text;
import dev.tacit.engine.results.Format;
import dev.tacit.engine.results.RowWriter;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.regimes.runtime.StandardRegime;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.resultset.RDFInput;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.apache.jena.sparql.vocabulary.ResultSetGraphVocab;

/** A query evaluation test, or a test of the CSV format. */
record QueryTest(Entry test, StandardRegime regime, Subject subject) implements Runnable {
  @Override
  public void run() {
    try (Federation federation = new Federation(test.one("action").all("serviceData"))) {
      run(test.one("action"), federation);
    }
  }

  private void run(Entry action, Federation federation) {
    Source source = federation.redirected(Source.of(action.one("query").file()));
    String text = Text.read(source);
    Query query = SparqlParser.query(text, source.name(), source.base(), Map.of());
    Map<String, Source> graphs = new LinkedHashMap<>();
    action.all("graphData").forEach(data -> graphs.put(data.iri(), Source.of(data.file())));
    // The graphs that a query names are files of the suite, which the subject must not be made to
    // fetch.
    for (String iri : Iterables.concat(query.getGraphURIs(), query.getNamedGraphURIs())) {
      Iris.file(iri).ifPresent(file -> graphs.put(iri, Source.of(file)));
    }
    List<Source> data =
        action.all("data").stream()
            .map(file -> federation.redirected(Source.of(file.file())))
            .toList();
    try (Subject.Session session =
        subject.open(
            new Subject.Setup(
                data, graphs, regime, action.names("EntailmentProfile"), federation.urls()))) {
      QueryExecResult result = session.query(text, source.base()).result();
      if (result.isRowSet()) {
        result =
            new QueryExecResult(
                RowSetStream.create(
                    result.rowSet().getResultVars(),
                    Iter.map(
                        result.rowSet(),
                        row -> {
                          BindingBuilder original = Binding.builder();
                          row.forEach(
                              (variable, value) ->
                                  original.add(variable, federation.original(value)));
                          return original.build();
                        })));
      }
      compare(query, test.one("result").file(), result);
    }
  }

  private void compare(Query query, Path file, QueryExecResult actual) {
    if (query.isConstructType() || query.isDescribeType()) {
      Comparison.graphs(Documents.graph(Source.of(file)), actual.graph());
      return;
    }
    QueryExecResult expected = expected(file);
    if (query.isAskType()) {
      TestCase.require(
          expected.booleanResult().equals(actual.booleanResult()),
          "answered " + actual.booleanResult());
      return;
    }
    List<Var> columns = expected.rowSet().getResultVars();
    TestCase.require(
        Set.copyOf(columns).equals(Set.copyOf(actual.rowSet().getResultVars())),
        "the variables are " + actual.rowSet().getResultVars() + ", not " + columns);
    boolean csv = file.toString().endsWith(".csv");
    List<Binding> wanted = normalised(expected.rowSet(), query, csv);
    List<Binding> got = normalised(csv ? throughCsv(actual.rowSet()) : actual.rowSet(), query, csv);
    if (test.names("resultCardinality").contains("LaxCardinality")) {
      Comparison.rows(
          columns, wanted.stream().distinct().toList(), got.stream().distinct().toList());
    } else {
      Comparison.rows(columns, wanted, got);
    }
    if (query.hasOrderBy()) {
      TestCase.require(
          keys(wanted, query).equals(keys(got, query)), "the rows are in the wrong order");
    }
  }

  private static QueryExecResult expected(Path file) {
    if (file.toString().matches(".*\\.(srx|srj|tsv|csv)")) {
      Lang lang = RDFLanguages.filenameToLang(file.toString());
      QueryExecResult read =
          QueryExecResult.adapt(
              ResultsReader.create()
                  .lang(lang)
                  .build()
                  .readAny(new ByteArrayInputStream(Text.read(Source.of(file)).getBytes(UTF_8))));
      return read.isRowSet() ? new QueryExecResult(read.rowSet().rewindable()) : read;
    }
    Model model = Entry.read(file);
    List<Statement> truth =
        model.listStatements(null, ResultSetGraphVocab.p_boolean, (RDFNode) null).toList();
    return truth.isEmpty()
        ? new QueryExecResult(RowSet.adapt(RDFInput.fromRDF(model)))
        : new QueryExecResult(truth.get(0).getBoolean());
  }

  private static RowSet throughCsv(RowSet rows) {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    try {
      RowWriter.write(rows, Format.CSV, Prefixes.STANDARD, csv);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return RowSet.adapt(
        ResultSetMgr.read(new ByteArrayInputStream(csv.toByteArray()), ResultSetLang.RS_CSV));
  }

  /**
   * SPARQL leaves the spelling of a computed number open, and the datatype regimes leave the choice
   * of canonical literals to the system. Everything else is compared as terms.
   */
  private List<Binding> normalised(RowSet rows, Query query, boolean csv) {
    boolean byValue = regime.compareTo(StandardRegime.D) >= 0;
    boolean computes = query.toString().matches("(?s).*\\bAS \\?.*");
    List<Binding> all = new ArrayList<>();
    rows.forEachRemaining(
        row -> {
          BindingBuilder plain = Binding.builder();
          for (Var column : rows.getResultVars()) {
            Node term = row.get(column);
            if (term == null) {
              continue;
            }
            if (csv && term.getLiteralLexicalForm().startsWith("_:")) {
              term = NodeFactory.createBlankNode(term.getLiteralLexicalForm());
            } else if (byValue) {
              term = Datatypes.canonical(term);
            } else if (computes && term.isLiteral() && term.getLiteralLanguage().isEmpty()) {
              term =
                  NodeFactory.createLiteralDT(
                      Datatypes.canonical(term).getLiteralLexicalForm(), term.getLiteralDatatype());
            }
            plain.add(column, term);
          }
          all.add(plain.build());
        });
    return all;
  }

  /** The values that the order is by, as far as the rows show them. Ties may come in any order. */
  private static List<List<String>> keys(List<Binding> rows, Query query) {
    List<Var> keys =
        query.getOrderBy().stream()
            .map(SortCondition::getExpression)
            .takeWhile(Expr::isVariable)
            .map(Expr::asVar)
            .takeWhile(query.getProjectVars()::contains)
            .toList();
    return rows.stream()
        .map(
            row ->
                keys.stream()
                    .map(row::get)
                    .map(
                        term ->
                            term == null
                                ? ""
                                : term.isBlank() ? "[]" : Datatypes.canonical(term).toString())
                    .toList())
        .toList();
  }
}
