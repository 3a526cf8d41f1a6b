package dev.tacit.regimes.explain;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.Problem;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * What a check has found.
 *
 * @param contradictions the first few, each with its reasons
 * @param unsatisfiable root causes first
 * @param notDl why the graph is not in OWL 2 DL, or nothing
 * @param cheapestRegime the cheapest that is complete for instance queries, or "none"
 */
public record Findings(
    String regime,
    boolean consistent,
    List<Reasons> contradictions,
    List<Unsatisfiable> unsatisfiable,
    List<String> profiles,
    String notDl,
    List<String> missingImports,
    List<String> repairedDeclarations,
    String cheapestRegime) {
  private static final int SHOWN_NAMES = 10;

  /**
   * A class that can have no instance.
   *
   * @param dependsOn the unsatisfiable classes that it is so through; none for a root cause
   */
  public record Unsatisfiable(String iri, String name, List<String> dependsOn, Reasons reasons) {}

  public String text() {
    StringBuilder text = new StringBuilder();
    BiConsumer<String, String> line =
        (what, value) -> text.append(Wording.printable(what + ": " + value)).append('\n');
    line.accept("Consistent under " + regime, consistent ? "yes" : "no");
    contradictions.forEach(reasons -> text.append(reasons.text("  ")));
    if (consistent) {
      line.accept(
          "Unsatisfiable classes",
          unsatisfiable.isEmpty() ? "none" : Integer.toString(unsatisfiable.size()));
    }
    for (Unsatisfiable each : unsatisfiable) {
      line.accept(
          "  " + each.name,
          each.dependsOn.isEmpty() ? "a root cause" : "through " + some(each.dependsOn));
      text.append(each.reasons.text("    "));
    }
    line.accept("OWL 2 profiles", notDl.isEmpty() ? some(profiles) : "none, as " + notDl);
    line.accept("Missing imports", some(missingImports));
    line.accept("Repaired declarations", some(repairedDeclarations));
    line.accept("Cheapest complete regime for instance queries", cheapestRegime);
    return text.toString();
  }

  private static String some(List<String> names) {
    return names.isEmpty()
        ? "none"
        : names.stream().limit(SHOWN_NAMES).collect(joining(", "))
            + (names.size() > SHOWN_NAMES
                ? " and " + Wording.count(names.size() - SHOWN_NAMES, "other")
                : "");
  }

  public JsonObject json(List<Problem> warnings) {
    Gson gson = new Gson();
    JsonObject json = gson.toJsonTree(this).getAsJsonObject();
    json.add("warnings", gson.toJsonTree(warnings));
    return json;
  }
}
