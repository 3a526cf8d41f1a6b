package dev.tacit.engine.terms;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * The standards' terms. They have the same low ids in every dictionary, RDF's first and OWL's last.
 */
public final class Vocabulary {
  private static final List<Node> TERMS = new ArrayList<>();
  private static final Map<Node, Integer> IDS = new HashMap<>();

  /** The last id of the RDF vocabulary. Ids start at 1; 0 is no term. */
  public static final int LAST_RDF =
      define(
          "rdf:",
          "type Property subject predicate object first rest value nil List Statement Alt Bag Seq langString XMLLiteral HTML");

  public static final int LAST_RDFS =
      define(
          "rdfs:",
          "domain range Resource Literal Datatype Class subClassOf subPropertyOf member Container ContainerMembershipProperty comment seeAlso isDefinedBy label");

  static {
    define(
        "xsd:",
        """
      string boolean decimal integer double float date time dateTime dateTimeStamp gYear gMonth gDay
      gYearMonth gMonthDay duration yearMonthDuration dayTimeDuration byte short int long unsignedByte
      unsignedShort unsignedInt unsignedLong positiveInteger nonNegativeInteger negativeInteger
      nonPositiveInteger hexBinary base64Binary anyURI language normalizedString token NMTOKEN Name NCName""");
  }

  public static final int LAST_DATATYPE = define("", "rdf:PlainLiteral owl:real owl:rational");

  static {
    define(
        "xsd:",
        "length minLength maxLength pattern minInclusive maxInclusive minExclusive maxExclusive");
    define("rdf:", "langRange");
  }

  public static final int LAST_OWL =
      define(
          "owl:",
          """
      AllDifferent AllDisjointClasses AllDisjointProperties allValuesFrom annotatedProperty
      annotatedSource annotatedTarget Annotation AnnotationProperty assertionProperty AsymmetricProperty
      Axiom backwardCompatibleWith bottomDataProperty bottomObjectProperty cardinality Class
      complementOf DataRange datatypeComplementOf DatatypeProperty deprecated DeprecatedClass
      DeprecatedProperty differentFrom disjointUnionOf disjointWith distinctMembers equivalentClass
      equivalentProperty FunctionalProperty hasKey hasSelf hasValue imports incompatibleWith
      intersectionOf InverseFunctionalProperty inverseOf IrreflexiveProperty maxCardinality
      maxQualifiedCardinality members minCardinality minQualifiedCardinality NamedIndividual
      NegativePropertyAssertion Nothing ObjectProperty onClass onDataRange onDatatype oneOf onProperty
      onProperties Ontology OntologyProperty priorVersion propertyChainAxiom propertyDisjointWith
      qualifiedCardinality ReflexiveProperty Restriction sameAs someValuesFrom sourceIndividual
      SymmetricProperty targetIndividual targetValue Thing topDataProperty topObjectProperty
      TransitiveProperty unionOf versionInfo versionIRI withRestrictions""");

  /** The cardinalities that the RL rules name. */
  public static final int ZERO = add(NodeFactory.createLiteralDT("0", XSDDatatype.XSDinteger));

  public static final int ONE = add(NodeFactory.createLiteralDT("1", XSDDatatype.XSDinteger));

  public static final int LAST = ONE;

  public static final int TYPE = id("rdf:type");
  public static final int FIRST = id("rdf:first");
  public static final int REST = id("rdf:rest");
  public static final int NIL = id("rdf:nil");
  public static final int RESOURCE = id("rdfs:Resource");
  public static final int LITERAL = id("rdfs:Literal");
  public static final int LABEL = id("rdfs:label");
  public static final int SUB_CLASS_OF = id("rdfs:subClassOf");
  public static final int SUB_PROPERTY_OF = id("rdfs:subPropertyOf");
  public static final int SAME_AS = id("owl:sameAs");
  public static final int DIFFERENT_FROM = id("owl:differentFrom");
  public static final int THING = id("owl:Thing");
  public static final int NOTHING = id("owl:Nothing");

  private Vocabulary() {}

  private static int define(String prefix, String names) {
    for (String name : names.strip().split("\\s+")) {
      add(Namespaces.iri(prefix + name));
    }
    return TERMS.size();
  }

  private static int add(Node term) {
    TERMS.add(term);
    IDS.put(term, TERMS.size());
    return TERMS.size();
  }

  public static int id(String prefixed) {
    return requireNonNull(IDS.get(Namespaces.iri(prefixed)), prefixed);
  }

  /** The id of a term, or 0 if it is not one of these. */
  public static int id(Node term) {
    return IDS.getOrDefault(term, 0);
  }

  public static IntSet ids(String prefixedNames) {
    IntSet ids = new IntLinkedOpenHashSet();
    for (String name : prefixedNames.strip().split("\\s+")) {
      ids.add(id(name));
    }
    return IntSets.unmodifiable(ids);
  }

  public static Node node(int id) {
    return TERMS.get(id - 1);
  }
}
