package dev.tacit.engine.input;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import com.apicatalog.rdf.api.RdfQuadConsumer;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.work.Failures;
import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Reads JSON-LD, and reports what its algorithms would drop without a word. */
final class JsonLdReader implements RdfQuadConsumer {
  private final Reading reading;
  private final ParserProfile profile;
  private final StreamRDF out;

  private JsonLdReader(Reading reading, StreamRDF out) {
    this.reading = reading;
    this.profile = reading.profile(true);
    this.out = out;
  }

  static void read(Reading reading, String text, Fetcher fetcher, StreamRDF out) {
    checkJson(reading, text);
    JsonLdOptions options =
        new JsonLdOptions(
            (url, unused) -> {
              JsonDocument context =
                  JsonDocument.of(new StringReader(Text.read(context(url, reading, fetcher))));
              context.setDocumentUrl(url);
              return context;
            });
    options.setBase(URI.create(reading.source().base()));
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Fail);
    try {
      JsonDocument document = JsonDocument.of(new StringReader(text));
      try {
        JsonLd.toRdf(document).options(options).provide(new JsonLdReader(reading, out));
      } catch (JsonLdError e) {
        if (e.getCode() != JsonLdErrorCode.UNDEFINED_TERM) {
          throw e;
        }
        reading.ignored(
            0,
            "a key that the context does not define. "
                + Failures.describe(e).replaceFirst("(?s)\\. Change.*", ""));
        options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Ignore);
        JsonLd.toRdf(document).options(options).provide(new JsonLdReader(reading, out));
      }
      if (document.getJsonContent().orElseThrow() instanceof JsonObject root
          && root.get("@context") instanceof JsonObject context) {
        context.forEach(
            (prefix, value) -> {
              if (value instanceof JsonString iri
                  && iri.getString().matches(".*[/#]")
                  && prefix.matches("[A-Za-z]\\w*|@vocab")) {
                out.prefix(prefix.replace("@vocab", ""), iri.getString());
              }
            });
      }
    } catch (JsonLdError e) {
      Failures.rethrowOurs(e);
      throw reading.syntaxError(0, Failures.describe(e));
    }
  }

  private static Source context(URI url, Reading reading, Fetcher fetcher) {
    boolean local = "file".equals(url.getScheme()) && reading.source().file() != null;
    return local
        ? Source.of(Path.of(url))
        : fetcher.get(url.toString(), "application/ld+json, application/json", reading.work());
  }

  /** A key that is given twice would lose its first value. */
  private static void checkJson(Reading reading, String text) {
    Deque<Set<String>> open = new ArrayDeque<>();
    try (JsonParser parser = Json.createParser(new StringReader(text))) {
      while (parser.hasNext()) {
        JsonParser.Event event = parser.next();
        long line = parser.getLocation().getLineNumber();
        if (event == JsonParser.Event.START_OBJECT || event == JsonParser.Event.START_ARRAY) {
          open.push(new HashSet<>());
        } else if (event == JsonParser.Event.END_OBJECT || event == JsonParser.Event.END_ARRAY) {
          open.pop();
        } else if (event == JsonParser.Event.KEY_NAME && !open.element().add(parser.getString())) {
          throw reading.syntaxError(
              line,
              "the key \""
                  + parser.getString()
                  + "\" is given twice; write its values as one array");
        }
        if (open.size() > Nesting.EXPRESSIONS) {
          throw Nesting.tooDeep(reading.source().at(line), Nesting.EXPRESSIONS);
        }
      }
    } catch (JsonException e) {
      throw reading.syntaxError(
          e instanceof JsonParsingException at ? at.getLocation().getLineNumber() : 0,
          Failures.describe(e));
    }
  }

  @Override
  public RdfQuadConsumer quad(
      String s,
      String p,
      String o,
      @Nullable String datatype,
      @Nullable String language,
      @Nullable String direction,
      @Nullable String graph) {
    Node object =
        language != null
            ? NodeFactory.createLiteralLang(o, language)
            : datatype != null
                ? profile.createTypedLiteral(o, Literals.datatype(datatype), 0, 0)
                : resource(o);
    out.quad(
        Quad.create(
            graph == null ? Quad.defaultGraphIRI : resource(graph),
            resource(s),
            resource(p),
            object));
    return this;
  }

  private Node resource(String id) {
    return id.startsWith("_:") ? reading.blankNode(id.substring(2)) : profile.createURI(id, 0, 0);
  }
}
