package dev.tacit.owlmapping.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.input.OddIris;
import dev.tacit.engine.input.Reading;
import dev.tacit.engine.input.SafeXml;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Failures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLOntology;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Feeds the OWL API's handler of OWL/XML, which would pass over an element that is misspelt or out
 * of place.
 */
final class OwlXmlReader extends XMLFilterImpl {
  private record Open(
      OwlXmlGrammar.Production production,
      Attributes attributes,
      StringBuilder children,
      int line) {}

  /** Something that the handler is to be told. */
  private interface Event {
    void send() throws SAXException;
  }

  private final Reading reading;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private @Nullable Locator locator;
  private String base;

  /** The inside of an axiom whose meaning depends on how many members it turns out to have. */
  private @Nullable List<Event> held;

  private OwlXmlReader(Reading reading) {
    this.reading = reading;
    base = reading.source().base();
  }

  /** Adds a document's axioms to an ontology, and returns its prefixes. */
  static Map<String, String> read(String text, Reading reading, OWLOntology into) {
    OwlXmlReader filter = new OwlXmlReader(reading);
    filter.setContentHandler(owlApiHandler(into));
    try {
      SafeXml.parse(
          reading.source(),
          new ByteArrayInputStream(text.getBytes(UTF_8)),
          Nesting.EXPRESSIONS,
          "malformed-data",
          filter);
    } catch (IOException | RuntimeException e) {
      Failures.rethrowOurs(e);
      throw reading.syntaxError(filter.line(), Failures.describe(e));
    }
    return filter.prefixes;
  }

  /**
   * The public entry makes an XML parser of its own, whose limits refuse ordinary files from Java
   * 24 on.
   */
  private static ContentHandler owlApiHandler(OWLOntology ontology) {
    try {
      var constructor =
          Class.forName("org.semanticweb.owlapi.owlxml.parser.OWLXMLPH")
              .getConstructor(OWLOntology.class);
      constructor.setAccessible(true);
      return (ContentHandler) constructor.newInstance(ontology);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Tacit needs the OWL/XML parser of the OWL API 5.5", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator value) {
    locator = value;
    super.setDocumentLocator(value);
  }

  private int line() {
    return locator == null ? 0 : locator.getLineNumber();
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes given)
      throws SAXException {
    OwlXmlGrammar.Production production = OwlXmlGrammar.of(name);
    if (production == null) {
      throw reading.syntaxError(line(), "OWL/XML has no element " + qualified);
    }
    AttributesImpl attributes = new AttributesImpl(given);
    if (open.isEmpty()) {
      base = Objects.requireNonNullElse(given.getValue("xml:base"), base);
      if (given.getValue("xml:base") == null) {
        attributes.addAttribute(XMLConstants.XML_NS_URI, "base", "xml:base", "CDATA", base);
      }
    } else if (!name.equals("Annotation")) {
      open.element().children.append(production.kind());
    }
    open.push(new Open(production, attributes, new StringBuilder(), line()));
    String iri = given.getValue("IRI");
    if (iri != null && name.equals("Prefix")) {
      prefixes.put(Objects.requireNonNullElse(given.getValue("name"), ""), iri);
    } else if (iri != null) {
      attributes.setValue(given.getIndex("IRI"), OddIris.disguise(checked(iri)));
    }
    if (LoneMembers.TAUTOLOGIES.containsKey(name)) {
      held = new ArrayList<>();
    } else {
      send(() -> super.startElement(namespace, name, qualified, attributes));
    }
  }

  @Override
  public void characters(char[] buffer, int start, int length) throws SAXException {
    char[] copy = Arrays.copyOfRange(buffer, start, start + length);
    send(() -> super.characters(copy, 0, length));
  }

  private void send(Event event) throws SAXException {
    if (held == null) {
      event.send();
    } else {
      held.add(event);
    }
  }

  /**
   * Protégé appends a relative IRI to the base, where the standard resolves it. Its reading is
   * kept, since it wrote most files.
   */
  private String checked(String iri) {
    if (iri.startsWith("#") && base.contains("#")) {
      return Iris.resolve(base, iri);
    }
    if (!Iris.isAbsolute(iri) && !iri.matches("(?s)[#/].*|") && !base.matches(".*[#/:]")) {
      reading.repaired(
          line(),
          "the relative IRI <" + iri + "> is appended to the base <" + base + ">, as Protégé does");
    }
    return iri;
  }

  /** The handler would take the head of a rule with an empty body for its body. */
  private void addTrueAtom(String namespace) throws SAXException {
    super.startElement(namespace, "ClassAtom", "ClassAtom", new AttributesImpl());
    addName(namespace, "Class", Namespaces.OWL + "Thing");
    addName(namespace, "Variable", "urn:tacit:anything");
    super.endElement(namespace, "ClassAtom", "ClassAtom");
  }

  private void addName(String namespace, String element, String iri) throws SAXException {
    AttributesImpl attributes = new AttributesImpl();
    attributes.addAttribute("", "IRI", "IRI", "CDATA", iri);
    super.startElement(namespace, element, element, attributes);
    super.endElement(namespace, element, element);
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    if (name.equals("Body") && open.element().children.isEmpty()) {
      addTrueAtom(namespace);
    }
    Open element = open.pop();
    if (!element.production.children().matcher(element.children).matches()) {
      throw reading.syntaxError(
          element.line, qualified + " holds too many elements, too few, or one of the wrong kind");
    }
    String tautology = LoneMembers.TAUTOLOGIES.get(name);
    if (tautology == null || held == null) {
      send(() -> super.endElement(namespace, name, qualified));
      return;
    }
    boolean lone = element.children.length() == 1;
    if (lone) {
      LoneMembers.report(name, element.line, reading);
    }
    String meant = lone ? tautology : name;
    super.startElement(namespace, meant, meant, element.attributes);
    for (Event event : held) {
      event.send();
    }
    held = null;
    super.endElement(namespace, meant, meant);
  }
}
