package dev.tacit.engine.table;

import com.google.common.collect.AbstractIterator;
import dev.tacit.engine.terms.Terms;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.jspecify.annotations.Nullable;

/** A table as a read-only Jena graph. */
public final class TableGraph extends GraphBase {
  private final Terms terms;
  private final TripleTable table;

  public TableGraph(Terms terms, TripleTable table) {
    this.terms = terms;
    this.table = table;
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    Cursor cursor = table.cursor();
    cursor.open(id(pattern.getSubject()), id(pattern.getPredicate()), id(pattern.getObject()));
    return WrappedIterator.create(
        new AbstractIterator<Triple>() {
          @Override
          protected @Nullable Triple computeNext() {
            return cursor.next() ? terms.triple(cursor.s, cursor.p, cursor.o) : endOfData();
          }
        });
  }

  private int id(Node term) {
    if (!term.isConcrete()) {
      return TripleSource.ANY;
    }
    int id = terms.find(term);
    return id == 0 ? Integer.MAX_VALUE : id;
  }

  @Override
  protected int graphBaseSize() {
    return Math.toIntExact(table.size());
  }
}
