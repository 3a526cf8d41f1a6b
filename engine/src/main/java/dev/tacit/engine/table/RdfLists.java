package dev.tacit.engine.table;

import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads RDF lists from triples of ids. */
public final class RdfLists {
  private static final int MAX_READINGS = 10_000;

  private RdfLists() {}

  /**
   * Every way to read a list, as the LIST pattern of the RL rules does. A well-formed list has one
   * reading; a broken or cyclic one has none; one that branches has several.
   */
  public static List<IntList> readings(
      TripleSource triples, int head, IntUnaryOperator representative) {
    record Step(int cell, int member, @Nullable Step before, int length) {}
    List<IntList> readings = new ArrayList<>();
    int nil = representative.applyAsInt(Vocabulary.NIL);
    IntSet path = new IntOpenHashSet();
    IntArrayList cells = new IntArrayList();
    int branches = 0;
    for (Deque<Step> open = new ArrayDeque<>(List.of(new Step(head, 0, null, 0)));
        !open.isEmpty(); ) {
      Step step = open.pop();
      while (cells.size() > step.length) {
        path.remove(cells.popInt());
      }
      if (step.cell == nil) {
        int[] members = new int[step.length];
        for (Step back = step; back.before != null; back = back.before) {
          members[back.length - 1] = back.member;
        }
        readings.add(IntList.of(members));
      } else if (path.add(step.cell)) {
        cells.push(step.cell);
        int before = open.size();
        for (int member : triples.objects(step.cell, representative.applyAsInt(Vocabulary.FIRST))) {
          for (int rest : triples.objects(step.cell, representative.applyAsInt(Vocabulary.REST))) {
            open.push(new Step(rest, member, step, step.length + 1));
          }
        }
        branches += Math.max(0, open.size() - before - 1);
        if (branches > MAX_READINGS) {
          throw Failures.refused(
              "input-limit",
              "a list branches into more than " + Wording.count(MAX_READINGS, "list"),
              "Give each cell one rdf:first and one rdf:rest.");
        }
      }
    }
    return readings;
  }

  /** The members of a well-formed list, or null. */
  public static @Nullable IntList members(TripleSource triples, int head) {
    IntList members = new IntArrayList();
    IntSet seen = new IntOpenHashSet();
    for (int cell = head; cell != Vocabulary.NIL; ) {
      IntList first = triples.objects(cell, Vocabulary.FIRST);
      IntList rest = triples.objects(cell, Vocabulary.REST);
      if (first.size() != 1 || rest.size() != 1 || !seen.add(cell)) {
        return null;
      }
      members.add(first.getInt(0));
      cell = rest.getInt(0);
    }
    return members;
  }
}
