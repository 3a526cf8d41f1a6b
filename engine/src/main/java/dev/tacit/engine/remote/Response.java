package dev.tacit.engine.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.input.SafeXml;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.TacitException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.riot.rowset.RowSetReaderRegistry;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.Context;
import org.xml.sax.helpers.DefaultHandler;

/** One successful response of an endpoint. A cap on rows may have cut its result off. */
public final class Response {
  private static final String MAX_ROWS = "X-SPARQL-MaxRows";

  /** Virtuoso labels a blank node by its number in the database. */
  private static final String LASTING_LABEL = "nodeID://";

  /** Virtuoso answers an ASK with a table of this column, which has a row if the answer is yes. */
  private static final List<Var> ASK_AS_TABLE = List.of(Var.alloc("__ASK_RETVAL"));

  private final Fetcher.Reply reply;
  private final byte[] body;
  private final Endpoint endpoint;
  private final Work work;
  private final Map<String, Node> blankNodes = new HashMap<>();

  Response(Fetcher.Reply reply, byte[] body, Endpoint endpoint, Work work) {
    this.reply = reply;
    this.body = body;
    this.endpoint = endpoint;
    this.work = work;
  }

  /** The body as a document. */
  public Source source() {
    return new Source(
        endpoint.url(),
        reply.url(),
        null,
        reply.header("Content-Type"),
        () -> new ByteArrayInputStream(body));
  }

  public Graph graph(DocumentReader reader) {
    return reader.graph(source(), work);
  }

  /** The solutions or the boolean, whichever it has. */
  public QueryExecResult result() {
    return read(
        result -> {
          if (!result.isRowSet()) {
            return result;
          }
          List<Var> variables = result.rowSet().getResultVars();
          List<Binding> rows = rows(result, variables);
          return variables.equals(ASK_AS_TABLE)
              ? new QueryExecResult(!rows.isEmpty())
              : new QueryExecResult(RowSetStream.create(variables, rows.iterator()).rewindable());
        });
  }

  boolean truth() {
    QueryExecResult result = result();
    if (!result.isBoolean()) {
      throw unreadable("they are solutions, where yes or no was asked for");
    }
    return result.booleanResult();
  }

  /** The solutions, with only some variables. Virtuoso adds one to a result that has none. */
  List<Binding> rows(List<Var> variables) {
    return read(
        result -> {
          if (!result.isRowSet()) {
            throw unreadable("they are yes or no, where solutions were asked for");
          }
          return rows(result, variables);
        });
  }

  private List<Binding> rows(QueryExecResult result, List<Var> variables) {
    List<Binding> rows = new ArrayList<>();
    result
        .rowSet()
        .forEachRemaining(
            row -> {
              work.check();
              BindingBuilder kept = Binding.builder();
              for (Var variable : variables) {
                Node term = row.get(variable);
                if (term != null) {
                  kept.add(variable, term(term));
                }
              }
              rows.add(kept.build());
            });
    return rows;
  }

  private Node term(Node given) {
    Node read = DisguisedDatatypes.restored(given);
    if (read.isBlank()) {
      return blankNodes.computeIfAbsent(
          read.getBlankNodeLabel(),
          label ->
              label.startsWith(LASTING_LABEL)
                  ? endpoint.lastingBlankNode(label.substring(LASTING_LABEL.length()))
                  : NodeFactory.createBlankNode());
    }
    if (read.isTripleTerm()) {
      return NodeFactory.createTripleTerm(
          term(read.getTriple().getSubject()),
          term(read.getTriple().getPredicate()),
          term(read.getTriple().getObject()));
    }
    // Virtuoso writes a stored true as 1.
    return endpoint.isVirtuoso()
            && read.isLiteral()
            && read.getLiteralDatatype().equals(XSDDatatype.XSDboolean)
            && read.getLiteralLexicalForm().matches("[01]")
        ? NodeValue.booleanReturn(read.getLiteralLexicalForm().equals("1")).asNode()
        : read;
  }

  private <T> T read(Function<QueryExecResult, T> use) {
    Lang lang =
        reply.header("Content-Type").contains("xml") ? ResultSetLang.RS_XML : ResultSetLang.RS_JSON;
    try {
      if (lang.equals(ResultSetLang.RS_XML)) {
        SafeXml.parse(
            source(),
            new ByteArrayInputStream(body),
            Nesting.EXPRESSIONS,
            "fetch-failed",
            new DefaultHandler());
      } else if (!endsAsJsonObject()) {
        throw unreadable("they do not end as JSON does");
      }
      return DisguisedDatatypes.read(
          body,
          results ->
              use.apply(
                  RowSetReaderRegistry.createReader(lang)
                      .readAny(
                          new ByteArrayInputStream(results),
                          new Context().set(ARQ.inputGraphBNodeLabels, true))));
    } catch (IOException | RuntimeException e) {
      work.check();
      Failures.rethrowOurs(e);
      throw unreadable(Wording.cut(endpoint.withoutSecrets(Failures.describe(e))));
    }
  }

  /** A server that fails late may close its JSON and write the error after it. Jena stops short. */
  private boolean endsAsJsonObject() {
    int tail = Math.min(body.length, 256);
    return new String(body, body.length - tail, tail, UTF_8).strip().endsWith("}");
  }

  private TacitException unreadable(String why) {
    return Fetcher.failed(reply.url(), "its results cannot be read: " + why);
  }

  boolean namesCap() {
    return reply.headers().firstValue(MAX_ROWS).isPresent();
  }

  /** Whether it says that some number of rows is as many as it gives. There may be no more. */
  boolean saysCapIsReached(int rows) {
    Integer cap = Ints.tryParse(reply.header(MAX_ROWS).strip());
    return namesCap() && (cap == null || rows >= cap);
  }
}
