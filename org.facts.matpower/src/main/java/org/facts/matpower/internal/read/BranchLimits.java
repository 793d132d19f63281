package org.facts.matpower.internal.read;

import static org.facts.matpower.internal.read.Columns.ANGMAX;
import static org.facts.matpower.internal.read.Columns.ANGMIN;
import static org.facts.matpower.internal.read.Columns.RATE_A;
import static org.facts.matpower.internal.read.Columns.RATE_B;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.matpower.internal.value.Matrix;
import org.facts.solver.AngleLimit;

/** What a row of {@code branch} says of a line beyond the basic model. */
public final class BranchLimits {
  /** MATPOWER's value for an angle without a limit, in degrees. */
  public static final double FULL_TURN = 360;

  private BranchLimits() {}

  /**
   * The limit on the angle, by the rule of MATPOWER's makeAang: a 0 is a limit unless both ends are
   * 0. A full turn or more is no limit on its side. Ends that are no range give none.
   */
  static Optional<AngleLimit> angle(Matrix branch, int row) {
    double min = branch.get(row, ANGMIN);
    double max = branch.get(row, ANGMAX);
    double lower = min <= -FULL_TURN ? Double.NEGATIVE_INFINITY : min;
    double upper = max >= FULL_TURN ? Double.POSITIVE_INFINITY : max;
    boolean limited = (min != 0 || max != 0) && (Double.isFinite(lower) || Double.isFinite(upper));
    return limited && min <= max ? Optional.of(new AngleLimit(lower, upper)) : Optional.empty();
  }

  /** The rateB of a branch whose rateA it exceeds. Most cases leave it 0 where they have none. */
  static OptionalDouble emergencyCapacity(Matrix branch, int row) {
    double normal = branch.get(row, RATE_A);
    double emergency = branch.get(row, RATE_B);
    return normal > 0 && emergency > normal ? OptionalDouble.of(emergency) : OptionalDouble.empty();
  }

  /** Checks these columns of the chosen rows. */
  static void check(Sheet branch, IntPredicate chosen) {
    for (int row : IntStream.range(0, branch.rows()).filter(chosen).toArray()) {
      branch.requireRating(row, RATE_B);
      branch.requireRange(row, ANGMIN, ANGMAX);
    }
    Rows.warn(
        branch,
        row ->
            chosen.test(row)
                && branch.get(row, RATE_B) > 0
                && branch.get(row, RATE_B) < branch.get(row, RATE_A),
        "An emergency rating, rateB, is below rateA",
        "It is left out, so rateA also holds after an outage.",
        "emergency-rating");
  }
}
