package org.facts.dsl.ui.editor.marks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.facts.dsl.Span;

/** Brings the folding regions up to date. One that is still there stays folded if it was. */
final class Folds {
  private Folds() {}

  static void update(ProjectionAnnotationModel model, IDocument document, List<Span> folds) {
    Set<Position> wanted = new HashSet<>();
    for (Span fold : folds) {
      wanted.add(wholeLines(document, fold));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (gone.size() + added.size() > 0) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }

  private static Position wholeLines(IDocument document, Span span) {
    try {
      int start = document.getLineInformationOfOffset(span.start()).getOffset();
      int last = document.getLineOfOffset(Math.max(span.start(), span.end() - 1));
      return new Position(
          start, document.getLineOffset(last) + document.getLineLength(last) - start);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The fold " + span + " is not of this text", e);
    }
  }
}
