package dev.tacit.reasoning.dl;

import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.reasoning.datatypes.Datatypes;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The reasoners take each literal of a user's own datatype for a value apart from all others. That
 * may be false: "1 m" and "100 cm" can be one length. So a contradiction that rests on it is none.
 */
public final class UnknownDatatypes {
  private UnknownDatatypes() {}

  public static boolean areIn(Ontology ontology) {
    return Stream.concat(
            ontology.entities(Construct.DATATYPE).stream(),
            ontology.ids(Construct.LITERAL).mapToObj(id -> ontology.entity(Construct.LITERAL, id)))
        .anyMatch(UnknownDatatypes::isUnknown);
  }

  private static boolean isUnknown(Owl part) {
    return part.is(Construct.LITERAL)
        ? Datatypes.datatypeOf(part.term()) == 0
        : part.is(Construct.DATATYPE)
            && !part.equals(Owl.ANY_LITERAL)
            && !Datatypes.all().contains(Vocabulary.id(part.term()));
  }

  /**
   * Axioms that have no model, weakened as far as they still have none whatever the datatypes are.
   */
  static List<Owl> atFault(List<Owl> contradictory, Work work) {
    List<Owl> certain = certain(contradictory);
    return certain.equals(contradictory)
            || new DlReasoner(certain, List.of()).isSatisfiable(List.of(), work)
        ? contradictory
        : certain;
  }

  private static List<Owl> certain(List<Owl> axioms) {
    return axioms.stream().flatMap(UnknownDatatypes::weakened).toList();
  }

  /**
   * Of the axioms that justify an inconsistency, those that constrain values of an unknown
   * datatype.
   */
  public static List<Owl> doubted(List<Owl> contradictory) {
    if (certain(contradictory).equals(contradictory)) {
      return List.of();
    }
    return contradictory.stream()
        .filter(
            axiom ->
                axiom.anyPart(Owl::isData)
                    && !Set.of(
                            Construct.PROPERTY_ASSERTION,
                            Construct.DOMAIN,
                            Construct.SUB_PROPERTY_OF,
                            Construct.EQUIVALENT_PROPERTIES)
                        .contains(axiom.construct()))
        .toList();
  }

  private static Stream<Owl> weakened(Owl axiom) {
    if (!axiom.anyPart(UnknownDatatypes::isUnknown)) {
      return Stream.of(axiom);
    }
    return axiom.is(Construct.PROPERTY_ASSERTION)
        ? Stream.of(
            Counterexamples.is(axiom.get(1), Owl.of(Construct.SOME, axiom.get(0), Owl.ANY_LITERAL)))
        : Stream.empty();
  }
}
