package org.facts.internal.graph;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.facts.solver.AngleLimit;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;

/**
 * The angles that a closed line's power law allows across it while its flow is within its capacity.
 *
 * @param min in degrees; may be infinite
 * @param max likewise
 * @param limit the line's angle limit, which the two numbers take no account of
 */
public record AngleReach(double min, double max, Optional<AngleLimit> limit) {
  /** With the line's devices at rest. */
  public static AngleReach atRest(Network network, int line) {
    Susceptance nominal = Susceptance.fixed(network.lines().get(line).susceptance().nominal());
    return of(network, line, nominal, Optional.empty());
  }

  /** With any susceptance of a range, and any setting of a shifter. */
  public static AngleReach of(
      Network network, int line, Susceptance range, Optional<Shifter> shifter) {
    Line own = network.lines().get(line);
    double weakest = Math.min(Math.abs(range.min()), Math.abs(range.max()));
    double drop;
    if (weakest == 0) {
      drop = POSITIVE_INFINITY;
    } else if (weakest == POSITIVE_INFINITY) {
      drop = 0;
    } else {
      drop = Math.toDegrees(own.capacity() / network.base() / weakest);
    }
    return new AngleReach(
        shifter.map(Shifter::min).orElse(own.shift()) - drop,
        shifter.map(Shifter::max).orElse(own.shift()) + drop,
        network.angleLimit(line));
  }

  /**
   * Whether the angle can get to the line's limit. If it cannot, the limit holds by itself. If it
   * cannot at rest, a device gains nothing where the line is a bridge.
   */
  public boolean meetsLimit() {
    return limit
        .filter(
            range ->
                (range.min() > NEGATIVE_INFINITY && min <= range.min())
                    || (range.max() < POSITIVE_INFINITY && max >= range.max()))
        .isPresent();
  }
}
