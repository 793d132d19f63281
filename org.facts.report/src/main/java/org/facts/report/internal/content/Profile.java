package org.facts.report.internal.content;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;
import org.facts.report.internal.content.Sketch.Anchor;
import org.facts.report.internal.text.Wording;

/** The voltages of buses against their bands. Those with one band stand together, lowest first. */
public final class Profile implements Chart {
  /** A voltage limit further than this from 1 p.u. means no limit, and is not drawn. */
  private static final double WIDEST = 0.3;

  /** A dot this near to the one before, in pixels, adds nothing. */
  private static final double NEAR = 1.5;

  private final List<Dot> dots;

  /** A bus, with its voltage and the ends of its band in per unit. */
  public record Dot(String name, double voltage, double min, double max, Paint paint) {}

  /** Takes one dot or more. */
  public Profile(List<Dot> dots) {
    this.dots =
        dots.stream()
            .sorted(
                Comparator.comparingDouble(Dot::max)
                    .thenComparingDouble(Dot::min)
                    .thenComparingDouble(Dot::voltage))
            .toList();
  }

  @Override
  public List<Figure> figures(Box area) {
    double[] values =
        dots.stream()
            .flatMapToDouble(
                it ->
                    DoubleStream.concat(
                        DoubleStream.of(Math.rint(1e4 * it.voltage()) / 1e4),
                        DoubleStream.of(it.min(), it.max()).filter(Profile::isDrawn)))
            .toArray();
    Scale y = Scale.of(values, 0, area.y() + area.height() - 42, area.y() + 28);
    double left = area.x() + 48;
    double right = area.x() + area.width() - 18;
    double slot = (right - left) / dots.size();
    Sketch sketch = new Sketch();
    y.drawUpright(sketch, left, right);
    sketch.text("Voltage, p.u.", area.x(), area.y() + 10, Anchor.START, Paint.MUTED);
    sketch.key("band", new Point(right - 70, area.y() + 10), Paint.HIGH, true);
    String across = Wording.count(dots.size(), "bus") + ", by band and voltage";
    sketch.text(across, (left + right) / 2, y.start() + 32, Anchor.MIDDLE, Paint.MUTED);
    drawBands(sketch, y, left, slot);
    drawDots(sketch, y, left, slot);
    return sketch.figures();
  }

  private void drawBands(Sketch sketch, Scale y, double left, double slot) {
    int first = 0;
    for (int next = 1; next <= dots.size(); next++) {
      Dot dot = dots.get(first);
      if (next < dots.size()
          && dots.get(next).min() == dot.min()
          && dots.get(next).max() == dot.max()) {
        continue;
      }
      for (double end : new double[] {dot.min(), dot.max()}) {
        if (isDrawn(end)) {
          Point from = new Point(left + first * slot, y.at(end));
          Point to = new Point(left + next * slot, y.at(end));
          sketch.add(new Figure.Stroke(List.of(from, to), 2, Paint.HIGH, true));
        }
      }
      first = next;
    }
  }

  private void drawDots(Sketch sketch, Scale y, double left, double slot) {
    boolean named = dots.stream().allMatch(it -> Sketch.width(Wording.name(it.name())) + 4 < slot);
    double radius = Math.max(1, Math.min(3, slot / 3));
    Point last = new Point(0, 0);
    for (int i = 0; i < dots.size(); i++) {
      Dot dot = dots.get(i);
      Point at = new Point(left + (i + 0.5) * slot, y.at(dot.voltage()));
      if (Math.hypot(at.x() - last.x(), at.y() - last.y()) >= NEAR) {
        sketch.add(new Figure.Circle(at, radius, dot.paint(), dot.paint()));
        last = at;
      }
      if (named) {
        sketch.text(Wording.name(dot.name()), at.x(), y.start() + 14, Anchor.MIDDLE, Paint.MUTED);
      }
    }
  }

  private static boolean isDrawn(double end) {
    return Math.abs(end - 1) <= WIDEST;
  }
}
