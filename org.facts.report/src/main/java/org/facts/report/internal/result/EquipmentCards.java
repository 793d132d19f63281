package org.facts.report.internal.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.facts.report.CsvReport;
import org.facts.report.DeviceSetting;
import org.facts.report.diagram.Mark;
import org.facts.report.diagram.Paint;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.state.States;
import org.facts.report.internal.text.Wording;
import org.facts.solver.AngleLimit;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.EquipmentBottleneck.Limit;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/**
 * The cards about devices, phase shifters, links and angle limits; none for what a network lacks.
 * All but {@link #conflict} need an answer.
 */
final class EquipmentCards {
  private final Solution solution;
  private final Network network;
  private final boolean priced;

  /** Unless {@code priced}, the solve computed no worths, and their columns are left out. */
  EquipmentCards(Solution solution, boolean priced) {
    this.solution = solution;
    this.priced = priced;
    network = solution.network();
  }

  List<Card> devices() {
    Table<DeviceSetting> table =
        new Table<>(DeviceSetting.of(solution))
            .titled("Devices")
            .exportedBy(CsvReport::devices)
            .link("Line", it -> line(it.line()).name(), it -> Mark.line(it.line()))
            .group("Susceptance")
            .number("Lowest", "p.u.", it -> line(it.line()).susceptance().min())
            .number("Highest", "p.u.", it -> line(it.line()).susceptance().max())
            .number("Nominal", "p.u.", DeviceSetting::nominal)
            .number("Setting", "p.u.", DeviceSetting::setting)
            .percent("Change", DeviceSetting::change)
            .group("")
            .plain("Reactance", "p.u.", device -> device.reactanceIn(solution));
    if (priced) {
      table.number("Worth", Words.per(network, "p.u."), DeviceSetting::worth);
    }
    table
        .number("Flow", "MW", it -> States.flow(solution, it.line()))
        .tags("State", it -> LineCards.state(solution, it.line()));
    return Rows.card(
        "Device settings",
        "The largest change first." + worth("unit of susceptance added to the range"),
        table);
  }

  List<Card> shifters() {
    Map<Integer, Double> worths = worths(Limit.MIN_SHIFT, Limit.MAX_SHIFT);
    List<Integer> lines = obeyingPowerLaw(i -> network.shifter(i).isPresent());
    List<Integer> byChange =
        Rows.descending(lines, i -> Math.abs(solution.shift(i) - line(i).shift()));
    Table<Integer> table =
        named(byWorth(byChange, worths))
            .titled("Shifters")
            .group("Shift")
            .number("Lowest", "°", i -> network.shifter(i).orElseThrow().min())
            .number("Highest", "°", i -> network.shifter(i).orElseThrow().max())
            .number("At rest", "°", i -> line(i).shift())
            .number("Setting", "°", solution::shift)
            .group("");
    withWorth(table, "degree", worths, Paint.DEVICE)
        .number("Flow", "MW", i -> States.flow(solution, i))
        .tags("State", i -> LineCards.state(solution, i));
    return Rows.card(
        "Phase shifters",
        "The angle that each is set to." + worth("degree added to the range"),
        table);
  }

  List<Card> links() {
    Map<Integer, Double> worths = worths(Limit.MIN_LINK_FLOW, Limit.MAX_LINK_FLOW);
    List<Link> links = network.links();
    Table<Integer> table =
        new Table<>(byWorth(Rows.all(links.size()), worths))
            .titled("Links")
            .exportedBy(CsvReport::links)
            .link("Link", i -> links.get(i).name(), Mark::link)
            .text("From", i -> network.buses().get(links.get(i).from()).name())
            .text("To", i -> network.buses().get(links.get(i).to()).name())
            .number("Flow", "MW", i -> States.linkFlow(solution, i))
            .number("Lowest", "MW", i -> links.get(i).min())
            .number("Highest", "MW", i -> links.get(i).max());
    if (solution instanceof AcSolution ac) {
      table
          .group("Reactive power into")
          .number("From", "MVAr", i -> States.denoisedInAc(ac.acLinks().get(i).fromReactive()))
          .number("To", "MVAr", i -> States.denoisedInAc(ac.acLinks().get(i).toReactive()))
          .group("");
    }
    withWorth(table, "MW", worths, Paint.LINK).tags("State", this::linkState);
    return Rows.card(
        "DC links",
        "A negative flow runs from the second bus to the first." + worth("MW added to the range"),
        table);
  }

  List<Card> angleLimits() {
    Map<Integer, Double> worths = worths(Limit.MIN_ANGLE, Limit.MAX_ANGLE);
    List<Integer> lines = obeyingPowerLaw(i -> network.angleLimit(i).isPresent());
    Table<Integer> table =
        named(byWorth(Rows.descending(lines, i -> -margin(i)), worths))
            .titled("Angles")
            .number("Angle", "°", this::angle)
            .number("Lowest", "°", i -> network.angleLimit(i).orElseThrow().min())
            .number("Highest", "°", i -> network.angleLimit(i).orElseThrow().max());
    withWorth(table, "degree", worths, Paint.CONGESTED)
        .number("Flow", "MW", i -> States.flow(solution, i))
        .tags("State", i -> LineCards.state(solution, i));
    return Rows.card(
        "Angle limits",
        "The angle of the first bus less that of the second, the nearest to its limit first."
            + worth("degree added to the limit"),
        table);
  }

  /** The lines that make a network infeasible. */
  List<Card> conflict() {
    List<Integer> lines = solution.conflict();
    return Rows.card(
        "Lines that cannot hold together",
        "Their shifts drive a flow that their capacities and angle limits do not allow.",
        new Table<>(lines)
            .titled("Loop")
            .plain("!", "", i -> lines.indexOf(i) + 1)
            .link("Line", i -> line(i).name(), Mark::line)
            .text("From", i -> network.buses().get(line(i).from()).name())
            .text("To", i -> network.buses().get(line(i).to()).name())
            .number("Capacity", "MW", i -> line(i).capacity())
            .text("Susceptance", i -> Wording.susceptance(line(i).susceptance()))
            .text(
                "Shift",
                i ->
                    network
                        .shifter(i)
                        .map(it -> Wording.degrees(it.min(), it.max()))
                        .orElse(Wording.degrees(line(i).shift())))
            .text(
                "Angle limit",
                i ->
                    network
                        .angleLimit(i)
                        .map(it -> Wording.degrees(it.min(), it.max()))
                        .orElse(Wording.NONE)));
  }

  private List<String> linkState(int link) {
    if (network.links().get(link).open()) {
      return List.of("open");
    }
    return States.isFull(solution, link) ? List.of("congested") : List.of();
  }

  private double angle(int line) {
    return States.denoised(solution, States.angleAcross(solution, line).orElse(Double.NaN));
  }

  /** The degrees that are left to the nearer end of a line's angle limit. */
  private double margin(int line) {
    AngleLimit limit = network.angleLimit(line).orElseThrow();
    return Math.min(angle(line) - limit.min(), limit.max() - angle(line));
  }

  /** The closed lines that pass a test; none for MF, which has no angles. */
  private List<Integer> obeyingPowerLaw(IntPredicate test) {
    boolean hasAngles = solution.problem().obeysPowerLaw();
    return Rows.where(network.lines().size(), i -> hasAngles && !line(i).open() && test.test(i));
  }

  private Map<Integer, Double> worths(Limit lower, Limit upper) {
    Map<Integer, Double> worths = new HashMap<>();
    for (EquipmentBottleneck bottleneck : solution.equipmentBottlenecks()) {
      if (bottleneck.limit() == lower || bottleneck.limit() == upper) {
        worths.merge(bottleneck.index(), bottleneck.worth(), Math::max);
      }
    }
    return worths;
  }

  private static List<Integer> byWorth(List<Integer> rows, Map<Integer, Double> worths) {
    return Rows.descending(rows, i -> worths.getOrDefault(i, 0.0));
  }

  private Table<Integer> withWorth(
      Table<Integer> table, String unit, Map<Integer, Double> worths, Paint paint) {
    return priced
        ? table.bar(
            "Worth", Words.per(network, unit), i -> worths.getOrDefault(i, 0.0), 0, i -> paint)
        : table;
  }

  private String worth(String added) {
    return priced
        ? " The worth is the " + Wording.objective(network) + " gained per " + added + "."
        : "";
  }

  private Table<Integer> named(List<Integer> lines) {
    return new Table<>(lines).link("Line", i -> line(i).name(), Mark::line);
  }

  private Line line(int index) {
    return network.lines().get(index);
  }
}
