package dev.tacit.owlmapping.obo;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One line of a frame: {@code tag: values [xrefs] {qualifiers}}. */
record Clause(
    int line, String tag, List<Value> values, List<Xref> xrefs, List<Qualifier> qualifiers) {
  /** An id or a text, without its escapes. */
  record Value(String text, boolean quoted) {}

  record Xref(String id, @Nullable String description, List<Qualifier> qualifiers) {}

  record Qualifier(String name, String value) {}

  /** A clause of ids that another one implies. */
  Clause implied(String otherTag, String... ids) {
    return new Clause(
        line,
        otherTag,
        List.of(ids).stream().map(id -> new Value(id, false)).toList(),
        List.of(),
        List.of());
  }

  String value(int place) {
    return values.get(place).text;
  }

  String value() {
    return value(0);
  }

  Optional<String> qualifier(String name) {
    return qualifiers.stream().filter(q -> q.name.equals(name)).map(Qualifier::value).findFirst();
  }

  /** What two clauses have in common that say the same. */
  List<Object> content() {
    return List.of(tag, values, xrefs, qualifiers);
  }
}
