package dev.tacit.owlmapping.rdf;

import static dev.tacit.owlmapping.model.Construct.ANNOTATION_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.CLASS;
import static dev.tacit.owlmapping.model.Construct.CLASS_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.DATA_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.DIRECT_SUB_CLASS_OF;
import static dev.tacit.owlmapping.model.Construct.DIRECT_SUB_PROPERTY_OF;
import static dev.tacit.owlmapping.model.Construct.DIRECT_TYPE;
import static dev.tacit.owlmapping.model.Construct.INDIVIDUAL;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.OBJECT_PROPERTY;
import static dev.tacit.owlmapping.model.Construct.PROPERTY_ASSERTION;
import static dev.tacit.owlmapping.model.Construct.SAME_INDIVIDUAL;
import static java.util.Objects.requireNonNull;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/**
 * Reads a pattern in which every property has one kind.
 *
 * @param narrowed the properties that have other kinds in other readings
 */
record TemplateReader(Terms terms, Prefixes prefixes, Set<Node> narrowed) {
  static final Map<Node, Construct> DIRECT =
      Map.of(
          Namespaces.iri("sesame:directType"),
          DIRECT_TYPE,
          Namespaces.iri("sesame:directSubClassOf"),
          DIRECT_SUB_CLASS_OF,
          Namespaces.iri("sesame:directSubPropertyOf"),
          DIRECT_SUB_PROPERTY_OF);

  Templates read(
      List<Triple> pattern,
      Triples triples,
      Typing typing,
      Map<Var, Node> fixed,
      List<Triple> declarations) {
    AxiomReader reader = new AxiomReader(triples, typing);
    List<Owl> logical = new ArrayList<>(reader.axioms.logical);
    List<Triple> stated =
        new ArrayList<>(
            reader.axioms.nonLogical.stream()
                .map(atom -> terms.triple(atom.s(), atom.p(), atom.o()))
                .toList());
    List<String> stray = new ArrayList<>();
    for (Triple triple : pattern) {
      int s = terms.intern(triple.getSubject());
      int p = terms.intern(triple.getPredicate());
      int o = terms.intern(triple.getObject());
      if (triples.isUsed(s, p, o)) {
        continue;
      }
      String fault = triples.faults.get(new Atom(s, p, o));
      if (fault != null) {
        throw new Unmappable("in " + prefixes.show(triple) + ", " + fault);
      }
      ExpressionReader read = reader.expressions();
      if (DIRECT.containsKey(triple.getPredicate())) {
        logical.add(direct(requireNonNull(DIRECT.get(triple.getPredicate())), s, o, read));
      } else if (p == Vocabulary.TYPE && !triples.isSyntax(o)) {
        logical.add(Owl.of(CLASS_ASSERTION, read.expression(o, false), read.value(s, false)));
      } else if (p == Vocabulary.SAME_AS) {
        logical.add(Owl.of(SAME_INDIVIDUAL, read.value(s, false), read.value(o, false)));
      } else if (triples.isSyntax(p)) {
        stray.add(prefixes.show(triple) + " is part of no axiom");
      } else if (typing.propertyKinds(p).equals(Set.of(ANNOTATION_PROPERTY))) {
        stated.add(triple);
      } else {
        logical.add(assertion(s, p, o, read));
      }
    }
    if (!stray.isEmpty()) {
      throw new Unmappable(stray.get(0));
    }
    stated.addAll(declarations);
    Templates templates = new Templates(logical, stated, declarations, kinds(logical), fixed);
    checkCoverage(pattern, templates);
    return templates;
  }

  private Owl assertion(int s, int p, int o, ExpressionReader read) {
    Owl property = read.logicalProperty(p, terms.isLiteral(o));

    // A constant of the wrong kind makes an assertion that nothing entails, not an illegal one.
    boolean open =
        terms.node(o).isVariable()
            || terms.node(p).isVariable()
            || narrowed.contains(terms.node(p));
    Owl value =
        open
            ? read.value(o, property.isData())
            : Owl.leaf(terms.isLiteral(o) ? LITERAL : INDIVIDUAL, terms.node(o));
    return Owl.of(
        PROPERTY_ASSERTION,
        Owl.leaf(value.isData() ? DATA_PROPERTY : OBJECT_PROPERTY, property.term()),
        read.value(s, false),
        value);
  }

  private static Owl direct(Construct link, int s, int o, ExpressionReader read) {
    Unmappable.unless(
        !read.isExpression(s) && !read.isExpression(o),
        "the sesame: properties link names, and no class expression");
    if (link == DIRECT_TYPE) {
      return Owl.of(link, read.name(CLASS, o), read.value(s, false));
    }
    if (link == DIRECT_SUB_CLASS_OF) {
      return Owl.of(link, read.name(CLASS, s), read.name(CLASS, o));
    }
    Owl lower = read.logicalProperty(s, false);
    Owl upper = read.logicalProperty(o, lower.isData());
    Unmappable.unless(
        lower.construct() == upper.construct(), "the properties are of different kinds");
    return Owl.of(link, lower, upper);
  }

  private Map<Var, Construct> kinds(List<Owl> templates) {
    Map<Var, Construct> kinds = new LinkedHashMap<>();
    for (Owl template : templates) {
      for (Owl variable : template.variables()) {
        Construct other = kinds.putIfAbsent(variable.variable(), variable.construct());
        if (other != null && other != variable.construct()) {
          throw new Unmappable(
              prefixes.show(variable.term())
                  + " has two types, "
                  + other.words()
                  + " and "
                  + variable.construct().words());
        }
      }
    }
    return kinds;
  }

  private void checkCoverage(List<Triple> pattern, Templates templates) {
    Set<Node> covered = new HashSet<>(templates.kinds().keySet());
    templates.stated().forEach(triple -> Patterns.terms(triple).forEach(covered::add));
    Patterns.terms(pattern)
        .filter(term -> Var.isNamedVar(term) && !covered.contains(term))
        .findFirst()
        .ifPresent(
            variable -> {
              throw new Unmappable(prefixes.show(variable) + " stands for no entity of an axiom");
            });
  }
}
