package dev.tacit.owlmapping.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;

/** An axiom, an expression or a name. With variables for some of its names, it is a template. */
public final class Owl {
  public static final Owl THING = name(Construct.CLASS, "owl:Thing");
  public static final Owl NOTHING = name(Construct.CLASS, "owl:Nothing");
  public static final Owl ANY_LITERAL = name(Construct.DATATYPE, "rdfs:Literal");
  public static final Owl TOP_OBJECT = name(Construct.OBJECT_PROPERTY, "owl:topObjectProperty");
  public static final Owl BOTTOM_OBJECT =
      name(Construct.OBJECT_PROPERTY, "owl:bottomObjectProperty");
  public static final Owl TOP_DATA = name(Construct.DATA_PROPERTY, "owl:topDataProperty");
  public static final Owl BOTTOM_DATA = name(Construct.DATA_PROPERTY, "owl:bottomDataProperty");

  private final Construct construct;
  private final @Nullable Node term;
  private final int number;
  private final List<Owl> operands;
  private final int hash;
  private final boolean ground;

  private Owl(Construct construct, @Nullable Node term, int number, List<Owl> operands) {
    this.construct = construct;
    this.term = term;
    this.number = number;
    this.operands = operands;
    hash =
        ((construct.ordinal() * 31 + Objects.hashCode(term)) * 31 + number) * 1_000_003
            + operands.hashCode();
    boolean all = term == null || !term.isVariable();
    for (Owl operand : operands) {
      all &= operand.ground;
    }
    ground = all;
  }

  private static Owl name(Construct kind, String prefixed) {
    return leaf(kind, Namespaces.iri(prefixed));
  }

  public static Owl leaf(Construct kind, Node term) {
    return new Owl(kind, term, 0, List.of());
  }

  public static Owl of(Construct construct, Owl... operands) {
    return of(construct, List.of(operands));
  }

  public static Owl of(Construct construct, List<Owl> operands) {
    return new Owl(construct, null, 0, List.copyOf(operands));
  }

  public static Owl cardinality(Construct construct, int number, Owl property, Owl filler) {
    return new Owl(construct, null, number, List.of(property, filler));
  }

  public Construct construct() {
    return construct;
  }

  public boolean is(Construct other) {
    return construct == other;
  }

  public Node term() {
    return requireNonNull(term);
  }

  public int number() {
    return number;
  }

  public List<Owl> operands() {
    return operands;
  }

  public Owl get(int place) {
    return operands.get(place);
  }

  public boolean isGround() {
    return ground;
  }

  public boolean isVariable() {
    return term != null && term.isVariable();
  }

  public Var variable() {
    return Var.alloc(term());
  }

  /** Whether this is a data range, a data property or a literal. */
  public boolean isData() {
    return switch (construct) {
      case DATATYPE, DATA_PROPERTY, LITERAL, RESTRICTED -> true;
      case AND, OR, NOT, ONE_OF -> !operands.isEmpty() && get(0).isData();
      default -> false;
    };
  }

  public boolean isTopOrBottomProperty() {
    return equals(TOP_OBJECT) || equals(BOTTOM_OBJECT) || equals(TOP_DATA) || equals(BOTTOM_DATA);
  }

  /** For a property, the filler that holds of any of its values. */
  public Owl anyValue() {
    return isData() ? ANY_LITERAL : THING;
  }

  public Owl inverse() {
    return is(Construct.INVERSE)
        ? get(0)
        : isTopOrBottomProperty() ? this : of(Construct.INVERSE, this);
  }

  /** For a property expression, its name. */
  public Owl named() {
    return is(Construct.INVERSE) ? get(0) : this;
  }

  /** The properties of a chain. Any other property is a chain of one. */
  public List<Owl> links() {
    return is(Construct.CHAIN) ? operands() : List.of(this);
  }

  public Owl negated() {
    return is(Construct.NOT)
        ? get(0)
        : equals(THING) ? NOTHING : equals(NOTHING) ? THING : of(Construct.NOT, this);
  }

  public Owl withOperands(List<Owl> others) {
    return is(Construct.INVERSE)
        ? others.get(0).inverse()
        : new Owl(construct, term, number, List.copyOf(others));
  }

  /** This with each leaf replaced. */
  public Owl map(UnaryOperator<Owl> f) {
    return construct.isLeaf()
        ? f.apply(this)
        : withOperands(operands.stream().map(operand -> operand.map(f)).toList());
  }

  /** This with each variable that has a value replaced by it. */
  public Owl bind(Function<Var, @Nullable Node> values) {
    if (ground) {
      return this;
    }
    if (!isVariable()) {
      return withOperands(operands.stream().map(operand -> operand.bind(values)).toList());
    }
    Node value = values.apply(variable());
    return value == null ? this : leaf(construct, value);
  }

  /** Visits this and all that is in it. */
  public void forEachPart(Consumer<Owl> action) {
    action.accept(this);
    for (Owl operand : operands) {
      operand.forEachPart(action);
    }
  }

  public boolean anyPart(Predicate<Owl> test) {
    if (test.test(this)) {
      return true;
    }
    for (Owl operand : operands) {
      if (operand.anyPart(test)) {
        return true;
      }
    }
    return false;
  }

  /** The parts of one construct, this among them. */
  public Set<Owl> parts(Construct kind) {
    Set<Owl> parts = new LinkedHashSet<>();
    forEachPart(
        part -> {
          if (part.is(kind)) {
            parts.add(part);
          }
        });
    return parts;
  }

  /** The leaves that are variables. */
  public Set<Owl> variables() {
    Set<Owl> variables = new LinkedHashSet<>();
    if (!ground) {
      forEachPart(
          part -> {
            if (part.isVariable()) {
              variables.add(part);
            }
          });
    }
    return variables;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Owl that
        && hash == that.hash
        && construct == that.construct
        && number == that.number
        && Objects.equals(term, that.term)
        && operands.equals(that.operands);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** In the manner of the functional syntax. */
  @Override
  public String toString() {
    return term != null
        ? Prefixes.STANDARD.show(term)
        : operands.stream()
            .map(Owl::toString)
            .collect(joining(" ", construct + "(" + (number > 0 ? number + " " : ""), ")"));
  }
}
