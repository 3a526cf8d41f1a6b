package dev.tacit.regimes.runtime;

import com.google.common.util.concurrent.Futures;
import dev.tacit.engine.algebra.Evaluation;
import dev.tacit.engine.algebra.Hints;
import dev.tacit.engine.dataset.Derivations;
import dev.tacit.engine.dataset.MemoryDataset;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.input.Catalog;
import dev.tacit.engine.input.Catalogs;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.update.Transaction;
import dev.tacit.engine.update.Updater;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Parallel;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.regimes.imports.Locator;
import dev.tacit.regimes.rif.RifDocuments;
import dev.tacit.spi.Problem;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.update.UpdateRequest;

/** Data under the regimes. Any number of threads may use it. */
public final class Database implements AutoCloseable {
  private final Settings settings;
  private final DocumentReader reader;
  private final Evaluators evaluators;
  private final Derivations derivations;
  private final Storage storage;
  private final Strategy strategy;
  private final Locator locator;
  private final List<Problem> loadWarnings;

  private Database(Settings settings, Work work) {
    this.settings = settings;
    List<Catalog> catalogs = settings.catalogs.stream().map(Catalog::read).toList();
    reader = Readers.of(settings.allowFetch).with(new Catalogs(catalogs, List.of()));
    derivations = new Derivations(settings.cacheBytes);
    locator = new Locator(reader, catalogs, settings.trustsAllData);
    RegimesModule standard =
        new RegimesModule(
            settings, locator, new RifDocuments(settings.rules, locator, reader, work));
    // The wiring takes about as long as a small file does, so the two overlap.
    FutureTask<Evaluators> wiring = new FutureTask<>(() -> new Evaluators(settings, standard));
    Parallel.thread("tacit-wiring", wiring).start();
    storage = new Storage(settings, reader, derivations, work);
    try {
      evaluators = Futures.getUnchecked(wiring);
      evaluators.known(settings.defaultRegime());
      settings.graphRegimes.values().forEach(evaluators::known);
      strategy =
          settings.rewrite
              ? new Strategy.Rewrite(storage.sources(settings.remoteData()))
              : new Strategy.Materialize(derivations, reader);
    } catch (RuntimeException e) {
      storage.close();
      throw e;
    }
    if (!settings.rules.isEmpty()
        && !settings.defaultRegime().equals(StandardRegime.RIF.iri())
        && settings.graphRegimes.isEmpty()
        && settings.trustsAllData) {
      work.hint(
          new Problem(
              "no-rules",
              "the rules are used only under the regime rif",
              "Leave --regime out. For rules with RDFS or OWL, give that profile in rif:usedWithProfile."));
    }
    loadWarnings = work.warnings();
  }

  public static Database open(Settings settings, Work work) {
    return Guarded.call(work, () -> new Database(settings, work));
  }

  public Settings settings() {
    return settings;
  }

  public Snapshot snapshot() {
    return storage.snapshot();
  }

  public Evaluators evaluators() {
    return evaluators;
  }

  public Locator locator() {
    return locator;
  }

  public DocumentReader reader() {
    return reader;
  }

  public Derivations derivations() {
    return derivations;
  }

  /** Begins a request. What was wrong with the files bears on every answer. */
  public Work begin() {
    Work work = new Work(settings.limits);
    loadWarnings.forEach(work::hint);
    return work;
  }

  public Result query(Query query, Request request) {
    Work work = request.work();
    return Guarded.call(
        work,
        () -> {
          if (query.isJsonType()
              || (query.isConstructType() && query.getConstructTemplate().containsRealQuad())) {
            throw Failures.refused(
                "unsupported",
                "the query has a form that only Jena knows",
                "Use SELECT, ASK, DESCRIBE, or CONSTRUCT without GRAPH.");
          }
          QueryDataset.Description description =
              request.dataset().isEmpty()
                  ? QueryDataset.Description.of(query.getGraphURIs(), query.getNamedGraphURIs())
                  : request.dataset();
          Snapshot data = snapshot().withPrefixes(query.getPrefixMapping().getNsPrefixMap());
          QueryDataset dataset = queried(data, new Request(request.regime(), description, work));
          Evaluation evaluation = evaluation(dataset, work);
          Op pattern = Algebra.compile(query);
          Iterator<Binding> found = evaluation.solutions(pattern);
          Iterator<Binding> solutions =
              strategy.hints(pattern, dataset).map(hints -> hints.along(found)).orElse(found);
          if (query.isDescribeType()) {
            hintAtNoSolution(Hints.describing(query.getResultURIs()), dataset);
          }
          if (query.isConstructType() || query.isDescribeType()) {
            return new Result.Triples(Guarded.iterator(work, evaluation.triples(query, solutions)));
          }
          Iterator<Binding> rows = Guarded.iterator(work, solutions);
          return query.isAskType()
              ? new Result.Truth(rows.hasNext())
              : new Result.Rows(RowSetStream.create(query.getProjectVars(), rows));
        });
  }

  /**
   * Changes the asserted triples. WHERE is matched without entailment unless the request names a
   * regime.
   */
  public void update(UpdateRequest update, Request request) {
    Work work = request.work();
    String regime = Objects.requireNonNullElse(request.regime(), StandardRegime.SIMPLE.iri());
    Updater.Matcher matcher =
        (pattern, data, description) ->
            Guarded.iterator(
                work,
                solutions(
                    pattern,
                    request.regime() == null ? data.withoutSchema() : data,
                    new Request(regime, description, work)));
    write(
        work,
        transaction -> {
          new Updater(
                  transaction,
                  matcher,
                  evaluators.get(regime)::canonical,
                  request.dataset(),
                  reader,
                  work)
              .run(update);
          return transaction;
        });
  }

  /** Makes some changes, all of them or none. */
  public <T> T write(Work work, Function<Transaction, T> changes) {
    requireMaterializing();
    return Guarded.call(work, () -> storage.write(work, changes));
  }

  public QueryDataset dataset(Request request) {
    return dataset(snapshot(), request);
  }

  public QueryDataset dataset(Snapshot data, Request request) {
    requireMaterializing();
    return queried(data, request);
  }

  /** Under the other strategy, the snapshot does not have the data. */
  public void requireMaterializing() {
    if (strategy instanceof Strategy.Rewrite) {
      throw Failures.refused(
          "unsupported",
          "only queries are answered under --strategy rewrite",
          "Use --strategy materialize to update, explain, check or list the data.");
    }
  }

  /** The names of the named graphs. */
  public List<Node> names() {
    return strategy.names(snapshot());
  }

  private QueryDataset queried(Snapshot data, Request request) {
    String imposed = request.regime();
    MemoryDataset.Regimes regimes =
        imposed == null
            ? new MemoryDataset.Regimes(settings.defaultRegime(), settings.graphRegimes)
            : new MemoryDataset.Regimes(evaluators.known(imposed), Map.of());
    return strategy.dataset(data, regimes, request);
  }

  private Evaluation evaluation(QueryDataset dataset, Work work) {
    return new Evaluation(dataset, evaluators::find, reader.fetcher(), work);
  }

  @Override
  public void close() {
    storage.close();
    derivations.clear();
  }

  /** Gives the hints that a pattern earns if it has no solution. */
  public void hintAtNoSolution(Op pattern, QueryDataset dataset) {
    strategy.hints(pattern, dataset).ifPresent(Hints::atNoSolution);
  }

  /** The solutions of a pattern in some state of the data. */
  public Iterator<Binding> solutions(Op pattern, Snapshot data, Request request) {
    requireMaterializing();
    return evaluation(queried(data, request), request.work()).solutions(pattern);
  }
}
