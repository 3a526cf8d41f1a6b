package dev.tacit.rewriting.rdfs;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import dev.tacit.engine.dataset.Derivation;
import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.reasoning.rules.Schema;
import dev.tacit.spi.Solutions;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * The closure of a graph's schema, with what each group of its data entails. That is read off the
 * closure too: one made-up triple stands for each group, and whatever the rules derive about its
 * terms is a template.
 */
public final class ClosedSchema implements Derivation.Sized {
  private static final int MAX_TRIPLES = 1_000_000;
  private static final int MAX_ALTERNATIVES = 100_000;

  private record Witness(Group group, boolean isObject) {}

  private final Closure closure;
  private final Census census;
  private final ListMultimap<Node, Template> byPredicate =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final ListMultimap<List<Node>, Template> byObject = ArrayListMultimap.create();

  /** Closes the schema that the data has, with some more that is given. */
  public ClosedSchema(Program program, DataSource data, Graph given, Work work) {
    work.doing("looking over the data");
    census = data.census(work);
    IntSet schema =
        new IntOpenHashSet(
            program.rules().stream()
                .flatMap(rule -> rule.body().stream())
                .filter(Schema::includes)
                .mapToInt(Atom::p)
                .toArray());
    Set<Group> kept =
        census.sizes.keySet().stream()
            .filter(group -> schema.contains(Vocabulary.id(group.predicate())))
            .collect(toCollection(LinkedHashSet::new));
    Closure closed;
    // A group that entails schema, such as the instances of rdfs:Class, is schema itself.
    do {
      closed = close(program, data, given, kept, work);
    } while (kept.addAll(entailingSchema(closed, schema)));
    closure = closed;
    for (Group group : Sets.difference(census.sizes.keySet(), kept)) {
      for (boolean isObject : List.of(false, true)) {
        int witness = closure.terms().find(new InternalTerm(new Witness(group, isObject)));
        if (witness != 0) {
          closure
              .triples()
              .forEach(
                  witness,
                  TripleSource.ANY,
                  TripleSource.ANY,
                  (s, p, o) ->
                      add(group, isObject, closure.terms().node(p), closure.terms().node(o)));
        }
      }
    }
  }

  private Closure close(Program program, DataSource data, Graph given, Set<Group> kept, Work work) {
    long size = kept.stream().mapToLong(group -> census.sizes.getOrDefault(group, 0L)).sum();
    if (size > MAX_TRIPLES) {
      Group largest =
          Collections.max(
              kept, Comparator.comparing(group -> census.sizes.getOrDefault(group, 0L)));
      throw Failures.refused(
          "rewriting-limit",
          "more than "
              + Wording.count(MAX_TRIPLES, "triple")
              + " are schema or entail schema, most of them with "
              + Prefixes.STANDARD.brief(largest.isClass() ? largest.object() : largest.predicate()),
          "Use --strategy materialize, or the Spark job.");
    }
    Terms terms = new Terms();
    TripleTable table = new TripleTable();
    Consumer<Triple> add = triple -> table.add(triple, terms);
    given.find().forEach(add);
    data.triples(kept, work).forEachRemaining(add);
    census.samples.values().forEach(add);
    if (!program.rules().isEmpty()) {
      census.mentioned.forEach(
          term -> add.accept(Triple.create(term, RDF.Nodes.type, RDFS.Nodes.Resource)));
    }
    for (Group group : Sets.difference(census.sizes.keySet(), kept)) {
      add.accept(
          Triple.create(
              new InternalTerm(new Witness(group, false)),
              group.predicate(),
              group.isClass() ? group.object() : new InternalTerm(new Witness(group, true))));
    }
    return Closure.of(program, terms, table, work);
  }

  private static Set<Group> entailingSchema(Closure closure, IntSet schema) {
    Set<Group> groups = new LinkedHashSet<>();
    for (int predicate : schema) {
      closure
          .stored()
          .forEach(
              TripleSource.ANY,
              predicate,
              TripleSource.ANY,
              (s, p, o) -> {
                for (int term : new int[] {s, o}) {
                  if (closure.terms().node(term) instanceof InternalTerm made
                      && made.get() instanceof Witness witness) {
                    groups.add(witness.group);
                  }
                }
              });
    }
    return groups;
  }

  private void add(Group group, boolean aboutObject, Node predicate, Node object) {
    if (!predicate.isURI()) {
      return;
    }
    Template template =
        new Template(
            group, aboutObject, predicate, object instanceof InternalTerm ? Node.ANY : object);
    byPredicate.put(predicate, template);
    byObject.put(List.of(predicate, template.object()), template);
  }

  public Closure closure() {
    return closure;
  }

  Census census() {
    return census;
  }

  /** The templates that can give a predicate and an object. Either may be open. */
  List<Template> templates(Node predicate, Node object) {
    if (!predicate.isConcrete()) {
      return byPredicate.keySet().stream()
          .flatMap(each -> templates(each, object).stream())
          .toList();
    }
    return !object.isConcrete()
        ? byPredicate.get(predicate)
        : Stream.of(object, Node.ANY)
            .flatMap(key -> byObject.get(List.of(predicate, key)).stream())
            .toList();
  }

  public List<Alternatives> rewrite(List<Triple> pattern, Function<Triple, Solutions> inSchema) {
    List<Alternatives> all =
        pattern.stream()
            .map(
                triple ->
                    new Alternatives(
                        triple,
                        inSchema.apply(triple),
                        templates(triple.getPredicate(), triple.getObject())))
            .toList();
    requireSize(all.stream().mapToLong(each -> each.templates().size()).sum());
    return all;
  }

  static void requireSize(long alternatives) {
    if (alternatives > MAX_ALTERNATIVES) {
      throw Failures.refused(
          "rewriting-limit",
          "the rewriting of a pattern has more than "
              + Wording.count(MAX_ALTERNATIVES, "alternative"),
          "Name its classes and predicates, or use --strategy materialize.");
    }
  }

  @Override
  public long bytes() {
    return closure.bytes() + 150L * (closure.terms().limit() + byPredicate.size());
  }
}
