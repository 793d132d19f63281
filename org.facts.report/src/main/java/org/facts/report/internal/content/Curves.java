package org.facts.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;
import org.facts.report.internal.content.Sketch.Anchor;
import org.facts.report.internal.text.Wording;

/** A chart of means, each with the spread from its least to its greatest sample. */
public final class Curves implements Chart {
  /** More dots than this would run together. */
  private static final int MOST_DOTS = 40;

  private final String across;
  private final String up;
  private final List<Series> series = new ArrayList<>();

  /** The finite samples at one x, of which there is at least one. */
  public record Spread(double x, int count, double least, double mean, double most) {
    /** The spread of the finite samples, if there are any. */
    public static Stream<Spread> of(double x, DoubleStream samples) {
      return Stream.of(samples.filter(Double::isFinite).summaryStatistics())
          .filter(all -> all.getCount() > 0)
          .map(
              all ->
                  new Spread(
                      x, (int) all.getCount(), all.getMin(), all.getAverage(), all.getMax()));
    }
  }

  /** A curve over whole numbers. One that is only there for comparison is dashed. */
  public record Series(String name, Paint paint, boolean dashed, List<Spread> points) {}

  /** Takes the titles of the two axes. */
  public Curves(String across, String up) {
    this.across = across;
    this.up = up;
  }

  /** Adds a curve, if it has points. */
  public Curves add(String name, Paint paint, List<Spread> points) {
    return add(new Series(name, paint, false, points));
  }

  /** Adds a dashed curve to compare the others with, if it has points. */
  public Curves addReference(String name, List<Spread> points) {
    return addReference(name, Paint.HIGH, points);
  }

  /** As above, in another colour. */
  public Curves addReference(String name, Paint paint, List<Spread> points) {
    return add(new Series(name, paint, true, points));
  }

  private Curves add(Series curve) {
    if (!curve.points().isEmpty()) {
      series.add(curve);
    }
    return this;
  }

  /** Such as "Supply, MW against Lines removed". */
  public String title() {
    return up + " against " + across;
  }

  /** The curves, from the bottom up. */
  public List<Series> series() {
    return List.copyOf(series);
  }

  /** The pixel of each x, where the chart is drawn in this area. */
  public DoubleUnaryOperator pixelX(Box area) {
    return scaleX(area)::at;
  }

  /** The pixel of each value, where the chart is drawn in this area. */
  public DoubleUnaryOperator pixelY(Box area) {
    return scaleY(area)::at;
  }

  @Override
  public List<Figure> figures(Box area) {
    if (series.isEmpty()) {
      return List.of();
    }
    Scale x = scaleX(area);
    Scale y = scaleY(area);
    Sketch sketch = new Sketch();
    y.drawUpright(sketch, x.start(), x.end());
    for (int i = 0; i <= x.steps(); i++) {
      String tick = Wording.number(x.tick(i));
      sketch.text(tick, x.at(x.tick(i)), y.start() + 14, Anchor.MIDDLE, Paint.MUTED);
    }
    sketch.text(across, (x.start() + x.end()) / 2, y.start() + 32, Anchor.MIDDLE, Paint.MUTED);
    double top = area.y() + 10;
    sketch.text(up, area.x(), top, Anchor.START, Paint.MUTED);
    double key = x.end() - series.stream().mapToDouble(Curves::keyWidth).sum();
    for (Series curve : series) {
      draw(sketch, curve, x, y);
      sketch.key(curve.name(), new Point(key, top), curve.paint(), curve.dashed());
      key += keyWidth(curve);
    }
    return sketch.figures();
  }

  private static double keyWidth(Series curve) {
    return Math.max(78, 42 + Sketch.width(curve.name()));
  }

  private static void draw(Sketch sketch, Series curve, Scale x, Scale y) {
    List<Point> means = new ArrayList<>();
    for (Spread point : curve.points()) {
      double at = x.at(point.x());
      Point mean = new Point(at, y.at(point.mean()));
      means.add(mean);
      sketch.rule(
          new Point(at, y.at(point.least())), new Point(at, y.at(point.most())), 1, curve.paint());
      if (curve.points().size() <= MOST_DOTS) {
        sketch.add(new Figure.Circle(mean, 2.8, curve.paint(), curve.paint()));
      }
    }
    sketch.add(new Figure.Stroke(List.copyOf(means), 2, curve.paint(), curve.dashed()));
  }

  private Scale scaleX(Box area) {
    double[] values = points().mapToDouble(Spread::x).toArray();
    return Scale.of(values, 1, area.x() + 64, area.x() + area.width() - 18);
  }

  private Scale scaleY(Box area) {
    double[] values =
        points().flatMapToDouble(it -> DoubleStream.of(it.least(), it.most())).toArray();
    return Scale.of(values, 0, area.y() + area.height() - 42, area.y() + 28);
  }

  private Stream<Spread> points() {
    return series.stream().flatMap(curve -> curve.points().stream());
  }
}
