package org.facts.solver.ac;

import java.io.Serializable;

/**
 * The AC data of a bus. Start from {@link #PLAIN}.
 *
 * @param baseKv the nominal voltage, or 0 where the source has none
 * @param band the voltages that are allowed
 * @param shunt all of its shunts together
 * @param load all of its loads together, as in the source. Where the real part is above 0, what is
 *     served keeps this power factor. Otherwise the reactive part is drawn whole
 * @param generator all of its generators and compensators in service together
 * @param stored the voltage in the source
 * @param reference whether the source counts the angles of its island from it
 */
public record AcBus(
    double baseKv,
    Band band,
    Admittance shunt,
    Power load,
    Generator generator,
    Voltage stored,
    boolean reference)
    implements Serializable {
  /** A bus with a band of 0.9 to 1.1 per unit, and nothing else. */
  public static final AcBus PLAIN =
      new AcBus(
          0,
          new Band(0.9, 1.1),
          Admittance.ZERO,
          Power.ZERO,
          Generator.NONE,
          new Voltage(1, 0),
          false);

  /** Checks the load. */
  public AcBus {
    if (Double.isNaN(load.real()) || !Double.isFinite(load.reactive())) {
      throw new IllegalArgumentException("A load must be a number, and its reactive part finite");
    }
  }

  /** The least and the greatest voltage, in per unit. They may be equal. */
  public record Band(double min, double max) implements Serializable {
    /** Checks the ends. */
    public Band {
      if (!(0 <= min && min <= max && max > 0 && Double.isFinite(min))) {
        throw new IllegalArgumentException(
            "The voltage band " + min + " to " + max + " per unit holds no voltage above 0");
      }
    }
  }

  /** A voltage: its magnitude in per unit, and its angle in degrees. */
  public record Voltage(double magnitude, double angle) implements Serializable {}

  /**
   * The reactive side of a bus's generation. Its real limit is the network's, and is 0 for a
   * synchronous condenser or a static compensator.
   *
   * @param reactive its limits
   * @param setPoint the voltage that it holds in the source, in per unit, or 0 for none. An export
   *     writes it; the solver chooses its own
   * @param output its dispatch in the source, which likewise serves only an export
   */
  public record Generator(ReactiveRange reactive, double setPoint, Power output)
      implements Serializable {
    /** No generator, or a negative load. */
    public static final Generator NONE = new Generator(ReactiveRange.NONE, 0);

    /** A generator whose source has no dispatch. */
    public Generator(ReactiveRange reactive, double setPoint) {
      this(reactive, setPoint, Power.ZERO);
    }

    /** This and another generator at the same bus. The first set point stands. */
    public Generator plus(Generator other) {
      return new Generator(
          reactive.plus(other.reactive),
          setPoint > 0 ? setPoint : other.setPoint,
          output.plus(other.output));
    }

    Generator times(double factor) {
      return factor == 0
          ? NONE
          : new Generator(
              new ReactiveRange(reactive.min() * factor, reactive.max() * factor),
              setPoint,
              output.times(factor));
    }
  }

  /** The MVAr that the load draws with each MW that is served. */
  public double reactivePerMw() {
    return load.real() > 0 ? load.reactive() / load.real() : 0;
  }

  /** The MVAr that are drawn whatever is served: those of a load without real demand. */
  public double fixedReactiveLoad() {
    return load.real() > 0 ? 0 : load.reactive();
  }

  /** This bus with another nominal voltage, in kV. */
  public AcBus withBaseKv(double value) {
    return new AcBus(value, band, shunt, load, generator, stored, reference);
  }

  /** This bus with another voltage band, in per unit. */
  public AcBus withBand(double min, double max) {
    return new AcBus(baseKv, new Band(min, max), shunt, load, generator, stored, reference);
  }

  /** This bus with another shunt. */
  public AcBus withShunt(Admittance value) {
    return new AcBus(baseKv, band, value, load, generator, stored, reference);
  }

  /** This bus with another load. */
  public AcBus withLoad(Power value) {
    return new AcBus(baseKv, band, shunt, value, generator, stored, reference);
  }

  /** This bus with another generator. */
  public AcBus withGenerator(Generator value) {
    return new AcBus(baseKv, band, shunt, load, value, stored, reference);
  }

  /** This bus with another stored voltage, in per unit and degrees. */
  public AcBus withStored(double magnitude, double angle) {
    return new AcBus(
        baseKv, band, shunt, load, generator, new Voltage(magnitude, angle), reference);
  }

  /** This bus as the reference of its island. */
  public AcBus asReference() {
    return new AcBus(baseKv, band, shunt, load, generator, stored, true);
  }
}
