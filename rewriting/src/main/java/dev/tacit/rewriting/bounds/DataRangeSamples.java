package dev.tacit.rewriting.bounds;

import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.reasoning.datatypes.DataRanges;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.datatypes.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Proposes values for an existential on a data property. */
final class DataRangeSamples {
  private static final List<Node> SAMPLES =
      Stream.of(
              "0 1 2 3 -1 -2 -3 101 102 103 104 105|integer",
              "0.5 1.5 -0.5|decimal",
              "a b c d e|string",
              "true false|boolean",
              "0 1 2|double",
              "0 1 2|float",
              "2000-01-01T00:00:00Z 2000-01-02T00:00:00Z|dateTime",
              "2000-01-01 2000-01-02|date",
              "urn:a urn:b|anyURI",
              "00 01|hexBinary",
              "AA== AQ==|base64Binary",
              "2000|gYear",
              "P1D P1M|duration",
              "00:00:00|time")
          .map(row -> row.split("\\|"))
          .flatMap(
              row ->
                  Arrays.stream(row[0].split(" "))
                      .map(
                          text ->
                              Datatypes.canonical(Literals.typed(text, Namespaces.XSD + row[1]))))
          .toList();

  private DataRangeSamples() {}

  /** Some values of a range: its own literals and their neighbours, and a few of each datatype. */
  static List<Node> of(Owl range) {
    Set<Node> samples = new LinkedHashSet<>();
    range.forEachPart(
        part -> {
          if (part.is(Construct.DATATYPE) && !Namespaces.isReserved(part.term())) {
            samples.add(Literals.typed("a", part.term().getURI()));
          }
          if (!part.is(Construct.LITERAL)) {
            return;
          }
          samples.add(part.term());
          if (Datatypes.contains(Vocabulary.id("xsd:decimal"), part.term())) {
            for (int step : new int[] {1, -1, 2, -2}) {
              samples.add(
                  Numbers.of(
                      new BigDecimal(part.term().getLiteralLexicalForm())
                          .add(BigDecimal.valueOf(step))));
            }
          }
        });
    samples.addAll(SAMPLES);
    return samples.stream().filter(sample -> DataRanges.contains(range, sample)).toList();
  }
}
