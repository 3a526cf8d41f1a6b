package dev.tacit.engine.remote;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.tacit.spi.Solutions;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** Fetched solutions, indexed by whichever variables an input turns out to share with them all. */
public final class IndexedSolutions implements Solutions {
  private final List<Binding> rows;
  private final List<Var> alwaysBound;
  private final Map<List<Var>, ListMultimap<List<Node>, Binding>> indexes = new HashMap<>();

  public IndexedSolutions(List<Binding> rows, List<Var> variables) {
    this.rows = rows;
    alwaysBound =
        variables.stream()
            .filter(variable -> rows.stream().allMatch(row -> row.contains(variable)))
            .toList();
  }

  @Override
  public Iterator<Binding> joinedWith(Binding input) {
    List<Var> shared = alwaysBound.stream().filter(input::contains).toList();
    return Solutions.of(
            indexes
                .computeIfAbsent(shared, unused -> Multimaps.index(rows, row -> key(row, shared)))
                .get(key(input, shared)))
        .joinedWith(input);
  }

  static List<Node> key(Binding row, List<Var> variables) {
    return variables.stream().map(row::get).toList();
  }
}
