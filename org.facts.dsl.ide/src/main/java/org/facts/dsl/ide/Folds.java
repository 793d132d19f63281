package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Span;

/** What can be folded: blocks, long comments, and paragraphs of buses, of lines or of comments. */
final class Folds {
  private final FldcFile file;
  private final List<Span> folds = new ArrayList<>();
  private String runKind = "";
  private Span run = new Span(0, 0);

  private Folds(FldcFile file) {
    this.file = file;
  }

  /** In order. Each covers several lines, and no two share one. */
  static List<Span> of(FldcFile file) {
    Folds folds = new Folds(file);
    int end = 0;
    for (Span statement : file.sourceMap().statements()) {
      folds.comments(end, statement.start());
      String head = Words.keyAt(file.text(), statement.start());
      folds.add(
          switch (head) {
            case "bus", "generator", "load" -> "bus";
            case "line", "link" -> head;
            default -> "";
          },
          statement);
      end = statement.end();
    }
    folds.comments(end, file.text().length());
    folds.endRun();
    return List.copyOf(folds.folds);
  }

  private void comments(int from, int to) {
    for (Word word : Words.between(file.text(), from, to)) {
      if (word.shape() == Word.Shape.COMMENT && word.startsLine()) {
        add(word.text().startsWith("//") ? "comment" : "", word.span());
      }
    }
  }

  /** Parts of one kind on successive lines join, unless the kind is empty. */
  private void add(String kind, Span span) {
    if (!kind.isEmpty() && kind.equals(runKind) && line(span.start()) <= line(run.end()) + 1) {
      run = new Span(run.start(), span.end());
    } else {
      endRun();
      runKind = kind;
      run = span;
    }
  }

  private void endRun() {
    boolean free = folds.isEmpty() || line(folds.get(folds.size() - 1).end()) < line(run.start());
    if (free && line(run.start()) < line(run.end())) {
      folds.add(run);
    }
  }

  private int line(int offset) {
    return file.sourceMap().lineNumber(offset);
  }
}
