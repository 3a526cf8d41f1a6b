package dev.tacit.engine.algebra;

import com.google.common.collect.AbstractIterator;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.IRILib;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the slip behind an empty result: an IRI that the data never uses, and that is nearly
 * one that it does.
 */
public final class UnknownTerms {
  private static final int MOST_HINTS = 3;
  private static final int MOST_EDITS = 2;

  private UnknownTerms() {}

  /**
   * The solutions of a pattern. If there turn out to be none, or just a count of none, the work
   * gets the hints.
   */
  public static Iterator<Binding> hinting(
      Iterator<Binding> solutions, Op pattern, Terms terms, Prefixes prefixes, Work work) {
    if (aggregatesAll(pattern)) {
      hint(pattern, terms, prefixes, work);
      return solutions;
    }
    return new AbstractIterator<>() {
      private boolean any;

      @Override
      protected @Nullable Binding computeNext() {
        if (solutions.hasNext()) {
          any = true;
          return solutions.next();
        }
        if (!any) {
          hint(pattern, terms, prefixes, work);
        }
        return endOfData();
      }
    };
  }

  /** Whether there is one row, however few solutions there are to count. */
  private static boolean aggregatesAll(Op op) {
    return op instanceof OpGroup group
        ? group.getGroupVars().isEmpty()
        : op instanceof Op1 unary && aggregatesAll(unary.getSubOp());
  }

  private static void hint(Op pattern, Terms terms, Prefixes prefixes, Work work) {
    iris(pattern).stream()
        .filter(
            iri ->
                terms.find(iri) == 0
                    && !iri.getURI().startsWith(Namespaces.SESAME)
                    && !Namespaces.isMembershipProperty(iri))
        .limit(MOST_HINTS)
        .forEach(
            iri ->
                nearest(iri.getURI(), terms, work)
                    .ifPresent(
                        near ->
                            work.hint(
                                new Problem(
                                    "unknown-term",
                                    "the data never uses " + shown(iri, prefixes),
                                    "Did you mean " + shown(near, prefixes) + "?"))));
  }

  /** In full too, since it may be the prefix that is wrong. */
  private static String shown(Node iri, Prefixes prefixes) {
    String brief = prefixes.brief(iri);
    return brief.startsWith("<") ? brief : brief + " (<" + Wording.cut(iri.getURI()) + ">)";
  }

  private static Set<Node> iris(Op pattern) {
    Set<Node> terms = new LinkedHashSet<>();
    Walker.walkSkipService(
        pattern,
        new OpVisitorBase() {
          @Override
          public void visit(OpBGP bgp) {
            bgp.getPattern().forEach(triple -> Patterns.terms(triple).forEach(terms::add));
          }

          @Override
          public void visit(OpTable table) {
            table
                .getTable()
                .rows()
                .forEachRemaining(row -> row.forEach((variable, value) -> terms.add(value)));
          }

          @Override
          public void visit(OpPath path) {
            terms.addAll(
                List.of(path.getTriplePath().getSubject(), path.getTriplePath().getObject()));
            addLinks(path.getTriplePath().getPath(), terms);
          }
        },
        new ExprVisitorBase() {
          @Override
          public void visit(NodeValue constant) {
            terms.add(constant.asNode());
          }
        },
        null,
        null);
    terms.removeIf(term -> !term.isURI());
    return terms;
  }

  private static void addLinks(Path path, Set<Node> terms) {
    if (path instanceof P_Path0 link) {
      terms.add(link.getNode());
    } else if (path instanceof P_Path1 one) {
      addLinks(one.getSubPath(), terms);
    } else if (path instanceof P_Path2 two) {
      addLinks(two.getLeft(), terms);
      addLinks(two.getRight(), terms);
    }
  }

  /**
   * The best is the same name in the likest namespace, whatever its letter case; then a name a few
   * edits away in the same namespace.
   */
  private static Optional<Node> nearest(String iri, Terms terms, Work work) {
    // An accent can be one character, two, or percent-encoded, and each is another IRI.
    Optional<Node> twin =
        Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
            .map(form -> Normalizer.normalize(Iris.decoded(iri), form))
            .flatMap(plain -> Stream.of(plain, IRILib.encodeNonASCII(plain)))
            .map(NodeFactory::createURI)
            .filter(other -> terms.find(other) != 0)
            .findFirst();
    if (twin.isPresent()) {
      return twin;
    }
    int split = localStart(iri);
    String name = iri.substring(split);
    int allowed = name.matches(".*\\d.*") ? 0 : Math.min(MOST_EDITS, name.length() / 4);
    Node best = null;
    int least = Integer.MAX_VALUE;
    for (int id = 1, limit = terms.limit();
        id < limit && !name.isEmpty() && iri.length() < 1000;
        id++) {
      if (!terms.isIri(id)) {
        continue;
      }
      work.check();
      String other = terms.node(id).getURI();
      int start = localStart(other);
      int distance = Integer.MAX_VALUE;
      if (other.length() - start == name.length()
          && other.regionMatches(true, start, name, 0, name.length())) {
        distance = edits(iri, other.substring(0, Math.min(other.length(), 1000)));
      } else if (start == split
          && Math.abs(other.length() - iri.length()) <= allowed
          && other.regionMatches(0, iri, 0, split)) {
        int edits = edits(name, other.substring(start));
        if (edits <= allowed) {
          distance = 1000 + edits;
        }
      }
      if (distance < least) {
        least = distance;
        best = terms.node(id);
      }
    }
    return Optional.ofNullable(best);
  }

  private static int localStart(String iri) {
    return 1 + Math.max(iri.lastIndexOf('#'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':')));
  }

  /** The Levenshtein distance. */
  private static int edits(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[other.length()];
  }
}
