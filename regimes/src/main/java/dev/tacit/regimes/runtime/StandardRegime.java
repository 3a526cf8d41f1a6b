package dev.tacit.regimes.runtime;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.TacitException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The regimes that are built in. */
public enum StandardRegime {
  SIMPLE("Simple", "simple"),
  RDF("RDF", "rdf"),
  RDFS("RDFS", "rdfs"),
  D("D", "d"),
  OWL_RDF_BASED("OWL-RDF-Based", "owl-rdf-based", "owl-rl"),
  OWL_DIRECT("OWL-Direct", "owl-direct", "owl-dl"),
  RIF("RIF", "rif");

  private final String iri;
  private final List<String> names;

  StandardRegime(String local, String... names) {
    this.iri = Namespaces.ENTAILMENT + local;
    this.names = List.of(names);
  }

  public String iri() {
    return iri;
  }

  public String label() {
    return names.get(0);
  }

  /** The regime of a name in any letter case, or of an IRI. */
  public static Optional<StandardRegime> find(String name) {
    String plain = name.strip().replaceFirst("^<(.*)>$", "$1");
    return Arrays.stream(values())
        .filter(
            regime ->
                regime.iri.equalsIgnoreCase(plain)
                    || regime.names.contains(plain.toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  public static StandardRegime named(String name) {
    return find(name).orElseThrow(() -> unknown(name));
  }

  public static TacitException unknown(String name) {
    return Failures.malformed(
        "unknown-regime",
        "",
        "the regime " + Wording.cut(name) + " is unknown",
        "Use one of "
            + Arrays.stream(values()).map(StandardRegime::label).collect(joining(", "))
            + ".");
  }
}
