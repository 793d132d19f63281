package org.facts.report.internal.result;

import static org.facts.report.Display.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.facts.report.Context;
import org.facts.report.CsvReport;
import org.facts.report.Display;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.state.Outages;
import org.facts.report.internal.state.States;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecureSolution;
import org.facts.solver.security.SecurityComparison;

/** A secure answer: what security costs, the outages that bind, and what to do after each. */
final class SecurityCards implements Question {
  private final SecurityComparison all;
  private final SecureSolution secure;
  private final Network network;
  private final List<Outage> outages;
  private final boolean setsDevices;

  SecurityCards(SecurityComparison all) {
    this.all = all;
    secure = all.secure();
    network = secure.network();
    outages = Outages.ranked(secure);
    setsDevices = secure.problem().setsDevices() && Supply.devices(network) > 0;
  }

  @Override
  public String finding(String supply) {
    return supply
        + new Context.Secured(all).cost().map(cost -> " Security costs " + cost + ".").orElse("");
  }

  @Override
  public String explanation(String ofSolution) {
    int checked = secure.checked().size();
    return secure.status().hasAnswer()
        ? ofSolution
            + " It holds after "
            + (checked > 1 ? "each of " : "")
            + count(checked, "outage")
            + "."
        : ofSolution;
  }

  @Override
  public List<List<Card>> opening() {
    return List.of(List.of(comparison()));
  }

  @Override
  public List<List<Card>> details() {
    return List.of(outages(), settings(), bridges());
  }

  @Override
  public String introduction() {
    return "The grid before any outage. ";
  }

  private Card comparison() {
    String problem = secure.problem().name();
    List<Map.Entry<String, Solution>> rows = new ArrayList<>();
    if (setsDevices) {
      rows.add(Map.entry("Secure, devices at rest", all.atRest()));
    }
    rows.add(Map.entry(setsDevices ? "Secure, devices set" : "Secure", secure));
    rows.add(Map.entry(problem + ", not secure", all.unsecured()));
    String unit = Display.valueUnit(network);
    Table<Map.Entry<String, Solution>> table =
        new Table<>(rows).titled("Security").text("Answer", Map.Entry::getKey);
    if (network.hasPriorities()) {
      table.optional("Supply", "MW", it -> it.getValue().supply());
    }
    table
        .bar(
            Wording.capital(Wording.objective(network)),
            unit,
            it -> it.getValue().value().orElse(Double.NaN),
            0,
            it -> it.getValue() instanceof SecureSolution ? Paint.MEDIUM : Paint.LOW)
        .optional("Bound", unit, it -> it.getValue().bound())
        .percent("Gap", it -> it.getValue().gap())
        .tags("Status", it -> List.of(it.getValue().verdict()));
    return new Card(
        "What security costs",
        "After an outage, generation and load stay as they are, and lines may carry their emergency"
            + " capacity.",
        table);
  }

  private List<Card> outages() {
    Table<Integer> table =
        new Table<>(Rows.all(outages.size()))
            .exportedBy(CsvReport::outages)
            .plain("N", "", i -> outages.get(i).binds() ? i + 1 : Double.NaN)
            .link(
                "Outage of",
                i -> name(outages.get(i).line()),
                i -> Mark.line(outages.get(i).line()))
            .number("Flow before", "MW", i -> States.flow(secure, outages.get(i).line()))
            .text(
                "Lines then at a limit",
                i ->
                    Words.names(
                        network,
                        Outages.limited(secure, outages.get(i)).stream().map(Mark::line).toList()));
    if (setsDevices) {
      table.plain("Settings to switch", "", i -> outages.get(i).settings().size());
    }
    table.tags("State", i -> List.of(outages.get(i).binds() ? "binds" : "needs settings"));
    return Rows.card(
        "Outages",
        "Those that hold the "
            + Wording.objective(network)
            + " back come first, by the flow that is lost."
            + (setsDevices
                ? " After an outage that is not listed, the devices stay as they are."
                : ""),
        table);
  }

  private List<Card> settings() {
    Settings settings = new Settings(network);
    for (Outage outage : outages) {
      settings.add(
          outage.settings().stream()
              .map(to -> new Settings.Change(outage.line(), Settings.of(secure, to.line()), to))
              .toList());
    }
    return settings.card(
        "Settings after an outage",
        "What to switch to when a line is lost, in the order of the outages.",
        "outage",
        settings.table().text("Outage of", it -> name(it.occasion())));
  }

  private List<Card> bridges() {
    Table<Integer> table =
        new Table<>(secure.bridges()).titled("Bridges").link("Line", this::name, Mark::line);
    if (secure.status().hasAnswer()) {
      table.number("Flow", "MW", line -> States.flow(secure, line));
    }
    return Rows.card(
        "Bridges passed over",
        "The loss of one of these splits the grid. The answer need not hold after that.",
        table);
  }

  private String name(int line) {
    return network.lines().get(line).name();
  }
}
