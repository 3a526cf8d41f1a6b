package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.RESTRICTED;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ImmutableRangeSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.datatypes.OrderedValue;
import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * The values of a data range, in a form that can be counted: intervals of {@link OrderedValue}s,
 * and a regular language of {@link Words}. Any thread may use it.
 */
final class ValueSet {
  private static final LoadingCache<Owl, ValueSet> SETS =
      CacheBuilder.newBuilder()
          .maximumSize(10_000)
          .softValues()
          .build(CacheLoader.from(ValueSet::new));

  private final RangeSet<OrderedValue> intervals;
  private final Automaton words;
  private final long wordCount;

  private ValueSet(Owl range) {
    List<Owl> operands = range.operands();
    intervals = TreeRangeSet.create();
    switch (range.construct()) {
      case NOT -> {
        intervals.addAll(of(range.get(0)).intervals.complement());
        words = of(range.get(0)).words().complement();
      }
      case OR, ONE_OF -> {
        operands.forEach(operand -> intervals.addAll(of(operand).intervals));
        words = Automaton.union(operands.stream().map(operand -> of(operand).words()).toList());
      }
      case AND -> {
        intervals.add(Range.all());
        operands.forEach(operand -> intervals.removeAll(of(operand).intervals.complement()));
        words =
            operands.stream()
                .map(operand -> of(operand).words())
                .reduce(Automaton::intersection)
                .orElseThrow();
      }
      case LITERAL -> {
        Optional<OrderedValue> point = OrderedValue.of(range.term());
        point.map(Range::singleton).ifPresent(intervals::add);
        words =
            point.isPresent()
                ? Automaton.makeEmpty()
                : Automaton.makeString(Words.of(range.term()));
      }
      default -> words = restriction(range.is(RESTRICTED) ? operands : List.of(range));
    }
    words.expandSingleton();
    words.determinize();
    words.removeDeadTransitions();
    wordCount = Words.count(words);
  }

  /** Adds the intervals of a datatype with some facets and their values, and gives its words. */
  private Automaton restriction(List<Owl> parts) {
    Node datatype = parts.get(0).term();
    List<List<Owl>> facets = Lists.partition(parts.subList(1, parts.size()), 2);
    if (parts.get(0).equals(Owl.ANY_LITERAL)) {
      intervals.add(Range.all());
      return Automaton.makeAnyString();
    }
    if (Words.covers(datatype.getURI())) {
      return Words.of(
          datatype.getURI(),
          facets.stream()
              .flatMap(facet -> Stream.of(name(facet), facet.get(1).term().getLiteralLexicalForm()))
              .toList());
    }
    for (Range<OrderedValue> whole : OrderedValue.valueSpace(Vocabulary.id(datatype))) {
      RangeSet<OrderedValue> kept = ImmutableRangeSet.of(whole);
      for (List<Owl> facet : facets) {
        kept =
            OrderedValue.of(facet.get(1).term())
                .flatMap(bound -> bound.asBound(name(facet), whole.lowerEndpoint().line()))
                .map(kept::subRangeSet)
                .orElse(ImmutableRangeSet.of());
      }
      intervals.addAll(kept);
    }
    return Automaton.makeEmpty();
  }

  private static String name(List<Owl> facet) {
    return facet.get(0).term().getLocalName();
  }

  static ValueSet of(Owl range) {
    return SETS.getUnchecked(range);
  }

  /** What stands for a canonical literal in a set. */
  static Object value(Node literal) {
    return OrderedValue.of(literal).<Object>map(point -> point).orElseGet(() -> Words.of(literal));
  }

  /**
   * Whether a range has the values that are of no datatype. They are infinitely many, and only a
   * set without them can be counted.
   */
  static boolean hasUntypedValues(Owl range) {
    return switch (range.construct()) {
      case NOT -> !hasUntypedValues(range.get(0));
      case AND -> range.operands().stream().allMatch(ValueSet::hasUntypedValues);
      case OR -> range.operands().stream().anyMatch(ValueSet::hasUntypedValues);
      default -> range.equals(Owl.ANY_LITERAL);
    };
  }

  /** The library writes even to an automaton that it only reads, so each use has a copy. */
  private synchronized Automaton words() {
    return words.clone();
  }

  synchronized boolean contains(Object value) {
    return value instanceof OrderedValue point
        ? intervals.contains(point)
        : value instanceof String word && words.run(word);
  }

  synchronized boolean hasAtLeast(int number) {
    long found = wordCount;
    for (Range<OrderedValue> interval : intervals.asRanges()) {
      long missing = number - found;
      if (missing > 0) {
        found +=
            OrderedValue.within(interval).map(all -> all.limit(missing).count()).orElse(missing);
      }
    }
    return found >= number;
  }

  /** Lists a finite set. */
  synchronized void forEach(Consumer<Object> action) {
    intervals
        .asRanges()
        .forEach(interval -> OrderedValue.within(interval).orElseThrow().forEach(action));
    words.getFiniteStrings().forEach(action);
  }
}
