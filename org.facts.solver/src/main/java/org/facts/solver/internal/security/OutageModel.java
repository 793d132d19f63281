package org.facts.solver.internal.security;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Terms;
import org.facts.solver.internal.lp.Tolerances;
import org.facts.solver.internal.security.Rating.Quantity;

/**
 * The state after one outage in a linear model. Only the irregular lines and the devices that are
 * set anew have columns. A row of {@link OutageRows} ties the flow of each to the intact state.
 */
final class OutageModel {
  /** What a device does after an outage for which it has no columns: see {@link OutageRows}. */
  enum Unmodelled {
    HELD,
    LOOSE
  }

  /** What the outages of one model share. */
  record Setup(
      SecureGrid secure,
      DistributionFactors factors,
      LinearModel model,
      IntactLines intact,
      Unmodelled unmodelled) {
    /** The devices that may move even where they have no columns. */
    int[] loose() {
      return unmodelled == Unmodelled.LOOSE ? secure.devices() : new int[0];
    }
  }

  /** A row that limits or fixes a line's flow or angle difference. */
  record Row(int index, int line, Quantity quantity) {}

  private final Setup setup;
  private final int outage;
  private final Map<Integer, LineAfterOutage> lines = new LinkedHashMap<>();
  private final Map<Integer, Integer> offsetColumns = new LinkedHashMap<>();
  private final OutageRows equations;
  private final List<Row> rows = new ArrayList<>();

  /** Adds the state without any rating. */
  OutageModel(Setup setup, int outage, Collection<Integer> devices) {
    this.setup = setup;
    this.outage = outage;
    IntStream.concat(setup.factors().irregular(), devices.stream().mapToInt(line -> line))
        .filter(line -> line != outage)
        .distinct()
        .forEachOrdered(this::addLine);
    equations = new OutageRows(setup, outage, offsetColumns);
    lines.forEach(
        (line, after) ->
            rows.add(
                new Row(after.require(equations.carry(line, after.flow())), line, Quantity.FLOW)));
  }

  private void addLine(int line) {
    LineAfterOutage after = new LineAfterOutage(setup, new Device(outage, line));
    lines.put(line, after);
    offsetColumns.put(line, after.offsetChange());
  }

  /** Adds the row of a rating. */
  void keep(Rating rating) {
    int index =
        setup
            .model()
            .require("O" + (outage + 1) + "_", rows.size() - lines.size(), equations.keep(rating));
    rows.add(new Row(index, rating.line(), rating.quantity()));
  }

  OutageRows equations() {
    return equations;
  }

  /** The lines that have columns. */
  Map<Integer, LineAfterOutage> lines() {
    return lines;
  }

  /** One of those lines. */
  LineAfterOutage line(int line) {
    return Objects.requireNonNull(lines.get(line));
  }

  /** The rows that hold the objective back. */
  List<Row> bindingRows(LpResult result) {
    return rows.stream()
        .filter(row -> Math.abs(result.dual(row.index())) > Tolerances.SIGNIFICANT)
        .toList();
  }

  /** The state in a solution, given the power flow of that solution's intact state. */
  State state(PowerFlow powerFlow, double[] values) {
    Terms offsets = new Terms();
    offsetColumns.forEach((line, column) -> offsets.plus(values[column], line));
    return powerFlow
        .after(outage, offsets)
        .with(lines.values().stream().map(after -> after.setting(values)).toList());
  }
}
