package dev.tacit.engine.input;

import com.google.common.base.Throwables;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.system.StreamRDFWrapper;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.xml.sax.helpers.DefaultHandler;

/** Reads any document of data, whatever its packing, encoding and syntax. */
public final class DocumentReader {
  /** A file of such a name must be data, even in a folder that holds other things. */
  private static final Set<String> DATA =
      Set.of(
          "ttl", "turtle", "trig", "n3", "nt", "nq", "rdf", "rdfs", "owl", "owx", "ofn", "omn",
          "obo", "jsonld", "rj", "trix", "trdf", "rt", "rpb", "pbrdf");

  private final Fetcher fetcher;
  private final OwlSyntaxes owl;
  private final Catalogs catalogs;

  public DocumentReader(Fetcher fetcher, OwlSyntaxes owl) {
    this(fetcher, owl, Catalogs.NONE);
  }

  private DocumentReader(Fetcher fetcher, OwlSyntaxes owl, Catalogs catalogs) {
    this.fetcher = fetcher;
    this.owl = owl;
    this.catalogs = catalogs;
  }

  /** A reader that looks for JSON-LD contexts in some catalogs, besides the one beside a file. */
  public DocumentReader with(Catalogs others) {
    return new DocumentReader(fetcher, owl, others);
  }

  public Fetcher fetcher() {
    return fetcher;
  }

  /**
   * Reads one source on the calling thread.
   *
   * @param mayBeOther whether it was found in a folder, and is skipped if it is not data
   */
  public void read(Source source, boolean mayBeOther, Work work, Tally tally, Consumer<Batch> out) {
    try {
      Unpacker.forEachDocument(
          source,
          (document, bytes, inArchive) -> {
            Reading reading = new Reading(document, work, tally);
            read(
                reading,
                bytes,
                (mayBeOther || inArchive) && !DATA.contains(document.extension()),
                tally,
                batch -> {
                  work.check();
                  out.accept(batch);
                });
          });
    } catch (StackOverflowError e) {
      throw Nesting.tooDeep(source.name(), Nesting.RDF);
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(source.name());
    } catch (RuntimeException e) {
      work.check();
      Failures.rethrowOurs(e);
      if (Throwables.getRootCause(e) instanceof IOException cause) {
        throw Failures.unreadable(source.name(), cause);
      }
      throw new TacitException(
          TacitException.Kind.UNREADABLE,
          new Problem(
              "malformed-data", source.name(), Failures.describe(e), "Correct the document."),
          e);
    }
  }

  /** Reads a source whole, and adds the warnings to the work. */
  public List<Quad> quads(Source source, Work work) {
    List<Quad> quads = new ArrayList<>();
    Tally tally = new Tally();
    read(source, false, work, tally, batch -> batch.forEach(quads::add));
    tally.problems().forEach(work::hint);
    return quads;
  }

  /** The triples of all the graphs of a source. */
  public Graph graph(Source source, Work work) {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    quads(source, work).forEach(quad -> graph.add(quad.asTriple()));
    return graph;
  }

  private void read(
      Reading reading, InputStream bytes, boolean mayBeOther, Tally tally, Consumer<Batch> out)
      throws IOException {
    Source source = reading.source();
    Batcher batcher = new Batcher(out);
    Syntax binary = Syntax.binary(source);
    if (binary != null) {
      withRiot(binary == Syntax.THRIFT ? Lang.RDFTHRIFT : Lang.RDFPROTO, reading, bytes, batcher);
      batcher.flush();
      return;
    }
    Text text = Text.open(source, bytes, mislabel -> reading.repaired(0, mislabel));
    Syntax syntax = Syntax.of(source, text.head());
    if (mayBeOther
        && (source.name().matches("(?is).*(~|\\.bak|\\.orig)")
            || !isData(source, syntax, text.head()))) {
      if (!source.name().endsWith(Catalog.USUAL_NAME)) {
        tally.add("skipped-file", source.name(), "", reading.work());
      }
      return;
    }
    switch (syntax) {
      case TURTLE, N_TRIPLES, N_QUADS -> {
        if (text.head().matches("\\s*[45]\\d\\d\\b[^<\"]{0,200}")) {
          throw notData(
              source,
              "a server's error message: " + text.head().strip(),
              "Download it again, from the address of the raw file.");
        }
        if (source.extension().equals("nt") && syntax == Syntax.TURTLE && reading.work().strict()) {
          throw reading.syntaxError(1, "N-Triples has no directives");
        }
        new TurtleFamily(reading, text.utf8(), syntax, out).read();
      }
      case RDF_XML -> RdfXml.read(reading, text.utf8(), batcher);
      case JSON_LD -> JsonLdReader.read(reading, text.all(), fetcher, catalogs, batcher);
      case RDF_JSON -> withRiot(Lang.RDFJSON, reading, text.utf8(), batcher);
      case TRIX ->
          withRiot(Lang.TRIX, reading, new ByteArrayInputStream(checkedXml(source, text)), batcher);
      case OWL_XML, FUNCTIONAL, MANCHESTER, OBO -> owl.read(syntax, text.all(), reading, batcher);
      case EMPTY -> {
        if (text.head().isBlank() && source.file() != null && !reading.work().strict()) {
          tally.add("empty-file", source.name(), "", reading.work());
        }
      }
      case HTML ->
          throw notData(
              source,
              "an HTML page, perhaps an error page that a download saved",
              "Download it again, from the address of the raw file.");
      case RIF_XML, RIF_PRESENTATION ->
          throw notData(source, "a RIF document", "Name it with --rules.");
      default ->
          throw notData(
              source,
              "XML that is neither RDF/XML, OWL/XML nor TriX",
              "Convert it to an RDF syntax.");
    }
    batcher.flush();
  }

  private static byte[] checkedXml(Source source, Text text) throws IOException {
    byte[] all = text.utf8().readAllBytes();
    SafeXml.parse(
        source,
        new ByteArrayInputStream(all),
        Nesting.EXPRESSIONS,
        "malformed-data",
        new DefaultHandler());
    return all;
  }

  private static void withRiot(Lang lang, Reading reading, InputStream in, StreamRDF out) {
    UnaryOperator<Node> fresh =
        term -> term.isBlank() ? reading.blankNode(term.getBlankNodeLabel()) : term;
    RDFParser.source(in)
        .forceLang(lang)
        .base(reading.source().base())
        .checking(false)
        .errorHandler(reading)
        .factory(new Literals.Factory(LabelToNode.createScopeByDocumentHash()))
        .parse(
            new StreamRDFWrapper(out) {
              @Override
              public void triple(Triple triple) {
                quad(Quad.create(Quad.defaultGraphIRI, triple));
              }

              @Override
              public void quad(Quad quad) {
                super.quad(NodeTransformLib.transform(fresh::apply, quad));
              }
            });
  }

  private static TacitException notData(Source source, String what, String remedy) {
    return Failures.unreadable(
        "unknown-syntax", source.name(), "this is not data but " + what, remedy);
  }

  private static boolean isData(Source source, Syntax syntax, String head) {
    return switch (syntax) {
      case JSON_LD -> head.matches("(?s).*\"@(context|id|graph|type)\"\\s*:.*");
      case TURTLE -> head.matches("(?s)\\s*@prefix\\s.*") || beginsWithTriple(source, head);
      case RIF_XML, RIF_PRESENTATION, HTML, OTHER_XML, EMPTY -> false;
      default -> true;
    };
  }

  private static boolean beginsWithTriple(Source source, String head) {
    var counter = StreamRDFLib.count();
    try {
      RDFParser.fromString(head, Lang.TRIG)
          .base(source.base())
          .checking(false)
          .factory(new Literals.Factory(LabelToNode.createScopeByDocumentHash()))
          .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
          .parse(counter);
      return counter.count() > 0;
    } catch (RuntimeException | StackOverflowError e) {
      // The head may end in the middle of a statement.
      return counter.count() > 0;
    }
  }
}
