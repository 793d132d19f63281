package org.facts.report.internal.result;

import static org.facts.report.Display.megawatts;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.facts.report.CsvReport;
import org.facts.report.Display;
import org.facts.report.Summary;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Profile;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.state.Voltage;
import org.facts.report.internal.text.Wording;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.ac.AcViolation;

/** An answer in AC: beside that in DC, its voltages, and the limits that it meets or breaks. */
final class AcCards implements Question {
  private final AcComparison all;
  private final AcSolution ac;
  private final Network network;

  /** A row of the comparison. */
  private record Measure(String name, String unit, OptionalDouble dc, OptionalDouble ac) {}

  AcCards(AcComparison all) {
    this.all = all;
    ac = all.ac();
    network = ac.network();
  }

  @Override
  public String finding(String supply) {
    return all.dc().status().hasAnswer()
        ? supply + " The DC model gives " + megawatts(all.dc().supply()) + "."
        : supply;
  }

  @Override
  public List<String> notices() {
    return ac.status().hasAnswer() && !ac.violations().isEmpty()
        ? List.of("An island is de-energised, as no way was found to run it within its limits.")
        : List.of();
  }

  @Override
  public List<List<Card>> opening() {
    List<Card> cards = new ArrayList<>(List.of(comparison()));
    cards.addAll(ac.status().hasAnswer() ? profile() : violations());
    return List.of(cards);
  }

  @Override
  public List<List<Card>> details() {
    return ac.status().hasAnswer() ? List.of(limits(), violations()) : List.of();
  }

  private Card comparison() {
    Solution dc = all.dc();
    List<Measure> rows = new ArrayList<>();
    rows.add(new Measure("Supply", "MW", dc.supply(), ac.supply()));
    String unit = Display.valueUnit(network);
    if (network.hasPriorities()) {
      rows.add(new Measure("Value", unit, dc.value(), ac.value()));
    }
    if (ac.problem().setsDevices() && Supply.devices(network) > 0) {
      Summary inDc = Summary.of(dc, List.of(all.dcAtRest()));
      Summary inAc = Summary.of(ac, List.of(all.acAtRest()));
      String resting = Wording.capital(Wording.objective(network)) + " with devices at rest";
      rows.add(new Measure(resting, unit, all.dcAtRest().value(), all.acAtRest().value()));
      rows.add(new Measure("Gain of the devices", unit, inDc.extra(), inAc.extra()));
      rows.add(new Measure("Gain of the devices", "%", percent(inDc.gain()), percent(inAc.gain())));
    }
    OptionalDouble lossless =
        dc.status().hasAnswer() ? OptionalDouble.of(0) : OptionalDouble.empty();
    rows.add(new Measure("Losses", "MW", lossless, ac.losses()));
    return new Card(
        "DC and AC",
        "The DC model knows no losses, voltages or reactive power, so its supply is no bound in AC.",
        new Table<>(rows)
            .text("Figure", row -> row.name() + ", " + row.unit())
            .optional("DC", "", Measure::dc)
            .optional("AC", "", Measure::ac));
  }

  private List<Card> profile() {
    List<Profile.Dot> dots =
        Rows.where(network.buses().size(), bus -> ac.acBuses().get(bus).isEnergised()).stream()
            .map(this::dot)
            .toList();
    if (dots.isEmpty()) {
      return List.of();
    }
    int dark = network.buses().size() - dots.size();
    String caption =
        "A red dot is at an end of its band."
            + (dark == 0 ? "" : " Without the " + Display.count(dark, "de-energised bus") + ".");
    return List.of(new Card("Voltage profile", caption, new Profile(dots)));
  }

  private Profile.Dot dot(int bus) {
    AcBus.Band band = Voltage.band(ac, bus);
    return new Profile.Dot(
        network.buses().get(bus).name(),
        ac.acBuses().get(bus).voltage(),
        band.min(),
        band.max(),
        Voltage.of(ac, bus) == Voltage.INSIDE ? Paint.MEDIUM : Paint.CONGESTED);
  }

  private List<Card> limits() {
    List<AcLimit> limits = ac.limits();
    String unit = Display.valueUnit(network);
    return Rows.card(
        "What limits the supply",
        "The "
            + Wording.objective(network)
            + " gained if a limit is eased, for small changes. Easing"
            + " each by 1% of its own size compares limits of different units.",
        ranked("#", limits, it -> Mark.of(it.kind(), it.index()), AcLimit::kind)
            .titled("Limits")
            .exportedBy(CsvReport::acLimits)
            .bar(
                "Worth of 1%",
                unit, i -> limits.get(i).worthOfOnePercent(), 0, i -> Paint.CONGESTED)
            .number("Worth", unit + " per unit", i -> limits.get(i).worth())
            .text("Unit", i -> limits.get(i).kind().unit()));
  }

  private List<Card> violations() {
    List<AcViolation> broken = ac.violations();
    return Rows.card(
        ac.status().hasAnswer() ? "Why an island is dark" : "Furthest out",
        "The limits that are broken at the point that came nearest to keeping them all.",
        ranked("!", broken, it -> Mark.of(it.kind(), it.index()), AcViolation::kind)
            .titled("Violations")
            .plain("Reached", "", i -> broken.get(i).value())
            .plain("Allowed", "", i -> broken.get(i).limit())
            .text("Unit", i -> broken.get(i).kind().unit()));
  }

  private <T> Table<Integer> ranked(
      String sign, List<T> rows, Function<T, Mark> mark, Function<T, AcLimit.Kind> kind) {
    Function<Integer, Mark> marks = i -> mark.apply(rows.get(i));
    return new Table<>(Rows.all(rows.size()))
        .plain(sign, "", i -> i + 1)
        .link(
            "Where", i -> marks.apply(i).kind().word() + " " + marks.apply(i).name(network), marks)
        .tags("Limit", i -> List.of(kind.apply(rows.get(i)).words()));
  }

  private static OptionalDouble percent(OptionalDouble fraction) {
    return fraction.stream().map(Wording::percentage).findAny();
  }
}
