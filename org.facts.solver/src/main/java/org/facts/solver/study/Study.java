package org.facts.solver.study;

import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.facts.solver.scenario.Amount;
import org.facts.solver.scenario.Change;

/** A kind of study with its parameters. The constructors' messages are for the user. */
public sealed interface Study extends Serializable {
  /** The word for it in files and on the command line. */
  String kind();

  /** What the visitor makes of this kind. */
  <R> R accept(Visitor<R> visitor);

  /**
   * A decision for each kind of study. A new kind adds a method, so that no visitor can take it for
   * another kind.
   */
  interface Visitor<R> {
    R congestion(Congestion study);

    R damage(Damage study);

    R devices(Devices study);

    R outage(Outage study);

    R trip(Trip study);
  }

  /** One study of each kind, with its default parameters. */
  static List<Study> defaults() {
    return List.of(
        Congestion.DEFAULT, Damage.DEFAULT, Devices.DEFAULT, Outage.DEFAULT, Trip.DEFAULT);
  }

  /** Every pair of a generation factor and a load factor: the paper's Table I. */
  record Congestion(List<Double> generation, List<Double> load) implements Study {
    /** The paper's factors. */
    public static final Congestion DEFAULT =
        new Congestion(List.of(1.5, 2.0, 2.5, 3.0), List.of(1.5, 2.0, 3.0, 4.0));

    /** Checks the factors, and drops repeated ones. */
    public Congestion {
      generation = distinct(generation, "generation factor");
      load = distinct(load, "load factor");
      generation.forEach(factor -> new Change.Congestion(factor, 1));
      load.forEach(factor -> new Change.Congestion(1, factor));
    }

    @Override
    public String kind() {
      return "congestion";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.congestion(this);
    }
  }

  /**
   * Growing random loss of lines: the paper's Figure 4. Sample k, counted from 1, draws with {@code
   * seed} + k − 1 at every level, so that its damage only grows.
   */
  record Damage(List<Amount> removed, int samples, long seed) implements Study {
    /** 0, 5, 10, 15, 20, 25 and 30% of the lines, with 5 samples from seed 1. */
    public static final Damage DEFAULT =
        new Damage(
            DoubleStream.of(0, 5, 10, 15, 20, 25, 30)
                .<Amount>mapToObj(Amount.Percent::new)
                .toList(),
            5,
            1);

    /** Checks the number of samples, and drops repeated amounts. */
    public Damage {
      removed = distinct(removed, "amount of lines to remove");
      if (samples < 1 || samples > 100_000) {
        throw new IllegalArgumentException("The number of samples must be from 1 to 100000");
      }
    }

    @Override
    public String kind() {
      return "damage";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.damage(this);
    }
  }

  /**
   * Every pair of a share of lines with devices and their range, both in percent, solved by MIP
   * alone, 3-IM and both: the paper's Table II.
   */
  record Devices(List<Double> shares, List<Double> ranges, long seed) implements Study {
    /** The paper's shares and ranges, with seed 1. */
    public static final Devices DEFAULT =
        new Devices(List.of(10.0, 30.0, 60.0, 90.0), List.of(10.0, 40.0, 70.0), 1);

    /** Checks the percentages, and drops repeated ones. */
    public Devices {
      shares = distinct(shares, "share");
      ranges = distinct(ranges, "range");
      shares.forEach(Amount.Percent::new);
      ranges.forEach(range -> new Change.Devices(List.of(), range));
    }

    @Override
    public String kind() {
      return "devices";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.devices(this);
    }
  }

  /** Each of these lines out in turn; where there are none, each closed line. */
  record Outage(List<String> lines) implements Study {
    /** Every closed line. */
    public static final Outage DEFAULT = new Outage(List.of());

    /** Drops repeated names. */
    public Outage {
      lines = lines.stream().distinct().toList();
    }

    @Override
    public String kind() {
      return "outage";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.outage(this);
    }
  }

  /**
   * The generation of each of these buses out in turn, and then each of these links. Where neither
   * is named, every bus with generation and every closed link.
   */
  record Trip(List<String> plants, List<String> links) implements Study {
    /** Every plant and every closed link. */
    public static final Trip DEFAULT = new Trip(List.of(), List.of());

    /** Drops repeated names. */
    public Trip {
      plants = plants.stream().distinct().toList();
      links = links.stream().distinct().toList();
    }

    @Override
    public String kind() {
      return "trip";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.trip(this);
    }
  }

  private static <T> List<T> distinct(List<T> values, String what) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("The study needs at least one " + what);
    }
    return values.stream().distinct().toList();
  }
}
