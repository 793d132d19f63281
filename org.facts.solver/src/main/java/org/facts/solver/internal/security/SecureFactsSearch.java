package org.facts.solver.internal.security;

import java.util.Arrays;
import java.util.List;
import org.facts.solver.Engine;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.search.Background;
import org.facts.solver.security.Outage;

/**
 * Secure MFF. Local search finds the value and branching the bound, on a large network side by
 * side. Both start from the ratings that secure MPF needed.
 */
final class SecureFactsSearch {
  /** From this many lines on, local search has a thread of its own. */
  private static final int LARGE = 400;

  /** The share of the time left that local search may take, where the bound waits for it. */
  private static final double CLIMBING_SHARE = 0.7;

  private final SecureGrid secure;
  private final SecureIncumbent answers;
  private final SecureLp atRest;
  private final SolveOptions options;
  private final Engine engine;

  SecureFactsSearch(
      SecureGrid secure, SecureIncumbent answers, SecureLp atRest, SolveOptions options) {
    this.secure = secure;
    this.answers = answers;
    this.atRest = atRest;
    this.options = options;
    engine = atRest.simplex();
  }

  /** Searches. The calling thread first does some other work, which local search need not await. */
  void run(Runnable first, Deadline deadline) {
    if (isLarge() && options.threads() > 1) {
      Background climbing = Background.start("fldc-secure", () -> climb(deadline));
      first.run();
      branch(deadline);
      climbing.await(deadline);
    } else {
      first.run();
      climb(deadline.atMost(deadline.remaining() * CLIMBING_SHARE));
      branch(deadline);
    }
  }

  private boolean isLarge() {
    return secure.grid().lines() >= LARGE;
  }

  private void climb(Deadline deadline) {
    try (SecureLp lp = atRest.fork(secure)) {
      new SettingSearch(secure, lp, answers, deadline).run();
    }
  }

  private void branch(Deadline deadline) {
    try (SecureLp lp = atRest.fork(secure)) {
      new SecureBranching(secure, lp, answers, deadline)
          .run(options.method() == Method.FAST ? 0 : Integer.MAX_VALUE);
    }
  }

  /**
   * The best answer's outages, with few settings each. On a small network devices are put at rest
   * in the intact state, unless that makes for more moves in all.
   */
  List<Outage> finish(Deadline deadline) {
    SecureAnswer found = answers.close().orElse(null);
    if (found == null) {
      return List.of();
    }
    List<Outage> listed = FewestSwitches.of(secure, found, engine, deadline);
    SecureAnswer rested =
        isLarge() || moves(found, List.of()) == 0
            ? null
            : LeastMovedIntact.of(secure, found, engine, deadline).orElse(null);
    if (rested == null) {
      return listed;
    }
    List<Outage> instead = FewestSwitches.of(secure, rested, engine, deadline);
    return moves(rested, instead) <= moves(found, listed) && answers.replace(rested)
        ? instead
        : listed;
  }

  /** The devices that are away from rest in the intact state, and the switches after outages. */
  private long moves(SecureAnswer answer, List<Outage> listed) {
    State intact = answer.candidate().intact();
    List<Line> lines = secure.grid().network().lines();
    return Arrays.stream(secure.devices())
            .filter(
                line ->
                    intact.susceptance[line] != lines.get(line).susceptance().nominal()
                        || intact.shift[line] != lines.get(line).shift())
            .count()
        + listed.stream().mapToLong(outage -> outage.settings().size()).sum();
  }
}
