package dev.tacit.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.regimes.rewrite.Questions;
import dev.tacit.regimes.runtime.Database;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.testing.Turtle;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Queries with SERVICE, and their oracle: the same query with the endpoint's data in a local graph,
 * where the pattern is matched whole and then joined.
 */
final class FederatedQueries {
  /** Terms that every store keeps as they are. */
  static final String PLAIN_TERMS =
      "1 2 2.5 \"x\" \"é\" \"y\"^^xsd:string \"x\"@en \"x\"@fr \"x\"@en-GB \"2020-01-01\"^^xsd:date \"z\"^^:type :é";

  private static final List<String> LOCAL =
      List.of(
          "?x :p ?y",
          "?x :q ?y",
          "?y :p ?x",
          "?x :p ?w . ?w :q ?y",
          "?x :p ?w OPTIONAL { ?w :q ?y }",
          "{ ?x :p ?w } UNION { ?w :q ?y }",
          "VALUES (?x ?y) { (:a UNDEF) (:a :b) (:a :b) (:c 1) }",
          "?x :none ?y");

  private static final List<String> REMOTE =
      List.of(
          "?x :p ?y",
          "?x :q ?z",
          "?z :q ?y",
          "?y :p ?z",
          "?x ?z ?y",
          "?x :p []",
          ":a :p []",
          "?x :p/:q ?z",
          "?x :p ?z OPTIONAL { ?z :q ?y }",
          "?z :q ?y OPTIONAL { ?z :p ?x }",
          "{ ?x :p ?z } UNION { ?z :q ?y }",
          "{ ?z :p ?y } UNION { ?z :q ?y }",
          "?x :p ?z MINUS { ?z :q ?y }",
          "?x :p ?z FILTER NOT EXISTS { ?z :q [] }",
          "?x :q ?z FILTER(isIRI(?z))",
          "SELECT ?x { ?x :q ?y }",
          "SELECT DISTINCT ?y { ?x :q ?y }",
          "SELECT ?x (COUNT(*) AS ?z) { ?x :q ?y } GROUP BY ?x");

  private static final List<String> FRAMES =
      List.of(
          "L . S",
          "L . S",
          "S L",
          "L . S S",
          "L OPTIONAL { S }",
          "L OPTIONAL { S FILTER(?z != ?x) }",
          "L OPTIONAL { L . S }",
          "L OPTIONAL { L OPTIONAL { S } }",
          "L MINUS { S }",
          "L MINUS { L MINUS { S } }",
          "L FILTER EXISTS { S }",
          "L FILTER NOT EXISTS { S }",
          "L FILTER NOT EXISTS { ?y :p ?z . S }",
          "L { S } UNION { S }",
          "L { S FILTER(!BOUND(?y)) }",
          "L { S BIND(BOUND(?x) AS ?b) }",
          "L { SELECT ?x (COUNT(*) AS ?n) { S } GROUP BY ?x }",
          "S VALUES ?x { :a :b :b UNDEF }",
          "S VALUES ?x { :a :b :b }");

  private FederatedQueries() {}

  static String graph(Random random, String literals, boolean blanks) {
    String subjects = ":a :b :c :d" + (blanks ? " _:e" : "");
    return Stream.generate(
            () ->
                Turtle.pick(random, subjects)
                    + (random.nextBoolean()
                        ? " :p " + Turtle.pick(random, subjects)
                        : " :q "
                            + Turtle.pick(random, random.nextInt(4) == 0 ? subjects : literals))
                    + " . ")
        .limit(10 + random.nextInt(20))
        .collect(joining());
  }

  /** A query in which each SERVICE is written {@code [[ pattern ]]}. */
  static String query(Random random, List<String> morePatterns) {
    List<String> patterns = Stream.concat(REMOTE.stream(), morePatterns.stream()).toList();
    return Stream.of(Turtle.pick(random, FRAMES).split(" "))
        .map(
            word ->
                switch (word) {
                  case "L" -> Turtle.pick(random, LOCAL);
                  case "S" -> "[[ " + Turtle.pick(random, patterns) + " ]]";
                  default -> word;
                })
        .collect(joining(" ", "SELECT ?w ?x ?y ?z ?b ?n { ", " }"));
  }

  /** Local data under the simple regime, which may ask an endpoint. */
  static Database asking(String url, String trig) {
    return Questions.open(
        trig,
        settings -> {
          settings.regime = StandardRegime.SIMPLE.iri();
          settings.allowFetch.add(Fetcher.serverOf(url));
        });
  }

  /** Holds some queries to the oracle, and gives the number of their rows. */
  static int check(String local, String remote, String url, List<String> queries) {
    int rows = 0;
    try (Database federated = asking(url, local);
        Database oracle = asking(url, local + " :remote { " + remote.replace("_:", "_:r") + " }")) {
      for (String query : queries) {
        Work work = Work.unbounded();
        List<String> expected =
            Questions.rows(
                oracle,
                query
                    .replace(
                        "[[", "SERVICE <" + StandardRegime.SIMPLE.iri() + "> { GRAPH :remote {")
                    .replace("]]", "} }"),
                Work.unbounded());
        String shown = query + "\non " + Wording.cut(local) + "\nand " + Wording.cut(remote);
        assertEquals(
            expected,
            assertDoesNotThrow(
                () ->
                    Questions.rows(
                        federated,
                        query.replace("[[", "SERVICE <" + url + "> {").replace("]]", "}"),
                        work),
                shown),
            shown);
        assertThat(work.warnings()).as(shown).noneMatch(each -> each.code().equals("incomplete"));
        rows += expected.size();
      }
    }
    return rows;
  }
}
