package org.facts.report.internal.html;

import java.util.ArrayList;
import java.util.List;

/** A chart of horizontal bars from 0, each with its value written out. */
final class Bars {
  private final List<Bar> bars = new ArrayList<>();

  private record Bar(String label, double value, String text, String paint) {}

  /** Adds a bar, whose paint is the name of a CSS variable. */
  Bars add(String label, double value, String text, String paint) {
    bars.add(new Bar(label, value, text, paint));
    return this;
  }

  Markup markup() {
    double most =
        bars.stream().mapToDouble(Bar::value).filter(Double::isFinite).reduce(0, Math::max);
    Markup html = new Markup().open("div", "class", "bars");
    for (Bar bar : bars) {
      html.name(bar.label()).add(meter(bar.value() / most, bar.paint()));
      html.element("span", bar.text(), "class", "n");
    }
    return html.close();
  }

  static Markup meter(double fraction, String paint) {
    double percent = fraction > 0 ? 100 * Math.min(1, fraction) : 0;
    String style = "--part:" + Markup.pixels(percent) + "%;--paint:var(--" + paint + ")";
    return new Markup().element("i", "", "class", "meter", "style", style);
  }
}
