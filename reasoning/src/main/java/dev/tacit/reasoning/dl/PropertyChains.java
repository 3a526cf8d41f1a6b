package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The property inclusions that lead to some properties, in steps of two and in both directions. */
final class PropertyChains {
  record Step(Owl then, Owl result) {}

  final SetMultimap<Owl, Owl> supers = HashMultimap.create();
  final SetMultimap<Owl, Step> steps = HashMultimap.create();

  PropertyChains(GlobalRestrictions properties, Collection<Owl> wanted) {
    ListMultimap<Owl, Owl> byResult =
        Multimaps.index(properties.inclusions(), inclusion -> inclusion.get(1).named());
    Set<Owl> seen = new HashSet<>();
    for (Deque<Owl> open = new ArrayDeque<>(wanted); !open.isEmpty(); ) {
      Owl property = open.pop().named();
      if (properties.isSimple(property)
          || property.isTopOrBottomProperty()
          || !seen.add(property)) {
        continue;
      }
      for (Owl inclusion : byResult.get(property)) {
        List<Owl> links = inclusion.get(0).links();
        add(links, inclusion.get(1));
        open.addAll(links);
      }
    }
  }

  private void add(List<Owl> links, Owl result) {
    Owl last = Iterables.getLast(links);
    if (links.size() == 1) {
      supers.put(last, result);
      supers.put(last.inverse(), result.inverse());
      return;
    }
    List<Owl> start = links.subList(0, links.size() - 1);
    Owl first =
        start.size() == 1
            ? start.get(0)
            : Owl.leaf(OBJECT_PROPERTY, new InternalTerm(List.copyOf(start)));
    if (start.size() > 1) {
      add(start, first);
    }
    steps.put(first, new Step(last, result));
    steps.put(last.inverse(), new Step(first.inverse(), result.inverse()));
  }

  boolean isEmpty() {
    return supers.isEmpty() && steps.isEmpty();
  }

  boolean uses(Owl property) {
    return supers.containsKey(property) || steps.containsKey(property);
  }
}
