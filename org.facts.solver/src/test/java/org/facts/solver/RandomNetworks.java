package org.facts.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Random;
import java.util.function.DoubleSupplier;

/** Small seeded networks with every awkward feature of the language. */
public final class RandomNetworks {
  private RandomNetworks() {}

  /** Up to 7 buses and 6 devices, with open ranges, unlimited lines, shifts and negative values. */
  public static Network awkward(long seed) {
    Random random = new Random(seed * 7919 + 13);
    int buses = 3 + random.nextInt(5);
    boolean shifts = random.nextInt(3) == 0;
    boolean negatives = random.nextInt(3) == 0;
    NetworkBuilder builder = Network.builder().base(random.nextBoolean() ? 1 : 100);
    for (int bus = 0; bus < buses; bus++) {
      builder.bus(
          "b" + bus,
          bus == 0 || random.nextInt(4) == 0 ? limit(random, 40, 3) : 0,
          bus == 1 || (bus > 1 && random.nextInt(3) == 0) ? limit(random, 30, 3) : 0);
    }
    int devices = 0;
    for (int line = buses + random.nextInt(6); line > 0; line--) {
      int from = random.nextInt(buses);
      int to = (from + 1 + random.nextInt(buses - 1)) % buses;
      Susceptance susceptance = susceptance(random, devices < 6 && random.nextBoolean());
      devices += susceptance.isDevice() ? 1 : 0;
      if (negatives && random.nextInt(4) == 0) {
        susceptance = Susceptance.range(-susceptance.max(), -susceptance.min());
      }
      double shift = shifts && random.nextInt(3) == 0 ? random.nextInt(41) - 20 : 0;
      boolean open = random.nextInt(15) == 0;
      builder.line(
          "b" + from,
          "b" + to,
          random.nextInt(40) == 0 ? 0 : limit(random, 12, 7),
          susceptance,
          made -> open ? made.opened() : made.withShift(shift));
    }
    return builder.build();
  }

  /** A connected, congested mesh with ordinary numbers and that many devices of ±50%. */
  public static Network mesh(long seed, int buses, int devices) {
    Random random = new Random(seed * 7919 + 17);
    NetworkBuilder builder = Network.builder().base(100);
    for (int bus = 0; bus < buses; bus++) {
      builder.bus(
          "b" + bus,
          bus % 4 == 0 ? 100 + 300 * random.nextDouble() : 0,
          bus % 4 != 0 && random.nextInt(5) > 0 ? 20 + 100 * random.nextDouble() : 0);
    }
    int lines = buses * 8 / 5;
    int left = devices;
    for (int line = 1; line <= lines; line++) {
      int from = line < buses ? line : 1 + random.nextInt(buses - 1);
      Susceptance susceptance = Susceptance.fixed(2 + 18 * random.nextDouble());
      if (random.nextInt(lines - line + 1) < left) {
        susceptance = susceptance.widened(0.5);
        left--;
      }
      builder.line(
          "b" + from,
          "b" + (from - 1 - random.nextInt(Math.min(from, 6))),
          20 + 100 * random.nextDouble(),
          susceptance);
    }
    return builder.build();
  }

  /**
   * A connected network of up to 6 buses and 4 devices whose limits and susceptances each span that
   * many orders of magnitude. All limits are finite, so it has an optimum.
   */
  public static Network wide(long seed, int orders) {
    Random random = new Random(seed * 7919 + 19);
    DoubleSupplier size = () -> Math.pow(10, orders * (random.nextDouble() - 0.3));
    int buses = 3 + random.nextInt(4);
    NetworkBuilder builder = Network.builder().base(100);
    for (int bus = 0; bus < buses; bus++) {
      builder.bus(
          "b" + bus,
          bus == 0 || random.nextInt(4) == 0 ? size.getAsDouble() : 0,
          bus == 1 || (bus > 1 && random.nextInt(3) == 0) ? size.getAsDouble() : 0);
    }
    int devices = 0;
    for (int line = buses + random.nextInt(3); line > 0; line--) {
      int from = line < buses ? line : 1 + random.nextInt(buses - 1);
      Susceptance value = Susceptance.fixed(size.getAsDouble());
      boolean device = devices < 4 && random.nextBoolean();
      devices += device ? 1 : 0;
      builder.line(
          "b" + from,
          "b" + random.nextInt(from),
          size.getAsDouble(),
          device ? value.widened(0.4) : value);
    }
    return builder.build();
  }

  /** An awkward network with equipment: see {@link #equipped(Network, long)}. */
  public static Network equipped(long seed) {
    return equipped(awkward(seed), seed);
  }

  /**
   * A network with links, shifters, angle limits and priorities added. The seed's last four bits
   * choose among those kinds, so that 16 seeds in a row have each alone and every mix; where they
   * are all 0 it takes all four. Some links are unlimited, one-way or open, and some angle limits
   * have one end only or exclude 0.
   */
  public static Network equipped(Network network, long seed) {
    Random random = new Random(seed * 7919 + 23);
    long kinds = seed % 16 == 0 ? 15 : seed % 16;
    int buses = network.buses().size();
    Equipment.Builder equipment = network.equipment().toBuilder();
    for (int link = (kinds & 1) == 0 ? 0 : 1 + random.nextInt(2); link > 0; link--) {
      int from = random.nextInt(buses);
      int to = (from + 1 + random.nextInt(buses - 1)) % buses;
      double min = random.nextInt(4) == 0 ? 0 : -limit(random, 12, 8);
      boolean open = random.nextInt(10) == 0;
      equipment.link(new Link("link" + link, from, to, min, limit(random, 12, 8), open));
    }
    for (int line = 0; line < network.lines().size(); line++) {
      double scale = typicalAngle(network, network.lines().get(line));
      double rest = network.lines().get(line).shift();
      if ((kinds & 2) != 0 && random.nextInt(3) == 0) {
        double below = random.nextInt(4) == 0 ? 0 : scale * random.nextDouble();
        equipment.shifter(line, new Shifter(rest - below, rest + scale * random.nextDouble()));
      }
      if ((kinds & 4) != 0 && random.nextInt(3) == 0) {
        equipment.angleLimit(line, angleLimit(random, rest, 2 * scale * random.nextDouble()));
      }
    }
    for (int bus = 0; bus < buses; bus++) {
      if ((kinds & 8) != 0 && random.nextBoolean()) {
        equipment.priority(bus, Math.pow(10, 3 * random.nextDouble() - 1));
      }
    }
    return network.withEquipment(equipment.build());
  }

  /** The angle at half the line's capacity, or where that is 0 or infinite at 3 MW and b = 1. */
  private static double typicalAngle(Network network, Line line) {
    double drop = line.capacity() / 2 / Math.abs(line.susceptance().nominal());
    return Math.toDegrees((drop > 0 && drop < POSITIVE_INFINITY ? drop : 3) / network.base());
  }

  private static AngleLimit angleLimit(Random random, double rest, double width) {
    return switch (random.nextInt(10)) {
      case 0 -> new AngleLimit(-POSITIVE_INFINITY, rest + width);
      case 1 -> new AngleLimit(rest - width, POSITIVE_INFINITY);
      case 2 -> new AngleLimit(rest, rest + width);
      case 3 -> new AngleLimit(rest - width, rest - width / 5);
      case 4 -> AngleLimit.within(width);
      default -> new AngleLimit(rest - width, rest + width * 2 * random.nextDouble());
    };
  }

  private static double limit(Random random, int most, int unlimitedOneIn) {
    return random.nextInt(unlimitedOneIn) == 0 ? POSITIVE_INFINITY : 1 + random.nextInt(most);
  }

  private static Susceptance susceptance(Random random, boolean device) {
    double low = 0.2 + 3 * random.nextDouble();
    double high = low * (1.1 + 3 * random.nextDouble());
    if (!device) {
      return Susceptance.fixed(
          random.nextInt(15) == 0 ? POSITIVE_INFINITY : random.nextInt(30) == 0 ? 0 : low);
    }
    return switch (random.nextInt(12)) {
      case 0, 1 -> Susceptance.range(0, high);
      case 2, 3 -> Susceptance.range(low, POSITIVE_INFINITY);
      case 4 -> Susceptance.range(0, POSITIVE_INFINITY);
      case 5 -> new Susceptance(0, high, 0);
      case 6 -> new Susceptance(low, high, high);
      default -> Susceptance.range(low, high);
    };
  }
}
