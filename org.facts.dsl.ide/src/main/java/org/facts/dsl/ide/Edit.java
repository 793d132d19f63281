package org.facts.dsl.ide;

import java.util.List;
import org.facts.dsl.Span;

/** The replacement of a span by a text. The edits of one list refer to the same original text. */
public record Edit(Span span, String text) {
  static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, offset), text);
  }

  /** The text after these edits, which are in its order and do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      out.append(text, copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return out.append(text, copied, text.length()).toString();
  }
}
