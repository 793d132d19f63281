package org.facts.report;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.facts.solver.Susceptance.fixed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.facts.solver.AngleLimit;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Problem;
import org.facts.solver.Shifter;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.AcSolver;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;
import org.facts.solver.io.NetworkFile.Position;
import org.facts.solver.planning.Damage;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Recovery;
import org.facts.solver.planning.Switching;
import org.facts.solver.security.Security;
import org.facts.solver.security.SecurityComparison;

/** Networks for the tests. */
public final class Examples {
  static final List<String> HOSTILE =
      List.of(
          "</script><script>console.log(1)</script>",
          "\"><img src=x onerror=console.log(1)>",
          "]]>&amp;<!--",
          "a\u0000\u001b\n\u202eb\ud800",
          "שלום 12",
          "=1+1");

  private Examples() {}

  /**
   * MPF is 4.5; MFF is 5, with the device at 2, and MF is 13.
   *
   * <pre>
   *   g ---- 3 ---- l
   *    \           /
   *   device --- b
   * </pre>
   */
  public static Network triangle() {
    return Network.builder()
        .name("triangle")
        .bus("g", POSITIVE_INFINITY, 0)
        .bus("l", 0, 30)
        .bus("b", 0, 0)
        .line("g", "l", 3, fixed(1))
        .line("g", "b", 10, new Susceptance(0.5, 2, 1))
        .line("b", "l", 10, fixed(1))
        .build();
  }

  /**
   * MPF supplies 50. The shifter adds 8.73, and the angle limit leaves the hospital h 5.24.
   *
   * <pre>
   *   g ---- weak ---- l ---- spur ---- h
   *    \--- strong ---/ \==== cable ==== w
   * </pre>
   */
  public static Network equipped() {
    return Network.builder()
        .base(100)
        .bus("g", 100, 0)
        .bus("l", 0, 100)
        .bus("h", 0, 10)
        .bus("w", 50, 0)
        .priority("h", 5)
        .line("g", "l", 20, fixed(10), line -> line.withName("weak"))
        .line("g", "l", 60, fixed(10), line -> line.withName("strong"))
        .shifter(new Shifter(-0.5, 0.5))
        .line("l", "h", 50, fixed(10), line -> line.withName("spur"))
        .angleLimit(AngleLimit.within(0.3))
        .link("w", "l", 0, 10, link -> link.withName("cable"))
        .build();
  }

  /** The equipped network without its strong line and its cable, and after each repair. */
  public static List<Result> repairs() {
    Network intact = equipped();
    Network damaged =
        intact
            .withLines(
                intact.lines().stream()
                    .map(it -> it.name().equals("strong") ? it.opened() : it)
                    .toList())
            .withLinks(List.of(intact.links().get(0).opened()));
    return repairs(Damage.between(intact, damaged));
  }

  static List<Result> repairs(Damage damage) {
    Recovery recovery = Planner.repair(damage, SolveOptions.defaults());
    return IntStream.range(0, recovery.solutions().size())
        .mapToObj(
            step ->
                new Result("storm", recovery.solutions().get(step))
                    .with(new Context.AfterRepairs(recovery, step)))
        .toList();
  }

  /** The MFF that withstands the loss of any line but bridges. */
  public static Result secure(Network network) {
    SecurityComparison found = Security.solve(network, Problem.MFF, SolveOptions.defaults());
    return Result.of(found.secure()).with(new Context.Secured(found));
  }

  /**
   * A long line, whose supply in AC the bands of 0.95 to 1.05 p.u. limit, and a bus on its own.
   *
   * @param reactor the MVAr that the middle of the line draws at any voltage
   */
  public static Result inAc(double reactor) {
    Network network =
        Network.builder()
            .base(100)
            .bus("g", 500, 0)
            .bus("m", 0, 0)
            .bus("l", 0, 200)
            .bus("dark", 0, 5)
            .line("g", "m", 300, new Susceptance(4, 8, 5))
            .line("m", "l", 300, fixed(5))
            .build();
    AcBus bus = AcBus.PLAIN.withBand(0.95, 1.05);
    AcData data =
        new AcData(
            Map.of(
                "g",
                    bus.withGenerator(new AcBus.Generator(new ReactiveRange(-300, 300), 1))
                        .asReference(),
                "m", bus.withLoad(new Power(0, reactor)),
                "l", bus.withLoad(new Power(200, 50))),
            Map.of("m-l", AcLine.PLAIN.withResistance(0.02)),
            Map.of());
    AcComparison found = AcSolver.solve(network, data, Problem.MFF, SolveOptions.defaults());
    return Result.of(found.ac()).with(new Context.InAc(found));
  }

  static Network unbounded() {
    return pair().line("g", "l", POSITIVE_INFINITY, fixed(1)).build();
  }

  /** A shift drives more round two parallel lines than they can carry. */
  public static Network infeasible() {
    return pair()
        .line("g", "l", 0.01, fixed(1))
        .line("g", "l", 0.01, fixed(1), line -> line.withShift(30))
        .build();
  }

  static Network hostile() {
    NetworkBuilder builder = Network.builder().name(HOSTILE.get(0)).bus("g", 100, 0);
    HOSTILE.forEach(name -> builder.bus(name, 0, 5).line("g", name, 2, Susceptance.range(1, 2)));
    return builder.build();
  }

  /** A lattice with gaps, whose buses are named by their index. */
  public static Network lattice(int side) {
    Random random = new Random(side);
    NetworkBuilder builder = Network.builder().base(100);
    for (int i = 0; i < side * side; i++) {
      builder.bus("" + i, i % 23 == 0 ? 400 : 0, i % 3 == 0 ? 0 : 10 + random.nextInt(20));
      if (i % side > 0) {
        builder.line("" + (i - 1), "" + i, 40 + random.nextInt(100), fixed(10));
      }
      if (i >= side && (i % side == 0 || random.nextBoolean())) {
        builder.line("" + (i - side), "" + i, 40 + random.nextInt(100), fixed(10));
      }
    }
    return builder.build();
  }

  /** A stressed lattice of 121 buses, with devices, parallel lines and an open one. */
  public static Network meshed() {
    Network plain = lattice(11).congested(2, 1.6);
    NetworkBuilder builder = Network.builder().base(100);
    plain.buses().forEach(bus -> builder.bus(bus.name(), bus.generation(), bus.demand()));
    for (int i = 0; i < plain.lines().size(); i++) {
      Line line = plain.lines().get(i);
      Susceptance susceptance = i % 5 == 0 ? Susceptance.range(7, 13) : fixed(10);
      builder.line("" + line.from(), "" + line.to(), line.capacity(), susceptance);
      if (i % 17 == 0) {
        builder.line("" + line.to(), "" + line.from(), 50, fixed(5));
      }
    }
    return builder.line("0", "12", 50, fixed(5), Line::opened).build();
  }

  /** The buses of a lattice in rows that run east, the first in the south. */
  public static Map<String, Position> positions(int side) {
    Map<String, Position> positions = new HashMap<>();
    for (int i = 0; i < side * side; i++) {
      int row = i / side;
      positions.put("" + i, new Position(10 + 0.2 * (i % side), 57 + 0.2 * row, true));
    }
    return positions;
  }

  /** The triangle's MPF with g-l opened, which raises it from 4.5 to 10. */
  static Result opening() {
    Plan plan =
        Planner.open(Switching.anywhere(triangle(), 1), Problem.MPF, SolveOptions.defaults());
    return new Result("", plan.solutions().get(0), Optional.of(plan));
  }

  static List<Result> solve(Network network, Problem... problems) {
    return Stream.of(problems).map(problem -> Result.of(Solver.solve(network, problem))).toList();
  }

  private static NetworkBuilder pair() {
    return Network.builder().bus("g", POSITIVE_INFINITY, 0).bus("l", 0, POSITIVE_INFINITY);
  }
}
