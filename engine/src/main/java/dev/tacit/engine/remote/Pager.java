package dev.tacit.engine.remote;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/**
 * Gets all the solutions of a pattern from an endpoint that may cap its rows. Past a cap they are
 * counted, and fetched in sorted pages. Nothing holds an endpoint to one order or one state of its
 * data, so each page must begin as the last one ended, and the pages must add up to the count.
 */
public final class Pager {
  /** Below this, no cap is suspected unless the endpoint names it. */
  static final int LEAST_CAP = 100;

  private static final Var TOTAL = Var.alloc("total");

  /** A page repeats one in this many rows of the page before. */
  private static final int OVERLAP = 10;

  private final SparqlClient client;

  public Pager(SparqlClient client) {
    this.client = client;
  }

  /** The solutions. A cap is noticed by its header, or by a round number of rows. */
  public List<Binding> solutions(Select select) {
    return unrounded(select, this::fetch);
  }

  /**
   * The solutions, counted in the same request, so that any cap is noticed. The pattern must have
   * no blank node, and no variable {@code ?total}.
   */
  public List<Binding> countedSolutions(Select select) {
    return unrounded(select, this::fetchCounted);
  }

  private List<Binding> unrounded(Select select, Function<Select, List<Binding>> fetch) {
    List<Binding> rows = fetch.apply(select);
    return client.endpoint().isVirtuoso() ? RoundedNumbers.mended(select, rows, fetch) : rows;
  }

  private List<Binding> fetch(Select select) {
    Response first = client.results(select.all());
    List<Binding> rows = first.rows(select.variables());
    long total = total(select, first, rows.size());
    return total == rows.size() ? rows : pages(select, total, rows.size());
  }

  private List<Binding> fetchCounted(Select select) {
    List<Binding> sent =
        client
            .results(select.allAndCount(TOTAL))
            .rows(Lists.asList(TOTAL, select.variables().toArray(Var[]::new)));
    List<Binding> rows = sent.stream().filter(row -> !row.contains(TOTAL)).toList();
    long total = number(sent, TOTAL).orElseGet(() -> count(select));
    return total == rows.size() ? rows : pages(select, total, sent.size());
  }

  /** The number of solutions, given how many came first. It asks only if there may be more. */
  long total(Select select, Response first, int sent) {
    if (sent >= select.atMost() || !mayBeCapped(first, sent)) {
      return sent;
    }
    if (first.saysCapIsReached(sent)) {
      return count(select);
    }
    try {
      return Math.max(sent, count(select));
    } catch (TacitException e) {
      if (WarningHeader.castsDoubt(e.problem())) {
        throw e;
      }
      client.work().check();
      warn(
          "answers may be missing: the endpoint has sent just "
              + Wording.count(sent, "solution")
              + ", as a cap would have it, and has failed to count them: "
              + e.problem().cause(),
          "Ask a narrower query.");
      return sent;
    }
  }

  static boolean mayBeCapped(Response response, int sent) {
    return response.saysCapIsReached(sent) || isRound(sent);
  }

  /** Whether a number is one that people choose for a cap. */
  static boolean isRound(int rows) {
    return rows >= LEAST_CAP && (rows % 50 == 0 || Integer.bitCount(rows) == 1);
  }

  private long count(Select select) {
    return number(client.results(select.count()).rows(List.of(Select.COUNT)), Select.COUNT)
        .orElseThrow(() -> cutShort("it does not count its solutions"));
  }

  private static Optional<Long> number(List<Binding> rows, Var variable) {
    return rows.stream()
        .map(row -> row.get(variable))
        .filter(term -> term != null && term.isLiteral())
        .findFirst()
        .map(term -> Longs.tryParse(term.getLiteralLexicalForm()))
        .filter(number -> number >= 0);
  }

  private List<Binding> pages(Select select, long total, int cap) {
    if (cap < 2 || total < cap || total > Integer.MAX_VALUE) {
      throw cutShort(
          "it has sent " + Wording.count(cap, "row") + " of " + Wording.count(total, "solution"));
    }
    if (select.variables().isEmpty()) {
      return Collections.nCopies((int) total, BindingFactory.empty());
    }
    List<Binding> rows = new ArrayList<>();
    int pagesWithBlankNodes = 0;
    while (rows.size() < total) {
      int repeated = Math.min(rows.size(), Math.max(1, cap / OVERLAP));
      int offset = rows.size() - repeated;
      String query =
          client.endpoint().isVirtuoso()
              ? select.pageOfSubquery(offset, cap)
              : select.page(offset, cap);
      List<Binding> page = client.results(query).rows(select.variables());
      if (page.size() <= repeated || offset + page.size() > total) {
        throw cutShort("its pages do not add up to its count of " + Wording.count(total, "row"));
      }
      if (!IntStream.range(0, repeated)
          .allMatch(i -> alike(select, rows.get(offset + i), page.get(i)))) {
        throw cutShort("its data or its order changes from one page to the next");
      }
      List<Binding> fresh = page.subList(repeated, page.size());
      pagesWithBlankNodes += client.endpoint().hasPassingBlankNodes(fresh) ? 1 : 0;
      rows.addAll(fresh);
    }
    if (pagesWithBlankNodes > 1) {
      warn(
          "answers may be missing or doubled: the result has come in pages, and a blank node cannot be known again from one to the next",
          "Leave the variables with blank nodes out of the result, or ask a narrower query.");
    }
    return rows;
  }

  /** Whether two responses may mean the same row. */
  private static boolean alike(Select select, Binding one, Binding other) {
    return select.variables().stream()
        .allMatch(
            variable -> {
              Node term = one.get(variable);
              Node again = other.get(variable);
              return Objects.equals(term, again)
                  || (term != null && again != null && term.isBlank() && again.isBlank());
            });
  }

  private void warn(String cause, String remedy) {
    client.work().warn(new Problem("incomplete", client.endpoint().url(), cause, remedy));
  }

  private TacitException cutShort(String why) {
    return client.cutShort(
        "the endpoint has cut its result off, and the rest cannot be fetched: " + why,
        "Raise its limit on results, or ask a narrower query.");
  }
}
