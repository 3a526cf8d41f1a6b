package dev.tacit.engine.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Throwables;
import dev.tacit.engine.terms.Literals;
import java.util.UUID;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Jena's readers of results fail on a time or a duration with a very long field. Such results are
 * read again with the namespace of XSD disguised, so that Jena works out no values.
 */
final class DisguisedDatatypes {
  private static final String PLAIN = "XMLSchema#";
  private static final String DISGUISED = "XMLSchema-" + UUID.randomUUID() + "#";

  private DisguisedDatatypes() {}

  /** The reader must pass each term through {@link #restored}. */
  static <T> T read(byte[] results, Function<byte[], T> reader) {
    try {
      return reader.apply(results);
    } catch (RuntimeException e) {
      if (!(Throwables.getRootCause(e) instanceof NumberFormatException)) {
        throw e;
      }
      return reader.apply(
          new String(results, ISO_8859_1).replace(PLAIN, DISGUISED).getBytes(ISO_8859_1));
    }
  }

  static Node restored(Node term) {
    if (term.isURI() && term.getURI().contains(DISGUISED)) {
      return NodeFactory.createURI(restored(term.getURI()));
    }
    if (!term.isLiteral()
        || !(term.getLiteralLexicalForm().contains(DISGUISED)
            || term.getLiteralDatatypeURI().contains(DISGUISED))) {
      return term;
    }
    String text = restored(term.getLiteralLexicalForm());
    return term.getLiteralLanguage().isEmpty()
        ? Literals.typed(text, restored(term.getLiteralDatatypeURI()))
        : NodeFactory.createLiteralDirLang(
            text, term.getLiteralLanguage(), term.getLiteralBaseDirection());
  }

  private static String restored(String text) {
    return text.replace(DISGUISED, PLAIN);
  }
}
