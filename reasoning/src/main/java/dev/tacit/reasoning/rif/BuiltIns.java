package dev.tacit.reasoning.rif;

import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.reasoning.builtins.Arguments;
import dev.tacit.reasoning.builtins.Library;
import dev.tacit.reasoning.rules.BuiltIn;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The built-ins of RIF as relations between ids. */
final class BuiltIns {
  /** Values that double in each round would fill the heap long before there are many triples. */
  private static final int MAX_LENGTH = 1_000_000;

  /** Makes the tuple of all but its last argument. */
  static final BuiltIn TUPLE =
      new Relation(
          place -> false,
          true,
          (ids, terms) -> {
            int[] all = ids.clone();
            all[all.length - 1] =
                terms.intern(new InternalTerm(IntList.of(Arrays.copyOf(ids, ids.length - 1))));
            return ids[ids.length - 1] == 0 || ids[ids.length - 1] == all[all.length - 1]
                ? List.of(all)
                : List.of();
          });

  private final Values values;

  BuiltIns(Values values) {
    this.values = values;
  }

  /**
   * A built-in that can find one argument from the others: its last if it is a function, or one of
   * some places.
   */
  private record Relation(
      IntPredicate findable, boolean function, BiFunction<int[], Terms, List<int[]>> solver)
      implements BuiltIn {
    @Override
    public boolean canSolve(BitSet known, int arity) {
      int unknown = known.nextClearBit(0);
      return unknown >= arity
          || (known.cardinality() == arity - 1
              && (function ? unknown == arity - 1 : findable.test(unknown)));
    }

    @Override
    public List<int[]> solve(int[] arguments, Terms terms) {
      return solver.apply(arguments, terms);
    }
  }

  private List<Node> values(int[] ids, int count) {
    return Arrays.stream(ids, 0, count).mapToObj(values::of).toList();
  }

  /** The arguments with one place filled by, or checked against, each of some values. */
  private List<int[]> filled(int[] ids, int place, Stream<Node> candidates) {
    if (ids[place] != 0) {
      return candidates.anyMatch(values.of(ids[place])::equals) ? List.of(ids) : List.of();
    }
    return candidates
        .flatMapToInt(values::termsOf)
        .mapToObj(
            term -> {
              int[] all = ids.clone();
              all[place] = term;
              return all;
            })
        .toList();
  }

  BuiltIn equal() {
    return new Relation(
        place -> true,
        false,
        (ids, terms) -> {
          if (ids[0] == 0 || ids[1] == 0) {
            int known = ids[0] + ids[1];
            Node value = values.of(known);
            IntStream equal =
                Arguments.members(value).isPresent() ? values.termsOf(value) : IntStream.empty();
            return IntStream.concat(IntStream.of(known), equal)
                .distinct()
                .mapToObj(term -> ids[0] == 0 ? new int[] {term, known} : new int[] {known, term})
                .toList();
          }
          return ids[0] == ids[1] || values.of(ids[0]).equals(values.of(ids[1]))
              ? List.of(ids)
              : List.of();
        });
  }

  BuiltIn list() {
    return new Relation(
        place -> false,
        true,
        (ids, terms) ->
            filled(ids, ids.length - 1, Stream.of(Arguments.of(values(ids, ids.length - 1)))));
  }

  BuiltIn function(Element call) {
    Library.Operation operation = find(call, false);
    return new Relation(
        place -> false,
        true,
        (ids, terms) ->
            filled(
                ids,
                ids.length - 1,
                operation
                    .apply(values(ids, ids.length - 1))
                    .map(value -> bounded(value, call))
                    .stream()));
  }

  private static Node bounded(Node value, Element call) {
    boolean huge =
        value.isLiteral()
            ? value.getLiteralLexicalForm().length() > MAX_LENGTH
                || Literals.isHugeNumber(
                    value.getLiteralLexicalForm(), value.getLiteralDatatypeURI())
            : Arguments.members(value).map(List::size).orElse(0) > MAX_LENGTH / 100;
    if (huge) {
      throw Failures.refused(
          "max-triples",
          call.where(),
          "a rule computes ever larger values, which no --max-triples would stop in time",
          "Give the rule a bound.");
    }
    return value;
  }

  BuiltIn predicate(Element call) {
    if (call.name().hasURI(Library.PREDICATES + "list-contains") && call.parts().size() == 2) {
      return new Relation(
          place -> place == 1,
          false,
          (ids, terms) ->
              filled(ids, 1, Arguments.members(values.of(ids[0])).stream().flatMap(List::stream)));
    }
    if (call.name().hasURI(Library.PREDICATES + "iri-string") && call.parts().size() == 2) {
      return new Relation(
          place -> true,
          false,
          (ids, terms) ->
              ids[0] != 0
                  ? filled(
                      ids,
                      1,
                      Stream.of(terms.node(ids[0]))
                          .filter(Node::isURI)
                          .map(iri -> NodeFactory.createLiteralString(iri.getURI())))
                  : filled(
                      ids,
                      0,
                      Stream.of(terms.node(ids[1]))
                          .filter(
                              text ->
                                  text.isLiteral()
                                      && XSDDatatype.XSDstring.equals(text.getLiteralDatatype())
                                      && text.getLiteralLexicalForm()
                                          .matches("[A-Za-z][\\w+.-]*:\\S*"))
                          .map(text -> NodeFactory.createURI(text.getLiteralLexicalForm()))));
    }
    Library.Operation operation = find(call, true);
    return new Relation(
        place -> false,
        false,
        (ids, terms) ->
            operation.apply(values(ids, ids.length)).filter(Arguments.of(true)::equals).isPresent()
                ? List.of(ids)
                : List.of());
  }

  private static Library.Operation find(Element call, boolean predicate) {
    String iri = call.name().isURI() ? call.name().getURI() : "";
    Library.Operation operation = Library.all().get(iri);
    String name =
        new Prefixes(Map.of("func", Library.FUNCTIONS, "pred", Library.PREDICATES))
            .brief(call.name());
    int arity = call.parts().size();
    if (operation == null
        || iri.startsWith(Library.PREDICATES) != predicate
        || arity < operation.least()
        || arity > operation.most()) {
      throw Failures.refused(
          "unknown-built-in",
          call.where(),
          "there is no built-in "
              + (predicate ? "predicate " : "function ")
              + name
              + " with "
              + Wording.count(arity, "argument"),
          "See the table of built-ins in the manual's page on rules.");
    }
    return operation;
  }
}
