package org.facts.cluster;

import java.io.Serializable;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.facts.solver.Engine;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyPlan;
import org.jspecify.annotations.Nullable;

/**
 * A plan as it is broadcast. Spark keeps one copy in each executor, so all the executor's tasks
 * share the warm start that the first of them computes.
 */
final class SharedPlan implements Serializable {
  private static final long serialVersionUID = 1;

  private final Network network;
  private final Study study;
  private final Problem problem;
  private final Engine engine;
  private final Method method;
  private final Duration timeLimit;
  private final double gap;
  private transient @Nullable SolveOptions warmOptions;

  SharedPlan(StudyPlan plan) {
    network = plan.network();
    study = plan.study();
    problem = plan.problem();
    engine = plan.options().engine();
    method = plan.options().method();
    timeLimit = plan.options().timeLimit();
    gap = plan.options().gap();
  }

  /** The plan with its warm start, for a task that ends once {@code killed} is true. */
  StudyPlan forTask(BooleanSupplier killed) {
    return new StudyPlan(network, study, problem, warmOptions(killed).withCancellation(killed));
  }

  private synchronized SolveOptions warmOptions(BooleanSupplier killed) {
    if (warmOptions != null) {
      return warmOptions;
    }
    SolveOptions cold =
        StudyPlan.DEFAULT_OPTIONS
            .withEngine(engine)
            .withMethod(method)
            .withTimeLimit(timeLimit)
            .withGap(gap)
            .withCancellation(killed);
    SolveOptions warm = new StudyPlan(network, study, problem, cold).withWarmStart().options();
    // A warm start that was cut short would give other tasks other rows.
    warmOptions = killed.getAsBoolean() ? null : warm;
    return warm;
  }
}
