package org.facts.dsl.ui.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;

/** Draws a diagram's figures with SWT, during one paint event. */
final class FigurePainter implements AutoCloseable {
  /** The least size of text, in pixels. Far below it text is left out, values before names. */
  private static final double LEGIBLE = 9;

  private static final float THINNEST = 0.8f;

  private final GC gc;
  private final boolean dark;
  private final Color paper;
  private final Font plain;
  private final double pixelsPerPoint;
  private final Map<FontData, Font> fonts = new HashMap<>();

  FigurePainter(GC gc, boolean dark, Color paper) {
    this.gc = gc;
    this.dark = dark;
    this.paper = paper;
    plain = gc.getFont();
    // A line of text is about 1.2 times as high as the size of its font.
    pixelsPerPoint = gc.getFontMetrics().getHeight() / 1.2 / plain.getFontData()[0].getHeight();
    gc.setAntialias(SWT.ON);
  }

  Color colour(Paint paint) {
    int rgb = dark ? paint.dark() : paint.light();
    return paint == Paint.BACKGROUND ? paper : new Color(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
  }

  void draw(Figure figure, Viewport view) {
    if (figure instanceof Figure.Text text) {
      write(text, view);
      return;
    }
    Path path = new Path(gc.getDevice());
    try {
      if (figure instanceof Figure.Circle circle) {
        Point centre = view.pixel(circle.centre());
        float radius = (float) (circle.radius() * view.zoom());
        path.addArc(
            (float) centre.x() - radius,
            (float) centre.y() - radius,
            2 * radius,
            2 * radius,
            0,
            360);
        fill(path, circle.fill(), circle.outline(), view);
      } else if (figure instanceof Figure.Polygon polygon) {
        trace(path, polygon.points(), view);
        fill(path, polygon.fill(), polygon.outline(), view);
      } else if (figure instanceof Figure.Stroke stroke) {
        trace(path, stroke.points(), view);
        outline(path, stroke.paint(), stroke.width() * view.zoom(), stroke.dashed());
      }
    } finally {
      path.dispose();
    }
  }

  @Override
  public void close() {
    gc.setFont(plain);
    fonts.values().forEach(Font::dispose);
  }

  private static void trace(Path path, List<Point> points, Viewport view) {
    for (int i = 0; i < points.size(); i++) {
      Point pixel = view.pixel(points.get(i));
      if (i == 0) {
        path.moveTo((float) pixel.x(), (float) pixel.y());
      } else {
        path.lineTo((float) pixel.x(), (float) pixel.y());
      }
    }
  }

  private void fill(Path path, Paint fill, Paint outline, Viewport view) {
    path.close();
    gc.setBackground(colour(fill));
    gc.fillPath(path);
    outline(path, outline, Figure.OUTLINE * view.zoom(), false);
  }

  private void outline(Path path, Paint paint, double width, boolean dashed) {
    LineAttributes pen =
        new LineAttributes(Math.max(THINNEST, (float) width), SWT.CAP_ROUND, SWT.JOIN_ROUND);
    if (dashed) {
      pen.style = SWT.LINE_CUSTOM;
      pen.dash = new float[] {4, 4};
    }
    gc.setLineAttributes(pen);
    gc.setForeground(colour(paint));
    gc.drawPath(path);
  }

  private void write(Figure.Text text, Viewport view) {
    double scaled = text.size() * view.zoom();
    if (scaled < (text.bold() ? LEGIBLE / 2 : LEGIBLE * 0.85)) {
      return;
    }
    double pixels = Math.max(LEGIBLE, scaled);
    FontData data =
        new FontData(
            plain.getFontData()[0].getName(),
            Math.max(1, (int) (pixels / pixelsPerPoint + 0.3)),
            text.bold() ? SWT.BOLD : SWT.NORMAL);
    gc.setFont(fonts.computeIfAbsent(data, key -> new Font(gc.getDevice(), key)));
    Point centre = view.pixel(text.bounds().centre());
    var size = gc.stringExtent(text.text());
    int x = (int) Math.round(centre.x() - size.x / 2.0);
    int y = (int) Math.round(centre.y() - size.y / 2.0);
    gc.setBackground(paper);
    gc.setAlpha(190);
    gc.fillRectangle(x, y + 1, size.x, size.y - 2);
    gc.setAlpha(255);
    gc.setForeground(colour(text.paint()));
    gc.drawString(text.text(), x, y, true);
  }
}
