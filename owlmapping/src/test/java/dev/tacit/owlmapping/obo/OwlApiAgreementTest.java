package dev.tacit.owlmapping.obo;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.OwlTriples;
import dev.tacit.owlmapping.syntax.Readers;
import java.util.List;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL2;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParser;

/** On the part of OBO that the OWL API maps rightly, both give the same graph. */
class OwlApiAgreementTest {
  private static final String HEADER =
      """
      format-version: 1.2
      data-version: 2020
      default-namespace: all
      subsetdef: slim "Slim"
      synonymtypedef: UK "British" EXACT
      remark: a remark
      ontology: zz
      """;

  /** Each "#" becomes a number, and a ";" parts clauses that go together. */
  private static final List<String> COMMON =
      List.of(
          "name: a \\{name\\} #",
          "namespace: space#",
          "comment: two\\nlines {source=\"s#\"}",
          "def: \"a \\\"text\\\"\" [X:#, http://e/a\\,b] {comment=\"c\"}",
          "synonym: \"s#\" BROAD []",
          "synonym: \"t#\" EXACT UK [X:#]",
          "xref: X:# \"described\"",
          "subset: slim",
          "is_obsolete: true",
          "created_by: someone",
          "creation_date: 2020-01-01T00:00:00Z",
          "property_value: IAO:# \"#\" xsd:integer",
          "property_value: IAO:# http://e/#",
          "custom_tag: value # ! a comment");

  private static final List<String> OF_TERMS =
      List.of(
          "is_a: ZZ:#",
          "is_a: ZZ:# {source=\"s\"} ! a name",
          "is_a: ZZ:# {gci_relation=\"part_of\", gci_filler=\"ZZ:#\"}",
          "equivalent_to: ZZ:#",
          "disjoint_from: ZZ:#",
          "relationship: part_of ZZ:#",
          "relationship: RO:# ZZ:# {cardinality=\"#\"}",
          "relationship: RO:# ZZ:# {minCardinality=\"1\", maxCardinality=\"#\"}",
          "relationship: RO:# ZZ:# {minCardinality=\"#\"}",
          "relationship: RO:# ZZ:# {maxCardinality=\"#\"}",
          "relationship: RO:# ZZ:# {all_only=\"true\"}",
          "relationship: RO:# ZZ:# {all_only=\"true\", all_some=\"true\"}",
          "intersection_of: ZZ:#;intersection_of: part_of ZZ:# {source=\"s\"}",
          "union_of: YY:#;union_of: ZZ:#");

  private static final List<String> OF_TYPEDEFS =
      List.of(
          "is_a: RO:#",
          "domain: ZZ:#",
          "range: ZZ:# {source=\"s\"}",
          "disjoint_from: RO:#",
          "equivalent_to: RO:#",
          "transitive_over: RO:#",
          "holds_over_chain: RO:# RO:#",
          "equivalent_to_chain: RO:# RO:#",
          "is_transitive: true",
          "is_symmetric: false",
          "is_reflexive: true",
          "is_asymmetric: true",
          "is_functional: true",
          "is_inverse_functional: true",
          "is_anti_symmetric: true",
          "is_cyclic: true",
          "expand_expression_to: \"BFO_# some ?Y\" []");

  @Test
  void randomDocuments() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      String text =
          HEADER
              + frame("[Term]\nid: AA:1", OF_TERMS, random)
              + frame("[Term]\nid: AA:2", OF_TERMS, random)
              + frame("[Typedef]\nid: part_of\nxref: BFO:50", OF_TYPEDEFS, random);
      Graph ours = Readers.offline().graph(Source.of("o.obo", "urn:o", text), Work.unbounded());
      Graph theirs = GraphMemFactory.createDefaultGraphSameTerm();
      OWLOntology ontology = OwlTriples.emptyOntology();
      new OBOFormatOWLAPIParser()
          .parse(new StringDocumentSource(text), ontology, new OWLOntologyLoaderConfiguration());
      OwlTriples.write(ontology, NodeFactory::createBlankNode, theirs::add);
      // The OWL API declares some annotation properties only when it saves.
      List.of(ours, theirs)
          .forEach(graph -> graph.remove(Node.ANY, Node.ANY, OWL2.AnnotationProperty.asNode()));
      assertTrue(ours.isIsomorphicWith(theirs), text);
    }
  }

  private static String frame(String start, List<String> own, Random random) {
    StringBuilder frame = new StringBuilder("\n" + start + "\n");
    for (List<String> clauses : List.of(COMMON, own)) {
      for (String clause : clauses.stream().filter(each -> random.nextInt(3) == 0).toList()) {
        for (char c : (clause + ";").toCharArray()) {
          frame.append(c == '#' ? (char) ('0' + random.nextInt(4)) : c == ';' ? '\n' : c);
        }
      }
    }
    return frame.toString();
  }
}
