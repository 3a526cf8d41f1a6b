package dev.tacit.rewriting.rdfs;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import dev.tacit.engine.input.OddIris;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/**
 * A rewritten pattern as SPARQL: for each triple pattern, a union with one table of templates for
 * each form that they have.
 */
final class RemoteQuery {
  private static final String STAND_IN = "urn:tacit:blank:";

  /** Virtuoso refuses a table of some thousands. */
  private static final int ROWS_PER_TABLE = 1000;

  private final List<Var> variables;

  /** A blank node of the schema travels as an IRI. */
  private final BiMap<Node, Node> standIns = HashBiMap.create();

  private final Map<Var, List<Node>> keys;
  private final String text;
  private long size;
  private boolean hasNoSolution;

  /** A class that is a literal has a form of its own: Virtuoso may not match it from a table. */
  private record Form(
      boolean isClass, boolean aboutObject, boolean hasConstant, Optional<Node> literalClass) {}

  /** The keys are values to which variables may be held. They need not be. */
  RemoteQuery(List<Alternatives> pattern, Map<Var, List<Node>> keys) {
    this.keys = keys;
    variables = pattern.stream().flatMap(each -> each.variables().stream()).distinct().toList();
    text =
        IntStream.range(0, pattern.size())
            .mapToObj(i -> union(pattern.get(i), i))
            .collect(joining("\n"));
  }

  String text() {
    return text;
  }

  /** Whether some triple pattern has no alternative, so that there is nothing to ask. */
  boolean hasNoSolution() {
    return hasNoSolution;
  }

  List<Var> variables() {
    return variables;
  }

  /** The variables under the names that they have in the text. */
  List<Var> columns() {
    return variables.stream().map(variable -> Var.alloc(write(variable).substring(1))).toList();
  }

  /** A term in a query. SPARQL has no way to write some IRIs that data can have. */
  static String constant(Node term) {
    String iri =
        term.isURI() ? term.getURI() : term.isLiteral() ? term.getLiteralDatatypeURI() : "";
    if (OddIris.isOdd(iri)) {
      throw Failures.refused(
          "unsupported",
          "the IRI " + Wording.cut(iri) + " cannot be written in a query to the source",
          "Percent-encode it in the source's data.");
    }
    return term.isURI() ? "<" + iri + ">" : NodeFmtLib.strNT(term);
  }

  /** A pattern whose solutions are those of one triple pattern, some perhaps twice. */
  static String triple(Triple pattern) {
    List<String> terms =
        Patterns.terms(pattern)
            .map(term -> term.isVariable() ? term.toString() : constant(term))
            .toList();
    return inEachSpelling(String.join(" ", terms), pattern.getObject());
  }

  /** Under RDF 1.0, as in Virtuoso, a string with its datatype written out is a term of its own. */
  private static String inEachSpelling(String triple, Node object) {
    return object.isLiteral() && object.getLiteralDatatype().equals(XSDDatatype.XSDstring)
        ? "{ %1$s } UNION { %1$s^^<%2$s> }".formatted(triple, object.getLiteralDatatypeURI())
        : triple;
  }

  boolean namesBlankNodes() {
    return !standIns.isEmpty();
  }

  Binding solution(Binding row) {
    BindingBuilder solution = Binding.builder();
    for (Var variable : variables) {
      Node value = row.get(write(variable).substring(1));
      solution.add(variable, standIns.inverse().getOrDefault(value, value));
    }
    return solution.build();
  }

  private String write(Node term) {
    if (term.isVariable()) {
      return "?v" + variables.indexOf(Var.alloc(term));
    }
    return constant(
        term.isBlank()
            ? standIns.computeIfAbsent(
                term, unused -> NodeFactory.createURI(STAND_IN + standIns.size()))
            : term);
  }

  /** Tables of VALUES that have some rows between them. */
  private Stream<String> tables(List<String> columns, Stream<List<Node>> rows) {
    List<String> written =
        rows.distinct()
            .map(
                row -> {
                  ClosedSchema.requireSize(++size);
                  return row.stream().map(this::write).collect(joining(" ", "(", ")"));
                })
            .toList();
    return Lists.partition(written, ROWS_PER_TABLE).stream()
        .map(
            some ->
                "VALUES (%s) { %s }".formatted(String.join(" ", columns), String.join(" ", some)));
  }

  private String union(Alternatives step, int index) {
    List<String> own = step.variables().stream().map(this::write).toList();
    List<Binding> known = Iter.toList(step.inSchema().joinedWith(BindingFactory.empty()));
    if (own.isEmpty() && !known.isEmpty()) {
      return "";
    }
    List<String> branches = new ArrayList<>();
    tables(own, known.stream().map(row -> step.variables().stream().map(row::get).toList()))
        .forEach(branches::add);
    Multimaps.index(
            step.templates(),
            template ->
                new Form(
                    template.group().isClass(),
                    template.aboutObject(),
                    template.object().isConcrete(),
                    Optional.of(template.group().object()).filter(Node::isLiteral)))
        .asMap()
        .forEach((form, templates) -> branches.addAll(branches(step.pattern(), form, templates)));
    hasNoSolution |= branches.isEmpty();
    String union = branches.stream().collect(joining(" } UNION { ", "{ ", " }"));
    return own.isEmpty()
        ? "{ SELECT (1 AS ?holds" + index + ") { " + union + " } LIMIT 1 }"
        : "{ SELECT DISTINCT " + String.join(" ", own) + " { " + union + " } }";
  }

  private List<String> branches(Triple pattern, Form form, Collection<Template> templates) {
    Map<String, Function<Template, Node>> columns = new LinkedHashMap<>();
    columns.put("?stated", template -> template.group().predicate());
    if (form.isClass && form.literalClass.isEmpty()) {
      columns.put("?class", template -> template.group().object());
    }
    if (pattern.getPredicate().isVariable()) {
      columns.put(write(pattern.getPredicate()), Template::predicate);
    }
    boolean twice = pattern.getObject().equals(pattern.getPredicate());
    if (form.hasConstant && pattern.getObject().isVariable()) {
      columns.put(write(pattern.getObject()), Template::object);
    }
    String subject = write(pattern.getSubject());
    String triple =
        form.aboutObject
            ? "?any ?stated " + subject + " FILTER(!isLiteral(" + subject + "))"
            : form.isClass || form.hasConstant
                ? subject
                    + " ?stated "
                    + form.literalClass.map(this::write).orElse(form.isClass ? "?class" : "?any")
                : inEachSpelling(
                    subject + " ?stated " + write(pattern.getObject()), pattern.getObject());
    String held =
        keys.entrySet().stream()
            .filter(key -> !columns.containsKey(write(key.getKey())))
            .map(
                key ->
                    key.getValue().stream()
                        .map(this::write)
                        .collect(joining(" ", " VALUES " + write(key.getKey()) + " { ", " }")))
            .collect(joining());
    return tables(
            List.copyOf(columns.keySet()),
            templates.stream()
                .filter(
                    template ->
                        !twice
                            || !form.hasConstant
                            || template.predicate().equals(template.object()))
                .map(
                    template ->
                        columns.values().stream().map(column -> column.apply(template)).toList()))
        .map(table -> table + held + " " + triple)
        .toList();
  }
}
