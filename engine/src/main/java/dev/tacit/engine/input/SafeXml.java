package dev.tacit.engine.input;

import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.spi.TacitException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Parses XML with nothing fetched. The JDK's cap on entity references refuses real ontologies, so
 * it is lifted, and what each entity expands to is bounded instead.
 */
public final class SafeXml extends XMLFilterImpl {
  private static final long MAX_ENTITY = 1 << 16;
  private static final Pattern REFERENCE = Pattern.compile("&([^#;&\\s]+);");

  private final Source source;
  private final int maxDepth;
  private final Map<String, String> entities = new HashMap<>();
  private final Map<String, Long> sizes = new HashMap<>();
  private @Nullable Locator locator;
  private int depth;

  private SafeXml(Source source, int maxDepth) {
    this.source = source;
    this.maxDepth = maxDepth;
  }

  /** Sends a document to a handler. An error in the XML is reported under the code given. */
  public static void parse(
      Source source, InputStream utf8, int maxDepth, String code, ContentHandler handler)
      throws IOException {
    SafeXml filter = new SafeXml(source, maxDepth);
    try {
      filter.setParent(filter.parser());
      filter.setContentHandler(handler);
      filter.parse(new InputSource(utf8));
    } catch (SAXException | ParserConfigurationException e) {
      Failures.rethrowOurs(e);
      if (String.valueOf(e.getMessage()).contains("JAXP0001")) {
        throw filter.limit("its entities expand to more than the heap has room for");
      }
      throw Failures.unreadable(
          code,
          source.at(e instanceof SAXParseException at ? at.getLineNumber() : 0),
          Failures.describe(e),
          "Correct the XML at that place.");
    }
  }

  private XMLReader parser() throws SAXException, ParserConfigurationException {
    SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
    factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
    factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    XMLReader parser = factory.newSAXParser().getXMLReader();
    for (String limit :
        List.of(
            "entityExpansionLimit",
            "entityReplacementLimit",
            "maxGeneralEntitySizeLimit",
            "maxElementDepth")) {
      parser.setProperty("jdk.xml." + limit, "0");
    }
    parser.setProperty(
        "jdk.xml.totalEntitySizeLimit",
        Long.toString(Math.min(2_000_000_000, Runtime.getRuntime().maxMemory() / 16)));
    DefaultHandler2 declarations =
        new DefaultHandler2() {
          @Override
          public void internalEntityDecl(String name, String value) {
            if (name.startsWith("%")) {
              throw limit("it declares the parameter entity " + name);
            }
            entities.put(name, value);
            if (entities.size() > 5_000) {
              throw limit("it declares more than 5,000 entities");
            }
            // A default attribute expands its entities before the declarations end.
            sizes.clear();
            entities.keySet().forEach(entity -> size(entity, 0));
          }

          @Override
          public void externalEntityDecl(String name, String publicId, String systemId) {
            SafeXml.this.skippedEntity(name);
          }
        };
    parser.setProperty("http://xml.org/sax/properties/declaration-handler", declarations);
    return parser;
  }

  private long size(String entity, int nesting) {
    Long known = sizes.get(entity);
    if (known != null) {
      return known;
    }
    String value = entities.getOrDefault(entity, "");
    long size = value.length();
    for (Matcher inner = REFERENCE.matcher(value); inner.find() && size <= MAX_ENTITY; ) {
      size += nesting > 20 ? MAX_ENTITY : size(inner.group(1), nesting + 1);
    }
    if (size > MAX_ENTITY) {
      throw limit(
          "the entity &"
              + entity
              + "; expands to more than "
              + Wording.count(MAX_ENTITY, "character"));
    }
    sizes.put(entity, size);
    return size;
  }

  private String here() {
    return source.at(locator == null ? 0 : locator.getLineNumber());
  }

  private TacitException limit(String cause) {
    return Failures.refused(
        "input-limit",
        here(),
        cause,
        "If you trust the file, write it out plainly first, as with xmllint --noent.");
  }

  @Override
  public void setDocumentLocator(Locator value) {
    locator = value;
    super.setDocumentLocator(value);
  }

  @Override
  public void skippedEntity(String name) {
    throw Failures.unreadable(
        "external-entity",
        here(),
        "the entity &" + name + "; lies outside the document, and is never fetched",
        "Put its text into the document.");
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (++depth > maxDepth) {
      throw Nesting.tooDeep(here(), maxDepth);
    }
    super.startElement(namespace, name, qualified, attributes);
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    depth--;
    super.endElement(namespace, name, qualified);
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    throw e;
  }
}
