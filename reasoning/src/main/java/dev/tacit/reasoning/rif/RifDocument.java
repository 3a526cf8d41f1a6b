package dev.tacit.reasoning.rif;

import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Source;
import dev.tacit.engine.input.Syntax;
import dev.tacit.engine.input.Text;
import dev.tacit.engine.table.TripleTable;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.terms.Vocabulary;
import dev.tacit.engine.work.Work;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** A RIF document that has been read. Two are the same only if they are one object. */
public final class RifDocument {
  /** An import of another document, or with a profile, of a graph. */
  public record Import(String location, @Nullable String profile, String where) {}

  private final List<Element> sentences = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();

  private final Element root;

  private RifDocument(Element root) {
    this.root = root;
    for (Element part : root.parts()) {
      if (part.kind() != Element.Kind.IMPORT) {
        sentences.add(part);
      } else if (part.parts().isEmpty()
          || part.parts().size() > 2
          || !part.parts().stream().allMatch(iri -> iri.name().isURI())) {
        throw Element.malformed(part.where(), "an Import needs a location, and may have a profile");
      } else {
        imports.add(
            new Import(
                part.parts().get(0).name().getURI(),
                part.parts().size() == 1 ? null : part.last().name().getURI(),
                part.where()));
      }
    }
  }

  /** Reads RIF/XML or the presentation syntax, or RIF-in-RDF with the reader given. */
  public static RifDocument read(Source source, DocumentReader reader, Work work) {
    String text = Text.read(source);
    return switch (Syntax.of(source, text.substring(0, Math.min(text.length(), 1 << 16)))) {
      case RIF_XML, OTHER_XML ->
          new RifDocument(new StripedReader(source.base()).document(XmlPart.parse(source, text)));
      case EMPTY -> throw Element.malformed(source.name(), "the file is empty");
      case HTML ->
          throw Element.malformed(
              source.name(), "this is an HTML page, perhaps an error page that a download saved");
      case RIF_PRESENTATION -> new RifDocument(new PresentationReader(source, text).document());
      default -> {
        if (!text.contains(Namespaces.RIF) || text.contains("Document(")) {
          yield new RifDocument(new PresentationReader(source, text).document());
        }
        Terms terms = new Terms();
        TripleTable graph = new TripleTable();
        reader
            .quads(Source.of(source.name(), source.base(), text), work)
            .forEach(quad -> graph.add(quad.asTriple(), terms));
        yield of(terms, graph, source.base())
            .orElseThrow(
                () -> Element.malformed(source.name(), "it is RDF, and describes no rif:Document"));
      }
    };
  }

  /** The document that a graph describes: the one of some IRI, or else its only one. */
  public static Optional<RifDocument> of(Terms terms, TripleTable graph, String iri) {
    int type = terms.find(Namespaces.iri("rif:Document"));
    IntList documents = type == 0 ? IntList.of() : graph.subjects(Vocabulary.TYPE, type);
    int named = terms.find(NodeFactory.createURI(iri));
    if (!documents.contains(named) && documents.size() != 1) {
      return Optional.empty();
    }
    return Optional.of(
        new RifDocument(
            new StripedReader(iri)
                .document(
                    new RdfPart(
                        terms,
                        graph,
                        documents.contains(named) ? named : documents.getInt(0),
                        iri))));
  }

  public List<Import> imports() {
    return Collections.unmodifiableList(imports);
  }

  /** The imports and the sentences, as they were written. */
  public List<Element> parts() {
    return root.parts();
  }

  public List<Element> sentences() {
    return Collections.unmodifiableList(sentences);
  }
}
