package org.facts.report;

import java.util.Objects;
import java.util.Optional;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.ac.AcComparison;
import org.facts.solver.planning.KeyMoves;
import org.facts.solver.planning.Moves;
import org.facts.solver.planning.Recovery;
import org.facts.solver.security.SecurityComparison;
import org.jspecify.annotations.Nullable;

/** What else was found beside the solution of a {@link Result}. */
public sealed interface Context {
  /** The answer to the same question with every device at rest, if that was solved too. */
  default Optional<Solution> atRest() {
    return Optional.empty();
  }

  /** The name of a result of this problem, such as "MFF in AC". */
  default String title(Problem problem) {
    return problem.name();
  }

  /** The solution holds in AC. */
  record InAc(AcComparison comparison) implements Context {
    @Override
    public Optional<Solution> atRest() {
      return Optional.of(comparison.acAtRest());
    }

    @Override
    public String title(Problem problem) {
      return "AC " + problem;
    }
  }

  /** The solution holds after each of a list of outages. */
  record Secured(SecurityComparison comparison) implements Context {
    @Override
    public Optional<Solution> atRest() {
      return Optional.of(comparison.atRest());
    }

    @Override
    public String title(Problem problem) {
      return "Secure " + problem;
    }

    /**
     * What security costs, such as "6 MW (20%)" or "nothing". Unless both answers are optimal, it
     * is the proven range. Empty where an answer is missing.
     */
    public Optional<String> cost() {
      if (comparison.cost().isEmpty()) {
        return Optional.empty();
      }
      Solution unsecured = comparison.unsecured();
      Network network = unsecured.network();
      if (comparison.secure().status() != Status.OPTIMAL || unsecured.status() != Status.OPTIMAL) {
        return Optional.of(
            "between "
                + Display.number(comparison.leastCost())
                + " and "
                + Display.value(network, comparison.mostCost()));
      }
      double share = comparison.cost().orElseThrow() / unsecured.value().orElseThrow();
      return Optional.of(
          share > 1e-9
              ? Display.value(network, comparison.cost()) + " (" + Display.percent(share) + ")"
              : "nothing");
    }
  }

  /** The solution moves only a few devices. The result's plan is that of these moves. */
  record FewMoves(Moves moves) implements Context {}

  /** A few of the solution's many moves carry most of its gain. */
  record MostOfTheGain(KeyMoves moves) implements Context {
    /** Such as "12 of the 732 moves carry 80% of the gain." */
    public String sentence() {
      int few = moves.lines().size();
      return few
          + " of the "
          + Display.count(moves.moves(), "move")
          + (few == 1 ? " carries " : " carry ")
          + Display.percent(Math.floor(100 * moves.share()) / 100)
          + " of the gain.";
    }
  }

  /** The solution is that of a damaged network after so many of its repairs, counted from 0. */
  record AfterRepairs(Recovery recovery, int step) implements Context {
    @Override
    public Optional<Solution> atRest() {
      return Optional.of(recovery.atRest().get(step));
    }

    /** The name of the line or link that this step closes; empty before the first repair. */
    public Optional<String> repaired() {
      return step == 0 ? Optional.empty() : Optional.of(recovery.order().get(step - 1));
    }

    /** Leaves out the solutions: hashing those of every step, for each step, would take long. */
    @Override
    public int hashCode() {
      return 31 * recovery.order().hashCode() + step;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof AfterRepairs after
          && step == after.step
          && Objects.equals(recovery, after.recovery);
    }
  }
}
