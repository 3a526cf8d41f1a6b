package dev.tacit.engine.remote;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.terms.Patterns;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.engine.binding.BindingProject;
import org.apache.jena.sparql.expr.ExprVar;

/**
 * A user's query as a pattern, which can be counted and paged. Pages have an order of their own, so
 * the keys of its ORDER BY are fetched too, and the rows are sorted here.
 */
final class Subquery {
  private final Query query;
  private final VarExprList projection;
  private final List<SortCondition> order;

  /** The order again, by variables of the result. */
  private final List<SortCondition> keys = new ArrayList<>();

  private final VarExprList extraKeys = new VarExprList();

  Subquery(Query query) {
    this.query = query;
    projection = query.isConstructType() ? templateVariables(query) : query.getProject();
    order = Objects.requireNonNullElse(query.getOrderBy(), List.of());
    for (SortCondition condition : order) {
      Var key = condition.getExpression() instanceof ExprVar plain ? plain.asVar() : null;
      if (key == null || !projection.contains(key)) {
        key = Var.alloc("tacit_key" + keys.size());
        extraKeys.add(key, condition.getExpression());
      }
      keys.add(new SortCondition(key, condition.getDirection()));
    }
  }

  private static VarExprList templateVariables(Query query) {
    VarExprList variables = new VarExprList();
    Patterns.variables(query.getConstructTemplate().getTriples()).forEach(variables::add);
    return variables;
  }

  Select unordered() {
    return select(projection, true);
  }

  Select withSortKeys() {
    VarExprList all = new VarExprList(projection);
    all.addAll(extraKeys);
    return select(all, !slicesHere());
  }

  /** The query's solutions, from those {@link #withSortKeys}. */
  List<Binding> inOrder(List<Binding> rows) {
    Stream<Binding> sorted =
        (keys.isEmpty() ? rows.stream() : rows.stream().sorted(new BindingComparator(keys)))
            .map(row -> new BindingProject(projection.getVars(), row));
    return (slicesHere()
            ? sorted.distinct().skip(Math.max(0, query.getOffset())).limit(limit())
            : sorted)
        .toList();
  }

  /** More keys can make more rows distinct, and the slice must come after those are merged. */
  private boolean slicesHere() {
    return query.isDistinct() && !extraKeys.isEmpty();
  }

  private long limit() {
    return query.hasLimit() ? query.getLimit() : Long.MAX_VALUE;
  }

  /** REDUCED is left out, because it lets the number of rows differ each time. */
  private Select select(VarExprList selected, boolean sliced) {
    Query inner = new Query();
    inner.setQuerySelectType();
    inner.setQueryResultStar(selected.isEmpty());
    selected.forEachVarExpr((variable, expr) -> inner.addResultVar(variable, expr));
    inner.setDistinct(query.isDistinct());
    inner.setQueryPattern(query.getQueryPattern());
    inner.getGroupBy().addAll(query.getGroupBy());
    query.getHavingExprs().forEach(inner::addHavingCondition);
    if (query.hasValues()) {
      inner.setValuesDataBlock(query.getValuesVariables(), query.getValuesData());
    }
    if (sliced && (query.hasLimit() || query.hasOffset())) {
      order.forEach(inner::addOrderBy);
      inner.setLimit(query.getLimit());
      inner.setOffset(query.getOffset());
    }
    return new Select(
        query.explicitlySetBaseURI() ? "BASE <" + query.getBaseURI() + "> " : "",
        clauses("FROM", query.getGraphURIs()) + clauses("FROM NAMED", query.getNamedGraphURIs()),
        "{ " + inner + " }",
        selected.getVars(),
        sliced ? limit() : Long.MAX_VALUE);
  }

  private static String clauses(String keyword, List<String> iris) {
    return iris.stream().map(iri -> keyword + " <" + iri + "> ").collect(joining());
  }
}
