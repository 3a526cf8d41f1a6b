package dev.tacit.spark;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Sets;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.rules.Universal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * The fixpoint. The facts are the union of each round's new ones, which are checkpointed and
 * partitioned alike, so the old ones are never shuffled to be compared.
 */
final class Materialization {
  private static final class BySubject extends Partitioner {
    private static final long serialVersionUID = 1;
    private final int partitions;

    BySubject(int partitions) {
      this.partitions = partitions;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object fact) {
      return Math.floorMod(
          ((String) fact).substring(0, ((String) fact).indexOf('\t')).hashCode(), partitions);
    }
  }

  private final JavaSparkContext spark;
  private final boolean owl;
  private final int partitions;
  private final Consumer<String> progress;
  private final JavaRDD<String> spelled;
  private final List<JavaRDD<String>> rounds = new ArrayList<>();
  private final SchemaCollector collector;
  private Broadcast<Plan> plan;
  private Optional<Components> components = Optional.empty();

  Materialization(
      JavaSparkContext spark,
      JavaRDD<String> asserted,
      boolean owl,
      int partitions,
      Consumer<String> progress) {
    this.spark = spark;
    this.owl = owl;
    this.partitions = partitions;
    this.progress = progress;
    collector = new SchemaCollector(owl);
    spelled = checkpointed(distinct(asserted));
    progress.accept(Wording.count(spelled.count(), "asserted triple"));
    // A subject is never a literal here, so canonical forms stay in their partitions.
    rounds.add(
        !owl
            ? spelled
            : checkpointed(
                spelled.mapPartitions(
                    part -> Iter.distinct(Iter.map(part, Materialization::byValue)))));
    collector.collect(rounds.get(0), List.of());
    plan = spark.broadcast(Plan.of(owl, false, collector.schema()));
    close();
  }

  private static String byValue(String fact) {
    String[] terms = Facts.terms(fact);
    return Facts.isLiteral(terms[2])
        ? Facts.of(terms[0], terms[1], Facts.term(Datatypes.canonical(Facts.node(terms[2]))))
        : fact;
  }

  private JavaRDD<String> distinct(JavaRDD<String> facts) {
    return facts
        .mapToPair(fact -> new Tuple2<>(fact, true))
        .partitionBy(new BySubject(partitions))
        .keys()
        .mapPartitions(Iter::distinct);
  }

  /** Spark computes a checkpoint a second time, unless the data is cached. */
  private static JavaRDD<String> checkpointed(JavaRDD<String> facts) {
    facts.persist(StorageLevel.DISK_ONLY()).checkpoint();
    facts.foreachPartition(part -> {});
    return facts.unpersist(false);
  }

  private JavaRDD<String> union(List<JavaRDD<String>> some) {
    return some.stream()
        .reduce((one, other) -> one.zipPartitions(other, Iterators::concat))
        .orElseGet(spark::emptyRDD);
  }

  private void close() {
    for (boolean rulesChanged = true; ; ) {
      int firstNew = rulesChanged ? 0 : rounds.size() - 1;
      JavaRDD<String> fresh = union(rounds.subList(firstNew, rounds.size()));
      Broadcast<Plan> shared = plan;
      Joins joins = new Joins(shared, partitions);
      boolean grew =
          add(
              fresh
                  .mapPartitions(part -> shared.value().consequences(part))
                  .union(joins.conclusions(union(rounds.subList(0, firstNew)), fresh))
                  .union(spark.parallelize(rulesChanged ? shared.value().schema() : List.of(), 1)));
      joins.release();
      if (!grew && owl) {
        components = Components.of(union(rounds), partitions);
        grew = components.isPresent() && add(components.get().spelledOut(union(rounds)));
      }
      boolean storesUniversals =
          shared.value().storesUniversals()
              || (components.isPresent() && components.get().hasLiteralOrVocabulary());
      rulesChanged =
          (grew && collector.collect(Iterables.getLast(rounds), shared.value().schema()))
              || storesUniversals != shared.value().storesUniversals();
      if (rulesChanged) {
        plan = spark.broadcast(Plan.of(owl, storesUniversals, collector.schema()));
      } else if (!grew) {
        break;
      }
    }
    components.ifPresent(cliques -> add(cliques.differences(union(rounds))));
  }

  private boolean add(JavaRDD<String> candidates) {
    JavaRDD<String> added =
        checkpointed(
            distinct(candidates)
                .zipPartitions(
                    union(rounds),
                    (offered, known) -> {
                      Set<String> unknown = Sets.newHashSet(offered);
                      if (!unknown.isEmpty()) {
                        known.forEachRemaining(unknown::remove);
                      }
                      return unknown.iterator();
                    }));
    long count = added.count();
    progress.accept("round " + rounds.size() + ": " + Wording.count(count, "new triple"));
    return count > 0 && rounds.add(added);
  }

  /** Some of the contradictions, in words: at least one if there is any. */
  List<String> contradictions(int most) {
    Broadcast<Plan> shared = plan;
    JavaRDD<String> found =
        union(rounds)
            .mapPartitions(part -> shared.value().contradictions(part))
            .union(new Joins(shared, partitions).contradictions(union(rounds)));
    return Stream.concat(
            shared.value().contradictions().stream(), found.distinct(1).takeOrdered(most).stream())
        .distinct()
        .limit(most)
        .toList();
  }

  /**
   * The asserted triples as they were spelled, and the others but for those that hold whatever the
   * graph says.
   */
  JavaRDD<String> triples() {
    Set<String> axioms =
        Closure.axioms(Plan.program(owl), Work.unbounded()).stream()
            .map(Facts::of)
            .collect(toCollection(HashSet::new));
    // The rules use rdf:_1 as a witness, and condition C2 keeps it out unless the graph has it.
    String witness = Facts.term("rdf:_1");
    boolean hasWitness =
        spelled.filter(fact -> Arrays.asList(Facts.terms(fact)).contains(witness)).count() > 0;
    return spelled.zipPartitions(
        union(rounds.subList(1, rounds.size()))
            .filter(
                fact -> {
                  String[] parts = Facts.terms(fact);
                  return !Facts.isLiteral(parts[0])
                      && parts[1].startsWith("<")
                      && !axioms.contains(fact)
                      && (hasWitness || !Arrays.asList(parts).contains(witness))
                      && !Universal.isTautology(Facts.triple(fact));
                }),
        Iterators::concat);
  }

  /** Why some triples that follow may be missing. */
  List<String> gaps() {
    return owl ? Gaps.of(spelled, collector.asserted()) : List.of();
  }
}
