package org.facts.runner;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.internal.solving.BesideMpf;
import org.facts.internal.text.AtomicFile;
import org.facts.report.Display;
import org.facts.report.HtmlReport;
import org.facts.report.Provenance;
import org.facts.report.StudyJson;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import org.facts.solver.Solution;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.Status;
import org.facts.solver.UnsupportedModelException;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;
import org.facts.solver.study.Row;
import org.facts.solver.study.Run;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyFolder;
import org.facts.solver.study.StudyPlan;
import org.facts.solver.study.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a study. The time limit of its settings holds for each solve.
 *
 * @param destination where its rows are kept; without one, they are only in the outcome
 */
public record RunStudy(
    Situation situation,
    Study study,
    Problem problem,
    SolverSettings settings,
    @Nullable Destination destination)
    implements Request<RunStudy.Studied> {
  /**
   * A {@link StudyFolder}.
   *
   * @param afresh whether to discard the rows that it has, in place of resuming
   */
  public record Destination(String folder, boolean afresh) implements Serializable {}

  /** Checks that the study suits the network and the problem. */
  public RunStudy {
    try {
      new StudyPlan(situation.network(), study, problem, StudyPlan.DEFAULT_OPTIONS);
    } catch (IllegalArgumentException e) {
      throw new InvalidRequestException(String.valueOf(e.getMessage()));
    }
  }

  /** This study with its rows on disk. */
  public RunStudy into(Path folder, boolean afresh) {
    return new RunStudy(
        situation, study, problem, settings, new Destination(folder.toString(), afresh));
  }

  /** The plan, in which its own settings win over the preferences. */
  public StudyPlan plan(SolverSettings preferences) {
    return plan(preferences, () -> false);
  }

  /** One of its runs on its own, for the flows and settings that a study does not keep. */
  public Request<Answer> solve(Run run) {
    Scenario own = situation.scenario();
    String name =
        Stream.of(own.name(), nameOf(run))
            .filter(it -> !it.isEmpty())
            .collect(Collectors.joining(" + "));
    List<Change> changes =
        Stream.concat(own.changes().stream(), run.scenario().changes().stream()).toList();
    Situation changed =
        new Situation(
            situation.file(),
            new Scenario(name, changes),
            situation.factors(),
            run.scenario().apply(situation.network()));
    SolverSettings ofStudies =
        new SolverSettings(null, StudyPlan.DEFAULT_OPTIONS.method(), null, null, null);
    return new Solve(changed, problem, settings.over(ofStudies));
  }

  /** Whether it would set devices, but neither the network nor any run has one. */
  public boolean lacksDevices() {
    boolean addsDevices =
        plan(SolverSettings.NONE).runs().stream()
            .limit(1)
            .flatMap(run -> run.scenario().changes().stream())
            .anyMatch(Change.RandomDevices.class::isInstance);
    return problem.setsDevices()
        && !addsDevices
        && !BesideMpf.canGain(situation.network(), problem);
  }

  @Override
  public String activity() {
    return "Studying";
  }

  @Override
  public Studied run(Turn turn) throws IOException {
    Monitor monitor = turn.runner().monitor();
    StudyPlan plan = plan(turn.runner().preferences(), monitor);
    StudyResult result;
    if (destination == null) {
      result = plan.run(monitor::studying);
    } else {
      try (StudyFolder folder = turn.runner().folder(this)) {
        result = folder.run(turn.runner().runMaker(), monitor::studying);
      }
    }
    Solution flows = Solver.solve(plan.network(), Problem.MPF, plan.options());
    return new Studied(this, result, flows, turn.seconds());
  }

  @Override
  public String model(ModelFormat format) {
    throw new UnsupportedModelException("A study solves many models, and has no single one.");
  }

  StudyFolder open(SolverSettings preferences, Monitor monitor) throws IOException {
    Destination place = Objects.requireNonNull(destination);
    StudyPlan plan = plan(preferences, monitor);
    return place.afresh()
        ? StudyFolder.replace(Path.of(place.folder()), plan)
        : StudyFolder.open(Path.of(place.folder()), plan);
  }

  private StudyPlan plan(SolverSettings preferences, Monitor monitor) {
    SolveOptions options = settings.over(preferences).over(StudyPlan.DEFAULT_OPTIONS);
    return new StudyPlan(
        situation.network(), study, problem, options.withCancellation(monitor::isCancelled));
  }

  private static String nameOf(Run run) {
    if (run instanceof Run.Outage outage) {
      return "outage of " + outage.removed();
    } else if (run instanceof Run.Trip trip) {
      return "trip of " + trip.label();
    } else if (run instanceof Run.Damage damage) {
      return Display.count(damage.removed(), "line") + " out, sample " + damage.sample();
    } else if (run instanceof Run.Devices devices) {
      return "devices of ±"
          + Display.number(devices.range())
          + "% on "
          + Display.number(devices.share())
          + "% of the lines, seed "
          + devices.seed();
    }
    // Reports give the factors of a congestion run beside its name.
    return run instanceof Run.Congestion ? "congestion" : "";
  }

  /**
   * The rows, which after a cancellation are fewer than planned.
   *
   * @param flows MPF of the unchanged network, for the diagram; unknown after a cancellation
   */
  public record Studied(RunStudy request, StudyResult result, Solution flows, double seconds)
      implements Outcome {
    /** Unknown while any run is. An infeasible or unbounded run beside answers is a finding. */
    @Override
    public Status status() {
      List<Status> all = result.rows().stream().map(Row::status).toList();
      if (!result.isComplete() || all.contains(Status.UNKNOWN)) {
        return Status.UNKNOWN;
      }
      if (!all.isEmpty() && all.stream().noneMatch(Status::hasAnswer)) {
        return all.get(0);
      }
      return all.contains(Status.FEASIBLE) ? Status.FEASIBLE : Status.OPTIMAL;
    }

    /** The warnings that the flows of the unchanged network bring to light. */
    public List<Diagnostic> warnings(Input input) {
      return input.warningsAbout(List.of(situation().result(flows))).stream()
          .map(warning -> Input.naming(List.of("MPF before the study's changes"), warning))
          .toList();
    }

    /** The file, the scenario, the factors and all warnings. */
    public Provenance provenance(Input input) {
      return input.provenance(List.of(this), warnings(input));
    }

    /** The page, with the warnings of the file that the request was made from. */
    public String html(Input input) {
      Provenance provenance = provenance(input);
      return flows.status().hasAnswer()
          ? HtmlReport.of(provenance, result, flows)
          : HtmlReport.of(provenance, result);
    }

    /** What the JSON says of it, under this name. */
    public StudyJson.Entry jsonEntry(String name) {
      String scenario = situation().scenario().name();
      return new StudyJson.Entry(name, scenario, request.problem(), status(), seconds, result);
    }

    /** Writes the page into the study's folder, whole or not at all, and gives its path. */
    public Path writeReport(Input input) throws IOException {
      Path page = Path.of(Objects.requireNonNull(request.destination()).folder(), "report.html");
      AtomicFile.write(page, html(input), AtomicFile.Mode.REPLACE);
      return page;
    }
  }
}
