package org.facts.runner;

import java.time.Duration;
import java.util.List;
import org.facts.solver.Network;
import org.facts.solver.SolveOptions;

/** The time in which one request runs, and what it may share with the others. */
public final class Turn {
  private final Runner runner;
  private final SolveOptions options;
  private final TimeBudget time;
  private final boolean sharesTime;
  private final List<Network> searchedLater;

  Turn(
      Runner runner,
      SolveOptions options,
      TimeBudget time,
      boolean sharesTime,
      List<Network> searchedLater) {
    this.runner = runner;
    this.options = options;
    this.time = time;
    this.sharesTime = sharesTime;
    this.searchedLater = searchedLater;
  }

  Runner runner() {
    return runner;
  }

  /** The request's options, with the time that is left of the turn. */
  SolveOptions options() {
    return options.withTimeLimit(time.left());
  }

  /** This turn, shortened by a share of its time. */
  Turn less(double share) {
    Duration shorter = Duration.ofMillis((long) ((1 - share) * time.length().toMillis()));
    return new Turn(
        runner, options, new TimeBudget(shorter, time.startNanos()), sharesTime, searchedLater);
  }

  /** The time since the turn began. */
  double seconds() {
    return time.secondsUsed();
  }

  /** Whether the time that this request takes is lost to a search. */
  boolean holdsUpSearch() {
    return sharesTime && !searchedLater.isEmpty();
  }

  boolean precedesSearchOf(Network network) {
    return searchedLater.contains(network);
  }
}
