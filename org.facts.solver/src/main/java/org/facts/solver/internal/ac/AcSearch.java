package org.facts.solver.internal.ac;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.facts.solver.Network;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcViolation;
import org.facts.solver.internal.ac.AcVerifier.Approved;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.nonlinear.BarrierMethod;

/** Runs the optimiser from one start after another, and keeps the best point that is verified. */
final class AcSearch {
  /** The barrier's first weight: from a rough start, and from one that is all but optimal. */
  private static final double ROUGH = 0.1;

  private static final double NEAR = 1e-5;

  /** A gain below this share of the value is rounding, and moves no device. */
  private static final double LEAST_GAIN = 1e-6;

  /**
   * Where a run ended.
   *
   * @param approved empty if the point is not feasible
   * @param violations those of the point, or of the islands that it has switched off
   * @param distance how far the point is from feasible
   */
  record Outcome(
      Optional<Approved> approved,
      boolean converged,
      List<AcLimit> limits,
      List<AcViolation> violations,
      double distance) {
    static final Outcome NONE =
        new Outcome(Optional.empty(), false, List.of(), List.of(), Double.POSITIVE_INFINITY);

    double value() {
      return approved.map(own -> own.value).orElse(Double.NEGATIVE_INFINITY);
    }

    /** Whether it is a local optimum with every island on that could be. */
    boolean isComplete() {
      return approved.isPresent() && converged && violations.isEmpty();
    }

    boolean beats(Outcome other) {
      return other.approved.isPresent()
          ? value() > other.value() * (1 + LEAST_GAIN)
          : approved.isPresent() || distance < other.distance;
    }
  }

  private final AcData data;
  private final double settlingSeconds;
  private final Runnable onBetter;
  private volatile Outcome best = Outcome.NONE;

  /**
   * Takes the time that a run may take beyond its deadline to turn its point into a feasible one.
   */
  AcSearch(AcData data, double settlingSeconds, Runnable onBetter) {
    this.data = data;
    this.settlingSeconds = settlingSeconds;
    this.onBetter = onBetter;
  }

  Outcome best() {
    return best;
  }

  /**
   * Sets the network's devices and all else from a start, and tells whether that gave a local
   * optimum. Lesser islands that have no feasible point are switched off.
   */
  boolean runFrom(Network network, AcPoint start, Deadline deadline) {
    BitSet switchedOff = new BitSet();
    List<AcViolation> reasons = List.of();
    while (!deadline.passed()) {
      Run run = new Run(new AcModel(network, data, switchedOff), start, ROUGH, deadline);
      if (run.verifier.approved().isPresent()) {
        offer(withIdleDevicesAtRest(run, switchedOff, deadline).outcome(reasons));
        return run.converged && reasons.isEmpty();
      }
      List<AcViolation> violations = run.verifier.violations();
      offer(run.outcome(violations));
      BitSet failing = run.islandsOf(violations);
      if (failing.isEmpty() || failing.get(run.model.islands.main())) {
        break;
      }
      switchedOff.or(failing);
      reasons = Stream.concat(reasons.stream(), violations.stream()).toList();
    }
    return false;
  }

  /** The barrier leaves every device a little off its rest, so a last run holds the idle ones. */
  private Run withIdleDevicesAtRest(Run run, BitSet switchedOff, Deadline deadline) {
    BitSet idle = run.model.idleDevices(run.method.point());
    if (idle.isEmpty() || deadline.passed()) {
      return run;
    }
    Network rested = run.model.network.withDevicesAtRest(idle::get);
    Run tidy = new Run(new AcModel(rested, data, switchedOff), run.point, NEAR, deadline);
    return tidy.value() >= run.value() * (1 - 10 * LEAST_GAIN) ? tidy : run;
  }

  private void offer(Outcome outcome) {
    if (outcome.beats(best)) {
      best = outcome;
      onBetter.run();
    }
  }

  /** One run of the optimiser, and what the verifier says of its end. */
  private final class Run {
    final AcModel model;
    final BarrierMethod method;
    final boolean converged;
    final AcPoint point;
    final AcVerifier verifier;

    Run(AcModel model, AcPoint start, double mu, Deadline deadline) {
      this.model = model;
      method = new BarrierMethod(model.program, model.variables(start), mu);
      converged = method.minimise(deadline);
      if (!converged) {
        method.settle(deadline.extendedBy(settlingSeconds));
      }
      point = model.point(method.point());
      verifier = new AcVerifier(model.network, data, point);
    }

    double value() {
      return verifier.approved().map(own -> own.value).orElse(Double.NEGATIVE_INFINITY);
    }

    Outcome outcome(List<AcViolation> violations) {
      Optional<Approved> approved = verifier.approved();
      List<AcLimit> limits =
          converged && approved.isPresent()
              ? model.limits.ranked(method.reducedCosts())
              : List.of();
      double distance = verifier.distance();
      return new Outcome(approved, converged, limits, violations, distance);
    }

    /** The first buses of the islands that have these violations. */
    BitSet islandsOf(List<AcViolation> violations) {
      BitSet islands = new BitSet();
      for (AcViolation violation : violations) {
        int bus =
            switch (violation.kind().element()) {
              case BUS -> violation.index();
              case LINE -> model.network.lines().get(violation.index()).from();
              case LINK -> model.network.links().get(violation.index()).from();
            };
        islands.set(model.islands.firstBus(bus));
      }
      return islands;
    }
  }
}
