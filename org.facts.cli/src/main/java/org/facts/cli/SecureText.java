package org.facts.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.facts.report.Context;
import org.facts.report.Display;
import org.facts.runner.Secure;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecureSolution;
import org.facts.solver.security.SecurityComparison;
import org.facts.solver.security.Setting;

/** The text output of {@code solve --secure}: what security costs, and what to do after outages. */
final class SecureText {
  private static final int NAMES_IN_A_CELL = 3;

  private final Secure.Secured answer;
  private final SecurityComparison all;
  private final SecureSolution secure;
  private final Network network;

  /** A setting to switch to, after the outage of a line. */
  private record Switchover(int outage, Setting setting) {}

  SecureText(Secure.Secured answer) {
    this.answer = answer;
    all = answer.comparison();
    secure = all.secure();
    network = secure.network();
  }

  String text(boolean everyRow) {
    List<Section<?>> outages = List.of(binding(everyRow), switchovers());
    Screen screen = Details.withoutWorths(secure).under(head(everyRow), outages);
    return screen.text(everyRow);
  }

  private String head(boolean everyRow) {
    Table table = Words.headed(answer.situation(), new Table("lrrrrrl"));
    table.row("", "supply", "value", "over MPF", "bound", "gap", "status");
    String problem = secure.problem().name();
    row(table, "Secure " + problem, secure, Words.gain(secure, all.atRest()));
    if (secure.problem().setsDevices() && Words.devices(network) > 0) {
      row(table, "Secure MPF", all.atRest(), "");
    }
    row(table, problem + ", not secure", all.unsecured(), "");
    SolveSummary.explanation(answer).ifPresent(table::paragraph);
    if (secure.status().hasAnswer()) {
      table.paragraph(cost());
    }
    if (!secure.bridges().isEmpty()) {
      table.paragraph("Passed over as bridges: " + names(secure.bridges(), everyRow) + ".");
    }
    return table.withColumn(2, network.hasPriorities()).toString();
  }

  private static void row(Table table, String name, Solution solution, String gain) {
    table.row(
        name,
        Words.megawatts(solution.supply()),
        Words.number(solution.value()),
        gain,
        Words.number(solution.bound()),
        Words.percent(solution.gap()),
        solution.status().id());
  }

  private String cost() {
    String checked =
        "Verified after "
            + (secure.checked().size() > 1 ? "each of " : "")
            + Display.count(secure.checked().size(), "outage")
            + ", in "
            + Words.duration(answer.seconds())
            + ".";
    return checked
        + new Context.Secured(all).cost().map(cost -> " Security costs " + cost + ".").orElse("");
  }

  private Section<Outage> binding(boolean everyRow) {
    return new Section<>(
            List.of("Outages that bind", "settings", "lines then at a limit"),
            "lrl",
            secure.binding(),
            outage -> {
              List<Integer> limited =
                  Stream.concat(outage.congested().stream(), outage.atAngleLimit().stream())
                      .distinct()
                      .toList();
              return new String[] {
                name(outage.line()),
                String.valueOf(outage.settings().size()),
                names(limited, everyRow)
              };
            })
        .withColumn(1, secure.problem().setsDevices() && Words.devices(network) > 0);
  }

  /** Those of the outages that bind come first. */
  private Section<Switchover> switchovers() {
    List<Switchover> rows = new ArrayList<>();
    for (Outage outage :
        secure.outages().stream().sorted(Comparator.comparing(it -> !it.binds())).toList()) {
      outage.settings().forEach(setting -> rows.add(new Switchover(outage.line(), setting)));
    }
    return new Section<>(
            List.of("After the outage of", "set", "to susceptance", "to shift"),
            "llrr",
            rows,
            row -> {
              int line = row.setting().line();
              return new String[] {
                name(row.outage()),
                name(line),
                network.lines().get(line).isDevice()
                    ? Words.number(row.setting().susceptance())
                    : "",
                network.shifter(line).isPresent()
                    ? Words.number(row.setting().shift()) + " deg"
                    : ""
              };
            })
        .withColumn(
            3, rows.stream().anyMatch(row -> network.shifter(row.setting().line()).isPresent()));
  }

  private String name(int line) {
    return network.lines().get(line).name();
  }

  private String names(List<Integer> lines, boolean every) {
    return Display.names(Display.lineNames(network, lines), every ? lines.size() : NAMES_IN_A_CELL);
  }
}
