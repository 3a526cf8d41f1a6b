package dev.tacit.owlmapping.obo;

import com.google.common.collect.Maps;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Reading;
import dev.tacit.engine.terms.Namespaces;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;

/** The IRIs of a document's ids (5.0.2 and 5.9). */
final class Identifiers {
  private static final Pattern URL =
      Pattern.compile("(https?|ftp|urn|mailto|file):|[A-Za-z][\\w+.-]*://");
  private static final List<String> BUILT_IN = List.of("rdf", "rdfs", "owl", "xsd");

  /** The OWL API writes these properties of RDFS without their prefix. */
  static final List<String> BARE_RDFS = List.of("seeAlso", "isDefinedBy");

  final String ontology;

  private final Map<String, String> idspaces = new LinkedHashMap<>();
  private final OboDocument document;
  private final Reading reading;
  private final String unprefixed;
  private final boolean hasImports;

  /** For a relation such as part_of, the xref that it is short for. */
  private final Map<String, String> shorthands = new HashMap<>();

  private final Map<String, Node> terms = new HashMap<>();

  Identifiers(OboDocument document, Reading reading) {
    this.document = document;
    this.reading = reading;
    hasImports = document.header.value("import").isPresent();
    document.header.all("idspace").forEach(this::declare);
    // Protégé has this name for an ontology that has none.
    Optional<String> name = document.header.value("ontology").filter(id -> !id.isEmpty());
    ontology = name.map(Identifiers::ontologyIri).orElse(Tags.OBO + "TEMP");
    unprefixed =
        name.filter(id -> !Iris.isAbsolute(id))
            .map(id -> Tags.OBO + id)
            .orElse(ontology)
            .replaceFirst("#?$", "#");
    document.typedefs().stream().filter(frame -> !frame.id().contains(":")).forEach(this::expand);
    for (String bare : BARE_RDFS) {
      if (document.find(Frame.Kind.TYPEDEF, bare).isEmpty()) {
        terms.put(bare, Namespaces.iri("rdfs:" + bare));
      }
    }
  }

  static String ontologyIri(String name) {
    return Iris.isAbsolute(name) ? name : Tags.OBO + name + ".owl";
  }

  private void declare(Clause idspace) {
    String base = idspace.value(1).replaceFirst("^<(.*)>$", "$1");
    String earlier = idspaces.put(idspace.value(), base);
    if (!Iris.isAbsolute(base)) {
      throw reading.syntaxError(idspace.line(), "idspace takes a prefix and an absolute IRI");
    }
    if (earlier != null && !earlier.equals(base)) {
      throw reading.syntaxError(
          idspace.line(), "the idspace " + idspace.value() + " is already <" + earlier + ">");
    }
  }

  /** 5.9.3: an xref into BFO or RO comes first, and then one into a declared idspace. */
  private void expand(Frame typedef) {
    List<Clause> xrefs =
        typedef.all("xref").stream()
            .filter(xref -> xref.value().matches("\\S+:\\S+"))
            .sorted(Comparator.comparing(this::rank))
            .toList();
    if (xrefs.isEmpty()) {
      return;
    }
    Clause best = xrefs.get(0);
    shorthands.put(typedef.id(), best.value());
    // Xrefs into BFO and RO are equivalent, so among them the choice does not matter.
    if (!isRelationOntology(best.value())
        && xrefs.stream().anyMatch(x -> rank(x) == rank(best) && !x.value().equals(best.value()))) {
      reading.repaired(
          best.line(),
          typedef.id() + " could be short for several xrefs, and is read as " + best.value());
    }
  }

  private int rank(Clause xref) {
    return isRelationOntology(xref.value())
        ? 0
        : idspaces.containsKey(prefix(xref.value())) ? 1 : 2;
  }

  static boolean isRelationOntology(String id) {
    return id.startsWith("BFO:") || id.startsWith("RO:");
  }

  /** What comes before the first colon, or nothing. */
  static String prefix(String id) {
    return id.substring(0, Math.max(0, id.indexOf(':')));
  }

  /** The prefixes for queries: the idspaces that SPARQL can spell, and OBO's own. */
  Map<String, String> prefixes() {
    Map<String, String> prefixes =
        new LinkedHashMap<>(
            Maps.filterKeys(idspaces, key -> key.matches("[A-Za-z]([\\w.-]*\\w)?")));
    prefixes.putIfAbsent("obo", Tags.OBO);
    prefixes.putIfAbsent("oboInOwl", Tags.OBO_IN_OWL);
    return prefixes;
  }

  boolean isShorthand(String id) {
    return shorthands.containsKey(id);
  }

  Node term(String id, int line) {
    return terms.computeIfAbsent(
        id, unused -> reading.iri(iri(shorthands.getOrDefault(id, id)), line));
  }

  /**
   * The term of a relation. A document is mapped before its imports are found, so a shorthand that
   * only those define cannot be expanded.
   */
  Node relation(String id, int line) {
    Node term = term(id, line);
    if (hasImports
        && term.getURI().equals(unprefixed + id)
        && document.find(Frame.Kind.TYPEDEF, id).isEmpty()) {
      reading.repaired(
          line,
          id
              + " has no [Typedef] in this file, so it is read as <"
              + term.getURI()
              + ">, whatever an import says");
    }
    return term;
  }

  private String iri(String id) {
    String prefix = prefix(id);
    if (prefix.isEmpty()) {
      return unprefixed + id;
    }
    String local = id.substring(prefix.length() + 1);
    if (idspaces.containsKey(prefix) && !local.startsWith("//")) {
      return idspaces.get(prefix) + local;
    }
    if (URL.matcher(id).lookingAt()) {
      return id;
    }
    if (BUILT_IN.contains(prefix)) {
      return Namespaces.iri(id).getURI();
    }
    // Without the "#", A:b_c and A_b:c would be one IRI.
    return Tags.OBO + prefix + (local.contains("_") ? "_#" : "_") + local;
  }
}
