package dev.tacit;

import dev.tacit.regimes.explain.Findings;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.spi.Problem;
import java.util.List;
import java.util.Optional;

/**
 * What a check has found: the contradictions of any graph, and all else of the default graph.
 * {@link #toString} gives the text that {@code tacit check} prints, reasons included.
 */
public final class Report {
  private final Findings findings;
  private final List<Problem> warnings;

  Report(Findings findings, List<Problem> warnings) {
    this.findings = findings;
    this.warnings = warnings;
  }

  /** Whether the regime finds no contradiction. */
  public boolean isConsistent() {
    return findings.consistent();
  }

  /** The IRIs of the classes that can have no instance, root causes first. */
  public List<String> unsatisfiableClasses() {
    return findings.unsatisfiable().stream().map(Findings.Unsatisfiable::iri).toList();
  }

  /** Those of EL, QL, RL and DL that the data fits. */
  public List<String> profiles() {
    return findings.profiles();
  }

  /** The IRIs of the imports that were not found. */
  public List<String> missingImports() {
    return findings.missingImports();
  }

  /** The entities whose kind was inferred from their use, for people to read. */
  public List<String> repairedDeclarations() {
    return findings.repairedDeclarations();
  }

  /** The cheapest regime that is complete for instance queries, if any is. */
  public Optional<Regime> cheapestRegime() {
    return StandardRegime.find(findings.cheapestRegime()).map(regime -> Regime.of(regime.iri()));
  }

  /** The warnings, as for a query. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** The JSON that the command and the service give. */
  public String toJson() {
    return findings.json(warnings).toString();
  }

  @Override
  public String toString() {
    return findings.text();
  }
}
