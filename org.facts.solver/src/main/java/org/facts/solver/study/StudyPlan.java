package org.facts.solver.study;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.facts.internal.solving.BesideMpf;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.WarmStart;
import org.facts.solver.internal.search.Solve;

/**
 * A study of one network, ready to run: in memory with {@link #run}, or with its rows on disk
 * through {@link StudyFolder}.
 *
 * @param network with any scenario already applied
 * @param study its kind and parameters
 * @param problem MFF or IM, each solved beside MPF, or MPF alone
 * @param options the time limit holds for each solve, and the threads are the runs made at once
 */
public record StudyPlan(Network network, Study study, Problem problem, SolveOptions options) {
  /** The solver's defaults, but with the fast method. */
  public static final SolveOptions DEFAULT_OPTIONS =
      SolveOptions.defaults().withMethod(Method.FAST);

  /**
   * Checks that the parts fit together.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public StudyPlan {
    if (!problem.obeysPowerLaw()) {
      throw new IllegalArgumentException("A study solves mff, im or mpf, but not mf.");
    }
    if (Design.of(study).comparesApproaches() && problem != Problem.MFF) {
      throw new IllegalArgumentException(
          "A devices study compares ways to solve mff, so its problem cannot be "
              + problem.id()
              + ".");
    }
    Design.of(study).check(network);
  }

  /** MFF beside MPF, with {@link #DEFAULT_OPTIONS}. */
  public static StudyPlan of(Network network, Study study) {
    return new StudyPlan(network, study, Problem.MFF, DEFAULT_OPTIONS);
  }

  /** One run for each row, in the order of the parameters. */
  public List<Run> runs() {
    return List.copyOf(Design.of(study).runs(network));
  }

  /**
   * Solves one run on the calling thread. It depends on this plan and the run alone, so runs can be
   * made in any order and on any machine. A failure is reported in the row.
   */
  public Row solve(Run run) {
    return new RunSolver(this).solve(run);
  }

  /**
   * Solves the unchanged network, and gives a plan whose {@link #solve} starts each run from that.
   * Any number of threads can share it.
   */
  public StudyPlan withWarmStart() {
    try {
      Solve atRest = new Solve(network, Problem.MPF, options.withThreads(1).withoutBottlenecks());
      boolean near = Design.of(study).staysNear() && BesideMpf.canGain(network, problem);
      WarmStart start = near ? atRest.warmStartForOutages() : atRest.warmStart();
      return new StudyPlan(network, study, problem, options.withWarmStart(start));
    } catch (RuntimeException e) {
      // The runs can start cold. If they meet the same fault, their rows report it.
      return this;
    }
  }

  /**
   * Makes every run, starting each from the basis of the unchanged network. After a cancellation
   * through the options, or an interrupt, the result has the rows that were finished before it.
   *
   * @param progress called on the calling thread, at the start and after each row
   */
  public StudyResult run(Consumer<StudyProgress> progress) {
    Execution execution = new Execution(this, Map.of(), progress);
    new ThreadedRuns(this).make(execution.begin(), execution::add);
    return execution.result();
  }
}
