package dev.tacit.spark;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.reasoning.closure.Contradiction;
import dev.tacit.reasoning.rules.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Runs the rules with several data atoms, all of them together: shuffle n joins each rule's first n
 * atoms with its next. A binding has a mark that says whether it used a new fact, and only those
 * that did are concluded from.
 */
final class Joins {
  private static final char NEW = '+';
  private static final char OLD = '-';

  private final Broadcast<Plan> plan;
  private final int partitions;
  private final List<JavaPairRDD<?, ?>> cached = new ArrayList<>();

  private record Place(int rule, int atom) {}

  Joins(Broadcast<Plan> plan, int partitions) {
    this.plan = plan;
    this.partitions = partitions;
  }

  private Set<Integer> rules(Rule.Kind kind) {
    List<SharedRule> rules = plan.value().rules();
    return IntStream.range(0, rules.size())
        .filter(i -> rules.get(i).kind() == kind && rules.get(i).body().size() > 1)
        .boxed()
        .collect(toSet());
  }

  /** Each match of an atom: its rule and its place, with the marked binding. */
  private static JavaPairRDD<int[], String> matches(
      JavaRDD<String> facts, char mark, Set<Integer> wanted, Broadcast<Plan> plan) {
    return facts.mapPartitionsToPair(
        part -> {
          List<SharedRule> rules = plan.value().rules();
          ListMultimap<String, Place> index = ArrayListMultimap.create();
          for (int rule : wanted) {
            for (int atom = 0; atom < rules.get(rule).body().size(); atom++) {
              index.put(
                  rules.get(rule).body().get(atom).stream()
                      .skip(1)
                      .map(term -> SharedRule.variable(term) < 0 ? term : "")
                      .collect(joining("\t")),
                  new Place(rule, atom));
            }
          }
          return Iter.flatMap(
              part,
              fact -> {
                String[] terms = Facts.terms(fact);
                List<Tuple2<int[], String>> found = new ArrayList<>();
                for (String key :
                    List.of(
                        Facts.of(terms[1], terms[2]),
                        Facts.of(terms[1], ""),
                        Facts.of("", terms[2]),
                        "\t")) {
                  for (Place place : index.get(key)) {
                    rules
                        .get(place.rule)
                        .match(place.atom, terms)
                        .ifPresent(
                            binding ->
                                found.add(
                                    new Tuple2<>(
                                        new int[] {place.rule, place.atom}, mark + binding)));
                  }
                }
                return found.iterator();
              });
        });
  }

  /** The facts that follow from the old and the new ones, and not from the old alone. */
  JavaRDD<String> conclusions(JavaRDD<String> old, JavaRDD<String> fresh) {
    Broadcast<Plan> shared = plan;
    Set<Integer> woken =
        new HashSet<>(
            matches(fresh, NEW, rules(Rule.Kind.DERIVES), shared)
                .map(match -> match._1()[0])
                .mapPartitions(part -> Sets.newHashSet(part).iterator())
                .collect());
    return solutions(
            matches(fresh, NEW, woken, shared).union(matches(old, OLD, woken, shared)), woken)
        .flatMap(
            each ->
                SharedRule.instances(shared.value().rules().get(each._1()).head(), each._2())
                    .iterator());
  }

  JavaRDD<String> contradictions(JavaRDD<String> facts) {
    Broadcast<Plan> shared = plan;
    Set<Integer> rules = rules(Rule.Kind.CONTRADICTS);
    JavaRDD<String> joined =
        solutions(matches(facts, NEW, rules, shared), rules)
            .map(
                each -> {
                  SharedRule rule = shared.value().rules().get(each._1());
                  return describe(rule, rule.body(), each._2());
                });
    return joined.union(
        matches(facts, NEW, rules(Rule.Kind.ANY_TWO_CONTRADICT), shared)
            .mapToPair(
                match ->
                    new Tuple2<>(match._1()[0] + "\t" + match._2().substring(1), match._1()[1]))
            .groupByKey(partitions)
            .filter(group -> Iterables.size(group._2()) > 1)
            .map(
                group -> {
                  String[] key = group._1().split("\t", 2);
                  SharedRule rule = shared.value().rules().get(Integer.parseInt(key[0]));
                  return describe(
                      rule,
                      Streams.stream(group._2()).sorted().limit(2).map(rule.body()::get).toList(),
                      key[1]);
                }));
  }

  private static String describe(SharedRule rule, List<List<String>> atoms, String binding) {
    return Contradiction.describe(
        rule.id(),
        SharedRule.instances(atoms, binding).map(Facts::triple).toList(),
        Prefixes.STANDARD);
  }

  private JavaPairRDD<Integer, String> solutions(
      JavaPairRDD<int[], String> matches, Set<Integer> rules) {
    Broadcast<Plan> shared = plan;
    cached.add(matches.persist(StorageLevel.DISK_ONLY()));
    JavaPairRDD<Integer, String> partial =
        matches
            .filter(match -> match._1()[1] == 0)
            .mapToPair(match -> new Tuple2<>(match._1()[0], match._2()));
    JavaPairRDD<Integer, String> whole =
        JavaPairRDD.fromJavaRDD(new JavaSparkContext(matches.context()).emptyRDD());
    int longest =
        rules.stream()
            .mapToInt(rule -> shared.value().rules().get(rule).body().size())
            .max()
            .orElse(0);
    for (int i = 1; i < longest; i++) {
      int place = i;
      JavaPairRDD<Integer, String> longer =
          keyed(partial, place, shared)
              .cogroup(
                  keyed(
                      matches
                          .filter(match -> match._1()[1] == place)
                          .mapToPair(match -> new Tuple2<>(match._1()[0], match._2())),
                      place,
                      shared),
                  partitions)
              .flatMapToPair(
                  group -> {
                    int rule = Integer.parseInt(group._1().substring(0, group._1().indexOf('\t')));
                    boolean last = shared.value().rules().get(rule).body().size() == place + 1;
                    List<String> all = ImmutableList.copyOf(group._2()._2());
                    List<String> fresh =
                        all.stream().filter(right -> right.charAt(0) == NEW).toList();
                    return Iter.flatMap(
                        group._2()._1().iterator(),
                        left ->
                            Iter.map(
                                (last && left.charAt(0) == OLD ? fresh : all).iterator(),
                                right -> new Tuple2<>(rule, merge(left, right))));
                  });
      whole =
          whole.union(
              longer
                  .filter(each -> shared.value().rules().get(each._1()).body().size() == place + 1)
                  .mapValues(binding -> binding.substring(1)));
      partial =
          longer.filter(each -> shared.value().rules().get(each._1()).body().size() > place + 1);
    }
    return whole;
  }

  private static JavaPairRDD<String, String> keyed(
      JavaPairRDD<Integer, String> bindings, int place, Broadcast<Plan> plan) {
    return bindings.mapToPair(
        each ->
            new Tuple2<>(
                each._1()
                    + "\t"
                    + plan.value().rules().get(each._1()).key(place, each._2().substring(1)),
                each._2()));
  }

  private static String merge(String left, String right) {
    String[] values = Facts.terms(left.substring(1));
    String[] more = Facts.terms(right.substring(1));
    for (int i = 0; i < values.length; i++) {
      if (values[i].isEmpty()) {
        values[i] = more[i];
      }
    }
    return (left.charAt(0) == NEW ? NEW : right.charAt(0)) + Facts.of(values);
  }

  void release() {
    cached.forEach(each -> each.unpersist(false));
  }
}
