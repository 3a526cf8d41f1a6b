package dev.tacit.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.Consumer;

/** Decodes an encoding other than UTF-8, and names the line of a byte that does not belong. */
final class StrictReader extends Reader {
  private final Source source;
  private final InputStream in;
  private final Charset declared;
  private final Consumer<String> mislabelled;
  private CharsetDecoder decoder;

  /**
   * Whether a code page is declared, and all has been ASCII so far. Its other characters hardly
   * ever make valid UTF-8.
   */
  private boolean mayBeUtf8;

  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 13).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).limit(0);
  private long line = 1;

  StrictReader(Source source, InputStream in, Charset charset, Consumer<String> mislabelled) {
    this.source = source;
    this.in = in;
    this.mislabelled = mislabelled;
    declared = charset;
    mayBeUtf8 = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
    decoder = (mayBeUtf8 ? UTF_8 : charset).newDecoder();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!fill()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    if (mayBeUtf8) {
      chooseDecoder(count < 0);
    }
    CoderResult result = decoder.decode(bytes, chars.clear(), count < 0);
    line += chars.flip().chars().filter(c -> c == '\n').count();
    if (result.isError()) {
      throw Text.badBytes(source, line, "some bytes are not valid " + decoder.charset());
    }
    return count >= 0 || chars.hasRemaining();
  }

  private void chooseDecoder(boolean atEnd) {
    if (UTF_8.newDecoder().decode(bytes.duplicate(), chars.clear(), atEnd).isError()) {
      mayBeUtf8 = false;
      decoder = declared.newDecoder();
    } else if (chars.flip().chars().anyMatch(c -> c > 0x7F)) {
      mayBeUtf8 = false;
      mislabelled.accept(
          "it claims the encoding " + declared + ", and is read as the UTF-8 that it is");
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
