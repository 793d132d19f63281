package org.facts.psse;

import java.util.ArrayList;
import java.util.List;
import org.facts.internal.equipment.Branch;
import org.facts.internal.equipment.CircuitNames;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.io.InvalidInputException;

/**
 * Reads one transformer. PSS/E puts the impedance between the windings' ratios, and the magnetising
 * admittance at the first bus:
 *
 * <pre>
 * I ──┬── t1∠ANG1 : 1 ── Z ── 1 : t2 ── J
 *     Y
 * </pre>
 *
 * That equals one ratio t1 / t2 at I, followed by Z × t2². Three windings meet at a star point.
 */
final class Transformer {
  private static final List<String> BUSES = List.of("I", "J", "K");
  private static final List<String> PAIRS = List.of("1-2", "2-3", "3-1");

  /** For each of three windings, the status at which it alone is out of service. */
  private static final List<Integer> OUT_AT = List.of(4, 2, 3);

  private static final double WATTS_PER_MW = 1e6;
  private static final Remark TAPS =
      Remark.notice("tap-changers", "Tap changers stay at their stored ratios.");

  private final RawFile raw;
  private final Fields first;
  private final Fields impedances;
  private final List<Winding> windings = new ArrayList<>();
  private final String name;

  private Transformer(RawFile raw, List<Row> record, Buses buses, Circuits circuits)
      throws InvalidInputException {
    this.raw = raw;
    first = raw.fields(record.get(0), Layout.TRANSFORMER);
    impedances = raw.fields(record.get(1), Layout.IMPEDANCES);
    name = circuits.name(first);
    for (Row row : record.subList(2, record.size())) {
      Node bus = buses.at(first, BUSES.get(windings.size()));
      windings.add(Winding.of(raw.fields(row, Layout.WINDING), bus, first.code("CW", 1, 1, 3)));
    }
  }

  static void readAll(RawFile raw, Buses buses, Circuits circuits, GridBuilder grid)
      throws InvalidInputException {
    Corrections corrections = new Corrections(raw);
    for (List<Row> record : raw.records(Section.TRANSFORMER)) {
      Transformer transformer = new Transformer(raw, record, buses, circuits);
      if (transformer.windings.size() == 2) {
        transformer.addTwoWindings(grid, corrections);
      } else {
        transformer.addThreeWindings(grid, corrections);
      }
    }
  }

  private void addTwoWindings(GridBuilder grid, Corrections corrections)
      throws InvalidInputException {
    Winding primary = windings.get(0);
    double secondRatio = windings.get(1).ratio();
    Complex impedance =
        impedance(0).times(corrections.factor(primary, name)).times(secondRatio * secondRatio);
    branch(grid, 0, windings.get(1).bus(), impedance)
        .tap(primary.ratio() / secondRatio, primary.angle())
        .named(name)
        .label(Circuits.label("transformer", first))
        .inService(first.isOn("STAT"));
  }

  /** With ZCOD = 1 the tables correct the impedances between the buses, and not the star's. */
  private void addThreeWindings(GridBuilder grid, Corrections corrections)
      throws InvalidInputException {
    boolean correctsPairs = first.number("ZCOD", 0) == 1;
    List<Complex> factors = new ArrayList<>();
    List<Complex> pairs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Complex factor = corrections.factor(windings.get(i), name);
      factors.add(correctsPairs ? Complex.ONE : factor);
      pairs.add(impedance(i).times(correctsPairs ? factor : Complex.ONE));
    }
    Node primary = windings.get(0).bus();
    Node star =
        grid.bus(name, primary.kilovolts())
            .inside(primary)
            .label(Circuits.label("star point", first))
            .at(first.origin())
            .voltage(impedances.number("VMSTAR", 1), impedances.number("ANSTAR", 0));
    int status = first.code("STAT", 1, 0, 4);
    for (int i = 0; i < 3; i++) {
      Complex leg = starLeg(pairs.get(i), pairs.get((i + 2) % 3), pairs.get((i + 1) % 3));
      branch(grid, i, star, leg.times(factors.get(i)))
          .tap(windings.get(i).ratio(), windings.get(i).angle())
          .named(CircuitNames.winding(name, i + 1))
          .label(Circuits.label("winding " + (i + 1), first))
          .inService(status != 0 && status != OUT_AT.get(i));
    }
  }

  /** Z1 = (Z12 + Z31 − Z23) / 2. What rounding leaves of a reactance of 0 is dropped. */
  private static Complex starLeg(Complex adjacent, Complex otherAdjacent, Complex opposite) {
    Complex leg = adjacent.plus(otherAdjacent).plus(opposite.times(-1)).times(0.5);
    boolean zero = Math.abs(leg.imaginary()) < 1e-12 * Math.abs(opposite.imaginary());
    return zero ? new Complex(leg.real(), 0) : leg;
  }

  /** The branch of a winding, with its ratings and its range. */
  private Branch branch(GridBuilder grid, int index, Node to, Complex impedance)
      throws InvalidInputException {
    Winding winding = windings.get(index);
    Fields line = winding.line();
    Branch branch =
        grid.branch(winding.bus(), to, impedance.real(), impedance.imaginary())
            .at(first.origin())
            .ratings(line.limit("RATE1", 0), line.limit("RATE2", 0));
    if (index == 0) {
      Complex magnetising = magnetising();
      branch.shuntAtFrom(magnetising.real(), magnetising.imaginary());
    }
    if (winding.controlsAngle()) {
      branch.shiftRange(line.number("RMI", 0), line.number("RMA", 0));
    } else if (winding.control() != 0) {
      raw.notes().add(TAPS, first.origin(), name);
    }
    return branch;
  }

  /**
   * The impedance between two windings, on the system's base. By the code CZ it is written so, on
   * the windings' own base, or as the load loss in W and the magnitude on their own base.
   */
  private Complex impedance(int index) throws InvalidInputException {
    String pair = PAIRS.get(index);
    double r = impedances.number("R" + pair, 0);
    double x = impedances.number("X" + pair);
    int code = first.code("CZ", 1, 1, 3);
    if (code == 1) {
      return new Complex(r, x);
    }
    double ownBase = impedances.positive("SBASE" + pair, raw.header().base());
    if (code == 3) {
      r /= WATTS_PER_MW * ownBase;
      if (Math.abs(x) < Math.abs(r)) {
        throw impedances.error(
            "X" + pair,
            "With CZ = 3 this is the impedance's magnitude, but the load loss alone gives more.",
            "bad-value");
      }
      x = Math.copySign(Math.sqrt(x * x - r * r), x);
    }
    return new Complex(r, x).times(raw.header().base() / ownBase);
  }

  /**
   * The magnetising admittance, on the system's base. By the code CM it is written so, or as the
   * no-load loss in W and the exciting current in per unit of the first winding's rating.
   */
  private Complex magnetising() throws InvalidInputException {
    double one = first.number("MAG1", 0);
    double other = first.number("MAG2", 0);
    if (first.code("CM", 1, 1, 2) == 1) {
      return new Complex(one, other);
    }
    double base = raw.header().base();
    double conductance = one / (WATTS_PER_MW * base);
    double magnitude = other * impedances.positive("SBASE1-2", base) / base;
    double susceptance = -Math.sqrt(Math.max(0, magnitude * magnitude - conductance * conductance));
    return new Complex(conductance, susceptance).times(Math.pow(windings.get(0).nominal(), -2));
  }
}
