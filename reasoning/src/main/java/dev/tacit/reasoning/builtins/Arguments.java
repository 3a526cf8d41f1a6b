package dev.tacit.reasoning.builtins;

import static java.util.stream.Collectors.joining;

import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.datatypes.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;

/** The arguments of a built-in, each read as the type that it must have. */
public record Arguments(List<Node> all) {
  /** Says that a built-in has no value for its arguments. */
  static final class OutsideDomain extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutsideDomain() {
      super(null, null, false, false);
    }
  }

  /** The key of the term that is a list. */
  private record Items(List<Node> members) {
    @Override
    public String toString() {
      return members.stream().map(Prefixes.STANDARD::show).collect(joining(" ", "List(", ")"));
    }
  }

  static void require(boolean condition) {
    if (!condition) {
      throw new OutsideDomain();
    }
  }

  int size() {
    return all.size();
  }

  Node get(int place) {
    return all.get(place);
  }

  boolean is(int place, String datatype) {
    return get(place).isLiteral()
        && Datatypes.value(get(place)) != null
        && Datatypes.contains(Vocabulary.id(datatype), get(place));
  }

  String lexical(int place, String datatype) {
    require(is(place, datatype));
    return get(place).getLiteralLexicalForm();
  }

  String string(int place) {
    return lexical(place, "xsd:string");
  }

  NodeValue number(int place) {
    require(is(place, "xsd:decimal") || is(place, "xsd:double") || is(place, "xsd:float"));
    return NodeValue.makeNode(get(place));
  }

  BigDecimal decimal(int place) {
    return new BigDecimal(number(place).asNode().getLiteralLexicalForm());
  }

  int integer(int place) {
    return Integer.parseInt(lexical(place, "xsd:int"));
  }

  List<Node> list(int place) {
    return members(get(place)).orElseThrow(OutsideDomain::new);
  }

  public static Optional<List<Node>> members(Node term) {
    if (Vocabulary.id(term) == Vocabulary.NIL) {
      return Optional.of(List.of());
    }
    return term instanceof InternalTerm internal && internal.get() instanceof Items items
        ? Optional.of(items.members)
        : Optional.empty();
  }

  public static Node of(List<Node> members) {
    return members.isEmpty()
        ? Vocabulary.node(Vocabulary.NIL)
        : new InternalTerm(new Items(List.copyOf(members)));
  }

  public static Node of(boolean value) {
    return NodeValue.makeBoolean(value).asNode();
  }

  static Node of(String text) {
    return NodeFactory.createLiteralString(text);
  }

  static Node of(long number) {
    return Numbers.of(BigDecimal.valueOf(number));
  }

  /** The value of a lexical form, which must be well typed. */
  static Node of(String text, String datatype) {
    Node value = Datatypes.value(Literals.typed(text, Namespaces.iri(datatype).getURI()));
    if (value == null) {
      throw new OutsideDomain();
    }
    return value;
  }
}
