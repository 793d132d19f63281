package org.facts.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.facts.solver.Ending;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.security.SecureSolution;

/** What a reader asks first of a solution. Lists hold indices, and are empty without an answer. */
public final class Summary {
  private static final int CONFLICT_NAMES = 20;

  private final Solution solution;
  private final OptionalDouble mpf;

  private Summary(Solution solution, OptionalDouble mpf) {
    this.solution = solution;
    this.mpf = mpf;
  }

  /**
   * Sums a solution up. The gain is measured from an MPF among {@code others} that has the same
   * network, the same model (DC or AC) and the same outages.
   */
  public static Summary of(Solution solution, List<Solution> others) {
    return new Summary(
        solution,
        others.stream()
            .filter(other -> other.problem().isBaseline() && other.status().hasAnswer())
            .filter(other -> other.network().equals(solution.network()))
            .filter(other -> (other instanceof AcSolution) == (solution instanceof AcSolution))
            .filter(other -> outages(other).equals(outages(solution)))
            .mapToDouble(other -> other.value().orElseThrow())
            .max());
  }

  /** Sums up one of the results of a report. */
  public static Summary of(Result result, List<Result> all) {
    Optional<Solution> atRest = result.context().flatMap(Context::atRest);
    return of(
        result.solution(),
        atRest.map(List::of).orElseGet(() -> all.stream().map(Result::solution).toList()));
  }

  /** The supply as a fraction of the demand; empty unless that is finite and above 0. */
  public OptionalDouble served() {
    double demand = solution.network().demand();
    return solution.status().hasAnswer() && demand > 0 && Double.isFinite(demand)
        ? OptionalDouble.of(solution.supply().orElseThrow() / demand)
        : OptionalDouble.empty();
  }

  /** The demand that is not served, in MW; infinite where a load is unlimited. */
  public OptionalDouble unserved() {
    return solution.status().hasAnswer()
        ? OptionalDouble.of(shedBuses().stream().mapToDouble(solution::unserved).sum())
        : OptionalDouble.empty();
  }

  /** For MFF and IM, what setting the devices adds to the value of MPF. */
  public OptionalDouble extra() {
    if (!solution.problem().setsDevices() || mpf.isEmpty() || !solution.status().hasAnswer()) {
      return OptionalDouble.empty();
    }
    double extra = solution.value().orElseThrow() - mpf.getAsDouble();
    return OptionalDouble.of(Math.abs(extra) <= 1e-9 * mpf.getAsDouble() ? 0 : extra);
  }

  /** {@link #extra} as a fraction of the value of MPF; infinite where that alone is 0. */
  public OptionalDouble gain() {
    return extra().stream().map(extra -> extra == 0 ? 0 : extra / mpf.getAsDouble()).findAny();
  }

  /** The lines that carry all they can. */
  public List<Integer> congestedLines() {
    return indices(solution.lines().size(), solution::isCongested);
  }

  /** The lines whose device or phase shifter is set away from rest. */
  public List<Integer> movedDevices() {
    return indices(solution.lines().size(), solution::isMoved);
  }

  /** The buses whose demand is not met in full. */
  public List<Integer> shedBuses() {
    return indices(solution.buses().size(), bus -> solution.unserved(bus) > 0);
  }

  /** Where lines are full and yet all load is served, a sentence that they are no bottleneck. */
  public Optional<String> fullLinesNote() {
    int full = congestedLines().size();
    if (full == 0 || !shedBuses().isEmpty()) {
      return Optional.empty();
    }
    String lines = full == 1 ? "full line is" : Display.number((double) full) + " full lines are";
    return Optional.of("With all load served, the " + lines + " no bottleneck.");
  }

  /** Such as "supply 5 MW of 30 · +25% over MPF · gap 0% · highs". */
  public String headline() {
    if (!solution.status().hasAnswer()) {
      return solution.verdict()
          + (solution instanceof AcSolution ? "" : " · " + solution.engine().id());
    }
    double demand = solution.network().demand();
    List<String> parts = new ArrayList<>();
    parts.add(
        "supply "
            + Display.megawatts(solution.supply())
            + (Double.isFinite(demand) ? " of " + Display.number(demand) : ""));
    if (solution.network().hasPriorities()) {
      parts.add("value " + Display.number(solution.value()));
    }
    gain().ifPresent(gain -> parts.add(Display.signedPercent(gain) + " over MPF"));
    if (solution instanceof AcSolution ac) {
      parts.add("losses " + Display.megawatts(ac.losses()));
    } else {
      parts.add("gap " + Display.percent(solution.gap()));
      parts.add(solution.engine().id());
    }
    return String.join(" · ", parts);
  }

  /** What the status means, and without an answer what to do about it. */
  public String explanation() {
    if (solution instanceof AcSolution ac) {
      return inAc(ac);
    }
    return switch (solution.status()) {
      case OPTIMAL -> "The answer is verified, and proven to be the best within the asked gap.";
      case FEASIBLE ->
          "The answer is verified. A better one may exist"
              + (Double.isFinite(solution.bound().orElseThrow())
                  ? ", but none above " + Display.value(solution.network(), solution.bound()) + "."
                  : ".")
              + solution.failure().map(failure -> " " + failure).orElse("");
      case INFEASIBLE -> whyInfeasible();
      case UNBOUNDED ->
          "The supply has no limit: unlimited lines join an unlimited generator to an unlimited"
              + " load. Give one of them a limit.";
      case UNKNOWN -> whyNoAnswer();
    };
  }

  /** For an infeasible network, such as "a-b, b-c and c-a": the lines that cannot hold together. */
  public Optional<String> conflict() {
    List<String> names = Display.lineNames(solution.network(), solution.conflict());
    return names.isEmpty() ? Optional.empty() : Optional.of(Display.names(names, CONFLICT_NAMES));
  }

  private String whyInfeasible() {
    if (conflict().isPresent()) {
      return "No flow obeys the limits: the shifts, capacities and angle limits of "
          + conflict().get()
          + " cannot hold together. Reduce a shift or ease a limit there.";
    }
    if (solution instanceof SecureSolution) {
      return "No dispatch keeps the limits both intact and after each outage, since phase shifts"
          + " or angle limits force a flow. Ease those, or name fewer outages.";
    }
    return "No flow obeys the limits: phase shifts drive more round a loop than it can carry."
        + " Reduce a shift or raise a capacity in that loop.";
  }

  private String inAc(AcSolution ac) {
    if (ac.status().hasAnswer()) {
      return "The answer is verified in AC. A better one may exist, and no bound is known.";
    }
    return ac.ending() == Ending.COMPLETED
        ? "No point was found that keeps all limits in AC, although one may exist."
        : whyNoAnswer();
  }

  private static Optional<List<Integer>> outages(Solution solution) {
    return solution instanceof SecureSolution secure
        ? Optional.of(secure.checked())
        : Optional.empty();
  }

  private String whyNoAnswer() {
    return switch (solution.ending()) {
      case COMPLETED -> "The heuristic found no answer, although one may exist. Solve MFF to know.";
      case TIME_LIMIT -> "No answer was found before the solve stopped. Allow it more time.";
      case CANCELLED -> "The solve was stopped before it found an answer.";
      case ENGINE_FAILURE -> solution.failure().orElse("The engine failed.");
    };
  }

  private static List<Integer> indices(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).boxed().toList();
  }
}
