package org.facts.solver.internal.ac;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.facts.solver.Ending;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.internal.ac.AcVerifier.Approved;
import org.facts.solver.internal.lp.Deadline;

/**
 * One solve in AC. It shares the time between MPF in DC, MPF in AC, the DC search and the setting
 * of the devices in AC. They come in that order, so that a verified AC answer is there early.
 */
public final class AcSolve {
  /** Setting the devices in AC takes about this many times as long as solving with them at rest. */
  private static final double DEVICES_OVER_REST = 6;

  /** The time kept back to make a stopped run feasible: this share, and at most a second. */
  private static final double SETTLING_SHARE = 0.05;

  private final Network network;
  private final AcData data;
  private final SolveOptions options;
  private final long startNanos = System.nanoTime();
  private final Deadline deadline;
  private final double settlingSeconds;
  private volatile Outcome best = Outcome.NONE;

  /** Starts the clock. */
  public AcSolve(Network network, AcData data, SolveOptions options) {
    this.network = network;
    this.data = data;
    this.options = options;
    double seconds = options.timeLimit().toSeconds() + options.timeLimit().toNanosPart() / 1e9;
    settlingSeconds = Math.min(1, SETTLING_SHARE * seconds);
    Thread caller = Thread.currentThread();
    deadline =
        Deadline.in(
            seconds - settlingSeconds,
            () -> caller.isInterrupted() || options.cancellation().getAsBoolean());
  }

  /** Solves MPF, MFF or IM. */
  public AcComparison solve(Problem problem) {
    boolean hasDevices =
        problem.setsDevices()
            && IntStream.range(0, network.lines().size()).anyMatch(network::hasDevice);
    Solution dcAtRest = solveDc(Problem.MPF, deadline.remaining() / 3);

    double before = seconds();
    Deadline forRest = hasDevices ? deadline.atMost(0.7 * deadline.remaining()) : deadline;
    search(network.withDevicesAtRest(line -> true), forRest)
        .runFromOrElse(Starts.from(dcAtRest, data));
    AcSolution acAtRest = result(Problem.MPF, dcAtRest, forRest.passed());
    if (!problem.setsDevices()) {
      return new AcComparison(dcAtRest, dcAtRest, acAtRest, acAtRest);
    }

    double left = deadline.remaining();
    double needed = DEVICES_OVER_REST * (seconds() - before);
    Solution dc = solveDc(problem, Math.max(left / 5, Math.min(left / 2, left - needed)));
    boolean canGain = hasDevices && !servesAll();
    boolean cutShort = canGain ? setDevices(dc) : acAtRest.ending() != Ending.COMPLETED;
    return new AcComparison(dcAtRest, dc, acAtRest, result(problem, dc, cutShort));
  }

  /**
   * Starts from the DC answer, and again from the AC answer at rest. Tells whether time ran out.
   */
  private boolean setDevices(Solution dc) {
    Optional<Approved> atRest = best.approved();
    AcSearch search = search(network, deadline);
    search.runFromOrElse(Starts.from(dc, data));
    if (atRest.isPresent() && !servesAll()) {
      search.runFrom(atRest.get().point);
    }
    return deadline.passed();
  }

  /** The DC supply and its bound say nothing of AC, so they are no progress. */
  private Solution solveDc(Problem problem, double seconds) {
    Solution dc =
        Solver.solve(
            network,
            problem,
            options
                .withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)))
                .withoutBottlenecks()
                .withProgress(ignored -> report()));
    if (dc.status() == Status.UNBOUNDED) {
      throw new UnsupportedModelException(
          "The supply has no limit, so there is no greatest one to find in AC."
              + " Give the generators or the loads finite limits.");
    }
    return dc;
  }

  private AcSearch search(Network grid, Deadline until) {
    return new AcSearch(grid, data, until, settlingSeconds, this::keepIfBetter);
  }

  private void keepIfBetter(Outcome outcome) {
    if (outcome.beats(best)) {
      best = outcome;
      report();
    }
  }

  private boolean servesAll() {
    return best.approved().filter(own -> own.supply >= network.demand() * (1 - 1e-9)).isPresent();
  }

  private void report() {
    Optional<Approved> answer = best.approved();
    options
        .progress()
        .accept(
            new Progress(
                seconds(),
                answer.stream().mapToDouble(own -> own.supply).findAny(),
                Double.POSITIVE_INFINITY,
                answer.stream().mapToDouble(own -> own.value).findAny()));
  }

  private AcSolution result(Problem problem, Solution dc, boolean cutShort) {

    Ending stopped = deadline.isCancelled() ? Ending.CANCELLED : Ending.TIME_LIMIT;
    return new AcResult(
        new AcResult.Found(
            network,
            data,
            problem,
            cutShort ? stopped : Ending.COMPLETED,
            dc.engine(),
            seconds(),
            best.approved().map(own -> own.point).orElse(null),
            best.limits(),
            best.violations()));
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
