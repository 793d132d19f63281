package org.facts.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.facts.report.Display;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Makes the solves of one command within its time, showing their progress, until Ctrl-C. */
final class Schedule {
  /** A slow start must not use up a short limit before the first solve. */
  private static final Duration LEAST_SOLVING = Duration.ofSeconds(2);

  private final Console console;
  private final List<Job> jobs = new ArrayList<>();
  private Optional<Duration> deadline = Optional.empty();

  /** A solve, and once it is made, its solution. */
  private static final class Job {
    final String title;
    final String scenario;
    final Network network;
    final Problem problem;
    final SolveOptions options;
    boolean isShown = true;
    @Nullable Solution solution;

    Job(String title, String scenario, Network network, Problem problem, SolveOptions options) {
      this.title = title;
      this.scenario = scenario;
      this.network = network;
      this.problem = problem;
      this.options = options;
    }

    boolean setsDevices() {
      return problem == Problem.MFF || problem == Problem.IM;
    }
  }

  Schedule(Console console) {
    this.console = console;
  }

  void add(String title, String scenario, Network network, Problem problem, SolveOptions options) {
    jobs.add(new Job(title, scenario, network, problem, options));
  }

  /** Adds the MPF that the gain of each MFF and IM needs, where nothing else solves it. */
  void addComparisons(boolean withBottlenecks) {
    for (Job job : List.copyOf(jobs)) {
      if (job.setsDevices()
          && job.network.lines().stream().anyMatch(Line::isDevice)
          && mpfOf(job).isEmpty()) {
        SolveOptions options = withBottlenecks ? job.options : job.options.withoutBottlenecks();
        Job mpf = new Job(job.title, job.scenario, job.network, Problem.MPF, options);
        mpf.isShown = false;
        jobs.add(mpf);
      }
    }
  }

  /** Makes all solves share the time until {@code reserve} before the command's limit. */
  void finishWithin(Duration limit, Duration reserve) {
    Duration least = Collections.min(List.of(limit, LEAST_SOLVING));
    deadline =
        Optional.of(Collections.max(List.of(limit.minus(reserve), console.elapsed().plus(least))));
  }

  /** The answers, in the order in which they were added. Ctrl-C leaves out those not begun. */
  List<Answer> run() {
    Interruption interruption = console.catchInterrupt();
    // The linear programs come first: they are quick, and the searches use all the time they get.
    List<Job> order = jobs.stream().sorted(Comparator.comparing(Job::setsDevices)).toList();
    try (StatusLine status = new StatusLine(console, interruption)) {
      for (int i = 0; i < order.size(); i++) {
        Job job = order.get(i);
        if (!interruption.getAsBoolean() || (job.isShown && answers().isEmpty())) {
          SolveOptions options =
              job.options
                  .withCancellation(interruption)
                  .withTimeLimit(timeFor(job, order.size() - i));
          job.solution = solve(job, options, status);
        }
      }
    }
    List<Answer> answers = answers();
    if (interruption.getAsBoolean()) {
      long skipped = jobs.stream().filter(job -> job.isShown).count() - answers.size();
      console.note(
          "Interrupted. This is the best so far"
              + (skipped == 0 ? "." : ", with " + Display.count(skipped, "solve") + " not begun."));
    }
    return answers;
  }

  private Duration timeFor(Job job, int jobsLeft) {
    if (deadline.isEmpty()) {
      return job.options.timeLimit();
    }
    Duration left = deadline.get().minus(console.elapsed());
    return left.isNegative() ? Duration.ZERO : left.dividedBy(job.setsDevices() ? jobsLeft : 1);
  }

  private Solution solve(Job job, SolveOptions options, StatusLine status) {
    AtomicReference<Progress> latest =
        new AtomicReference<>(new Progress(0, OptionalDouble.empty(), Double.POSITIVE_INFINITY));
    status.show(() -> describe(job, latest.getAcquire()));
    return Solver.solve(job.network, job.problem, options.withProgress(latest::set));
  }

  private String describe(Job job, Progress progress) {
    return job.problem.name()
        + "  "
        + Words.duration(console.elapsed().toMillis() / 1e3)
        + "  supply "
        + Words.megawatts(progress.supply())
        + "  bound "
        + (Double.isFinite(progress.bound()) ? Words.megawatts(progress.bound()) : "-")
        + "  gap "
        + Words.percent(progress.gap().orElse(Double.NaN));
  }

  private List<Answer> answers() {
    List<Answer> answers = new ArrayList<>();
    for (Job job : jobs) {
      if (job.isShown && job.solution != null) {
        Optional<Solution> mpf =
            job.setsDevices() ? mpfOf(job).map(found -> found.solution) : Optional.empty();
        answers.add(new Answer(job.title, job.scenario, job.solution, mpf));
      }
    }
    return answers;
  }

  private Optional<Job> mpfOf(Job job) {
    return jobs.stream()
        .filter(other -> other.problem == Problem.MPF && other.scenario.equals(job.scenario))
        .findFirst();
  }
}
