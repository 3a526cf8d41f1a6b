package dev.tacit.engine.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.tacit.engine.terms.Namespaces;
import dev.tacit.engine.terms.Prefixes;
import dev.tacit.engine.work.Wording;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.riot.rowset.RowSetWriter;
import org.apache.jena.riot.rowset.RowSetWriterRegistry;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.util.Context;

/** Writes the results of SELECT and ASK as they come. */
public final class RowWriter {
  /** The columns of a table fit its first rows, so that a long result need not be held. */
  private static final int MEASURED_ROWS = 1000;

  private static final int WIDEST_COLUMN = 80;

  private final Writer out;
  private final Prefixes prefixes;
  private final Map<Node, String> blankNodes = new HashMap<>();

  private RowWriter(OutputStream out, Prefixes prefixes) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.prefixes = prefixes;
  }

  public static void write(boolean answer, Format format, OutputStream out) throws IOException {
    if (format == Format.JSON || format == Format.XML) {
      jena(format).write(out, answer, new Context());
    } else {
      out.write(
          (answer + (format == Format.CSV || format == Format.SHEET ? "\r\n" : "\n"))
              .getBytes(UTF_8));
    }
  }

  public static void write(RowSet rows, Format format, Prefixes prefixes, OutputStream out)
      throws IOException {
    RowWriter writer = new RowWriter(out, prefixes);
    switch (format) {
      case TABLE -> writer.table(rows);
      case TSV -> writer.separated(rows, "?", "\t", "\n", writer::tsv);
      case CSV -> writer.separated(rows, "", ",", "\r\n", term -> quoted(writer.plain(term)));
      case SHEET ->
          writer.separated(rows, "", ",", "\r\n", term -> quoted(inert(writer.plain(term), term)));
      case XML -> new XmlRows(writer.out, writer::label).write(rows);
      default -> jena(format).write(out, rows, new Context());
    }
    writer.out.flush();
  }

  private static RowSetWriter jena(Format format) {
    Lang lang = format == Format.XML ? ResultSetLang.RS_XML : ResultSetLang.RS_JSON;
    return RowSetWriterRegistry.getFactory(lang).create(lang);
  }

  private void separated(
      RowSet rows, String sigil, String separator, String newline, Function<Node, String> cell)
      throws IOException {
    List<Var> columns = rows.getResultVars();
    out.write(
        columns.stream().map(column -> sigil + column.getName()).collect(joining(separator))
            + newline);
    while (rows.hasNext()) {
      Binding row = rows.next();
      for (int i = 0; i < columns.size(); i++) {
        Node term = row.get(columns.get(i));
        if (i > 0) {
          out.write(separator);
        }
        if (term != null) {
          out.write(cell.apply(term));
        }
      }
      out.write(newline);
    }
  }

  private String label(Node blankNode) {
    return blankNodes.computeIfAbsent(blankNode, unused -> "_:b" + blankNodes.size());
  }

  private String tsv(Node term) {
    if (term.isBlank()) {
      return label(term);
    }
    boolean integer =
        term.isLiteral()
            && term.getLiteralDatatypeURI().equals(Namespaces.XSD + "integer")
            && term.getLiteralLexicalForm().matches("[+-]?\\d+");
    return integer ? term.getLiteralLexicalForm() : GraphWriter.nTriples(term);
  }

  private String plain(Node term) {
    return term.isBlank()
        ? label(term)
        : term.isURI()
            ? term.getURI()
            : term.isLiteral() ? term.getLiteralLexicalForm() : GraphWriter.nTriples(term);
  }

  private static String inert(String text, Node term) {
    boolean number = term.isLiteral() && text.matches("[+-]?\\d*\\.?\\d+([eE][+-]?\\d+)?");
    return !number && text.matches("(?s)(\\s*[=+@-]|[\\t\\r]).*") ? "'" + text : text;
  }

  private static String quoted(String text) {
    boolean special =
        text.isEmpty()
            || text.chars()
                .anyMatch(c -> c == '"' || c == ',' || c == '\n' || c == '\r' || c == ';');
    return special ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private void table(RowSet rows) throws IOException {
    List<Var> columns = rows.getResultVars();
    List<List<String>> first = new ArrayList<>();
    first.add(columns.stream().map(Var::getName).toList());
    while (first.size() <= MEASURED_ROWS && rows.hasNext()) {
      first.add(cells(rows.next(), columns));
    }
    int[] widths =
        IntStream.range(0, columns.size())
            .map(
                i ->
                    Math.min(
                        WIDEST_COLUMN,
                        first.stream().mapToInt(row -> width(row.get(i))).max().orElse(0)))
            .toArray();
    long count = first.size() - 1L;
    first.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    for (List<String> row : first) {
      line(row, widths);
    }
    for (; rows.hasNext(); count++) {
      line(cells(rows.next(), columns), widths);
    }
    out.write("(" + Wording.count(count, "row") + ")\n");
  }

  private List<String> cells(Binding row, List<Var> columns) {
    return columns.stream()
        .map(row::get)
        .map(term -> term == null ? "" : term.isBlank() ? label(term) : prefixes.show(term))
        .toList();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }

  private void line(List<String> cells, int[] widths) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      line.append(cells.get(i))
          .append(" ".repeat(2 + Math.max(0, widths[i] - width(cells.get(i)))));
    }
    out.write(line.toString().stripTrailing() + "\n");
  }
}
