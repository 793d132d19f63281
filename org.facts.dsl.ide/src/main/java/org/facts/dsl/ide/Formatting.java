package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;

/** The formatter's work as small edits, so that the caret, marks and folds stay where they are. */
final class Formatting {
  private Formatting() {}

  /** The formatter changes blanks and single characters only, so the two texts run in step. */
  static List<Edit> edits(String text) {
    String formatted = Syntax.format(text);
    List<Edit> edits = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (from < text.length() || to < formatted.length()) {
      int fromEnd = endOfBlanks(text, from);
      int toEnd = endOfBlanks(formatted, to);
      if (fromEnd == from && toEnd == to) {
        fromEnd = endOfCharacter(text, from);
        toEnd = endOfCharacter(formatted, to);
      }
      if (fromEnd - from != toEnd - to || !text.regionMatches(from, formatted, to, toEnd - to)) {
        add(edits, new Edit(new Span(from, fromEnd), formatted.substring(to, toEnd)));
      }
      from = fromEnd;
      to = toEnd;
    }
    return edits;
  }

  private static void add(List<Edit> edits, Edit edit) {
    int last = edits.size() - 1;
    if (last >= 0 && edits.get(last).span().end() == edit.span().start()) {
      Span both = new Span(edits.get(last).span().start(), edit.span().end());
      edits.set(last, new Edit(both, edits.get(last).text() + edit.text()));
    } else {
      edits.add(edit);
    }
  }

  private static int endOfCharacter(String text, int start) {
    return start < text.length() ? text.offsetByCodePoints(start, 1) : start;
  }

  private static int endOfBlanks(String text, int start) {
    int end = start;
    while (end < text.length() && TextLines.isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
