package dev.tacit.engine.input;

import dev.tacit.engine.work.Parallel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.riot.lang.LangNQuads;
import org.apache.jena.riot.lang.LangNTriples;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;

/**
 * Reads N-Triples, N-Quads, Turtle and TriG. Plain lines are parsed on all cores. From the first
 * other line on, the document goes to RIOT, so every error and every oddity is RIOT's to judge.
 */
final class TurtleFamily {
  private static final int CHUNK = 1 << 20;

  private final Reading reading;
  private final InputStream in;
  private final Consumer<Batch> out;
  private Syntax syntax;
  private byte[] unread = {};
  private boolean ended;

  TurtleFamily(Reading reading, InputStream in, Syntax syntax, Consumer<Batch> out) {
    this.reading = reading;
    this.in = in;
    this.syntax = syntax;
    this.out = out;
  }

  void read() throws IOException {
    for (List<LineChunk> chunks = chunks(1);
        !chunks.isEmpty();
        chunks = chunks(Math.min(8, Parallel.CORES) * 2)) {
      Parallel.forEach(chunks, LineChunk::parse);
      for (int i = 0; i < chunks.size(); i++) {
        LineChunk chunk = chunks.get(i);
        out.accept(chunk.batch);
        reading.skipLines(chunk.lines);
        if (chunk.hasQuads) {
          syntax = Syntax.N_QUADS;
        }
        if (chunk.parsed < chunk.length) {
          handOver(chunk, chunks.subList(i + 1, chunks.size()));
          return;
        }
      }
    }
    if (unread.length > 0) {
      withRiot(new SequenceInputStream(new ByteArrayInputStream(unread), in));
    }
  }

  /**
   * Whole lines. A line that is longer than a chunk, or the last one if it is not ended, stays
   * unread.
   */
  private List<LineChunk> chunks(int most) throws IOException {
    List<LineChunk> chunks = new ArrayList<>();
    while (!ended && chunks.size() < most) {
      byte[] bytes = Arrays.copyOf(unread, unread.length + CHUNK);
      int filled = unread.length + in.readNBytes(bytes, unread.length, CHUNK);
      int length = filled;
      while (length > 0 && bytes[length - 1] != '\n') {
        length--;
      }
      unread = Arrays.copyOfRange(bytes, length, filled);
      ended = filled < bytes.length || length == 0;
      if (length > 0) {
        chunks.add(new LineChunk(bytes, length, reading, syntax != Syntax.N_TRIPLES));
      }
    }
    return chunks;
  }

  private void handOver(LineChunk stopped, List<LineChunk> later) {
    List<InputStream> rest = new ArrayList<>();
    rest.add(
        new ByteArrayInputStream(stopped.bytes, stopped.parsed, stopped.length - stopped.parsed));
    later.forEach(chunk -> rest.add(new ByteArrayInputStream(chunk.bytes, 0, chunk.length)));
    rest.add(new ByteArrayInputStream(unread));
    rest.add(in);
    withRiot(new SequenceInputStream(Collections.enumeration(rest)));
  }

  /** Reads some text without the fast path. */
  void withRiot(InputStream text) {
    Tokenizer tokens = TokenizerText.create().source(text).errorHandler(reading).build();
    ParserProfile profile = reading.profile(syntax == Syntax.TURTLE);
    Batcher batcher = new Batcher(out);
    switch (syntax) {
      case N_TRIPLES -> new LangNTriples(tokens, profile, batcher).parse();
      case N_QUADS -> new LangNQuads(tokens, profile, batcher).parse();
      default -> new LangTriG(new TurtleTokens(tokens, reading), profile, batcher).parse();
    }
    batcher.flush();
  }
}
