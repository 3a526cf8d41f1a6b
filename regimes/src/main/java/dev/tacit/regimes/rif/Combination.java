package dev.tacit.regimes.rif;

import dev.tacit.engine.dataset.Scope;
import dev.tacit.engine.dataset.StoredGraph;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.reasoning.rif.RifDocument;
import dev.tacit.regimes.imports.Imports;
import dev.tacit.regimes.imports.Referrer;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;

/**
 * A graph with its RIF documents, what those import, and the highest of their profiles (section
 * 8.4.1).
 */
final class Combination {
  static final Node USED_WITH_PROFILE = Namespaces.iri("rif:usedWithProfile");
  static final String DIRECT = "OWL-Direct";

  /** From the lowest to the highest. */
  private static final List<String> PROFILES =
      List.of("Simple", "RDF", "RDFS", "D", "OWL-RDF-Based", DIRECT);

  final List<RifDocument> documents = new ArrayList<>();
  final Scope premises;
  String profile = PROFILES.get(0);

  private final Scope graph;
  private final RifDocuments library;
  private final List<StoredGraph> imported = new ArrayList<>();
  private final Set<String> importProfiles = new HashSet<>();
  private final Set<String> seen = new HashSet<>();

  Combination(Scope graph, RifDocuments library) {
    this.graph = graph;
    this.library = library;
    library.given().forEach(given -> add(given.document(), Referrer.named(given.file())));
    graph
        .asserted()
        .find(Node.ANY, USED_WITH_PROFILE, Node.ANY)
        .forEach(
            triple -> {
              String iri = triple.getSubject().toString();
              raiseProfile(triple.getObject().toString(), "");
              include(iri, Referrer.of(iri, graph.snapshot().origins()), "");
            });
    premises =
        isOwl() ? Imports.closure(graph.with(imported), library.locator()) : graph.with(imported);
  }

  boolean isOwl() {
    return profile.startsWith("OWL");
  }

  private String raiseProfile(String iri, String where) {
    String name =
        iri.replaceFirst(
                "^(" + Namespaces.ENTAILMENT + "|http://www.w3.org/2007/rif-import-profile#)", "")
            .replace("OWL-DL", DIRECT)
            .replace("OWL-Full", "OWL-RDF-Based");
    if (!PROFILES.contains(name)) {
      throw Failures.refused(
          "illegal-import",
          where,
          "the profile <" + iri + "> is unknown",
          "Use <" + Namespaces.ENTAILMENT + "> with one of " + String.join(", ", PROFILES) + ".");
    }
    if (PROFILES.indexOf(name) > PROFILES.indexOf(profile)) {
      profile = name;
    }
    return name;
  }

  private void include(String iri, Referrer referrer, String where) {
    if (seen.add(iri)) {
      library
          .find(iri, referrer, graph)
          .ifPresentOrElse(
              found ->
                  add(
                      found.document(),
                      found.stored() ? Referrer.UNKNOWN : referrer.through(found.file())),
              () -> missing("the RIF document", iri, where));
    }
  }

  private void missing(String what, String iri, String where) {
    graph.warn(
        new Problem(
            "incomplete",
            where,
            "answers may be missing: " + what + " <" + iri + "> was not found",
            "Put its file where the reference points, list it in a --catalog, or allow its URL with --allow-fetch PREFIX."));
  }

  private void add(RifDocument document, Referrer referrer) {
    if (documents.contains(document)) {
      return;
    }
    documents.add(document);
    for (RifDocument.Import each : document.imports()) {
      String wanted = each.profile();
      if (wanted == null) {
        include(each.location(), referrer, each.where());
        continue;
      }
      importProfiles.add(raiseProfile(wanted, each.where()));
      if (importProfiles.contains(DIRECT) && importProfiles.size() > 1) {
        throw illegal(each, "the profile OWL-Direct cannot be combined with another");
      }
      Imports.stored(each.location(), graph.snapshot())
          .or(() -> library.locator().graph(each.location(), referrer, graph.terms(), graph.work()))
          .ifPresentOrElse(
              found -> imported.add(checked(found, each)),
              () -> missing("the graph", each.location(), each.where()));
    }
  }

  /** RIF RDF and OWL Compatibility, 3.1 and 5.2. */
  private StoredGraph checked(StoredGraph found, RifDocument.Import directive) {
    Terms terms = graph.terms();
    boolean rifLiterals =
        Scope.of(graph, found)
            .derive(
                Boolean.class,
                "rif literals",
                () ->
                    found.triples().terms().stream()
                        .filter(terms::isLiteral)
                        .mapToObj(literal -> terms.node(literal).getLiteralDatatypeURI())
                        .anyMatch(
                            datatype ->
                                datatype.equals(Namespaces.RIF + "iri")
                                    || datatype.equals(Namespaces.RDF + "PlainLiteral")));
    if (rifLiterals) {
      throw illegal(
          directive, "an imported graph may have no literal of rif:iri or rdf:PlainLiteral");
    }
    if (graph.work().strict()
        && importProfiles.contains(DIRECT)
        && !found
            .triples()
            .matches(TripleSource.ANY, Vocabulary.TYPE, Vocabulary.id("owl:Ontology"))) {
      throw illegal(directive, "without a header, the graph is no OWL 2 DL ontology");
    }
    return found;
  }

  private static TacitException illegal(RifDocument.Import directive, String cause) {
    return Failures.refused(
        "illegal-import",
        directive.where(),
        "<" + directive.location() + "> cannot be imported: " + cause,
        "Correct the import, or the graph.");
  }
}
