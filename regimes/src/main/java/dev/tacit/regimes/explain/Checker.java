package dev.tacit.regimes.explain;

import static java.util.Objects.requireNonNull;

import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Wording;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.profile.Profiles;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.dl.Theory;
import dev.tacit.regimes.direct.DirectEvaluator;
import dev.tacit.regimes.imports.Imports;
import dev.tacit.regimes.rules.GapWarnings;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.Guarded;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.spi.TacitException;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Checks the default graph, and each named graph for contradictions. */
public record Checker(Database database, Request request) {
  private static final IntSet RDFS_AXIOMS =
      Vocabulary.ids("rdfs:subClassOf rdfs:subPropertyOf rdfs:domain rdfs:range");

  /** The words of OWL that say nothing about instances. */
  private static final Pattern INERT =
      Pattern.compile(
          "Ontology|Class|ObjectProperty|DatatypeProperty|AnnotationProperty|OntologyProperty|NamedIndividual|Deprecated\\w+|Axiom|Annotation|annotated\\w+|imports|version\\w+|priorVersion|deprecated|backwardCompatibleWith|incompatibleWith");

  public Findings check() {
    return Guarded.call(request.work(), this::findings);
  }

  private Findings findings() {
    QueryDataset dataset = database.dataset(request);
    Inquiry inquiry = Inquiry.of(database, dataset.defaultGraph());
    Scope graph = inquiry.graph();
    List<Reasons> contradictions = new ArrayList<>(Faults.contradictions(inquiry));
    for (Node name : dataset.names()) {
      QueryDataset.Member member = requireNonNull(dataset.named(name));
      if (contradictions.size() < Faults.EXPLAINED_CONTRADICTIONS
          && StandardRegime.find(member.regime()).isPresent()) {
        contradictions.addAll(Faults.contradictions(Inquiry.of(database, member)));
      }
    }
    Imports imports = Imports.of(graph, database.locator());
    Ontology ontology = DirectEvaluator.ontology(imports.premises());
    Prefixes prefixes = graph.prefixes();
    String notDl = whyNotDl(ontology, prefixes);
    return new Findings(
        inquiry.regime().label(),
        contradictions.isEmpty(),
        contradictions,
        contradictions.isEmpty() ? Faults.unsatisfiable(inquiry) : List.of(),
        notDl.isEmpty()
            ? Stream.concat(Profiles.of(ontology).stream(), Stream.of("DL")).toList()
            : List.of(),
        notDl,
        imports.missing(),
        ontology.undeclared().stream()
            .map(entity -> entity.construct().words() + " " + prefixes.brief(entity.term()))
            .toList(),
        cheapest(imports.premises(), notDl.isEmpty()));
  }

  private static String whyNotDl(Ontology ontology, Prefixes prefixes) {
    if (!ontology.unmapped().isEmpty()) {
      return "OWL 2 has no reading for "
          + prefixes.show(ontology.unmapped().get(0).triple())
          + " ("
          + ontology.unmapped().get(0).reason()
          + ")";
    }
    try {
      List<Theory.Skipped> skipped = new Theory(ontology, Manchester.with(prefixes)).skipped();
      return skipped.isEmpty()
          ? ""
          : "in \""
              + Wording.cut(Manchester.with(prefixes).show(skipped.get(0).axiom()))
              + "\", "
              + skipped.get(0).reason();
    } catch (TacitException e) {
      if (!e.problem().code().equals("not-owl-dl")) {
        throw e;
      }
      return e.problem().cause();
    }
  }

  private String cheapest(Scope premises, boolean dl) {
    Terms terms = premises.terms();
    TripleTable triples = premises.triples();
    List<Node> words = triples.terms().stream().mapToObj(terms::node).filter(Node::isURI).toList();
    if (!database.settings().rules.isEmpty()
        || words.contains(Namespaces.iri("rif:usedWithProfile"))) {
      return StandardRegime.RIF.label();
    }
    if (words.stream()
            .map(Node::getURI)
            .anyMatch(
                iri ->
                    iri.startsWith(Namespaces.SWRL)
                        || (iri.startsWith(Namespaces.OWL)
                            && !INERT.matcher(iri.substring(Namespaces.OWL.length())).matches()))
        || premises.parts().size() > 1 + premises.snapshot().schema().size()) {
      return GapWarnings.of(premises).gaps().isEmpty()
          ? StandardRegime.OWL_RDF_BASED.label()
          : dl ? StandardRegime.OWL_DIRECT.label() : "none";
    }
    if (triples.terms().stream()
        .filter(terms::isLiteral)
        .mapToObj(terms::node)
        .anyMatch(literal -> !Datatypes.canonical(literal).equals(literal))) {
      return StandardRegime.D.label();
    }
    return (RDFS_AXIOMS.intStream().anyMatch(axiom -> triples.relation(axiom).size() > 0)
            ? StandardRegime.RDFS
            : StandardRegime.SIMPLE)
        .label();
  }
}
