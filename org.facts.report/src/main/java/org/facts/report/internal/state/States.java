package org.facts.report.internal.state;

import java.util.OptionalDouble;
import org.facts.report.internal.text.Wording;
import org.facts.solver.AngleLimit;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;

/** How the equipment of a solution with an answer stands against its limits. */
public final class States {
  /** A limit is reached within this share of itself. An AC answer stays just inside its limits. */
  private static final double NEAR = 1e-4;

  private States() {}

  /** The angle of a closed line's first bus minus that of its second, in degrees; empty for MF. */
  public static OptionalDouble angleAcross(Solution solution, int index) {
    Line line = solution.network().lines().get(index);
    OptionalDouble from = solution.buses().get(line.from()).angle();
    OptionalDouble to = solution.buses().get(line.to()).angle();
    return line.open() || from.isEmpty() || to.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(from.getAsDouble() - to.getAsDouble());
  }

  /** Whether the angle across a line is at an end of its limit. */
  public static boolean isAtAngleLimit(Solution solution, int line) {
    AngleLimit limit = solution.network().angleLimit(line).orElse(null);
    if (limit == null) {
      return false;
    }
    double angle = angleAcross(solution, line).orElse(Double.NaN);
    return isAt(angle, limit.min()) || isAt(angle, limit.max());
  }

  /** Whether a line's susceptance is set away from its nominal value. */
  public static boolean isCompensated(Solution solution, int line) {
    double nominal = solution.network().lines().get(line).susceptance().nominal();
    return solution.lines().get(line).susceptance().orElse(nominal) != nominal;
  }

  /** Whether a line's phase shifter is set away from rest. */
  public static boolean isShifted(Solution solution, int line) {
    return solution.shift(line) != solution.network().lines().get(line).shift();
  }

  /** The most that a link can carry in the direction of this flow, in MW. */
  public static double capacity(Link link, double flow) {
    return flow == 0 ? Math.max(-link.min(), link.max()) : flow < 0 ? -link.min() : link.max();
  }

  /** The flow of a line in MW, without the rounding noise of the solve. */
  public static double flow(Solution solution, int line) {
    return denoised(solution, solution.lines().get(line).flow());
  }

  /** The same for a link. */
  public static double linkFlow(Solution solution, int link) {
    return denoised(solution, solution.linkFlows().get(link));
  }

  /** Whether a link carries all that it can. */
  public static boolean isFull(Solution solution, int link) {
    double flow = linkFlow(solution, link);
    return flow != 0 && isAt(Math.abs(flow), capacity(solution.network().links().get(link), flow));
  }

  /** A power or an angle of a solution, without the rounding noise of its solve. */
  public static double denoised(Solution solution, double value) {
    return solution instanceof AcSolution ? denoisedInAc(value) : Wording.denoised(value);
  }

  /** A power of an AC answer, to the kW or kVAr. Further digits are the solver's tolerance. */
  public static double denoisedInAc(double power) {
    return Math.rint(1e3 * power) / 1e3 + 0.0;
  }

  /** Whether a value has reached a finite limit. */
  public static boolean isAt(double value, double limit) {
    return Double.isFinite(limit) && Math.abs(value - limit) <= NEAR * Math.max(1, Math.abs(limit));
  }
}
