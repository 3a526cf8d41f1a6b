package dev.tacit.owlmapping.profile;

import static dev.tacit.owlmapping.model.Construct.CHAIN;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.SetMultimap;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The restrictions that keep OWL 2 DL decidable (Structural Specification, section 11). */
public final class GlobalRestrictions {
  /** The subproperty axioms, with inverses, symmetry and transitivity spelled as such. */
  private final List<Owl> inclusions;

  private final SetMultimap<Owl, Owl> supers = LinkedHashMultimap.create();
  private final Set<Owl> nonSimple;

  public GlobalRestrictions(Collection<Owl> axioms) {
    inclusions =
        axioms.stream()
            .filter(GlobalRestrictions::relatesProperties)
            .flatMap(axiom -> ClassAxioms.reduce(axiom).stream())
            // That the bottom property is below another holds in every ontology, and so adds
            // nothing to one.
            .filter(inclusion -> !inclusion.get(0).equals(Owl.BOTTOM_OBJECT))
            .toList();
    Set<Owl> composite = new HashSet<>(List.of(Owl.TOP_OBJECT, Owl.BOTTOM_OBJECT));
    for (Owl inclusion : inclusions) {
      if (inclusion.get(0).is(CHAIN)) {
        composite.add(inclusion.get(1).named());
      } else {
        supers.put(inclusion.get(0).named(), inclusion.get(1).named());
      }
    }
    nonSimple = reach(composite, supers);
  }

  public static boolean relatesProperties(Owl axiom) {
    return switch (axiom.construct()) {
      case SUB_PROPERTY_OF, EQUIVALENT_PROPERTIES, INVERSE_PROPERTIES, SYMMETRIC, TRANSITIVE ->
          true;
      default -> false;
    };
  }

  private static Set<Owl> reach(Set<Owl> start, Multimap<Owl, Owl> edges) {
    Set<Owl> reached = new HashSet<>(start);
    for (Deque<Owl> open = new ArrayDeque<>(start); !open.isEmpty(); ) {
      for (Owl next : edges.get(open.pop())) {
        if (reached.add(next)) {
          open.push(next);
        }
      }
    }
    return reached;
  }

  public boolean isSimple(Owl property) {
    return !nonSimple.contains(property.named());
  }

  /** Whether the axioms say that a property, or its inverse, is below another. */
  public boolean isToldBelow(Owl lower, Owl upper) {
    return reach(Set.of(lower.named()), supers).contains(upper.named());
  }

  public List<Owl> inclusions() {
    return inclusions;
  }

  /** How an axiom uses a property where it may not be used, if it does. */
  public Optional<String> misuse(Owl axiom, Manchester names) {
    List<String> faults = new ArrayList<>();
    axiom.forEachPart(
        part -> {
          for (Owl property : needSimple(part)) {
            if (!isSimple(property)) {
              faults.add(
                  names.show(property.named())
                      + " is not simple, since it is transitive, has a chain or lies above such a property");
            }
          }
          for (int i = 0; i < part.operands().size(); i++) {
            if (part.get(i).equals(Owl.TOP_DATA)
                && !part.is(DECLARATION)
                && !(part.is(SUB_PROPERTY_OF) && i == 1)) {
              faults.add("owl:topDataProperty may only be a superproperty");
            }
          }
        });
    return faults.stream().findFirst();
  }

  /** The operands of a construct that must be simple properties. */
  public static List<Owl> needSimple(Owl part) {
    return switch (part.construct()) {
      case MIN, MAX, EXACTLY, HAS_SELF, FUNCTIONAL, INVERSE_FUNCTIONAL, IRREFLEXIVE, ASYMMETRIC ->
          part.operands().subList(0, 1);
      case DISJOINT_PROPERTIES -> part.operands();
      default -> List.of();
    };
  }

  /** A chain that makes a property depend on itself, if there is one. */
  public Optional<Owl> irregularChain() {
    SetMultimap<Owl, Owl> below = LinkedHashMultimap.create();
    List<Owl> chains =
        inclusions.stream()
            .filter(axiom -> axiom.get(0).is(CHAIN) && !axiom.get(1).equals(Owl.TOP_OBJECT))
            .toList();
    chains.forEach(
        chain -> strictlyBelow(chain).forEach(link -> below.put(link, chain.get(1).named())));
    // The order must have no cycle, and must not run against the property hierarchy.
    return chains.stream()
        .filter(
            chain -> {
              Set<Owl> above = reach(Set.of(chain.get(1).named()), below);
              Set<Owl> lower = new HashSet<>(strictlyBelow(chain));
              return !Collections.disjoint(lower, above)
                  || !Collections.disjoint(lower, reach(above, supers));
            })
        .findFirst();
  }

  private static List<Owl> strictlyBelow(Owl chain) {
    List<Owl> links = chain.get(0).operands();
    Owl result = chain.get(1);
    if (links.equals(List.of(result, result))) {
      return List.of();
    }
    List<Owl> others =
        links.get(0).equals(result)
            ? links.subList(1, links.size())
            : Iterables.getLast(links).equals(result) ? links.subList(0, links.size() - 1) : links;
    return others.stream().map(Owl::named).toList();
  }
}
