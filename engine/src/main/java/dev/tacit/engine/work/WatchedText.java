package dev.tacit.engine.work;

/** A text that reports each read, which is the only way to stop a match of a regular expression. */
public record WatchedText(String text, Runnable onRead) implements CharSequence {
  @Override
  public char charAt(int index) {
    onRead.run();
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
