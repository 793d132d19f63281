package org.facts.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.report.diagram.Diagram;
import org.facts.report.diagram.GridMap;
import org.facts.report.diagram.Layout;
import org.facts.report.diagram.Notes;
import org.facts.report.internal.html.Svg;
import org.facts.solver.Solution;

/** A diagram with its legend, as an SVG file. */
public final class SvgReport {
  private static final int MAP_WIDTH = 1400;
  private static final int MAP_HEIGHT = 1100;

  private SvgReport() {}

  /** The flows of a solution; in a large grid, those round its bottlenecks. */
  public static String of(Solution solution) {
    return of(solution.network().name(), Diagram.of(Layout.of(solution), solution));
  }

  /** As above, with its status line and any warnings. With positions, it is a map. */
  public static String of(Provenance provenance, Result result) {
    Solution solution = result.solution();
    Notes notes = result.notes();
    Diagram diagram =
        Layout.map(solution.network(), provenance.positions())
            .map(layout -> fitted(GridMap.of(layout, solution, notes)))
            .orElseGet(() -> Diagram.of(Layout.of(solution, notes), solution, notes));
    List<String> heading = new ArrayList<>(List.of(provenance.describe(result)));
    provenance.warnings().forEach(it -> heading.add("Warning: " + Display.name(it.message())));
    return Svg.document(diagram, heading.get(0), heading);
  }

  /** Any diagram. */
  public static String of(String title, Diagram diagram) {
    return Svg.document(diagram, title.isEmpty() ? "Network" : Display.name(title), List.of());
  }

  private static Diagram fitted(GridMap map) {
    return map.draw(map.fitted(MAP_WIDTH, MAP_HEIGHT), Optional.empty());
  }
}
