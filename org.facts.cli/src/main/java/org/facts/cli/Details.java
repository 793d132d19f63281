package org.facts.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.report.Display;
import org.facts.report.Summary;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.security.SecureSolution;

/** What an operator needs of an answer: what to set, the limits reached, the load left out. */
final class Details {
  private final Solution solution;
  private final Network network;
  private final Worths worths;
  private final boolean priced;

  private Details(Solution solution, boolean priced) {
    this.solution = solution;
    this.priced = priced;
    network = solution.network();
    worths = new Worths(solution);
  }

  /** With the worth of each limit. */
  static Details of(Solution solution) {
    return new Details(solution, true);
  }

  /** For the kinds of answer that have no bottlenecks. */
  static Details withoutWorths(Solution solution) {
    return new Details(solution, false);
  }

  /** Every table in full. */
  String whole() {
    return under("", List.of()).text(true);
  }

  /** The tables of the devices and the phase shifters, in full. */
  String settings() {
    return new Screen("", List.of(devices(), shifters()), "").text(true);
  }

  /** The tables under a head, after some of the caller's own. */
  Screen under(String head, List<Section<?>> first) {
    List<Section<?>> sections = new ArrayList<>(first);
    sections.addAll(List.of(devices(), shifters(), links(), congestion(), angles(), unserved()));
    return new Screen(head, sections, solution.status().hasAnswer() ? notes() : "");
  }

  private String notes() {
    Summary summary = Summary.of(solution, List.of());
    String full = summary.fullLinesNote().map(note -> note + "\n").orElse("");
    if (!solution.problem().setsDevices()
        || Words.devices(network) == 0
        || !summary.movedDevices().isEmpty()) {
      return full;
    }
    if (solution instanceof SecureSolution) {
      return full + "\nUntil an outage, every device stays at its nominal value.\n";
    }
    return full
        + (solution.status() == Status.OPTIMAL
            ? "\nEvery device can stay at its nominal value.\n"
            : "\nNo setting was found that beats the nominal values.\n");
  }

  private Section<Integer> devices() {
    Worths.Column ranges = worths.susceptances();
    return priced(
        List.of("Devices to set", "nominal", "set to", "change", worths.per("p.u. more range")),
        lines(
            line -> setting(line) != nominal(line) || ranges.has(line),
            Comparator.comparingDouble(ranges::of)
                .thenComparingDouble(line -> Math.abs(setting(line) / nominal(line) - 1))),
        line ->
            new String[] {
              name(line),
              Words.number(nominal(line)),
              Words.number(setting(line)),
              Words.signedPercent(setting(line) / nominal(line) - 1),
              ranges.withEnd(line)
            });
  }

  private Section<Integer> shifters() {
    Worths.Column ranges = worths.shifts();
    return priced(
        List.of("Phase shifters to set", "at rest", "set to", worths.per("degree more range")),
        lines(
            line -> solution.shift(line) != restingShift(line) || ranges.has(line),
            Comparator.comparingDouble(ranges::of)
                .thenComparingDouble(line -> Math.abs(solution.shift(line) - restingShift(line)))),
        line ->
            new String[] {
              name(line),
              Words.number(restingShift(line)) + " deg",
              Words.number(solution.shift(line)) + " deg",
              ranges.withEnd(line)
            });
  }

  private Section<Integer> links() {
    Worths.Column ranges = worths.links();
    List<Link> links = network.links();
    return priced(
        List.of("Links", "flow", "range", worths.per("MW more range")),
        IntStream.range(0, solution.linkFlows().size())
            .filter(link -> !links.get(link).open())
            .boxed()
            .sorted(Comparator.comparingDouble(ranges::of).reversed())
            .toList(),
        link ->
            new String[] {
              links.get(link).name(),
              Words.megawatts(Display.denoised(solution.linkFlows().get(link))),
              Words.range(links.get(link).min(), links.get(link).max()),
              ranges.withEnd(link)
            });
  }

  private Section<Integer> congestion() {
    Worths.Column capacities = worths.capacities();
    return priced(
        List.of("Congested lines", "flow", worths.per("MW more capacity")),
        lines(
            line -> solution.isCongested(line) || capacities.has(line),
            Comparator.comparingDouble(capacities::of)),
        line ->
            new String[] {
              name(line),
              solution instanceof AcSolution ac
                  ? Words.number(ac.acLines().get(line).apparent()) + " MVA"
                  : Words.megawatts(solution.lines().get(line).flow()),
              capacities.plain(line)
            });
  }

  private Section<Integer> angles() {
    Worths.Column limits = worths.angles();
    return priced(
        List.of("Angle limits that bind", "limit", worths.per("degree more")),
        lines(limits::has, Comparator.comparingDouble(limits::of)),
        line -> {
          AngleLimit limit = network.angleLimit(line).orElseThrow();
          return new String[] {
            name(line), Words.range(limit.min(), limit.max()), limits.withEnd(line)
          };
        });
  }

  /** An unlimited load is never fully served, so it is not listed. */
  private Section<Integer> unserved() {
    List<Bus> buses = network.buses();
    List<Integer> lacking =
        IntStream.range(0, solution.buses().size())
            .filter(bus -> solution.unserved(bus) > 0 && Double.isFinite(solution.unserved(bus)))
            .boxed()
            .sorted(
                Comparator.comparingDouble(network::priority)
                    .thenComparingDouble(solution::unserved)
                    .reversed())
            .toList();
    return new Section<>(
            List.of("Buses with unserved load", "unserved", "demand", "priority"),
            lacking,
            bus ->
                new String[] {
                  buses.get(bus).name(),
                  Words.megawatts(solution.unserved(bus)),
                  Words.megawatts(buses.get(bus).demand()),
                  Words.number(network.priority(bus))
                })
        .withColumn(3, network.hasPriorities());
  }

  /** A section whose last column is a worth, where this kind of answer has any. */
  private Section<Integer> priced(
      List<String> header, List<Integer> items, Function<Integer, String[]> row) {
    return new Section<>(header, items, row).withColumn(header.size() - 1, priced);
  }

  private List<Integer> lines(IntPredicate wanted, Comparator<Integer> importance) {
    return IntStream.range(0, solution.lines().size())
        .filter(wanted)
        .boxed()
        .sorted(importance.reversed())
        .toList();
  }

  private String name(int line) {
    return network.lines().get(line).name();
  }

  private double nominal(int line) {
    return network.lines().get(line).susceptance().nominal();
  }

  private double setting(int line) {
    return solution.lines().get(line).susceptance().orElse(nominal(line));
  }

  private double restingShift(int line) {
    return network.lines().get(line).shift();
  }
}
