package dev.tacit.reasoning.closure;

import dev.tacit.engine.table.Atom;
import dev.tacit.engine.table.Cursor;
import java.util.Collections;
import java.util.Iterator;

/** Walks the stored matches of a pattern, and then those that are worked out. */
final class ExtendedCursor extends Cursor {
  /** Gives the matches of a pattern that are not stored. */
  @FunctionalInterface
  interface Extension {
    Iterator<Atom> matches(int s, int p, int o);
  }

  private final Cursor stored;
  private final Extension extension;
  private Iterator<Atom> more = Collections.emptyIterator();

  ExtendedCursor(Cursor stored, Extension extension) {
    this.stored = stored;
    this.extension = extension;
  }

  @Override
  public void open(int subject, int predicate, int object) {
    stored.open(subject, predicate, object);
    more = extension.matches(subject, predicate, object);
  }

  @Override
  public boolean next() {
    if (stored.next()) {
      return set(stored.s, stored.p, stored.o);
    }
    if (!more.hasNext()) {
      return false;
    }
    Atom triple = more.next();
    return set(triple.s(), triple.p(), triple.o());
  }

  private boolean set(int subject, int predicate, int object) {
    s = subject;
    p = predicate;
    o = object;
    return true;
  }
}
