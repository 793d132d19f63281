package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.Columns.BR_R;
import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BR_X;
import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.PF;
import static org.facts.matpower.internal.read.Columns.PT;
import static org.facts.matpower.internal.read.Columns.RATE_A;
import static org.facts.matpower.internal.read.Columns.SHIFT;
import static org.facts.matpower.internal.read.Columns.TAP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.read.Conversion;
import org.facts.matpower.internal.value.Struct;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Writes a network into a copy of the case that it came from, touching only what differs. Buses and
 * lines are matched by name; those that the case lacks are added.
 */
public final class CaseUpdate {
  /** Stands for a capacity of 0, since a rating of 0 means no limit. In MW. */
  private static final double NO_CAPACITY = 1e-9;

  /** No AC flow exists past this angle across a line, in degrees. */
  private static final double STABLE_ANGLE = 90;

  private static final Pattern BUS_NUMBER = Pattern.compile("[1-9][0-9]{0,6}");

  private final Conversion source;
  private final Network network;
  private final @Nullable Solution solution;
  private final Draft draft;
  private final List<double[]> busRows = new ArrayList<>();

  private CaseUpdate(Conversion source, Network network, @Nullable Solution solution) {
    this.source = source;
    this.network = network;
    this.solution = solution;
    this.draft = new Draft(source.data(), network.base());
  }

  /** The solution, if any, is one of this network and has angles. */
  public static UpdatedCase apply(Conversion source, Network network, @Nullable Solution solution) {
    CaseUpdate update = new CaseUpdate(source, network, solution);
    Leftovers.settle(update.draft, source);
    update.buses();
    Islands islands = new Islands(update.draft, network.withLines(update.lines()), update.busRows);
    if (source.network().buses().isEmpty() && solution == null) {
      islands.dispatchEvenly();
    }
    if (solution != null || !network.equals(source.network())) {
      islands.prepare(solution == null ? List.of() : solution.buses());
    }
    Struct struct = update.draft.struct();
    return new UpdatedCase(
        struct, update.draft.remarks, source.data().labels(), update.draft.notices());
  }

  private void buses() {
    List<Bus> before = source.network().buses();
    Map<String, Integer> unmatched = indexed(before.stream().map(Bus::name).toList());
    Set<String> numbers =
        draft.buses.stream()
            .map(row -> Numbers.exact(row[BUS_I]))
            .collect(Collectors.toCollection(HashSet::new));
    Set<String> names = network.buses().stream().map(Bus::name).collect(Collectors.toSet());
    int free = 0;
    for (Bus bus : network.buses()) {
      Integer old = unmatched.remove(bus.name());
      if (old != null) {
        inject(draft.buses.get(source.busRow(old)), before.get(old));
        continue;
      }
      String number = BUS_NUMBER.matcher(bus.name()).matches() ? bus.name() : "";
      while (number.isEmpty() || !numbers.add(number)) {
        number = Integer.toString(++free);
        number = names.contains(number) ? "" : number;
      }
      inject(draft.addBus(Integer.parseInt(number), bus.name()), new Bus(bus.name(), 0, 0));
    }
    unmatched.values().forEach(old -> draft.buses.get(source.busRow(old))[BUS_TYPE] = ISOLATED);
  }

  /** Gives the next bus of the network its row, which so far stands for {@code before}. */
  private void inject(double[] row, Bus before) {
    int index = busRows.size();
    busRows.add(row);
    Bus bus = network.buses().get(index);
    Injections injections = new Injections(draft, row);
    if (bus.generation() != before.generation()) {
      injections.limitGeneration(bus.generation());
    }
    double demand =
        solution == null ? bus.demand() : clamped(solution.buses().get(index).load(), bus.demand());
    if (demand != before.demand()) {
      injections.limitDemand(demand);
    }
    if (solution != null) {
      injections.serveLoads();
      if (!injections.dispatch(
          clamped(solution.buses().get(index).generation(), bus.generation()))) {
        draft.note(
            "Generators run below their Pmin, which FLDC does not model, at buses", bus.name());
      }
    }
  }

  /** Rounds off what the engine left beside 0 or the limit. */
  private static double clamped(double value, double limit) {
    return value >= limit * (1 - 1e-12) ? limit : Math.max(0, value);
  }

  /** Writes the lines, and returns them as the case has them. */
  private List<Line> lines() {
    Network before = source.network();
    Map<String, Integer> unmatched = indexed(before.lines().stream().map(Line::name).toList());
    List<Line> written = new ArrayList<>();
    for (Line line : network.lines()) {
      Integer index = unmatched.get(line.name());
      Line old = index == null ? null : before.lines().get(index);
      int row;
      if (old != null && ends(before, old).equals(ends(network, line))) {
        row = source.branchRow(Objects.requireNonNull(unmatched.remove(line.name())));
      } else {
        old = null;
        row = draft.branches.size();
        draft.addBranch(busRows.get(line.from()), busRows.get(line.to()));
        draft.remarks.put(row, line.name());
      }
      written.add(branch(written.size(), row, old));
    }
    unmatched.values().forEach(old -> draft.branches.get(source.branchRow(old))[BR_STATUS] = 0);
    return written;
  }

  private Line branch(int index, int row, @Nullable Line old) {
    Line line = network.lines().get(index);
    double[] branch = draft.branches.get(row);
    double nominal = line.susceptance().nominal();
    double susceptance =
        solution == null ? nominal : solution.lines().get(index).susceptance().orElse(nominal);
    if (old == null || susceptance != old.susceptance().nominal()) {
      // A line of susceptance 0 goes out of service, and keeps a finite reactance.
      double kept = old == null ? 1 : branch[BR_X];
      branch[BR_X] =
          susceptance == 0 ? kept : 1 / (susceptance * (branch[TAP] == 0 ? 1 : branch[TAP]));
    }
    boolean open = line.open() || susceptance == 0;
    if (open == (branch[BR_STATUS] != 0)) {
      branch[BR_STATUS] = open ? 0 : 1;
    }
    branch[RATE_A] =
        Double.isInfinite(line.capacity())
            ? 0
            : line.capacity() == 0 ? NO_CAPACITY : line.capacity();
    branch[SHIFT] = line.shift();
    if (solution != null && branch.length > PT) {
      branch[PF] = solution.lines().get(index).flow();
      branch[PT] = -branch[PF];
    }
    if (line.susceptance().isDevice()) {
      String range =
          Numbers.exact(line.susceptance().min()) + "," + Numbers.exact(line.susceptance().max());
      draft.remarks.put(
          row,
          line.name() + ": device [" + range + "] at susceptance " + Numbers.exact(susceptance));
    }
    if (!line.open()) {
      note(line, branch, susceptance);
    }
    return open ? line.opened() : line;
  }

  private void note(Line line, double[] branch, double susceptance) {
    if (susceptance == 0) {
      draft.note("Lines of susceptance 0 are written as out of service", line.name());
      return;
    }
    if (branch[BR_X] == 0 && branch[BR_R] == 0) {
      draft.note("Lines without impedance need a small reactance before a power flow", line.name());
    }
    if (line.capacity() == 0) {
      draft.note(
          "Lines of capacity 0 get a rateA of 1e-9, since 0 would mean no limit", line.name());
    }
    if (solution == null) {
      if (line.isDevice()) {
        draft.note(
            "A case has no devices, so these are fixed at their nominal values", line.name());
      }
      return;
    }
    double from = solution.buses().get(line.from()).angle().orElseThrow();
    double to = solution.buses().get(line.to()).angle().orElseThrow();
    if (Math.abs(from - to - line.shift()) > STABLE_ANGLE) {
      draft.note(
          "An AC power flow may not converge, since the angle is above 90 degrees across",
          line.name());
    }
  }

  private static List<String> ends(Network network, Line line) {
    return List.of(network.buses().get(line.from()).name(), network.buses().get(line.to()).name());
  }

  private static Map<String, Integer> indexed(List<String> names) {
    Map<String, Integer> index = new HashMap<>();
    names.forEach(name -> index.put(name, index.size()));
    return index;
  }
}
