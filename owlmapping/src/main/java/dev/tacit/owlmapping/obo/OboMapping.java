package dev.tacit.owlmapping.obo;

import static org.apache.jena.graph.NodeFactory.createLiteralString;
import static org.apache.jena.graph.NodeFactory.createURI;

import dev.tacit.engine.input.OwlSyntaxes;
import dev.tacit.engine.input.Reading;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.StreamRDF;

/** Gives the triples of an OBO document (section 5). */
public final class OboMapping {
  /** Misspelt or outside their own frames, these become annotations and lose their meaning. */
  private static final Pattern LOGICAL_TAG =
      Pattern.compile(
          ("(?i)is_a|instance_of|intersection_of|union_of|equivalent_to|disjoint_from|relationship|domain|range"
                  + "|inverse_of|transitive_over|holds_over_chain|equivalent_to_chain|id_space|import|owl_axioms"
                  + "|is_(transitive|reflexive|a?symmetric|(inverse_)?functional|metadata_tag|class_level)")
              .replace("_", "[_-]?"));

  private final Reading reading;
  private final TripleWriter out;
  private final Identifiers ids;
  private final Relations relations;
  private final Annotations annotations;
  private final HeaderMapping header;
  private final TermMapping terms;
  private final TypedefMapping typedefs;
  private final Optional<String> defaultNamespace;

  private OboMapping(OboDocument document, Identifiers ids, Reading reading, StreamRDF triples) {
    this.reading = reading;
    this.ids = ids;
    out = new TripleWriter(reading, triples);
    relations = new Relations(document, ids);
    annotations = new Annotations(document, ids, reading, out);
    header = new HeaderMapping(document.header, ids, annotations, reading, out);
    terms = new TermMapping(document.header, ids, relations, annotations, reading, out);
    typedefs = new TypedefMapping(ids, relations, annotations, reading, out);
    defaultNamespace = document.header.value("default-namespace");
  }

  /** The other syntaxes are for the axioms that a header holds in the functional one. */
  public static void read(String text, OwlSyntaxes others, Reading reading, StreamRDF out) {
    OboDocument document = OboParser.parse(text, reading);
    Identifiers ids = new Identifiers(document, reading);
    XrefMacros.expand(document, ids);
    ids.prefixes().forEach(out::prefix);
    OboMapping mapping = new OboMapping(document, ids, reading, out);
    mapping.map(document.header);
    OwlAxioms.read(document.header, ids, others, reading, out);
    document.frames().forEach(mapping::map);
  }

  private void map(Frame written) {
    // 4.1.1: a clause that is given twice counts once.
    Set<List<Object>> seen = new HashSet<>();
    Frame frame =
        new Frame(
            written.kind(),
            written.id(),
            written.clauses().stream().filter(clause -> seen.add(clause.content())).toList());
    int line = frame.clauses().isEmpty() ? 0 : frame.clauses().get(0).line();
    Node subject =
        frame.kind() == Frame.Kind.HEADER
            ? reading.iri(ids.ontology, 0)
            : ids.term(frame.id(), line);
    String type =
        switch (frame.kind()) {
          case HEADER -> "owl:Ontology";
          case TERM -> "owl:Class";
          case TYPEDEF -> relations.type(frame, subject);
          case INSTANCE -> "owl:NamedIndividual";
        };
    out.declare(subject, type);
    for (Clause clause : frame.clauses()) {
      boolean logical =
          switch (frame.kind()) {
            case HEADER -> header.map(subject, clause);
            case TERM -> terms.map(subject, clause);
            case TYPEDEF -> typedefs.map(subject, clause);
            case INSTANCE -> mapAssertion(subject, clause);
          };
      if (!logical) {
        annotate(subject, type, clause);
      }
    }
    if (frame.kind() == Frame.Kind.TERM) {
      terms.mapDefinitions(subject, frame);
    }
    if (frame.kind() == Frame.Kind.TYPEDEF && ids.isShorthand(frame.id())) {
      state(subject, "shorthand", createLiteralString(frame.id()));
    }
    // 4.3. A frame without an id is the header, or one that only a macro speaks of.
    if (frame.value("id").isPresent() && frame.value("namespace").isEmpty()) {
      defaultNamespace.ifPresent(name -> state(subject, "namespace", createLiteralString(name)));
    }
  }

  /** 5.5. */
  private boolean mapAssertion(Node instance, Clause clause) {
    int line = clause.line();
    switch (clause.tag()) {
      case "instance_of" ->
          out.axiom(instance, "rdf:type", ids.term(clause.value(), line), annotations.of(clause));
      case "relationship" ->
          out.axiom(
              instance,
              ids.relation(clause.value(), line),
              ids.term(clause.value(1), line),
              annotations.of(clause));
      // Another file may say what kind of property this is, so it is not declared here.
      case "property_value" -> annotations.map(instance, clause);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void annotate(Node subject, String type, Clause clause) {
    annotations.map(subject, clause);
    if (clause.tag().equals("property_value")) {
      Node property = ids.term(clause.value(), clause.line());
      if (relations.isUndefinedAnnotation(property)) {
        out.declare(property, "owl:AnnotationProperty");
      }
    } else if (clause.tag().equals("alt_id")) {
      merged(ids.term(clause.value(), clause.line()), subject, type);
    } else if (LOGICAL_TAG.matcher(clause.tag()).matches()
        && !isFlagOfRelation(clause, type)
        && !type.equals("owl:AnnotationProperty")) {
      reading.repaired(
          clause.line(),
          clause.tag() + " has no meaning in this frame, so it is read as an annotation");
    }
  }

  /** Such as {@code is_transitive: false}, which is an annotation by right. */
  private static boolean isFlagOfRelation(Clause clause, String type) {
    return type.endsWith("Property") && Tags.form(clause.tag()) == Tags.Form.BOOLEAN;
  }

  /** Releases keep an alternative id as an obsolete entity, for the reason "terms merged". */
  private void merged(Node old, Node current, String type) {
    if (!old.equals(current)) {
      out.declare(old, type);
      state(old, "is_obsolete", Literals.typed("true", Namespaces.XSD + "boolean"));
      state(old, "replaced_by", current);
      state(old, Tags.OBO + "IAO_0000231", createURI(Tags.OBO + "IAO_0000227"));
    }
  }

  private void state(Node subject, String tag, Node value) {
    out.axiom(subject, annotations.property(tag, 0), value, List.of());
  }
}
