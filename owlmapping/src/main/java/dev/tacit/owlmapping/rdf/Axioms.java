package dev.tacit.owlmapping.rdf;

import com.google.common.collect.Lists;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The axioms that have been read from some triples, each begun by its main triple. */
final class Axioms {
  final Set<Owl> logical = new LinkedHashSet<>();

  /** The triples of the syntax that have no logical meaning: headers, and annotations of axioms. */
  final List<Atom> nonLogical = new ArrayList<>();

  private final Triples triples;

  Axioms(Triples triples) {
    this.triples = triples;
  }

  /** Reads a triple as some axioms. Giving none says that it is not logical. */
  void attempt(int s, int p, int o, Supplier<List<Owl>> reading) {
    triples.attempt(
        s,
        p,
        o,
        () -> {
          List<Owl> found = reading.get();
          logical.addAll(found);
          if (found.isEmpty()) {
            nonLogical.add(new Atom(s, p, o));
          }
        });
  }

  interface Link {
    List<Owl> read(int subject, int object);
  }

  void linked(String predicate, Link link) {
    triples.forEach(predicate, (s, p, o) -> attempt(s, p, o, () -> link.read(s, o)));
  }

  void typed(String type, IntFunction<List<Owl>> reading) {
    for (int s : triples.instances(type)) {
      attempt(s, Vocabulary.TYPE, triples.id(type), () -> reading.apply(s));
    }
  }

  static List<Owl> one(Construct construct, Owl... operands) {
    return List.of(Owl.of(construct, operands));
  }

  static List<Owl> one(Construct construct, Owl first, List<Owl> rest) {
    return List.of(Owl.of(construct, Lists.asList(first, rest.toArray(Owl[]::new))));
  }

  static List<Owl> atLeastOne(List<Owl> members) {
    Unmappable.unless(!members.isEmpty(), "a list is empty");
    return members;
  }
}
