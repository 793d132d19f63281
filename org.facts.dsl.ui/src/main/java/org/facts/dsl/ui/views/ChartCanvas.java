package org.facts.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.facts.report.diagram.Figure;

/** A chart of the reports, drawn to the size that it has on screen. */
final class ChartCanvas {
  private final Canvas canvas;
  private Optional<Chart> chart = Optional.empty();

  /** Draws a chart that fills so many pixels. */
  interface Chart {
    List<Figure> figures(double width, double height);
  }

  ChartCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    canvas.setData("org.eclipse.e4.ui.css.id", "fldc-diagram");
    canvas.addPaintListener(event -> chart.ifPresent(shown -> paint(shown, event.gc)));
  }

  void show(Optional<Chart> content) {
    chart = content;
    canvas.redraw();
  }

  private void paint(Chart shown, GC gc) {
    try (FigurePainter painter = new FigurePainter(gc, canvas)) {
      painter.draw(shown.figures(canvas.getSize().x, canvas.getSize().y));
    }
  }
}
