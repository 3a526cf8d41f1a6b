package dev.tacit.owlmapping.obo;

import java.util.List;
import java.util.Optional;

/** The header of a document, or all that it says of one id (4.1.1). */
record Frame(Kind kind, String id, List<Clause> clauses) {
  enum Kind {
    HEADER,
    TERM,
    TYPEDEF,
    INSTANCE
  }

  List<Clause> all(String tag) {
    return clauses.stream().filter(clause -> clause.tag().equals(tag)).toList();
  }

  Optional<String> value(String tag) {
    return all(tag).stream().findFirst().map(Clause::value);
  }

  boolean isTrue(String tag) {
    return value(tag).filter("true"::equals).isPresent();
  }
}
