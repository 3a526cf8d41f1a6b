package dev.tacit.engine.terms;

import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import java.util.function.Supplier;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Makes typed literals. */
public final class Literals {
  /** Jena works out a number's value when it makes the literal, in quadratic time. */
  private static final int MAX_DIGITS = 20_000;

  private Literals() {}

  public static Node typed(String text, String datatype) {
    return NodeFactory.createLiteralDT(text, datatype(datatype));
  }

  /** An unknown datatype is not registered, since the registry is the host program's. */
  public static RDFDatatype datatype(String iri) {
    RDFDatatype known = TypeMapper.getInstance().getTypeByName(iri);
    return known != null ? known : new BaseDatatype(iri);
  }

  public static boolean isHugeNumber(String text, String datatype) {
    return text.length() > MAX_DIGITS
        && datatype.startsWith(Namespaces.XSD)
        && datatype.matches("(?i).*(decimal|integer|long|int|short|byte|duration)");
  }

  public static void refuseHugeNumber(String text, String datatype, Supplier<String> where) {
    if (isHugeNumber(text, datatype)) {
      throw Failures.refused(
          "input-limit",
          where.get(),
          "a number has more than " + Wording.count(MAX_DIGITS, "digit"),
          "Write it as a string.");
    }
  }

  /** Whether it is a class expression in Manchester syntax, as a query may hold one. */
  public static boolean isClassExpression(Node term) {
    return term.isLiteral() && term.getLiteralDatatypeURI().equals(Namespaces.OWLET + "omn");
  }
}
