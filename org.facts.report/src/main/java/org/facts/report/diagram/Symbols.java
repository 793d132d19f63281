package org.facts.report.diagram;

import java.util.ArrayList;
import java.util.List;

/** The symbols of the paper: a box generates, a house consumes, and a circle only connects. */
final class Symbols {
  /** Half the width of a box or a house. */
  private final double size;

  Symbols(double size) {
    this.size = size;
  }

  Figure circle(Point at) {
    return new Figure.Circle(at, 0.62 * size, Paint.BACKGROUND, Paint.INK);
  }

  Figure box(Point at) {
    return polygon(at, Paint.GENERATOR, Paint.INK, -1, -1, 1, -1, 1, 1, -1, 1);
  }

  /** A house, filled from the floor up by the fraction of its load that is shed. */
  List<Figure> house(Point at, double shed) {
    double[] walls = {-1, 1, -1, -0.3, 0, -1.3, 1, -0.3, 1, 1};
    if (shed == 0) {
      return List.of(polygon(at, Paint.BACKGROUND, Paint.INK, walls));
    }
    double level = 1 - 2.3 * shed;
    double half = Math.min(1, level + 1.3);
    double eaves = Math.max(level, -0.3);
    double[] part = {-1, 1, -1, eaves, -half, level, half, level, 1, eaves, 1, 1};
    return List.of(
        polygon(at, Paint.BACKGROUND, Paint.SHED, walls),
        polygon(at, Paint.SHED, Paint.SHED, part));
  }

  /** Where a bus both generates and consumes, its box and its house stand wall to wall. */
  List<Figure> bus(Point at, boolean generates, boolean consumes, double shed) {
    double apart = generates && consumes ? size : 0;
    List<Figure> figures = new ArrayList<>();
    if (generates) {
      figures.add(box(at.plus(-apart, 0)));
    }
    if (consumes) {
      figures.addAll(house(at.plus(apart, 0), shed));
    }
    return figures.isEmpty() ? List.of(circle(at)) : figures;
  }

  /** A diamond, which is filled once the device has left its nominal value. */
  Figure device(Point at, boolean moved) {
    Paint fill = moved ? Paint.DEVICE : Paint.BACKGROUND;
    return polygon(at, fill, Paint.DEVICE, -0.8, 0, 0, -0.8, 0.8, 0, 0, 0.8);
  }

  Figure arrow(Point at, Point direction, double lineWidth, Paint paint) {
    double reach = 0.3 * size + 0.75 * lineWidth;
    return new Figure.Polygon(
        List.of(
            at.step(direction, 1.2 * reach, 0),
            at.step(direction, -reach, reach),
            at.step(direction, -reach, -reach)),
        paint,
        paint);
  }

  private Figure polygon(Point at, Paint fill, Paint outline, double... xy) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(at.plus(size * xy[i], size * xy[i + 1]));
    }
    return new Figure.Polygon(List.copyOf(points), fill, outline);
  }
}
