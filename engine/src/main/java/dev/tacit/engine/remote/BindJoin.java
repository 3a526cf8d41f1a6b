package dev.tacit.engine.remote;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Lists;
import dev.tacit.spi.Solutions;
import dev.tacit.spi.TacitException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * Fetches those solutions of a SERVICE that can join with some known rows (SPARQL 1.1 Federated
 * Query, 2.4). Each distinct key is sent once, and only the solutions with a batch's keys are kept
 * from it, so each comes as often as it would in the whole result. The join itself is local.
 */
public final class BindJoin {
  /** Not a round number, or each batch with one solution for each key would look capped. */
  private static final int BATCH = 199;

  /** With more keys than this, the whole result may well be the smaller. */
  private static final int MANY_KEYS = 25 * BATCH;

  private final ServicePattern pattern;
  private final SparqlClient client;
  private final Pager pager;

  public BindJoin(ServicePattern pattern, SparqlClient client) {
    this.pattern = pattern;
    this.client = client;
    pager = new Pager(client);
  }

  /** Whether some rows let less than the whole result be fetched. */
  public static boolean narrows(ServicePattern pattern, List<Binding> known) {
    return known.isEmpty() || !keyVariables(pattern, joinable(pattern, known)).isEmpty();
  }

  /** No blank node from elsewhere is a term of the endpoint's solutions. */
  private static List<Binding> joinable(ServicePattern pattern, List<Binding> known) {
    return known.stream()
        .filter(
            row ->
                pattern.inputs().stream().noneMatch(v -> row.contains(v) && row.get(v).isBlank()))
        .toList();
  }

  /** The variables that are IRIs in every row, or else one that can be sent for every row. */
  private static List<Var> keyVariables(ServicePattern pattern, List<Binding> rows) {
    List<Var> sendable =
        pattern.inputs().stream()
            .filter(v -> rows.stream().allMatch(row -> KeyKind.of(row.get(v)).isPresent()))
            .toList();
    List<Var> iris =
        sendable.stream()
            .filter(v -> rows.stream().allMatch(row -> KeyKind.isIri(row.get(v))))
            .toList();
    return iris.isEmpty() ? sendable.stream().limit(1).toList() : iris;
  }

  private static KeyKind kind(Node term) {
    return KeyKind.of(term).orElseThrow();
  }

  /** At least the solutions that are compatible with one of some rows. */
  public Solutions solutions(List<Binding> known) {
    return new IndexedSolutions(
        known.isEmpty() ? List.of() : fetch(joinable(pattern, known)),
        pattern.select().variables());
  }

  private List<Binding> fetch(List<Binding> rows) {
    Select whole = pattern.select();
    if (rows.isEmpty()) {
      // Nothing can join, but it still matters to SILENT whether the endpoint fails.
      var unused = client.results(whole.first(1));
      return List.of();
    }
    List<Var> variables = keyVariables(pattern, rows);
    if (variables.isEmpty()) {
      return pager.solutions(whole);
    }
    List<List<Node>> keys =
        rows.stream().map(row -> IndexedSolutions.key(row, variables)).distinct().toList();
    Map<KeyKind, List<List<Node>>> byKind =
        keys.stream()
            .collect(
                groupingBy(key -> kind(key.get(0)), () -> new EnumMap<>(KeyKind.class), toList()));
    return (keys.size() > MANY_KEYS ? wholeIfSmall() : Optional.<List<Binding>>empty())
        .or(() -> inBatches(variables, byKind))
        .orElseGet(
            () ->
                byKind.size() == 1 && keys.size() <= MANY_KEYS && !byKind.containsKey(KeyKind.TEXT)
                    ? batch(variables, keys)
                    : pager.solutions(whole));
  }

  /** An endpoint may refuse a pattern that it would answer for some keys. */
  private Optional<List<Binding>> wholeIfSmall() {
    Select whole = pattern.select();
    try {
      Response probe = client.results(whole.first(MANY_KEYS));
      int sent = probe.rows(List.of()).size();
      if (sent == MANY_KEYS || Pager.mayBeCapped(probe, sent)) {
        return Optional.empty();
      }
    } catch (TacitException e) {
      client.work().check();
      return Optional.empty();
    }
    return Optional.of(pager.solutions(whole));
  }

  /**
   * Nothing if two batches have blank nodes, since only one response can tell if they are equal.
   */
  private Optional<List<Binding>> inBatches(
      List<Var> variables, Map<KeyKind, List<List<Node>>> byKind) {
    List<Binding> all = new ArrayList<>();
    int withBlankNodes = 0;
    for (List<List<Node>> keys : byKind.values()) {
      for (List<List<Node>> some : Lists.partition(keys, BATCH)) {
        List<Binding> rows = batch(variables, some);
        if (client.endpoint().hasPassingBlankNodes(rows) && ++withBlankNodes > 1) {
          return Optional.empty();
        }
        all.addAll(rows);
      }
    }
    return Optional.of(all);
  }

  private List<Binding> batch(List<Var> variables, List<List<Node>> keys) {
    Select whole = pattern.select();
    String restricted = kind(keys.get(0).get(0)).restrict(whole.pattern(), variables, keys);
    Set<List<Node>> wanted = new HashSet<>(keys);
    return pager.solutions(whole.with(restricted, whole.variables())).stream()
        .filter(row -> wanted.contains(IndexedSolutions.key(row, variables)))
        .toList();
  }
}
