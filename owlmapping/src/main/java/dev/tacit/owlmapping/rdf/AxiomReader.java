package dev.tacit.owlmapping.rdf;

import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.DATATYPE_DEFINITION;
import static dev.tacit.owlmapping.model.Construct.DECLARATION;
import static dev.tacit.owlmapping.model.Construct.DIFFERENT_INDIVIDUALS;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_CLASSES;
import static dev.tacit.owlmapping.model.Construct.DISJOINT_UNION;
import static dev.tacit.owlmapping.model.Construct.EQUIVALENT_CLASSES;
import static dev.tacit.owlmapping.model.Construct.HAS_KEY;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.NEGATIVE_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SUB_CLASS_OF;

import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Reads all axioms but the plain assertions (OWL 2 Mapping to RDF, tables 16 to 18). */
final class AxiomReader {
  final Axioms axioms;

  private final Triples triples;
  private final Typing typing;
  private final ExpressionReader read;

  AxiomReader(Triples triples, Typing typing) {
    this.triples = triples;
    this.typing = typing;
    axioms = new Axioms(triples);
    read = new ExpressionReader(triples, typing);
    declarations();
    classAxioms();
    new PropertyAxiomReader(triples, typing, read, axioms).readAll();
    assertions();
    axioms.typed("swrl:Imp", rule -> List.of(new SwrlReader(triples, read).rule(rule)));
    leftovers();
  }

  private Owl aClass(int term) {
    return read.expression(term, false);
  }

  private void declarations() {
    Typing.DECLARING.forEach(
        (type, kind) -> {
          for (int s : triples.instances(type)) {
            if (triples.isAnonymous(s)
                && (read.isConstructed(s) || triples.has(s, "owl:inverseOf"))) {
              continue;
            }
            // Vocabularies restate what the built-in terms are, and a bare blank node declares
            // nothing.
            boolean idle =
                (triples.isSyntax(s) && kind != DATATYPE && kind != INDIVIDUAL)
                    || triples.node(s).isBlank()
                    || (kind == CLASS && typing.isDataRange(s) && !triples.node(s).isVariable());
            axioms.attempt(
                s,
                Vocabulary.TYPE,
                triples.id(type),
                () -> idle ? List.of() : Axioms.one(DECLARATION, read.name(kind, s)));
          }
        });
    axioms.typed(
        "rdf:Property",
        s ->
            triples.isSyntax(s)
                ? List.of()
                : typing.propertyKinds(s).stream()
                    .map(kind -> Owl.of(DECLARATION, read.name(kind, s)))
                    .toList());
    for (String type :
        List.of(
            "owl:Ontology",
            "owl:Axiom",
            "owl:Annotation",
            "owl:DeprecatedClass",
            "owl:DeprecatedProperty",
            "swrl:Variable",
            "rdfs:Resource")) {
      axioms.typed(type, s -> List.of());
    }
    axioms.linked(
        "owl:imports owl:versionIRI owl:annotatedSource owl:annotatedProperty owl:annotatedTarget",
        (s, o) -> List.of());
  }

  private void classAxioms() {
    axioms.linked("rdfs:subClassOf", (s, o) -> Axioms.one(SUB_CLASS_OF, aClass(s), aClass(o)));
    axioms.linked("owl:disjointWith", (s, o) -> Axioms.one(DISJOINT_CLASSES, aClass(s), aClass(o)));
    axioms.linked(
        "owl:equivalentClass",
        (s, o) -> {
          if (!typing.isDataRange(s) && !typing.isDataRange(o)) {
            return Axioms.one(EQUIVALENT_CLASSES, aClass(s), aClass(o));
          }
          boolean reversed = triples.isAnonymous(s) || triples.isSyntax(s);
          return Axioms.one(
              DATATYPE_DEFINITION,
              read.name(DATATYPE, reversed ? o : s),
              read.expression(reversed ? s : o, true));
        });
    axioms.linked(
        "owl:disjointUnionOf",
        (s, o) ->
            Axioms.one(
                DISJOINT_UNION,
                read.name(CLASS, s),
                Axioms.atLeastOne(read.list(o, this::aClass))));
    axioms.linked(
        "owl:hasKey",
        (s, o) ->
            Axioms.one(
                HAS_KEY,
                aClass(s),
                Axioms.atLeastOne(read.list(o, key -> read.logicalProperty(key, false)))));
    axioms.typed(
        "owl:AllDisjointClasses",
        s -> nary(DISJOINT_CLASSES, read.list(triples.take(s, "owl:members"), this::aClass)));
    // OWL 1 puts a definition on the name itself.
    for (String constructor : ExpressionReader.CONSTRUCTORS) {
      triples.forEach(
          constructor,
          (s, p, o) -> {
            if (triples.isAnonymous(s)) {
              return;
            }
            boolean data = typing.isDataRange(s);
            axioms.attempt(
                s,
                p,
                o,
                () -> {
                  Unmappable.unless(
                      !triples.node(s).isVariable() || !triples.has(s, "owl:onProperty"),
                      "the variable "
                          + triples.node(s)
                          + " stands for a restriction, which has no name; write it as [ ... ]");
                  return read.constructions(s, data).stream()
                      .map(
                          definition ->
                              Owl.of(
                                  data ? DATATYPE_DEFINITION : EQUIVALENT_CLASSES,
                                  read.name(data ? DATATYPE : CLASS, s),
                                  definition))
                      .toList();
                });
          });
    }
  }

  private static List<Owl> nary(Construct construct, List<Owl> members) {
    return members.size() < 2 ? List.of() : List.of(Owl.of(construct, members));
  }

  private void assertions() {
    IntFunction<Owl> individual = term -> read.value(term, false);
    axioms.linked(
        "owl:differentFrom",
        (s, o) -> Axioms.one(DIFFERENT_INDIVIDUALS, individual.apply(s), individual.apply(o)));
    axioms.typed(
        "owl:AllDifferent",
        s ->
            nary(
                DIFFERENT_INDIVIDUALS,
                read.list(
                    triples.take(
                        s, triples.has(s, "owl:members") ? "owl:members" : "owl:distinctMembers"),
                    individual)));
    axioms.linked(
        "owl:sourceIndividual",
        (s, o) -> {
          triples.takeTypes(s, "owl:NegativePropertyAssertion");
          boolean data = triples.has(s, "owl:targetValue");
          Owl property = read.logicalProperty(triples.take(s, "owl:assertionProperty"), data);
          Unmappable.unless(
              property.isData() == data, "the target does not fit the kind of the property");
          return Axioms.one(
              NEGATIVE_ASSERTION,
              property,
              individual.apply(o),
              read.value(triples.take(s, data ? "owl:targetValue" : "owl:targetIndividual"), data));
        });
    for (int type : types()) {
      if (read.isExpression(type)) {
        for (int s : triples.table.subjects(Vocabulary.TYPE, type)) {
          axioms.attempt(
              s,
              Vocabulary.TYPE,
              type,
              () -> Axioms.one(CLASS_ASSERTION, aClass(type), individual.apply(s)));
        }
      }
    }
  }

  /** The objects of {@code rdf:type}. */
  int[] types() {
    BitSet types = new BitSet();
    triples.table.forEach(Triples.ANY, Vocabulary.TYPE, Triples.ANY, (s, p, o) -> types.set(o));
    return types.stream().toArray();
  }

  /** An expression that no axiom uses says nothing, as when an annotation has a copy of it. */
  private void leftovers() {
    for (String constructor : ExpressionReader.CONSTRUCTORS) {
      triples.forEach(
          constructor,
          (s, p, o) -> {
            if (triples.isAnonymous(s) && !triples.isUsed(s, p, o)) {
              triples.attempt(s, p, o, () -> read.construction(s, typing.isDataRange(s)));
            }
          });
    }
    triples.forEach(
        "owl:inverseOf",
        (s, p, o) -> {
          if (triples.isAnonymous(s) && !triples.isUsed(s, p, o)) {
            triples.attempt(s, p, o, () -> read.objectProperty(s));
          }
        });
    triples.forEach(
        "owl:annotatedTarget",
        (s, p, o) -> {
          if (triples.has(o, "rdf:first")) {
            triples.attempt(s, p, o, () -> triples.takeList(o));
          }
        });
  }

  ExpressionReader expressions() {
    return read;
  }
}
