package dev.tacit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsWriter;

/**
 * An endpoint on loopback that ARQ answers. It can cap its results, shuffles those in which a query
 * asks for no order, and can be told to reply in other ways.
 */
public final class MockEndpoint implements AutoCloseable {
  public record Request(String path, String query, Headers headers) {}

  /** A reply. Its headers are names and values in turn. */
  public record Reply(int status, String body, String... headers) {}

  /** Gives a reply, or null for the usual one. */
  public interface Script {
    Reply replyTo(Request request);
  }

  public final List<Request> requests = new CopyOnWriteArrayList<>();
  public volatile DatasetGraph data;
  public volatile int cap = Integer.MAX_VALUE;
  public volatile boolean namesCap = true;
  public volatile Script script = request -> null;

  private final HttpServer server;
  private final Random random = new Random(1);

  public MockEndpoint(String trig) {
    data = Turtle.dataset(trig);
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::handle);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/sparql";
  }

  /** The URL with a user and password in it. */
  public String url(String userInfo) {
    return url().replace("//", "//" + userInfo + "@");
  }

  private void handle(HttpExchange exchange) throws IOException {
    String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    Request request =
        new Request(
            exchange.getRequestURI().getPath(),
            URLDecoder.decode(form.replaceFirst("^query=", ""), UTF_8),
            exchange.getRequestHeaders());
    requests.add(request);
    Reply scripted = script.replyTo(request);
    Reply reply = scripted != null ? scripted : answer(request.query);
    for (int i = 0; i < reply.headers.length; i += 2) {
      exchange.getResponseHeaders().add(reply.headers[i], reply.headers[i + 1]);
    }
    // On a connection that is kept, this server stalls between the head and the body.
    exchange.getResponseHeaders().add("Connection", "close");
    exchange.sendResponseHeaders(reply.status, 0);
    exchange.getResponseBody().write(reply.body.getBytes(UTF_8));
    exchange.close();
  }

  /** The usual reply to a query. */
  public Reply answer(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsWriter json = ResultsWriter.create().lang(ResultSetLang.RS_JSON).build();
    String type = "application/sparql-results+json";
    int size = 0;
    try {
      Query query = QueryFactory.create(text, Syntax.syntaxSPARQL_11);
      QueryExec exec = QueryExec.dataset(data).query(query).build();
      if (query.isAskType()) {
        json.write(out, exec.ask());
      } else if (query.isSelectType()) {
        List<Binding> rows = new ArrayList<>(exec.select().stream().toList());
        if (!query.hasOrderBy()) {
          Collections.shuffle(rows, random);
        }
        size = rows.size();
        json.write(
            out, RowSetStream.create(query.getProjectVars(), rows.stream().limit(cap).iterator()));
      } else {
        Graph all = query.isConstructType() ? exec.construct() : exec.describe();
        Graph sent = GraphMemFactory.createDefaultGraphSameTerm();
        all.stream().limit(cap).forEach(sent::add);
        RDFDataMgr.write(out, sent, Lang.NTRIPLES);
        size = all.size();
        type = "application/n-triples";
      }
    } catch (RuntimeException e) {
      return new Reply(400, e + "\n" + text);
    }
    return namesCap && size >= cap
        ? new Reply(200, out.toString(UTF_8), "Content-Type", type, "X-SPARQL-MaxRows", "" + cap)
        : new Reply(200, out.toString(UTF_8), "Content-Type", type);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
