package dev.tacit.owlmapping.relevance;

import static dev.tacit.owlmapping.relevance.Dependency.CONTRADICTION;
import static dev.tacit.owlmapping.relevance.Dependency.EQUALITY;
import static dev.tacit.owlmapping.relevance.Dependency.UNGUARDED;
import static dev.tacit.owlmapping.relevance.ExpressionPolarity.Place.BODY;
import static dev.tacit.owlmapping.relevance.ExpressionPolarity.Place.GUARD;
import static dev.tacit.owlmapping.relevance.ExpressionPolarity.Place.HEAD;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.profile.RlGaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;

/** Reads the axioms of a graph as {@link Dependency dependencies}. */
record DependencyReader(Terms terms, TripleTable graph) {
  private static final int ANY = TripleSource.ANY;

  /** The predicates that make their triple an axiom. So does a constructor on a name. */
  static final IntSet AXIOM_PREDICATES =
      Vocabulary.ids(
          """
          rdfs:subClassOf owl:equivalentClass owl:disjointWith owl:disjointUnionOf owl:members owl:hasKey
          rdfs:subPropertyOf owl:equivalentProperty owl:propertyDisjointWith owl:inverseOf rdfs:domain
          rdfs:range owl:propertyChainAxiom owl:assertionProperty""");

  static final IntSet CHARACTERISTICS =
      Vocabulary.ids(
          """
          owl:FunctionalProperty owl:InverseFunctionalProperty owl:ReflexiveProperty owl:IrreflexiveProperty
          owl:SymmetricProperty owl:AsymmetricProperty owl:TransitiveProperty""");

  private static final IntSet TOPS = Vocabulary.ids("owl:topObjectProperty owl:topDataProperty");

  List<Dependency> readAll() {
    List<Dependency> all = new ArrayList<>();
    all.addAll(
        read(
            Vocabulary.id("rdfs:isDefinedBy"),
            Vocabulary.SUB_PROPERTY_OF,
            Vocabulary.id("rdfs:seeAlso")));
    TripleSource.Visitor add =
        (s, p, o) -> all.addAll(saysNothingNew(s, p, o) ? List.of() : read(s, p, o));
    AXIOM_PREDICATES.forEach(predicate -> graph.forEach(ANY, predicate, ANY, add));
    CHARACTERISTICS.forEach(type -> graph.forEach(ANY, Vocabulary.TYPE, type, add));
    graph.forEach(ANY, Vocabulary.TYPE, swrl("Imp"), add);
    for (int constructor : RlGaps.CONSTRUCTORS) {
      graph.forEach(
          ANY,
          constructor,
          ANY,
          (s, p, o) -> {
            if (terms.isIri(s)) {
              add.visit(s, p, o);
            } else if (graph.matches(ANY, Vocabulary.TYPE, s)) {
              all.addAll(read(ANY, Vocabulary.TYPE, s));
            }
          });
    }
    return all;
  }

  /** Every property is below the top one, and some vocabularies restate the standards. */
  private boolean saysNothingNew(int s, int p, int o) {
    return (p == Vocabulary.SUB_PROPERTY_OF && TOPS.contains(o))
        || (s <= Vocabulary.LAST_OWL
            && DependencyGraph.isSyntax(s)
            && !TOPS.contains(s)
            && o <= Vocabulary.LAST_OWL
            && p != Vocabulary.TYPE
            && p != Vocabulary.SUB_PROPERTY_OF);
  }

  /** The axiom that has some main triple. Any other triple gives none. */
  List<Dependency> read(int s, int p, int o) {
    List<Dependency> rules = rules(s, p, o);
    rules.forEach(rule -> rule.mainTriple = new Atom(s, p, o));
    return rules;
  }

  private List<Dependency> rules(int s, int p, int o) {
    if (p == Vocabulary.TYPE) {
      return typed(s, o);
    }
    if (RlGaps.CONSTRUCTORS.contains(p) && terms.isIri(s)) {
      ExpressionPolarity down = expressions();
      down.add(s, GUARD);
      down.add(s, p, o, HEAD);
      down.rule.isEnumeration = p == Vocabulary.id("owl:oneOf");
      ExpressionPolarity up = expressions();
      up.add(s, HEAD);
      return List.of(down.rule, guarded(up, up.add(s, p, o, GUARD)));
    }
    if (!AXIOM_PREDICATES.contains(p)) {
      return List.of();
    }
    return switch (terms.node(p).getLocalName()) {
      case "subClassOf", "subPropertyOf" -> List.of(includes(s, o));
      case "equivalentClass", "equivalentProperty" -> List.of(includes(s, o), includes(o, s));
      case "inverseOf" -> List.of(implies(s, o), implies(o, s));
      case "domain", "range" -> List.of(implies(s, o));
      case "propertyChainAxiom" -> List.of(implies(expressions().members(o), s));
      case "disjointWith", "propertyDisjointWith" ->
          List.of(implies(IntList.of(s, o), CONTRADICTION));
      case "members" ->
          graph.contains(s, Vocabulary.TYPE, Vocabulary.id("owl:AllDifferent"))
              ? List.of()
              : disjoint(o);
      case "disjointUnionOf" -> {
        List<Dependency> rules = new ArrayList<>(disjoint(o));
        expressions()
            .members(o)
            .forEach(part -> rules.addAll(List.of(implies(s, part), implies(part, s))));
        yield rules;
      }
      case "hasKey" -> {
        IntList conditions = expressions().members(o);
        conditions.add(s);
        Dependency rule = implies(conditions, EQUALITY);
        rule.joinsIndividuals = true;
        yield List.of(rule);
      }
      default -> List.of(implies(o, CONTRADICTION));
    };
  }

  private List<Dependency> typed(int s, int type) {
    if (terms.isBlank(type)) {
      // The expression's node stands for the individuals that are stated to be in it.
      ExpressionPolarity expression = expressions();
      expression.addName(type, GUARD);
      expression.add(type, HEAD);
      return List.of(expression.rule);
    }
    if (!CHARACTERISTICS.contains(type)) {
      return type == swrl("Imp") ? List.of(swrlRule(s)) : List.of();
    }
    return List.of(
        switch (terms.node(type).getLocalName()) {
          case "FunctionalProperty" -> implies(s, expressions().ofTooManyValues(s));
          case "InverseFunctionalProperty" -> inverseFunctional(s);
          case "ReflexiveProperty" -> implies(Vocabulary.THING, s);
          case "SymmetricProperty", "TransitiveProperty" -> implies(s, s);
          default -> implies(s, CONTRADICTION);
        });
  }

  private Dependency inverseFunctional(int property) {
    Dependency rule = implies(property, EQUALITY);
    // On literals it works as a key.
    rule.joinsIndividuals =
        !graph.contains(property, Vocabulary.TYPE, Vocabulary.id("owl:ObjectProperty"));
    return rule;
  }

  private Dependency swrlRule(int node) {
    ExpressionPolarity atoms = expressions();
    IntSet unguarded = new IntOpenHashSet();
    IntSet guarded = new IntOpenHashSet();
    for (ExpressionPolarity.Place place : List.of(GUARD, HEAD)) {
      for (int list : graph.objects(node, swrl(place == HEAD ? "head" : "body"))) {
        if (place == HEAD && list == Vocabulary.NIL) {
          atoms.addName(CONTRADICTION, HEAD);
        }
        for (int atom : atoms.members(list)) {
          IntSet variables = addAtom(atom, place, atoms) && place == GUARD ? guarded : unguarded;
          for (int argument : values(atom, "argument1", "argument2")) {
            if (graph.contains(argument, Vocabulary.TYPE, swrl("Variable"))) {
              variables.add(argument);
            } else {
              atoms.addNominal(argument, HEAD);
            }
          }
        }
      }
    }
    atoms.rule.joinsIndividuals = true;
    return guarded(atoms, guarded.containsAll(unguarded) && !atoms.rule.body.isEmpty());
  }

  private boolean addAtom(int atom, ExpressionPolarity.Place place, ExpressionPolarity atoms) {
    if (graph.contains(atom, Vocabulary.TYPE, swrl("SameIndividualAtom"))) {
      atoms.addName(EQUALITY, place.optional());
    } else if (graph.contains(atom, Vocabulary.TYPE, swrl("DifferentIndividualsAtom"))) {
      // "If they differ, then..." says: they are equal, or else...
      atoms.addName(place == HEAD ? CONTRADICTION : EQUALITY, HEAD);
    }
    return values(atom, "classPredicate", "propertyPredicate", "dataRange")
            .intStream()
            .filter(each -> atoms.add(each, place))
            .count()
        > 0;
  }

  private IntList values(int atom, String... predicates) {
    IntList values = new IntArrayList();
    for (String predicate : predicates) {
      values.addAll(graph.objects(atom, swrl(predicate)));
    }
    return values;
  }

  /** A word that the graph lacks gets an id that matches nothing. */
  private int swrl(String name) {
    int term = terms.find(Namespaces.iri("swrl:" + name));
    return term == 0 ? Integer.MAX_VALUE : term;
  }

  private List<Dependency> disjoint(int list) {
    ExpressionPolarity members = expressions();
    members.addName(CONTRADICTION, HEAD);
    return List.of(
        guarded(
            members,
            members.members(list).intStream().filter(each -> !members.add(each, BODY)).count()
                < 2));
  }

  private Dependency includes(int lower, int upper) {
    Dependency rule = implies(lower, upper);
    rule.isInclusion = terms.isIri(lower) && terms.isIri(upper);
    rule.isEnumeration =
        terms.isIri(lower)
            && terms.isBlank(upper)
            && graph.matches(upper, Vocabulary.id("owl:oneOf"), ANY);
    return rule;
  }

  private Dependency implies(int condition, int conclusion) {
    return implies(IntList.of(condition), conclusion);
  }

  private Dependency implies(IntList conditions, int conclusion) {
    ExpressionPolarity sides = expressions();
    sides.add(conclusion, HEAD);
    return guarded(
        sides, conditions.intStream().filter(each -> sides.add(each, GUARD)).count() > 0);
  }

  private static Dependency guarded(ExpressionPolarity read, boolean guarded) {
    if (!guarded) {
      read.addName(UNGUARDED, BODY);
    }
    return read.rule;
  }

  private ExpressionPolarity expressions() {
    return new ExpressionPolarity(terms, graph);
  }
}
