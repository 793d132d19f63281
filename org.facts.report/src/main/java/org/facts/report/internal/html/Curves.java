package org.facts.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.facts.report.Display;
import org.facts.report.diagram.Point;

/** A chart of means, each curve in a band from its least to its greatest sample. */
final class Curves {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 340;
  private static final double LEFT = 64;
  private static final double RIGHT = WIDTH - 18;
  private static final double TOP = 28;
  private static final double BOTTOM = HEIGHT - 46;

  private final String across;
  private final String up;
  private final List<Series> series = new ArrayList<>();

  /** The finite samples at one x, of which there is at least one. */
  record Spread(double x, int count, double least, double mean, double most) {
    static Stream<Spread> of(double x, DoubleStream samples) {
      return Stream.of(samples.filter(Double::isFinite).summaryStatistics())
          .filter(all -> all.getCount() > 0)
          .map(
              all ->
                  new Spread(
                      x, (int) all.getCount(), all.getMin(), all.getAverage(), all.getMax()));
    }
  }

  private record Series(String name, String style, List<Spread> points) {}

  /** Round ticks that enclose some values, and the pixels at which the axis starts and ends. */
  private record Scale(double low, double step, int steps, double start, double end) {
    static Scale of(double[] values, double leastStep, double start, double end) {
      double min = Arrays.stream(values).min().orElse(0);
      double max = Arrays.stream(values).max().orElse(0);
      double span = Math.max(max - min, 0.01 * Math.abs(max));
      double rough = Math.max(leastStep, span < 1e-9 ? 1 : span / 6);
      double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
      double step =
          DoubleStream.of(1, 2, 5)
              .map(k -> k * power)
              .filter(s -> s >= rough)
              .min()
              .orElse(10 * power);
      double low = Math.floor(min / step) * step;
      return new Scale(
          low, step, Math.max(1, (int) Math.ceil((max - low) / step - 1e-9)), start, end);
    }

    double at(double value) {
      return start + (end - start) * (value - low) / (step * steps);
    }

    double tick(int index) {
      return Display.denoised(low + index * step);
    }
  }

  Curves(String across, String up) {
    this.across = across;
    this.up = up;
  }

  /** Adds a curve over whole numbers, if it has points. Its style is a CSS class. */
  Curves add(String name, String style, List<Spread> points) {
    if (!points.isEmpty()) {
      series.add(new Series(name, style, points));
    }
    return this;
  }

  Markup markup() {
    List<Spread> all = series.stream().flatMap(curve -> curve.points().stream()).toList();
    if (all.isEmpty()) {
      return new Markup().element("p", "No run has a finite answer.");
    }
    double[] heights =
        all.stream().flatMapToDouble(p -> DoubleStream.of(p.least(), p.most())).toArray();
    Scale x = Scale.of(all.stream().mapToDouble(Spread::x).toArray(), 1, LEFT, RIGHT);
    Scale y = Scale.of(heights, 0, BOTTOM, TOP);
    Markup svg = new Markup();
    svg.open(
        "svg",
        "class",
        "curves",
        "viewBox",
        "0 0 " + WIDTH + " " + HEIGHT,
        "role",
        "img",
        "aria-label",
        up + " against " + across);
    axes(svg, x, y);
    double key = RIGHT - 78 * series.size();
    for (Series curve : series) {
      svg.open("g", "class", curve.style());
      curve(svg, curve, x, y);
      svg.empty(
          "polyline", "points", Svg.points(List.of(new Point(key, 10), new Point(key + 26, 10))));
      svg.element("text", curve.name(), "x", key + 32, "y", 14).close();
      key += 78;
    }
    return svg.close();
  }

  private void axes(Markup svg, Scale x, Scale y) {
    for (int i = 0; i <= y.steps(); i++) {
      double at = y.at(y.tick(i));
      svg.empty("line", "x1", LEFT, "x2", RIGHT, "y1", at, "y2", at);
      svg.element(
          "text", Display.number(y.tick(i)), "x", LEFT - 8, "y", at + 4, "text-anchor", "end");
    }
    for (int i = 0; i <= x.steps(); i++) {
      centred(svg, Display.number(x.tick(i)), x.at(x.tick(i)), BOTTOM + 19);
    }
    centred(svg, across, (LEFT + RIGHT) / 2, BOTTOM + 40);
    svg.element("text", up, "x", 0, "y", 14);
  }

  private static void centred(Markup svg, String text, double x, double y) {
    svg.element("text", text, "x", x, "y", y, "text-anchor", "middle");
  }

  private static void curve(Markup svg, Series curve, Scale x, Scale y) {
    List<Point> band = new ArrayList<>();
    List<Point> means = new ArrayList<>();
    Markup marks = new Markup();
    for (Spread point : curve.points()) {
      double at = x.at(point.x());
      band.add(new Point(at, y.at(point.most())));
      band.add(0, new Point(at, y.at(point.least())));
      means.add(new Point(at, y.at(point.mean())));
      marks.open("circle", "cx", at, "cy", y.at(point.mean()), "r", 3.5);
      marks.element(
          "title",
          curve.name()
              + " at "
              + Display.number(point.x())
              + ": mean "
              + Display.number(point.mean())
              + ", from "
              + Display.number(point.least())
              + " to "
              + Display.number(point.most())
              + " in "
              + Display.count(point.count(), "sample"));
      marks.close();
    }
    svg.empty("polygon", "points", Svg.points(band));
    svg.empty("polyline", "points", Svg.points(means)).add(marks);
  }
}
