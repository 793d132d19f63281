package org.facts.report.internal.html;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.facts.report.Display;

/** Values over two parameters, as a table whose cells darken as the value grows. */
final class HeatMap {
  private final Axis across;
  private final Axis down;
  private final Map<List<Double>, Cell> cells = new HashMap<>();

  record Axis(String title, List<Double> values, DoubleFunction<String> format) {}

  private record Cell(double value, String note) {}

  HeatMap(Axis across, Axis down) {
    this.across = across;
    this.down = down;
  }

  void put(double column, double row, double value, String note) {
    cells.put(List.of(column, row), new Cell(value, note));
  }

  /** The paint is the name of a CSS variable. */
  Markup markup(DoubleFunction<String> format, String paint) {
    DoubleSummaryStatistics range =
        cells.values().stream()
            .mapToDouble(Cell::value)
            .filter(Double::isFinite)
            .summaryStatistics();
    double spread = range.getMax() - range.getMin();
    boolean varies =
        spread > 0 && !format.apply(range.getMin()).equals(format.apply(range.getMax()));
    Markup html =
        new Markup().open("div", "class", "scroll", "style", "--paint:var(--" + paint + ")");
    html.open("table", "class", "heat").open("tr").element("td", "");
    html.element("th", across.title(), "colspan", across.values().size()).close();
    html.open("tr").element("th", down.title());
    across.values().forEach(x -> html.element("th", across.format().apply(x), "scope", "col"));
    html.close();
    for (double y : down.values()) {
      html.open("tr").element("th", down.format().apply(y), "scope", "row");
      for (double x : across.values()) {
        Cell cell = cells.getOrDefault(List.of(x, y), new Cell(Double.NaN, "not run"));
        double heat = varies ? (cell.value() - range.getMin()) / spread : 0;
        String style = "--heat:" + Math.round(6 + 54 * heat) + "%";
        html.open("td", "style", Double.isFinite(cell.value()) ? style : "");
        html.element("b", Double.isNaN(cell.value()) ? Display.NONE : format.apply(cell.value()));
        html.element("small", cell.note()).close();
      }
      html.close();
    }
    html.close();
    if (varies) {
      html.open("p", "class", "ramp").text(format.apply(range.getMin())).element("i", "");
      html.text(format.apply(range.getMax())).close();
    }
    return html.close();
  }
}
