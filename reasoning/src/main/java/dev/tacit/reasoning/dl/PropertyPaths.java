package dev.tacit.reasoning.dl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.Traverser;
import com.google.common.primitives.Chars;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * For each property that is not simple, the paths of edges that imply it, as a regular language
 * (Horrocks, Kutz and Sattler, "The Even More Irresistible SROIQ"). An edge of a property is also
 * one of its superproperties.
 */
final class PropertyPaths {
  private final GlobalRestrictions restrictions;
  private final SetMultimap<Owl, Owl> supers = LinkedHashMultimap.create();
  private final SetMultimap<Owl, List<Owl>> below = LinkedHashMultimap.create();
  private final Map<Owl, Set<Owl>> ancestors = new HashMap<>();
  private final BiMap<Owl, Character> letters = HashBiMap.create();
  private final Map<Owl, Automaton> languages = new HashMap<>();
  private final Set<Owl> open = new HashSet<>();

  PropertyPaths(GlobalRestrictions restrictions) {
    this.restrictions = restrictions;
    for (Owl inclusion : restrictions.inclusions()) {
      List<Owl> links = inclusion.get(0).links();
      // Whatever is said to be below the top property is so anyway.
      if (!inclusion.get(1).equals(Owl.TOP_OBJECT) && !links.get(0).isData()) {
        add(links, inclusion.get(1));
        add(Lists.reverse(links).stream().map(Owl::inverse).toList(), inclusion.get(1).inverse());
      }
    }
    add(List.of(Owl.TOP_OBJECT, Owl.TOP_OBJECT), Owl.TOP_OBJECT);
  }

  private void add(List<Owl> links, Owl result) {
    below.put(result, links);
    if (links.size() == 1) {
      supers.put(links.get(0), result);
    }
  }

  /** The properties and inverses that a path of several edges may imply. */
  List<Owl> composite() {
    return below.keySet().stream().filter(property -> !restrictions.isSimple(property)).toList();
  }

  /** A minimal automaton, whose letters {@link #edges} reads. */
  Automaton of(Owl property) {
    Automaton known = languages.get(property);
    if (known != null) {
      return known;
    }
    if (!open.add(property)) {
      throw new IllegalArgumentException(
          "the property chains depend on each other in a cycle, through " + property);
    }
    Automaton language = restrictions.isSimple(property) ? edge(property) : build(property);
    language.minimize();
    open.remove(property);
    languages.put(property, language);
    return language;
  }

  private Automaton build(Owl property) {
    Set<Owl> same =
        ancestors(property).stream()
            .filter(other -> ancestors(other).contains(property))
            .collect(toCollection(LinkedHashSet::new));
    List<Automaton> before = new ArrayList<>();
    List<Automaton> core = new ArrayList<>(List.of(edge(property)));
    List<Automaton> after = new ArrayList<>();
    boolean transitive = false;
    for (List<Owl> links : same.stream().flatMap(member -> below.get(member).stream()).toList()) {
      if (same.containsAll(links) && links.size() <= 2) {
        transitive |= links.size() == 2;
      } else if (same.contains(links.get(0))) {
        after.add(path(links.subList(1, links.size())));
      } else if (same.contains(Iterables.getLast(links))) {
        before.add(path(links.subList(0, links.size() - 1)));
      } else if (links.size() > 1 || !restrictions.isSimple(links.get(0))) {
        core.add(path(links));
      }
    }
    Automaton once =
        Automaton.concatenate(List.of(any(before).repeat(), any(core), any(after).repeat()));
    return transitive ? once.repeat(1) : once;
  }

  private static Automaton any(List<Automaton> languages) {
    return Automaton.minimize(Automaton.union(languages));
  }

  private Automaton path(List<Owl> links) {
    return Automaton.concatenate(links.stream().map(this::of).toList());
  }

  private Automaton edge(Owl property) {
    return Automaton.makeChar(
        letters.computeIfAbsent(property, unused -> Chars.checkedCast(letters.size())));
  }

  private Set<Owl> ancestors(Owl property) {
    return ancestors.computeIfAbsent(
        property,
        start -> ImmutableSet.copyOf(Traverser.<Owl>forGraph(supers::get).breadthFirst(start)));
  }

  /**
   * The edges that lead from a state to each other, but for those that a superproperty's edge
   * stands for.
   */
  SetMultimap<State, Owl> edges(State from) {
    SetMultimap<State, Owl> edges = LinkedHashMultimap.create();
    for (Transition transition : from.getSortedTransitions(false)) {
      for (int letter = transition.getMin(); letter <= transition.getMax(); letter++) {
        Owl property = requireNonNull(letters.inverse().get((char) letter));
        Set<Owl> others = edges.get(transition.getDest());
        if (Collections.disjoint(ancestors(property), others)) {
          others.removeIf(other -> ancestors(other).contains(property));
          others.add(property);
        }
      }
    }
    return edges;
  }
}
