package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.facts.dsl.Span;

/** Turns lines into comments and back. It does not parse. */
public final class Comments {
  private Comments() {}

  /**
   * Uncomments the lines that a selection touches if all are comments, and else comments them out.
   * Empty lines stay as they are, and so does a line at whose very start the selection ends.
   */
  public static List<Edit> toggle(String text, Span selection) {
    int from = TextLines.within(text, Math.min(selection.start(), selection.end()));
    int to = TextLines.within(text, Math.max(selection.start(), selection.end()));
    List<Span> indents = new ArrayList<>();
    int start = TextLines.start(text, from);
    do {
      int first = TextLines.skipBlanks(text, start);
      if (first < TextLines.end(text, first)) {
        indents.add(new Span(start, first));
      }
      start = TextLines.next(text, start);
    } while (start < to);
    if (indents.stream().allMatch(indent -> text.startsWith("//", indent.end()))) {
      return indents.stream().map(indent -> uncomment(text, indent.end())).toList();
    }
    int column = indents.stream().mapToInt(Span::length).min().orElseThrow();
    return indents.stream().map(indent -> Edit.insert(indent.start() + column, "// ")).toList();
  }

  private static Edit uncomment(String text, int at) {
    return new Edit(new Span(at, at + (text.startsWith("// ", at) ? 3 : 2)), "");
  }
}
