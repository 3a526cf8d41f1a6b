package dev.tacit.reasoning.rules;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Lists;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Join;
import dev.tacit.engine.table.RdfLists;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.work.Work;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A rule about the members of an RDF list. The owner's triples bind {@code ?list}; {@code ?item[i]}
 * is a member. An index is {@code [i]}, {@code [i+1]}, {@code [1]}, {@code [n]} or {@code [n+1]}.
 */
public record ListRule(String id, String owner, Scheme scheme, String premises, String conclusion) {
  /** What becomes of a triple with an index. */
  public enum Scheme {
    /** One rule, with the triple once for every member. */
    ALL,
    /** One rule for each member. */
    EACH,
    /** As {@link #ALL}, but only for a list of two. */
    JUST_TWO,
    /** One rule for each two members, in either order, as if they were the whole list. */
    EACH_PAIR,
    /** A contradiction if it holds of two members. */
    ANY_TWO
  }

  /** Receives an instance of this rule, with the triples and the list that call for it. */
  @FunctionalInterface
  public interface Receiver {
    void accept(Rule rule, List<Atom> owner, int list);
  }

  /** A list that this rule speaks of, with the triples of its owner and their variables' terms. */
  public record Owned(int list, IntList members, List<Atom> owner, IntList binding) {}

  public List<Atom> ownerAtoms() {
    return new RuleText().atoms(owner);
  }

  /** The predicate of the first conclusion. */
  public int concludes() {
    return new RuleText().atoms(conclusion).get(0).p();
  }

  /** The rules that the lists in some triples call for. */
  public void instantiate(
      TripleSource triples, IntUnaryOperator representative, Work work, Receiver receiver) {
    forEachList(
        triples,
        representative,
        work,
        owned -> {
          for (IntList members : selections(owned.members)) {
            work.check();
            receiver.accept(instance(owned, members), owned.owner, owned.list);
          }
        });
  }

  /** Visits each reading of each list that this rule speaks of. */
  public void forEachList(
      TripleSource triples, IntUnaryOperator representative, Work work, Consumer<Owned> action) {
    RuleText text = new RuleText();
    List<Atom> atoms =
        text.atoms(owner).stream()
            .map(atom -> atom.map(t -> t < 0 ? t : representative.applyAsInt(t)))
            .toList();
    int[] binding = new int[text.width()];
    Join join = Join.of(atoms, triples, new BitSet(), work);
    for (join.open(binding); join.next(); ) {
      int list = Atom.value(text.term("?list"), binding);
      List<Atom> matched = atoms.stream().map(atom -> atom.bind(binding)).toList();
      for (IntList members : RdfLists.readings(triples, list, representative)) {
        action.accept(new Owned(list, members, matched, IntList.of(binding.clone())));
      }
    }
  }

  /** The members that each instance speaks of. */
  private Iterable<IntList> selections(IntList members) {
    List<Integer> places = IntStream.range(0, members.size()).boxed().toList();
    return switch (scheme) {
      case ALL, ANY_TWO -> members.isEmpty() ? List.of() : List.of(members);
      case JUST_TWO -> members.size() == 2 ? List.of(members) : List.of();
      case EACH -> members.intStream().mapToObj(IntList::of).toList();
      case EACH_PAIR ->
          FluentIterable.from(Lists.cartesianProduct(places, places))
              .filter(two -> !two.get(0).equals(two.get(1)))
              .transform(two -> IntList.of(members.getInt(two.get(0)), members.getInt(two.get(1))));
    };
  }

  /** The instance that speaks of some members of a list. */
  public Rule instance(Owned owned, IntList members) {
    return expand(members).bind(owned.binding.toIntArray());
  }

  private Rule expand(IntList members) {
    RuleText text = new RuleText();
    text.atoms(owner);
    Rule rule = text.read(id, repeat(premises, members.size()), repeat(conclusion, members.size()));
    int[] items =
        IntStream.rangeClosed(1, members.size())
            .map(i -> Atom.variable(text.term("?item" + i)))
            .toArray();
    int[] binding = new int[text.width()];
    for (int i = 0; i < items.length; i++) {
      binding[items[i]] = members.getInt(i);
    }
    return (scheme == Scheme.ANY_TWO
            ? new Rule(id, Rule.Kind.ANY_TWO_CONTRADICT, rule.body(), List.of(), List.of())
            : rule)
        .bind(binding);
  }

  private static String repeat(String triples, int n) {
    List<String> all = new ArrayList<>();
    for (String triple :
        triples
            .replace("[1]", "1")
            .replace("[n]", Integer.toString(n))
            .replace("[n+1]", Integer.toString(n + 1))
            .split(" \\. ")) {
      for (int i = 1; i <= (triple.contains("[i") ? n : 1); i++) {
        all.add(
            triple.replace("[i]", Integer.toString(i)).replace("[i+1]", Integer.toString(i + 1)));
      }
    }
    return String.join(" . ", all);
  }
}
