package dev.tacit.engine.remote;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.apache.jena.sparql.core.Var;

/**
 * A request for all the solutions of a pattern, in any order, and the queries that make it.
 *
 * @param base a BASE declaration, or nothing
 * @param dataset FROM clauses, or nothing
 * @param pattern what goes between the braces of WHERE
 * @param variables those of the pattern that are wanted
 * @param atMost the pattern's own LIMIT, or {@link Long#MAX_VALUE}
 */
public record Select(
    String base, String dataset, String pattern, List<Var> variables, long atMost) {
  /** A name that a user's pattern is unlikely to have. */
  static final Var COUNT = Var.alloc("tacit_count");

  public Select(String pattern, List<Var> variables) {
    this("", "", pattern, variables, Long.MAX_VALUE);
  }

  Select with(String otherPattern, List<Var> otherVariables) {
    return new Select(base, dataset, otherPattern, otherVariables, atMost);
  }

  private String query(String projection, String where) {
    return base + "SELECT " + projection + " " + dataset + "WHERE { " + where + " }";
  }

  String all() {
    return query("*", pattern);
  }

  String first(long rows) {
    return all() + " LIMIT " + rows;
  }

  String count() {
    return query("(COUNT(*) AS " + COUNT + ")", pattern);
  }

  /** The solutions, and one more row with their number. */
  String allAndCount(Var total) {
    return query(
        "*", "{ SELECT (COUNT(*) AS %s) { %s } } UNION { %s }".formatted(total, pattern, pattern));
  }

  /**
   * A page in a total order. ORDER BY alone leaves terms of one value, or of unknown types, in any
   * order (SPARQL 1.1, 15.1). Rows with blank nodes come first, to be on one page if they fit.
   */
  String page(long offset, int limit) {
    return query(each("%s", " "), pattern)
        + " ORDER BY DESC(%s) ".formatted(each("isBlank(%s)", " || "))
        + each("%1$s STR(%1$s) LANG(%1$s) DATATYPE(%1$s)", " ")
        + slice(offset, limit);
  }

  /**
   * A page for Virtuoso. It refuses long strings as keys, and ORDER BY beside a slice that ends
   * past its MaxSortedTopRows; but it sorts a subquery of any size, and keeps that order.
   */
  String pageOfSubquery(long offset, int limit) {
    String names = each("%s", " ");
    return query(names, "{ SELECT %s { %s } ORDER BY %s }".formatted(names, pattern, names))
        + slice(offset, limit);
  }

  private static String slice(long offset, int limit) {
    return " LIMIT " + limit + " OFFSET " + offset;
  }

  private String each(String form, String separator) {
    return variables.stream().map(form::formatted).collect(joining(separator));
  }
}
