package dev.tacit.reasoning.dl;

import com.google.common.base.Splitter;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.semanticweb.HermiT.datatypes.DatatypeHandler;
import org.semanticweb.HermiT.datatypes.DatatypeRegistry;
import org.semanticweb.HermiT.datatypes.ValueSpaceSubset;
import org.semanticweb.HermiT.model.DatatypeRestriction;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.vocab.OWLFacet;

/**
 * Decides for HermiT about {@link Words}. Its own handlers confuse base64 with hex, count
 * surrogates, and get the complements and subtypes of strings wrong. This one has a datatype of its
 * own, so no other user of HermiT meets it.
 */
final class WordHandler implements DatatypeHandler {
  private static final String DATATYPE = "urn:tacit:word";

  static {
    DatatypeRegistry.registerDatatypeHandler(new WordHandler());
  }

  private static final LoadingCache<String, Automaton> RANGES =
      CacheBuilder.newBuilder()
          .maximumSize(2000)
          .softValues()
          .build(
              CacheLoader.from(
                  range -> {
                    List<String> parts = Splitter.on(Words.SEPARATOR).splitToList(range);
                    return Words.of(parts.get(0), parts.subList(1, parts.size()));
                  }));

  private static final LoadingCache<Subset, Long> SIZES =
      CacheBuilder.newBuilder()
          .maximumSize(10_000)
          .build(CacheLoader.from(subset -> size(subset.language())));

  static OWLLiteral literal(Node literal, OWLDataFactory factory) {
    return word(Words.of(literal), factory);
  }

  /** The datatype and its facets travel as the value of one facet. */
  static OWLDataRange range(List<String> datatypeAndFacets, OWLDataFactory factory) {
    return factory.getOWLDatatypeRestriction(
        factory.getOWLDatatype(IRI.create(DATATYPE)),
        OWLFacet.PATTERN,
        word(String.join(Words.SEPARATOR, datatypeAndFacets), factory));
  }

  private static OWLLiteral word(String word, OWLDataFactory factory) {
    return factory.getOWLLiteral(word, factory.getOWLDatatype(IRI.create(DATATYPE)));
  }

  @Override
  public Set<String> getManagedDatatypeURIs() {
    return Set.of(DATATYPE);
  }

  @Override
  public Object parseLiteral(String word, String datatype) {
    return word;
  }

  @Override
  public void validateDatatypeRestriction(DatatypeRestriction restriction) {
    if (restriction.getNumberOfFacetRestrictions() != 1) {
      throw new IllegalArgumentException("not a range of words: " + restriction);
    }
  }

  @Override
  public ValueSpaceSubset createValueSpaceSubset(DatatypeRestriction restriction) {
    return new Subset(Set.of(range(restriction)), Set.of());
  }

  @Override
  public ValueSpaceSubset conjoinWithDR(ValueSpaceSubset subset, DatatypeRestriction restriction) {
    Subset words = (Subset) subset;
    return new Subset(
        Sets.union(words.within, Set.of(range(restriction))).immutableCopy(), words.outside);
  }

  @Override
  public ValueSpaceSubset conjoinWithDRNegation(
      ValueSpaceSubset subset, DatatypeRestriction restriction) {
    Subset words = (Subset) subset;
    return new Subset(
        words.within, Sets.union(words.outside, Set.of(range(restriction))).immutableCopy());
  }

  private static String range(DatatypeRestriction restriction) {
    return restriction.getFacetValue(0).getLexicalForm();
  }

  @Override
  public boolean isSubsetOf(String datatype, String other) {
    return true;
  }

  @Override
  public boolean isDisjointWith(String datatype, String other) {
    return false;
  }

  /** The words that are in some ranges, and in none of some others. */
  private record Subset(Set<String> within, Set<String> outside) implements ValueSpaceSubset {
    /** The library writes even to an automaton that it only reads, so each use has it alone. */
    Automaton language() {
      Automaton words = Automaton.makeAnyString();
      for (String range : within) {
        words = words.intersection(use(range, Automaton::clone));
      }
      for (String range : outside) {
        words = words.minus(use(range, Automaton::clone));
      }
      words.determinize();
      words.removeDeadTransitions();
      return words;
    }

    private static <T> T use(String range, Function<Automaton, T> use) {
      Automaton words = RANGES.getUnchecked(range);
      synchronized (words) {
        return use.apply(words);
      }
    }

    @Override
    public boolean hasCardinalityAtLeast(int number) {
      return SIZES.getUnchecked(this) >= number;
    }

    @Override
    public boolean containsDataValue(Object value) {
      Predicate<String> has = range -> use(range, words -> words.run((String) value));
      return value instanceof String
          && within.stream().allMatch(has)
          && outside.stream().noneMatch(has);
    }

    @Override
    public void enumerateDataValues(Collection<Object> into) {
      into.addAll(language().getFiniteStrings());
    }
  }

  /**
   * The number of words of a deterministic automaton without dead states, up to the largest int.
   */
  private static long size(Automaton words) {
    if (words.isEmpty()) {
      return 0;
    }
    Multiset<State> entries = HashMultiset.create();
    words
        .getStates()
        .forEach(
            state ->
                state.getTransitions().forEach(transition -> entries.add(transition.getDest())));
    Map<State, Long> paths = new HashMap<>(Map.of(words.getInitialState(), 1L));
    Deque<State> ready =
        new ArrayDeque<>(
            entries.contains(words.getInitialState())
                ? List.of()
                : List.of(words.getInitialState()));
    long size = 0;
    while (!ready.isEmpty()) {
      State state = ready.remove();
      long here = paths.getOrDefault(state, 0L);
      size += state.isAccept() ? here : 0;
      for (Transition transition : state.getTransitions()) {
        paths.merge(
            transition.getDest(),
            Math.min(Integer.MAX_VALUE, here * (transition.getMax() - transition.getMin() + 1)),
            (one, other) -> Math.min(Integer.MAX_VALUE, one + other));
        if (entries.remove(transition.getDest(), 1) == 1) {
          ready.add(transition.getDest());
        }
      }
    }
    // A state that was never ready lies on a cycle.
    return entries.isEmpty() ? Math.min(Integer.MAX_VALUE, size) : Integer.MAX_VALUE;
  }
}
