package org.facts.dsl.ui.editor.marks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.facts.dsl.Span;

/** Annotations that are replaced as a whole, in one change of the model. */
final class Layer {
  private final ISourceViewer viewer;
  private Annotation[] shown = {};

  /** An annotation and its place. */
  record Item(Annotation annotation, Span span) {}

  Layer(ISourceViewer viewer) {
    this.viewer = viewer;
  }

  void replace(List<Item> items) {
    if (shown.length + items.size() > 0
        && viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> added = new HashMap<>();
      for (Item item : items) {
        added.put(item.annotation(), new Position(item.span().start(), item.span().length()));
      }
      model.replaceAnnotations(shown, added);
      shown = added.keySet().toArray(Annotation[]::new);
    }
  }

  void clear() {
    replace(List.of());
  }
}
