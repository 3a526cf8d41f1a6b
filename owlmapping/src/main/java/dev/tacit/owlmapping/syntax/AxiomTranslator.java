package dev.tacit.owlmapping.syntax;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.RDFResourceBlankNode;
import org.semanticweb.owlapi.io.RDFTriple;
import org.semanticweb.owlapi.model.HasOperands;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataIntersectionOf;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDataUnionOf;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryDataRange;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.rdf.model.RDFTranslator;

/**
 * The triples of one axiom. The OWL API keeps members in sets, so that {@code SameIndividual(:a
 * :a)} has one, and its translator then fails, recurses without end, or writes a list that says
 * nothing. Here such an axiom gives {@code :a owl:sameAs :a}, and an intersection or a union of one
 * is that member.
 */
final class AxiomTranslator extends RDFTranslator {
  /** The second member of a pair, whose place in the triples the first one takes. */
  private static final IRI STAND_IN = IRI.create("urn:tacit:same-member");

  private final AtomicInteger labels;
  private final Map<Object, Integer> individuals;
  private final IdentityHashMap<Object, Integer> blanks = new IdentityHashMap<>();
  private @Nullable OWLObject repeated;

  /**
   * The ontology must be empty, or the translator would follow its anonymous individuals. The
   * labels of those, and the count of all labels, are shared by the axioms of a document.
   */
  AxiomTranslator(OWLOntology empty, AtomicInteger labels, Map<Object, Integer> individuals) {
    super(
        empty.getOWLOntologyManager(),
        empty,
        new TurtleDocumentFormat(),
        false,
        individual -> true,
        each -> true,
        labels,
        new IdentityHashMap<>(),
        new HashSet<>());
    this.labels = labels;
    this.individuals = individuals;
  }

  Set<RDFTriple> triples(OWLAxiom axiom) {
    if (axiom instanceof OWLNaryAxiom<?> nary
        && !(axiom instanceof OWLInverseObjectPropertiesAxiom)
        && nary.getOperandsAsList().size() == 1) {
      OWLObject member = nary.getOperandsAsList().get(0);
      member.accept(this);
      repeated = member;
      paired(axiom, member).accept(this);
    } else if (axiom instanceof OWLDisjointUnionAxiom union
        && union.classExpressions().count() == 1) {
      return triples(union.getOWLEquivalentClassesAxiom().getAnnotatedAxiom(axiom.annotations()));
    } else {
      axiom.accept(this);
    }
    return getGraph().getAllTriples();
  }

  private OWLAxiom paired(OWLAxiom axiom, OWLObject member) {
    OWLDataFactory factory = ont.getOWLOntologyManager().getOWLDataFactory();
    List<OWLAnnotation> annotations = axiom.annotationsAsList();
    if (member instanceof OWLIndividual individual) {
      var pair = List.of(individual, factory.getOWLNamedIndividual(STAND_IN));
      return axiom instanceof OWLSameIndividualAxiom
          ? factory.getOWLSameIndividualAxiom(pair, annotations)
          : factory.getOWLDifferentIndividualsAxiom(pair, annotations);
    }
    if (member instanceof OWLObjectPropertyExpression property) {
      var pair = List.of(property, factory.getOWLObjectProperty(STAND_IN));
      return axiom instanceof OWLDisjointObjectPropertiesAxiom
          ? factory.getOWLDisjointObjectPropertiesAxiom(pair, annotations)
          : factory.getOWLEquivalentObjectPropertiesAxiom(pair, annotations);
    }
    if (member instanceof OWLDataPropertyExpression property) {
      var pair = List.of(property, factory.getOWLDataProperty(STAND_IN));
      return axiom instanceof OWLDisjointDataPropertiesAxiom
          ? factory.getOWLDisjointDataPropertiesAxiom(pair, annotations)
          : factory.getOWLEquivalentDataPropertiesAxiom(pair, annotations);
    }
    var pair = List.of((OWLClassExpression) member, factory.getOWLClass(STAND_IN));
    return axiom instanceof OWLDisjointClassesAxiom
        ? factory.getOWLDisjointClassesAxiom(pair, annotations)
        : factory.getOWLEquivalentClassesAxiom(pair, annotations);
  }

  @Override
  @SuppressWarnings("TypeParameterUnusedInFormals") // The signature is the OWL API's.
  public <T> @Nullable T getMappedNode(OWLObject object) {
    if (repeated != null && object instanceof OWLEntity name && name.getIRI().equals(STAND_IN)) {
      return getMappedNode(repeated);
    }
    boolean junction =
        object instanceof OWLNaryBooleanClassExpression || object instanceof OWLNaryDataRange;
    return junction && ((HasOperands<?>) object).getOperandsAsList().size() == 1
        ? getMappedNode((OWLObject) ((HasOperands<?>) object).getOperandsAsList().get(0))
        : super.getMappedNode(object);
  }

  private void visitJunction(List<? extends OWLObject> members, Runnable asUsual) {
    if (members.size() == 1) {
      members.get(0).accept(this);
    } else {
      asUsual.run();
    }
  }

  @Override
  public void visit(OWLObjectIntersectionOf junction) {
    visitJunction(junction.getOperandsAsList(), () -> super.visit(junction));
  }

  @Override
  public void visit(OWLObjectUnionOf junction) {
    visitJunction(junction.getOperandsAsList(), () -> super.visit(junction));
  }

  @Override
  public void visit(OWLDataIntersectionOf junction) {
    visitJunction(junction.getOperandsAsList(), () -> super.visit(junction));
  }

  @Override
  public void visit(OWLDataUnionOf junction) {
    visitJunction(junction.getOperandsAsList(), () -> super.visit(junction));
  }

  @Override
  protected RDFResourceBlankNode getAnonymousNode(Object key) {
    Integer label =
        (key instanceof OWLAnonymousIndividual ? individuals : blanks)
            .computeIfAbsent(key, unused -> labels.incrementAndGet());
    return new RDFResourceBlankNode(label, false, false, false);
  }
}
