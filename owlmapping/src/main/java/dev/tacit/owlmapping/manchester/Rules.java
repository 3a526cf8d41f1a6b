package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.CLASS;
import static org.semanticweb.owlapi.model.EntityType.DATA_PROPERTY;
import static org.semanticweb.owlapi.model.EntityType.OBJECT_PROPERTY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLDArgument;
import org.semanticweb.owlapi.model.SWRLIArgument;
import org.semanticweb.owlapi.model.SWRLRule;
import org.semanticweb.owlapi.model.SWRLVariable;
import org.semanticweb.owlapi.vocab.SWRLBuiltInsVocabulary;

/** Reads SWRL rules as Protégé writes them: {@code Rule: A(?x), p(?x, ?y) -> B(?y)}. */
record Rules(Tokens tokens, FrameNames names, Descriptions descriptions, OWLDataFactory factory) {
  static final String BUILT_INS = "http://www.w3.org/2003/11/swrlb#";

  SWRLRule rule() {
    List<SWRLAtom> body = tokens.at("-") ? List.of() : tokens.separated(",", this::atom);
    if (!tokens.skip("-") || !tokens.skip(">")) {
      throw tokens.expected("\",\" or \"->\"");
    }
    boolean headless = tokens.atEnd() || (Tokens.isHeading(tokens.peek()) && !isEquality());
    return factory.getSWRLRule(body, headless ? List.of() : tokens.separated(",", this::atom));
  }

  private boolean isEquality() {
    return tokens.keyword().matches("(sameas|differentfrom):?") && tokens.peek(1).equals("(");
  }

  private SWRLAtom atom() {
    Entities entities = descriptions.entities();
    String name = tokens.peek();
    boolean unary = entities.is(name, CLASS) && !hasSecondArgument();
    if (!unary && (entities.at("inverse") || entities.is(name, OBJECT_PROPERTY))) {
      OWLObjectPropertyExpression p = entities.objectProperty();
      return pair(this::individual, (x, y) -> factory.getSWRLObjectPropertyAtom(p, x, y));
    }
    if (!unary && entities.is(name, DATA_PROPERTY)) {
      OWLDataProperty p = entities.entity(DATA_PROPERTY);
      return pair(this::value, (x, y) -> factory.getSWRLDataPropertyAtom(p, x, y));
    }
    if (descriptions.dataRanges().isAhead(0)) {
      return factory.getSWRLDataRangeAtom(
          descriptions.dataRanges().dataRange(), bracketed(this::value));
    }
    if (!unary && isEquality()) {
      boolean same = tokens.keyword().startsWith("same");
      tokens.next();
      return pair(
          this::individual,
          same ? factory::getSWRLSameIndividualAtom : factory::getSWRLDifferentIndividualsAtom);
    }
    Optional<IRI> builtIn = entities.isKnown(name) ? Optional.empty() : builtIn(name);
    if (builtIn.isPresent()) {
      tokens.next();
      return factory.getSWRLBuiltInAtom(
          builtIn.get(), bracketed(() -> tokens.separated(",", this::value)));
    }
    if (hasSecondArgument()) {
      throw tokens.expected("a built-in, or a property that has a frame");
    }
    return factory.getSWRLClassAtom(descriptions.description(), bracketed(this::individual));
  }

  /** Whether the next token is a name with more than one argument. */
  private boolean hasSecondArgument() {
    return Tokens.isName(tokens.peek())
        && tokens.peek(1).equals("(")
        && tokens.peek(tokens.peek(2).equals("?") ? 4 : 3).equals(",");
  }

  /** One of SWRL's by its local name or its IRI, or any other IRI in full. */
  private Optional<IRI> builtIn(String name) {
    return Arrays.stream(SWRLBuiltInsVocabulary.values())
        .filter(each -> each.getShortForm().equals(name))
        .map(SWRLBuiltInsVocabulary::getIRI)
        .findFirst()
        .or(
            () ->
                names
                    .resolve(name)
                    .filter(iri -> name.startsWith("<") || iri.toString().startsWith(BUILT_INS)));
  }

  private <T> SWRLAtom pair(Supplier<T> second, BiFunction<SWRLIArgument, T, SWRLAtom> atom) {
    return bracketed(
        () -> {
          SWRLIArgument first = individual();
          tokens.expect(",");
          return atom.apply(first, second.get());
        });
  }

  private <T> T bracketed(Supplier<T> arguments) {
    tokens.expect("(");
    T read = arguments.get();
    tokens.expect(")");
    return read;
  }

  private SWRLIArgument individual() {
    return tokens.skip("?")
        ? variable()
        : factory.getSWRLIndividualArgument(descriptions.entities().individual());
  }

  private SWRLDArgument value() {
    return tokens.skip("?")
        ? variable()
        : factory.getSWRLLiteralArgument(descriptions.literals().literal());
  }

  /** Older versions of Protégé had the namespace urn:swrl#. */
  private SWRLVariable variable() {
    if (!tokens.peek().matches("<.+>|[\\p{L}\\d_:].*")) {
      throw tokens.expected("the name of a variable");
    }
    String name =
        tokens.peek().startsWith("<") ? names.iri().toString() : "urn:swrl#" + tokens.next();
    return factory.getSWRLVariable(IRI.create(name.replaceFirst("^urn:swrl#", "urn:swrl:var#")));
  }
}
