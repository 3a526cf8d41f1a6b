package dev.tacit.owlmapping.obo;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import dev.tacit.engine.terms.Namespaces;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;

/** What a document says of each relation, whether it is named by its shorthand or by its xref. */
final class Relations {
  private final Map<Node, Frame> typedefs = new HashMap<>();
  private final SetMultimap<Node, Frame.Kind> givenLiterals = HashMultimap.create();
  private final Set<Node> givenIds = new HashSet<>();
  private final Set<Node> inRelationships = new HashSet<>();
  private final Identifiers ids;

  Relations(OboDocument document, Identifiers ids) {
    this.ids = ids;
    for (Frame frame : document.frames()) {
      if (frame.kind() == Frame.Kind.TYPEDEF) {
        typedefs.putIfAbsent(ids.term(frame.id(), frame.clauses().get(0).line()), frame);
      }
      for (Clause clause : frame.clauses()) {
        if (clause.tag().equals("property_value")) {
          Node property = ids.term(clause.value(), clause.line());
          if (clause.values().size() > 2 || clause.values().get(1).quoted()) {
            givenLiterals.put(property, frame.kind());
          } else {
            givenIds.add(property);
          }
        } else if ((clause.tag().equals("relationship") || clause.tag().equals("intersection_of"))
            && clause.values().size() == 2) {
          inRelationships.add(ids.term(clause.value(), clause.line()));
        }
      }
    }
  }

  boolean has(Node relation, String flag) {
    Frame typedef = typedefs.get(relation);
    return typedef != null && typedef.isTrue(flag);
  }

  /** Whether only annotations use a property, and no frame says what it is. */
  boolean isUndefinedAnnotation(Node property) {
    return !typedefs.containsKey(property)
        && !inRelationships.contains(property)
        && !Namespaces.isReserved(property);
  }

  /**
   * 5.1 makes an object property of each relation that is no metadata tag, but no object property
   * may have literals for values. Those of instances are data, and the others are annotations.
   */
  String type(Frame typedef, Node relation) {
    if (has(relation, "is_metadata_tag")) {
      return "owl:AnnotationProperty";
    }
    if (typedef.all("range").stream()
        .anyMatch(range -> isDatatype(ids.term(range.value(), range.line())))) {
      return "owl:DatatypeProperty";
    }
    if (!givenLiterals.containsKey(relation)
        || givenIds.contains(relation)
        || inRelationships.contains(relation)) {
      return "owl:ObjectProperty";
    }
    return givenLiterals.containsEntry(relation, Frame.Kind.INSTANCE)
        ? "owl:DatatypeProperty"
        : "owl:AnnotationProperty";
  }

  private static boolean isDatatype(Node term) {
    return term.getURI().startsWith(Namespaces.XSD) || term.hasURI(Namespaces.RDFS + "Literal");
  }
}
