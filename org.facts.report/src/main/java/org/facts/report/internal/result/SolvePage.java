package org.facts.report.internal.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.report.Provenance;
import org.facts.report.Result;
import org.facts.report.Summary;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.html.Blocks;
import org.facts.report.internal.html.Markup;
import org.facts.report.internal.html.Page;
import org.facts.report.internal.html.Viewer;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Network;
import org.facts.solver.ac.AcSolution;

/** The page of a solve: a tab for each result, and one for all the steps of a repair. */
public final class SolvePage {
  private static final String KIND = "Supply report";

  /** A plan or a further question comes before a plain solve, and MFF before the rest. */
  private static final Comparator<Result> OPENING =
      Comparator.<Result, Boolean>comparing(it -> it.plan().isEmpty() && !it.isVariant())
          .thenComparingInt(it -> it.solution().problem().rank());

  private final Provenance provenance;
  private final List<Result> results;

  private SolvePage(Provenance provenance, List<Result> results) {
    this.provenance = provenance;
    this.results = results;
  }

  /** The whole document. */
  public static String of(Provenance provenance, List<Result> results) {
    boolean inAc = results.stream().anyMatch(it -> it.solution() instanceof AcSolution);
    Page page =
        new Page(
            KIND, provenance.file(), provenance.warnings(), inAc ? Page.AC_MODEL : Page.DC_MODEL);
    if (results.isEmpty()) {
      return page.of(Optional.empty(), Blocks.notice("Nothing was solved."));
    }
    List<Result> tabs = results.stream().filter(it -> !isLaterStep(it, results)).toList();
    Result first = tabs.stream().min(OPENING).orElseThrow();
    Markup content = new SolvePage(provenance, tabs).content(tabs.indexOf(first));
    return page.of(Optional.of(first.solution().network()), content);
  }

  /** Whether the tab of a damaged network shows this step of its repair. */
  private static boolean isLaterStep(Result result, List<Result> results) {
    return result
        .context(Context.AfterRepairs.class)
        .filter(after -> after.step() > 0)
        .filter(
            after ->
                results.stream()
                    .anyMatch(it -> it.recovery().equals(Optional.of(after.recovery()))))
        .isPresent();
  }

  private Markup content(int first) {
    Markup html = new Markup();
    if (results.size() > 1) {
      html.open("nav", "class", "tabs", "aria-label", "Results");
      for (int i = 0; i < results.size(); i++) {
        Result result = results.get(i);
        html.open("button", "aria-pressed", i == first).name(result.title());
        html.element(
                "small",
                (result.recovery().isPresent() ? "from " : "") + Supply.of(result.solution()))
            .close();
      }
      html.close();
    }
    Viewer viewer = new Viewer(provenance.positions());
    for (int i = 0; i < results.size(); i++) {
      html.open("article", "class", "panel", "hidden", i == first ? "" : "hidden");
      html.add(new Tab(results.get(i), results).html(provenance, viewer)).close();
    }
    return results.size() > 1 ? html.add(Blocks.card(overview())) : html;
  }

  private Card overview() {
    Optional<Network> weighted =
        results.stream()
            .map(it -> it.solution().network())
            .filter(Network::hasPriorities)
            .findAny();
    String unit = weighted.map(Display::valueUnit).orElse("MW");
    String objective = weighted.map(Wording::objective).orElse("supply");
    Table<Result> table =
        new Table<>(results)
            .text("Result", it -> it.label() + (it.recovery().isPresent() ? " before repairs" : ""))
            .tags("Status", it -> List.of(it.solution().verdict()))
            .bar(
                "Supply",
                "MW",
                it -> it.solution().supply().orElse(Double.NaN),
                0,
                it -> Paint.MEDIUM)
            .number("Demand", "MW", it -> it.solution().network().demand());
    if (weighted.isPresent()) {
      table.optional("Value", unit, it -> it.solution().value());
    }
    table
        .percent("Gain over MPF", it -> Summary.of(it, results).gain())
        .optional("Bound", unit, it -> it.solution().bound())
        .percent("Gap", it -> it.solution().gap())
        .text(
            "Engine",
            it -> it.solution() instanceof AcSolution ? Display.NONE : it.solution().engine().id())
        .seconds("Time", it -> it.solution().seconds());
    String gap = "The gap is (bound − " + objective + ") / " + objective + ".";
    return new Card("All results", "Each bound is proven. " + gap, table);
  }
}
