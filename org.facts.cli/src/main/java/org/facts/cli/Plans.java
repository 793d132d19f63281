package org.facts.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.facts.dsl.PlaceRequest;
import org.facts.report.Display;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.SolveOptions;
import org.facts.solver.planning.Placement;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Planner;
import org.facts.solver.planning.Switching;
import org.facts.solver.planning.SwitchingComparison;
import org.facts.solver.scenario.Scenario;

/** Makes the placements and switchings of one command within its time, until Ctrl-C. */
final class Plans {
  private final Input input;
  private final ScenarioOptions factors;
  private final UnaryOperator<SolveOptions> commandLine;
  private final List<Job> jobs = new ArrayList<>();
  private Optional<Duration> deadline = Optional.empty();

  private record Job(String name, SolveOptions options, Function<SolveOptions, PlanAnswer> work) {}

  /** {@code commandLine} puts the options that were given in the place of a statement's. */
  Plans(Input input, ScenarioOptions factors, UnaryOperator<SolveOptions> commandLine) {
    this.input = input;
    this.factors = factors;
    this.commandLine = commandLine;
  }

  int size() {
    return jobs.size();
  }

  /** The input's network in each scenario. */
  List<Network> networks(List<Scenario> scenarios) {
    return scenarios.stream().map(scenario -> factors.apply(input, scenario)).toList();
  }

  void place(PlaceRequest request, List<Scenario> scenarios) {
    place(
        request.placement(networks(scenarios)),
        scenarios,
        request.conditions().over(SolveOptions.defaults()));
  }

  void place(Placement placement, List<Scenario> scenarios, SolveOptions stated) {
    String question =
        "Up to "
            + Display.count(placement.devices(), "device")
            + " of +/-"
            + Words.number(100 * placement.range())
            + "% on "
            + Display.count(placement.candidates().size(), "candidate");
    add(
        "Placing",
        stated,
        options -> {
          Plan plan = Planner.place(placement, options);
          return new PlanAnswer(
              title(scenarios), question, plan, answers(plan, scenarios), Optional.empty());
        });
  }

  /** Without a problem, switching is solved with and without the devices, beside no switching. */
  void open(
      Function<Network, Switching> asked,
      Optional<Problem> problem,
      Scenario scenario,
      SolveOptions stated) {
    Switching switching = asked.apply(factors.apply(input, scenario));
    List<Scenario> one = List.of(scenario);
    String question =
        "Up to "
            + switching.openings()
            + " of "
            + Display.count(switching.switchable().size(), "line")
            + " opened";
    add(
        "Switching",
        stated,
        options -> {
          if (problem.isPresent()) {
            Plan plan = Planner.open(switching, problem.get(), options);
            return new PlanAnswer(title(one), question, plan, answers(plan, one), Optional.empty());
          }
          SwitchingComparison all = Planner.compare(switching, options);
          List<Answer> answers = new ArrayList<>(answers(all.both(), one));
          answers.addAll(answers(all.switchingAlone(), one));
          answers.add(
              new Answer(title(one), scenario.name(), all.devicesAlone(), Optional.empty()));
          answers.add(new Answer(title(one), scenario.name(), all.neither(), Optional.empty()));
          return new PlanAnswer(title(one), question, all.both(), answers, Optional.of(all));
        });
  }

  private void add(String name, SolveOptions stated, Function<SolveOptions, PlanAnswer> work) {
    SolveOptions options = commandLine.apply(stated);
    if (options.method() != Method.TIGHT && options.method() != Method.FAST) {
      throw new UsageException("The paper's Model 1 chooses no lines. Use --method tight or fast.");
    }
    jobs.add(new Job(name, options, work));
  }

  private String title(List<Scenario> scenarios) {
    List<String> names = scenarios.stream().map(Scenario::name).toList();
    return factors.describe(input, new Scenario(String.join(", ", names), List.of()));
  }

  private List<Answer> answers(Plan plan, List<Scenario> scenarios) {
    return IntStream.range(0, scenarios.size())
        .mapToObj(
            i ->
                new Answer(
                    factors.describe(input, scenarios.get(i)),
                    scenarios.get(i).name(),
                    plan.solutions().get(i),
                    Optional.empty(),
                    Optional.of(plan)))
        .toList();
  }

  /** Makes all plans share the time until {@code reserve} before the command's limit. */
  void finishWithin(Duration limit, Duration reserve, Console console) {
    deadline = Optional.of(Schedule.deadline(limit, reserve, console));
  }

  List<PlanAnswer> run(Console console, Interruption interruption) {
    List<PlanAnswer> answers = new ArrayList<>();
    try (StatusLine status = new StatusLine(console, interruption)) {
      for (Job job : jobs) {
        AtomicReference<Progress> latest =
            new AtomicReference<>(
                new Progress(0, OptionalDouble.empty(), Double.POSITIVE_INFINITY));
        status.show(
            () -> Schedule.describe(job.name(), console, Objects.requireNonNull(latest.get())));
        Duration time =
            deadline
                .map(end -> end.minus(console.elapsed()).dividedBy(jobs.size() - answers.size()))
                .orElse(job.options().timeLimit());
        SolveOptions options =
            job.options()
                .withTimeLimit(time.isNegative() ? Duration.ZERO : time)
                .withCancellation(interruption)
                .withProgress(latest::set);
        answers.add(job.work().apply(options));
      }
    }
    return answers;
  }
}
