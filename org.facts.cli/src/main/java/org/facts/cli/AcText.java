package org.facts.cli;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.facts.runner.SolveInAc;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcBusState;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.AcViolation;

/** The text output of {@code solve --ac}: DC and AC side by side, then what limits the supply. */
final class AcText {
  private final SolveInAc.SolvedInAc answer;
  private final AcComparison all;
  private final AcSolution ac;
  private final Network network;

  AcText(SolveInAc.SolvedInAc answer) {
    this.answer = answer;
    all = answer.comparison();
    ac = all.ac();
    network = ac.network();
  }

  String text(boolean everyRow) {
    return Details.withoutWorths(ac).under(head(), List.of(violations(), limits())).text(everyRow);
  }

  private String head() {
    Table table = Words.headed(answer.situation(), new Table("lrr"));
    table.row(ac.problem().name(), "DC", "AC");
    Solution dc = all.dc();
    table.row("  supply", Words.megawatts(dc.supply()), Words.megawatts(ac.supply()));
    if (network.hasPriorities()) {
      table.row("  value", Words.number(dc.value()), Words.number(ac.value()));
    }
    if (ac.problem().setsDevices() && Words.devices(network) > 0) {
      table.row(
          "  supply with devices at rest",
          Words.megawatts(all.dcAtRest().supply()),
          Words.megawatts(all.acAtRest().supply()));
      table.row("  gain", Words.gain(dc, all.dcAtRest()), Words.gain(ac, all.acAtRest()));
    }
    table.row("  losses", dc.status().hasAnswer() ? "0 MW" : "-", Words.megawatts(ac.losses()));
    table.row("  status", dc.status().id(), ac.status().id());
    String time = Words.duration(answer.seconds());
    if (!ac.status().hasAnswer()) {
      return table.paragraph("After " + time + ": " + answer.explanation()).toString();
    }
    DoubleSummaryStatistics voltages =
        ac.acBuses().stream()
            .filter(AcBusState::isEnergised)
            .mapToDouble(AcBusState::voltage)
            .summaryStatistics();
    String band =
        voltages.getCount() == 0
            ? "No bus is energised."
            : "Voltages are "
                + Words.rounded(voltages.getMin(), 4)
                + " to "
                + Words.rounded(voltages.getMax(), 4)
                + " p.u.";
    return table.line("Verified in AC after " + time + "; no bound is known. " + band).toString();
  }

  private Section<AcLimit> limits() {
    String gain = (network.hasPriorities() ? "value" : "MW") + " per 1% more room";
    return new Section<>(
        List.of("What limits the supply", "limit", gain),
        "llr",
        ac.limits(),
        limit ->
            new String[] {
              name(limit.kind(), limit.index()),
              limit.kind().words(),
              Words.rounded(limit.worthOfOnePercent(), 4)
            });
  }

  private Section<AcViolation> violations() {
    return new Section<>(
        List.of(
            ac.status().hasAnswer() ? "Why an island is dark" : "Furthest out",
            "limit",
            "reached",
            "allowed"),
        "llrr",
        ac.violations(),
        broken ->
            new String[] {
              name(broken.kind(), broken.index()),
              broken.kind().words(),
              Words.rounded(broken.value(), 5) + " " + broken.kind().unit(),
              Words.rounded(broken.limit(), 5) + " " + broken.kind().unit()
            });
  }

  private String name(AcLimit.Kind kind, int index) {
    AcLimit.Element element = kind.element();
    return element.name().toLowerCase(Locale.ROOT) + " " + element.nameIn(network, index);
  }
}
