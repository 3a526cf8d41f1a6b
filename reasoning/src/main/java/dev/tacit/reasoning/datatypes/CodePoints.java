package dev.tacit.reasoning.datatypes;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Classes of characters as automata, in which a pair of surrogates is one character. */
final class CodePoints {
  /** Every character of XML, in order. */
  private static final String ALL = all();

  /** Making one means matching a million characters. */
  private static final LoadingCache<String, Automaton> CLASSES =
      CacheBuilder.newBuilder().maximumSize(500).build(CacheLoader.from(CodePoints::make));

  private CodePoints() {}

  private static String all() {
    StringBuilder all = new StringBuilder();
    IntStream.concat(
            IntStream.concat(IntStream.range(1, 0xD800), IntStream.range(0xE000, 0xFFFE)),
            IntStream.rangeClosed(0x10000, Character.MAX_CODE_POINT))
        .forEach(all::appendCodePoint);
    return all.toString();
  }

  /** One character of a class that is written for Java. */
  static Automaton of(String javaClass) {
    return CLASSES.getUnchecked(javaClass).clone();
  }

  private static Automaton make(String javaClass) {
    List<Automaton> ranges = new ArrayList<>();
    Pattern.compile(javaClass + "++")
        .matcher(ALL)
        .results()
        .forEach(
            run -> {
              int first = ALL.codePointAt(run.start());
              int last = ALL.codePointBefore(run.end());
              ranges.add(range(first, Math.min(last, 0xD7FF)));
              ranges.add(range(Math.max(first, 0xE000), Math.min(last, 0xFFFD)));
              for (int from = Math.max(first, 0x10000); from <= last; ) {
                // Whole blocks of one high surrogate go together.
                int to =
                    from % 0x400 == 0 && last - from >= 0x3FF
                        ? ((last + 1) & ~0x3FF) - 1
                        : Math.min(last, from | 0x3FF);
                ranges.add(
                    range(Character.highSurrogate(from), Character.highSurrogate(to))
                        .concatenate(
                            range(Character.lowSurrogate(from), Character.lowSurrogate(to))));
                from = to + 1;
              }
            });
    return Automaton.minimize(Automaton.union(ranges));
  }

  private static Automaton range(int first, int last) {
    return first > last
        ? Automaton.makeEmpty()
        : Automaton.makeCharRange((char) first, (char) last);
  }
}
