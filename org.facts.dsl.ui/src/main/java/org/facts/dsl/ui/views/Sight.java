package org.facts.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.facts.dsl.ui.Palette;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Camera;
import org.facts.report.diagram.Diagram;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Layout;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;

/** What one camera sees of a picture: the figures to paint, and what lies under the pointer. */
final class Sight {
  /** How near a click must be to a line, and to the centre of a bus, in pixels. */
  private static final double LINE_REACH = 6;

  private static final double BUS_REACH = 8;
  private static final int FADING_ALPHA = 150;

  private final Camera camera;
  private final Optional<Mark> selected;
  private final Map<Mark, Diagram.Item> items;

  /** What stays bright round the selection in a whole large grid; empty if nothing fades. */
  private final Set<Mark> bright;

  Sight(Picture picture, Camera camera, Optional<Mark> selected) {
    this.camera = camera;
    this.selected = selected;
    items = picture.map().draw(camera, selected).items();
    boolean fades = picture.layout().isWhole() && Layout.isLarge(picture.subject().network());
    bright = selected.filter(mark -> fades).map(picture.map()::surroundings).orElse(Set.of());
  }

  Camera camera() {
    return camera;
  }

  /** The rows of every label. */
  List<String> labels() {
    return items.values().stream()
        .flatMap(item -> item.label().stream())
        .map(Figure.Text::text)
        .toList();
  }

  /** The bus or line whose label is at a pixel, or else the nearest one within reach. */
  Optional<Map.Entry<Mark, Diagram.Item>> at(Point pixel) {
    Map.Entry<Mark, Diagram.Item> found = null;
    double nearest = LINE_REACH;
    for (Map.Entry<Mark, Diagram.Item> entry : items.entrySet()) {
      double distance = distance(pixel, entry.getKey(), entry.getValue());
      if (distance < nearest) {
        nearest = distance;
        found = entry;
      }
    }
    return Optional.ofNullable(found);
  }

  void paint(GC gc, Control control) {
    try (FigurePainter painter = new FigurePainter(gc, control)) {
      if (!bright.isEmpty()) {
        paint(painter, mark -> !bright.contains(mark));
        gc.setBackground(control.getBackground());
        gc.setAlpha(FADING_ALPHA);
        gc.fillRectangle(0, 0, control.getSize().x, control.getSize().y);
      }
      gc.setAlpha(Palette.isDark(control) ? 130 : 90);
      selected.ifPresent(mark -> painter.draw(highlight(mark)));
      gc.setAlpha(255);
      paint(painter, mark -> bright.isEmpty() || bright.contains(mark));
    }
  }

  private void paint(FigurePainter painter, Predicate<Mark> wanted) {
    List<Figure> halos = new ArrayList<>();
    List<Figure> lines = new ArrayList<>();
    List<Figure> marks = new ArrayList<>();
    List<Figure> buses = new ArrayList<>();
    List<Figure.Text> labels = new ArrayList<>();
    items.forEach(
        (mark, item) -> {
          if (wanted.test(mark)) {
            for (Figure figure : item.figures()) {
              if (figure instanceof Figure.Stroke stroke) {
                (stroke.paint() == Paint.HALO ? halos : lines).add(figure);
              } else {
                (mark.isBus() ? buses : marks).add(figure);
              }
            }
            labels.addAll(item.label());
          }
        });
    List.of(halos, lines, marks, buses).forEach(painter::drawLayer);
    painter.drawLabels(labels);
  }

  private List<Figure> highlight(Mark mark) {
    Diagram.Item item = items.get(mark);
    if (item == null) {
      return List.of();
    }
    return List.of(
        mark.isBus()
            ? new Figure.Circle(item.centre(), 19, Paint.MEDIUM, Paint.MEDIUM)
            : new Figure.Stroke(route(item), 20, Paint.MEDIUM, false));
  }

  /** A label or a bus that is hit is nearer than any line, and one that is not is out of reach. */
  private static double distance(Point pixel, Mark mark, Diagram.Item item) {
    Box tip = new Box(pixel.x() - 1, pixel.y() - 1, 2, 2);
    if (item.label().stream().anyMatch(text -> text.bounds().overlaps(tip))) {
      return -BUS_REACH;
    }
    if (mark.isBus()) {
      double beyond = distance(pixel, item.centre(), item.centre()) - BUS_REACH;
      boolean onSymbol =
          item.figures().stream()
              .anyMatch(it -> !(it instanceof Figure.Stroke) && it.bounds().overlaps(tip));
      return beyond <= 0 || onSymbol ? Math.min(beyond, -0.1) : Double.POSITIVE_INFINITY;
    }
    List<Point> route = route(item);
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < route.size(); i++) {
      nearest = Math.min(nearest, distance(pixel, route.get(i - 1), route.get(i)));
    }
    return nearest;
  }

  /** From a point to the straight piece between two others. */
  private static double distance(Point point, Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double x = point.x() - from.x();
    double y = point.y() - from.y();
    double squared = dx * dx + dy * dy;
    double along = squared == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / squared));
    return Math.hypot(x - along * dx, y - along * dy);
  }

  private static List<Point> route(Diagram.Item line) {
    return ((Figure.Stroke) line.figures().get(0)).points();
  }
}
