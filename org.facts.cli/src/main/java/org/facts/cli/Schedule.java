package org.facts.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.WarmStart;
import org.jspecify.annotations.Nullable;

/** Makes the solves of one command within its time, showing their progress, until Ctrl-C. */
final class Schedule {
  /** A slow start must not use up a short limit before the first solve. */
  private static final Duration LEAST_SOLVING = Duration.ofSeconds(2);

  /** A linear program beside a search first gets this part of the time: one in so many. */
  private static final int BRIEF_SHARE = 5;

  private final Console console;
  private final Map<String, WarmStart> bases = new HashMap<>();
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
    deadline = Optional.of(deadline(limit, reserve, console));
  }

  /** The time since the command's start at which solving must end. */
  static Duration deadline(Duration limit, Duration reserve, Console console) {
    Duration least = Collections.min(List.of(limit, LEAST_SOLVING));
    return Collections.max(List.of(limit.minus(reserve), console.elapsed().plus(least)));
  }

  /** The answers, in the order in which they were added. After Ctrl-C the rest are unknown. */
  List<Answer> run(Interruption interruption) {
    // The linear programs come first: they are quick, and the searches use all the time they get.
    List<Job> order = jobs.stream().sorted(Comparator.comparing(Job::setsDevices)).toList();
    try (StatusLine status = new StatusLine(console, interruption)) {
      for (int i = 0; i < order.size(); i++) {
        Job job = order.get(i);
        job.solution = solve(job, order.size() - i, interruption, status);
      }
    }
    return answers();
  }

  private Solution solve(Job job, int jobsLeft, Interruption interruption, StatusLine status) {
    AtomicReference<Progress> latest =
        new AtomicReference<>(new Progress(0, OptionalDouble.empty(), Double.POSITIVE_INFINITY));
    status.show(() -> describe(job.problem.name(), console, Objects.requireNonNull(latest.get())));
    SolveOptions options =
        withBasis(job, job.options.withCancellation(interruption).withProgress(latest::set));
    if (job.setsDevices() || deadline.isEmpty() || jobs.stream().noneMatch(Job::setsDevices)) {
      return solve(job, options, job.setsDevices() ? jobsLeft : 1);
    }
    // Ranking the bottlenecks of a linear program must not take the time of a search.
    Solution brief = solve(job, options, BRIEF_SHARE);
    return brief.status() == Status.UNKNOWN ? solve(job, options.withoutBottlenecks(), 1) : brief;
  }

  private Solution solve(Job job, SolveOptions options, int shares) {
    return Solver.solve(job.network, job.problem, options.withTimeLimit(timeFor(job, shares)));
  }

  /** A search begins by solving MPF, so the two share that work. The paper's methods start cold. */
  private SolveOptions withBasis(Job job, SolveOptions options) {
    boolean shared =
        job.problem != Problem.MF
            && mpfOf(job).isPresent()
            && jobs.stream().anyMatch(o -> o.setsDevices() && o.scenario.equals(job.scenario));
    if (!shared || options.method() == Method.MODEL1 || options.method() == Method.MODEL1_IM) {
      return options;
    }
    return options.withWarmStart(
        bases.computeIfAbsent(
            job.scenario,
            unused -> Solver.warmStart(job.network, options.withTimeLimit(timeFor(job, 1)))));
  }

  /** One of so many equal shares of the time that is left, or else the job's own limit. */
  private Duration timeFor(Job job, int shares) {
    if (deadline.isEmpty()) {
      return job.options.timeLimit();
    }
    Duration left = deadline.get().minus(console.elapsed());
    return left.isNegative() ? Duration.ZERO : left.dividedBy(shares);
  }

  /** The status line of some work. */
  static String describe(String work, Console console, Progress progress) {
    return work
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
