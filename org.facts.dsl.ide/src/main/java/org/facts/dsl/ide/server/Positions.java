package org.facts.dsl.ide.server;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.facts.dsl.Span;
import org.facts.dsl.ide.Edit;

/** Turns offsets into lines and UTF-16 columns, and back. Lines end in LF, CRLF or CR. */
final class Positions {
  private final String text;
  private final int[] starts;

  Positions(String text) {
    this.text = text;
    starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  /** A position past the end of its line is at that end, as the protocol asks. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= starts.length) {
      return text.length();
    }
    return starts[line] + Math.max(0, Math.min(position.getCharacter(), length(line)));
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, Math.min(offset - starts[line], length(line)));
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }

  /** That of a line, without its break. */
  int length(int line) {
    if (line + 1 == starts.length) {
      return text.length() - starts[line];
    }
    int next = starts[line + 1];
    return next - starts[line] - (text.startsWith("\r\n", next - 2) ? 2 : 1);
  }

  private boolean startsLine(int offset) {
    return offset == 0
        || text.charAt(offset - 1) == '\n'
        || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset));
  }
}
