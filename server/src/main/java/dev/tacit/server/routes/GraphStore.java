package dev.tacit.server.routes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.OddIris;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.results.Format;
import dev.tacit.engine.results.GraphWriter;
import dev.tacit.engine.update.Updater;
import dev.tacit.engine.work.Wording;
import dev.tacit.regimes.runtime.Materializer;
import dev.tacit.regimes.runtime.Request;
import dev.tacit.regimes.runtime.StandardRegime;
import dev.tacit.server.http.Incoming;
import dev.tacit.server.http.Rejection;
import dev.tacit.spi.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;

/**
 * The SPARQL 1.1 Graph Store HTTP Protocol. Without a graph, a GET gives all the data and a POST
 * makes a new graph.
 */
public final class GraphStore {
  private static final Pattern BOUNDARY = Pattern.compile("boundary=\"?([^\";]+)");

  /** Clients guess the type of a part from its file's name, so only the encoding is believed. */
  private static final Pattern PART_CHARSET = Pattern.compile("(?i);\\s*charset=\\S+");

  private final Call call;
  private final Incoming in;

  private GraphStore(Call call) {
    this.call = call;
    in = call.in();
  }

  public static void serve(Call call) throws IOException {
    call.allow("GET, HEAD, PUT, POST, DELETE");
    GraphStore route = new GraphStore(call);
    if (call.in().isGet()) {
      route.get();
    } else {
      route.change();
    }
  }

  private Optional<Node> target() {
    List<Node> named = new ArrayList<>();
    if (!in.all("default").isEmpty()) {
      named.add(Snapshot.DEFAULT);
    }
    if (!in.path().equals("/data")) {
      named.add(NodeFactory.createURI(call.url()));
    }
    in.one("graph").ifPresent(iri -> named.add(NodeFactory.createURI(iri)));
    if (named.size() > 1 || named.stream().anyMatch(name -> !Iris.isAbsolute(name.getURI()))) {
      throw Rejection.malformed(
          "the request must name one graph", "Send ?default, or ?graph= with an absolute IRI.");
    }
    return named.stream().findFirst();
  }

  private static Rejection absent(Node graph) {
    return new Rejection(
        404,
        "unknown-graph",
        "the graph <" + Wording.cut(graph.toString()) + "> does not exist",
        "The description at /sparql lists the graphs.");
  }

  private void get() throws IOException {
    call.guard().read(in, call.out());
    call.database().requireMaterializing();
    Optional<Node> target = target();
    Format format =
        in.negotiate(
            target.isPresent()
                ? Call.GRAPHS
                : List.of(Format.N_QUADS, Format.TRIG, Format.JSON_LD));
    Request asked = call.request();
    Request request =
        new Request(call.work())
            .under(Objects.requireNonNullElse(asked.regime(), StandardRegime.SIMPLE.iri()));
    call.out().header("Tacit-Regime", requireNonNull(request.regime()));
    Snapshot data =
        asked.regime() == null
            ? call.database().snapshot().withoutSchema()
            : call.database().snapshot();
    if (target.isPresent() && !data.graphs().containsKey(target.get())) {
      throw absent(target.get());
    }
    Iterator<Quad> quads =
        new Materializer(call.database(), false, false)
            .quads(target.map(data::onlyGraph).orElse(data), request);
    call.out()
        .send(
            200,
            format.mediaType(),
            out -> GraphWriter.writeQuads(quads, format, call.prefixes(), out));
  }

  private void change() throws IOException {
    call.guard().write(in, call.out());
    Optional<Node> target = target();
    if (target.isEmpty() && !in.method().equals("POST")) {
      throw Rejection.malformed(
          "the request names no graph", "Send ?default, or ?graph= with an IRI.");
    }
    call.admission().accept(StandardRegime.SIMPLE.iri());
    Node graph =
        target.orElseGet(() -> NodeFactory.createURI(call.url() + "/" + UUID.randomUUID()));
    List<Quad> quads =
        in.method().equals("DELETE")
            ? List.of()
            : content(graph.equals(Snapshot.DEFAULT) ? call.url() : graph.getURI());
    Syntax syntax = Syntax.ofMediaType(in.mediaType());
    boolean dataset =
        quads.stream().anyMatch(quad -> !quad.isDefaultGraph())
            || (target.isEmpty()
                && (syntax == Syntax.N_QUADS || in.mediaType().equals("application/trig")));
    if (dataset && target.isPresent()) {
      throw Rejection.malformed(
          "the body has named graphs, and the request is about one graph",
          "POST it to /data, without naming a graph.");
    }
    boolean created =
        call.database()
            .write(
                call.work(),
                transaction -> {
                  boolean existed = dataset || transaction.exists(graph);
                  if (in.method().equals("DELETE") && !existed) {
                    throw absent(graph);
                  }
                  requirePreconditions(existed);
                  if (!in.method().equals("POST")) {
                    transaction.drop(graph);
                  }
                  if (!in.method().equals("DELETE") && !dataset) {
                    transaction.create(graph);
                  }
                  quads.forEach(
                      quad ->
                          transaction.add(dataset ? Updater.name(quad) : graph, quad.asTriple()));
                  return !existed;
                });
    if (created && target.isEmpty()) {
      call.out().header("Location", graph.getURI());
    }
    call.out().status(created ? 201 : 204);
  }

  /** RFC 9110, 13.1. No graph has an entity tag, so only "*" can match. */
  private void requirePreconditions(boolean exists) {
    String match = in.header("If-Match").strip();
    if ((!match.isEmpty() && !(exists && match.equals("*")))
        || (exists && in.header("If-None-Match").strip().equals("*"))) {
      throw new Rejection(
          412,
          "malformed-request",
          "the condition in If-Match or If-None-Match does not hold",
          "Leave it out to change the graph all the same.");
    }
  }

  private List<Quad> content(String base) throws IOException {
    Matcher boundary = BOUNDARY.matcher(in.header("Content-Type"));
    if (!in.mediaType().equals("multipart/form-data") || !boundary.find()) {
      return read(in.body(), in.header("Content-Type"), base);
    }
    List<Quad> quads = new ArrayList<>();
    // Some clients end their lines with a line feed alone.
    for (String part :
        ("\n" + new String(in.body(), ISO_8859_1))
            .split("\r?\n--" + Pattern.quote(boundary.group(1)) + "(--)?[ \t]*(\r?\n|$)")) {
      String[] headAndBody = part.split("\r?\n\r?\n", 2);
      if (headAndBody.length == 2) {
        quads.addAll(
            read(
                headAndBody[1].getBytes(ISO_8859_1),
                PART_CHARSET
                    .matcher(headAndBody[0])
                    .results()
                    .map(MatchResult::group)
                    .collect(joining()),
                base));
      }
    }
    return quads;
  }

  /**
   * The content tells the syntax. A type is needed only for a binary one, and one that is no RDF is
   * refused.
   */
  private List<Quad> read(byte[] body, String contentType, String base) {
    Syntax syntax = Syntax.ofMediaType(contentType);
    if (syntax == null
        && !contentType.matches(
            "(?i)(|text/(plain|xml)|application/(xml|json|octet-stream|x-www-form-urlencoded|(x-)?(g?zip|bzip2|xz)))(;.*)?")) {
      throw Rejection.mediaType(contentType, "an RDF syntax, such as text/turtle");
    }
    List<Quad> quads =
        call.database()
            .reader()
            .quads(
                Source.of("body", OddIris.isOdd(base) ? call.url() : base, contentType, body),
                call.work());
    if (quads.isEmpty()) {
      call.work()
          .hint(
              new Problem(
                  "empty-file",
                  "body",
                  "the body has no statements",
                  "If it should have some, check the file and send it again."));
    }
    return quads;
  }
}
