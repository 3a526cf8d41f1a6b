package dev.tacit.owlmapping.manchester;

import static org.semanticweb.owlapi.model.EntityType.ANNOTATION_PROPERTY;
import static org.semanticweb.owlapi.model.EntityType.CLASS;
import static org.semanticweb.owlapi.model.EntityType.DATATYPE;
import static org.semanticweb.owlapi.model.EntityType.DATA_PROPERTY;
import static org.semanticweb.owlapi.model.EntityType.NAMED_INDIVIDUAL;
import static org.semanticweb.owlapi.model.EntityType.OBJECT_PROPERTY;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.SetMultimap;
import dev.tacit.engine.input.Reading;
import dev.tacit.engine.terms.Namespaces;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;

/** The names of a document: its prefixes, and the kinds that its frames declare. */
final class FrameNames implements Names {
  static final ImmutableMap<String, EntityType<?>> FRAMES =
      ImmutableMap.of(
          "class:", CLASS,
          "objectproperty:", OBJECT_PROPERTY,
          "dataproperty:", DATA_PROPERTY,
          "annotationproperty:", ANNOTATION_PROPERTY,
          "individual:", NAMED_INDIVIDUAL,
          "datatype:", DATATYPE);

  /** What Protégé reads without a declaration, beyond the prefixes of the standard. */
  private static final Map<String, String> CUSTOMARY =
      Map.of(
          "dc:", "http://purl.org/dc/elements/1.1/",
          "xml:", "http://www.w3.org/XML/1998/namespace",
          "swrlb:", Rules.BUILT_INS);

  final Map<String, String> prefixes =
      new LinkedHashMap<>(
          ImmutableMap.of(
              "owl:", Namespaces.OWL,
              "rdf:", Namespaces.RDF,
              "rdfs:", Namespaces.RDFS,
              "xsd:", Namespaces.XSD));

  private final Map<String, Optional<IRI>> resolved = new HashMap<>();
  private final SetMultimap<IRI, EntityType<?>> kinds = HashMultimap.create();
  private final Tokens tokens;
  private final Reading reading;
  private final OWLOntology ontology;
  private final OWLDataFactory factory;

  /** Looks through all the tokens, since a name may be used before its frame. */
  FrameNames(Tokens tokens, Reading reading, OWLOntology ontology) {
    this.tokens = tokens;
    this.reading = reading;
    this.ontology = ontology;
    factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    while (!tokens.atEnd()) {
      String heading = tokens.keyword();
      tokens.next();
      EntityType<?> kind = FRAMES.get(heading);
      if (heading.equals("prefix:")) {
        readPrefix();
      } else if (heading.equals("valuepartition:")) {
        declare(tokens.next(), OBJECT_PROPERTY);
        declare(tokens.next(), CLASS);
      } else if (kind != null) {
        skipAnnotations();
        // Otherwise the frame is that of an expression.
        if (tokens.peek(1).isEmpty() || Tokens.isHeading(tokens.peek(1))) {
          declare(tokens.next(), kind);
        }
      }
    }
    tokens.rewind();
  }

  private void declare(String name, EntityType<?> kind) {
    resolve(name).ifPresent(iri -> kinds.put(iri, kind));
  }

  private void skipAnnotations() {
    // Each list that is open has a property and a value to come, and goes on after a comma.
    int lists = 0;
    while (!tokens.atEnd() && (lists > 0 || tokens.at("Annotations:"))) {
      if (tokens.skip("Annotations:")) {
        lists++;
        continue;
      }
      tokens.next();
      tokens.next();
      if (tokens.skip("^^") || tokens.peek().startsWith("@")) {
        tokens.next();
      }
      lists -= tokens.skip(",") ? 0 : 1;
    }
  }

  /** Reads what follows {@code Prefix:}. */
  void readPrefix() {
    if (!tokens.peek().endsWith(":")) {
      throw tokens.expected("a prefix that ends with a colon");
    }
    String prefix = tokens.next();
    tokens.skip("=");
    if (!tokens.peek().matches("<.*>")) {
      throw tokens.expected("an IRI in <>");
    }
    prefixes.put(prefix, iri().toString());
    resolved.clear();
  }

  /** Reads a name of any kind. */
  IRI iri() {
    IRI iri = require(tokens.peek()).orElseThrow(() -> tokens.expected("an IRI"));
    tokens.next();
    return iri;
  }

  /** The IRI of a token, unless it is punctuation or its prefix is not declared. */
  Optional<IRI> resolve(String token) {
    return resolved.computeIfAbsent(token, this::expand);
  }

  private Optional<IRI> expand(String token) {
    if (token.startsWith("<") && token.endsWith(">")) {
      return Optional.of(IRI.create(token.substring(1, token.length() - 1)));
    }
    // A frame may declare a name that is spelt like an operator.
    if (!isName(token) && !token.matches("\\w+")) {
      return Optional.empty();
    }
    String local = token.substring(token.indexOf(':') + 1).replaceAll("\\\\(.)", "$1");
    return Optional.ofNullable(prefixes.getOrDefault(prefix(token), CUSTOMARY.get(prefix(token))))
        .map(namespace -> IRI.create(namespace + local));
  }

  /** A prefix by itself is a name too, though it looks like a heading. */
  boolean isName(String token) {
    return Tokens.isName(token) || prefixes.containsKey(token);
  }

  private static String prefix(String name) {
    return name.contains(":") ? name.substring(0, name.indexOf(':') + 1) : ":";
  }

  private Optional<IRI> require(String token) {
    if (isName(token) && resolve(token).isEmpty()) {
      throw tokens.error("the prefix " + prefix(token) + " of " + token + " is not declared");
    }
    return resolve(token).filter(iri -> isName(token) || kinds.containsKey(iri));
  }

  @Override
  public Optional<IRI> find(String name, EntityType<?> kind) {
    return resolve(name).filter(iri -> kinds.containsEntry(iri, kind) || isBuiltIn(iri, kind));
  }

  private boolean isBuiltIn(IRI iri, EntityType<?> kind) {
    return iri.isReservedVocabulary()
        && (iri.getNamespace().equals(Namespaces.XSD)
            ? kind.equals(DATATYPE)
            : factory.getOWLEntity(kind, iri).isBuiltIn());
  }

  /** A name that has a frame of another kind is more likely a slip than a pun. */
  private Optional<IRI> withoutFrame(String name) {
    return require(name)
        .filter(iri -> EntityType.values().stream().allMatch(kind -> find(name, kind).isEmpty()));
  }

  @Override
  public Optional<IRI> assume(String name, EntityType<?> kind) {
    Optional<IRI> iri = withoutFrame(name);
    if (iri.isPresent()) {
      report(kind.getName().replace("Named", "") + ": " + name);
      kinds.put(iri.get(), kind);
      ontology.add(factory.getOWLDeclarationAxiom(factory.getOWLEntity(kind, iri.get())));
    }
    return iri;
  }

  @Override
  public Optional<IRI> assumeProperty(String name) {
    Optional<IRI> iri = withoutFrame(name);
    iri.ifPresent(unused -> report("a property: " + name));
    return iri;
  }

  private void report(String frame) {
    reading.repaired(tokens.line(), "a name has no frame, so it is read as " + frame);
  }
}
