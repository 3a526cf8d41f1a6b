package dev.tacit.owlmapping.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which elements each element of OWL/XML holds (OWL 2 XML Serialization, 3.4), with those of SWRL.
 */
final class OwlXmlGrammar {
  /** An element as a letter for its kind, and its children as a pattern of such letters. */
  record Production(char kind, Pattern children) {}

  /**
   * Class expression, data Range, Object, Data and Annotation property, Individual, Literal, Name,
   * Variable, aXiom.
   */
  private static final String TABLE =
      """
      C |          | Class
      R |          | Datatype
      O |          | ObjectProperty
      D |          | DataProperty
      A |          | AnnotationProperty
      I |          | NamedIndividual AnonymousIndividual
      L |          | Literal
      N |          | IRI AbbreviatedIRI
      V |          | Variable
      X |          | Prefix Import
      O | O        | ObjectInverseOf
      h | O*       | ObjectPropertyChain
      C | C*       | ObjectIntersectionOf ObjectUnionOf
      C | C        | ObjectComplementOf
      C | I*       | ObjectOneOf
      C | OC       | ObjectSomeValuesFrom ObjectAllValuesFrom
      C | OI       | ObjectHasValue
      C | O        | ObjectHasSelf
      C | OC?      | ObjectMinCardinality ObjectMaxCardinality ObjectExactCardinality
      C | DR       | DataSomeValuesFrom DataAllValuesFrom
      C | DL       | DataHasValue
      C | DR?      | DataMinCardinality DataMaxCardinality DataExactCardinality
      R | R*       | DataIntersectionOf DataUnionOf
      R | R        | DataComplementOf
      R | L*       | DataOneOf
      R | Rf*      | DatatypeRestriction
      f | L        | FacetRestriction
      @ | A[NIL]   | Annotation
      X | [CRODAI] | Declaration
      X | CC       | SubClassOf
      X | C*       | EquivalentClasses DisjointClasses DisjointUnion
      X | [Oh]O    | SubObjectPropertyOf
      X | O*       | EquivalentObjectProperties DisjointObjectProperties
      X | OO       | InverseObjectProperties
      X | OC       | ObjectPropertyDomain ObjectPropertyRange
      X | O        | FunctionalObjectProperty InverseFunctionalObjectProperty TransitiveObjectProperty
      X | O        | ReflexiveObjectProperty IrreflexiveObjectProperty SymmetricObjectProperty AsymmetricObjectProperty
      X | DD       | SubDataPropertyOf
      X | D*       | EquivalentDataProperties DisjointDataProperties
      X | DC       | DataPropertyDomain
      X | DR       | DataPropertyRange
      X | D        | FunctionalDataProperty
      X | RR       | DatatypeDefinition
      X | C[OD]*   | HasKey
      X | I*       | SameIndividual DifferentIndividuals
      X | CI       | ClassAssertion
      X | OII      | ObjectPropertyAssertion NegativeObjectPropertyAssertion
      X | DIL      | DataPropertyAssertion NegativeDataPropertyAssertion
      X | A[NI][NIL] | AnnotationAssertion
      X | AA       | SubAnnotationPropertyOf
      X | AN       | AnnotationPropertyDomain AnnotationPropertyRange
      X | bb       | DLSafeRule
      b | a*       | Body Head
      a | C[IV]    | ClassAtom
      a | R[LV]    | DataRangeAtom
      a | O[IV]{2} | ObjectPropertyAtom
      a | D[IV][LV] | DataPropertyAtom
      a | [LV]*    | BuiltInAtom
      a | [IV]{2}  | SameIndividualAtom DifferentIndividualsAtom
      o | X*       | Ontology
      """;

  private static final Map<String, Production> PRODUCTIONS = new HashMap<>();

  static {
    TABLE
        .lines()
        .map(line -> line.split("\\|"))
        .forEach(
            row -> {
              Production production =
                  new Production(row[0].charAt(0), Pattern.compile(row[1].strip()));
              Arrays.stream(row[2].strip().split(" "))
                  .forEach(name -> PRODUCTIONS.put(name, production));
            });
  }

  private OwlXmlGrammar() {}

  static @Nullable Production of(String element) {
    return PRODUCTIONS.get(element);
  }
}
