package org.facts.report;

import java.util.Map;
import java.util.Optional;
import org.facts.report.diagram.GridMap;
import org.facts.report.diagram.Layout;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Notes;
import org.facts.report.internal.html.Blocks;
import org.facts.report.internal.html.Markup;
import org.facts.report.internal.html.Page;
import org.facts.report.internal.html.Viewer;
import org.facts.report.internal.result.LineCards;
import org.facts.report.internal.result.SolutionDiagram;
import org.facts.report.internal.study.Findings;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.study.StudyResult;

/** The page of a study: what may be missing, then its findings, its network and its runs. */
final class StudyPage {
  private final StudyResult result;
  private final Optional<Solution> solution;
  private final Viewer viewer;

  private StudyPage(Provenance provenance, StudyResult result, Optional<Solution> solution) {
    this.result = result;
    this.solution = solution;
    viewer = new Viewer(provenance.positions());
  }

  /** The whole document. */
  static String of(Provenance provenance, StudyResult result, Optional<Solution> solution) {
    StudyPage page = new StudyPage(provenance, result, solution);
    Markup html = new Markup().open("article", "class", "panel").add(page.notices());
    Markup status = new Markup().element("p", provenance.describe(result), "class", "status");
    if (result.rows().isEmpty()) {
      html.add(Blocks.lead(StudyFindings.NO_RESULTS)).add(status).add(page.network());
    } else {
      Findings findings = Findings.of(result);
      html.add(Blocks.lead(findings.headline())).add(status).add(Blocks.tiles(findings.tiles()));
      html.add(Blocks.row(findings.charts()));
      Map<Mark, String> worst = findings.worst();
      html.add(worst.isEmpty() ? page.network() : page.network(Notes.of(worst)));
      findings.tables().forEach(card -> html.add(Blocks.card(card)));
    }
    return new Page(
            Wording.capital(result.study().kind()) + " study",
            provenance.file(),
            provenance.warnings(),
            Page.DC_MODEL)
        .of(Optional.of(result.network()), html.close());
  }

  private Markup notices() {
    Markup html = new Markup();
    if (!result.isComplete()) {
      html.add(
          Blocks.notice(
              "This study is unfinished: it has "
                  + Display.number((double) result.rows().size())
                  + " of its "
                  + Display.count(result.planned(), "run")
                  + ". Run it again to resume."));
    }
    long failed = result.rows().stream().filter(row -> row.failure().isPresent()).count();
    if (failed > 0) {
      html.add(Blocks.notice(Display.count(failed, "run") + " failed. The table says why."));
    }
    return html;
  }

  private Markup network() {
    Network network = result.network();
    if (solution.isEmpty()) {
      return viewer.card(
          network,
          new Viewer.Focus("Top generator", () -> Layout.of(network)),
          caption() + ".",
          layout -> GridMap.of(layout, network, Map.of()));
    }
    Solution shown = solution.get();
    return SolutionDiagram.of(viewer, shown, Notes.of(shown), caption() + ". ")
        .add(Blocks.row(new LineCards(shown).bottlenecks()));
  }

  private Markup network(Notes notes) {
    Network network = result.network();
    return viewer.card(
        network,
        new Viewer.Focus("Worst outages", () -> Layout.around(network, notes.leading())),
        caption() + ". #1, #2… mark the worst outages.",
        layout ->
            solution
                .map(it -> GridMap.of(layout, it, notes))
                .orElseGet(() -> GridMap.of(layout, network, notes)));
  }

  private String caption() {
    return "The network before the study's changes"
        + solution.map(it -> ", under " + it.problem().name()).orElse("");
  }
}
