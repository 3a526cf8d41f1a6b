package dev.tacit.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.tacit.engine.work.Failures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** An OASIS XML catalog, as Protégé writes it: where the documents of some IRIs lie. */
public final class Catalog extends DefaultHandler {
  public static final String USUAL_NAME = "catalog-v001.xml";

  /** What Protégé puts before a name that several files claim. Such an entry decides nothing. */
  enum Mark {
    /** On each of the rivals. */
    DUPLICATE,
    /** On a file that has a rival in a folder above it. */
    SHADOWED
  }

  private final ListMultimap<String, String> names = ArrayListMultimap.create();
  private final NavigableMap<String, String> rewrites = new TreeMap<>();
  private final Map<String, String> suffixes = new LinkedHashMap<>();
  private final List<Catalog> next = new ArrayList<>();
  private final Deque<String> bases = new ArrayDeque<>();
  private final Set<Path> seen;

  private Catalog(Source source, Set<Path> seen) {
    this.seen = seen;
    bases.push(source.base());
  }

  public static Catalog read(Source source) {
    return read(source, new HashSet<>());
  }

  private static Catalog read(Source source, Set<Path> seen) {
    Catalog catalog = new Catalog(source, seen);
    String text = Text.read(source);
    if (!text.matches("(?s).*<(\\w+:)?catalog\\b.*")) {
      throw Failures.unreadable(
          "malformed-catalog",
          source.name(),
          text.isBlank() ? "the file is empty" : "this is not an XML catalog",
          "Write a <catalog> of <uri name=... uri=.../> entries, or remove the file.");
    }
    try {
      SafeXml.parse(
          source,
          new ByteArrayInputStream(text.getBytes(UTF_8)),
          Nesting.EXPRESSIONS,
          "malformed-catalog",
          catalog);
    } catch (IOException e) {
      throw Failures.unreadable(source.name(), e);
    }
    return catalog;
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes) {
    bases.push(resolve(attributes.getValue("xml:base")));
    // Each kind of entry has a twin for system identifiers, which people write as readily.
    Function<String, Optional<String>> key =
        twins ->
            Arrays.stream(twins.split(" "))
                .map(attributes::getValue)
                .filter(Objects::nonNull)
                .findFirst();
    String target = resolve(key.apply("uri rewritePrefix").orElse(""));
    key.apply("name systemId").ifPresent(iri -> names.put(Iris.decoded(iri), target));
    key.apply("uriStartString systemIdStartString")
        .filter(start -> name.startsWith("rewrite"))
        .ifPresent(start -> rewrites.put(start, target));
    key.apply("uriSuffix systemIdSuffix").ifPresent(end -> suffixes.putIfAbsent(end, target));
    if (name.equals("nextCatalog") || name.startsWith("delegate")) {
      Iris.file(resolve(attributes.getValue("catalog")))
          .filter(Files::exists)
          .filter(seen::add)
          .ifPresent(file -> next.add(read(Source.of(file), seen)));
    }
  }

  @Override
  public void endElement(String namespace, String name, String qualified) {
    bases.pop();
  }

  private String resolve(@Nullable String reference) {
    if (reference == null || reference.isEmpty()) {
      return bases.element();
    }
    return Iris.resolve(bases.element(), reference.replace('\\', '/'));
  }

  /** The URL that the catalog gives for an IRI. */
  public Optional<String> locate(String iri) {
    return names.get(Iris.decoded(iri)).stream()
        .findFirst()
        .or(
            () ->
                rewrites.descendingMap().entrySet().stream()
                    .filter(rule -> iri.startsWith(rule.getKey()))
                    .findFirst()
                    .map(rule -> rule.getValue() + iri.substring(rule.getKey().length())))
        .or(
            () ->
                suffixes.entrySet().stream()
                    .filter(rule -> iri.endsWith(rule.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst())
        .or(() -> next.stream().flatMap(catalog -> catalog.locate(iri).stream()).findFirst())
        .or(
            () ->
                spellings(Iris.decoded(iri)).flatMap(name -> names.get(name).stream()).findFirst());
  }

  /** IRIs that differ only in a last "#" or "/" name the same document in practice. */
  private static Stream<String> spellings(String iri) {
    String plain = iri.replaceFirst("[#/]$", "");
    return Stream.of(plain, plain + "/", plain + "#");
  }

  /** The URLs of the entries for an IRI that have a mark. */
  Stream<String> marked(Mark mark, String iri) {
    // Rivals that are shadowed have both marks.
    String prefixes = mark == Mark.DUPLICATE ? "duplicate:" : "shadowed: duplicate:shadowed:";
    return Stream.concat(
        Arrays.stream(prefixes.split(" "))
            .flatMap(prefix -> names.get(prefix + Iris.decoded(iri)).stream()),
        next.stream().flatMap(catalog -> catalog.marked(mark, iri)));
  }
}
