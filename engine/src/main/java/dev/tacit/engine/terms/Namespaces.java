package dev.tacit.engine.terms;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.RDF;

/** The namespaces of the standards. */
public final class Namespaces {
  public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  public static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  public static final String OWL = "http://www.w3.org/2002/07/owl#";
  public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  public static final String RIF = "http://www.w3.org/2007/rif#";
  public static final String SWRL = "http://www.w3.org/2003/11/swrl#";
  public static final String ENTAILMENT = "http://www.w3.org/ns/entailment/";
  public static final String SD = "http://www.w3.org/ns/sparql-service-description#";
  public static final String SESAME = "http://www.openrdf.org/schema/sesame#";
  public static final String OWLET = "http://purl.org/phenoscape/owlet/syntax#";

  /** The prefixes that need no declaration on the command line. */
  public static final ImmutableMap<String, String> STANDARD =
      ImmutableMap.of(
          "rdf",
          RDF,
          "rdfs",
          RDFS,
          "owl",
          OWL,
          "xsd",
          XSD,
          "rif",
          RIF,
          "swrl",
          SWRL,
          "ent",
          ENTAILMENT,
          "sesame",
          SESAME,
          "ow",
          OWLET);

  static {
    JenaSystem.init();
  }

  private Namespaces() {}

  /**
   * Starts Jena, or waits until it has started. Two threads that both load its classes can
   * deadlock.
   */
  public static void awaitJena() {}

  /** The term for a name with a standard prefix, such as {@code rdf:type}. */
  public static Node iri(String prefixed) {
    int colon = prefixed.indexOf(':');
    return NodeFactory.createURI(
        requireNonNull(STANDARD.get(prefixed.substring(0, colon)), prefixed)
            + prefixed.substring(colon + 1));
  }

  /** Whether a term is in the reserved vocabulary of OWL 2 (Structural Specification, 2.4). */
  public static boolean isReserved(Node term) {
    if (!term.isURI()) {
      return false;
    }
    String iri = term.getURI();
    return iri.startsWith(RDF)
        || iri.startsWith(RDFS)
        || iri.startsWith(OWL)
        || iri.startsWith(XSD);
  }

  /** Whether a term is one of {@code rdf:_1}, {@code rdf:_2} and so on. */
  public static boolean isMembershipProperty(Node term) {
    return term.isURI()
        && term.getURI().startsWith(RDF + "_")
        && term.getURI().substring(RDF.length() + 1).matches("[1-9][0-9]*");
  }
}
