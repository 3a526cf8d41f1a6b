package dev.tacit.reasoning.rules;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.TripleSource;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntSet;

/** Which triples are schema: few, slow to change, and worth compiling into the rules. */
public final class Schema {
  public static final IntSet PREDICATES =
      Vocabulary.ids(
          """
      rdfs:subClassOf rdfs:subPropertyOf rdfs:domain rdfs:range owl:equivalentClass owl:equivalentProperty
      owl:inverseOf owl:disjointWith owl:propertyDisjointWith owl:complementOf owl:onProperty owl:onClass
      owl:someValuesFrom owl:allValuesFrom owl:hasValue owl:maxCardinality owl:maxQualifiedCardinality
      owl:intersectionOf owl:unionOf owl:oneOf owl:hasKey owl:propertyChainAxiom owl:members owl:distinctMembers
      owl:disjointUnionOf owl:hasSelf owl:minCardinality owl:minQualifiedCardinality owl:cardinality owl:qualifiedCardinality""");

  public static final IntSet CLASSES =
      Vocabulary.ids(
          """
      owl:FunctionalProperty owl:InverseFunctionalProperty owl:SymmetricProperty owl:AsymmetricProperty
      owl:TransitiveProperty owl:ReflexiveProperty owl:IrreflexiveProperty
      owl:AllDifferent owl:AllDisjointClasses owl:AllDisjointProperties""");

  private Schema() {}

  /** Whether a rule in force can depend on a triple: it is schema, or part of a list. */
  public static boolean isPremise(Atom triple) {
    return includes(triple) || triple.p() == Vocabulary.FIRST || triple.p() == Vocabulary.REST;
  }

  /** The schema of a graph, with the lists. */
  public static TripleTable of(TripleTable graph) {
    TripleTable schema = new TripleTable();
    for (int predicate : graph.predicates()) {
      if (isPremise(new Atom(0, predicate, 0))) {
        schema.adopt(predicate, graph);
      }
    }
    for (int type : CLASSES) {
      graph.forEach(TripleSource.ANY, Vocabulary.TYPE, type, schema::add);
    }
    return schema;
  }

  public static boolean includes(Atom atom) {
    return PREDICATES.contains(atom.p())
        || (atom.p() == Vocabulary.TYPE && CLASSES.contains(atom.o()));
  }
}
