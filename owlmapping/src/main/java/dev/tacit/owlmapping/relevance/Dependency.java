package dev.tacit.owlmapping.relevance;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An axiom, or one direction of it, as a rule: new members of a name in its body can give new
 * members to the names in its head.
 */
final class Dependency {
  /** In a head: individuals may be made equal. */
  static final int EQUALITY = Vocabulary.SAME_AS;

  /** In a head: something may be ruled out. */
  static final int CONTRADICTION = Vocabulary.NOTHING;

  /** In a body: the rule applies even to an individual of which nothing is stated. */
  static final int UNGUARDED = Vocabulary.THING;

  final IntSet body = new IntOpenHashSet(2);
  final IntSet head = new IntOpenHashSet(2);

  /** The names of the body that must all have members, or the rule says nothing. */
  final IntSet guards = new IntOpenHashSet(2);

  final IntSet nominalsInBody = new IntOpenHashSet(2);
  final IntSet nominalsInHead = new IntOpenHashSet(2);

  /** The axiom that it is from, if it is from one. */
  @Nullable Atom mainTriple;

  /** Whether it only passes the members of a name on to another, as they are. */
  boolean isInclusion;

  /** Whether it only says that the members of a name are among the nominals. */
  boolean isEnumeration;

  /** Whether it is a key or a SWRL rule, and so can relate individuals that no property links. */
  boolean joinsIndividuals;

  IntStream names() {
    return IntStream.concat(body.intStream(), head.intStream());
  }

  IntStream nominals() {
    return IntStream.concat(nominalsInBody.intStream(), nominalsInHead.intStream());
  }
}
