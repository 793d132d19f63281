package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.dsl.Occurrence.Kind;
import org.facts.dsl.ide.Notes.Subject;
import org.facts.report.DeviceSetting;
import org.facts.report.Display;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.BusState;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/** Puts a solution that has an answer into words, for each bus, line and link, with its notes. */
final class Hints {
  static final String SEPARATOR = " · ";

  private static final String OUT = "out of service";

  private final Solution solution;

  private final Notes notes;

  Hints(Solution solution, Notes notes) {
    this.solution = solution;
    this.notes = notes;
  }

  /** Such as "angle -2.5° · serves 5 MW · sheds 25 MW". */
  String bus(int index) {
    Bus bus = solution.network().buses().get(index);
    BusState state = solution.buses().get(index);
    List<String> parts = new ArrayList<>();
    state.angle().ifPresent(angle -> parts.add("angle " + degrees(angle)));
    if (bus.generation() > 0) {
      String limit =
          Double.isFinite(bus.generation()) ? " of " + Display.number(bus.generation()) : "";
      parts.add("generates " + megawatts(state.generation()) + limit);
    }
    if (bus.demand() > 0) {
      parts.add("serves " + megawatts(state.load()));
    }
    if (sheds(index)) {
      parts.add("sheds " + megawatts(solution.unserved(index)));
    }
    parts.addAll(notes.parts(Subject.bus(index)));
    return parts.isEmpty() ? "no generation or load" : String.join(SEPARATOR, parts);
  }

  Hint.Mark busMark(int bus) {
    Hint.Mark otherwise = notes.isCritical(Subject.bus(bus)) ? Hint.Mark.CRITICAL : Hint.Mark.NONE;
    return sheds(bus) ? Hint.Mark.SHED : otherwise;
  }

  /** A load without a limit sheds nothing. */
  boolean sheds(int bus) {
    return Double.isFinite(solution.network().buses().get(bus).demand())
        && solution.unserved(bus) > 0;
  }

  /** The buses that shed load, the most first. */
  List<Integer> shedding() {
    return IntStream.range(0, solution.buses().size())
        .filter(this::sheds)
        .boxed()
        .sorted(Comparator.comparingDouble(bus -> -solution.unserved(bus)))
        .toList();
  }

  double unserved(List<Integer> buses) {
    return buses.stream().mapToDouble(solution::unserved).sum();
  }

  /** Such as "sheds 25 MW at 2 buses". */
  String shed(List<Integer> shedding) {
    return shedding.isEmpty()
        ? "no load shed"
        : "sheds " + total(unserved(shedding)) + " MW at " + Display.count(shedding.size(), "bus");
  }

  /** Such as "→ 3 MW · 100% · b = 1.5". The arrow points between the ends as they are written. */
  String line(int index) {
    return line(index, "");
  }

  /** As {@link #line}, with the change from the nominal value: "… b = 1.5 (+30%)". */
  String lineWithChange(int line) {
    return line(line, hasSetting(line) ? " (" + change(line) + ")" : "");
  }

  private String line(int index, String change) {
    Line line = solution.network().lines().get(index);
    if (line.open()) {
      return noted(Subject.line(index), List.of(OUT));
    }
    List<String> parts = new ArrayList<>(List.of(directed(flow(index))));
    if (Double.isFinite(line.capacity()) && line.capacity() > 0) {
      parts.add(Display.percent(solution.loading(index)));
    }
    if (hasSetting(index)) {
      parts.add("b = " + Display.number(solution.lines().get(index).susceptance()) + change);
    }
    if (solution.network().shifter(index).isPresent() && solution.problem().obeysPowerLaw()) {
      parts.add("shift " + degrees(solution.shift(index)));
    }
    angleAtLimit(index).ifPresent(angle -> parts.add("angle at its limit of " + degrees(angle)));
    return noted(Subject.line(index), parts);
  }

  /** Such as "→ 10 MW · 50%", where the share is of the link's range in that direction. */
  String link(int index) {
    List<String> parts = new ArrayList<>();
    if (solution.network().links().get(index).open()) {
      parts.add(OUT);
    } else {
      parts.add(directed(Display.denoised(solution.linkFlows().get(index))));
      linkLoading(index).ifPresent(share -> parts.add(Display.percent(share)));
    }
    return noted(new Subject(Kind.LINK, index), parts);
  }

  /** How far a device has moved the susceptance, such as "+30%" or "at rest". */
  String change(int index) {
    Line line = solution.network().lines().get(index);
    if (!hasSetting(index)) {
      return line.open() ? OUT : "not set";
    }
    double nominal = line.susceptance().nominal();
    double setting = solution.lines().get(index).susceptance().orElseThrow();
    double change = (setting - nominal) / Math.abs(nominal);
    if (!movesSusceptance(index)) {
      return "at rest";
    }
    return Double.isFinite(change) ? Display.signedPercent(change) : "moved";
  }

  /** Whether the line's susceptance is away from rest, whatever its phase shifter does. */
  boolean movesSusceptance(int line) {
    return hasSetting(line)
        && solution.lines().get(line).susceptance().orElseThrow()
            != solution.network().lines().get(line).susceptance().nominal();
  }

  Hint.Mark lineMark(int line) {
    if (solution.network().lines().get(line).open()) {
      return Hint.Mark.NONE;
    }
    if (solution.isCongested(line) || angleAtLimit(line).isPresent()) {
      return Hint.Mark.CONGESTED;
    }
    Hint.Mark moved = solution.isMoved(line) ? Hint.Mark.MOVED : Hint.Mark.NONE;
    return notes.isCritical(Subject.line(line)) ? Hint.Mark.CRITICAL : moved;
  }

  Hint.Mark linkMark(int link) {
    return linkLoading(link).orElse(0) >= 1 - tolerance() ? Hint.Mark.CONGESTED : Hint.Mark.NONE;
  }

  /** A value is at its limit within this fraction. An answer in AC stays slightly inside. */
  double tolerance() {
    return solution instanceof AcSolution ? 1e-4 : 1e-6;
  }

  double flow(int line) {
    return Display.denoised(solution.lines().get(line).flow());
  }

  /** Sentences on a line's setting, and on what relieving its limits is worth. */
  List<String> lineDetails(int line) {
    List<String> text = new ArrayList<>();
    if (movesSusceptance(line)) {
      double nominal = solution.network().lines().get(line).susceptance().nominal();
      double setting = solution.lines().get(line).susceptance().orElseThrow();
      text.add(
          "The device moves its susceptance from "
              + Display.number(nominal)
              + " to "
              + Display.number(setting)
              + ", a reactance of "
              + Display.number(new DeviceSetting(line, nominal, setting, 0).reactanceIn(solution))
              + ".");
    }
    text.addAll(notes.details(Subject.line(line)));
    return text;
  }

  /** Such as "-2.5°". */
  static String degrees(double angle) {
    return Display.number(Display.denoised(angle)) + "°";
  }

  /** A sum over many buses or lines, in which fractions of a MW would only take room. */
  static String total(double megawatts) {
    return Display.number(megawatts >= 100 ? Math.rint(megawatts) : Display.denoised(megawatts));
  }

  List<String> lineNames(List<Integer> lines) {
    return Display.lineNames(solution.network(), lines);
  }

  /** A row of a hover for each of the first few lines. */
  List<String> lineRows(List<Integer> lines) {
    List<Line> all = solution.network().lines();
    return Rows.of(
        lines, "line", line -> Display.name(all.get(line).name()) + ": " + lineWithChange(line));
  }

  /** A row of a hover for each of the first few buses. */
  List<String> busRows(List<Integer> buses) {
    List<Bus> all = solution.network().buses();
    return Rows.of(
        buses, "bus", bus -> "Bus " + Display.name(all.get(bus).name()) + ": " + bus(bus));
  }

  /** The same for links. */
  List<String> linkRows(List<Integer> links) {
    List<Link> all = solution.network().links();
    return Rows.of(links, "link", link -> Display.name(all.get(link).name()) + ": " + link(link));
  }

  private String noted(Subject subject, List<String> parts) {
    return Stream.concat(parts.stream(), notes.parts(subject).stream())
        .collect(Collectors.joining(SEPARATOR));
  }

  private OptionalDouble linkLoading(int index) {
    Link link = solution.network().links().get(index);
    double flow = Display.denoised(solution.linkFlows().get(index));
    double limit = flow < 0 ? link.min() : link.max();
    return Double.isFinite(limit) && limit != 0
        ? OptionalDouble.of(flow / limit)
        : OptionalDouble.empty();
  }

  /** The end of a closed line's angle limit that the angle across it has reached. */
  private OptionalDouble angleAtLimit(int index) {
    AngleLimit limit = solution.network().angleLimit(index).orElse(null);
    if (limit == null || !solution.problem().obeysPowerLaw()) {
      return OptionalDouble.empty();
    }
    Line line = solution.network().lines().get(index);
    double angle =
        solution.buses().get(line.from()).angle().orElse(Double.NaN)
            - solution.buses().get(line.to()).angle().orElse(Double.NaN);
    return DoubleStream.of(limit.min(), limit.max())
        .filter(end -> Math.abs(angle - end) <= tolerance() * Math.max(1, Math.abs(angle)))
        .findFirst();
  }

  private static String directed(double flow) {
    return (flow > 0 ? "→ " : flow < 0 ? "← " : "") + megawatts(Math.abs(flow));
  }

  private boolean hasSetting(int line) {
    return solution.network().lines().get(line).isDevice()
        && solution.lines().get(line).susceptance().isPresent();
  }

  private static String megawatts(double value) {
    return Display.megawatts(Display.denoised(value));
  }
}
