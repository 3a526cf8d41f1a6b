package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SOME;
import static dev.tacit.owlmapping.model.Construct.SUB_CLASS_OF;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;
import static dev.tacit.reasoning.dl.Counterexamples.SOMEONE;
import static dev.tacit.reasoning.dl.Counterexamples.is;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.tacit.engine.work.Memo;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.profile.GlobalRestrictions;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The Direct Semantics of some axioms: by ELK where it is complete, and by HermiT otherwise. Any
 * thread may ask. All questions but those about satisfiability take the axioms to be consistent.
 */
public final class DlReasoner {
  private final Collection<Owl> names;
  private final int size;
  private final Supplier<Set<Owl>> objectProperties;
  private final Pool<Hermit> hermit;
  private final Elk elk;
  private final Supplier<ChainRanges> chainRanges;
  private final Memo<Construct, Optional<Hierarchy>> elkHierarchy = new Memo<>(1);
  private final boolean elkSuits;
  private final Supplier<GlobalRestrictions> properties;
  private final Supplier<DlReasoner> forClasses;
  private final Memo<Construct, Hierarchy> hierarchies = new Memo<>(10);
  private final Memo<Set<Owl>, PropertyChains> chains = new Memo<>(50);

  /** The names are the classes and properties that the hierarchies are to have. */
  public DlReasoner(Collection<Owl> axioms, Collection<Owl> names) {
    this.names = names;
    size = axioms.size();
    objectProperties =
        Suppliers.memoize(
            () -> {
              Set<Owl> used = new HashSet<>(List.of(Owl.TOP_OBJECT));
              axioms.forEach(axiom -> used.addAll(axiom.parts(OBJECT_PROPERTY)));
              return used;
            });
    Supplier<List<Owl>> declared =
        () ->
            Stream.concat(
                    axioms.stream(),
                    names.stream()
                        .filter(name -> !name.isTopOrBottomProperty())
                        .map(name -> Owl.of(DECLARATION, name)))
                .toList();
    hermit = new Pool<>(() -> new Hermit(declared.get()), each -> each.reasoner.interrupt());
    // ELK flags every answer if a data property is so much as declared.
    elk =
        new Elk(
            () ->
                declared.get().stream()
                    .filter(axiom -> !(axiom.is(DECLARATION) && axiom.get(0).isData()))
                    .toList());
    chainRanges = Suppliers.memoize(() -> new ChainRanges(axioms, this::hierarchyByElk));
    elkSuits = axioms.stream().allMatch(Elk::suits);
    properties = Suppliers.memoize(() -> new GlobalRestrictions(axioms));
    forClasses =
        Suppliers.memoize(
            () -> {
              List<Owl> module = Modules.forClasses(axioms);
              return module.size() >= axioms.size() * 0.9 ? this : new DlReasoner(module, names);
            });
  }

  /**
   * A reasoner that is enough for consistency, and for which existentials and names a named class
   * is below.
   */
  public DlReasoner forClasses() {
    return forClasses.get();
  }

  /** The module serves for any question that gives no value to a property outside it. */
  private Pool<Hermit> hermitFor(List<Owl> more) {
    DlReasoner module = forClasses();
    return module.equals(this)
            || more.stream()
                .anyMatch(
                    axiom ->
                        axiom.anyPart(
                            part ->
                                part.is(OBJECT_PROPERTY)
                                    && !module.objectProperties.get().contains(part)))
        ? hermit
        : module.hermit;
  }

  private Optional<Hierarchy> hierarchyByElk(Work work) {
    return elkHierarchy.get(
        CLASS, work, () -> elkSuits ? elk.hierarchy(names(CLASS), work) : Optional.empty());
  }

  private List<Owl> names(Construct kind) {
    return names.stream().filter(name -> name.is(kind)).toList();
  }

  /** Whether questions about class expressions are likely to be ELK's, and so cheap. */
  public boolean isLightweight() {
    return elkSuits;
  }

  public boolean isConsistent(Work work) {
    if (!forClasses().equals(this)) {
      return forClasses().isConsistent(work);
    }
    return (elkSuits ? elk.isConsistent(work) : Optional.<Boolean>empty())
        .filter(consistent -> !consistent || !chainRanges.get().isSuspect(Owl.THING, work))
        .orElseGet(() -> isSatisfiable(List.of(), work));
  }

  /** Whether there is a model with some more class axioms and assertions. HermiT decides. */
  public boolean isSatisfiable(List<Owl> more, Work work) {
    return hermitFor(more).use(work, each -> each.isSatisfiable(more));
  }

  /** A model with some more class axioms and assertions, with all the edges of some properties. */
  public Optional<Completion> complete(
      List<Owl> more, Collection<Owl> individuals, Set<Owl> ofProperties, Work work) {
    Optional<Completion> completion =
        hermitFor(more).use(work, each -> each.complete(more, individuals));
    PropertyChains implied =
        chains.get(ofProperties, work, () -> new PropertyChains(properties.get(), ofProperties));
    completion.ifPresent(
        model -> {
          model.certain().close(implied, work);
          model.possible().close(implied, work);
        });
    return completion;
  }

  /** Whether an axiom follows. It must be one that {@link Counterexamples#of} takes. */
  public boolean entails(Owl axiom, Work work) {
    Optional<Boolean> known =
        axiom.is(SUB_CLASS_OF) && elkSuits && Elk.suits(axiom)
            ? elk.entails(axiom, work)
                .filter(follows -> follows || !chainRanges.get().isSuspect(axiom.get(0), work))
            : Optional.empty();
    return known.orElseGet(() -> !isSatisfiable(Counterexamples.of(axiom), work));
  }

  /** The named classes below an expression, or above it. */
  public Set<Owl> classes(Owl expression, boolean below, Work work) {
    Hierarchy named = hierarchy(CLASS, work);
    if (named.contains(expression)) {
      return below ? named.below(expression) : named.above(expression);
    }
    // A name that only the expression has would hide the end of the hierarchy.
    Set<Owl> end = Set.of(below ? named.bottom() : named.top());
    Optional<Set<Owl>> byElk =
        elkSuits && Elk.suits(expression)
            ? elk.nearest(expression, below, work)
                .map(nearest -> named.beyond(Sets.union(nearest, end), below))
            : Optional.empty();
    if (!below) {
      return byElk
          .filter(unused -> !chainRanges.get().isSuspect(expression, work))
          .orElseGet(() -> supers(expression, named, work));
    }
    Set<Owl> found = new LinkedHashSet<>(byElk.orElse(named.equivalents(named.bottom())));
    Set<Owl> open =
        byElk
            .flatMap(unused -> hierarchyByElk(work))
            .map(classes -> chainRanges.get().suspects(classes, work))
            .orElseGet(() -> named.below(named.top()));
    if (!found.containsAll(open)) {
      search(expression, named, open, found, work);
    }
    return found;
  }

  /** One model rules out most classes, and settles most of the rest. */
  private Set<Owl> supers(Owl expression, Hierarchy named, Work work) {
    Optional<Completion> model =
        complete(List.of(is(SOMEONE, expression)), List.of(SOMEONE), Set.of(), work);
    if (model.isEmpty()) {
      return named.all();
    }
    Function<Sketch, Set<Owl>> labels =
        sketch ->
            sketch.individuals().containsKey(SOMEONE)
                ? sketch.classes(requireNonNull(sketch.individuals().get(SOMEONE)))
                : Set.of();
    return labels.apply(model.get().possible()).stream()
        .filter(named::contains)
        .filter(
            name ->
                labels.apply(model.get().certain()).contains(name)
                    || entails(ClassAxioms.sub(expression, name), work))
        .collect(toCollection(LinkedHashSet::new));
  }

  /**
   * Adds those of some classes that are below an expression. Such a class is below all that the
   * expression is, and takes its own subclasses along.
   */
  private void search(Owl expression, Hierarchy named, Set<Owl> open, Set<Owl> found, Work work) {
    Set<Owl> candidates = new LinkedHashSet<>(open);
    Set<Owl> above = supers(expression, named, work);
    above.stream()
        .filter(name -> Collections.disjoint(named.children(name), above))
        .forEach(name -> candidates.retainAll(named.below(name)));
    List<Owl> outside = List.of(is(SOMEONE, expression.negated()));
    hermitFor(outside)
        .use(
            work,
            each -> {
              Predicate<Owl> escapes = each.satisfiability(outside, SOMEONE);
              for (Owl candidate : candidates) {
                if (!found.contains(candidate) && !escapes.test(candidate)) {
                  found.addAll(named.below(candidate));
                }
              }
              return found;
            });
  }

  /** As for classes, one model shows the candidates. HermiT's own way takes many times as long. */
  private Set<Owl> superproperties(Owl property, Set<Owl> all, Work work) {
    if (property.equals(Owl.BOTTOM_OBJECT) || property.equals(Owl.BOTTOM_DATA)) {
      return all;
    }
    if (property.equals(Owl.TOP_DATA)) {
      return Set.of(property);
    }
    Owl other = Counterexamples.SOMEONE_ELSE;
    List<Owl> use =
        property.equals(Owl.TOP_OBJECT)
            ? List.of()
            : List.of(
                property.isData()
                    ? is(SOMEONE, Owl.of(SOME, property, Owl.ANY_LITERAL))
                    : Owl.of(PROPERTY_ASSERTION, property, SOMEONE, other));
    Optional<Completion> model =
        complete(use, List.of(SOMEONE, other), property.isData() ? Set.of() : all, work);
    if (model.isEmpty()) {
      return all;
    }
    Set<Owl> certain =
        property.isData() ? Set.of() : model.get().certain().properties(SOMEONE, other);
    Set<Owl> above =
        new LinkedHashSet<>(List.of(property, property.isData() ? Owl.TOP_DATA : Owl.TOP_OBJECT));
    for (Owl candidate :
        model.get().possible().properties(SOMEONE, property.isData() ? null : other)) {
      if (all.contains(candidate)
          && !above.contains(candidate)
          && (certain.contains(candidate)
              || entails(Owl.of(SUB_PROPERTY_OF, property, candidate), work))) {
        above.add(candidate);
      }
    }
    return above;
  }

  public Hierarchy hierarchy(Construct kind, Work work) {
    return hierarchies.get(
        kind,
        work,
        () -> {
          List<Owl> all = names(kind);
          if (kind != CLASS) {
            Set<Owl> properties = ImmutableSet.copyOf(all);
            boolean data = kind == DATA_PROPERTY;
            return Hierarchy.ofAncestors(
                Maps.toMap(all, property -> superproperties(property, properties, work)),
                data ? Owl.TOP_DATA : Owl.TOP_OBJECT,
                data ? Owl.BOTTOM_DATA : Owl.BOTTOM_OBJECT);
          }
          if (!forClasses().equals(this)) {
            return forClasses().hierarchy(kind, work);
          }
          return hierarchyByElk(work)
              .map(classes -> corrected(classes, work))
              .orElseGet(
                  () ->
                      hermit.use(
                          work,
                          each -> {
                            work.doing("classifying");
                            return Classification.classes(all, each.reasoner, each.objects);
                          }));
        });
  }

  /** ELK's hierarchy, with HermiT's superclasses for the classes where it may have missed some. */
  private Hierarchy corrected(Hierarchy byElk, Work work) {
    Map<Owl, Set<Owl>> above = new LinkedHashMap<>();
    for (Owl suspect : chainRanges.get().suspects(byElk, work)) {
      Set<Owl> supers = supers(suspect, byElk, work);
      if (!supers.equals(byElk.above(suspect))) {
        above.put(suspect, supers);
      }
    }
    if (above.isEmpty()) {
      return byElk;
    }
    byElk.equivalents(Owl.NOTHING).forEach(name -> above.put(name, byElk.all()));
    byElk.all().forEach(name -> above.computeIfAbsent(name, byElk::above));
    return Hierarchy.ofAncestors(above, Owl.THING, Owl.NOTHING);
  }

  /** About how much memory the idle reasoners hold. */
  public long bytes() {
    return 3000L * size * (1 + hermit.idle() + elk.idle());
  }
}
