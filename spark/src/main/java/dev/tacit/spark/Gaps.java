package dev.tacit.spark;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Iterators;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.profile.RlGaps;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Why the RL rules may not derive all that follows: axioms beyond them, and imports, which the job
 * does not follow.
 */
final class Gaps {
  private static final int SHOWN_IMPORTS = 5;

  private Gaps() {}

  /** The schema is that which the rules use, with its lists. */
  static List<String> of(JavaRDD<String> asserted, List<String> schema) {
    Terms terms = new Terms();
    TripleTable axioms =
        Facts.table(
            Iterators.concat(
                schema.iterator(),
                otherAxioms(asserted).iterator(),
                sampledAssertions(asserted).iterator()),
            terms);
    Stream<String> imports =
        axioms
            .objects(TripleSource.ANY, Vocabulary.id("owl:imports"))
            .intStream()
            .distinct()
            .filter(iri -> !axioms.contains(iri, Vocabulary.TYPE, Vocabulary.id("owl:Ontology")))
            .limit(SHOWN_IMPORTS)
            .mapToObj(
                iri ->
                    "the import "
                        + Prefixes.STANDARD.brief(terms.node(iri))
                        + " is not among the data");
    List<RlGaps.Gap> gaps = RlGaps.of(terms, axioms);
    return Stream.concat(
            gaps.stream().limit(1).map(gap -> RlGaps.describe(gaps.size(), gap, Prefixes.STANDARD)),
            imports)
        .toList();
  }

  /** The schema that no rule uses. */
  private static List<String> otherAxioms(JavaRDD<String> asserted) {
    Set<String> predicates = termsOf("owl:disjointUnionOf owl:onDataRange owl:imports");
    RlGaps.CONSTRUCTORS.forEach(
        constructor -> predicates.add(Facts.term(Vocabulary.node(constructor))));
    Set<String> classes = termsOf("owl:ReflexiveProperty owl:Ontology swrl:Imp");
    String type = Facts.term("rdf:type");
    return asserted
        .filter(
            fact -> {
              String[] terms = Facts.terms(fact);
              return predicates.contains(terms[1])
                  || (terms[1].equals(type) && classes.contains(terms[2]));
            })
        .collect();
  }

  /**
   * These may be as many as the data, so one stands for all those of a class expression, or of a
   * bottom property.
   */
  private static List<String> sampledAssertions(JavaRDD<String> asserted) {
    Set<String> bottoms = termsOf("owl:bottomObjectProperty owl:bottomDataProperty");
    String type = Facts.term("rdf:type");
    return asserted
        .map(Facts::terms)
        .filter(
            terms ->
                bottoms.contains(terms[1]) || (terms[1].equals(type) && Facts.isBlank(terms[2])))
        .mapToPair(terms -> new Tuple2<>(terms[terms[1].equals(type) ? 2 : 1], Facts.of(terms)))
        .reduceByKey((one, other) -> one.compareTo(other) < 0 ? one : other, 1)
        .values()
        .collect();
  }

  private static Set<String> termsOf(String names) {
    return Arrays.stream(names.split(" ")).map(Facts::term).collect(toCollection(HashSet::new));
  }
}
