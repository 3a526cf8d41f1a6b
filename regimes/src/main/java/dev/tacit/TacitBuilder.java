package dev.tacit;

import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.multibindings.MapBinder;
import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.spi.BgpEvaluator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Dataset;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;

/** Describes a {@link Tacit}. Nothing is read until {@link #build}, which may be called once. */
public final class TacitBuilder {
  private @Nullable Settings settings = new Settings();

  private boolean hasData;

  TacitBuilder() {}

  private TacitBuilder withData(Consumer<Loader> data) {
    hasData = true;
    return with(all -> all.data.add(data));
  }

  private TacitBuilder with(Consumer<Settings> change) {
    if (settings == null) {
      throw new IllegalStateException("this builder has been used");
    }
    change.accept(settings);
    return this;
  }

  /** Loads a file or a folder: triples into the default graph, and quads into their graphs. */
  public TacitBuilder load(Path data) {
    return withData(loader -> loader.add(data, Snapshot.DEFAULT));
  }

  /** Copies a Jena dataset. Later changes to either do not reach the other. */
  public TacitBuilder load(DatasetGraph dataset) {
    return withData(loader -> loader.add(dataset));
  }

  /** Copies a Jena dataset. Later changes to either do not reach the other. */
  public TacitBuilder load(Dataset dataset) {
    return load(dataset.asDatasetGraph());
  }

  /** Loads a file or a folder into a named graph. */
  public TacitBuilder graph(String iri, Path data) {
    return withData(loader -> loader.add(data, NodeFactory.createURI(iri)));
  }

  /** Loads an ontology that every graph reasons with. */
  public TacitBuilder schema(Path ontology) {
    return with(all -> all.data.add(loader -> loader.add(ontology, Loader.SCHEMA)));
  }

  /**
   * Keeps the data in a folder, which is made if need be. What is loaded is added to it, each file
   * once.
   */
  public TacitBuilder store(Path folder) {
    return with(all -> all.store = folder);
  }

  /**
   * Takes another SPARQL endpoint as the only data, and answers queries under {@link Regime#RDFS}
   * by rewriting them for it. A user and password in the URL are sent as Basic credentials.
   */
  public TacitBuilder source(String url) {
    return with(
        all -> {
          all.source = url;
          all.rewrite = true;
        });
  }

  /** Sets a bearer token for the {@link #source}. It is sent nowhere else. */
  public TacitBuilder sourceToken(String token) {
    return with(all -> all.sourceToken = token);
  }

  /** Sets the default regime. */
  public TacitBuilder regime(Regime regime) {
    return with(all -> all.regime = regime.iri());
  }

  /** Chooses the checker behind {@link Regime#OWL_RDF_BASED}. */
  public TacitBuilder profile(Profile profile) {
    return with(all -> all.dlProfile = profile == Profile.DL);
  }

  /**
   * Adds a RIF document for every graph. Unless a regime is set, that selects {@link Regime#RIF}.
   */
  public TacitBuilder rules(Path document) {
    return with(all -> all.rules.add(Source.of(document)));
  }

  /** Adds an XML catalog that says where imports are. */
  public TacitBuilder catalog(Path catalog) {
    return with(all -> all.catalogs.add(Source.of(catalog)));
  }

  /** Gives a named graph a regime of its own. */
  public TacitBuilder graphRegime(String iri, Regime regime) {
    return with(all -> all.graphRegimes.put(NodeFactory.createURI(iri), regime.iri()));
  }

  /** Allows the URLs that begin with a prefix to be fetched. None may be by default. */
  public TacitBuilder allowFetch(String prefix) {
    return with(all -> all.allowFetch.add(prefix));
  }

  /** Makes warnings errors, and turns leniency off. */
  public TacitBuilder strict(boolean strict) {
    return with(all -> all.limits = all.limits.withStrict(strict));
  }

  /** Bounds the time of each request, reasoning and the reading of its answer included. */
  public TacitBuilder timeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive");
    }
    return with(
        all ->
            all.limits =
                all.limits.withTimeout(Collections.min(List.of(timeout, Duration.ofDays(36_500)))));
  }

  /** Bounds the size of a closure. The default fits the heap. */
  public TacitBuilder maxTriples(long triples) {
    if (triples <= 0) {
      throw new IllegalArgumentException("the bound must be positive");
    }
    return with(all -> all.limits = all.limits.withMaxTriples(triples));
  }

  /** Adds a Guice module that binds more regimes, in a {@code MapBinder<Regime, BgpEvaluator>}. */
  public TacitBuilder module(Module module) {
    return with(all -> all.modules.add(module));
  }

  /** Reads the data. Reasoning waits for the first query. */
  public Tacit build() {
    Settings all = settings;
    if (all == null) {
      throw new IllegalStateException("this builder has been used");
    }
    settings = null;
    all.check(hasData);
    all.modules.add(binder -> MapBinder.newMapBinder(binder, Regime.class, BgpEvaluator.class));
    all.customRegimes =
        injector ->
            injector.getInstance(new Key<Map<Regime, BgpEvaluator>>() {}).entrySet().stream()
                .collect(Collectors.toMap(each -> each.getKey().iri(), Map.Entry::getValue));
    try (Work work = new Work(all.limits.withTimeout(null))) {
      return new Tacit(Database.open(all, work));
    }
  }
}
