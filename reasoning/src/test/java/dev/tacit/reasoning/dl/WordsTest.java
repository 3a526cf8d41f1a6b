package dev.tacit.reasoning.dl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.datatypes.XsdPatterns;
import dev.tacit.testing.Turtle;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void aDatatypesWordsAreThoseOfItsValues() {
    List<Node> values =
        Stream.of(
                "''",
                "'a'",
                "'a b'",
                "' a'",
                "'a  b'",
                "'a\\tb'",
                "'a:b'",
                "'1a'",
                "'en-GB'",
                "'é😀'",
                "'\\u0001'",
                "'a'@en",
                "'urn:a'^^xsd:anyURI",
                "'0A'^^xsd:hexBinary",
                "'Cg=='^^xsd:base64Binary",
                "'P1Y'^^xsd:duration",
                "'P1DT2H'^^xsd:duration",
                "'PT0S'^^xsd:duration",
                "'P1Y1D'^^xsd:duration",
                "true",
                "'2020-01-01'^^xsd:date")
            .map(Turtle::node)
            .toList();
    for (int datatype : Datatypes.all()) {
      String iri = Vocabulary.node(datatype).getURI();
      if (Words.covers(iri)) {
        var words = Words.of(iri, List.of());
        assertThat(values.stream().filter(value -> words.run(Words.of(value))))
            .as(iri)
            .containsExactlyElementsOf(
                values.stream().filter(value -> Datatypes.contains(datatype, value)).toList());
      }
    }
  }

  @Test
  void facetsMatchAsJavaDoes() {
    Random random = new Random(5);
    int matches = 0;
    for (int i = 0; i < 60; i++) {
      String pattern =
          Stream.generate(
                  () ->
                      Turtle.pick(random, "a 😀 . \\d \\w \\S [^a] [a-z-[b]] (a|) (b|😀) @ \\. <")
                          + Turtle.pick(random, List.of("", "*", "+", "?", "{1,2}")))
              .limit(1 + random.nextInt(3))
              .collect(joining());
      int most = random.nextInt(5);
      var words =
          Words.of(Namespaces.XSD + "string", List.of("pattern", pattern, "maxLength", "" + most));
      for (int j = 0; j < 60; j++) {
        String text =
            Stream.generate(() -> Turtle.pick(random, "a b 1 😀 𝟘 @ . \r \u0001"))
                .limit(random.nextInt(4))
                .collect(joining());
        boolean expected =
            XsdPatterns.toJava(pattern).matcher(text).matches()
                && text.codePoints().count() <= most;
        assertEquals(
            expected,
            words.run(Words.of(NodeFactory.createLiteralString(text))),
            pattern + " on " + text);
        matches += expected ? 1 : 0;
      }
    }
    assertThat(matches).isGreaterThan(100);
  }
}
