package org.facts.solver.internal.ac;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.facts.solver.Network;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcLimit;
import org.facts.solver.ac.AcViolation;
import org.facts.solver.internal.ac.AcVerifier.Approved;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.nonlinear.BarrierMethod;

/**
 * Runs the optimiser on one network, with all of its devices free, from one start after another. An
 * island other than the main one is switched off once a run has found no feasible point for it.
 */
final class AcSearch {
  /** The barrier's first weight: from a rough start, and from one that is all but optimal. */
  private static final double ROUGH = 0.1;

  private static final double NEAR = 1e-5;

  private final Network network;
  private final AcData data;
  private final Deadline deadline;
  private final double settlingSeconds;
  private final Consumer<Outcome> onOutcome;
  private final BitSet switchedOff = new BitSet();
  private final List<AcViolation> whySwitchedOff = new ArrayList<>();
  private Outcome best = Outcome.NONE;

  /** A run that the deadline stops may take the settling time to make its point feasible. */
  AcSearch(
      Network network,
      AcData data,
      Deadline deadline,
      double settlingSeconds,
      Consumer<Outcome> onOutcome) {
    this.network = network;
    this.data = data;
    this.deadline = deadline;
    this.settlingSeconds = settlingSeconds;
    this.onOutcome = onOutcome;
  }

  /** Tries a start, and falls back on two others until it has a local optimum. */
  void runFromOrElse(AcPoint start) {
    if (!runFrom(start) && !runFrom(Starts.unloaded(network, data))) {
      runFrom(Starts.stored(network, data));
    }
  }

  /** Tries a start, and tells whether that led to a local optimum. */
  boolean runFrom(AcPoint start) {
    boolean converged = true;
    while (!deadline.passed()) {
      Run run = new Run(network, start, ROUGH);
      converged &= run.converged;
      if (run.approved.isPresent()) {
        if (run.outcome().beats(best)) {
          offer(withIdleDevicesAtRest(run).outcome());
        }
        if (!converged) {
          switchedOff.clear();
          whySwitchedOff.clear();
        }
        return converged;
      }
      offer(run.outcome());
      BitSet failing = run.failingIslands();
      if (failing.isEmpty() || failing.get(run.model.islands.main())) {
        break;
      }
      switchedOff.or(failing);
      whySwitchedOff.addAll(run.verifier.violations());
    }
    return false;
  }

  /** The barrier leaves every device a little off its rest, so a last run holds the idle ones. */
  private Run withIdleDevicesAtRest(Run run) {
    Network rested = run.model.withoutIdleDevices(run.method.point());
    if (rested.equals(network) || deadline.passed()) {
      return run;
    }
    Run tidy = new Run(rested, run.point, NEAR);
    double least = run.outcome().value() * (1 - 10 * Outcome.LEAST_GAIN);
    return tidy.converged && tidy.outcome().value() >= least ? tidy : run;
  }

  private void offer(Outcome outcome) {
    if (outcome.beats(best)) {
      best = outcome;
      onOutcome.accept(outcome);
    }
  }

  /** One run of the optimiser, and what the verifier says of its end. */
  private final class Run {
    final AcModel model;
    final BarrierMethod method;
    final boolean converged;
    final double[] reducedCosts;
    final AcPoint point;
    final AcVerifier verifier;
    final Optional<Approved> approved;

    Run(Network grid, AcPoint start, double mu) {
      model = new AcModel(grid, data, switchedOff);
      method = new BarrierMethod(model.program, model.variables(start), mu);
      converged = method.minimise(deadline);
      reducedCosts = method.reducedCosts();
      method.settle(deadline.extendedBy(settlingSeconds));
      point = model.point(method.point());
      verifier = new AcVerifier(grid, data, point);
      approved = verifier.approved();
    }

    Outcome outcome() {
      if (approved.isEmpty()) {
        return new Outcome(approved, List.of(), verifier.violations(), verifier.distance());
      }
      List<AcLimit> limits = converged ? model.limits.ranked(reducedCosts) : List.of();
      return new Outcome(approved, limits, List.copyOf(whySwitchedOff), 0);
    }

    /** The first buses of the islands that have violations. */
    BitSet failingIslands() {
      BitSet islands = new BitSet();
      for (AcViolation violation : verifier.violations()) {
        int bus =
            switch (violation.kind().element()) {
              case BUS -> violation.index();
              case LINE -> network.lines().get(violation.index()).from();
              case LINK -> network.links().get(violation.index()).from();
            };
        islands.set(model.islands.firstBus(bus));
      }
      return islands;
    }
  }
}
