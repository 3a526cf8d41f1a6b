package dev.tacit.engine.terms;

import com.google.common.base.CharMatcher;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.DatatypeFormatException;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.FactoryRDFCaching;

/** Makes typed literals. */
public final class Literals {
  /** Jena works out a number's value when it makes the literal, in quadratic time. */
  private static final int MAX_DIGITS = 20_000;

  private static final Set<String> TEMPORAL =
      Stream.of(
              "dateTime dateTimeStamp date time gYear gYearMonth duration dayTimeDuration yearMonthDuration"
                  .split(" "))
          .map(name -> Namespaces.XSD + name)
          .collect(Collectors.toUnmodifiableSet());

  private Literals() {}

  public static Node typed(String text, String datatype) {
    return typed(text, datatype(datatype));
  }

  /**
   * Jena fails on a time or a duration with a field that no int holds. Such a literal is made with
   * an equal datatype that gives it no value, so Jena carries it like an ill-typed one.
   */
  public static Node typed(String text, RDFDatatype datatype) {
    try {
      return NodeFactory.createLiteralDT(text, datatype);
    } catch (NumberFormatException e) {
      return NodeFactory.createLiteralDT(text, new WithoutValues(datatype.getURI()));
    }
  }

  private static final class WithoutValues extends BaseDatatype {
    WithoutValues(String iri) {
      super(iri);
    }

    @Override
    public Object parse(String text) {
      throw new DatatypeFormatException(text, this, "a field is too long for Jena");
    }
  }

  /** Makes the terms for a parser of Jena, and its literals as {@link #typed} does. */
  public static class Factory extends FactoryRDFCaching {
    public Factory(LabelToNode blankNodes) {
      super(DftNodeCacheSize, blankNodes);
    }

    @Override
    public Node createTypedLiteral(String text, RDFDatatype datatype) {
      return isTemporal(datatype.getURI())
          ? typed(text, datatype)
          : super.createTypedLiteral(text, datatype);
    }
  }

  /** Whether a datatype has years or seconds, which may have any number of digits. */
  public static boolean isTemporal(String datatype) {
    return TEMPORAL.contains(datatype);
  }

  /** An unknown datatype is not registered, since the registry is the host program's. */
  public static RDFDatatype datatype(String iri) {
    RDFDatatype known = TypeMapper.getInstance().getTypeByName(iri);
    return known != null ? known : new BaseDatatype(iri);
  }

  public static boolean isHugeNumber(String text, String datatype) {
    return text.length() > MAX_DIGITS
        && datatype.startsWith(Namespaces.XSD)
        && (datatype.matches("(?i).*(decimal|integer|long|int|short|byte|duration)")
            || (isTemporal(datatype) && CharMatcher.inRange('0', '9').countIn(text) > MAX_DIGITS));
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
