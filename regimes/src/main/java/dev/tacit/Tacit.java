package dev.tacit;

import com.google.common.collect.MapMaker;
import dev.tacit.engine.algebra.SparqlParser;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.explain.Checker;
import dev.tacit.regimes.explain.Explainer;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Guarded;
import dev.tacit.regimes.runtime.Materializer;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.Result;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Answers SPARQL queries with what the data implies. An instance is thread-safe, and shares no
 * state with another. Whatever cannot be answered throws a {@link TacitException}; interrupting a
 * thread that waits for a reasoner or a lock cancels its request.
 *
 * <pre>{@code
 * try (Tacit tacit = Tacit.builder().load(Path.of("zoo.owl")).build();
 *     Answer answer = tacit.query("SELECT ?x { ?x a <http://example.org/Animal> }")) {
 *   answer.rows().forEachRemaining(System.out::println);
 * }
 * }</pre>
 */
public final class Tacit implements AutoCloseable {
  private final Database database;
  private volatile boolean closed;

  /** Weak, since an answer that was never closed must not be kept for good. */
  private final Set<Work> requests = Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());

  Tacit(Database database) {
    this.database = database;
  }

  /** Begins to describe an instance. */
  public static TacitBuilder builder() {
    return new TacitBuilder();
  }

  /**
   * Answers a query, each graph under its own regime. It may use the data's prefixes undeclared.
   */
  public Answer query(String sparql) {
    return query(parse(sparql));
  }

  /** Answers a query with all the graphs under one regime. */
  public Answer query(String sparql, Regime regime) {
    return query(parse(sparql), regime);
  }

  /** Answers a parsed query. */
  public Answer query(Query query) {
    return answer(request -> database.query(query, request));
  }

  /** Answers a parsed query with all the graphs under one regime. */
  public Answer query(Query query, Regime regime) {
    return answer(request -> database.query(query, request.under(regime.iri())));
  }

  /**
   * The triples of the default graph, asserted and inferred, without those that hold of every term.
   */
  public Answer materialize() {
    return answer(
        request ->
            new Result.Triples(
                Guarded.call(
                    request.work(),
                    () ->
                        new Materializer(database, false, false)
                            .triples(database.dataset(request).defaultGraph()))));
  }

  /**
   * Changes the asserted triples, wholly or not at all. WHERE is matched without entailment.
   * Answers that are still open go on with the data as it was.
   *
   * @return the warnings
   */
  public List<Problem> update(String sparql) {
    return change(sparql, null);
  }

  /** As {@link #update(String)}, with WHERE matched under a regime. */
  public List<Problem> update(String sparql, Regime regime) {
    return change(sparql, regime.iri());
  }

  /**
   * Tells whether some triples follow from the default graph, and why. They are written as in a
   * query's pattern.
   */
  public Explanation explain(String triples) {
    return explainUnder(triples, null);
  }

  /** As {@link #explain(String)}, under another regime. */
  public Explanation explain(String triples, Regime regime) {
    return explainUnder(triples, regime.iri());
  }

  /**
   * Checks each graph for contradictions, and the default graph for unsatisfiable classes and more.
   */
  public Report check() {
    return checkUnder(null);
  }

  /** As {@link #check()}, under another regime. */
  public Report check(Regime regime) {
    return checkUnder(regime.iri());
  }

  private Explanation explainUnder(String triples, @Nullable String regime) {
    try (Work work = begin()) {
      return new Explanation(
          new Explainer(database, new Request(work).under(regime)).explain(triples, base()),
          work.warnings());
    }
  }

  private Report checkUnder(@Nullable String regime) {
    try (Work work = begin()) {
      return new Report(
          new Checker(database, new Request(work).under(regime)).check(), work.warnings());
    }
  }

  private List<Problem> change(String sparql, @Nullable String regime) {
    try (Work work = begin()) {
      database.update(
          SparqlParser.update(sparql, "update", base(), database.snapshot().prefixes().asMap()),
          new Request(work).under(regime));
      return work.warnings();
    }
  }

  private Query parse(String sparql) {
    return SparqlParser.query(sparql, "query", base(), database.snapshot().prefixes().asMap());
  }

  private static String base() {
    return Iris.of(Path.of(""));
  }

  private Work begin() {
    if (closed) {
      throw new IllegalStateException("this Tacit is closed");
    }
    Work work = database.begin();
    requests.add(work);
    return work;
  }

  private Answer answer(Function<Request, Result> question) {
    Work work = begin();
    try {
      return new Answer(question.apply(new Request(work)), work);
    } catch (RuntimeException e) {
      work.close();
      throw e;
    }
  }

  /**
   * Cancels the requests that are running and the answers that are open, and frees what was derived
   * and the store.
   */
  @Override
  public void close() {
    closed = true;
    requests.forEach(Work::cancel);
    database.close();
  }
}
