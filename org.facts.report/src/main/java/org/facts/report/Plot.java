package org.facts.report;

import java.util.ArrayList;
import java.util.List;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Figure;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Chart;
import org.facts.report.internal.text.Lettering;

/** A chart of a page, for a toolkit other than a browser. */
public final class Plot {
  private static final double MARGIN = 8;
  private static final double HEADING_SIZE = 13;

  private final String heading;
  private final Chart chart;

  Plot(String heading, Chart chart) {
    this.heading = heading;
    this.chart = chart;
  }

  /** Such as "Recovery". */
  public String heading() {
    return heading;
  }

  /** The chart under its heading, to fill so many pixels. */
  public List<Figure> figures(double width, double height) {
    Box top = new Box(MARGIN, 4, Lettering.width(heading, HEADING_SIZE, true), 1.2 * HEADING_SIZE);
    double below = top.y() + top.height() + 4;
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure.Text(heading, top, HEADING_SIZE, true, Paint.INK));
    figures.addAll(chart.figures(new Box(MARGIN, below, width - 2 * MARGIN, height - below - 4)));
    return List.copyOf(figures);
  }
}
