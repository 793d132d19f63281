package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.report.DeviceSetting;
import org.facts.report.Display;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;

/** Says what came of each change of a scenario, in a solution that has an answer. */
final class ChangeRemarks {
  /** Up to so many lines are named after the change itself. */
  private static final int NAMED_LINES = 3;

  private final Network before;
  private final Solution solution;
  private final Network solved;
  private final Hints words;
  private final Lazy<Islands> islands;
  private final Lazy<List<DeviceSetting>> settings;

  /** Takes the network before the scenario. */
  ChangeRemarks(Network before, Solution solution, Hints words) {
    this.before = before;
    this.solution = solution;
    solved = solution.network();
    this.words = words;
    islands = new Lazy<>(() -> new Islands(solved));
    settings = new Lazy<>(() -> DeviceSetting.of(solution));
  }

  /** One for each change, in order. */
  List<Remark> of(Scenario scenario) {
    List<Change> changes = scenario.changes();
    List<Scenario.Effect> effects = scenario.effects(before);
    int lastCongestion =
        IntStream.range(0, changes.size())
            .filter(i -> changes.get(i) instanceof Change.Congestion)
            .max()
            .orElse(-1);
    double demand = before.buses().stream().mapToDouble(Bus::demand).filter(Double::isFinite).sum();
    double factor = 1;
    List<Remark> remarks = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      Scenario.Effect effect = effects.get(i);
      if (change instanceof Change.Congestion factors) {
        remarks.add(congestion(factors, demand, i == lastCongestion));
        demand *= factors.load();
        factor *= factors.generation();
      } else if (change instanceof Change.RemoveBuses) {
        remarks.add(removedBuses(change, effect));
      } else if (change instanceof Change.RemoveGeneration) {
        remarks.add(removedGeneration(change, effect.buses(), factor));
      } else if (change instanceof Change.Priority) {
        remarks.add(priority(change, effect.buses()));
      } else if (change instanceof Change.RemoveLines || change instanceof Change.RemoveRandom) {
        remarks.add(removedLines(change, effect));
      } else if (change instanceof Change.CloseLines || change instanceof Change.CloseAll) {
        remarks.add(closedLines(change, effect));
      } else {
        remarks.add(devices(change, effect.lines()));
      }
    }
    return remarks;
  }

  /** The shed load depends on all factors together, so only the last congestion change shows it. */
  private Remark congestion(Change.Congestion factors, double demand, boolean isLast) {
    List<String> parts = new ArrayList<>();
    if (demand > 0) {
      String from = factors.load() == 1 ? "" : Hints.total(demand) + " → ";
      parts.add("demand " + from + Hints.total(demand * factors.load()) + " MW");
    }
    List<Integer> shedding = isLast ? words.shedding() : List.of();
    if (isLast) {
      parts.add(words.shed(shedding));
    }
    return new Remark(
        Descriptions.change(factors),
        parts.isEmpty() ? List.of("no demand has a limit") : parts,
        shedding.isEmpty() ? Hint.Mark.NONE : Hint.Mark.SHED,
        () -> {
          List<String> text = new ArrayList<>();
          text.add(
              "After all changes the grid can generate "
                  + Display.megawatts(solved.generation())
                  + ", and supplies "
                  + Display.megawatts(solution.supply())
                  + ".");
          text.addAll(words.busRows(shedding));
          return text;
        });
  }

  private Remark removedBuses(Change change, Scenario.Effect effect) {
    Set<Integer> removed = Set.copyOf(effect.buses());
    List<Integer> cutOff =
        islands.get().cutOffBy(effect.lines(), effect.links()).stream()
            .filter(i -> !removed.contains(i))
            .toList();
    List<String> parts = new ArrayList<>();
    parts.add("opens " + count(effect));
    if (removed.stream().anyMatch(bus -> before.buses().get(bus).generation() > 0)) {
      parts.add("stops generation");
    }
    if (!cutOff.isEmpty()) {
      parts.add("cuts off " + Display.count(cutOff.size(), "more bus"));
    }
    List<Integer> buses = new ArrayList<>(effect.buses());
    buses.addAll(cutOff);
    return removal(change, parts, effect, buses);
  }

  /** Takes the factor by which the changes before it have multiplied all generation. */
  private Remark removedGeneration(Change change, List<Integer> buses, double factor) {
    double lost =
        factor == 0
            ? 0
            : factor * buses.stream().mapToDouble(i -> before.buses().get(i).generation()).sum();
    String part =
        lost == 0
            ? "no generation there"
            : (Double.isFinite(lost) ? Hints.total(lost) + " MW of" : "unlimited")
                + " generation out";
    return new Remark(
        Descriptions.change(change), List.of(part), Hint.Mark.NONE, () -> words.busRows(buses));
  }

  private Remark priority(Change change, List<Integer> buses) {
    double load = buses.stream().mapToDouble(i -> solution.buses().get(i).load()).sum();
    double demand = buses.stream().mapToDouble(i -> solved.buses().get(i).demand()).sum();
    return new Remark(
        Descriptions.change(change),
        List.of(
            "serves "
                + Hints.total(load)
                + " MW"
                + (Double.isFinite(demand) ? " of " + Hints.total(demand) : "")),
        buses.stream().anyMatch(words::sheds) ? Hint.Mark.SHED : Hint.Mark.NONE,
        () -> words.busRows(buses));
  }

  private Remark removedLines(Change change, Scenario.Effect effect) {
    List<Integer> lines = effect.lines();
    List<Integer> openLinks =
        effect.links().stream().filter(i -> solved.links().get(i).open()).toList();
    List<Integer> open = lines.stream().filter(i -> solved.lines().get(i).open()).toList();
    List<String> parts = new ArrayList<>();
    if (Descriptions.isDrawn(change)) {
      parts.add("drew " + few(lines));
    }
    int stillOut = open.size() + openLinks.size();
    int closedAgain = lines.size() + effect.links().size() - stillOut;
    if (closedAgain > 0) {
      parts.add((stillOut == 0 ? "" : closedAgain + " ") + "closed again");
    }
    double capacity =
        open.stream().map(solved.lines()::get).mapToDouble(Line::capacity).sum()
            + openLinks.stream()
                .map(solved.links()::get)
                .mapToDouble(it -> Math.max(it.max(), -it.min()))
                .sum();
    List<Integer> cutOff = islands.get().cutOffBy(open, openLinks);
    if (cutOff.isEmpty() && capacity > 0 && Double.isFinite(capacity)) {
      parts.add(Hints.total(capacity) + " MW of capacity out");
    }
    if (stillOut > 0) {
      parts.add("cuts off " + (cutOff.isEmpty() ? "no bus" : Display.count(cutOff.size(), "bus")));
    }
    return removal(change, parts, effect, cutOff);
  }

  private Remark removal(
      Change change, List<String> parts, Scenario.Effect effect, List<Integer> buses) {
    List<Integer> shedding = buses.stream().filter(words::sheds).toList();
    if (!shedding.isEmpty()) {
      parts.add("sheds " + Hints.total(words.unserved(shedding)) + " MW there");
    }
    return new Remark(
        Descriptions.change(change),
        parts,
        shedding.isEmpty() ? Hint.Mark.NONE : Hint.Mark.SHED,
        () -> {
          List<String> text = new ArrayList<>();
          List<String> names = new ArrayList<>(words.lineNames(effect.lines()));
          effect.links().forEach(link -> names.add(solved.links().get(link).name()));
          if (!names.isEmpty()) {
            text.add("It opens " + Descriptions.manyNames(names) + ".");
          }
          text.addAll(words.busRows(buses));
          return text;
        });
  }

  private Remark closedLines(Change change, Scenario.Effect effect) {
    List<Integer> lines = effect.lines();
    if (!effect.links().isEmpty()) {
      return closedWithLinks(change, effect);
    }
    List<String> parts = new ArrayList<>();
    int congested = (int) lines.stream().filter(solution::isCongested).count();
    if (lines.isEmpty()) {
      parts.add("closes no line");
    } else if (lines.size() == 1) {
      if (change instanceof Change.CloseAll) {
        parts.add("closes " + few(lines));
      }
      parts.add(words.line(lines.get(0)));
    } else {
      double flow = lines.stream().mapToDouble(i -> Math.abs(words.flow(i))).sum();
      parts.add("closes " + Display.count(lines.size(), "line"));
      parts.add("they carry " + Hints.total(flow) + " MW");
      if (congested > 0) {
        parts.add(Display.number(congested) + " congested");
      }
    }
    return new Remark(
        Descriptions.change(change),
        parts,
        lines.size() == 1 ? words.lineMark(lines.get(0)) : Hint.Mark.NONE,
        () ->
            lines.size() == 1
                ? List.of()
                : words.lineRows(
                    lines.stream()
                        .sorted(Comparator.comparingDouble(i -> -Math.abs(words.flow(i))))
                        .toList()));
  }

  private Remark closedWithLinks(Change change, Scenario.Effect effect) {
    int link = effect.links().get(0);
    boolean alone = effect.lines().isEmpty() && effect.links().size() == 1;
    return new Remark(
        Descriptions.change(change),
        List.of(alone ? words.link(link) : "closes " + count(effect)),
        alone ? words.linkMark(link) : Hint.Mark.NONE,
        () ->
            Stream.concat(
                    words.linkRows(effect.links()).stream(),
                    words.lineRows(effect.lines()).stream())
                .toList());
  }

  /** Such as "3 lines and 1 link". */
  private static String count(Scenario.Effect effect) {
    return Display.count(effect.lines().size(), "line")
        + (effect.links().isEmpty() ? "" : " and " + Display.count(effect.links().size(), "link"));
  }

  private Remark devices(Change change, List<Integer> lines) {
    List<String> parts = new ArrayList<>();
    int moved = (int) lines.stream().filter(words::movesSusceptance).count();
    Hint.Mark mark = moved > 0 ? Hint.Mark.MOVED : Hint.Mark.NONE;
    boolean drawn = Descriptions.isDrawn(change);
    if (lines.size() == 1) {
      if (drawn) {
        parts.add("drew " + few(lines));
      }
      parts.add(words.lineWithChange(lines.get(0)));
      mark = words.lineMark(lines.get(0));
    } else if (!lines.isEmpty() && lines.size() <= NAMED_LINES) {
      lines.forEach(i -> parts.add(few(List.of(i)) + " " + words.change(i)));
      parts.set(0, (drawn ? "drew " : "") + parts.get(0));
    } else {
      int atLimit = (int) lines.stream().filter(this::isAtLimit).count();
      parts.add(drawn ? "drew " + few(lines) : Display.count(lines.size(), "device"));
      parts.add(
          (moved == 0 ? "none" : Display.number(moved))
              + " moved"
              + (atLimit == 0 ? "" : ", " + Display.number(atLimit) + " to a limit"));
    }
    return new Remark(Descriptions.change(change), parts, mark, () -> deviceDetails(lines));
  }

  /** The devices whose range is worth most come first, and then those that moved furthest. */
  private List<String> deviceDetails(List<Integer> lines) {
    Set<Integer> rest = new HashSet<>(lines);
    List<Integer> ranked = new ArrayList<>();
    settings.get().stream()
        .sorted(Comparator.comparingDouble(DeviceSetting::worth).reversed())
        .map(DeviceSetting::line)
        .filter(rest::remove)
        .forEach(ranked::add);
    lines.stream().filter(rest::contains).forEach(ranked::add);
    return lines.size() == 1 ? words.lineDetails(lines.get(0)) : words.lineRows(ranked);
  }

  private boolean isAtLimit(int line) {
    var range = solved.lines().get(line).susceptance();
    double setting = solution.lines().get(line).susceptance().orElse(range.nominal());
    double margin = Math.min(setting - range.min(), range.max() - setting);
    return words.movesSusceptance(line) && !(margin > words.tolerance() * Math.abs(setting));
  }

  /** The names of a few lines, or the number of many. */
  private String few(List<Integer> lines) {
    return lines.isEmpty() || lines.size() > NAMED_LINES
        ? Display.count(lines.size(), "line")
        : Descriptions.names(words.lineNames(lines));
  }
}
