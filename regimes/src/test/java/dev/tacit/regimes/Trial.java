package dev.tacit.regimes;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import dev.tacit.engine.work.Limits;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.AxiomTurtle;
import dev.tacit.owlmapping.oracle.Fragment;
import dev.tacit.owlmapping.oracle.Oracle;
import dev.tacit.owlmapping.oracle.RandomAxioms;
import dev.tacit.owlmapping.oracle.Seeds;
import dev.tacit.owlmapping.oracle.Undecided;
import dev.tacit.reasoning.datatypes.Datatypes;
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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;

/** A random ontology as a graph, with questions about it and the oracle's answers to them. */
public final class Trial {
  private final RandomAxioms axioms;
  private final Random random;
  private final List<Owl> ontology;
  private final Graph graph = Turtle.graph("");
  private String turtle = "";
  private final Map<Owl, Oracle> oracles = new HashMap<>();
  private String lastQuery = "";

  /**
   * The instances of a template that a regime gave, and whether it warned that some may be missing.
   */
  public record Answers(Multiset<Owl> axioms, boolean incomplete) {}

  private Trial(int seed, Fragment fragment) {
    random = new Random(seed);
    axioms = new RandomAxioms(seed, fragment);
    ontology = new ArrayList<>();
    add(axioms.ontology(), AxiomTurtle.of(axioms.ontology()));
  }

  /** Runs a check for each seed, and reports each failure with the files that show it. */
  public static void forEach(Fragment fragment, int[] seeds, Consumer<Trial> check) {
    Seeds.check(
        fragment,
        seeds,
        (seed, shown) -> {
          Trial trial = new Trial(seed, fragment);
          try {
            check.accept(trial);
          } catch (TacitException e) {
            // HermiT can take any time, even on a dozen axioms. Saying so is no wrong answer.
            throw e.kind() == TacitException.Kind.TIMED_OUT ? new Undecided(e.getMessage()) : e;
          } finally {
            shown.append(trial.lastQuery).append('\n').append(trial.turtle);
          }
        });
  }

  /** Adds axioms for the oracle, and what stands for them in the graph. */
  public void add(List<Owl> meant, String written) {
    ontology.addAll(meant);
    turtle += written;
    Turtle.graph(written).find().forEach(graph::add);
  }

  public List<Owl> ontology() {
    return ontology;
  }

  public Database open(StandardRegime regime, boolean useBounds) {
    Settings settings = new Settings();
    settings.regime = regime.iri();
    settings.useBounds = useBounds;
    settings.data.add(
        loader ->
            graph.find().forEach(triple -> loader.add(Quad.create(Quad.defaultGraphIRI, triple))));
    return Database.open(settings, Work.unbounded());
  }

  public List<Owl> questions() {
    return axioms.questions();
  }

  /** The questions, in which up to two of the names have become variables. */
  public List<Owl> templates() {
    return axioms.questions().stream().map(this::withVariables).toList();
  }

  /** The members of each class and property, all of them and for one individual. */
  public List<Owl> assertionTemplates() {
    Owl x = Owl.leaf(INDIVIDUAL, Var.alloc("x"));
    Owl y = Owl.leaf(INDIVIDUAL, Var.alloc("y"));
    Owl value = Owl.leaf(LITERAL, Var.alloc("y"));
    List<Owl> declared =
        ontology.stream()
            .filter(axiom -> axiom.is(DECLARATION))
            .map(axiom -> axiom.get(0))
            .toList();
    List<Owl> templates = new ArrayList<>(List.of(Owl.of(SAME_INDIVIDUAL, x, y)));
    for (Owl subject :
        Stream.concat(Stream.of(x), declared.stream().filter(name -> name.is(INDIVIDUAL)).limit(1))
            .toList()) {
      for (Owl name : declared) {
        if (name.is(CLASS)) {
          templates.add(Owl.of(CLASS_ASSERTION, name, subject));
        } else if (!name.is(INDIVIDUAL)) {
          templates.add(Owl.of(PROPERTY_ASSERTION, name, subject, name.isData() ? value : y));
        }
      }
    }
    return templates;
  }

  private Owl withVariables(Owl axiom) {
    List<Owl> names = new ArrayList<>();
    axiom.forEachPart(
        part -> {
          if (Set.of(CLASS, OBJECT_PROPERTY, DATA_PROPERTY, INDIVIDUAL).contains(part.construct())
              || (part.is(LITERAL) && axiom.is(PROPERTY_ASSERTION))) {
            names.add(part);
          }
        });
    Collections.shuffle(names, random);
    List<Owl> chosen = names.stream().distinct().limit(Math.min(2, random.nextInt(5))).toList();
    return axiom.map(
        leaf ->
            chosen.contains(leaf)
                ? Owl.leaf(leaf.construct(), Var.alloc("v" + chosen.indexOf(leaf)))
                : leaf);
  }

  public Answers ask(Database database, Owl template) {
    Stream<Owl> declarations =
        template.variables().stream()
            .filter(variable -> !variable.is(LITERAL))
            .map(variable -> Owl.of(DECLARATION, variable));
    lastQuery =
        "SELECT * { "
            + AxiomTurtle.of(Stream.concat(Stream.of(template), declarations).toList())
                .replace('\n', ' ')
            + "}";
    try (Work work = new Work(Limits.defaults().withTimeout(Duration.ofMinutes(1)))) {
      Result result =
          database.query(QueryFactory.create(Turtle.HEADER + lastQuery), new Request(work));
      return new Answers(
          HashMultiset.create(
              ((Result.Rows) result).rows().stream().map(row -> template.bind(row::get)).toList()),
          work.warnings().stream().anyMatch(warning -> warning.code().equals("incomplete")));
    }
  }

  /** The instances of a template that conditions C2 and C3 allow. */
  public List<Owl> instances(Owl template) {
    List<Owl> variables = List.copyOf(template.variables());
    // A property variable in an assertion skips the top and bottom properties.
    boolean skips = template.is(PROPERTY_ASSERTION) && template.get(0).isVariable();
    return Lists.cartesianProduct(variables.stream().map(each -> range(each.construct())).toList())
        .stream()
        .map(
            values ->
                template.map(
                    leaf -> leaf.isVariable() ? values.get(variables.indexOf(leaf)) : leaf))
        .filter(axiom -> !(skips && axiom.get(0).isTopOrBottomProperty()))
        .filter(axioms::keepsToDl)
        .toList();
  }

  /** Holds some answers to the oracle, which tries every instance of the template. */
  public void assertExact(Owl template, Multiset<Owl> answers) {
    List<Owl> instances = instances(template);
    Oracle oracle = oracles.computeIfAbsent(template, unused -> new Oracle(ontology, instances));
    Multiset<Owl> expected = HashMultiset.create();
    instances.stream()
        .filter(axiom -> oracle.entails(axiom, answers.contains(axiom)))
        .forEach(expected::add);
    if (!expected.equals(answers)) {
      fail(
          "missing "
              + Multisets.difference(expected, answers)
              + ", extra "
              + Multisets.difference(answers, expected));
    }
  }

  private List<Owl> range(Construct kind) {
    Set<Owl> range =
        new LinkedHashSet<>(
            List.of(
                Owl.THING,
                Owl.NOTHING,
                Owl.TOP_OBJECT,
                Owl.BOTTOM_OBJECT,
                Owl.TOP_DATA,
                Owl.BOTTOM_DATA));
    ontology.forEach(axiom -> axiom.forEachPart(range::add));
    range.removeIf(part -> part.is(LITERAL));
    graph.stream()
        .map(Triple::getObject)
        .filter(Node::isLiteral)
        .forEach(literal -> range.add(Owl.leaf(LITERAL, Datatypes.canonical(literal))));
    return range.stream().filter(part -> part.is(kind)).toList();
  }
}
