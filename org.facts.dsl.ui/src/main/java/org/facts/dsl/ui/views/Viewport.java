package org.facts.dsl.ui.views;

import org.facts.report.diagram.Box;
import org.facts.report.diagram.Point;

/** Where a diagram lies on screen: pixel = zoom × place + (x, y). */
record Viewport(double zoom, double x, double y) {
  static final Viewport PLAIN = new Viewport(1, 0, 0);

  private static final double LARGEST_FIT = 1.3;
  private static final double LEAST_ZOOM = 0.005;
  private static final double MOST_ZOOM = 6;

  /** The whole of {@code bounds}, centred in an area of this size. */
  static Viewport fitting(Box bounds, int width, int height) {
    double zoom = Math.min(LARGEST_FIT, Math.min(width / bounds.width(), height / bounds.height()));
    return new Viewport(Math.max(LEAST_ZOOM, zoom), 0, 0)
        .placing(bounds.centre(), width / 2.0, height / 2.0);
  }

  /** This zoom, with a place at a pixel. */
  Viewport placing(Point place, double pixelX, double pixelY) {
    return new Viewport(zoom, pixelX - zoom * place.x(), pixelY - zoom * place.y());
  }

  /** Zoomed so that what is at a pixel stays there. */
  Viewport zoomed(double factor, double pixelX, double pixelY) {
    return new Viewport(Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor)), 0, 0)
        .placing(place(pixelX, pixelY), pixelX, pixelY);
  }

  Viewport moved(double dx, double dy) {
    return new Viewport(zoom, x + dx, y + dy);
  }

  Point place(double pixelX, double pixelY) {
    return new Point((pixelX - x) / zoom, (pixelY - y) / zoom);
  }

  Point pixel(Point place) {
    return new Point(zoom * place.x() + x, zoom * place.y() + y);
  }
}
