package dev.tacit.reasoning.rif;

import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.reasoning.rif.Element.Kind;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Rule;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Compiles documents to a program. Whatever is not safe RIF Core is refused before any rule runs.
 */
public final class RifCompiler {
  private static final int MAX_ALTERNATIVES = 10_000;

  final BuiltIns builtIns;
  private final Terms terms;
  private final boolean direct;
  private final List<Rule> rules = new ArrayList<>();
  private final IntSet hidden = new IntOpenHashSet();
  private final Map<Node, String> predicates = new HashMap<>();
  private final Set<Node> individuals = new HashSet<>();
  private int renamed;

  private RifCompiler(Terms terms, TripleTable graph, boolean direct) {
    this.terms = terms;
    this.direct = direct;
    builtIns = new BuiltIns(new Values(graph, terms));
  }

  /**
   * Compiles some documents together.
   *
   * @param graph the asserted triples, whose RDF lists are lists to the built-ins
   * @param direct whether the profile is OWL-Direct, under which a property cannot be a variable
   */
  public static Program compile(
      List<RifDocument> documents, Terms terms, TripleTable graph, boolean direct) {
    RifCompiler compiler = new RifCompiler(terms, graph, direct);
    documents.forEach(
        document ->
            document
                .sentences()
                .forEach(
                    sentence -> compiler.sentence(sentence, sentence.where(), new HashMap<>())));
    compiler.predicates.forEach(
        (name, where) -> {
          if (compiler.individuals.contains(name)) {
            throw Failures.refused(
                "not-rif-core",
                where,
                Prefixes.STANDARD.brief(name)
                    + " is a predicate here, and a term or a frame's key elsewhere",
                "Give the predicate a name of its own.");
          }
        });
    return Program.of(compiler.rules).hiding(compiler.hidden).comparingByValue();
  }

  private void sentence(Element sentence, String where, Map<Node, Node> scope) {
    if (sentence.kind() == Kind.FORALL) {
      sentence(sentence.last(), where, declare(sentence, scope));
      return;
    }
    boolean fact = sentence.kind() != Kind.IMPLIES;
    Element conclusion = scoped(fact ? sentence : sentence.parts().get(0), scope);
    for (List<Element> alternative :
        fact ? List.of(List.<Element>of()) : alternatives(scoped(sentence.last(), scope))) {
      Conjunction conjunction = new Conjunction(this);
      alternative.forEach(conjunction::condition);
      conjunction.conclusion(conclusion);
      Rule rule = conjunction.rule(where);
      if (!rule.head().isEmpty()) {
        rules.add(rule);
      }
    }
  }

  private Map<Node, Node> declare(Element quantifier, Map<Node, Node> outer) {
    Map<Node, Node> scope = new HashMap<>(outer);
    for (Element variable : quantifier.parts().subList(0, quantifier.parts().size() - 1)) {
      if (variable.kind() != Kind.VARIABLE) {
        throw Element.malformed(variable.where(), "only a variable can be declared");
      }
      scope.put(
          variable.name(), NodeFactory.createVariable(variable.name().getName() + "#" + renamed++));
    }
    return scope;
  }

  /**
   * A formula in which each declared variable has a name of its own, so that Exists can be dropped.
   */
  private Element scoped(Element element, Map<Node, Node> scope) {
    if (element.kind() == Kind.EXISTS) {
      return new Element(
          Kind.EXISTS, List.of(scoped(element.last(), declare(element, scope))), element.where());
    }
    if (element.kind() != Kind.VARIABLE) {
      return new Element(
          element.kind(),
          element.term(),
          element.parts().stream().map(part -> scoped(part, scope)).toList(),
          element.where());
    }
    Node own = scope.get(element.name());
    if (own == null) {
      throw Failures.refused(
          "unsafe-rule",
          element.where(),
          "the variable ?" + element.name().getName() + " is not declared",
          "List it after Forall or Exists.");
    }
    return new Element(Kind.VARIABLE, own, List.of(), element.where());
  }

  private static List<List<Element>> alternatives(Element formula) {
    if (formula.kind() == Kind.OR || formula.kind() == Kind.EXISTS) {
      return bounded(
          formula.parts().stream().flatMap(part -> alternatives(part).stream()), formula);
    }
    if (formula.kind() != Kind.AND) {
      return List.of(List.of(formula));
    }
    List<List<Element>> all = List.of(List.of());
    for (Element part : formula.parts()) {
      List<List<Element>> next = alternatives(part);
      all =
          bounded(
              all.stream()
                  .flatMap(
                      start ->
                          next.stream()
                              .map(end -> Stream.concat(start.stream(), end.stream()).toList())),
              formula);
    }
    return all;
  }

  private static List<List<Element>> bounded(Stream<List<Element>> alternatives, Element formula) {
    List<List<Element>> all = alternatives.limit(MAX_ALTERNATIVES + 1).toList();
    if (all.size() > MAX_ALTERNATIVES) {
      throw Failures.refused(
          "input-limit",
          formula.where(),
          "the condition has more than " + Wording.count(MAX_ALTERNATIVES, "alternative"),
          "Give each Or a predicate and rules of its own.");
    }
    return all;
  }

  int individual(Element constant) {
    individuals.add(constant.name());
    return terms.intern(constant.name());
  }

  /** The hidden predicate of an atom, or of one place of it. */
  int predicate(Element atom, int place) {
    predicates.putIfAbsent(atom.name(), atom.where());
    int id = terms.intern(new InternalTerm(new Place(atom.name(), atom.parts().size(), place)));
    hidden.add(id);
    return id;
  }

  /** The key of a hidden predicate. The place is -1 for an atom of up to two arguments. */
  public record Place(Node predicate, int arity, int place) {}

  void variableKey(String where) {
    if (direct) {
      throw Failures.refused(
          "not-rif-core",
          where,
          "under the profile OWL-Direct, the key of a frame cannot be a variable",
          "Name the property, or use the profile OWL-RDF-Based.");
    }
  }
}
