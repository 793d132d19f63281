package org.facts.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.facts.solver.planning.Measure;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;

/** What a reader asks first of a plan: which lines, and what each further one gains. */
public final class PlanSummary {
  private static final int NAMED_LINES = 3;

  private final Plan plan;

  private PlanSummary(Plan plan) {
    this.plan = plan;
  }

  /** Sums a plan up. */
  public static PlanSummary of(Plan plan) {
    return new PlanSummary(plan);
  }

  /** Such as "3 devices placed" or "no line opened". */
  public String action() {
    int count = plan.best().lines().size();
    String noun = plan.measure() == Measure.OPEN ? "line" : "device";
    return (count == 0 ? "no " + noun : Display.count(count, noun)) + " " + verb();
  }

  /** What is done to the chosen lines: "placed", "opened" or "moved". */
  public String verb() {
    return switch (plan.measure()) {
      case PLACE -> "placed";
      case OPEN -> "opened";
      case MOVE -> "moved";
    };
  }

  /** Such as "2 devices placed (a-b, c-d) for +14 MW". */
  public String headline() {
    List<String> names = names(plan.best().lines());
    if (names.isEmpty()) {
      return action();
    }
    String shown =
        names.stream().limit(NAMED_LINES).map(Display::name).collect(Collectors.joining(", "));
    OptionalDouble gain = totalGain(plan.best());
    return action()
        + " ("
        + shown
        + (names.size() > NAMED_LINES ? ", …)" : ")")
        + (gain.isPresent()
            ? " for +" + Display.value(plan.solutions().get(0).network(), gain)
            : "")
        + (gain.isPresent() && plan.solutions().size() > 1 ? " on average" : "");
  }

  private List<String> names(List<Integer> lines) {
    return Display.lineNames(plan.solutions().get(0).network(), lines);
  }

  /** The value that one of the plan's steps has beyond the step before; empty for the first. */
  public OptionalDouble gain(Step step) {
    return step.count() == 0 ? OptionalDouble.empty() : step.gainOver(before(step));
  }

  /** The value that a step has beyond the network as it is. */
  public OptionalDouble totalGain(Step step) {
    return step.gainOver(plan.steps().get(0));
  }

  /** A step's total gain as a fraction of the plan's, from 0 to 1. */
  public double share(Step step) {
    double most = totalGain(plan.best()).orElse(0);
    return most > 0 ? Math.max(0, totalGain(step).orElse(0) / most) : 0;
  }

  /** How a step's lines differ from those of the step before, such as "+a-b, +c-d, -e-f". */
  public String change(Step step) {
    List<String> changes = new ArrayList<>();
    names(added(step)).forEach(name -> changes.add("+" + name));
    names(without(earlier(step), step.lines())).forEach(name -> changes.add("-" + name));
    return String.join(", ", changes);
  }

  /** The lines of a step that the step before does not have. */
  public List<Integer> added(Step step) {
    return without(step.lines(), earlier(step));
  }

  private List<Integer> earlier(Step step) {
    return step.count() == 0 ? List.of() : before(step).lines();
  }

  private Step before(Step step) {
    return plan.steps().get(step.count() - 1);
  }

  private static List<Integer> without(List<Integer> lines, List<Integer> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }
}
