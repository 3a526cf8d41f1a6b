package dev.tacit.testing;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;

/** Graphs for tests, written with the standard prefixes and ":". */
public final class Turtle {
  public static final String EX = "http://example.org/";
  public static final Prefixes PREFIXES = new Prefixes(Map.of("", EX));
  public static final String HEADER =
      PREFIXES.asMap().entrySet().stream()
          .map(each -> "PREFIX " + each.getKey() + ": <" + each.getValue() + "> ")
          .collect(joining());

  private Turtle() {}

  public static DatasetGraph dataset(String trig) {
    return RDFParser.fromString(HEADER + trig, Lang.TRIG).checking(false).toDatasetGraph();
  }

  public static Graph graph(String turtle) {
    return dataset(turtle).getDefaultGraph();
  }

  public static TripleTable table(Graph graph, Terms terms) {
    TripleTable table = new TripleTable();
    graph.find().forEach(triple -> table.add(triple, terms));
    return table;
  }

  public static Node node(String term) {
    return graph(":s :p " + term + " .").find().next().getObject();
  }

  /** The rows as sorted text, with "_" for a blank node and "-" for no value. */
  public static List<String> rows(RowSet rows) {
    List<Var> columns = rows.getResultVars();
    return rows.stream()
        .map(
            row ->
                columns.stream()
                    .map(row::get)
                    .map(term -> term == null ? "-" : term.isBlank() ? "_" : PREFIXES.show(term))
                    .collect(joining(" ")))
        .sorted()
        .toList();
  }

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public static String pick(Random random, String words) {
    return pick(random, List.of(words.split(" ")));
  }
}
