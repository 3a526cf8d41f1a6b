package dev.tacit.owlmapping.syntax;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import dev.tacit.engine.input.Reading;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Constructs that are written with one member, where the grammars of OWL 2 want two. An
 * intersection or a union of one is that member, and an axiom about the pairs among one says
 * nothing.
 *
 * <p>The OWL API's parser of the functional syntax refuses them. It also keeps members in sets, so
 * that {@code DifferentIndividuals(:a)} would look like the contradiction {@code
 * DifferentIndividuals(:a :a)}. So the text is restated before it is parsed, on the same lines.
 */
final class LoneMembers {
  /** For each axiom that keeps its members apart, one that is true of any single member. */
  static final ImmutableMap<String, String> TAUTOLOGIES =
      ImmutableMap.of(
          "DisjointClasses", "EquivalentClasses",
          "DisjointObjectProperties", "EquivalentObjectProperties",
          "DisjointDataProperties", "EquivalentDataProperties",
          "DifferentIndividuals", "SameIndividual");

  /** A comment, a literal, an IRI, a parenthesis, or a word. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)#[^\\n]*+|\"(?:[^\"\\\\]++|\\\\.)*+\"(?:\\^\\^(?:<[^>]*+>|[^\\s()]++)|@[\\w-]++)?"
              + "|<[^<>\\s]++>|[()]|[^\\s()\"]++");

  private record Edit(int end, String replacement) {}

  /** A construct of the functional syntax whose closing parenthesis is still to come. */
  private static final class Open {
    final MatchResult keyword;
    final MatchResult parenthesis;
    int members;
    int lastMember;

    Open(MatchResult keyword, MatchResult parenthesis) {
      this.keyword = keyword;
      this.parenthesis = parenthesis;
    }
  }

  private final String text;
  private final Reading reading;
  private final PeekingIterator<MatchResult> tokens;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
  private int counted;
  private long line = 1;

  private LoneMembers(String text, Reading reading) {
    this.text = text;
    this.reading = reading;
    tokens = Iterators.peekingIterator(tokens(text));
  }

  private static Iterator<MatchResult> tokens(String text) {
    return TOKEN.matcher(text).results().filter(t -> text.charAt(t.start()) != '#').iterator();
  }

  /** Warns, since some tools take such an axiom for one that has its member twice. */
  static void report(String axiom, long line, Reading reading) {
    reading.repaired(line, axiom + " has only one member, so it says nothing");
  }

  static String restated(String text, Reading reading) {
    LoneMembers document = new LoneMembers(text, reading);
    Deque<Open> open = new ArrayDeque<>();
    while (document.tokens.hasNext()) {
      MatchResult token = document.tokens.next();
      if (token.group().equals(")") && !open.isEmpty()) {
        document.close(open.pop(), token);
        continue;
      }
      if (!open.isEmpty() && !token.group().equals("Annotation")) {
        open.element().members++;
        open.element().lastMember = token.start();
      }
      if (token.group().equals("(")) {
        open.push(new Open(token, token));
      } else if (document.peek().equals("(")) {
        open.push(new Open(token, document.tokens.next()));
      }
    }
    return document.edited();
  }

  private void close(Open construct, MatchResult end) {
    String keyword = construct.keyword.group();
    if (construct.members != (keyword.equals("DisjointUnion") ? 2 : 1)) {
      return;
    }
    if (keyword.equals("ObjectIntersectionOf") || keyword.equals("ObjectUnionOf")) {
      replace(construct.keyword, " ".repeat(keyword.length()));
      replace(construct.parenthesis, " ");
      replace(end, " ");
    } else if (keyword.equals("DisjointUnion")
        || TAUTOLOGIES.containsKey(keyword)
        || TAUTOLOGIES.containsValue(keyword)) {
      restate(construct.keyword, keyword);
      // The grammar is content with the same member twice.
      StringBuilder again = new StringBuilder();
      tokens(edited(construct.lastMember, end.start()))
          .forEachRemaining(token -> again.append(' ').append(token.group()));
      replace(end, again + ")");
    }
  }

  private String peek() {
    return tokens.hasNext() ? tokens.peek().group() : "";
  }

  private void restate(MatchResult token, String keyword) {
    String tautology = TAUTOLOGIES.get(keyword);
    if (tautology != null) {
      for (; counted < token.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      report(keyword, line, reading);
      replace(token, token.group().replace(keyword, tautology));
    }
  }

  private void replace(MatchResult token, String replacement) {
    edits.put(token.start(), new Edit(token.end(), replacement));
  }

  private String edited() {
    return edited(0, text.length());
  }

  private String edited(int start, int end) {
    StringBuilder result = new StringBuilder();
    int at = start;
    for (Map.Entry<Integer, Edit> edit : edits.subMap(start, end).entrySet()) {
      result.append(text, at, edit.getKey()).append(edit.getValue().replacement);
      at = edit.getValue().end;
    }
    return result.append(text, at, end).toString();
  }
}
