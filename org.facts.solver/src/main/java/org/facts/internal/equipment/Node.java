package org.facts.internal.equipment;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.io.NetworkFile.Position;
import org.jspecify.annotations.Nullable;

/** A bus with its loads, shunts and generators. A reader adds only those that are in service. */
public final class Node extends Element<Node> {
  final List<Generator> generators = new ArrayList<>();
  final double kilovolts;
  double minVoltage = Double.NaN;
  double maxVoltage = Double.NaN;
  double voltage = 1;
  double angle;
  boolean reference;
  @Nullable Position position;
  double demand;
  double negativeLoad;
  double reactiveDemand;
  double conductance;
  double susceptance;

  /** Its place among the network's buses. */
  int index;

  Node(String name, double kilovolts) {
    super(name);
    this.kilovolts = kilovolts;
  }

  /** The base voltage, in kV; 0 where the file has none. */
  public double kilovolts() {
    return kilovolts;
  }

  /** Sets the voltage band, in per unit. NaN stands for a missing end. */
  public Node band(double min, double max) {
    minVoltage = min;
    maxVoltage = max;
    return this;
  }

  /** Sets the stored voltage, in per unit and degrees. NaN or a magnitude of 0 stands for none. */
  public Node voltage(double magnitude, double degrees) {
    voltage = magnitude > 0 ? magnitude : 1;
    angle = Double.isFinite(degrees) ? degrees : 0;
    return this;
  }

  /** Says whether it is a reference (slack) bus. */
  public Node reference(boolean value) {
    reference = value;
    return this;
  }

  /** Puts it on the map, in degrees. A place that is not on Earth, or at 0 and 0, is none. */
  public Node position(double latitude, double longitude) {
    if (Math.abs(latitude) <= 90
        && Math.abs(longitude) <= 180
        && (latitude != 0 || longitude != 0)) {
      position = new Position(longitude, latitude, true);
    }
    return this;
  }

  /**
   * Makes it a point inside a piece of equipment at another bus, such as a transformer's star
   * point. It lies there too, and its voltage is all but free.
   */
  public Node inside(Node other) {
    position = other.position;
    return band(0.5, 1.5);
  }

  /** Adds a load, in MW and Mvar consumed. A negative one is generation. */
  public Node load(double active, double reactive) {
    demand = Sums.of(demand, Math.max(0, active));
    negativeLoad = Sums.of(negativeLoad, Math.max(0, -active));
    reactiveDemand = Sums.of(reactiveDemand, reactive);
    return this;
  }

  /** Adds a shunt: the MW that it consumes and the Mvar that it gives, at 1 per unit. */
  public Node shunt(double active, double reactive) {
    conductance = Sums.of(conductance, active);
    susceptance = Sums.of(susceptance, reactive);
    return this;
  }

  /**
   * Adds a generator, a battery, or with both values 0 a source of reactive power.
   *
   * @param max its limit in MW as the file has it, placeholder or not; NaN for none
   * @param output its stored output, in MW
   */
  public Generator generator(double max, double output) {
    Generator generator = new Generator(this, max, Double.isFinite(output) ? output : 0);
    generators.add(generator);
    return generator;
  }

  @Override
  Node self() {
    return this;
  }
}
