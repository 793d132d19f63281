package org.facts.solver.internal.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.internal.graph.AngleReach;
import org.facts.internal.graph.Cycle;
import org.facts.internal.graph.CycleBasis;
import org.facts.internal.graph.Graph;
import org.facts.internal.graph.Topology;
import org.facts.solver.Equipment;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Susceptance;
import org.facts.solver.internal.lp.Interval;
import org.facts.solver.internal.lp.Tolerances;

/** A network in model units, as the formulations read it. Immutable. */
public final class Grid {
  private final Network network;
  private final Units units;
  private final CycleBasis cycles;
  private final Topology topology;
  private final List<Part> parts;

  /** The network's, less the shifters that rest and the angle limits that do not apply. */
  private final Equipment equipment;

  private final Susceptance[] susceptances;
  private final Reactance[] reactances;
  private final int[] devices;
  private final AngleRanges angles;
  private final double degrees;

  private Grid(
      Network network,
      Units units,
      CycleBasis cycles,
      Topology topology,
      List<Part> parts,
      Equipment equipment,
      IntFunction<Susceptance> choice) {
    this.network = network;
    this.units = units;
    this.cycles = cycles;
    this.topology = topology;
    this.parts = parts;
    this.equipment = equipment;
    degrees = units.degrees(network);
    susceptances = new Susceptance[network.lines().size()];
    Arrays.setAll(susceptances, choice);
    reactances = new Reactance[susceptances.length];
    Arrays.setAll(
        reactances,
        line ->
            network.lines().get(line).open()
                ? Reactance.OPEN
                : Reactance.of(susceptances[line], units));
    devices =
        IntStream.range(0, reactances.length).filter(line -> reactances[line].isDevice()).toArray();
    angles = new AngleRanges(network, equipment, susceptances, degrees);
  }

  /** The network as it is written. {@code cycles} must fit it. */
  public static Grid of(Network network, Units units, CycleBasis cycles) {
    return new Grid(
        network,
        units,
        cycles,
        new Topology(network),
        Part.of(network),
        network.equipment(),
        line -> network.lines().get(line).susceptance());
  }

  /** The network as it is written, in units that fit it. */
  public static Grid of(Network network) {
    return of(network, new CycleBasis(network));
  }

  /** The same, with cycles that fit it. */
  public static Grid of(Network network, CycleBasis cycles) {
    Grid typical = of(network, Units.fitting(network), cycles);
    // Where most limits are huge numbers that stand for none, the flows are far below them.
    double most = Limits.objective(typical);
    return most > 0 && most < Tolerances.SMALLEST_SUPPLY ? typical.inUnitsOf(most) : typical;
  }

  /** This grid with a unit of power near a value, which is given in its present units. */
  public Grid inUnitsOf(double power) {
    Units other = units.withPowerNear(power);
    return new Grid(network, other, cycles, topology, parts, equipment, this::susceptance);
  }

  /** This grid with other susceptances. */
  public Grid with(IntFunction<Susceptance> choice) {
    return with(equipment, choice);
  }

  private Grid with(Equipment seen, IntFunction<Susceptance> choice) {
    return new Grid(network, units, cycles, topology, parts, seen, choice);
  }

  /** This grid with other parts. */
  Grid withParts(List<Part> others) {
    return new Grid(network, units, cycles, topology, others, equipment, this::susceptance);
  }

  /** This grid as a problem sees it: with its devices at rest, or with those that can gain. */
  public Grid posedAs(Problem problem) {
    if (problem.setsDevices()) {
      return withBridgesFixed();
    }
    return problem.obeysPowerLaw() ? atRest() : withoutPowerLaw();
  }

  /** This grid with every susceptance at its nominal value, and every shifter at rest. */
  public Grid atRest() {
    return hasDevices() ? withAtRest(line -> true) : this;
  }

  /**
   * This grid with the devices on bridges at rest, unless the susceptance then is 0. Where the
   * angles beyond a bridge are free, that loses nothing. On a tree it leaves no device: Lemma 3.1.
   */
  public Grid withBridgesFixed() {
    return withAtRest(line -> isFreeBridge(line) && susceptances[line].nominal() != 0);
  }

  /** This grid with the devices of some lines at rest. */
  public Grid withAtRest(IntPredicate resting) {
    Equipment.Builder seen = equipment.toBuilder();
    Arrays.stream(shifters()).filter(resting).forEach(seen::withoutShifter);
    return with(
        seen.build(),
        line ->
            resting.test(line)
                ? Susceptance.fixed(susceptances[line].nominal())
                : susceptances[line]);
  }

  /** This grid for MF: every line is an ideal tie, and nothing sets or limits an angle. */
  Grid withoutPowerLaw() {
    return with(Equipment.NONE, line -> Susceptance.fixed(POSITIVE_INFINITY));
  }

  /** The network that this grid stands for. */
  public Network network() {
    return network;
  }

  /** The units of its numbers. */
  public Units units() {
    return units;
  }

  /** Cycles over all lines, open or not. */
  public CycleBasis cycles() {
    return cycles;
  }

  /** Short cycles that span those of the closed lines. */
  public List<Cycle> closedCycles() {
    return cycles.ofClosedLines(network);
  }

  /** All lines, open or not, by bus. */
  public Graph graph() {
    return cycles.graph();
  }

  /** The islands and bridges of the closed lines. */
  public Topology topology() {
    return topology;
  }

  List<Part> parts() {
    return parts;
  }

  /** Whether every part leaves a shortcut valid. */
  public boolean allows(Shortcut shortcut) {
    return parts.stream().allMatch(part -> part.allows(shortcut, this));
  }

  /** The number of buses. */
  public int buses() {
    return network.buses().size();
  }

  /** The number of lines. */
  public int lines() {
    return reactances.length;
  }

  /** The lines with a choice of reactance. Callers must not change the array. */
  public int[] devices() {
    return devices;
  }

  /** Whether there is any susceptance or shift to choose. */
  public boolean hasDevices() {
    return devices.length + shifters().length > 0;
  }

  /** The lines with a choice of phase shift. Callers must not change the array. */
  public int[] shifters() {
    return angles.shifters;
  }

  /** The lines whose angle can get to its limit. Callers must not change the array. */
  public int[] angleLimited() {
    return angles.limited;
  }

  /** Whether a line is one of {@link #angleLimited}. */
  public boolean isAngleLimited(int line) {
    return angles.isLimited(line);
  }

  /** The devices that pass a test. */
  public BitSet devicesWhere(IntPredicate test) {
    BitSet passing = new BitSet();
    Arrays.stream(devices).filter(test).forEach(passing::set);
    return passing;
  }

  /** Whether a line is out of service. */
  public boolean isOpen(int line) {
    return network.lines().get(line).open();
  }

  /** A bus's generation limit. */
  public double generation(int bus) {
    return network.buses().get(bus).generation() / units.power();
  }

  /** A bus's demand. */
  public double demand(int bus) {
    return network.buses().get(bus).demand() / units.power();
  }

  /** What a unit of a bus's load adds to the objective. */
  public double priority(int bus) {
    return network.priority(bus) / units.priority();
  }

  /** The flows that a link can carry: only 0 where it is open. */
  public Interval linkRange(int link) {
    Link own = network.links().get(link);
    return own.open()
        ? Interval.ZERO
        : new Interval(own.min() / units.power(), own.max() / units.power());
  }

  /** A line's capacity. */
  public double capacity(int line) {
    return network.lines().get(line).capacity() / units.power();
  }

  /** The smallest limit above 0 of a bus, a line or a link; ∞ without any. */
  public double smallestLimit() {
    return units.smallestLimit(network);
  }

  /** One unit of drop, shift or angle, in degrees. */
  double degrees() {
    return degrees;
  }

  /** A line's phase shift at rest. */
  public double shift(int line) {
    return network.lines().get(line).shift() / degrees;
  }

  /** How far a line's shift can be moved from rest. */
  public Interval shifterRange(int line) {
    return angles.moves(line);
  }

  /** The angles, in degrees, that a closed line's capacity and this grid's devices allow. */
  public AngleReach angleReach(int line) {
    return angles.reach(line);
  }

  /** The limit on a line's drop plus its shift: none unless it {@link #isAngleLimited}. */
  public Interval angleLimit(int line) {
    return angles.limit(line);
  }

  /** A line's reactances. */
  public Reactance reactance(int line) {
    return reactances[line];
  }

  /** A line's susceptances in this grid, in per unit. */
  public Susceptance susceptance(int line) {
    return susceptances[line];
  }

  /** Whether a line conducts and may lie on a cycle. */
  boolean isMeshed(int line) {
    return reactances[line].conducts() && !topology.isBridge(line);
  }

  /** Whether a line's power law or its angle limit ties the angles of its ends together. */
  boolean tiesAngles(int line) {
    return reactances[line].conducts() || isAngleLimited(line);
  }

  /** Whether a line's power law or its angle limit can hold the supply back. */
  public boolean lawMatters(int line) {
    return tiesAngles(line) && !isFreeBridge(line);
  }

  /** The lines of which that is true. */
  public IntStream linesWhoseLawMatters() {
    return IntStream.range(0, lines()).filter(this::lawMatters);
  }

  private boolean isFreeBridge(int line) {
    return topology.isBridge(line) && !isAngleLimited(line) && allows(Shortcut.LOCAL_ANGLES);
  }
}
