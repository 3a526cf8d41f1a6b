package dev.tacit.reasoning.rif;

import dev.tacit.engine.input.Iris;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.reasoning.builtins.Library;
import dev.tacit.reasoning.rif.Element.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.lib.EscapeStr;
import org.apache.jena.graph.NodeFactory;

/** Reads the presentation syntax (RIF Core, 2.5), with the shortcuts of RIF-DTB. */
final class PresentationReader {
  private final Tokens tokens;
  private final String document;
  private final Map<String, String> prefixes = new HashMap<>(Namespaces.STANDARD);
  private String base;

  PresentationReader(Source source, String text) {
    tokens = new Tokens(source, text);
    document = source.base();
    base = source.base();
    prefixes.putAll(
        Map.of("xs", Namespaces.XSD, "func", Library.FUNCTIONS, "pred", Library.PREDICATES));
  }

  Element document() {
    String where = tokens.where();
    List<Element> parts = new ArrayList<>();
    tokens.expect("Document");
    tokens.expect("(");
    while (directive(parts)) {}
    if (tokens.at("Group")) {
      sentence(parts);
    }
    tokens.expect(")");
    if (tokens.peek().kind() != Tokens.Kind.END) {
      throw tokens.unexpected("the end");
    }
    return new Element(Kind.DOCUMENT, parts, where);
  }

  private boolean directive(List<Element> into) {
    String where = tokens.where();
    if (tokens.skip("Import")) {
      into.add(new Element(Kind.IMPORT, enclosed(this::constant), where));
      return true;
    }
    boolean prefix = tokens.skip("Prefix");
    if (!prefix && !tokens.skip("Base")) {
      return false;
    }
    tokens.expect("(");
    if (prefix) {
      prefixes.put(tokens.take(Tokens.Kind.NAME, "the name of a prefix").replace(":", ""), iri());
    } else {
      base = iri();
    }
    tokens.expect(")");
    return true;
  }

  private String iri() {
    String token = tokens.take(Tokens.Kind.IRI, "an IRI in <>");
    return Iris.resolve(base, token.substring(1, token.length() - 1));
  }

  private void sentence(List<Element> into) {
    if (!tokens.skip("Group")) {
      into.add(rule());
      return;
    }
    tokens.expect("(");
    while (!tokens.skip(")")) {
      sentence(into);
    }
  }

  private Element rule() {
    String where = tokens.where();
    if (tokens.skip("Forall")) {
      return quantified(Kind.FORALL, this::rule, where);
    }
    Element head = formula();
    return tokens.skip(":-") ? new Element(Kind.IMPLIES, List.of(head, formula()), where) : head;
  }

  private Element quantified(Kind kind, Supplier<Element> inner, String where) {
    List<Element> parts = new ArrayList<>();
    do {
      parts.add(variable());
    } while (!tokens.at("("));
    tokens.expect("(");
    parts.add(inner.get());
    tokens.expect(")");
    return new Element(kind, parts, where);
  }

  private List<Element> enclosed(Supplier<Element> each) {
    List<Element> parts = new ArrayList<>();
    tokens.expect("(");
    while (!tokens.skip(")")) {
      parts.add(each.get());
      if (tokens.at("->") || tokens.at("|")) {
        throw Element.outsideCore(
            tokens.where(), tokens.at("|") ? "a list with a tail" : "a named argument");
      }
    }
    return parts;
  }

  private Element formula() {
    String where = tokens.where();
    if (tokens.skip("And")) {
      return new Element(Kind.AND, enclosed(this::formula), where);
    }
    if (tokens.skip("Or")) {
      return new Element(Kind.OR, enclosed(this::formula), where);
    }
    if (tokens.skip("Exists")) {
      return quantified(Kind.EXISTS, this::formula, where);
    }
    if (tokens.peek().text().matches("Not|Naf|Neg|INeg|If|Do|Assert|Retract|Modify")) {
      throw Element.outsideCore(where, tokens.peek().text());
    }
    Element first = simpleTerm();
    if (first.kind() == Kind.CONSTANT && tokens.at("(")) {
      Element atom = new Element(Kind.ATOM, first.term(), enclosed(this::term), where);
      if (tokens.at("=") || tokens.at("[") || tokens.at("#")) {
        throw Element.outsideCore(
            where,
            "a function that is not built in, " + Prefixes.STANDARD.brief(first.name()) + ",");
      }
      return atom;
    }
    if (tokens.at("##")) {
      throw Element.outsideCore(where, "the subclass formula ##");
    }
    if (tokens.skip("=")) {
      return new Element(Kind.EQUAL, List.of(first, term()), where);
    }
    if (tokens.skip("#")) {
      return new Element(Kind.MEMBER, List.of(first, term()), where);
    }
    if (first.kind() == Kind.FUNCTION && !tokens.at("[")) {
      return new Element(Kind.PREDICATE, first.term(), first.parts(), where);
    }
    if (!tokens.skip("[")) {
      throw tokens.unexpected("[, (, # or =");
    }
    List<Element> parts = new ArrayList<>(List.of(first));
    while (!tokens.skip("]")) {
      parts.add(term());
      tokens.expect("->");
      parts.add(term());
    }
    return new Element(Kind.FRAME, parts, where);
  }

  private Element term() {
    Element term = simpleTerm();
    if (term.kind() == Kind.CONSTANT && tokens.at("(")) {
      throw Element.outsideCore(
          term.where(),
          "a function without External(...), " + Prefixes.STANDARD.brief(term.name()) + ",");
    }
    return term;
  }

  private Element simpleTerm() {
    String where = tokens.where();
    if (tokens.peek().kind() == Tokens.Kind.VARIABLE) {
      return variable();
    }
    if (tokens.skip("List")) {
      return new Element(Kind.LIST, enclosed(this::term), where);
    }
    if (!tokens.skip("External")) {
      return constant();
    }
    tokens.expect("(");
    Element call = new Element(Kind.FUNCTION, constant().term(), enclosed(this::term), where);
    tokens.expect(")");
    return call;
  }

  private Element variable() {
    String where = tokens.where();
    return Element.variable(
        tokens.take(Tokens.Kind.VARIABLE, "a variable").substring(1).replace("\"", ""), where);
  }

  private Element constant() {
    String where = tokens.where();
    Tokens.Token token = tokens.peek();
    if (token.kind() == Tokens.Kind.NUMBER) {
      String number = tokens.take(Tokens.Kind.NUMBER, "a number");
      return Element.constant(
          number,
          Namespaces.XSD + (number.matches(".*[eE].*") ? "double" : "decimal"),
          base,
          where);
    }
    if (token.kind() == Tokens.Kind.NAME && token.text().matches("_[^:]+")) {
      return Element.constant(
          tokens.take(Tokens.Kind.NAME, "a name").substring(1),
          Namespaces.RIF + "local",
          document,
          where);
    }
    if (token.kind() != Tokens.Kind.STRING) {
      return Element.constant(NodeFactory.createURI(name()), where);
    }
    String text = unquote(tokens.take(Tokens.Kind.STRING, "a string"), where);
    if (tokens.peek().kind() == Tokens.Kind.LANGUAGE) {
      return Element.constant(
          text + tokens.take(Tokens.Kind.LANGUAGE, "a language"),
          Namespaces.RDF + "PlainLiteral",
          base,
          where);
    }
    String space = tokens.skip("^^") ? name() : Namespaces.XSD + "string";
    return Element.constant(text, space, space.endsWith("#local") ? document : base, where);
  }

  private String name() {
    if (tokens.peek().kind() == Tokens.Kind.IRI) {
      return iri();
    }
    String where = tokens.where();
    if (tokens.peek().kind() != Tokens.Kind.NAME || !tokens.peek().text().contains(":")) {
      throw tokens.unexpected("a term");
    }
    String[] parts = tokens.take(Tokens.Kind.NAME, "a term").split(":", 2);
    String namespace = prefixes.get(parts[0]);
    if (namespace == null) {
      throw Element.malformed(where, "the prefix " + parts[0] + " is not declared");
    }
    return namespace + parts[1];
  }

  private static String unquote(String token, String where) {
    try {
      return EscapeStr.unescapeStr(token.substring(1, token.length() - 1));
    } catch (AtlasException | IllegalArgumentException e) {
      throw Element.malformed(where, "a string has a wrong escape; write a backslash as \\\\");
    }
  }
}
