package dev.tacit.owlmapping.oracle;

import static dev.tacit.owlmapping.model.Construct.DATATYPE;
import static dev.tacit.owlmapping.model.Construct.LITERAL;
import static dev.tacit.owlmapping.model.Construct.RESTRICTED;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.oracle.DataValue.Floating;
import dev.tacit.owlmapping.oracle.DataValue.Moment;
import dev.tacit.owlmapping.oracle.DataValue.Other;
import dev.tacit.owlmapping.oracle.DataValue.Real;
import dev.tacit.owlmapping.oracle.DataValue.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A finite stand-in for the data domain. Values that are in the same data ranges are
 * interchangeable, so a few of each sort will do. They are looked for around the literals.
 */
public final class DataDomain {
  private static final Map<Integer, List<DataValue>> LANDMARKS = new ConcurrentHashMap<>();

  private DataDomain() {}

  /** The literals of some axioms, and up to some number of values of each other sort. */
  public static List<DataValue> of(List<Owl> axioms, int ofEachSort) {
    Set<Owl> ranges = new LinkedHashSet<>();
    Set<DataValue> literals = new LinkedHashSet<>();
    axioms.forEach(
        axiom ->
            axiom.forEachPart(
                part -> {
                  if (part.isGround()
                      && (part.is(LITERAL) || part.is(DATATYPE) || part.is(RESTRICTED))) {
                    ranges.add(part);
                  }
                  if (part.isGround() && part.is(LITERAL)) {
                    literals.add(DataValue.of(part.term()));
                  }
                }));
    Multiset<List<Boolean>> sorts = HashMultiset.create();
    return Stream.concat(
            withNeighbours(literals.stream(), ofEachSort),
            LANDMARKS
                .computeIfAbsent(
                    ofEachSort, steps -> withNeighbours(landmarks(), steps).distinct().toList())
                .stream())
        .distinct()
        .filter(value -> sorts.add(ranges.stream().map(value::isIn).toList(), 1) < ofEachSort)
        .toList();
  }

  /** Where the datatypes themselves begin and end. */
  private static Stream<DataValue> landmarks() {
    return Stream.<Stream<DataValue>>of(
            Stream.of(new Other("", "of no datatype"), new Other("urn:", "anyURI")),
            Stream.of("true", "false").map(truth -> new Other(truth, "boolean")),
            Stream.of(0, -128, 127, 255).map(n -> new Real(new BigDecimal(n), "decimal")),
            Stream.of(0.0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)
                .flatMap(n -> Stream.of(new Floating(n, "float"), new Floating(n, "double"))),
            Stream.of(new Moment(LocalDateTime.of(2000, 1, 1, 0, 0), null)),
            Stream.of("", "en", "en-gb", "de").flatMap(DataDomain::texts))
        .flatMap(each -> each);
  }

  private static Stream<DataValue> texts(String language) {
    List<String> letters = List.of("a", "b", "c", "1", " ");
    return Stream.of(
            IntStream.rangeClosed(0, 3)
                .boxed()
                .flatMap(n -> Lists.cartesianProduct(Collections.nCopies(n, letters)).stream())
                .map(word -> String.join("", word)),
            "defghijklm23456789!#%&'()*+,".chars().mapToObj(Character::toString),
            IntStream.range(4, 16)
                .boxed()
                .flatMap(n -> Stream.of("a".repeat(n), "a".repeat(n) + "b")))
        .flatMap(each -> each)
        .map(text -> new Text(text, language));
  }

  private static Stream<DataValue> withNeighbours(Stream<DataValue> values, int steps) {
    return values.flatMap(
        value ->
            Stream.concat(
                Stream.of(value),
                IntStream.rangeClosed(-steps, steps)
                    .boxed()
                    .flatMap(step -> neighbours(value, step))));
  }

  private static Stream<DataValue> neighbours(DataValue value, int step) {
    if (value instanceof Real real) {
      BigDecimal whole = real.number().setScale(0, RoundingMode.FLOOR);
      return Stream.concat(
          Stream.of(new Real(whole.add(new BigDecimal(step)), "decimal")),
          Stream.of("decimal", "rational", "real")
              .filter(kind -> step != 0)
              .map(kind -> new Real(real.number().add(BigDecimal.valueOf(step, 20)), kind)));
    }
    if (value instanceof Floating floating) {
      double next = floating.number();
      double direction = step * Double.POSITIVE_INFINITY;
      for (int i = 0; i < Math.abs(step); i++) {
        next =
            floating.type().equals("float")
                ? Math.nextAfter((float) next, direction)
                : Math.nextAfter(next, direction);
      }
      return Stream.of(new Floating(next, floating.type()));
    }
    if (value instanceof Moment moment) {
      LocalDateTime universal =
          moment
              .time()
              .minusSeconds(moment.offset() == null ? 0 : moment.offset().getTotalSeconds());
      return Stream.of(-14, 0, 14)
          .map(universal::plusHours)
          .flatMap(
              time ->
                  Stream.of(
                      new Moment(time.plusNanos(step), null),
                      new Moment(time.plusNanos(step), ZoneOffset.UTC),
                      new Moment(time.plusMinutes(step), ZoneOffset.ofTotalSeconds(60 * step))));
    }
    if (value instanceof Text text && !text.language().isEmpty() && text.text().length() <= 2) {
      return Stream.of(new Text(text.text(), text.language() + "-x" + Math.abs(step)));
    }
    return value instanceof Other other && !other.type().equals("boolean")
        ? Stream.of(new Other(other.text() + step, other.type()))
        : Stream.empty();
  }
}
