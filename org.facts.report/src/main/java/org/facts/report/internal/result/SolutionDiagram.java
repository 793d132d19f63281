package org.facts.report.internal.result;

import org.facts.report.diagram.GridMap;
import org.facts.report.diagram.Layout;
import org.facts.report.diagram.Notes;
import org.facts.report.internal.html.Markup;
import org.facts.report.internal.html.Viewer;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/** The card with the diagram of a solution. */
public final class SolutionDiagram {
  private SolutionDiagram() {}

  /** Its caption starts with the introduction. */
  public static Markup of(Viewer viewer, Solution solution, Notes notes, String introduction) {
    return viewer.card(
        solution.network(),
        new Viewer.Focus(focus(solution, notes), () -> Layout.of(solution, notes)),
        introduction + caption(solution),
        layout -> GridMap.of(layout, solution, notes));
  }

  private static String focus(Solution solution, Notes notes) {
    if (notes.leading().isEmpty()) {
      return solution.status().hasAnswer() ? "Busiest lines" : "Top generator";
    }
    return notes.title();
  }

  private static String caption(Solution solution) {
    if (!solution.status().hasAnswer()) {
      return "There are no flows to show.";
    }
    return (solution instanceof AcSolution
            ? "Colour shows loading in MVA; width and arrows show real power."
            : "Colour shows loading; width and arrows show flow.")
        + " Zoom in for more names and values."
        + (solution.bottlenecks().isEmpty()
            ? ""
            : " Bottlenecks show their rank: # for capacity, D for device range.");
  }
}
