package dev.tacit.regimes.direct;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.DOMAIN;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.RANGE;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.SUB_PROPERTY_OF;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.results.GraphWriter;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.RandomOntologies;
import dev.tacit.owlmapping.RandomOntologies.Level;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.Result;
import dev.tacit.regimes.runtime.Settings;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.junit.jupiter.api.Test;

class DirectEvaluatorTest {
  private static final int FIRST = Integer.getInteger("tacit.first", 0);
  private static final int SEEDS = Integer.getInteger("tacit.seeds", 40);

  private static Database open(List<Owl> ontology, boolean useBounds) {
    Settings settings = new Settings();
    settings.regime = StandardRegime.OWL_DIRECT.iri();
    settings.useBounds = useBounds;
    settings.data.add(
        loader ->
            RandomOntologies.toTriples(ontology)
                .forEach(triple -> loader.add(Quad.create(Quad.defaultGraphIRI, triple))));
    return Database.open(settings, Work.unbounded());
  }

  private static List<String> rows(Database database, String query) {
    try (Work work = new Work(Limits.defaults().withTimeout(Duration.ofSeconds(60)))) {
      return Turtle.rows(
          ((Result.Rows) database.query(QueryFactory.create(query), new Request(work))).rows());
    }
  }

  @Test
  void equalsTheOracleWithTheBoundsOnAndOff() {
    int consistent = 0;
    for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      List<Owl> ontology =
          new RandomOntologies(random, Level.values()[Math.min(2, seed % 4)]).ontology();
      String context = shown(seed, ontology);
      Oracle oracle = new Oracle(ontology);
      List<Database> databases = List.of(open(ontology, true), open(ontology, false));
      if (!oracle.isConsistentWith()) {
        databases.forEach(
            database ->
                assertThatThrownBy(() -> rows(database, "SELECT * {}"), context)
                    .hasMessageContaining("inconsistent"));
        continue;
      }
      consistent++;
      for (Owl template : templates(random)) {
        List<Owl> variables = List.copyOf(template.variables());
        List<String> expected = oracle.rows(template, variables);
        for (Database database : databases) {
          assertEquals(
              expected,
              rows(database, query(template, variables)),
              () ->
                  Manchester.with(Turtle.PREFIXES).show(template)
                      + " with bounds "
                      + database.settings().useBounds
                      + " at "
                      + context);
        }
      }
    }
    assertThat(consistent).isGreaterThanOrEqualTo(SEEDS / 2);
  }

  /** Far more ontologies than the oracle has time for: the bounds against HermiT's own models. */
  @Test
  void theBoundsChangeNoAnswer() {
    for (int seed = FIRST; seed < FIRST + 6 * SEEDS; seed++) {
      List<Owl> ontology = new RandomOntologies(new Random(-7919L * seed), Level.DL).ontology();
      List<Object> answers =
          Stream.of(true, false)
              .<Object>map(
                  useBounds -> {
                    try {
                      return rows(
                          open(ontology, useBounds),
                          Turtle.HEADER
                              + "SELECT ?x ?p ?y { { ?x a ?y } UNION { ?x owl:sameAs ?y } UNION { ?p a owl:ObjectProperty . ?x ?p ?y } UNION { ?p a owl:DatatypeProperty . ?x ?p ?y } }");
                    } catch (TacitException e) {
                      return e.kind();
                    }
                  })
              .toList();
      assertEquals(answers.get(1), answers.get(0), shown(seed, ontology));
      assertThat(answers)
          .doesNotContain(TacitException.Kind.REFUSED, TacitException.Kind.TIMED_OUT);
    }
  }

  /** Axioms in which one or two of the names have become variables. */
  private static List<Owl> templates(Random random) {
    RandomOntologies parts =
        new RandomOntologies(random, random.nextBoolean() ? Level.EL : Level.DL);
    Owl a = Turtle.pick(random, RandomOntologies.INDIVIDUALS);
    Owl b = RandomOntologies.INDIVIDUALS.get((RandomOntologies.INDIVIDUALS.indexOf(a) + 1) % 4);
    Owl p = Turtle.pick(random, RandomOntologies.PROPERTIES);
    Owl c = Turtle.pick(random, RandomOntologies.CLASSES);
    return Stream.of(
            Owl.of(CLASS_ASSERTION, c, a),
            Owl.of(CLASS_ASSERTION, parts.expression(2, true), a),
            ClassAxioms.sub(c, parts.expression(2, false)),
            ClassAxioms.sub(parts.expression(1, true), parts.expression(1, false)),
            Owl.of(PROPERTY_ASSERTION, p, a, b),
            Owl.of(
                PROPERTY_ASSERTION,
                RandomOntologies.DATA.get(0),
                a,
                RandomOntologies.LITERALS.get(0)),
            Turtle.pick(
                random,
                List.of(
                    Owl.of(SAME_INDIVIDUAL, a, b),
                    Owl.of(DIFFERENT_INDIVIDUALS, a, b),
                    Owl.of(
                        SUB_PROPERTY_OF,
                        RandomOntologies.SIMPLE.get(0),
                        RandomOntologies.PROPERTIES.get(2)),
                    Owl.of(DOMAIN, p, c),
                    Owl.of(RANGE, p, c))))
        .map(
            axiom -> {
              List<Owl> names = new ArrayList<>();
              axiom.forEachPart(
                  part -> {
                    if (Set.of(CLASS, OBJECT_PROPERTY, INDIVIDUAL).contains(part.construct())
                        || (part.is(LITERAL) && axiom.is(PROPERTY_ASSERTION))) {
                      names.add(part);
                    }
                  });
              Collections.shuffle(names, random);
              List<Owl> chosen = names.stream().distinct().limit(2).toList();
              return axiom.map(
                  leaf ->
                      chosen.contains(leaf) && !leaf.equals(Owl.THING)
                          ? Owl.leaf(leaf.construct(), Var.alloc("v" + chosen.indexOf(leaf)))
                          : leaf);
            })
        .filter(template -> !template.isGround())
        .toList();
  }

  private static String query(Owl template, List<Owl> variables) {
    Function<Owl, Owl> disguise =
        leaf ->
            !leaf.isVariable()
                ? leaf
                : Owl.leaf(
                    leaf.construct(),
                    leaf.is(LITERAL)
                        ? NodeFactory.createLiteralString("urn:" + leaf.term())
                        : NodeFactory.createURI("urn:" + leaf.term()));
    List<Owl> axioms =
        Stream.concat(
                Stream.of(template),
                variables.stream()
                    .filter(variable -> !variable.is(LITERAL))
                    .map(variable -> Owl.of(DECLARATION, variable)))
            .map(axiom -> axiom.map(disguise::apply))
            .toList();
    String pattern =
        RandomOntologies.toTriples(axioms).stream()
            .map(triple -> GraphWriter.line(Quad.create(Quad.defaultGraphIRI, triple)))
            .collect(joining("\n"));
    return "SELECT "
        + variables.stream().map(variable -> variable.term().toString()).collect(joining(" "))
        + " {"
        + pattern.replaceAll("[<\"]urn:(\\?v\\d)[>\"]", "$1")
        + "}";
  }

  private static String shown(int seed, List<Owl> ontology) {
    return "seed "
        + seed
        + ": "
        + ontology.stream()
            .filter(axiom -> !axiom.is(DECLARATION))
            .map(Manchester.with(Turtle.PREFIXES)::show)
            .toList();
  }
}
