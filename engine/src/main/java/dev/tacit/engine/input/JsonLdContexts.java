package dev.tacit.engine.input;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.loader.DocumentLoader;
import com.apicatalog.jsonld.loader.DocumentLoaderOptions;
import dev.tacit.engine.work.Failures;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the contexts that a JSON-LD document names: by a catalog, as a file, or on the web. The
 * first two serve only the references that local files make.
 */
final class JsonLdContexts implements DocumentLoader {
  private static final String ACCEPT = "application/ld+json, application/json;q=0.9, */*;q=0.1";

  /**
   * The JSON-LD library does not say who names a context, so the references in a fetched one get
   * this before their URLs.
   */
  private static final String FROM_THE_WEB = "from-the-web:";

  /** A target and its parameters (RFC 8288, 3). The library's parser drops some that are legal. */
  private static final Pattern LINK = Pattern.compile("<([^>]*+)>((?:[^,\"]++|\"[^\"]*+\")*+)");

  private static final Pattern ALTERNATE =
      Pattern.compile("(?i);\\s*rel\\s*=\\s*(\"([^\"]* )?)?alternate(?![^\\s\";])");
  private static final Pattern JSON_LD =
      Pattern.compile("(?i);\\s*type\\s*=\\s*\"?application/ld\\+json");

  private final Reading reading;
  private final JsonLdDisguise disguise;
  private final Fetcher fetcher;
  private final Catalogs catalogs;
  private final Map<URI, Document> loaded = new HashMap<>();

  JsonLdContexts(Reading reading, JsonLdDisguise disguise, Fetcher fetcher, Catalogs catalogs) {
    this.reading = reading;
    this.disguise = disguise;
    this.fetcher = fetcher;
    this.catalogs = catalogs;
  }

  @Override
  public Document loadDocument(URI reference, DocumentLoaderOptions options) {
    return loaded.computeIfAbsent(reference, this::load);
  }

  private Document load(URI reference) {
    Source source = find(disguise.show(reference.toString()).replace(" ", "%20"));
    JsonValue json = parse(source);
    JsonDocument context =
        JsonDocument.of(
            (JsonStructure)
                disguise.hide(source.file() == null ? marked(json, source.base(), false) : json));
    context.setDocumentUrl(reference);
    return context;
  }

  private Source find(String reference) {
    Path referrer = reading.source().file();
    if (referrer == null || reference.startsWith(FROM_THE_WEB)) {
      return fetch(
          reference.replaceFirst("^" + FROM_THE_WEB, ""),
          "No local file serves data that came over HTTP. Allow");
    }
    String url = catalogs.from(referrer).locate(reference, reading.work()).orElse(reference);
    return Iris.file(url)
        .map(Source::of)
        .orElseGet(() -> fetch(url, "List a local copy in a --catalog, or allow"));
  }

  private Source fetch(String url, String otherWay) {
    if (!fetcher.allows(url)) {
      throw Failures.refused(
          "fetch-not-allowed",
          reading.source().name(),
          "the context <" + url + "> may not be fetched",
          otherWay + " its HTTP URL with --allow-fetch PREFIX.");
    }
    Fetcher.Reply reply =
        fetcher
            .send("GET", url, Map.of("Accept", ACCEPT), new byte[0], reading.work())
            .successful();
    Optional<String> alternate = alternate(reply);
    if (alternate.isEmpty()) {
      return reply.source(url);
    }
    reply.close();
    return fetcher.get(alternate.get(), ACCEPT, reading.work());
  }

  /** Where a reply that is not JSON says that its JSON-LD is (JSON-LD 1.1, 6.2). */
  private static Optional<String> alternate(Fetcher.Reply reply) {
    if (reply.header("Content-Type").matches("(?is)\\s*[^;]*[/+]json\\s*(;.*)?")) {
      return Optional.empty();
    }
    return reply.headers().allValues("Link").stream()
        .flatMap(header -> LINK.matcher(header).results())
        .filter(
            link ->
                ALTERNATE.matcher(link.group(2)).find() && JSON_LD.matcher(link.group(2)).find())
        .map(link -> Iris.resolve(reply.url(), link.group(1)))
        .findFirst();
  }

  private JsonValue parse(Source source) {
    String text = Text.read(source);
    try {
      return JsonDocument.of(new StringReader(text)).getJsonContent().orElseThrow();
    } catch (JsonLdError e) {
      throw Failures.unreadable(
          "malformed-data",
          reading.source().name(),
          "its context " + source.name() + " is not JSON: " + Failures.describe(e),
          "Correct the context, or list a sound copy in a --catalog.");
    }
  }

  private static JsonValue marked(JsonValue value, String base, boolean isReference) {
    if (value instanceof JsonObject object) {
      JsonObjectBuilder copy = JsonLdDisguise.JSON.createObjectBuilder();
      object.forEach(
          (key, member) ->
              copy.add(key, marked(member, base, key.equals("@context") || key.equals("@import"))));
      return copy.build();
    }
    if (value instanceof JsonArray array) {
      JsonArrayBuilder copy = JsonLdDisguise.JSON.createArrayBuilder();
      array.forEach(member -> copy.add(marked(member, base, isReference)));
      return copy.build();
    }
    return isReference && value instanceof JsonString url
        ? JsonLdDisguise.JSON.createValue(FROM_THE_WEB + Iris.resolve(base, url.getString()))
        : value;
  }
}
