package dev.tacit.owlmapping.profile;

import dev.tacit.engine.table.RdfLists;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Wording;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;

/** Finds the axioms that the RL rules cannot use in full, by the grammar of OWL 2 Profiles, 4.2. */
public final class RlGaps {
  private static final int ANY = TripleSource.ANY;

  /** The predicates that make a class expression or a data range. */
  public static final IntSet CONSTRUCTORS =
      Vocabulary.ids(
          """
      owl:intersectionOf owl:unionOf owl:complementOf owl:oneOf owl:someValuesFrom owl:allValuesFrom
      owl:hasValue owl:hasSelf owl:minCardinality owl:maxCardinality owl:cardinality
      owl:minQualifiedCardinality owl:maxQualifiedCardinality owl:qualifiedCardinality
      owl:onDatatype owl:datatypeComplementOf owl:onProperties""");

  /** An axiom by its main triple, and what the rules lack for it. */
  public record Gap(Triple axiom, String reason) {}

  private final Terms terms;
  private final TripleTable graph;
  private final Map<Triple, Gap> gaps = new LinkedHashMap<>();
  private final Map<Integer, Optional<String>> verdicts = new HashMap<>();

  private RlGaps(Terms terms, TripleTable graph) {
    this.terms = terms;
    this.graph = graph;
  }

  public static List<Gap> of(Terms terms, TripleTable graph) {
    RlGaps finder = new RlGaps(terms, graph);
    finder.checkClassAxioms();
    finder.checkOtherAxioms();
    // An axiom about a name makes the better example.
    return finder.gaps.values().stream()
        .sorted(Comparator.comparing(gap -> !gap.axiom.getSubject().isURI()))
        .toList();
  }

  /** How many gaps there are, with one as an example. */
  public static String describe(int count, Gap example, Prefixes prefixes) {
    return "the OWL 2 RL rules cannot use all of "
        + Wording.count(count, "axiom")
        + ", such as "
        + prefixes.show(example.axiom).replaceAll("_:b\\w+", "[...]")
        + " ("
        + example.reason
        + ")";
  }

  private void checkClassAxioms() {
    each(
        "rdfs:subClassOf",
        (s, o) ->
            o == Vocabulary.THING || s == Vocabulary.NOTHING
                ? Optional.empty()
                : fault(s, true).or(() -> fault(o, false)));
    each(
        "owl:equivalentClass",
        (s, o) ->
            fault(s, true)
                .or(() -> fault(s, false))
                .or(() -> fault(o, true))
                .or(() -> fault(o, false)));
    each("owl:disjointWith", (s, o) -> fault(s, true).or(() -> fault(o, true)));
    each("rdfs:domain", (s, o) -> fault(o, false));
    each("rdfs:range", (s, o) -> fault(o, false));
    each("owl:hasKey", (s, o) -> fault(s, true));
    each(
        "owl:members",
        (s, o) ->
            graph.contains(s, Vocabulary.TYPE, Vocabulary.id("owl:AllDisjointClasses"))
                ? members(o, true)
                : Optional.empty());
    for (int constructor : CONSTRUCTORS) {
      graph.forEach(
          ANY,
          constructor,
          ANY,
          (s, p, o) -> {
            // On a name, a constructor is a definition in both directions.
            if (terms.isIri(s)) {
              report(s, p, o, fault(s, p, o, true).or(() -> fault(s, p, o, false)));
            } else {
              fault(s, false)
                  .ifPresent(
                      reason ->
                          graph.forEach(
                              ANY,
                              Vocabulary.TYPE,
                              s,
                              (x, type, c) -> report(x, type, c, Optional.of(reason))));
            }
          });
    }
  }

  private void checkOtherAxioms() {
    each("owl:disjointUnionOf", (s, o) -> Optional.of("a disjoint union"));
    graph.forEach(
        ANY,
        Vocabulary.TYPE,
        Vocabulary.id("owl:ReflexiveProperty"),
        (s, p, o) -> report(s, p, o, Optional.of("a reflexive property")));
    int swrlRule = terms.find(Namespaces.iri("swrl:Imp"));
    if (swrlRule != 0) {
      graph.forEach(
          ANY, Vocabulary.TYPE, swrlRule, (s, p, o) -> report(s, p, o, Optional.of("a SWRL rule")));
    }
    checkBuiltInProperties();
    checkDerivedAxioms();
  }

  /** The rules can derive an axiom that they cannot use. */
  private void checkDerivedAxioms() {
    IntSet aliases = new IntLinkedOpenHashSet(List.of(Vocabulary.SAME_AS));
    IntArrayList open =
        new IntArrayList(
            Vocabulary.ids("rdf:type rdfs:subClassOf owl:equivalentClass rdfs:domain rdfs:range"));
    while (!open.isEmpty()) {
      graph
          .subjects(Vocabulary.SUB_PROPERTY_OF, open.popInt())
          .intStream()
          .filter(lower -> lower > Vocabulary.LAST_OWL && aliases.add(lower))
          .forEach(open::push);
    }
    for (int constructor : CONSTRUCTORS) {
      for (int expression : graph.subjects(constructor, ANY)) {
        TripleSource.Visitor check =
            (s, p, o) ->
                report(s, p, o, fault(expression, true).or(() -> fault(expression, false)));
        for (int alias : aliases) {
          graph.forEach(expression, alias, ANY, check);
          graph.forEach(ANY, alias, expression, check);
        }
      }
    }
    graph.forEach(
        ANY,
        Vocabulary.SUB_CLASS_OF,
        Vocabulary.id("owl:ReflexiveProperty"),
        (s, p, o) ->
            report(
                s,
                p,
                o,
                Optional.of("a class of reflexive properties")
                    .filter(unused -> s > Vocabulary.LAST_OWL)));
  }

  /**
   * The rules know nothing of the top and bottom properties. It holds anyway that a property lies
   * between them.
   */
  private void checkBuiltInProperties() {
    IntSet tops = Vocabulary.ids("owl:topObjectProperty owl:topDataProperty");
    IntSet bottoms = Vocabulary.ids("owl:bottomObjectProperty owl:bottomDataProperty");
    Optional<String> reason = Optional.of("a top or bottom property");
    each(
        "rdfs:subPropertyOf",
        (s, o) ->
            !s.equals(o) && (tops.contains(s.intValue()) || bottoms.contains(o.intValue()))
                ? reason
                : Optional.empty());
    IntPredicate builtIn = term -> tops.contains(term) || bottoms.contains(term);
    for (String predicate :
        "onProperty equivalentProperty inverseOf propertyDisjointWith assertionProperty"
            .split(" ")) {
      each(
          "owl:" + predicate,
          (s, o) -> builtIn.test(s) || builtIn.test(o) ? reason : Optional.empty());
    }
    for (String predicate : List.of("rdfs:domain", "rdfs:range", "owl:propertyChainAxiom")) {
      each(
          predicate,
          (s, o) ->
              (predicate.startsWith("rdfs") ? tops : bottoms).contains(s.intValue())
                      && o != Vocabulary.THING
                      && o != Vocabulary.LITERAL
                  ? reason
                  : Optional.empty());
    }
    for (String predicate : List.of("owl:propertyChainAxiom", "owl:hasKey", "owl:members")) {
      each(
          predicate,
          (s, o) ->
              Stream.ofNullable(RdfLists.members(graph, o))
                      .flatMapToInt(IntList::intStream)
                      .anyMatch(builtIn)
                  ? reason
                  : Optional.empty());
    }
    for (int top : tops) {
      for (int type :
          Vocabulary.ids(
              "owl:FunctionalProperty owl:InverseFunctionalProperty owl:AsymmetricProperty owl:IrreflexiveProperty")) {
        graph.forEach(top, Vocabulary.TYPE, type, (s, p, o) -> report(s, p, o, reason));
      }
    }
    for (int bottom : bottoms) {
      graph.forEach(ANY, bottom, ANY, (s, p, o) -> report(s, p, o, reason));
    }
  }

  private void each(String predicate, BiFunction<Integer, Integer, Optional<String>> check) {
    graph.forEach(
        ANY, Vocabulary.id(predicate), ANY, (s, p, o) -> report(s, p, o, check.apply(s, o)));
  }

  private void report(int s, int p, int o, Optional<String> reason) {
    reason.ifPresent(
        text -> gaps.putIfAbsent(terms.triple(s, p, o), new Gap(terms.triple(s, p, o), text)));
  }

  /** What is wrong with an expression as a subclass (on the left) or as a superclass. */
  private Optional<String> fault(int expression, boolean left) {
    if (!terms.isBlank(expression)) {
      return left && expression == Vocabulary.THING
          ? Optional.of("owl:Thing as a subclass")
          : Optional.empty();
    }
    int key = left ? expression : -expression;
    // The entry also ends a cycle.
    Optional<String> known = verdicts.putIfAbsent(key, Optional.empty());
    if (known != null) {
      return known;
    }
    Optional<String> verdict = Optional.empty();
    for (int constructor : CONSTRUCTORS) {
      for (int value : graph.objects(expression, constructor)) {
        verdict = verdict.or(() -> fault(expression, constructor, value, left));
      }
    }
    verdicts.put(key, verdict);
    return verdict;
  }

  private Optional<String> fault(int expression, int constructor, int value, boolean left) {
    String name = Vocabulary.node(constructor).getLocalName();
    Optional<String> unusable =
        Optional.of("owl:" + name + (left ? " in a subclass" : " in a superclass"));
    return switch (name) {
      case "intersectionOf" -> members(value, left);
      case "unionOf" -> left ? members(value, true) : unusable;
      case "oneOf" -> left ? Optional.empty() : unusable;
      case "complementOf" -> left ? unusable : fault(value, true);
      case "someValuesFrom" -> left ? filler(value) : unusable;
      case "allValuesFrom" -> left ? unusable : fault(value, false);
      case "hasValue" -> Optional.empty();
      case "minCardinality", "minQualifiedCardinality" ->
          !left && isNumber(value, "0") ? Optional.empty() : unusable;
      case "maxCardinality", "maxQualifiedCardinality" ->
          left
                  || !isNumber(value, "[01]")
                  || graph.matches(expression, Vocabulary.id("owl:onDataRange"), ANY)
              ? unusable
              : graph
                  .objects(expression, Vocabulary.id("owl:onClass"))
                  .intStream()
                  .mapToObj(this::filler)
                  .flatMap(Optional::stream)
                  .findFirst();
      default -> unusable;
    };
  }

  private Optional<String> filler(int filler) {
    return filler == Vocabulary.THING ? Optional.empty() : fault(filler, true);
  }

  private boolean isNumber(int term, String digit) {
    return terms.isLiteral(term)
        && !terms.node(term).getLiteralDatatypeURI().endsWith("#string")
        && terms.node(term).getLiteralLexicalForm().matches("\\+?0*" + digit);
  }

  private Optional<String> members(int list, boolean left) {
    IntList members = RdfLists.members(graph, list);
    return members == null
        ? Optional.of("a list that is not well formed")
        : members
            .intStream()
            .mapToObj(member -> fault(member, left))
            .flatMap(Optional::stream)
            .findFirst();
  }
}
