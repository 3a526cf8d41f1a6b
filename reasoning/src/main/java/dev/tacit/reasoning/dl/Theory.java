package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATATYPE_DEFINITION;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.HAS_KEY;
import static dev.tacit.owlmapping.model.Construct.HAS_VALUE;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.ONE_OF;
import static dev.tacit.owlmapping.model.Construct.RULE;
import static dev.tacit.owlmapping.model.Construct.RULE_VARIABLE;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;

import com.google.common.base.Suppliers;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.spi.TacitException;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * An ontology that has been checked to be OWL 2 DL, with the reasoners for it and for its parts.
 */
public final class Theory {
  /** An axiom or an assertion that cannot be reasoned with in full, and why. */
  public record Skipped(Owl axiom, String reason) {}

  private final Ontology ontology;
  private final DlDatatypes datatypes;
  private final GlobalRestrictions restrictions;
  private final List<Owl> axioms = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private final List<Owl> names;
  private final boolean nominals;
  private final List<DlReasoner> reasoners = new CopyOnWriteArrayList<>();
  private final Supplier<DlReasoner> schema;
  private final Supplier<DlReasoner> whole;

  public Theory(Ontology ontology, Manchester shown) {
    this(ontology, Set.of(), shown);
  }

  /** Without some axioms that {@link UnknownDatatypes} doubts. */
  public Theory(Ontology ontology, Set<Owl> doubted, Manchester shown) {
    this.ontology = ontology;
    datatypes = new DlDatatypes(ontology.axioms());
    restrictions = new GlobalRestrictions(ontology.axioms());
    for (Owl axiom : ontology.axioms()) {
      restrictions
          .misuse(axiom, shown)
          .ifPresent(
              fault -> {
                throw outsideDl(shown.show(axiom), fault);
              });
      Owl plain = datatypes.inline(axiom);
      if (plain.is(DATATYPE_DEFINITION) && plain.get(0).equals(plain.get(1))) {
        continue;
      }
      // A rule's variables range over the named individuals. HermiT would make one up.
      if (ontology.count(INDIVIDUAL) == 0 && !plain.parts(RULE_VARIABLE).isEmpty()) {
        continue;
      }
      fault(plain, doubted)
          .ifPresentOrElse(
              fault -> skipped.add(new Skipped(axiom, fault)), () -> axioms.add(plain));
    }
    restrictions
        .irregularChain()
        .ifPresent(
            chain -> {
              throw outsideDl(
                  shown.show(chain), "the property chains depend on each other in a cycle");
            });
    findUnusableValues();
    names =
        Stream.of(CLASS, OBJECT_PROPERTY, DATA_PROPERTY)
            .flatMap(kind -> ontology.entities(kind).stream())
            .toList();
    nominals = axioms.stream().anyMatch(Theory::reachesIndividuals);
    whole = Suppliers.memoize(() -> kept(with(assertions(term -> true))));
    // Rules and keys speak of named individuals alone.
    schema =
        Suppliers.memoize(
            () ->
                nominals
                    ? whole.get()
                    : kept(
                        new DlReasoner(
                            terminology()
                                .filter(axiom -> !axiom.is(RULE) && !axiom.is(HAS_KEY))
                                .toList(),
                            names)));
  }

  /** Why an axiom cannot be reasoned with, if it cannot. */
  private static Optional<String> fault(Owl axiom, Set<Owl> doubted) {
    if (axiom.is(DATATYPE_DEFINITION)) {
      return Optional.of("it defines a datatype that has a definition already");
    }
    if (axiom.is(RULE) && PlainRule.isUnsafe(axiom)) {
      return Optional.of("no property in the rule's body gives one of its variables a value");
    }
    return doubted.contains(axiom)
        ? Optional.of("whether the data meets it depends on a datatype that is unknown")
        : DlDatatypes.fault(axiom);
  }

  private DlReasoner kept(DlReasoner reasoner) {
    reasoners.add(reasoner);
    return reasoner;
  }

  /** About how much memory the reasoners hold. */
  public long bytes() {
    return reasoners.stream().mapToLong(DlReasoner::bytes).sum();
  }

  private void findUnusableValues() {
    IntSet unusable =
        new IntOpenHashSet(
            ontology
                .ids(LITERAL)
                .filter(literal -> DlDatatypes.isUnusable(ontology.terms().node(literal)))
                .toArray());
    if (!unusable.isEmpty()) {
      ontology
          .assertions()
          .forEach(
              (s, p, o) -> {
                if (unusable.contains(o)) {
                  skipped.add(new Skipped(ontology.assertion(s, p, o), "its value is ill typed"));
                }
              });
    }
  }

  private static TacitException outsideDl(String axiom, String fault) {
    return Failures.refused(
        "not-owl-dl",
        "the ontology is not in OWL 2 DL: in \"" + Wording.cut(axiom) + "\", " + fault,
        "Remove or weaken that axiom.");
  }

  /**
   * Whether an axiom or an expression can make what holds of one individual bear on unconnected
   * ones.
   */
  public static boolean reachesIndividuals(Owl owl) {
    if (owl.is(RULE)) {
      return owl.anyPart(atom -> atom.is(CLASS_ASSERTION) && atom.anyPart(Owl.TOP_OBJECT::equals));
    }
    if (owl.is(SUB_PROPERTY_OF) && owl.get(1).equals(Owl.TOP_OBJECT)) {
      return false;
    }
    return owl.anyPart(
        part ->
            part.equals(Owl.TOP_OBJECT)
                || ((part.is(ONE_OF) || part.is(HAS_VALUE)) && !part.get(0).isData()));
  }

  public Ontology ontology() {
    return ontology;
  }

  public GlobalRestrictions restrictions() {
    return restrictions;
  }

  public DlDatatypes datatypes() {
    return datatypes;
  }

  /** The axioms that are reasoned with, but for the plain assertions. */
  public List<Owl> axioms() {
    return Collections.unmodifiableList(axioms);
  }

  public List<Skipped> skipped() {
    return Collections.unmodifiableList(skipped);
  }

  /** Whether individuals that no assertions connect can be reasoned about apart. */
  public boolean isLocal() {
    return !nominals && axioms.stream().noneMatch(axiom -> axiom.is(RULE) || axiom.is(HAS_KEY));
  }

  /** The assertions about some individuals. */
  public List<Owl> assertions(IntPredicate about) {
    Terms terms = ontology.terms();
    List<Owl> assertions = new ArrayList<>();
    for (Owl axiom : axioms) {
      List<Owl> kept =
          axiom.operands().stream()
              .filter(part -> !part.is(INDIVIDUAL) || about.test(terms.find(part.term())))
              .toList();
      if (axiom.construct().isAssertion()
          && (kept.size() == axiom.operands().size()
              || (axiom.is(DIFFERENT_INDIVIDUALS) && kept.size() > 1))) {
        assertions.add(axiom.withOperands(kept));
      }
    }
    ontology
        .assertions()
        .forEach(
            (s, p, o) -> {
              if (about.test(s)) {
                assertions.add(ontology.assertion(s, p, o));
              }
            });
    // Keys and rules apply to an individual that is only declared.
    ontology
        .ids(INDIVIDUAL)
        .filter(about)
        .forEach(
            individual ->
                assertions.add(ontology.assertion(individual, Vocabulary.TYPE, Vocabulary.THING)));
    return assertions;
  }

  /** All the axioms and assertions. */
  public List<Owl> all() {
    return Stream.concat(terminology(), assertions(term -> true).stream()).toList();
  }

  /** A reasoner for the terminology with some of the assertions. */
  public DlReasoner with(List<Owl> assertions) {
    return new DlReasoner(Stream.concat(terminology(), assertions.stream()).toList(), names);
  }

  private Stream<Owl> terminology() {
    return axioms.stream().filter(axiom -> !axiom.construct().isAssertion());
  }

  /**
   * The reasoner for questions about classes and properties. Without nominals, no assertion bears
   * on them.
   */
  public DlReasoner schema() {
    return schema.get();
  }

  public DlReasoner whole() {
    return whole.get();
  }

  /** The smaller of the two that can answer a question about something. */
  public DlReasoner reasonerFor(Owl subject) {
    return subject.is(HAS_KEY)
            || subject.construct().isAssertion()
            || (reachesIndividuals(subject) && (ontology.count(INDIVIDUAL) > 0 || !isLocal()))
        ? whole()
        : schema();
  }
}
