package org.facts.report;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.solver.Solution;
import org.facts.solver.Status;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.NetworkFile.Position;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Recovery;
import org.facts.solver.scenario.Change;
import org.facts.solver.scenario.Scenario;
import org.facts.solver.study.Row;
import org.facts.solver.study.StudyResult;

/**
 * The file, the scenarios, the factors and the warnings of a run. It words the status line that
 * every report and view shows. It is immutable.
 */
public final class Provenance implements Serializable {
  private static final long serialVersionUID = 1;

  private final String file;
  private final List<Diagnostic> warnings;
  private final ScenarioFactors overall;
  private final List<ScenarioFactors> scenarios;
  private final Map<String, Position> positions;

  /** The factors on the generation limits and on the demands that a scenario applies. */
  private record ScenarioFactors(String scenario, double generation, double load)
      implements Serializable {
    ScenarioFactors times(double moreGeneration, double moreLoad) {
      return new ScenarioFactors(scenario, generation * moreGeneration, load * moreLoad);
    }
  }

  private Provenance(
      String file,
      List<Diagnostic> warnings,
      ScenarioFactors overall,
      List<ScenarioFactors> scenarios,
      Map<String, Position> positions) {
    this.file = file;
    this.warnings = List.copyOf(warnings);
    this.overall = overall;
    this.scenarios = List.copyOf(scenarios);
    this.positions = Map.copyOf(positions);
  }

  /** A run on the file of this name, which may be empty, without warnings or factors. */
  public static Provenance of(String file) {
    return new Provenance(file, List.of(), new ScenarioFactors("", 1, 1), List.of(), Map.of());
  }

  /** With what a reader of the results must know, such as equipment that was left out. */
  public Provenance withWarnings(List<Diagnostic> warnings) {
    return new Provenance(file, warnings, overall, scenarios, positions);
  }

  /** With factors on the generation limits and the demands, beyond those of any scenario. */
  public Provenance withFactors(double generation, double load) {
    return new Provenance(
        file, warnings, new ScenarioFactors("", generation, load), scenarios, positions);
  }

  /**
   * With one more scenario, whose factors go with the results that bear its name. A study is of the
   * scenario that was given last.
   */
  public Provenance withScenario(Scenario scenario) {
    ScenarioFactors scaling = new ScenarioFactors(scenario.name(), 1, 1);
    for (Change change : scenario.changes()) {
      if (change instanceof Change.Congestion congestion) {
        scaling = scaling.times(congestion.generation(), congestion.load());
      }
    }
    List<ScenarioFactors> all = new ArrayList<>(scenarios);
    all.removeIf(other -> other.scenario().equals(scenario.name()));
    all.add(scaling);
    return new Provenance(file, warnings, overall, all, positions);
  }

  /** With the positions of some or all buses, by name, for the diagrams. */
  public Provenance withPositions(Map<String, Position> positions) {
    return new Provenance(file, warnings, overall, scenarios, positions);
  }

  /** The name of the file; empty for none. */
  public String file() {
    return file;
  }

  /** See {@link #withWarnings}. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** See {@link #withPositions}. */
  public Map<String, Position> positions() {
    return positions;
  }

  /** Such as "grid.fldc · MFF in storm · generation ×2, load ×2.5 · out of time · 60 s". */
  public String describe(Result result) {
    Solution solution = result.solution();
    // A plan for several scenarios can be unproven although each scenario is solved for its lines.
    boolean unproven =
        solution.status() == Status.OPTIMAL
            && result.plan().filter(plan -> plan.best().status() == Status.FEASIBLE).isPresent();
    return describe(
        result.title(),
        result.scenario(),
        unproven ? "choice of lines not proven optimal" : result.verdict(),
        result
            .plan()
            .map(Plan::seconds)
            .or(() -> result.recovery().map(Recovery::seconds))
            .orElse(solution.seconds()));
  }

  /** Such as "grid.fldc · outage study in storm · load ×2 · complete · 12 s", the runs' total. */
  public String describe(StudyResult study) {
    String scenario = scenarios.isEmpty() ? "" : scenarios.get(scenarios.size() - 1).scenario();
    String status =
        study.isComplete()
            ? "complete"
            : "stopped after "
                + Display.number((double) study.rows().size())
                + " of "
                + Display.count(study.planned(), "run");
    return describe(
        study.study().kind() + " study" + (scenario.isEmpty() ? "" : " in " + scenario),
        scenario,
        status,
        Stream.concat(study.baseline().stream(), study.rows().stream())
            .mapToDouble(Row::seconds)
            .sum());
  }

  private String describe(String question, String scenario, String status, double seconds) {
    return Stream.of(
            Display.isolated(file),
            Display.isolated(question),
            factors(scenario),
            status,
            Display.seconds(seconds))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  private String factors(String scenario) {
    ScenarioFactors scaling =
        scenarios.stream()
            .filter(it -> it.scenario().equals(scenario))
            .map(it -> it.times(overall.generation(), overall.load()))
            .findAny()
            .orElse(overall);
    List<String> factors = new ArrayList<>();
    if (scaling.generation() != 1) {
      factors.add("generation ×" + Display.number(scaling.generation()));
    }
    if (scaling.load() != 1) {
      factors.add("load ×" + Display.number(scaling.load()));
    }
    return String.join(", ", factors);
  }
}
