package org.facts.cli;

import java.util.Comparator;
import java.util.List;
import org.facts.report.Display;
import org.facts.report.Result;
import org.facts.runner.Repair;
import org.facts.solver.Engine;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.planning.Recovery;

/**
 * The text output of {@code repair}: the order, the recovery, and when each bus is served again.
 */
final class RepairText {
  private final Repair.Repaired answer;
  private final Recovery recovery;
  private final Network network;
  private final double fullValue;

  RepairText(Repair.Repaired answer) {
    this.answer = answer;
    recovery = answer.recovery();
    network = answer.situation().network();
    fullValue = recovery.solutions().stream().mapToDouble(RepairText::value).max().orElse(0);
  }

  /** The whole order is always shown. With {@code all}, the settings of each step follow. */
  String text(boolean all) {
    StringBuilder text = new StringBuilder(head() + "\n" + order());
    text.append(new Screen("", List.of(shedBuses()), "").text(all));
    if (!all) {
      return text + (Words.devices(network) > 0 ? "--all adds the settings of each step.\n" : "");
    }
    for (Result step : answer.results()) {
      String settings = Details.withoutWorths(step.solution()).settings();
      if (!settings.isEmpty()) {
        text.append("\nStep ").append(step.repairs()).append(":").append(settings);
      }
    }
    return text.toString();
  }

  private String head() {
    Table table = Words.headed(answer.situation(), new Table("l"));
    Engine engine = answer.solution().engine();
    String repairs = Display.count(recovery.order().size(), "repair");
    table.line(repairs + ": " + Words.status(recovery.status(), engine, answer.seconds()));
    if (!recovery.status().hasAnswer()) {
      return table.paragraph(answer.explanation()).toString();
    }
    table.line(
        "Sum of the "
            + (network.hasPriorities() ? "values" : "supplies")
            + " after each: "
            + Words.number(recovery.sum())
            + ", bound "
            + Words.number(recovery.bound())
            + ", gap "
            + Words.percent(recovery.gap()));
    answer.failure().ifPresent(table::paragraph);
    return table.toString();
  }

  private Table order() {
    Table table =
        new Table("rlrrrl").row("Step", "repair", "supply", "value", "devices at rest", "recovery");
    double damaged = value(recovery.solutions().get(0));
    for (int step = 0; step < recovery.solutions().size(); step++) {
      Solution solution = recovery.solutions().get(step);
      table.row(
          String.valueOf(step),
          step == 0 ? "(damaged)" : recovery.order().get(step - 1),
          solution.status().hasAnswer() ? Words.megawatts(solution.supply()) : solution.verdict(),
          Words.number(solution.value()),
          network.hasPriorities()
              ? Words.number(recovery.atRest().get(step).value())
              : Words.megawatts(recovery.atRest().get(step).supply()),
          Words.bar((value(solution) - damaged) / (fullValue - damaged)));
    }
    boolean hasDevices =
        recovery.solutions().stream().anyMatch(step -> Words.devices(step.network()) > 0);
    return table.withColumn(4, hasDevices).withColumn(3, network.hasPriorities());
  }

  /** The buses that matter most come first, and then those that lack the most. */
  private Section<Recovery.ShedBus> shedBuses() {
    Solution damaged = recovery.solutions().get(0);
    return new Section<>(
            List.of("Buses with unserved load", "unserved", "priority", "served again"),
            recovery.shedBuses().stream()
                .sorted(
                    Comparator.comparingDouble((Recovery.ShedBus it) -> network.priority(it.bus()))
                        .thenComparingDouble(it -> damaged.unserved(it.bus()))
                        .reversed())
                .toList(),
            shed ->
                new String[] {
                  network.buses().get(shed.bus()).name(),
                  Words.megawatts(damaged.unserved(shed.bus())),
                  Words.number(network.priority(shed.bus())),
                  shed.servedAgain().isPresent()
                      ? "at step " + shed.servedAgain().getAsInt()
                      : "never in full"
                })
        .withColumn(2, network.hasPriorities());
  }

  private static double value(Solution solution) {
    return solution.status().hasAnswer() ? solution.value().orElseThrow() : 0;
  }
}
