package org.facts.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.dsl.ide.Element;
import org.facts.report.diagram.Diagram;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Layout;
import org.facts.report.diagram.Point;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;

/** A diagram with what it was made from, and the way between its items and their names. */
record Picture(Network network, Optional<Solution> solution, Layout layout, Diagram diagram) {
  /** How near a click must be to the centre of a bus, in the diagram's units. */
  private static final double BUS_REACH = 12;

  static Picture of(Network network, Optional<Solution> solution, Layout layout) {
    Diagram diagram =
        solution.map(it -> Diagram.of(layout, it)).orElseGet(() -> Diagram.of(layout, network));
    return new Picture(network, solution, layout, diagram);
  }

  /** The indices of a bus, or of the two ends of a line; none if the network lacks it. */
  static List<Integer> busesOf(Network network, Element element) {
    if (element.kind() == Element.Kind.BUS) {
      return IntStream.range(0, network.buses().size())
          .filter(bus -> network.buses().get(bus).name().equals(element.name()))
          .boxed()
          .toList();
    }
    Optional<Line> line =
        network.lines().stream().filter(it -> it.name().equals(element.name())).findAny();
    return line.map(it -> List.of(it.from(), it.to())).orElse(List.of());
  }

  Optional<Diagram.Item> item(Element element) {
    return (element.kind() == Element.Kind.BUS ? diagram.buses() : diagram.lines())
        .stream().filter(item -> element(element.kind(), item).equals(element)).findAny();
  }

  /** The nearest bus within reach of a point, or else the nearest line within {@code tolerance}. */
  Optional<Element> elementAt(Point point, double tolerance) {
    Element found = null;
    double nearest = Math.max(BUS_REACH, tolerance);
    for (Diagram.Item bus : diagram.buses()) {
      double distance = distance(point, bus.centre(), bus.centre());
      if (distance < nearest) {
        nearest = distance;
        found = element(Element.Kind.BUS, bus);
      }
    }
    nearest = found == null ? tolerance : 0;
    for (Diagram.Item line : diagram.lines()) {
      List<Point> route = route(line);
      for (int i = 1; i < route.size(); i++) {
        double distance = distance(point, route.get(i - 1), route.get(i));
        if (distance < nearest) {
          nearest = distance;
          found = element(Element.Kind.LINE, line);
        }
      }
    }
    return Optional.ofNullable(found);
  }

  static List<Point> route(Diagram.Item line) {
    return ((Figure.Stroke) line.figures().get(0)).points();
  }

  private Element element(Element.Kind kind, Diagram.Item item) {
    return new Element(
        kind,
        kind == Element.Kind.BUS
            ? network.buses().get(item.index()).name()
            : network.lines().get(item.index()).name());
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
}
