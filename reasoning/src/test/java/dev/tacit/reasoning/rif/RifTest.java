package dev.tacit.reasoning.rif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.input.Source;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.reasoning.closure.Closure;
import dev.tacit.reasoning.rules.Program;
import dev.tacit.spi.TacitException;
import dev.tacit.testing.Turtle;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RifTest {
  private static final String PRESENTATION =
      """
      Document( Base(<http://e/>) Prefix(ex <http://e/>) Import(<g> <http://www.w3.org/ns/entailment/RDF>)
        Group( (* note *) ex:p(_l "a\\n"@en -1.5e0 List(1 <b>))
          Forall ?x ?y ( And(?x[ex:q -> ?y] ex:r(?x ?y 1)) :- And(?x # ex:C Or(?x[ex:n -> ?y] Exists ?z (ex:s(?x ?y ?z)))
            ?y = External(func:numeric-add(?y "0"^^xs:int)) External(pred:is-list(List()))) ) ) )""";
  private static final String XML =
      """
      <!DOCTYPE Document [<!ENTITY rif "http://www.w3.org/2007/rif#">]><Document xmlns="&rif;"><payload><Group><sentence><Forall>
      <declare><Var>x</Var></declare><formula><Implies><if><And><formula><Member><instance><Var>x</Var></instance>
      <class><Const type="&rif;iri">http://e/C</Const></class></Member></formula></And></if>
      <then><Atom><op><Const type="&rif;local">p</Const></op><args><Var>x</Var><List><items/></List></args></Atom></then>
      </Implies></formula></Forall></sentence></Group></payload></Document>""";

  private static Program compile(String text, Terms terms) {
    RifDocument document =
        RifDocument.read(
            Source.of("rules", "http://e/rules", text), Readers.offline(), Work.unbounded());
    return RifCompiler.compile(List.of(document), terms, new TripleTable(), false);
  }

  @Test
  void aMutatedDocumentIsReadOrRefusedWithItsPlace() {
    Random random = new Random(4);
    int read = 0;
    for (int i = 0; i < 4000; i++) {
      String sample = i % 2 == 0 ? PRESENTATION : XML;
      StringBuilder text = new StringBuilder(sample);
      int at = random.nextInt(text.length());
      int from = random.nextInt(sample.length() - 30);
      if (i % 4 == 1) {
        text =
            new StringBuilder(
                sample.replace(
                    Turtle.pick(
                        random,
                        "Var Atom Member And List if then args op declare formula class Implies Forall"),
                    Turtle.pick(
                        random,
                        "Var Const Frame Or External Expr Group Import Equal slot left content Exists")));
      } else {
        text.replace(
            at,
            at + random.nextInt(8),
            random.nextBoolean()
                ? Turtle.pick(random, "( ) \" ? :- -> # < & \\ = [ _")
                : sample.substring(from, from + random.nextInt(30)));
      }
      try {
        compile(text.toString(), new Terms());
        read++;
      } catch (TacitException e) {
        assertThat(e.problem().where()).as(text.toString()).matches("rules(:\\d+)?");
      }
    }
    assertThat(read).isBetween(50, 3000);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(
            () -> compile("Document(Group(<p>() :- " + "And(".repeat(100_000), new Terms()))
        .hasMessageContaining("input-limit");
    assertThatThrownBy(
            () ->
                compile(
                    "<Document xmlns='http://www.w3.org/2007/rif#'>"
                        + "<And><formula>".repeat(100_000),
                    new Terms()))
        .hasMessageContaining("input-limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      func:numeric-divide(1 8) | 0.125
      func:numeric-divide(1 0) |
      func:numeric-add(1 1e0) | "2.0E0"^^xsd:double
      func:numeric-add(1 "1") |
      func:numeric-mod(-7 2) | -1
      xs:integer(-2.9e0) | -2
      xs:byte(300) |
      xs:boolean(0.0) | false
      xs:date("2020-02-29T23:00:00-05:00"^^xs:dateTime) | "2020-02-29-05:00"^^xsd:date
      func:substring("a😀cd" 2 2) | "😀c"
      func:replace("Banana" "A" "o" "i") | "Bonono"
      func:replace("abe" "[a-z-[aeiou]]" "-") | "a-e"
          func:replace("abc" "x*" "-") |
          func:replace("aab\\n" "^(a)\\\\1 b$" "$1" "x") | "aab\\n"
          func:replace("aab\\n" "^(a)\\\\1 b$" "$1" "xm") | "a\\n"
          func:replace("abc" "(b)" "$2[$1]") | "a[b]c"
          func:numeric-mod(5e0 0) | "NaN"^^xsd:double
          func:numeric-integer-divide(1 "INF"^^xs:double) | 0
          func:lang-from-PlainLiteral("x"@en-GB) | "en-gb"
      func:add-yearMonthDuration-to-date("2020-01-31"^^xs:date "P1M"^^xs:yearMonthDuration) | "2020-02-29"^^xsd:date
      func:add-dayTimeDuration-to-dateTime("2000-10-30T11:12:00"^^xs:dateTime "P3DT1H15M"^^xs:dayTimeDuration) | "2000-11-02T12:27:00"^^xsd:dateTime
      func:subtract-dayTimeDuration-from-time("00:00:01Z"^^xs:time "PT1.5S"^^xs:dayTimeDuration) | "23:59:59.5Z"^^xsd:time
      func:get(List(1 2) 2) |
      func:count(External(func:sublist(List(1 2 3) -2))) | 2
      """)
  void aFunctionHasItsValueOrNone(String call, String expected) {
    Terms terms = new Terms();
    Closure closure =
        Closure.of(
            compile("Document(Group(<s>[<p> -> External(" + call + ")]))", terms),
            terms,
            new TripleTable(),
            Work.unbounded());
    assertEquals(
        Stream.ofNullable(expected).toList(),
        closure
            .stored()
            .objects(0, 0)
            .intStream()
            .mapToObj(terms::node)
            .map(Prefixes.STANDARD::show)
            .toList());
  }
}
