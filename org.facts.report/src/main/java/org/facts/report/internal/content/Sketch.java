package org.facts.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;
import org.facts.report.internal.text.Lettering;

/** Collects the figures of a chart. */
final class Sketch {
  static final double TEXT_SIZE = 12;

  private final List<Figure> figures = new ArrayList<>();

  /** Which part of a text lies at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  static double width(String text) {
    return Lettering.width(Lettering.shortened(text), TEXT_SIZE, false);
  }

  void text(String text, double x, double y, Anchor anchor, Paint paint) {
    double width = width(text);
    double left =
        switch (anchor) {
          case START -> x;
          case MIDDLE -> x - width / 2;
          case END -> x - width;
        };
    Box box = new Box(left, y - 0.6 * TEXT_SIZE, width, 1.2 * TEXT_SIZE);
    figures.add(new Figure.Text(Lettering.shortened(text), box, TEXT_SIZE, false, paint));
  }

  void rule(Point from, Point to, double width, Paint paint) {
    figures.add(new Figure.Stroke(List.of(from, to), width, paint, false));
  }

  /** A sample of a curve that starts at a point, and its name. */
  void key(String name, Point at, Paint paint, boolean dashed) {
    figures.add(new Figure.Stroke(List.of(at, new Point(at.x() + 26, at.y())), 2, paint, dashed));
    text(name, at.x() + 32, at.y(), Anchor.START, Paint.MUTED);
  }

  void rectangle(Box box, Paint fill, Paint outline) {
    double right = box.x() + box.width();
    double bottom = box.y() + box.height();
    List<Point> corners =
        List.of(
            new Point(box.x(), box.y()),
            new Point(right, box.y()),
            new Point(right, bottom),
            new Point(box.x(), bottom));
    figures.add(new Figure.Polygon(corners, fill, outline));
  }

  void add(Figure figure) {
    figures.add(figure);
  }

  List<Figure> figures() {
    return List.copyOf(figures);
  }
}
