package dev.tacit.owlmapping.syntax;

import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.input.OwlSyntaxes;
import dev.tacit.engine.input.Syntax;
import dev.tacit.owlmapping.obo.OboMapping;
import java.util.List;

/** Joins the RDF syntaxes and those of OWL. */
public final class Readers {
  private Readers() {}

  /** A reader of all the syntaxes, which may fetch the URLs with some prefixes. */
  public static DocumentReader of(List<String> allowFetch) {
    // A lambda, so that the OWL API is loaded only when a document needs it.
    OwlSyntaxes owlApi =
        (syntax, text, reading, out) -> OwlDocuments.read(syntax, text, reading, out);
    return new DocumentReader(
        new Fetcher(allowFetch),
        (syntax, text, reading, out) -> {
          if (syntax == Syntax.OBO) {
            OboMapping.read(text, owlApi, reading, out);
          } else {
            owlApi.read(syntax, text, reading, out);
          }
        });
  }

  /** A reader that fetches nothing. */
  public static DocumentReader offline() {
    return of(List.of());
  }
}
