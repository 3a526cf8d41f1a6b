package dev.tacit.owlmapping.obo;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;

/** Adds the clauses that the header's {@code treat-xrefs-as-...} macros stand for (4.4). */
final class XrefMacros {
  private static final String TAG = "treat-xrefs-as-";

  private XrefMacros() {}

  static void expand(OboDocument document, Identifiers ids) {
    ImmutableListMultimap<String, Clause> macros =
        Multimaps.index(
            document.header.clauses().stream()
                .filter(each -> each.tag().startsWith(TAG))
                .iterator(),
            Clause::value);
    for (Frame frame : List.copyOf(document.frames())) {
      if (frame.kind() == Frame.Kind.INSTANCE) {
        continue;
      }
      for (Clause xref : frame.all("xref")) {
        // 4.4.1 has this macro for every frame. No release holds a term to it.
        if (frame.kind() == Frame.Kind.TYPEDEF
            && Identifiers.isRelationOntology(xref.value())
            && namesAnother(xref, frame, ids)) {
          frame.clauses().add(xref.implied("equivalent_to", xref.value()));
        }
        for (Clause macro : macros.get(Identifiers.prefix(xref.value()))) {
          if (namesAnother(xref, frame, ids)) {
            apply(macro, xref, frame, document);
          }
        }
      }
    }
  }

  private static boolean namesAnother(Clause xref, Frame frame, Identifiers ids) {
    return !ids.term(xref.value(), xref.line()).equals(ids.term(frame.id(), xref.line()));
  }

  private static void apply(Clause macro, Clause xref, Frame frame, OboDocument document) {
    String other = xref.value();
    boolean term = frame.kind() == Frame.Kind.TERM;
    switch (macro.tag().substring(TAG.length())) {
      case "equivalent" -> frame.clauses().add(xref.implied("equivalent_to", other));
      case "is_a" -> frame.clauses().add(xref.implied("is_a", other));
      case "has-subclass" ->
          document.frame(frame.kind(), other).clauses().add(xref.implied("is_a", frame.id()));
      case "relationship" ->
          frame.clauses().add(xref.implied("relationship", macro.value(1), other));
      case "genus-differentia" -> {
        if (term) {
          define(frame, other, macro, xref);
        }
      }
      case "reverse-genus-differentia" -> {
        if (term) {
          define(document.frame(frame.kind(), other), frame.id(), macro, xref);
        }
      }
      default -> {}
    }
  }

  private static void define(Frame defined, String genus, Clause macro, Clause xref) {
    if (defined.all("intersection_of").isEmpty()) {
      defined.clauses().add(xref.implied("intersection_of", genus));
      defined.clauses().add(xref.implied("intersection_of", macro.value(1), macro.value(2)));
    }
  }
}
