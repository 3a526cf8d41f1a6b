package dev.tacit.reasoning.rif;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.terms.InternalTerm;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Failures;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.spi.TacitException;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * A part of a RIF document, whichever syntax it came in.
 *
 * @param term the constant, the variable, or the operator of an atom or a built-in
 * @param where the file and line, for messages
 */
public record Element(Kind kind, @Nullable Node term, List<Element> parts, String where) {
  /** The constructs of RIF Core. */
  public enum Kind {
    CONSTANT,
    VARIABLE,
    LIST,
    FUNCTION,
    ATOM,
    PREDICATE,
    MEMBER,
    EQUAL,
    AND,
    OR,
    /** An object, and then keys and values in turn. */
    FRAME,
    /** Variables, and last a formula, as is the next. */
    EXISTS,
    FORALL,
    /** A conclusion and a condition. */
    IMPLIES,
    /** A location, and a profile if it is a graph's. */
    IMPORT,
    /** Imports and sentences. */
    DOCUMENT
  }

  Element(Kind kind, List<Element> parts, String where) {
    this(kind, null, parts, where);
  }

  static Element variable(String name, String where) {
    return new Element(Kind.VARIABLE, NodeFactory.createVariable(name), List.of(), where);
  }

  static Element constant(Node term, String where) {
    return new Element(Kind.CONSTANT, term, List.of(), where);
  }

  /** A constant of a symbol space. A local one belongs to its document, and no answer has it. */
  static Element constant(String text, String space, String base, String where) {
    if (space.equals(Namespaces.RIF + "local")) {
      return constant(new InternalTerm(List.of("local", base, text)), where);
    }
    if (space.equals(Namespaces.RIF + "iri")) {
      return constant(NodeFactory.createURI(Iris.resolve(base, text.strip())), where);
    }
    Literals.refuseHugeNumber(text, space, () -> where);
    Node literal = Literals.typed(text, space);
    if (Datatypes.isIllTyped(literal)) {
      throw malformed(where, Prefixes.STANDARD.brief(literal) + " is no value of its datatype");
    }
    return constant(Datatypes.canonical(literal), where);
  }

  public Node name() {
    return requireNonNull(term);
  }

  public Element last() {
    return Iterables.getLast(parts);
  }

  static TacitException malformed(String where, String cause) {
    return Failures.unreadable("malformed-rules", where, cause, "Correct the rules at that place.");
  }

  static TacitException outsideCore(String where, String construct) {
    return Failures.refused(
        "not-rif-core",
        where,
        construct + " is not in RIF Core",
        "Say it with frames, positional atoms and built-ins.");
  }
}
