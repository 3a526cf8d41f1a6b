package dev.tacit.reasoning.dl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.datatypes.XsdPatterns;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Values that are sequences, as words: a kind, a separator, and the characters or bytes. A datatype
 * with its facets is then a regular language. That covers all that is no {@link OrderedValue}:
 * strings, IRIs, binary data, XML, booleans, and the datatypes that OWL 2 lacks.
 */
final class Words {
  static final String SEPARATOR = "\0";

  private static final String STRING = "string" + SEPARATOR;

  /** The canonical forms of each datatype that does not have every text. */
  private static final Map<String, String> PARTS =
      Map.of(
          "boolean",
          "true|false",
          "normalizedString",
          "[^\\t\\r\\n]*",
          "token",
          "(\\S+( \\S+)*)?",
          "NMTOKEN",
          "\\c+",
          "Name",
          "\\i\\c*",
          "NCName",
          "[\\i-[:]][\\c-[:]]*",
          "language",
          "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
          "yearMonthDuration",
          "-?P[0-9YM]+|PT0S",
          "dayTimeDuration",
          "-?P([0-9]+D(T.+)?|T.+)");

  private Words() {}

  static boolean covers(String datatype) {
    return !root(datatype).matches(".*#(real|float|double|dateTime)")
        || DlDatatypes.isForeign(datatype);
  }

  private static String root(String datatype) {
    int id = Vocabulary.id(NodeFactory.createURI(datatype));
    if (!Datatypes.all().contains(id)) {
      return datatype;
    }
    return Vocabulary.node(Datatypes.root(id)).getURI();
  }

  /** The word of a well-typed literal in its canonical form. */
  static String of(Node literal) {
    String text = literal.getLiteralLexicalForm();
    String datatype = literal.getLiteralDatatypeURI();
    if (!literal.getLiteralLanguage().isEmpty()) {
      return "@" + literal.getLiteralLanguage().toLowerCase(Locale.ROOT) + SEPARATOR + text;
    }
    return kind(datatype)
        + switch (datatype) {
          case Namespaces.XSD + "hexBinary" ->
              new String(HexFormat.of().parseHex(text), ISO_8859_1);
          case Namespaces.XSD + "base64Binary" ->
              new String(Base64.getDecoder().decode(text), ISO_8859_1);
          default -> text;
        };
  }

  private static String kind(String datatype) {
    return root(datatype).equals(Namespaces.RDF + "PlainLiteral")
        ? STRING
        : "^" + root(datatype) + SEPARATOR;
  }

  /** The words of a datatype, given the names and the values of some facets in turn. */
  static Automaton of(String datatype, List<String> facets) {
    Automaton tagged = tags("*");
    Automaton kinds =
        switch (datatype) {
          case Namespaces.RDF + "PlainLiteral" -> tagged.union(Automaton.makeString(STRING));
          case Namespaces.RDF + "langString" -> tagged;
          default -> Automaton.makeString(kind(datatype));
        };
    boolean bytes =
        datatype.equals(Namespaces.XSD + "hexBinary")
            || datatype.equals(Namespaces.XSD + "base64Binary");
    String part =
        datatype.startsWith(Namespaces.XSD)
            ? PARTS.get(datatype.substring(Namespaces.XSD.length()))
            : null;
    Automaton texts = part != null ? XsdPatterns.toAutomaton(part) : length(0, -1, bytes);
    for (List<String> facet : Lists.partition(facets, 2)) {
      String value = facet.get(1);
      switch (facet.get(0)) {
        case "langRange" -> kinds = kinds.intersection(tags(value.toLowerCase(Locale.ROOT)));
        case "pattern" -> texts = texts.intersection(XsdPatterns.toAutomaton(value));
        case "minLength" -> texts = texts.intersection(length(Integer.parseInt(value), -1, bytes));
        default ->
            texts =
                texts.intersection(
                    length(
                        facet.get(0).equals("length") ? Integer.parseInt(value) : 0,
                        Integer.parseInt(value),
                        bytes));
      }
    }
    Automaton words = kinds.concatenate(texts);
    words.determinize();
    return words;
  }

  private static Automaton tags(String range) {
    return XsdPatterns.toAutomaton(
            "@" + (range.equals("*") ? "[a-z0-9\\-]+" : range + "(-[a-z0-9\\-]+)?"))
        .concatenate(Automaton.makeString(SEPARATOR));
  }

  /**
   * Texts of some lengths, with -1 for no greatest. The library's repetition takes quadratic time.
   */
  private static Automaton length(int least, int most, boolean bytes) {
    List<State> states = Stream.generate(State::new).limit(Math.max(least, most) + 1L).toList();
    for (int i = 0; i < states.size(); i++) {
      State from = states.get(i);
      from.setAccept(i >= least);
      if (i + 1 < states.size() || most < 0) {
        link(from, states.get(Math.min(i + 1, states.size() - 1)), bytes);
      }
    }
    Automaton texts = new Automaton();
    texts.setInitialState(states.get(0));
    return texts;
  }

  private static void link(State from, State to, boolean bytes) {
    if (bytes) {
      from.addTransition(new Transition((char) 0, (char) 0xFF, to));
      return;
    }
    State half = new State();
    from.addTransition(new Transition((char) 1, (char) 0xD7FF, to));
    from.addTransition(new Transition((char) 0xE000, (char) 0xFFFD, to));
    from.addTransition(
        new Transition(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE, half));
    half.addTransition(
        new Transition(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE, to));
  }

  /**
   * The number of words of a deterministic automaton without dead states, up to the largest int.
   */
  static long count(Automaton words) {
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
