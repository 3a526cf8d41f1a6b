package dev.tacit.engine.input;

import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the nesting of Turtle, and drops a dot that stands before a closing bracket, as in the OWL
 * 2 Primer.
 */
final class TurtleTokens implements Tokenizer {
  private final Tokenizer tokens;
  private final Reading reading;
  private @Nullable Token ahead;
  private int depth;

  TurtleTokens(Tokenizer tokens, Reading reading) {
    this.tokens = tokens;
    this.reading = reading;
  }

  @Override
  public boolean hasNext() {
    return ahead != null || tokens.hasNext();
  }

  @Override
  public Token next() {
    Token next = peek();
    ahead = null;
    depth +=
        switch (next.getType()) {
          case LBRACKET, LPAREN -> 1;
          case RBRACKET, RPAREN -> -1;
          default -> 0;
        };
    if (depth > Nesting.RDF) {
      throw Nesting.tooDeep(reading.at(next.getLine()), Nesting.RDF);
    }
    return next;
  }

  @Override
  public Token peek() {
    if (ahead == null) {
      ahead = tokens.next();
      if (ahead.hasType(TokenType.DOT)
          && tokens.hasNext()
          && tokens.peek().hasType(TokenType.RBRACKET)) {
        reading.repaired(ahead.getLine(), "a dot before ] is not Turtle, and is passed over");
        ahead = tokens.next();
      }
    }
    return ahead;
  }

  @Override
  public boolean eof() {
    return !hasNext();
  }

  @Override
  public long getLine() {
    return tokens.getLine();
  }

  @Override
  public long getColumn() {
    return tokens.getColumn();
  }

  @Override
  public void close() {
    tokens.close();
  }
}
