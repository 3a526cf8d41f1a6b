package dev.tacit.reasoning.rif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Nesting;
import dev.tacit.engine.input.SafeXml;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Failures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** An element of RIF/XML. */
record XmlPart(
    String type,
    String where,
    String base,
    String space,
    String language,
    StringBuilder content,
    List<XmlPart> children)
    implements Striped {
  static XmlPart parse(Source source, String text) {
    Deque<XmlPart> open =
        new ArrayDeque<>(
            List.of(
                new XmlPart(
                    "", "", source.base(), "", "", new StringBuilder(), new ArrayList<>())));
    DefaultHandler builder =
        new DefaultHandler() {
          private @Nullable Locator locator;

          @Override
          public void setDocumentLocator(Locator value) {
            locator = value;
          }

          @Override
          public void startElement(
              String namespace, String name, String qualified, Attributes attributes) {
            Function<String, String> attribute =
                key -> Objects.requireNonNullElse(attributes.getValue(key), "");
            String where = source.at(locator == null ? 0 : locator.getLineNumber());
            if (!namespace.equals(Namespaces.RIF)) {
              throw Element.malformed(
                  where, "the element " + qualified + " is not in the namespace " + Namespaces.RIF);
            }
            String base =
                attribute.apply("xml:base").isEmpty()
                    ? open.element().base
                    : Iris.resolve(open.element().base, attribute.apply("xml:base"));
            XmlPart part =
                new XmlPart(
                    name,
                    where,
                    base,
                    attribute.apply("type"),
                    attribute.apply("xml:lang"),
                    new StringBuilder(),
                    new ArrayList<>());
            open.element().children.add(part);
            open.push(part);
          }

          @Override
          public void endElement(String namespace, String name, String qualified) {
            open.pop();
          }

          @Override
          public void characters(char[] characters, int start, int length) {
            open.element().content.append(characters, start, length);
          }
        };
    try {
      SafeXml.parse(
          source,
          new ByteArrayInputStream(text.getBytes(UTF_8)),
          2 * Nesting.EXPRESSIONS,
          "malformed-rules",
          builder);
    } catch (IOException e) {
      throw Element.malformed(source.name(), Failures.describe(e));
    }
    return open.element().children.get(0);
  }

  private Stream<XmlPart> role(String role) {
    return children.stream().filter(child -> child.type.equals(role));
  }

  @Override
  public List<Striped> in(String role) {
    return role(role).<Striped>flatMap(child -> child.children.stream()).toList();
  }

  @Override
  public Optional<String> text(String role) {
    return role(role)
        .map(child -> (child.children.isEmpty() ? child : child.children.get(0)).content.toString())
        .findFirst();
  }

  @Override
  public Set<String> roles() {
    return children.stream().map(XmlPart::type).collect(toSet());
  }

  @Override
  public Element leaf() {
    if (type.equals("Var")) {
      return Element.variable(content.toString().strip(), where);
    }
    if (space.isEmpty()) {
      throw Element.malformed(where, "a Const has no type");
    }
    return Element.constant(
        language.isEmpty() || !space.endsWith("#PlainLiteral")
            ? content.toString()
            : content + "@" + language,
        space,
        base,
        where);
  }
}
