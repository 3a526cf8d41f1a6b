package dev.tacit.engine.algebra;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.input.SafeXml;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.riot.rowset.RowSetReaderRegistry;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.util.Context;
import org.xml.sax.helpers.DefaultHandler;

/** Asks another SPARQL endpoint. */
public final class Remote {
  public static final String ROWS =
      "application/sparql-results+json, application/sparql-results+xml;q=0.9";

  private Remote() {}

  public static List<Binding> select(Fetcher fetcher, String endpoint, String query, Work work) {
    return Iter.toList(read(post(fetcher, endpoint, query, work), work).rowSet());
  }

  public static Fetcher.Reply post(Fetcher fetcher, String endpoint, String query, Work work) {
    return fetcher
        .send(
            "POST",
            endpoint,
            Map.of("Content-Type", "application/x-www-form-urlencoded", "Accept", ROWS),
            ("query=" + URLEncoder.encode(query, UTF_8)).getBytes(UTF_8),
            work)
        .successful();
  }

  /** Reads a result whole, so that one that is cut short is an error and never a short answer. */
  public static QueryExecResult read(Fetcher.Reply reply, Work work) {
    Lang lang =
        reply.header("Content-Type").contains("xml") ? ResultSetLang.RS_XML : ResultSetLang.RS_JSON;
    try (reply) {
      byte[] body = reply.body().readAllBytes();
      if (lang.equals(ResultSetLang.RS_XML)) {
        SafeXml.parse(
            Source.of(reply.url(), reply.url(), ""),
            new ByteArrayInputStream(body),
            Nesting.EXPRESSIONS,
            "fetch-failed",
            new DefaultHandler());
      }
      QueryExecResult result =
          RowSetReaderRegistry.createReader(lang)
              .readAny(new ByteArrayInputStream(body), new Context());
      return result.isRowSet() ? new QueryExecResult(result.rowSet().rewindable()) : result;
    } catch (IOException | RuntimeException e) {
      work.check();
      Failures.rethrowOurs(e);
      throw Fetcher.failed(
          reply.url(), "its results cannot be read: " + Wording.cut(Failures.describe(e)));
    }
  }
}
