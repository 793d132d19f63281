package org.facts.tests.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.internal.graph.Topology;
import org.facts.solver.AngleLimit;
import org.facts.solver.Equipment;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Shifter;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.io.InvalidInputException;

/**
 * MFF of a grid with phase shifters, links, priorities and angle limits, all drawn from a seed:
 *
 * <ul>
 *   <li>20 lines that are no bridges get a shifter of ±15° about their shift;
 *   <li>5 links of ±200 MW each join a bus with generation to one with demand;
 *   <li>a tenth of the loads get priority 10, and three tenths priority 3;
 *   <li>every line gets an angle limit of ±30°.
 * </ul>
 *
 * <p>Arguments: the network (poland-30-30), the time limit in seconds (60), and seeds (1 2 3).
 */
public final class EquipmentBenchmark {
  private static final int SHIFTERS = 20;
  private static final double SHIFTER_DEGREES = 15;
  private static final int LINKS = 5;
  private static final double LINK_MEGAWATTS = 200;
  private static final double LIMIT_DEGREES = 30;

  private EquipmentBenchmark() {}

  /** Prints a row for each seed, with the time at which the gap first fell under 0.5%. */
  public static void main(String[] args) throws InvalidInputException {
    Network plain = Grids.read(args.length > 0 ? args[0] : "poland-30-30");
    Duration limit = Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 60);
    List<String> seeds =
        args.length > 2 ? List.of(args).subList(2, args.length) : List.of("1", "2", "3");
    System.out.printf(
        "%4s %12s %12s %12s %8s %8s %12s%n",
        "seed", "MPF", "value", "bound", "gap %", "seconds", "0.5% after");
    for (String seed : seeds) {
      Network network = equipped(plain, new Random(Long.parseLong(seed)));
      double[] underHalf = {Double.POSITIVE_INFINITY};
      SolveOptions options =
          SolveOptions.defaults()
              .withTimeLimit(limit)
              .withProgress(
                  progress -> {
                    if (progress.gap().orElse(1) < 0.005) {
                      underHalf[0] = Math.min(underHalf[0], progress.seconds());
                    }
                  });
      Solution solution = Solver.solve(network, Problem.MFF, options);
      System.out.printf(
          Locale.ROOT,
          "%4s %12.3f %12.3f %12.3f %8.3f %8.2f %12.2f%n",
          seed,
          Solver.solve(network, Problem.MPF).value().orElse(Double.NaN),
          solution.value().orElse(Double.NaN),
          solution.bound().orElse(Double.NaN),
          100 * solution.gap().orElse(Double.NaN),
          solution.seconds(),
          underHalf[0]);
    }
  }

  static Network equipped(Network network, Random random) {
    int lines = network.lines().size();
    int buses = network.buses().size();
    Topology topology = new Topology(network);
    Equipment.Builder equipment = network.equipment().toBuilder();
    IntPredicate meshed = line -> !network.lines().get(line).open() && !topology.isBridge(line);
    for (int line : shuffled(lines, meshed, random).subList(0, SHIFTERS)) {
      double rest = network.lines().get(line).shift();
      equipment.shifter(line, new Shifter(rest - SHIFTER_DEGREES, rest + SHIFTER_DEGREES));
    }
    List<Integer> plants =
        shuffled(buses, bus -> network.buses().get(bus).generation() > 0, random);
    List<Integer> loads = shuffled(buses, bus -> network.buses().get(bus).demand() > 0, random);
    List<Integer> ends = loads.stream().filter(bus -> !plants.contains(bus)).toList();
    for (int i = 0; i < LINKS; i++) {
      equipment.link(
          new Link("link" + i, plants.get(i), ends.get(i), -LINK_MEGAWATTS, LINK_MEGAWATTS, false));
    }
    Collections.shuffle(loads, random);
    for (int i = 0; i < loads.size() * 4 / 10; i++) {
      equipment.priority(loads.get(i), i < loads.size() / 10 ? 10 : 3);
    }
    for (int line = 0; line < lines; line++) {
      equipment.angleLimit(line, AngleLimit.within(LIMIT_DEGREES));
    }
    return network.withEquipment(equipment.build());
  }

  private static List<Integer> shuffled(int count, IntPredicate eligible, Random random) {
    List<Integer> all =
        new ArrayList<>(IntStream.range(0, count).filter(eligible).boxed().toList());
    Collections.shuffle(all, random);
    return all;
  }
}
