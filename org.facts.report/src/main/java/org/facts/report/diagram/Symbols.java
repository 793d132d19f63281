package org.facts.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.facts.report.internal.state.Voltage;

/**
 * The symbols of the paper: a box generates, a house consumes, and a circle only connects. Each is
 * made round the origin at size 1, which is half the width of a box or a house.
 */
final class Symbols {
  static final List<Figure> CIRCLE =
      List.of(new Figure.Circle(new Point(0, 0), 0.62, Paint.BACKGROUND, Paint.INK));

  /** A converter: the sign of direct current in a square. */
  static final List<Figure> LINK =
      List.of(
          polygon(0, Paint.BACKGROUND, Paint.LINK, -0.7, -0.7, 0.7, -0.7, 0.7, 0.7, -0.7, 0.7),
          polygon(0, Paint.INK, Paint.INK, -0.35, -0.22, 0.35, -0.22),
          polygon(0, Paint.INK, Paint.INK, -0.35, 0.22, 0.35, 0.22));

  /** The badge of a load that counts for more than others. */
  static final List<Figure> STAR = List.of(star());

  private Symbols() {}

  /** Where a bus both generates and consumes, its box and its house stand wall to wall. */
  static List<Figure> bus(boolean generates, boolean consumes, double shed) {
    double apart = generates && consumes ? 1 : 0;
    List<Figure> figures = new ArrayList<>();
    if (generates) {
      figures.add(polygon(-apart, Paint.GENERATOR, Paint.INK, -1, -1, 1, -1, 1, 1, -1, 1));
    }
    if (consumes) {
      figures.addAll(house(apart, Math.ceil(10 * shed) / 10));
    }
    return figures.isEmpty() ? CIRCLE : List.copyOf(figures);
  }

  /** A diamond, which is filled once the device has left its nominal value. */
  static List<Figure> device(boolean moved) {
    Paint fill = moved ? Paint.DEVICE : Paint.BACKGROUND;
    return List.of(polygon(0, fill, Paint.DEVICE, -0.8, 0, 0, -0.8, 0.8, 0, 0, 0.8));
  }

  /** The two rings of a transformer, which are filled once the phase shifter has left its rest. */
  static List<Figure> shifter(boolean moved) {
    Paint fill = moved ? Paint.DEVICE : Paint.BACKGROUND;
    return List.of(
        new Figure.Circle(new Point(0, -0.4), 0.55, fill, Paint.DEVICE),
        new Figure.Circle(new Point(0, 0.4), 0.55, fill, Paint.DEVICE));
  }

  /** A triangle that points at the end of the band that a voltage has reached, or a cross. */
  static List<Figure> voltage(Voltage voltage) {
    return switch (voltage) {
      case INSIDE -> List.of();
      case LOWEST ->
          List.of(polygon(0, Paint.CONGESTED, Paint.CONGESTED, -0.55, -0.45, 0.55, -0.45, 0, 0.55));
      case HIGHEST ->
          List.of(polygon(0, Paint.MEDIUM, Paint.MEDIUM, -0.55, 0.45, 0.55, 0.45, 0, -0.55));
      case DE_ENERGISED ->
          List.of(
              polygon(0, Paint.INK, Paint.INK, -0.5, -0.5, 0.5, 0.5),
              polygon(0, Paint.INK, Paint.INK, -0.5, 0.5, 0.5, -0.5));
    };
  }

  /** Two symbols side by side. Either may be empty. */
  static List<Figure> pair(List<Figure> left, List<Figure> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    return joined(placed(left, new Point(-0.55, 0), 0.75), placed(right, new Point(0.55, 0), 0.75));
  }

  /** A symbol with a smaller one above it, if that is not empty. */
  static List<Figure> withBadge(List<Figure> symbol, List<Figure> badge) {
    return badge.isEmpty()
        ? symbol
        : joined(symbol, placed(badge, new Point(0, outline(symbol).y() - 0.85), 1));
  }

  static Figure arrow(Point at, Point direction, double reach, Paint paint) {
    return new Figure.Polygon(
        List.of(
            at.step(direction, 1.2 * reach, 0),
            at.step(direction, -reach, reach),
            at.step(direction, -reach, -reach)),
        paint,
        paint);
  }

  static Box outline(List<Figure> symbol) {
    return symbol.stream().map(Figure::bounds).reduce(Box::union).orElseThrow();
  }

  /** A symbol moved to a point and grown to a size. */
  static List<Figure> placed(List<Figure> symbol, Point at, double size) {
    List<Figure> figures = new ArrayList<>();
    for (Figure figure : symbol) {
      if (figure instanceof Figure.Circle circle) {
        Point centre = at.plus(size * circle.centre().x(), size * circle.centre().y());
        figures.add(
            new Figure.Circle(centre, size * circle.radius(), circle.fill(), circle.outline()));
      } else if (figure instanceof Figure.Polygon polygon) {
        List<Point> points =
            polygon.points().stream().map(it -> at.plus(size * it.x(), size * it.y())).toList();
        figures.add(new Figure.Polygon(points, polygon.fill(), polygon.outline()));
      }
    }
    return List.copyOf(figures);
  }

  /** A house, filled from the floor up by the fraction of its load that is shed. */
  private static List<Figure> house(double x, double shed) {
    double[] walls = {-1, 1, -1, -0.3, 0, -1.3, 1, -0.3, 1, 1};
    if (shed == 0) {
      return List.of(polygon(x, Paint.BACKGROUND, Paint.INK, walls));
    }
    double level = 1 - 2.3 * Math.min(1, shed);
    double half = Math.min(1, level + 1.3);
    double eaves = Math.max(level, -0.3);
    double[] part = {-1, 1, -1, eaves, -half, level, half, level, 1, eaves, 1, 1};
    return List.of(
        polygon(x, Paint.BACKGROUND, Paint.SHED, walls), polygon(x, Paint.SHED, Paint.SHED, part));
  }

  private static Figure star() {
    double[] xy = new double[20];
    for (int corner = 0; corner < 10; corner++) {
      double radius = corner % 2 == 0 ? 0.65 : 0.25;
      xy[2 * corner] = radius * StrictMath.sin(corner * Math.PI / 5);
      xy[2 * corner + 1] = -radius * StrictMath.cos(corner * Math.PI / 5);
    }
    return polygon(0, Paint.HIGH, Paint.HIGH, xy);
  }

  private static List<Figure> joined(List<Figure> one, List<Figure> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  private static Figure polygon(double x, Paint fill, Paint outline, double... xy) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(new Point(x + xy[i], xy[i + 1]));
    }
    return new Figure.Polygon(List.copyOf(points), fill, outline);
  }
}
