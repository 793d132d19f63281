package org.facts.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import org.facts.dsl.Span;

/** A text with a caret, which is written as a vertical bar. */
record Sample(Analysis analysis, int caret) {
  static final String GRID =
      """
      generator g
      load l max 30
      bus b
      bus "Łódź 400"
      line gl_3^1
      line gb_10^[0.5,2]
      line bl_10
      line b-"Łódź 400"_inf as tie open
      scenario storm {
        remove g-l
        close tie
      }
      """;

  static Sample of(String marked) {
    return in(Path.of("grid.fldc"), marked);
  }

  static Sample in(Path file, String marked) {
    return new Sample(Analysis.of(file, marked.replace("|", "")), marked.indexOf('|'));
  }

  String text() {
    return analysis.text();
  }

  List<String> of(List<Span> spans) {
    return spans.stream().map(span -> span.of(text())).toList();
  }

  String renamed(String name) throws RenameException {
    return Edit.apply(text(), analysis.rename(caret, name, List.of()).get(0).edits());
  }
}
