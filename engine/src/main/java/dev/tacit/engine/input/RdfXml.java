package dev.tacit.engine.input;

import dev.tacit.engine.terms.Namespaces;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Feeds Jena's RDF/XML handler, and mends on the way what it would refuse or pass over. */
final class RdfXml extends XMLFilterImpl {
  /** Old documents write these without a prefix (RDF 1.1 XML Syntax, 6.1.4). */
  private static final Set<String> UNQUALIFIED =
      Set.of("ID", "about", "resource", "parseType", "type");

  private static final Set<String> IRI_VALUED = Set.of("about", "resource", "type");

  private final Reading reading;
  private @Nullable Locator locator;

  /** The number of open elements inside an XML literal, the property's own included. */
  private int inLiteral;

  private final StreamRDF out;

  /**
   * Jena leaves the default namespace out of the prefixes, though it is the one that a query most
   * needs.
   */
  @Override
  public void startPrefixMapping(String prefix, String namespace) throws SAXException {
    if (prefix.isEmpty()
        && inLiteral == 0
        && namespace.matches(".*[#/]")
        && !Namespaces.STANDARD.containsValue(namespace)) {
      out.prefix(prefix, namespace);
    }
    super.startPrefixMapping(prefix, namespace);
  }

  private RdfXml(Reading reading, StreamRDF out) {
    this.out = out;
    this.reading = reading;
  }

  static void read(Reading reading, InputStream utf8, StreamRDF out) throws IOException {
    RdfXml filter = new RdfXml(reading, out);
    filter.setContentHandler(jenaHandler(reading, out));
    SafeXml.parse(reading.source(), utf8, Nesting.RDF, "malformed-data", filter);
  }

  /**
   * Jena's public entry makes an XML parser of its own, whose limits only a system property can
   * set.
   */
  private static ContentHandler jenaHandler(Reading reading, StreamRDF out) {
    try {
      var constructor =
          Class.forName("org.apache.jena.riot.lang.rdfxml.rrx.ParserRRX_SAX")
              .getDeclaredConstructor(
                  String.class, ParserProfile.class, StreamRDF.class, Context.class);
      constructor.setAccessible(true);
      return (ContentHandler)
          constructor.newInstance(
              reading.source().base(), reading.profile(true), out, new Context());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Tacit needs the RDF/XML parser of Jena 5.6", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator value) {
    locator = value;
    super.setDocumentLocator(value);
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes given)
      throws SAXException {
    if (inLiteral > 0) {
      inLiteral++;
      super.startElement(namespace, name, qualified, given);
      return;
    }
    AttributesImpl attributes = new AttributesImpl(given);
    for (int i = attributes.getLength() - 1; i >= 0; i--) {
      String local = attributes.getLocalName(i);
      if (attributes.getURI(i).isEmpty() && UNQUALIFIED.contains(local)) {
        attributes.setAttribute(
            i, Namespaces.RDF, local, "rdf:" + local, "CDATA", attributes.getValue(i));
      }
      if (attributes.getURI(i).isEmpty()) {
        reading.ignored(line(), "the attribute " + local + ", which has no namespace");
        attributes.removeAttribute(i);
      } else if (attributes.getURI(i).equals(Namespaces.RDF) && IRI_VALUED.contains(local)) {
        attributes.setValue(i, OddIris.disguise(unpadded(attributes.getValue(i))));
      }
    }
    String parseType = attributes.getValue(Namespaces.RDF, "parseType");
    if (parseType != null && !parseType.equals("Resource") && !parseType.equals("Collection")) {
      inLiteral = 1;
    }
    super.startElement(namespace, name, qualified, attributes);
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    inLiteral = Math.max(0, inLiteral - 1);
    super.endElement(namespace, name, qualified);
  }

  private int line() {
    return locator == null ? 0 : locator.getLineNumber();
  }

  private String unpadded(String reference) {
    if (!reference.startsWith(" ") || !Iris.isAbsolute(reference.strip())) {
      return reference;
    }
    reading.repaired(line(), "the spaces around <" + reference.strip() + "> are passed over");
    return reference.strip();
  }
}
