package dev.tacit.owlmapping.obo;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What each tag takes (3.2 to 3.5), and the annotation property that it stands for (5.8). */
final class Tags {
  static final String OBO = "http://purl.obolibrary.org/obo/";
  static final String OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";

  /** The form of a clause's values, with the fewest and the most. */
  enum Form {
    TEXT(1, 1, "a text"),
    BOOLEAN(1, 1, "true or false"),
    ID(1, 1, "one id"),
    ID_OR_PAIR(1, 2, "a class, or a relation and a class"),
    PAIR(2, 2, "two ids"),
    TRIPLE(3, 3, "a prefix, a relation and a class"),
    CHAIN(2, Integer.MAX_VALUE, "two relations"),
    XREF(1, 2, "an id, and perhaps a description in quotes"),
    DEFINITION(1, 1, "a text in quotes, and xrefs in brackets"),
    SYNONYM(1, 3, "a text in quotes, a scope, perhaps a type, and xrefs in brackets"),
    DECLARATION(1, 3, "an id, and a description in quotes"),
    IDSPACE(2, 3, "a prefix and an IRI"),
    PROPERTY_VALUE(2, 3, "a relation, and then an id or a text in quotes with its datatype");

    final int fewest;
    final int most;
    final String words;

    Form(int fewest, int most, String words) {
      this.fewest = fewest;
      this.most = most;
      this.words = words;
    }
  }

  /** An annotation property, with the label that OWL releases give it. */
  record Property(String iri, String label) {}

  static final List<String> SCOPES = List.of("EXACT", "NARROW", "BROAD", "RELATED");

  private static final String FORM_TABLE =
      """
      BOOLEAN        | is_anonymous builtin is_obsolete is_anti_symmetric is_cyclic is_reflexive is_symmetric is_asymmetric
      BOOLEAN        | is_transitive is_functional is_inverse_functional is_metadata_tag is_class_level
      ID             | id alt_id is_a equivalent_to disjoint_from replaced_by consider instance_of
      ID             | domain range inverse_of transitive_over disjoint_over
      ID             | treat-xrefs-as-equivalent treat-xrefs-as-is_a treat-xrefs-as-has-subclass
      ID_OR_PAIR     | intersection_of union_of
      PAIR           | relationship treat-xrefs-as-relationship
      TRIPLE         | treat-xrefs-as-genus-differentia treat-xrefs-as-reverse-genus-differentia
      CHAIN          | holds_over_chain equivalent_to_chain
      XREF           | xref
      DEFINITION     | def expand_assertion_to expand_expression_to
      SYNONYM        | synonym exact_synonym narrow_synonym broad_synonym related_synonym
      DECLARATION    | subsetdef synonymtypedef
      IDSPACE        | idspace
      PROPERTY_VALUE | property_value
      """;

  /** The names that older versions of the format had. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "xref_analog", "xref",
          "xref_unknown", "xref",
          "xref_unk", "xref",
          "use_term", "consider",
          "is-obsolete", "is_obsolete",
          "is_metadata", "is_metadata_tag",
          "inverse_of_on_instance_level", "inverse_of",
          "instance_level_is_transitive", "is_transitive");

  /** A name that begins with IAO_ is in OBO's namespace, and the others are in oboInOwl's. */
  private static final String PROPERTY_TABLE =
      """
      def                  | IAO_0000115         | definition
      expand_expression_to | IAO_0000424         | expand expression to
      expand_assertion_to  | IAO_0000425         | expand assertion to
      is_anti_symmetric    | IAO_0000427         | antisymmetric property
      replaced_by          | IAO_0100001         | term replaced by
      consider             | consider            | consider
      id                   | id                  | id
      shorthand            | shorthand           | shorthand
      created_by           | created_by          | created by
      creation_date        | creation_date       | creation date
      format-version       | hasOBOFormatVersion | has_obo_format_version
      namespace            | hasOBONamespace     | has_obo_namespace
      namespace-id-rule    | NamespaceIdRule     | namespace-id-rule
      xref                 | hasDbXref           | database_cross_reference
      alt_id               | hasAlternativeId    | has_alternative_id
      subset               | inSubset            | in_subset
      subsetdef            | SubsetProperty      | subset_property
      synonymtypedef       | SynonymTypeProperty | synonym_type_property
      has_synonym_type     | hasSynonymType      | has_synonym_type
      scope                | hasScope            | has_scope
      EXACT                | hasExactSynonym     | has_exact_synonym
      NARROW               | hasNarrowSynonym    | has_narrow_synonym
      BROAD                | hasBroadSynonym     | has_broad_synonym
      RELATED              | hasRelatedSynonym   | has_related_synonym
      """;

  private static final Map<String, Form> FORMS = new HashMap<>();
  private static final Map<String, Property> PROPERTIES = new HashMap<>();

  static {
    Splitter columns = Splitter.on('|').trimResults();
    for (List<String> row : FORM_TABLE.lines().map(columns::splitToList).toList()) {
      Splitter.on(' ').split(row.get(1)).forEach(tag -> FORMS.put(tag, Form.valueOf(row.get(0))));
    }
    for (List<String> row : PROPERTY_TABLE.lines().map(columns::splitToList).toList()) {
      String namespace = row.get(1).startsWith("IAO_") ? OBO : OBO_IN_OWL;
      PROPERTIES.put(row.get(0), new Property(namespace + row.get(1), row.get(2)));
    }
  }

  private Tags() {}

  static String current(String tag) {
    return RENAMED.getOrDefault(tag, tag);
  }

  static Form form(String tag) {
    return FORMS.getOrDefault(tag, Form.TEXT);
  }

  static Optional<Property> property(String tag) {
    return Optional.ofNullable(PROPERTIES.get(tag));
  }
}
