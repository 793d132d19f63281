package org.facts.report.diagram;

import java.util.List;

/** What a toolkit has to be able to draw. */
public sealed interface Figure {
  /** The width of the outline of a circle or a polygon. */
  double OUTLINE = 1.4;

  /** The room that it takes, without the width of its pen. */
  Box bounds();

  /** A filled circle with an outline. */
  record Circle(Point centre, double radius, Paint fill, Paint outline) implements Figure {
    @Override
    public Box bounds() {
      return Box.around(centre, 2 * radius, 2 * radius);
    }
  }

  /** A filled polygon with an outline. */
  record Polygon(List<Point> points, Paint fill, Paint outline) implements Figure {
    @Override
    public Box bounds() {
      return Box.of(points);
    }
  }

  /** Straight pieces from point to point, with round joins. */
  record Stroke(List<Point> points, double width, Paint paint, boolean dashed) implements Figure {
    @Override
    public Box bounds() {
      return Box.of(points);
    }
  }

  /** One line of text, centred in its bounds, in a sans-serif font of {@code size} pixels. */
  record Text(String text, Box bounds, double size, boolean bold, Paint paint) implements Figure {}
}
