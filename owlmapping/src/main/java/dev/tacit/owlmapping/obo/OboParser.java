package dev.tacit.owlmapping.obo;

import com.google.common.collect.ImmutableMap;
import dev.tacit.engine.input.Reading;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Cuts a document into frames (3.1). */
final class OboParser {
  private static final ImmutableMap<String, Frame.Kind> KINDS =
      ImmutableMap.of(
          "[Term]", Frame.Kind.TERM,
          "[Typedef]", Frame.Kind.TYPEDEF,
          "[Instance]", Frame.Kind.INSTANCE);

  private final Reading reading;
  private final OboDocument document = new OboDocument();
  private final List<Clause> clauses = new ArrayList<>();
  private Frame.Kind kind = Frame.Kind.HEADER;
  private int frameLine;

  private OboParser(Reading reading) {
    this.reading = reading;
  }

  static OboDocument parse(String text, Reading reading) {
    OboParser parser = new OboParser(reading);
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      parser.read(ClauseParser.SPACE.trimLeadingFrom(lines.next()), number);
    }
    parser.endFrame();
    return parser.document;
  }

  private void read(String line, int number) {
    if (line.startsWith("[")) {
      endFrame();
      String name = ClauseParser.SPACE.trimFrom(line.replaceFirst("(?s)!.*", ""));
      Frame.Kind next = KINDS.get(name);
      if (next == null) {
        throw reading.syntaxError(
            number, "a frame begins with [Term], [Typedef] or [Instance], not with " + name);
      }
      kind = next;
      frameLine = number;
    } else if (!line.isEmpty() && !line.startsWith("!")) {
      clauses.add(new ClauseParser(line, number, reading).clause());
    }
  }

  private void endFrame() {
    reading.work().check();
    List<Clause> ids = clauses.stream().filter(clause -> clause.tag().equals("id")).toList();
    if (ids.size() > (kind == Frame.Kind.HEADER ? 0 : 1)) {
      throw reading.syntaxError(
          ids.get(kind == Frame.Kind.HEADER ? 0 : 1).line(),
          "this id begins a frame, so [Term], [Typedef] or [Instance] must come before it");
    }
    if (kind != Frame.Kind.HEADER && ids.isEmpty()) {
      throw reading.syntaxError(frameLine, "the frame has no id");
    }
    Frame frame = ids.isEmpty() ? document.header : document.frame(kind, ids.get(0).value());
    frame.clauses().addAll(clauses);
    clauses.clear();
  }
}
