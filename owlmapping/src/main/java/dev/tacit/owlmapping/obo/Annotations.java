package dev.tacit.owlmapping.obo;

import static org.apache.jena.graph.NodeFactory.createLiteralString;

import dev.tacit.engine.input.Reading;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.owlmapping.obo.TripleWriter.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Maps the clauses and qualifiers that have no logical meaning (5.6 to 5.8). */
final class Annotations {
  private static final Set<String> LOGICAL_QUALIFIERS =
      Set.of(
          "cardinality",
          "minCardinality",
          "maxCardinality",
          "all_some",
          "all_only",
          "gci_relation",
          "gci_filler");

  private static final Map<String, String> BUILT_IN =
      Map.of(
          "name",
          "rdfs:label",
          "comment",
          "rdfs:comment",
          "remark",
          "rdfs:comment",
          "is_obsolete",
          "owl:deprecated");

  private final OboDocument document;
  private final Identifiers ids;
  private final Reading reading;
  private final TripleWriter out;
  private final Map<String, Node> properties = new HashMap<>();

  Annotations(OboDocument document, Identifiers ids, Reading reading, TripleWriter out) {
    this.document = document;
    this.ids = ids;
    this.reading = reading;
    this.out = out;
  }

  void map(Node subject, Clause clause) {
    List<Annotation> annotations = of(clause);
    Node property;
    Node value;
    switch (Tags.form(clause.tag())) {
      case SYNONYM -> {
        synonym(subject, clause);
        return;
      }
      case PROPERTY_VALUE -> {
        property = ids.term(clause.value(), clause.line());
        value = propertyValue(clause);
      }
      default -> {
        property = property(clause.tag(), clause.line());
        value = value(clause);
      }
    }
    if (clause.tag().equals("xref") && clause.values().size() > 1) {
      annotations.add(label(clause.value(1)));
    }
    out.axiom(subject, property, value, annotations);
  }

  private Node value(Clause clause) {
    return switch (clause.tag()) {
      case "subset", "replaced_by", "consider", "disjoint_over" ->
          ids.term(clause.value(), clause.line());
      case "xref" -> createLiteralString(clause.value());
      default ->
          Tags.form(clause.tag()) == Tags.Form.BOOLEAN
              ? Literals.typed(clause.value(), Namespaces.XSD + "boolean")
              : createLiteralString(
                  clause.values().stream()
                      .map(Clause.Value::text)
                      .collect(Collectors.joining(" ")));
    };
  }

  private Node propertyValue(Clause clause) {
    if (clause.values().size() == 2) {
      return clause.values().get(1).quoted()
          ? createLiteralString(clause.value(1))
          : ids.term(clause.value(1), clause.line());
    }
    if (!clause.value(2).contains(":")) {
      throw reading.syntaxError(
          clause.line(), "property_value takes " + Tags.Form.PROPERTY_VALUE.words);
    }
    String datatype = ids.term(clause.value(2), clause.line()).getURI();
    if (datatype.equals(Namespaces.RDF + "langString")
        || datatype.equals(Namespaces.RDF + "PlainLiteral")) {
      // OBO has no place for the language tag.
      return createLiteralString(clause.value(1));
    }
    Literals.refuseHugeNumber(clause.value(1), datatype, () -> reading.source().at(clause.line()));
    return Literals.typed(clause.value(1), datatype);
  }

  /** The scope is the one that is written, else that of the synonym's type, else RELATED. */
  private void synonym(Node subject, Clause clause) {
    List<String> words = new ArrayList<>();
    if (!clause.tag().equals("synonym")) {
      words.add(clause.tag().replace("_synonym", "").toUpperCase(Locale.ROOT));
    }
    clause.values().stream().skip(1).forEach(value -> words.add(value.text()));
    Optional<String> scope = Optional.empty();
    if (!words.isEmpty()
        && Tags.SCOPES.contains(words.get(0).toUpperCase(Locale.ROOT))
        && declaration(words.get(0)).isEmpty()) {
      scope = Optional.of(words.remove(0).toUpperCase(Locale.ROOT));
    } else if (words.size() > 1 || (words.size() == 1 && declaration(words.get(0)).isEmpty())) {
      reading.repaired(
          clause.line(), words.get(0) + " is no scope, so it is read as the synonym's type");
    }
    List<Annotation> annotations = of(clause);
    for (String type : words) {
      annotations.add(
          new Annotation(
              property("has_synonym_type", clause.line()), ids.term(type, clause.line())));
      scope =
          scope.or(
              () ->
                  declaration(type)
                      .filter(each -> each.values().size() == 3)
                      .map(each -> each.value(2)));
    }
    out.axiom(
        subject,
        property(scope.orElse("RELATED"), clause.line()),
        createLiteralString(clause.value()),
        annotations);
  }

  private Optional<Clause> declaration(String synonymType) {
    return document.header.all("synonymtypedef").stream()
        .filter(clause -> clause.value().equals(synonymType))
        .findFirst();
  }

  /** 5.7: the xrefs and qualifiers of a clause, in a list that may be added to. */
  List<Annotation> of(Clause clause) {
    List<Annotation> annotations = new ArrayList<>();
    for (Clause.Xref xref : clause.xrefs()) {
      List<Annotation> ofXref = of(xref.qualifiers(), clause.line());
      if (xref.description() != null) {
        ofXref.add(label(xref.description()));
      }
      annotations.add(
          new Annotation(property("xref", clause.line()), createLiteralString(xref.id()), ofXref));
    }
    annotations.addAll(of(clause.qualifiers(), clause.line()));
    return annotations;
  }

  private List<Annotation> of(List<Clause.Qualifier> qualifiers, int line) {
    return qualifiers.stream()
        .filter(each -> !LOGICAL_QUALIFIERS.contains(each.name()))
        .map(each -> new Annotation(property(each.name(), line), createLiteralString(each.value())))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Annotation label(String text) {
    return new Annotation(out.name("rdfs:label"), createLiteralString(text));
  }

  /** The annotation property of a tag or a qualifier, which is declared when it is first used. */
  Node property(String tag, int line) {
    return properties.computeIfAbsent(tag, unused -> declare(tag, line));
  }

  private Node declare(String tag, int line) {
    Optional<Tags.Property> known = Tags.property(tag);
    Node property;
    if (BUILT_IN.containsKey(tag)) {
      property = out.name(BUILT_IN.get(tag));
    } else if (known.isPresent()) {
      property = NodeFactory.createURI(known.get().iri());
      out.triple(property, "rdfs:label", createLiteralString(known.get().label()));
    } else if (tag.contains(":")
        || Identifiers.BARE_RDFS.contains(tag)
        || document.find(Frame.Kind.TYPEDEF, tag).isPresent()) {
      property = ids.term(tag, line);
    } else {
      property = reading.iri(Tags.OBO_IN_OWL + tag, line);
    }
    out.declare(property, "owl:AnnotationProperty");
    return property;
  }
}
