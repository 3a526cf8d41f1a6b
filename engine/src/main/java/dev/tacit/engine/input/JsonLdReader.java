package dev.tacit.engine.input;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import dev.tacit.engine.work.Failures;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.riot.system.StreamRDF;

/** Reads JSON-LD, and reports what its algorithms would drop without a word. */
final class JsonLdReader {

  private final Reading reading;
  private final JsonLdDisguise disguise;
  private final StreamRDF out;

  private JsonLdReader(Reading reading, JsonLdDisguise disguise, StreamRDF out) {
    this.reading = reading;
    this.disguise = disguise;
    this.out = out;
  }

  static void read(
      Reading reading, String text, Fetcher fetcher, Catalogs catalogs, StreamRDF out) {
    checkJson(reading, text);
    JsonLdDisguise disguise = new JsonLdDisguise(text);
    try {
      new JsonLdReader(reading, disguise, out)
          .read(text, new JsonLdContexts(reading, disguise, fetcher, catalogs));
    } catch (JsonLdError e) {
      Failures.rethrowOurs(e);
      throw reading.syntaxError(0, disguise.show(Failures.describe(e)));
    }
  }

  private void read(String text, JsonLdContexts contexts) throws JsonLdError {
    JsonDocument document = parse(text);
    new JsonLdTriples(reading, disguise, out).add(expand(document, contexts));
    if (document.getJsonContent().orElseThrow() instanceof JsonObject root
        && root.get("@context") instanceof JsonObject context) {
      context.forEach(
          (prefix, value) -> {
            if (value instanceof JsonString iri
                && iri.getString().matches(".*[/#]")
                && prefix.matches("[A-Za-z]\\w*|@vocab")) {
              out.prefix(prefix.replace("@vocab", ""), disguise.show(iri.getString()));
            }
          });
    }
  }

  private JsonDocument parse(String text) throws JsonLdError {
    return JsonDocument.of(
        (JsonStructure)
            disguise.hide(JsonDocument.of(new StringReader(text)).getJsonContent().orElseThrow()));
  }

  private JsonArray expand(JsonDocument document, JsonLdContexts contexts) throws JsonLdError {
    JsonLdOptions options = new JsonLdOptions(contexts);
    options.setBase(URI.create(disguise.hide(reading.source().base())));
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Fail);
    try {
      return JsonLd.expand(document).options(options).get();
    } catch (JsonLdError e) {
      if (e.getCode() != JsonLdErrorCode.UNDEFINED_TERM) {
        throw e;
      }
      reading.ignored(
          0,
          "a key that the context does not define. "
              + disguise.show(Failures.describe(e)).replaceFirst("(?s)\\. Change.*", ""));
      options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Ignore);
      return JsonLd.expand(document).options(options).get();
    }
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
}
