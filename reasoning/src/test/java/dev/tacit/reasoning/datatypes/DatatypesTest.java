package dev.tacit.reasoning.datatypes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import org.apache.jena.graph.Node;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatatypesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      +0100.50 | xsd:decimal | 100.5
      100.00 | xsd:decimal | 100
      -0 | xsd:byte | 0
      128 | xsd:byte |
      ' 1' | xsd:int |
      1.0 | xsd:integer |
      2/4 | owl:rational | 0.5
      2/6 | owl:rational | "1/3"^^owl:rational
      1 | xsd:boolean | true
      100 | xsd:double | "1.0E2"^^xsd:double
      2e-3 | xsd:double | "2.0E-3"^^xsd:double
      -0 | xsd:float | "-0.0E0"^^xsd:float
      1e400 | xsd:double | "INF"^^xsd:double
      1f | xsd:float |
      2019-12-31T24:00:00+00:00 | xsd:dateTime | "2020-01-01T00:00:00Z"^^xsd:dateTime
      2020-01-01T10:00:10.500-05:00 | xsd:dateTimeStamp | "2020-01-01T10:00:10.5-05:00"^^xsd:dateTime
      2020-01-01T10:00:10 | xsd:dateTimeStamp |
      2019-02-29 | xsd:date |
      --02-29 | xsd:gMonthDay | "--02-29"^^xsd:gMonthDay
      PT36H | xsd:dayTimeDuration | "P1DT12H"^^xsd:duration
      P14M | xsd:duration | "P1Y2M"^^xsd:duration
      P1D | xsd:yearMonthDuration |
      0a | xsd:hexBinary | "0A"^^xsd:hexBinary
      QR== | xsd:base64Binary |
      a b | xsd:token | "a b"
      a b | xsd:NCName |
      chat@fr | rdf:PlainLiteral | "chat"@fr
      <br/> | rdf:XMLLiteral | "<br></br>"^^rdf:XMLLiteral
      < | rdf:XMLLiteral |
      """)
  void givesEachValueOneSpelling(String text, String datatype, String canonical) {
    Node value = Datatypes.value(Literals.typed(text, Namespaces.iri(datatype).getURI()));
    assertEquals(canonical, value == null ? null : Prefixes.STANDARD.show(value));
  }
}
