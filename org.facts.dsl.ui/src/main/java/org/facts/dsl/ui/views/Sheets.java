package org.facts.dsl.ui.views;

import static java.lang.Double.NaN;
import static org.facts.dsl.ui.views.Sheet.Column.number;
import static org.facts.dsl.ui.views.Sheet.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Palette;
import org.facts.report.Display;
import org.facts.solver.Bottleneck;
import org.facts.solver.Bus;
import org.facts.solver.BusState;
import org.facts.solver.Line;
import org.facts.solver.LineState;
import org.facts.solver.Solution;
import org.facts.solver.Susceptance;

/** The three tables of a solution. */
final class Sheets {
  private Sheets() {}

  static Sheet lines(Solution solution) {
    List<Line> lines = solution.network().lines();
    List<Bus> buses = solution.network().buses();
    List<LineState> states = solution.lines();
    return new Sheet(
        states.size(),
        List.of(
            text("Line", 16, i -> lines.get(i).name()),
            text("From", 9, i -> buses.get(lines.get(i).from()).name()),
            text("To", 9, i -> buses.get(lines.get(i).to()).name()),
            number("Flow (MW)", i -> states.get(i).flow()),
            number("Capacity (MW)", i -> lines.get(i).capacity()),
            number(
                "Loading",
                i -> Double.isFinite(lines.get(i).capacity()) ? solution.loading(i) : NaN,
                Display::percent),
            number("Susceptance", i -> states.get(i).susceptance().orElse(NaN)),
            text("State", 22, i -> state(solution, i)),
            text("Range", 13, i -> range(lines.get(i).susceptance()))),
        i -> new Element(Element.Kind.LINE, lines.get(i).name()),
        i -> colour(solution, i));
  }

  static Sheet buses(Solution solution) {
    List<Bus> buses = solution.network().buses();
    List<BusState> states = solution.buses();
    return new Sheet(
        states.size(),
        List.of(
            text("Bus", 16, i -> buses.get(i).name()),
            number("Angle (°)", i -> states.get(i).angle().orElse(NaN)),
            number("Generation (MW)", i -> states.get(i).generation()),
            number("Limit (MW)", i -> buses.get(i).generation()),
            number("Served (MW)", i -> states.get(i).load()),
            number("Demand (MW)", i -> buses.get(i).demand()),
            number("Shed (MW)", solution::unserved),
            text("State", 10, i -> isShed(solution, i) ? "shed" : "")),
        i -> new Element(Element.Kind.BUS, buses.get(i).name()),
        i -> isShed(solution, i) ? Optional.of(Palette.SHED) : Optional.empty());
  }

  static Sheet bottlenecks(Solution solution) {
    List<Line> lines = solution.network().lines();
    List<Bottleneck> limits = solution.bottlenecks();
    return new Sheet(
        limits.size(),
        List.of(
            text("Line", 16, i -> lines.get(limits.get(i).line()).name()),
            text("Limit", 24, i -> Display.limit(limits.get(i).limit())),
            number("Worth", i -> limits.get(i).worth()),
            text("Unit", 44, i -> unit(limits.get(i).limit()))),
        i -> new Element(Element.Kind.LINE, lines.get(limits.get(i).line()).name()),
        i -> Optional.empty());
  }

  /** An unlimited load can always take more, which is no shortage. */
  static boolean isShed(Solution solution, int bus) {
    return solution.unserved(bus) > 0 && Double.isFinite(solution.unserved(bus));
  }

  private static Optional<Palette> colour(Solution solution, int line) {
    if (solution.isCongested(line)) {
      return Optional.of(Palette.CONGESTED);
    }
    return solution.isMoved(line) ? Optional.of(Palette.DEVICE) : Optional.empty();
  }

  private static String state(Solution solution, int line) {
    List<String> words = new ArrayList<>();
    if (solution.network().lines().get(line).open()) {
      words.add("open");
    }
    if (solution.isCongested(line)) {
      words.add("congested");
    }
    if (solution.network().lines().get(line).isDevice()) {
      words.add(solution.isMoved(line) ? "device moved" : "device at rest");
    }
    return String.join(", ", words);
  }

  private static String range(Susceptance range) {
    return range.isDevice()
        ? Display.number(range.min()) + " to " + Display.number(range.max())
        : "";
  }

  private static String unit(Bottleneck.Limit limit) {
    return limit == Bottleneck.Limit.CAPACITY
        ? "MW of supply per MW of added capacity"
        : "MW of supply per unit of added range";
  }
}
