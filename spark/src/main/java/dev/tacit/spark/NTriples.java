package dev.tacit.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterators;
import dev.tacit.engine.terms.Literals;
import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.apache.spark.api.java.JavaHadoopRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Reads and writes N-Triples on any file system that Hadoop has. */
final class NTriples {
  private static final int LINES_PER_PARSE = 5000;

  private record Line(long offset, String text) {}

  private NTriples() {}

  static JavaRDD<String> read(JavaSparkContext spark, String path) {
    var lines =
        (JavaHadoopRDD<LongWritable, Text>)
            spark.hadoopFile(path, TextInputFormat.class, LongWritable.class, Text.class);
    return lines.mapPartitionsWithInputSplit(
        (split, part) -> {
          String file = ((FileSplit) split).getPath().toString();
          return Iter.flatMap(
              Iterators.partition(
                  Iter.map(part, line -> decode(file, line._1().get(), line._2())),
                  LINES_PER_PARSE),
              some -> parse(file, some).iterator());
        },
        false);
  }

  /** Spark's own reading would replace bytes that are not UTF-8 without a word. */
  private static Line decode(String file, long offset, Text bytes) {
    try {
      return new Line(
          offset,
          UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes.getBytes(), 0, bytes.getLength()))
              .toString());
    } catch (CharacterCodingException e) {
      throw new BadInput("bad-encoding", file, offset, "it is not valid UTF-8");
    }
  }

  private static List<String> parse(String file, List<Line> lines) {
    Namespaces.awaitJena();
    // Each file has blank nodes of its own, whichever task reads a part of it.
    String scope = UUID.nameUUIDFromBytes(file.getBytes(UTF_8)).toString().replace("-", "");
    UnaryOperator<Node> own =
        term -> {
          if (term.isTripleTerm()) {
            throw new RiotException("a triple term is not RDF 1.1");
          }
          return term.isBlank()
              ? NodeFactory.createBlankNode(scope + term.getBlankNodeLabel())
              : term;
        };
    List<String> facts = new ArrayList<>();
    try {
      RDFParser.fromString(lines.stream().map(Line::text).collect(joining("\n")), Lang.NTRIPLES)
          .checking(false)
          .factory(new Literals.Factory(LabelToNode.createUseLabelAsGiven()))
          .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
          .parse(
              new StreamRDFBase() {
                @Override
                public void triple(Triple triple) {
                  facts.add(Facts.of(NodeTransformLib.transform(own::apply, triple)));
                }
              });
    } catch (RiotException e) {
      if (lines.size() > 1) {
        lines.forEach(line -> parse(file, List.of(line)));
      }
      throw new BadInput(
          "malformed-data",
          file,
          lines.get(0).offset,
          Failures.describe(e).replaceFirst("^\\[line[^]]*] *", "")
              + ", in "
              + Wording.cut(lines.get(0).text));
    }
    return facts;
  }

  /** A line that cannot be read. It travels to the driver. */
  static final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadInput(String code, String file, long offset, String cause) {
      super(
          Wording.printable(
              file + ": error [" + code + "]: in the line at byte " + offset + ", " + cause));
    }
  }

  static void write(JavaRDD<String> facts, String folder) {
    facts.map(fact -> NodeFmtLib.strNT(Facts.triple(fact))).saveAsTextFile(folder);
  }
}
