package org.facts.report.internal.content;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;
import org.facts.report.internal.content.Sketch.Anchor;
import org.facts.report.internal.text.Wording;

/** Round ticks that enclose some values, and the pixels at which the axis starts and ends. */
record Scale(double low, double step, int steps, double start, double end) {
  static Scale of(double[] values, double leastStep, double start, double end) {
    double min = Arrays.stream(values).min().orElse(0);
    double max = Arrays.stream(values).max().orElse(0);
    double span = Math.max(max - min, 0.01 * Math.abs(max));
    double mostSteps = Math.max(2, Math.min(6, Math.abs(end - start) / 30));
    double rough = Math.max(leastStep, span < 1e-9 ? 1 : span / mostSteps);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(k -> k * power)
            .filter(s -> s >= rough)
            .min()
            .orElse(10 * power);
    double low = Math.floor(min / step + 1e-9) * step;
    return new Scale(
        low, step, Math.max(1, (int) Math.ceil((max - low) / step - 1e-9)), start, end);
  }

  double at(double value) {
    return start + (end - start) * (value - low) / (step * steps);
  }

  double tick(int index) {
    return Wording.denoised(low + index * step);
  }

  /** Draws it as the upright axis, with a rule from left to right at each tick. */
  void drawUpright(Sketch sketch, double left, double right) {
    for (int i = 0; i <= steps; i++) {
      double y = at(tick(i));
      sketch.rule(new Point(left, y), new Point(right, y), 0.4, Paint.LOW);
      sketch.text(Wording.number(tick(i)), left - 8, y, Anchor.END, Paint.MUTED);
    }
  }
}
