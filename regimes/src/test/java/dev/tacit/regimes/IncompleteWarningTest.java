package dev.tacit.regimes;

import static dev.tacit.owlmapping.model.Construct.AND;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.OR;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SUB_CLASS_OF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tacit.engine.terms.Terms;
import dev.tacit.owlmapping.model.ClassAxioms;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.AxiomTurtle;
import dev.tacit.owlmapping.oracle.Fragment;
import dev.tacit.owlmapping.oracle.Oracle;
import dev.tacit.owlmapping.oracle.Seeds;
import dev.tacit.owlmapping.profile.RlGaps;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.testing.Turtle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where a regime gives no {@code incomplete} warning, the oracle must find that none was due. */
class IncompleteWarningTest {
  private static final Owl TAG = Owl.leaf(DATA_PROPERTY, Turtle.node(":tag"));

  @ParameterizedTest
  @EnumSource
  void theRulesMissNoAssertionInSilence(Fragment fragment) {
    assertOftenSilent(fragment, IncompleteWarningTest::checkAssertions);
  }

  @ParameterizedTest
  @EnumSource
  void theReasonersMissNothingInSilence(Fragment fragment) {
    assertOftenSilent(fragment, IncompleteWarningTest::checkOmission);
  }

  /** Each check counts the patterns that had no warning, though the graph has an unused axiom. */
  private static void assertOftenSilent(Fragment fragment, ToIntFunction<Trial> check) {
    int[] seeds = Seeds.orFirst(15);
    AtomicInteger silent = new AtomicInteger();
    Trial.forEach(fragment, seeds, trial -> silent.addAndGet(check.applyAsInt(trial)));
    assertThat(silent).hasValueGreaterThan(seeds.length / 4);
  }

  private static int checkAssertions(Trial trial) {
    // As with a label, only an equality can give an individual another's tag.
    List<Owl> tags = new ArrayList<>(List.of(Owl.of(DECLARATION, TAG)));
    trial.ontology().stream()
        .flatMap(axiom -> axiom.parts(INDIVIDUAL).stream())
        .distinct()
        .forEach(
            name ->
                tags.add(
                    Owl.of(
                        PROPERTY_ASSERTION,
                        TAG,
                        name,
                        Owl.leaf(LITERAL, Turtle.node("7" + tags.size())))));
    trial.add(tags, AxiomTurtle.of(tags));
    Terms terms = new Terms();
    Graph graph = Turtle.graph(AxiomTurtle.of(trial.ontology()));
    return !RlGaps.of(terms, Turtle.table(graph, terms)).isEmpty()
        ? silent(trial, StandardRegime.OWL_RDF_BASED, trial.assertionTemplates())
        : 0;
  }

  /** One more axiom is written with an idle part that the reasoners cannot take. */
  private static int checkOmission(Trial trial) {
    Owl hidden =
        trial.questions().stream()
            .filter(axiom -> axiom.is(SUB_CLASS_OF))
            .skip(1)
            .findFirst()
            .orElseThrow();
    String unusable =
        trial.ontology().size() % 2 == 0
            ? "[a owl:Restriction; owl:onProperty :odd]"
            : "[a owl:Restriction; owl:onProperty :odd; owl:someValuesFrom [owl:onDatatype xsd:string; owl:withRestrictions ([xsd:minInclusive 1])]]";
    Owl idle = Owl.leaf(CLASS, Turtle.node(":Idle"));
    Owl written =
        ClassAxioms.sub(hidden.get(0), Owl.of(OR, hidden.get(1), Owl.of(AND, Owl.NOTHING, idle)));
    List<Owl> templates = trial.assertionTemplates();
    templates.addAll(trial.questions());
    trial.add(List.of(hidden), AxiomTurtle.of(List.of(written)).replace(":Idle", unusable));
    return silent(trial, StandardRegime.OWL_DIRECT, templates);
  }

  private static int silent(Trial trial, StandardRegime regime, List<Owl> templates) {
    if (!new Oracle(trial.ontology(), List.of()).isConsistent(false)) {
      return 0;
    }
    int silent = 0;
    try (Database database = trial.open(regime, true)) {
      for (Owl template : templates) {
        Trial.Answers answers = trial.ask(database, template);
        if (!answers.incomplete()) {
          silent++;
          trial.assertExact(template, answers.axioms());
        }
      }
    }
    return silent;
  }
}
