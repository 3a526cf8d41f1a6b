package dev.tacit.rewriting.bounds;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.HAS_SELF;
import static dev.tacit.owlmapping.model.Construct.HAS_VALUE;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE;
import static dev.tacit.owlmapping.model.Construct.MAX;
import static dev.tacit.owlmapping.model.Construct.MIN;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.ONE_OF;
import static dev.tacit.owlmapping.model.Construct.OR;
import static dev.tacit.owlmapping.model.Construct.SOME;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.reasoning.dl.DlDatatypes;
import dev.tacit.reasoning.rules.BuiltIn;
import dev.tacit.reasoning.rules.Call;
import dev.tacit.reasoning.rules.Rule;
import dev.tacit.rewriting.bounds.Constraint.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Axioms as rules and constraints. Each nested expression gets a class that stands for it, and a
 * contradiction is an ordinary fact: being an {@code owl:Nothing}.
 */
final class Clauses {
  static final int X = -1;
  static final int Y = -2;
  static final int TYPE = Vocabulary.TYPE;

  final List<Rule> rules = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();

  /** Whether every axiom could be translated. If not, a model of the clauses proves nothing. */
  boolean complete = true;

  private final Ontology ontology;
  private final Individuals individuals;
  private final String namespace;
  private final Set<Owl> fromBelow = new HashSet<>();
  private final Set<Owl> fromAbove = new HashSet<>();

  /** Clauses in different namespaces share none of the classes that they make. */
  Clauses(Ontology ontology, Individuals individuals, String namespace) {
    this.ontology = ontology;
    this.individuals = individuals;
    this.namespace = namespace;
  }

  int id(Owl name) {
    int term = ontology.terms().intern(name.term());
    return name.is(INDIVIDUAL) ? individuals.inside(term) : term;
  }

  int internal(Object key) {
    return ontology.terms().intern(new InternalTerm(key));
  }

  Atom edge(Owl property, int from, int to) {
    return property.is(INVERSE)
        ? new Atom(to, id(property.named()), from)
        : new Atom(from, id(property), to);
  }

  void rule(List<Atom> body, List<Call> calls, Atom head) {
    rules.add(
        new Rule(
            "of an axiom",
            Rule.Kind.DERIVES,
            List.copyOf(body),
            List.copyOf(calls),
            List.of(head)));
  }

  static Atom contradiction(int term) {
    return new Atom(term, TYPE, Vocabulary.NOTHING);
  }

  /** Whether rules alone can recognise the members of an expression. */
  static boolean isPositive(Owl owl) {
    return switch (owl.construct()) {
      case CLASS, ONE_OF -> true;
      case HAS_VALUE, HAS_SELF -> !owl.get(0).isTopOrBottomProperty();
      case AND, OR -> owl.operands().stream().allMatch(Clauses::isPositive);
      case SOME, MIN ->
          owl.number() <= 1
              && !owl.get(0).isTopOrBottomProperty()
              && (owl.get(0).isData() || isPositive(owl.get(1)));
      default -> false;
    };
  }

  private Owl helper(Owl expression) {
    return expression.is(CLASS)
        ? expression
        : Owl.leaf(CLASS, new InternalTerm(List.of(namespace, expression)));
  }

  /** A class that every member of an expression is in. */
  int below(Owl expression) {
    Owl helper = helper(expression);
    if (expression.is(CLASS) || !fromBelow.add(expression)) {
      return id(helper);
    }
    if (expression.is(ONE_OF)) {
      expression
          .operands()
          .forEach(member -> rule(List.of(), List.of(), new Atom(id(member), TYPE, id(helper))));
    } else if (expression.is(OR)) {
      expression.operands().forEach(operand -> include(List.of(operand), helper));
    } else {
      include(List.of(expression), helper);
    }
    return id(helper);
  }

  /** A class whose members are all in an expression. */
  int above(Owl expression) {
    if (!expression.is(CLASS) && fromAbove.add(expression)) {
      include(List.of(helper(expression)), expression);
    }
    return id(helper(expression));
  }

  private int exactly(Owl expression) {
    if (isPositive(expression)) {
      below(expression);
    }
    return above(expression);
  }

  /** Says that what is in all the conjuncts is in the superclass. */
  void include(List<Owl> conjuncts, Owl superclass) {
    Sequent sequent = new Sequent(conjuncts, superclass);
    if (sequent.isTrivial()) {
      return;
    }
    List<Owl> conditions = sequent.conditions();
    List<Owl> options = sequent.options();
    if (options.size() == 1 && options.get(0).is(AND)) {
      options.get(0).operands().forEach(conjunct -> include(conditions, conjunct));
    } else if (options.size() > 1
        || !addRule(conditions, options.isEmpty() ? Owl.NOTHING : options.get(0))) {
      int trigger =
          below(
              conditions.isEmpty()
                  ? Owl.THING
                  : conditions.size() == 1 ? conditions.get(0) : Owl.of(AND, conditions));
      constraints.add(
          new Constraint(
              trigger,
              options.stream()
                  .flatMap(this::options)
                  .sorted(Comparator.comparing(Option::kind))
                  .toList()));
    }
  }

  private Stream<Option> options(Owl owl) {
    if (owl.is(ONE_OF)) {
      return owl.operands().stream()
          .map(member -> new Option(Constraint.Kind.SAME_AS, member, id(member), 0));
    }
    if (!owl.is(MIN) && !owl.is(MAX)) {
      return Stream.of(new Option(Constraint.Kind.IS, owl, exactly(owl), 0));
    }
    int filler = owl.get(0).isData() ? 0 : owl.is(MIN) ? exactly(owl.get(1)) : below(owl.get(1));
    return Stream.of(
        new Option(
            owl.is(MIN) ? Constraint.Kind.AT_LEAST : Constraint.Kind.AT_MOST,
            owl,
            filler,
            id(owl.get(0).named())));
  }

  /** Adds a rule, if a conclusion can be drawn by one. */
  private boolean addRule(List<Owl> conditions, Owl conclusion) {
    if (conclusion.is(MIN)
        || (conclusion.is(MAX) && conclusion.number() > 1)
        || (conclusion.is(ONE_OF) && conclusion.operands().size() > 1)) {
      return false;
    }
    List<Atom> body = new ArrayList<>();
    List<Call> calls = new ArrayList<>();
    // Two existentials in one body would be matched in every combination.
    boolean inline = conditions.stream().filter(condition -> condition.is(SOME)).count() == 1;
    for (Owl condition : conditions) {
      if (condition.is(SOME) && inline) {
        successor(condition.get(0), condition.get(1), Y, body, calls);
      } else if (condition.is(HAS_VALUE) || condition.is(HAS_SELF)) {
        body.add(edge(condition.get(0), X, condition.is(HAS_SELF) ? X : id(condition.get(1))));
      } else {
        body.add(new Atom(X, TYPE, below(condition)));
      }
    }
    Atom head =
        switch (conclusion.construct()) {
          case ONE_OF -> new Atom(X, Vocabulary.SAME_AS, id(conclusion.get(0)));
          case HAS_VALUE -> edge(conclusion.get(0), X, id(conclusion.get(1)));
          case HAS_SELF -> edge(conclusion.get(0), X, X);
          case ALL -> {
            successor(conclusion.get(0), Owl.THING, -3, body, calls);
            yield new Atom(-3, TYPE, above(conclusion.get(1)));
          }
          case MAX -> {
            successor(conclusion.get(0), conclusion.get(1), -3, body, calls);
            successor(conclusion.get(0), conclusion.get(1), -4, body, calls);
            calls.add(new Call(Distinct.TERMS, IntList.of(-3, -4)));
            yield conclusion.get(0).isData()
                ? contradiction(X)
                : new Atom(-3, Vocabulary.SAME_AS, -4);
          }
          default -> new Atom(X, TYPE, id(conclusion));
        };
    rule(body.isEmpty() ? List.of(new Atom(X, TYPE, Vocabulary.THING)) : body, calls, head);
    return true;
  }

  private void successor(
      Owl property, Owl filler, int variable, List<Atom> body, List<Call> calls) {
    body.add(edge(property, X, variable));
    int predicate = id(property.named());
    boolean bothKinds =
        ontology.has(OBJECT_PROPERTY, predicate) && ontology.has(DATA_PROPERTY, predicate);
    if (filler.equals(property.anyValue()) && !bothKinds) {
      return;
    }
    if (property.isData()) {
      calls.add(new Call(new InDataRange(filler), IntList.of(variable)));
    } else {
      body.add(new Atom(variable, TYPE, below(filler)));
    }
  }

  /** The class of what is known to be outside a class. */
  int complement(int aClass) {
    return internal(List.of("not", aClass));
  }

  /**
   * Adds the contrapositives that can rule an option out, so that the lower bound takes the other.
   */
  void addContrapositives() {
    ListMultimap<Integer, Rule> byPremise = ArrayListMultimap.create();
    for (Rule rule : rules) {
      for (Atom atom : rule.body()) {
        if (atom.p() == TYPE && rule.head().get(0).p() == TYPE) {
          byPremise.put(atom.o(), rule);
        }
      }
    }
    IntSet wanted =
        new IntOpenHashSet(
            constraints.stream()
                .flatMap(constraint -> constraint.options().stream())
                .filter(option -> option.kind() == Constraint.Kind.IS)
                .map(Option::term)
                .toList());
    for (IntArrayList open = new IntArrayList(wanted); !open.isEmpty(); ) {
      int aClass = open.popInt();
      for (Rule rule : byPremise.get(aClass)) {
        for (Atom premise : rule.body()) {
          Atom head = rule.head().get(0);
          List<Atom> rest = new ArrayList<>(rule.body());
          rest.remove(premise);
          if (head.o() != Vocabulary.NOTHING) {
            rest.add(new Atom(head.s(), TYPE, complement(head.o())));
          }
          if (premise.p() != TYPE
              || premise.o() != aClass
              || rest.stream().noneMatch(atom -> atom.mentions(premise.s()))) {
            continue;
          }
          rule(rest, rule.calls(), new Atom(premise.s(), TYPE, complement(aClass)));
          if (head.o() != Vocabulary.NOTHING && wanted.add(head.o())) {
            open.push(head.o());
          }
        }
      }
    }
  }

  /** Two ids that are not the same, and of which neither is a literal without a value. */
  enum Distinct implements BuiltIn.Test {
    TERMS;

    @Override
    public boolean holds(int[] arguments, Terms terms) {
      return arguments[0] != arguments[1]
          && Arrays.stream(arguments)
              .noneMatch(term -> terms.isLiteral(term) && DlDatatypes.isUnusable(terms.node(term)));
    }
  }
}
