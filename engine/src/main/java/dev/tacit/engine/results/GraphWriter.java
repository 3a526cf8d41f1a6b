package dev.tacit.engine.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.tacit.engine.input.OddIris;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.SysRIOT;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;

/** Writes triples and quads: as they come where the syntax allows it. */
public final class GraphWriter {
  /** Up to this size Turtle is held, so that it can be written with nested blank nodes. */
  private static final int PRETTY = 20_000;

  private GraphWriter() {}

  public static void write(
      Iterator<Triple> triples, Format format, Prefixes prefixes, OutputStream out)
      throws IOException {
    writeQuads(
        Iter.map(triples, triple -> Quad.create(Quad.defaultGraphIRI, triple)),
        format,
        prefixes,
        out);
  }

  public static void writeQuads(
      Iterator<Quad> quads, Format format, Prefixes prefixes, OutputStream out) throws IOException {
    if (format == Format.N_TRIPLES || format == Format.N_QUADS) {
      Writer lines = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
      while (quads.hasNext()) {
        lines.append(line(quads.next())).append('\n');
      }
      lines.flush();
      return;
    }
    boolean streams = format == Format.TURTLE || format == Format.TRIG;
    List<Quad> held = new ArrayList<>();
    while (quads.hasNext() && !(streams && held.size() > PRETTY)) {
      held.add(quads.next());
    }
    if (quads.hasNext()) {
      stream(Iter.concat(held.iterator(), quads), format, prefixes, out);
    } else {
      whole(held, format, prefixes, out);
    }
  }

  private static void stream(
      Iterator<Quad> quads, Format format, Prefixes prefixes, OutputStream out) {
    StreamRDF writer =
        StreamRDFWriter.getWriterStream(
            out, format == Format.TRIG ? RDFFormat.TRIG_BLOCKS : RDFFormat.TURTLE_BLOCKS);
    writer.start();
    prefixes.asMap().forEach(writer::prefix);
    quads.forEachRemaining(
        quad -> {
          if (quad.isDefaultGraph()) {
            writer.triple(quad.asTriple());
          } else {
            writer.quad(quad);
          }
        });
    writer.finish();
  }

  private static void whole(List<Quad> quads, Format format, Prefixes prefixes, OutputStream out)
      throws IOException {
    DatasetGraph dataset = DatasetGraphFactory.create();
    quads.forEach(dataset::add);
    Set<String> iris =
        quads.stream()
            .flatMap(
                quad -> Stream.concat(Stream.of(quad.getGraph()), Patterns.terms(quad.asTriple())))
            .map(
                term ->
                    term.isURI()
                        ? term.getURI()
                        : term.isLiteral()
                                && term.getLiteralLanguage().isEmpty()
                                && !XSDDatatype.XSDstring.equals(term.getLiteralDatatype())
                            ? term.getLiteralDatatypeURI()
                            : "")
            .collect(toSet());
    prefixes
        .asMap()
        .forEach(
            (prefix, namespace) -> {
              if (iris.stream().anyMatch(iri -> iri.startsWith(namespace))) {
                dataset.prefixes().add(prefix, namespace);
              }
            });
    try {
      if (format == Format.RDF_XML) {
        // An XML literal goes as text, since it may be ill formed.
        RDFWriter.source(dataset.getDefaultGraph())
            .format(RDFFormat.RDFXML_PLAIN)
            .set(
                SysRIOT.sysRdfWriterProperties, Map.of("blockRules", "parseTypeLiteralPropertyElt"))
            .output(out);
      } else if (format == Format.JSON_LD) {
        JsonLdWriter.write(dataset, iris, out);
      } else if (format == Format.TURTLE) {
        RDFDataMgr.write(out, dataset.getDefaultGraph(), format.lang());
      } else {
        RDFDataMgr.write(out, dataset, format.lang());
      }
    } catch (JenaException e) {
      throw Failures.refused(
          "unwritable",
          "the triples cannot be written as " + format.label() + ": " + Failures.describe(e),
          "Choose the format nt or ttl.");
    }
  }

  /** A statement of N-Triples or N-Quads. */
  public static String line(Quad quad) {
    return nTriples(quad.getSubject())
        + " "
        + nTriples(quad.getPredicate())
        + " "
        + nTriples(quad.getObject())
        + (quad.isDefaultGraph() ? "" : " " + nTriples(quad.getGraph()))
        + " .";
  }

  /** A term of N-Triples, with every control character escaped. */
  public static String nTriples(Node term) {
    if (term.isURI() && !OddIris.isOdd(term.getURI())) {
      return "<" + term.getURI() + ">";
    }
    if (term.isURI()) {
      return term.getURI()
          .chars()
          .mapToObj(c -> OddIris.isForbidden(c) ? "\\u%04X".formatted(c) : String.valueOf((char) c))
          .collect(joining("", "<", ">"));
    }
    return Wording.printable(NodeFmtLib.strNT(term));
  }
}
