package dev.tacit.regimes.explain;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.RdfLists;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Wording;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.closure.Contradiction;
import dev.tacit.reasoning.dl.Justification;
import dev.tacit.reasoning.proof.Clashes;
import dev.tacit.reasoning.proof.Proof;
import dev.tacit.reasoning.proof.Prover;
import dev.tacit.reasoning.rif.RifCompiler;
import dev.tacit.reasoning.rules.Schema;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Puts proofs and justifications into words. */
final class Steps {
  private static final Pattern OPAQUE = Pattern.compile(".*[_/#:]\\d{4,}");

  private final Scope premises;
  private final Prefixes prefixes;
  private final Map<Node, String> blankNodes = new HashMap<>();
  private final List<Reasons.Step> steps = new ArrayList<>();
  private final IdentityHashMap<Proof, Integer> places = new IdentityHashMap<>();

  /** The terms that the asserted triples of the proofs so far are about. */
  Set<Node> mentioned() {
    return places.keySet().stream()
        .filter(proof -> proof.rule().equals(Proof.ASSERTED))
        .flatMap(proof -> Stream.of(proof.triple().s(), proof.triple().o()))
        .map(premises.terms()::node)
        .collect(toSet());
  }

  Steps(Scope premises) {
    this.premises = premises;
    prefixes = premises.prefixes();
  }

  /**
   * The label in English or in no language, since one in another would mislead more than the name.
   */
  Optional<String> label(Node term) {
    int id = premises.terms().find(term);
    return id == 0
        ? Optional.empty()
        : premises
            .triples()
            .objects(id, Vocabulary.LABEL)
            .intStream()
            .mapToObj(premises.terms()::node)
            .filter(
                label -> label.isLiteral() && label.getLiteralLanguage().matches("(?i)|en(-.*)?"))
            .map(Node::getLiteralLexicalForm)
            .sorted()
            .findFirst();
  }

  String labelled(Node term) {
    return label(term)
        .map(label -> "'" + Wording.cut(label).replace("'", "\\'") + "'")
        .orElseGet(() -> brief(term));
  }

  /**
   * A name that no prefix shortens is shown by what follows its #, unless another name has that
   * too.
   */
  private String brief(Node term) {
    if (term.isBlank()) {
      return blankNodes.computeIfAbsent(term, unused -> "_:b" + (blankNodes.size() + 1));
    }
    String shown = prefixes.brief(term);
    String local = shown.startsWith("<") && term.isURI() ? localName(term) : "";
    if (local.isEmpty()) {
      return shown;
    }
    Multiset<?> all =
        premises.remember(
            Multiset.class,
            "local names",
            () ->
                IntStream.range(1, premises.terms().limit())
                    .filter(premises.terms()::isIri)
                    .mapToObj(id -> localName(premises.terms().node(id)))
                    .collect(toCollection(HashMultiset::create)));
    return all.count(local) == 1 ? Wording.cut(local) : shown;
  }

  private static String localName(Node iri) {
    return iri.getURI().indexOf('#') < 0
        ? ""
        : iri.getURI().substring(iri.getURI().indexOf('#') + 1);
  }

  /** A name that is only a number gets its label beside it. */
  String named(Node term) {
    return brief(term)
        + (term.isURI() && OPAQUE.matcher(term.getURI()).matches() && label(term).isPresent()
            ? " " + labelled(term)
            : "");
  }

  private String show(Atom atom) {
    Triple triple = premises.terms().triple(atom.s(), atom.p(), atom.o());
    if (triple.getPredicate() instanceof InternalTerm hidden
        && hidden.get() instanceof RifCompiler.Place place) {
      return named(place.predicate())
          + (place.place() >= 0
              ? "(...) with " + named(triple.getObject()) + " as argument " + (place.place() + 1)
              : Stream.of(triple.getSubject(), triple.getObject())
                  .limit(place.arity())
                  .map(this::named)
                  .collect(joining(" ", "(", ")")));
    }
    return named(triple.getSubject())
        + " "
        + (atom.p() == Vocabulary.TYPE ? "a" : named(triple.getPredicate()))
        + " "
        + list(atom)
            .map(
                members ->
                    Wording.cut(
                        members
                            .intStream()
                            .mapToObj(premises.terms()::node)
                            .map(this::named)
                            .collect(joining(" ", "( ", " )"))))
            .orElseGet(() -> named(triple.getObject()));
  }

  private Optional<IntList> list(Atom axiom) {
    return Optional.ofNullable(
        Schema.includes(axiom) && premises.terms().isBlank(axiom.o())
            ? RdfLists.members(premises.triples(), axiom.o())
            : null);
  }

  /** The cells of an asserted list are left out where the list is shown in its axiom. */
  private List<Integer> add(List<Proof> proofs) {
    boolean hasList = proofs.stream().anyMatch(proof -> list(proof.triple()).isPresent());
    return proofs.stream()
        .filter(
            proof ->
                !hasList
                    || !proof.rule().equals(Proof.ASSERTED)
                    || !IntSet.of(Vocabulary.FIRST, Vocabulary.REST).contains(proof.triple().p()))
        .map(this::add)
        .toList();
  }

  int add(String statement, String rule, List<Integer> from) {
    steps.add(new Reasons.Step(statement, rule, from));
    return steps.size() - 1;
  }

  int add(Proof proof) {
    Integer place = places.get(proof);
    if (place == null) {
      place = add(show(proof.triple()), proof.rule(), add(proof.premises()));
      places.put(proof, place);
    }
    return place;
  }

  int add(Closure closure, Prover prover, Contradiction contradiction) {
    return add(
        aContradiction(),
        contradiction.rule(),
        add(
            new Clashes(closure, premises.work())
                .premises(contradiction).stream().distinct().map(prover::prove).toList()));
  }

  int add(Justification ofContradiction) {
    return add(aContradiction(), ofContradiction);
  }

  private String aContradiction() {
    return premises.name().isEmpty() ? "a contradiction" : "a contradiction in " + premises.name();
  }

  String show(Owl axiom) {
    return new Manchester(this::labelled).show(axiom);
  }

  int add(String statement, Justification justification) {
    return add(
        statement,
        justification.minimal() ? "justification" : "justification, perhaps not minimal",
        justification.axioms().stream()
            .map(this::show)
            .sorted()
            .map(axiom -> add(axiom, Proof.ASSERTED, List.of()))
            .toList());
  }

  Reasons of(List<Integer> roots) {
    return new Reasons(List.copyOf(steps), roots);
  }
}
