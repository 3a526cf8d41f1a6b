package dev.tacit.engine.algebra;

import com.google.common.base.CharMatcher;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.IRILib;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Finds the IRI of the dictionary that a mistyped one was meant to be. */
record NearNames(Terms terms, Work work) {
  /** How hard to look, and how much of a slip to suspect. */
  enum Search {
    /** Through every term, since the answer is empty. */
    THOROUGH(Integer.MAX_VALUE, 2, Integer.MAX_VALUE),
    /** Classes and properties come early in a dictionary, so its first terms have most of them. */
    QUICK(20_000, 2, Integer.MAX_VALUE),
    /** For a name that may be absent on purpose, as :hasMother beside :hasFather. */
    CAUTIOUS(20_000, 1, 2);

    private final int termsRead;
    private final int editsOfName;
    private final int editsOfNamespace;

    Search(int termsRead, int editsOfName, int editsOfNamespace) {
      this.termsRead = termsRead;
      this.editsOfName = editsOfName;
      this.editsOfNamespace = editsOfNamespace;
    }
  }

  private static final int LONGEST = 1000;
  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');
  private static final List<String> LETTERS =
      List.of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-".split(""));

  Optional<Node> of(String iri, Search search) {
    if (iri.length() >= LONGEST) {
      return Optional.empty();
    }
    return known(respellings(iri))
        .or(() -> nearest(iri, search))
        .or(() -> terms.limit() > search.termsRead ? known(oneEditAway(iri)) : Optional.empty());
  }

  /** The nearest of a few names. Since they are few, even a short name may be one edit off. */
  Optional<Node> among(List<Node> names, String iri) {
    return names.stream()
        .limit(Search.QUICK.termsRead)
        .filter(other -> other.isURI() && isSlip(iri, other.getURI()))
        .min(Comparator.comparingInt(other -> edits(iri, other.getURI())));
  }

  private boolean isSlip(String iri, String meant) {
    work.check();
    // Graphs are often numbered or dated, and then another number is no slip.
    if (Math.max(iri.length(), meant.length()) >= LONGEST
        || !DIGITS.retainFrom(iri).equals(DIGITS.retainFrom(meant))) {
      return false;
    }
    String name = iri.substring(localStart(iri));
    String other = meant.substring(localStart(meant));
    return (!name.isEmpty() && name.equalsIgnoreCase(other))
        || (Math.max(name.length(), other.length()) > 1
            && edits(iri, meant) <= (allowedEdits(name) > 1 ? 2 : 1));
  }

  /**
   * Whether a query may well ask for both on purpose: one name in two namespaces, in the singular
   * and the plural, or in British and American spelling.
   */
  static boolean areVariants(Node one, Node other) {
    return stem(one.getURI()).equals(stem(other.getURI()));
  }

  private static String stem(String iri) {
    return iri.substring(localStart(iri))
        .replaceFirst("s$", "")
        .replace("our", "or")
        .replace("iz", "is")
        .replace("ence", "ense")
        .replace("tre", "ter");
  }

  private Optional<Node> known(Stream<String> iris) {
    return iris.map(NodeFactory::createURI).filter(other -> isKnown(terms.find(other))).findFirst();
  }

  private boolean isKnown(int id) {
    return id != 0 && !terms.wasAskedFirst(id);
  }

  /** An accent can be one character, two, or percent-encoded, and each is another IRI. */
  private static Stream<String> respellings(String iri) {
    return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
        .map(form -> Normalizer.normalize(Iris.decoded(iri), form))
        .flatMap(plain -> Stream.of(plain, IRILib.encodeNonASCII(plain)));
  }

  /** A short name is near too many others, and so is one with a number. */
  private static int allowedEdits(String name) {
    return name.matches(".*\\d.*") ? 0 : name.length() / 4;
  }

  /** These can be looked up, whatever the size of the dictionary. */
  private static Stream<String> oneEditAway(String iri) {
    List<String> near = new ArrayList<>();
    int split = localStart(iri);
    String name = iri.substring(split);
    for (int i = split; allowedEdits(name) > 0 && name.length() < 50 && i <= iri.length(); i++) {
      String before = iri.substring(0, i);
      String after = iri.substring(Math.min(i + 1, iri.length()));
      near.add(before + after);
      if (!after.isEmpty()) {
        near.add(before + after.charAt(0) + iri.charAt(i) + after.substring(1));
      }
      for (String letter : LETTERS) {
        near.add(before + letter + after);
        near.add(before + letter + iri.substring(i));
      }
    }
    return near.stream();
  }

  /**
   * The best is the same name in the likest namespace, whatever its letter case; then a name a few
   * edits away in the same namespace.
   */
  private Optional<Node> nearest(String iri, Search search) {
    int split = localStart(iri);
    String name = iri.substring(split);
    int allowed = Math.min(search.editsOfName, allowedEdits(name));
    Node best = null;
    int least = Integer.MAX_VALUE;
    int limit = name.isEmpty() ? 0 : Math.min(terms.limit(), search.termsRead);
    for (int id = 1; id < limit; id++) {
      if (!terms.isIri(id)) {
        continue;
      }
      work.check();
      String other = terms.node(id).getURI();
      int start = localStart(other);
      int distance = Integer.MAX_VALUE;
      if (other.length() - start == name.length()
          && other.length() < LONGEST
          && other.regionMatches(true, start, name, 0, name.length())) {
        if (edits(iri.substring(0, split), other.substring(0, start)) <= search.editsOfNamespace) {
          distance = edits(iri, other);
        }
      } else if (start == split
          && allowed > 0
          && Math.abs(other.length() - iri.length()) <= allowed
          && other.regionMatches(0, iri, 0, split)) {
        int edits = edits(name, other.substring(start));
        if (edits <= allowed) {
          distance = LONGEST + edits;
        }
      }
      if (distance < least && isKnown(id)) {
        least = distance;
        best = terms.node(id);
      }
    }
    return Optional.ofNullable(best);
  }

  private static int localStart(String iri) {
    return 1 + Math.max(iri.lastIndexOf('#'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':')));
  }

  /** The Damerau-Levenshtein distance, in which swapping two neighbours is one edit. */
  private static int edits(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    int[] earlier = row;
    for (int i = 0; i < one.length(); i++) {
      int[] next = new int[row.length];
      next[0] = i + 1;
      for (int j = 0; j < other.length(); j++) {
        int replaced = row[j] + (one.charAt(i) == other.charAt(j) ? 0 : 1);
        next[j + 1] = Math.min(replaced, 1 + Math.min(next[j], row[j + 1]));
        if (i > 0
            && j > 0
            && one.charAt(i) == other.charAt(j - 1)
            && one.charAt(i - 1) == other.charAt(j)) {
          next[j + 1] = Math.min(next[j + 1], earlier[j - 1] + 1);
        }
      }
      earlier = row;
      row = next;
    }
    return row[other.length()];
  }
}
