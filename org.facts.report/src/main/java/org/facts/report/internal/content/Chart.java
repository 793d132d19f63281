package org.facts.report.internal.content;

import java.util.List;
import org.facts.report.diagram.Box;
import org.facts.report.diagram.Figure;

/** Content that any toolkit can draw. */
public sealed interface Chart extends Content permits Bars, Curves, HeatMap, Profile {
  /** The chart within an area, from the bottom up. */
  List<Figure> figures(Box area);
}
