package org.facts.solver.internal.ac;

import java.util.List;
import java.util.Optional;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcViolation;
import org.facts.solver.internal.ac.AcVerifier.Approved;

/**
 * Where a run of the optimiser ended, as the verifier sees it.
 *
 * @param approved empty if the point is not feasible
 * @param limits empty unless it is a local optimum
 * @param violations those of the point, or of the islands that it has switched off
 * @param distance how far the point is from feasible
 */
record Outcome(
    Optional<Approved> approved,
    List<AcLimit> limits,
    List<AcViolation> violations,
    double distance) {
  static final Outcome NONE =
      new Outcome(Optional.empty(), List.of(), List.of(), Double.POSITIVE_INFINITY);

  /** A gain below this share of the value is rounding, and no reason to move a device. */
  static final double LEAST_GAIN = 1e-6;

  double value() {
    return approved.map(own -> own.value).orElse(Double.NEGATIVE_INFINITY);
  }

  boolean beats(Outcome other) {
    return other.approved.isPresent()
        ? value() > other.value() * (1 + LEAST_GAIN)
        : approved.isPresent() || distance < other.distance;
  }
}
