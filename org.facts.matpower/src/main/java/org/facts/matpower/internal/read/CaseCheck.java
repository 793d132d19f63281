package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.BR_STATUS;
import static org.facts.matpower.internal.read.Columns.BR_X;
import static org.facts.matpower.internal.read.Columns.BUS_I;
import static org.facts.matpower.internal.read.Columns.BUS_TYPE;
import static org.facts.matpower.internal.read.Columns.F_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_BUS;
import static org.facts.matpower.internal.read.Columns.GEN_STATUS;
import static org.facts.matpower.internal.read.Columns.ISOLATED;
import static org.facts.matpower.internal.read.Columns.PD;
import static org.facts.matpower.internal.read.Columns.PMAX;
import static org.facts.matpower.internal.read.Columns.PMIN;
import static org.facts.matpower.internal.read.Columns.PQ;
import static org.facts.matpower.internal.read.Columns.PV;
import static org.facts.matpower.internal.read.Columns.RATE_A;
import static org.facts.matpower.internal.read.Columns.REF;
import static org.facts.matpower.internal.read.Columns.SHIFT;
import static org.facts.matpower.internal.read.Columns.TAP;
import static org.facts.matpower.internal.read.Columns.T_BUS;
import static org.facts.matpower.internal.read.Columns.UNTYPED;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.facts.internal.text.Numbers;
import org.facts.solver.io.InvalidInputException;

/** Checks every value on which the network depends, and knows which rows are part of it. */
final class CaseCheck {
  /** Up to here, whole numbers are exact and are written without an exponent. */
  private static final double MAX_BUS_NUMBER = 1e15 - 1;

  private final Sheet bus;
  private final Sheet gen;
  private final Sheet branch;
  private final Map<Double, Integer> rowOfBus = new HashMap<>();

  CaseCheck(CaseData data, Messages messages) {
    this.bus = Sheet.of(data, Table.BUS, messages);
    this.gen = Sheet.of(data, Table.GEN, messages);
    this.branch = Sheet.of(data, Table.BRANCH, messages);
  }

  /** Checks a case, and throws its errors. */
  static CaseCheck passed(CaseData data, Messages messages) throws InvalidInputException {
    CaseCheck check = new CaseCheck(data, messages);
    IntStream.range(0, check.bus.rows()).forEach(check::checkBus);
    IntStream.range(0, check.gen.rows()).forEach(check::checkGenerator);
    IntStream.range(0, check.branch.rows()).forEach(check::checkBranch);
    messages.requireNoErrors();
    return check;
  }

  /** The row of the bus with a number; -1 if there is none. */
  int busRow(double number) {
    return rowOfBus.getOrDefault(number + 0.0, -1);
  }

  boolean hasBus(double number) {
    int row = busRow(number);
    return row >= 0 && bus.get(row, BUS_TYPE) != ISOLATED;
  }

  boolean hasGenerator(int row) {
    return gen.get(row, GEN_STATUS) > 0 && hasBus(gen.get(row, GEN_BUS));
  }

  boolean hasBranch(int row) {
    return joins(branch.get(row, F_BUS), branch.get(row, T_BUS));
  }

  /** Whether two numbers are those of different buses of the network. */
  boolean joins(double from, double to) {
    return hasBus(from) && hasBus(to) && from != to;
  }

  boolean isSelfLoop(int row) {
    return branch.get(row, F_BUS) == branch.get(row, T_BUS);
  }

  private void checkBus(int row) {
    double number = bus.get(row, BUS_I);
    requireBusNumber(bus, row, BUS_I);
    Integer first = rowOfBus.putIfAbsent(number + 0.0, row);
    if (first != null && !Double.isNaN(number)) {
      bus.error(
          row,
          "bus "
              + Numbers.exact(number)
              + " is already in row "
              + (first + 1)
              + ". Give each bus its own number.",
          "duplicate-bus");
    }
    bus.require(
        row,
        BUS_TYPE,
        x -> x == UNTYPED || x == PQ || x == PV || x == REF || x == ISOLATED,
        "1, 2, 3 or 4");
    if (bus.get(row, BUS_TYPE) != ISOLATED) {
      bus.requireNumber(row, PD);
    }
  }

  private void checkGenerator(int row) {
    requireBus(gen, row, GEN_BUS);
    gen.requireNumber(row, GEN_STATUS);
    if (hasGenerator(row)) {
      gen.requireNumber(row, PMAX);
      gen.requireNumber(row, PMIN);
    }
  }

  private void checkBranch(int row) {
    requireBus(branch, row, F_BUS);
    requireBus(branch, row, T_BUS);
    if (!hasBranch(row)) {
      return;
    }
    branch.requireNumber(row, BR_X);
    branch.requireRating(row, RATE_A);
    branch.requireFinite(row, TAP);
    branch.requireFinite(row, SHIFT);
    branch.requireNumber(row, BR_STATUS);
  }

  static void requireBusNumber(Sheet table, int row, int column) {
    table.require(
        row,
        column,
        x -> x >= 0 && x <= MAX_BUS_NUMBER && x == Math.rint(x),
        "a whole number, not negative");
  }

  void requireBus(Sheet table, int row, int column) {
    table.requireNumber(row, column);
    requireKnownBus(table, row, table.get(row, column));
  }

  void requireKnownBus(Sheet table, int row, double number) {
    if (!Double.isNaN(number) && busRow(number) < 0) {
      table.error(
          row,
          "there is no bus " + Numbers.exact(number) + ". Correct the number, or add the bus.",
          "unknown-bus");
    }
  }
}
