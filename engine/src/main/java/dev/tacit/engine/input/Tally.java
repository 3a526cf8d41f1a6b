package dev.tacit.engine.input;

import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the warnings of reading by kind, so that each kind is reported once. */
public final class Tally {
  private record Group(String where, String example, long count) {}

  private final Map<String, Group> groups = new TreeMap<>();

  synchronized void add(String code, String where, String example, Work work) {
    Group first = new Group(where, Wording.cut(example), 1);
    if (work.strict() && !code.equals("skipped-file")) {
      throw new TacitException(TacitException.Kind.UNREADABLE, problem(code, first));
    }
    groups.merge(code, first, (old, one) -> new Group(old.where, old.example, old.count + 1));
  }

  public synchronized List<Problem> problems() {
    return groups.entrySet().stream()
        .map(group -> problem(group.getKey(), group.getValue()))
        .toList();
  }

  private static Problem problem(String code, Group group) {
    String more = Wording.andOthers(group.count);
    return switch (code) {
      case "odd-iri" ->
          new Problem(
              code,
              group.where,
              "the IRI <" + group.example + "> has a character that IRIs may not have" + more,
              "It is read as written. Percent-encode such characters, as %20 for a space.");
      case "skipped-file" ->
          new Problem(
              code,
              group.where,
              "skipped, because it is a backup, or not RDF or OWL" + more,
              "If it is data, name the file itself to see why it is not recognised.");
      case "repaired-syntax" ->
          new Problem(
              code,
              group.where,
              group.example + more,
              "Correct it, since other tools may refuse the file.");
      case "empty-file" ->
          new Problem(
              code,
              group.where,
              "the file has no statements" + more,
              "If it should have some, save or download it again.");
      default ->
          new Problem(
              code,
              group.where,
              "some content gives no triples: " + group.example + more,
              "Correct or remove it.");
    };
  }
}
