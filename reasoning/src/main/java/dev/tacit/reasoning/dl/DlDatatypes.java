package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.DATATYPE_DEFINITION;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.RESTRICTED;

import com.google.common.collect.Lists;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Failures;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.datatypes.XsdPatterns;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** What the reasoners can be told of data values, and what they cannot. */
public final class DlDatatypes {
  private static final IntSet OUTSIDE_OWL =
      Vocabulary.ids(
          "xsd:date xsd:time xsd:gYear xsd:gMonth xsd:gDay xsd:gYearMonth xsd:gMonthDay xsd:duration xsd:yearMonthDuration xsd:dayTimeDuration rdf:HTML");

  private final Map<Owl, Owl> definitions = new HashMap<>();

  public DlDatatypes(Collection<Owl> axioms) {
    for (Owl axiom : axioms) {
      if (axiom.is(DATATYPE_DEFINITION) && !Namespaces.isReserved(axiom.get(0).term())) {
        definitions.putIfAbsent(axiom.get(0), axiom.get(1));
      }
    }
  }

  /**
   * Whether a datatype is outside the map of OWL 2. Its values are told apart, and nothing else is
   * known of them.
   */
  public static boolean isForeign(String datatype) {
    int id = Vocabulary.id(NodeFactory.createURI(datatype));
    return id != Vocabulary.LITERAL && (OUTSIDE_OWL.contains(id) || !Datatypes.all().contains(id));
  }

  /** Whether no reasoner can be given a literal: it is ill typed, or has what XML cannot. */
  public static boolean isUnusable(Node literal) {
    if (Datatypes.isIllTyped(literal)) {
      return true;
    }
    String text = literal.getLiteralLexicalForm();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == 0
          || c == 0xFFFE
          || c == 0xFFFF
          || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        return true;
      }
    }
    return false;
  }

  /** An axiom with each defined datatype replaced by its definition. */
  public Owl inline(Owl axiom) {
    return definitions.isEmpty() ? axiom : inline(axiom, new HashSet<>());
  }

  private Owl inline(Owl owl, Set<Owl> open) {
    if (owl.is(RESTRICTED)) {
      Owl base = inline(owl.get(0), open);
      return Owl.of(
          RESTRICTED,
          Stream.concat(
                  base.is(RESTRICTED) ? base.operands().stream() : Stream.of(base),
                  owl.operands().stream().skip(1))
              .toList());
    }
    if (!owl.construct().isLeaf()) {
      return owl.withOperands(
          owl.operands().stream().map(operand -> inline(operand, open)).toList());
    }
    Owl definition = definitions.get(owl);
    if (definition == null) {
      return owl;
    }
    if (!open.add(owl)) {
      throw Failures.refused(
          "not-owl-dl",
          "the datatype " + owl + " is defined by itself, which OWL 2 DL forbids",
          "Break the cycle of definitions.");
    }
    Owl inlined = inline(definition, open);
    open.remove(owl);
    return inlined;
  }

  /** Why an axiom cannot be reasoned with, if it cannot. Its definitions must be inlined. */
  public static Optional<String> fault(Owl axiom) {
    List<String> faults = new ArrayList<>();
    axiom.forEachPart(
        part -> {
          if (part.is(LITERAL) && part.isGround() && isUnusable(part.term())) {
            faults.add("it has a literal that is ill typed");
          }
          if (part.is(RESTRICTED) && !isSupported(part)) {
            faults.add(
                "it has a facet that OWL 2 lacks for the datatype, or a length above 65,535");
          }
        });
    return faults.stream().findFirst();
  }

  private static boolean isSupported(Owl restriction) {
    Owl base = restriction.get(0);
    if (base.isVariable()) {
      return true;
    }
    if (!base.is(DATATYPE) || isForeign(base.term().getURI()) || base.equals(Owl.ANY_LITERAL)) {
      return false;
    }
    int datatype = Vocabulary.id(base.term());
    int family = Datatypes.root(datatype);
    String name = Vocabulary.node(family).getLocalName();
    for (List<Owl> facet :
        Lists.partition(restriction.operands().subList(1, restriction.operands().size()), 2)) {
      if (facet.get(1).isVariable()) {
        continue;
      }
      Node value = facet.get(1).term();
      boolean fits =
          switch (facet.get(0).term().getLocalName()) {
            case "length", "minLength", "maxLength" ->
                name.matches("PlainLiteral|anyURI|.*Binary")
                    && Datatypes.contains(Vocabulary.id("xsd:unsignedShort"), value);
            case "pattern" -> name.matches("PlainLiteral|anyURI") && isPattern(value);
            case "langRange" ->
                datatype == Vocabulary.id("rdf:PlainLiteral")
                    && value.getLiteralLexicalForm().matches("\\*|[a-zA-Z0-9-]+");
            default ->
                name.matches("real|float|double|dateTime") && Datatypes.contains(family, value);
          };
      if (!fits || datatype == Vocabulary.id("rdf:langString")) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPattern(Node value) {
    try {
      XsdPatterns.toJava(value.getLiteralLexicalForm());
      return Datatypes.contains(Vocabulary.id("xsd:string"), value);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
