package org.facts.report.internal.html;

import static org.facts.report.internal.text.Wording.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.diagram.Point;
import org.facts.report.internal.content.Bars;
import org.facts.report.internal.content.Curves;
import org.facts.report.internal.content.HeatMap;
import org.facts.report.internal.content.Profile;
import org.facts.report.internal.text.Wording;

/** Writes charts. Bars and heat maps are HTML, so that they follow the width of the window. */
final class Charts {
  private static final Box AREA = new Box(0, 0, 560, 340);

  private Charts() {}

  static Markup meter(double fraction, Paint paint) {
    double percent = fraction > 0 ? 100 * Math.min(1, fraction) : 0;
    String style = "--part:" + Markup.pixels(percent) + "%;" + style(paint);
    return new Markup().element("i", "", "class", "meter", "style", style);
  }

  static Markup bars(Bars bars) {
    Markup html = new Markup();
    if (!bars.title().isEmpty()) {
      html.element("h3", bars.title());
    }
    html.open("div", "class", "bars");
    for (Bars.Bar bar : bars.bars()) {
      html.open("div", "data-item", bar.mark().map(Mark::toString).orElse(""));
      if (bar.mark().isPresent()) {
        html.open("button", "class", "link").name(bar.label()).close();
      } else {
        html.name(bar.label());
      }
      html.add(meter(bars.length(bar), bar.paint()));
      html.element("span", bar.text(), "class", "n").close();
    }
    return html.close();
  }

  static Markup heatMap(HeatMap map) {
    HeatMap.Axis across = map.across();
    Markup html = new Markup().open("div", "class", "scroll", "style", style(map.paint()));
    html.open("table", "class", "heat").open("tr").element("td", "");
    html.element("th", across.title(), "colspan", across.values().size()).close();
    html.open("tr").element("th", map.down().title());
    across.values().forEach(x -> html.element("th", across.format().apply(x), "scope", "col"));
    html.close();
    for (double y : map.down().values()) {
      html.open("tr").element("th", map.down().format().apply(y), "scope", "row");
      for (double x : across.values()) {
        HeatMap.Cell cell = map.cell(x, y);
        String style = "--heat:" + Math.round(6 + 54 * map.heat(cell)) + "%";
        html.open("td", "style", Double.isFinite(cell.value()) ? style : "");
        html.element("b", cell.text()).element("small", cell.note()).close();
      }
      html.close();
    }
    html.close();
    List<String> ends = map.ends();
    if (!ends.isEmpty()) {
      html.open("p", "class", "ramp").text(ends.get(0)).element("i", "").text(ends.get(1)).close();
    }
    return html.close();
  }

  /** The chart's own figures, over a band for each curve and under a tooltip for each point. */
  static Markup curves(Curves curves) {
    if (curves.series().isEmpty()) {
      return new Markup().element("p", "No run has a finite answer.");
    }
    DoubleUnaryOperator x = curves.pixelX(AREA);
    DoubleUnaryOperator y = curves.pixelY(AREA);
    Markup svg = new Markup();
    Svg.root(svg, AREA, "class", "curves", "role", "img", "aria-label", curves.title());
    Markup tips = new Markup();
    for (Curves.Series curve : curves.series()) {
      List<Point> band = new ArrayList<>();
      for (Curves.Spread point : curve.points()) {
        double at = x.applyAsDouble(point.x());
        band.add(new Point(at, y.applyAsDouble(point.most())));
        band.add(0, new Point(at, y.applyAsDouble(point.least())));
        tips.open("circle", "class", "tip", "cx", at, "cy", y.applyAsDouble(point.mean()), "r", 7);
        tips.element("title", tip(curve, point)).close();
      }
      svg.empty(
          "polygon", "class", "band", "points", Svg.points(band), "style", style(curve.paint()));
    }
    curves.figures(AREA).forEach(figure -> Svg.figure(svg, figure));
    return svg.add(tips).close();
  }

  static Markup profile(Profile profile) {
    Markup svg = new Markup();
    Svg.root(svg, AREA, "class", "curves", "role", "img", "aria-label", "Voltages against bands");
    profile.figures(AREA).forEach(figure -> Svg.figure(svg, figure));
    return svg.close();
  }

  private static String tip(Curves.Series curve, Curves.Spread point) {
    if (point.count() == 1) {
      return curve.name() + " at " + number(point.x()) + ": " + number(point.mean());
    }
    return curve.name()
        + (" at " + number(point.x()) + ": mean " + number(point.mean()))
        + (", from " + number(point.least()) + " to " + number(point.most()))
        + (" in " + Wording.count(point.count(), "sample"));
  }

  private static String style(Paint paint) {
    return "--paint:var(--" + Svg.id(paint) + ")";
  }
}
