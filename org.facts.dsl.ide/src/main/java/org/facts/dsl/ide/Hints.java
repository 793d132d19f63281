package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Span;
import org.facts.report.Display;
import org.facts.solver.Bus;
import org.facts.solver.BusState;
import org.facts.solver.Line;
import org.facts.solver.LineState;
import org.facts.solver.Solution;

/** Puts a solution into words, bus by bus and line by line. */
final class Hints {
  private static final String SEPARATOR = " · ";

  private Hints() {}

  static List<Hint> of(FldcFile file, Mentions mentions, Solution solution) {
    List<Hint> hints = new ArrayList<>();
    for (int i = 0; i < solution.buses().size(); i++) {
      int bus = i;
      mentions
          .index(Occurrence.Kind.BUS, solution.network().buses().get(i).name())
          .flatMap(file.sourceMap()::bus)
          .ifPresent(span -> hints.add(bus(span, solution, bus)));
    }
    for (int i = 0; i < solution.lines().size(); i++) {
      int line = i;
      mentions
          .index(Occurrence.Kind.LINE, solution.network().lines().get(i).name())
          .flatMap(file.sourceMap()::line)
          .ifPresent(span -> hints.add(line(span, solution, line)));
    }
    hints.sort(Comparator.comparingInt(hint -> hint.span().start()));
    return List.copyOf(hints);
  }

  /** Such as "∠ -2.5° · serves 5 MW · sheds 25 MW". A load without a limit sheds nothing. */
  private static Hint bus(Span span, Solution solution, int index) {
    Bus bus = solution.network().buses().get(index);
    BusState state = solution.buses().get(index);
    List<String> parts = new ArrayList<>();
    state
        .angle()
        .ifPresent(angle -> parts.add("angle " + Display.number(Display.denoised(angle)) + "°"));
    if (bus.generation() > 0) {
      String limit =
          Double.isFinite(bus.generation()) ? " of " + Display.number(bus.generation()) : "";
      parts.add("generates " + megawatts(state.generation()) + limit);
    }
    if (bus.demand() > 0) {
      parts.add("serves " + megawatts(state.load()));
    }
    boolean sheds = Double.isFinite(bus.demand()) && solution.unserved(index) > 0;
    if (sheds) {
      parts.add("sheds " + megawatts(solution.unserved(index)));
    }
    String text = parts.isEmpty() ? "no generation or load" : String.join(SEPARATOR, parts);
    return new Hint(span, text, sheds ? Hint.Mark.SHED : Hint.Mark.NONE);
  }

  /** Such as "→ 3 MW · 100% · b = 1.5". The arrow points between the ends as they are written. */
  private static Hint line(Span span, Solution solution, int index) {
    Line line = solution.network().lines().get(index);
    if (line.open()) {
      return new Hint(span, "out of service", Hint.Mark.NONE);
    }
    LineState state = solution.lines().get(index);
    double flow = Display.denoised(state.flow());
    List<String> parts = new ArrayList<>();
    parts.add((flow > 0 ? "→ " : flow < 0 ? "← " : "") + megawatts(Math.abs(flow)));
    if (Double.isFinite(line.capacity()) && line.capacity() > 0) {
      parts.add(Display.percent(solution.loading(index)));
    }
    if (line.isDevice()) {
      state.susceptance().ifPresent(value -> parts.add("b = " + Display.number(value)));
    }
    Hint.Mark moved = solution.isMoved(index) ? Hint.Mark.MOVED : Hint.Mark.NONE;
    return new Hint(
        span,
        String.join(SEPARATOR, parts),
        solution.isCongested(index) ? Hint.Mark.CONGESTED : moved);
  }

  private static String megawatts(double value) {
    return Display.megawatts(Display.denoised(value));
  }
}
