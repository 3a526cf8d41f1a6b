package dev.tacit.conformance;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import dev.tacit.engine.terms.Prefixes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.apache.jena.sparql.util.IsoMatcher;

/**
 * Compares results as multisets, up to the renaming of blank nodes, and shows where they differ.
 */
final class Comparison {
  private static final int SHOWN = 8;

  private Comparison() {}

  static void rows(List<Var> columns, List<Binding> expected, List<Binding> actual) {
    if (ResultsCompare.equalsByTerm(
        RowSetStream.create(columns, expected.iterator()),
        RowSetStream.create(columns, actual.iterator()))) {
      return;
    }
    Function<Binding, String> shown =
        row ->
            columns.stream()
                .map(column -> row.contains(column) ? show(row.get(column)) : "-")
                .collect(joining(" "));
    throw difference(expected.stream().map(shown).toList(), actual.stream().map(shown).toList());
  }

  static void graphs(Graph expected, Graph actual) {
    if (IsoMatcher.isomorphic(expected, actual)) {
      return;
    }
    Function<Triple, String> shown =
        triple ->
            show(triple.getSubject())
                + " "
                + show(triple.getPredicate())
                + " "
                + show(triple.getObject());
    throw difference(expected.stream().map(shown).toList(), actual.stream().map(shown).toList());
  }

  private static String show(Node term) {
    return term.isBlank() ? "[]" : Prefixes.STANDARD.show(term);
  }

  private static TestCase.Failed difference(List<String> expected, List<String> actual) {
    Multiset<String> wanted = LinkedHashMultiset.create(expected);
    Multiset<String> got = LinkedHashMultiset.create(actual);
    String lines =
        Stream.concat(
                Multisets.difference(wanted, got).stream()
                    .limit(SHOWN)
                    .map(row -> "missing: " + row),
                Multisets.difference(got, wanted).stream()
                    .limit(SHOWN)
                    .map(row -> "extra:   " + row))
            .collect(joining("\n"));
    return new TestCase.Failed(
        lines.isEmpty()
            ? "the blank nodes are shared differently"
            : "expected " + expected.size() + ", got " + actual.size() + "\n" + lines);
  }
}
