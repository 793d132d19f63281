package org.facts.matpower.internal.write;

import static org.facts.matpower.internal.read.BranchLimits.FULL_TURN;
import static org.facts.matpower.internal.read.Columns.ANGMAX;
import static org.facts.matpower.internal.read.Columns.ANGMIN;
import static org.facts.matpower.internal.read.Columns.BR_R;
import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BR_X;
import static org.facts.matpower.internal.read.Columns.PF;
import static org.facts.matpower.internal.read.Columns.PT;
import static org.facts.matpower.internal.read.Columns.QF;
import static org.facts.matpower.internal.read.Columns.QT;
import static org.facts.matpower.internal.read.Columns.RATE_A;
import static org.facts.matpower.internal.read.Columns.RATE_B;
import static org.facts.matpower.internal.read.Columns.SHIFT;
import static org.facts.matpower.internal.read.Columns.TAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.read.Conversion;
import org.facts.matpower.internal.read.Table;
import org.facts.solver.AngleLimit;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcLineState;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.io.GridModel;
import org.jspecify.annotations.Nullable;

/** Writes the lines of a network as rows of {@code branch}. */
final class BranchUpdate {
  /** Stands for a limit of 0, in MW or degrees, where 0 would mean no limit. */
  private static final double NEARLY_ZERO = 1e-9;

  /** No AC flow exists past this angle across a line, in degrees. */
  private static final double STABLE_ANGLE = 90;

  private final Content content;
  private final Conversion source;
  private final Network network;
  private final @Nullable Solution solution;
  private final Draft draft;
  private final List<double[]> buses;

  BranchUpdate(Content content, Draft draft, List<double[]> buses) {
    this.content = content;
    this.source = content.source();
    this.network = content.network();
    this.solution = content.solution();
    this.draft = draft;
    this.buses = buses;
  }

  /** Writes the lines, and returns them as the case has them. */
  List<Line> write() {
    Network before = source.network();
    Map<String, Integer> unmatched =
        CaseUpdate.indexed(before.lines().stream().map(Line::name).toList());
    for (int row = source.given().table(Table.BRANCH).rows(); row < draft.branches.size(); row++) {
      draft.remark(Table.BRANCH.field(), row, source.additions().branchLabel(row));
    }
    List<Line> written = new ArrayList<>();
    for (Line line : network.lines()) {
      int old = unmatched.getOrDefault(line.name(), -1);
      int row;
      if (old >= 0 && ends(before, before.lines().get(old)).equals(ends(network, line))) {
        unmatched.remove(line.name());
        row = source.branchRow(old);
      } else {
        old = -1;
        row = add(line);
      }
      limits(written.size(), draft.branches.get(row), old);
      written.add(branch(written.size(), row, old));
    }
    unmatched.values().forEach(old -> draft.branches.get(source.branchRow(old))[BR_STATUS] = 0);
    return written;
  }

  private int add(Line line) {
    int row = draft.branches.size();
    double[] branch = draft.addBranch(buses.get(line.from()), buses.get(line.to()));
    content.ac().ifPresent(ac -> AcRows.fill(draft, branch, line, ac.of(line), buses));
    draft.remark(Table.BRANCH.field(), row, line.name());
    return row;
  }

  /** Takes the line's index in the source's network, or -1 for one that is added. */
  private void limits(int index, double[] branch, int old) {
    Line line = network.lines().get(index);
    branch[RATE_A] =
        Double.isInfinite(line.capacity())
            ? 0
            : line.capacity() == 0 ? NEARLY_ZERO : line.capacity();
    if (network.emergencyCapacity(index) != line.capacity()) {
      branch[RATE_B] = network.emergencyCapacity(index);
    } else if (source.model() == GridModel.FULL && branch[RATE_A] > 0) {
      branch[RATE_B] = Math.min(branch[RATE_B], branch[RATE_A]);
    }
    Optional<AngleLimit> limit = network.angleLimit(index);
    if (limit.equals(old < 0 ? Optional.empty() : source.network().angleLimit(old))) {
      return;
    }
    double min = limit.map(AngleLimit::min).orElse(Double.NEGATIVE_INFINITY);
    double max = limit.map(AngleLimit::max).orElse(Double.POSITIVE_INFINITY);
    limitAngle(branch, min, max);
    if (DoubleStream.of(-min, max).anyMatch(end -> end >= FULL_TURN && Double.isFinite(end))) {
      draft.note("An angle limit of 360 degrees or more is no limit in a case", line.name());
    } else if (limit.isPresent() && !line.open()) {
      draft.note("FLDC needs --model full to take the angle limits of", line.name());
    }
  }

  static void limitAngle(double[] branch, double min, double max) {
    boolean bothZero = min == 0 && max == 0;
    branch[ANGMIN] = bothZero ? -NEARLY_ZERO : Double.isInfinite(min) ? -FULL_TURN : min;
    branch[ANGMAX] = bothZero ? NEARLY_ZERO : Double.isInfinite(max) ? FULL_TURN : max;
  }

  private Line branch(int index, int row, int old) {
    Line line = network.lines().get(index);
    double[] branch = draft.branches.get(row);
    double nominal = line.susceptance().nominal();
    double susceptance =
        solution == null ? nominal : solution.lines().get(index).susceptance().orElse(nominal);
    if (old < 0 || susceptance != source.network().lines().get(old).susceptance().nominal()) {
      // A line of susceptance 0 goes out of service, and keeps a finite reactance.
      double kept = old < 0 ? 1 : branch[BR_X];
      branch[BR_X] =
          susceptance == 0 ? kept : 1 / (susceptance * (branch[TAP] == 0 ? 1 : branch[TAP]));
    }
    boolean open = line.open() || susceptance == 0;
    if (open == (branch[BR_STATUS] != 0)) {
      branch[BR_STATUS] = open ? 0 : 1;
    }
    branch[SHIFT] = solution == null ? line.shift() : solution.shift(index);
    if (solution instanceof AcSolution point) {
      acState(branch, point.acLines().get(index), open);
    } else if (solution != null && branch.length > PT) {
      branch[PF] = solution.lines().get(index).flow();
      branch[PT] = -branch[PF];
    }
    remarkOnDevices(index, row, susceptance);
    if (!line.open()) {
      note(index, branch, susceptance);
    }
    return open ? line.opened() : line;
  }

  private static void acState(double[] branch, AcLineState state, boolean open) {
    // The AC equations give a line without reactance a small one. Rounding changes no other.
    if (!open && !(Math.abs(state.reactance() / branch[BR_X] - 1) < 1e-12)) {
      branch[BR_X] = state.reactance();
    }
    if (branch.length > QT) {
      branch[PF] = state.from().real();
      branch[QF] = state.from().reactive();
      branch[PT] = state.to().real();
      branch[QT] = state.to().reactive();
    }
  }

  private void remarkOnDevices(int index, int row, double susceptance) {
    Line line = network.lines().get(index);
    List<String> devices = new ArrayList<>();
    if (line.susceptance().isDevice()) {
      devices.add(
          "device "
              + range(line.susceptance().min(), line.susceptance().max())
              + " at susceptance "
              + Numbers.exact(susceptance));
    }
    network.shifter(index).ifPresent(it -> devices.add("shift " + range(it.min(), it.max())));
    if (!devices.isEmpty()) {
      draft.remark(Table.BRANCH.field(), row, line.name() + ": " + String.join(", ", devices));
    }
  }

  private static String range(double min, double max) {
    return "[" + Numbers.exact(min) + "," + Numbers.exact(max) + "]";
  }

  private void note(int index, double[] branch, double susceptance) {
    Line line = network.lines().get(index);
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
    if (network.shifter(index).isPresent()) {
      draft.note(
          "A case has no range for a phase shifter, so these are fixed "
              + (solution == null ? "at rest" : "as the answer sets them"),
          line.name());
    }
    if (solution == null && line.isDevice()) {
      draft.note("A case has no devices, so these are fixed at their nominal values", line.name());
    }
    if (solution != null && !(solution instanceof AcSolution)) {
      double from = solution.buses().get(line.from()).angle().orElseThrow();
      double to = solution.buses().get(line.to()).angle().orElseThrow();
      if (Math.abs(from - to - branch[SHIFT]) > STABLE_ANGLE) {
        draft.note(
            "An AC power flow may not converge, since the angle is above 90 degrees across",
            line.name());
      }
    }
  }

  private static List<String> ends(Network network, Line line) {
    return List.of(network.buses().get(line.from()).name(), network.buses().get(line.to()).name());
  }
}
