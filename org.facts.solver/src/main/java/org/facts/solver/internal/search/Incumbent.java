package org.facts.solver.internal.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.facts.solver.Ending;
import org.facts.solver.Engine;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.SolveOptions;
import org.facts.solver.Status;
import org.facts.solver.internal.answer.Explanation;
import org.facts.solver.internal.answer.OperatingPoint;
import org.facts.solver.internal.answer.Result;
import org.facts.solver.internal.answer.VerifiedPoint;
import org.facts.solver.internal.formulation.Flows;
import org.facts.solver.internal.formulation.Grid;
import org.facts.solver.internal.formulation.Limits;
import org.facts.solver.internal.lp.Tolerances;
import org.jspecify.annotations.Nullable;

/** The best verified answer and the best proven bound of a solve. Threads share it. */
public final class Incumbent {

  private final Grid grid;
  private final Problem problem;
  private final SolveOptions options;
  private final long startNanos;

  /** All bounds so far. If a verified answer exceeds one, an engine erred, and the next applies. */
  private final TreeSet<Double> bounds = new TreeSet<>(List.of(POSITIVE_INFINITY));

  private @Nullable Answer best;
  private boolean unbounded;
  private volatile boolean failed;
  private volatile boolean outOfTime;
  private volatile boolean settled;

  /**
   * A verified answer.
   *
   * @param backward the directions in which it runs the lines
   */
  public record Answer(
      VerifiedPoint point, BitSet backward, Engine engine, Explanation explanation) {
    /** One that is not explained yet. */
    public Answer(VerifiedPoint point, BitSet backward, Engine engine) {
      this(point, backward, engine, Explanation.NONE);
    }
  }

  /** Starts without an answer or a bound. */
  public Incumbent(Grid grid, Problem problem, SolveOptions options, long startNanos) {
    this.grid = grid;
    this.problem = problem;
    this.options = options;
    this.startNanos = startNanos;
  }

  /** The flows as an answer, if they pass the verifier. */
  Optional<VerifiedPoint> verify(Flows flows) {
    return verify(flows.point());
  }

  Optional<VerifiedPoint> verify(OperatingPoint point) {
    return VerifiedPoint.of(grid.network(), problem, point);
  }

  /** Keeps an answer if it is worth more than the best so far. */
  public synchronized void offer(Answer answer) {
    if (best == null || answer.point().value() > best.point().value() + slack() / 100) {
      best = answer;
      changed();
    }
  }

  /** Whether a point is worth as much as the best, but for rounding. */
  synchronized boolean isAsGood(VerifiedPoint point) {
    return best == null || point.value() >= best.point().value() - slack() / 10;
  }

  /** Puts a more useful form of an answer in its place, unless that is worth less than the best. */
  public synchronized void replace(Answer answer) {
    if (isAsGood(answer.point())) {
      best = answer;
      changed();
    }
  }

  /** Gives the best answer its bottlenecks. */
  synchronized void explain(Explanation explanation) {
    if (best != null) {
      best = new Answer(best.point(), best.backward(), best.engine(), explanation);
    }
  }

  /** Takes a limit on the objective, in model units: −∞ for a proof that nothing is feasible. */
  public synchronized void prove(double bound) {
    if (bound < provenBound() && bounds.add(bound * grid.units().value())) {
      changed();
    }
  }

  /** Notes that the value has no limit. */
  public synchronized void proveUnbounded() {
    unbounded = true;
    settled = true;
  }

  /** Drops every bound but the one that needs no engine. */
  synchronized void distrustBounds() {
    bounds.retainAll(List.of(POSITIVE_INFINITY));
    settled = unbounded;
    prove(Limits.objective(grid));
  }

  /** Notes that an LP failed, or that its solution did not pass the verifier. */
  public void noteFailure() {
    failed = true;
  }

  /** Whether the problem is proven infeasible or unbounded. */
  synchronized boolean hasNoOptimum() {
    return settled && !status().hasAnswer();
  }

  /** Notes that the search ends before its deadline, because one more LP would not fit. */
  void noteOutOfTime() {
    outOfTime = true;
  }

  boolean isOutOfTime() {
    return outOfTime;
  }

  /** Whether a failure was noted. */
  public boolean hasFailed() {
    return failed;
  }

  /** The lowest bound that no answer refutes, in model units and not rounded to the answer. */
  synchronized double provenBound() {
    double unit = grid.units().value();
    return bounds.tailSet(value() * unit - 10 * slack()).first() / unit;
  }

  /** The best answer so far. */
  public synchronized Optional<Answer> best() {
    return Optional.ofNullable(best);
  }

  /** The best objective in model units; −∞ without an answer. */
  public synchronized double value() {
    return best == null ? NEGATIVE_INFINITY : best.point().value() / grid.units().value();
  }

  /** The bound, in model units, at or below which a node can be pruned. */
  public synchronized double cutoff() {
    return best == null
        ? NEGATIVE_INFINITY
        : value() * (1 + options.gap()) + slack() / 2 / grid.units().value();
  }

  /** Whether nothing is left to find or prove. */
  public boolean isSettled() {
    return settled;
  }

  /** The result so far. The ending applies unless the status is proven. */
  public synchronized Result result(Engine lastEngine, Ending otherwise) {
    Status status = status();
    Ending ending = status.isProven() ? Ending.COMPLETED : otherwise;
    Optional<Answer> answer = status.hasAnswer() ? best() : Optional.empty();
    return new Result(
        grid.network(),
        problem,
        status,
        ending,
        answer.map(Answer::point),
        status == Status.INFEASIBLE ? OptionalDouble.empty() : OptionalDouble.of(bound()),
        answer.map(Answer::explanation).orElse(Explanation.NONE),
        ending == Ending.ENGINE_FAILURE
            ? lastEngine
            : answer.map(Answer::engine).orElse(lastEngine),
        seconds());
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private Status status() {
    if (unbounded) {
      return Status.UNBOUNDED;
    }
    if (best == null) {
      return bound() == NEGATIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return bound() <= best.point().value() * (1 + options.gap()) + slack()
        ? Status.OPTIMAL
        : Status.FEASIBLE;
  }

  /** In the unit of a solution's value. */
  private double bound() {
    if (unbounded) {
      return POSITIVE_INFINITY;
    }
    if (best == null) {
      return bounds.first();
    }
    double value = best.point().value();
    double bound = bounds.tailSet(value - 10 * slack()).first();
    return bound <= value + slack() ? value : bound;
  }

  private double slack() {
    return Tolerances.OBJECTIVE
        * Math.max(
            best == null ? 0 : best.point().value(),
            grid.units().value() * Tolerances.SMALLEST_SUPPLY);
  }

  private void changed() {
    Status status = status();
    settled = status.isProven();
    if (status != Status.INFEASIBLE) {
      options
          .progress()
          .accept(
              new Progress(
                  seconds(),
                  best == null ? OptionalDouble.empty() : OptionalDouble.of(best.point().supply()),
                  bound(),
                  best == null ? OptionalDouble.empty() : OptionalDouble.of(best.point().value())));
    }
  }
}
