package dev.tacit.regimes.runtime;

import com.google.inject.Injector;
import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.remote.Endpoint;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Limits;
import dev.tacit.rewriting.rdfs.RemoteData;
import dev.tacit.spi.BgpEvaluator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** What to load, and how to answer. It is filled in, and then opened once. */
public final class Settings {
  static {
    Namespaces.awaitJena();
  }

  /** Each adds some data to the loader, in order. */
  public final List<Consumer<Loader>> data = new ArrayList<>();

  /** The folder of a durable store, to which the data is added, or null. */
  public @Nullable Path store;

  /** The IRI of the default regime, or null for the usual one. */
  public @Nullable String regime;

  /** Whether {@code owl-rdf-based} is answered by the DL reasoners, in place of the RL rules. */
  public boolean dlProfile;

  /** RIF documents for every graph. Without a regime, they select {@code rif}. */
  public final List<Source> rules = new ArrayList<>();

  /**
   * Whether patterns are rewritten and the data stays where it lies, in place of being closed in
   * memory.
   */
  public boolean rewrite;

  /** The URL of an endpoint that has the data to rewrite for, or null. */
  public @Nullable String source;

  /** A bearer token for that endpoint, or null. */
  public @Nullable String sourceToken;

  public final List<Source> catalogs = new ArrayList<>();

  /** Whether all data is the caller's own. A service also gets data from its clients. */
  public boolean trustsAllData = true;

  /** Only tests turn this off. */
  public boolean useBounds = true;

  public final Map<Node, String> graphRegimes = new LinkedHashMap<>();
  public final List<String> allowFetch = new ArrayList<>();
  public Limits limits = Limits.defaults();

  /** The memory for closures and reasoners that are not in use. */
  public long cacheBytes = Runtime.getRuntime().maxMemory() / 3;

  public final List<com.google.inject.Module> modules = new ArrayList<>();

  /** Finds the regimes that the modules bind, by IRI. */
  public Function<Injector, Map<String, BgpEvaluator>> customRegimes = injector -> Map.of();

  /** Refuses settings that cannot be used together. A schema does not count as data. */
  public void check(boolean hasData) {
    if (source != null && (!rewrite || store != null || hasData)) {
      throw Failures.wrongCall(
          rewrite ? "--source and other data are both given" : "--source needs --strategy rewrite",
          "Use --strategy rewrite --source URL, and give an ontology with --schema FILE.");
    }
    if (rewrite
        && (!rules.isEmpty()
            || !Set.of(StandardRegime.RDFS.iri(), StandardRegime.SIMPLE.iri())
                .contains(defaultRegime()))) {
      throw Failures.wrongCall(
          "--strategy rewrite is for the regime rdfs",
          "Use --regime rdfs without --rules"
              + (source == null ? ", or leave --strategy out." : "."));
    }
    if (sourceToken != null && (source == null || Endpoint.at(source).hasCredentials())) {
      throw Failures.wrongCall(
          source == null
              ? "--source-token-file needs --source"
              : "--source has a token, and a user in its URL",
          "Give --source URL, with either a token or a user and password.");
    }
  }

  @Nullable RemoteData remoteData() {
    if (source == null) {
      return null;
    }
    Endpoint endpoint = Endpoint.at(source);
    return new RemoteData(
        sourceToken == null ? endpoint : endpoint.withToken(sourceToken), allowFetch);
  }

  public String defaultRegime() {
    return regime != null
        ? regime
        : (rewrite
                ? StandardRegime.RDFS
                : rules.isEmpty() ? StandardRegime.OWL_RDF_BASED : StandardRegime.RIF)
            .iri();
  }
}
