package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.GEN_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_STATUS;
import static org.facts.matpower.internal.read.Columns.GS;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.REF;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.facts.internal.graph.Topology;
import org.facts.internal.text.Numbers;
import org.facts.matpower.internal.value.Matrix;
import org.facts.solver.AngleLimit;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.GridModel;

/** Warns where something of a case that is not modelled matters for an answer. */
public final class AnswerCheck {
  /** In degrees: far above the rounding of an engine, and below what a limit is given to. */
  private static final double ANGLE_TOLERANCE = 0.01;

  /** Shunts below this share of the supply are less than the losses that a DC model ignores. */
  private static final double NOTICEABLE_SHARE = 0.01;

  private final Conversion source;
  private final Solution solution;
  private final Network solved;
  private final Topology islands;
  private final Messages messages;

  /** The index in the case's network of each bus of the answer that it has, by its index there. */
  private final Map<Integer, Integer> sourceBus = new LinkedHashMap<>();

  private AnswerCheck(CaseFile file, Solution solution) {
    this.source = file.conversion();
    this.solution = solution;
    this.solved = solution.network();
    this.islands = new Topology(solved);
    this.messages = new Messages(file.sources());
    Map<String, Integer> byName = new HashMap<>();
    source.network().buses().forEach(bus -> byName.put(bus.name(), byName.size()));
    for (int bus = 0; bus < solved.buses().size(); bus++) {
      Integer index = byName.get(solved.buses().get(bus).name());
      if (index != null) {
        sourceBus.put(bus, index);
      }
    }
  }

  /** The warnings for a solution of the case's network, or of one that was made from it. */
  public static List<Diagnostic> warnings(CaseFile file, Solution solution) {
    if (!solution.status().hasAnswer()) {
      return List.of();
    }
    AnswerCheck check = new AnswerCheck(file, solution);
    // An answer in AC keeps the angle limits and feeds the shunts, in either model.
    if (!(solution instanceof AcSolution)) {
      if (file.conversion().model() == GridModel.BASIC) {
        check.angleLimits();
      }
      check.shunts();
    }
    check.references();
    return check.messages.diagnostics();
  }

  private void angleLimits() {
    record Breach(String line, int row, double angle, double limit) {}
    Matrix branch = source.data().table(Table.BRANCH);
    List<Line> lines = source.network().lines();
    Map<String, Integer> limited = new HashMap<>();
    for (int index = 0; index < lines.size(); index++) {
      if (BranchLimits.angle(branch, source.branchRow(index)).isPresent()) {
        limited.put(lines.get(index).name(), index);
      }
    }
    List<Breach> breaches = new ArrayList<>();
    for (Line line : solved.lines()) {
      Integer index = limited.get(line.name());
      OptionalDouble from = solution.buses().get(line.from()).angle();
      if (index == null || line.open() || from.isEmpty() || !hasEndsOf(line, lines.get(index))) {
        continue;
      }
      int row = source.branchRow(index);
      double angle = from.getAsDouble() - solution.buses().get(line.to()).angle().orElseThrow();
      AngleLimit limit = BranchLimits.angle(branch, row).orElseThrow();
      if (angle < limit.min() - ANGLE_TOLERANCE) {
        breaches.add(new Breach(line.name(), row, angle, limit.min()));
      } else if (angle > limit.max() + ANGLE_TOLERANCE) {
        breaches.add(new Breach(line.name(), row, angle, limit.max()));
      }
    }
    if (!breaches.isEmpty()) {
      Breach worst =
          Collections.max(
              breaches, Comparator.comparingDouble(b -> Math.abs(b.angle() - b.limit())));
      messages.warning(
          branch.origin(worst.row()),
          "The answer breaks the angle "
              + (breaches.size() == 1
                  ? "limit"
                  : "limits of " + breaches.size() + " lines, most that")
              + " of line "
              + worst.line()
              + ": "
              + Words.number(worst.angle())
              + " degrees where the case allows "
              + Words.number(worst.limit())
              + ". Angle limits are not modelled, so the real supply may be lower. To keep them, use "
              + Words.FULL_MODEL
              + ".",
          "angle-limit-broken");
    }
  }

  private boolean hasEndsOf(Line line, Line original) {
    return sourceBus.getOrDefault(line.from(), -1) == original.from()
        && sourceBus.getOrDefault(line.to(), -1) == original.to();
  }

  /** A shunt takes Gs at 1 per unit, wherever its island is live. A negative one gives. */
  private void shunts() {
    boolean[] live = new boolean[islands.islands()];
    for (int bus = 0; bus < solved.buses().size(); bus++) {
      live[islands.island(bus)] |= solution.buses().get(bus).generation() > 0;
    }
    Matrix table = source.data().table(Table.BUS);
    List<Integer> rows =
        sourceBus.entrySet().stream()
            .filter(bus -> live[islands.island(bus.getKey())])
            .map(bus -> source.busRow(bus.getValue()))
            .filter(row -> Math.abs(table.get(row, GS)) > 0)
            .toList();
    double power = rows.stream().mapToDouble(row -> table.get(row, GS)).sum();
    double supply = solution.supply().orElseThrow();
    if (supply > 0 && Math.abs(power) >= NOTICEABLE_SHARE * supply) {
      int largest =
          Collections.max(rows, Comparator.comparingDouble(row -> Math.abs(table.get(row, GS))));
      messages.warning(
          table.origin(largest),
          "Shunts (Gs of "
              + Words.count(rows.size(), "bus", "buses")
              + (power > 0 ? ") take " : ") give ")
              + Words.number(Math.abs(power))
              + " MW beside a supply of "
              + Words.number(supply)
              + " MW. They are not modelled, so the real supply may differ. To count one as a"
              + " load, add its Gs to Pd.",
          "shunt-load");
    }
  }

  /** A power flow lets the reference bus give whatever is missing, so its Pmax is often left 0. */
  private void references() {
    double[] unserved = new double[islands.islands()];
    for (int bus = 0; bus < solved.buses().size(); bus++) {
      unserved[islands.island(bus)] += solution.unserved(bus);
    }
    Matrix gen = source.data().table(Table.GEN);
    Map<String, Integer> largestUnit = new HashMap<>();
    for (int row = 0; row < gen.rows(); row++) {
      if (gen.get(row, GEN_STATUS) > 0) {
        largestUnit.merge(
            Numbers.exact(gen.get(row, GEN_BUS)),
            row,
            (one, other) -> gen.get(other, PMAX) > gen.get(one, PMAX) ? other : one);
      }
    }
    for (Map.Entry<Integer, Integer> bus : sourceBus.entrySet()) {
      String name = solved.buses().get(bus.getKey()).name();
      Integer unit = largestUnit.get(name);
      double missing = unserved[islands.island(bus.getKey())];
      boolean givenGeneration =
          solved.buses().get(bus.getKey()).generation() > 0
              && source.network().buses().get(bus.getValue()).generation() == 0;
      if (source.data().table(Table.BUS).get(source.busRow(bus.getValue()), BUS_TYPE) == REF
          && unit != null
          && gen.get(unit, PMAX) == 0
          && missing > 0
          && !givenGeneration) {
        messages.warning(
            gen.origin(unit),
            "The generator at the reference bus "
                + name
                + " has Pmax 0, so it gives nothing, and "
                + (Double.isFinite(missing) ? Words.number(missing) + " MW of load are" : "load is")
                + " not served. A power flow ignores that limit. Set Pmax (column 9) in row "
                + (unit + 1)
                + " of gen to what the plant can give, or to Inf.",
            "reference-without-limit");
        return;
      }
    }
  }
}
