package dev.tacit.regimes.runtime;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import dev.tacit.engine.work.Failures;
import dev.tacit.spi.BgpEvaluator;
import dev.tacit.spi.TacitException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The evaluator of each regime, by the regime's IRI. */
public final class Evaluators {
  private final Map<String, Supplier<BgpEvaluator>> byIri = new LinkedHashMap<>();

  private final boolean rewrite;

  Evaluators(Settings settings, RegimesModule standard) {
    rewrite = settings.rewrite;
    Injector injector = Guice.createInjector(Iterables.concat(List.of(standard), settings.modules));
    injector
        .getInstance(new Key<Map<StandardRegime, Provider<BgpEvaluator>>>() {})
        .forEach((regime, provider) -> byIri.put(regime.iri(), Suppliers.memoize(provider::get)));
    settings
        .customRegimes
        .apply(injector)
        .forEach((iri, evaluator) -> byIri.put(iri, () -> new CustomRegime(iri, evaluator)));
  }

  public Set<String> iris() {
    return Collections.unmodifiableSet(byIri.keySet());
  }

  @Nullable BgpEvaluator find(String iri) {
    if (rewrite && !byIri.containsKey(iri) && StandardRegime.find(iri).isPresent()) {
      throw notRewritten(iri);
    }
    Supplier<BgpEvaluator> evaluator = byIri.get(iri);
    return evaluator == null ? null : evaluator.get();
  }

  String known(String iri) {
    if (!byIri.containsKey(iri)) {
      throw rewrite ? notRewritten(iri) : StandardRegime.unknown(iri);
    }
    return iri;
  }

  private static TacitException notRewritten(String iri) {
    return Failures.refused(
        "unsupported",
        "the regime "
            + StandardRegime.find(iri).map(StandardRegime::label).orElse(iri)
            + " cannot be answered by rewriting",
        "Use --regime rdfs, or load the data from files or a store with --strategy materialize.");
  }

  public BgpEvaluator get(String iri) {
    return requireNonNull(find(known(iri)));
  }
}
