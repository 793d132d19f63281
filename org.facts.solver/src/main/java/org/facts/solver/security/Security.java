package org.facts.solver.security;

import java.util.List;
import java.util.Optional;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;

/**
 * Finds one dispatch of generation, load and links that holds in the intact network and after each
 * single outage. After an outage emergency capacities apply and angle limits stay. In MFF the
 * devices may be set anew for each outage, and in MPF they rest.
 *
 * <p>Every method is a function of its arguments, and safe to call from any thread. The options
 * mean what they do for {@link org.facts.solver.Solver#solve}, and one time limit covers all three
 * answers. Progress is that of the secure answer.
 */
public final class Security {
  private Security() {}

  /**
   * Secures a network against the outage of every closed line that is not a bridge.
   *
   * @throws IllegalArgumentException with the {@link #refusal}, if there is one
   */
  public static SecurityComparison solve(Network network, Problem problem, SolveOptions options) {
    throw new UnsupportedOperationException();
  }

  /**
   * Secures a network against the outages of some lines. A bridge among them must carry nothing,
   * since each of its sides must balance without it.
   *
   * @param outages indices into the network's lines
   * @throws IllegalArgumentException with the {@link #refusal}, if there is one
   */
  public static SecurityComparison solve(
      Network network, Problem problem, List<Integer> outages, SolveOptions options) {
    throw new UnsupportedOperationException();
  }

  /**
   * Why such a question is not answered, in a sentence for the user: a problem other than MPF and
   * MFF, one of the paper's methods, or a line that is open or missing.
   *
   * @param outages the lines that were named, if any
   */
  public static Optional<String> refusal(
      Network network, Problem problem, List<Integer> outages, Method method) {
    if (problem != Problem.MPF && problem != Problem.MFF) {
      return Optional.of("A secure solve goes with mff or mpf, not " + problem.id());
    }
    if (problem.setsDevices() && (method == Method.MODEL1 || method == Method.MODEL1_IM)) {
      return Optional.of("A secure solve goes with the methods tight and fast, not " + method.id());
    }
    for (int line : outages) {
      if (line < 0 || line >= network.lines().size()) {
        return Optional.of("The network has no line with the index " + line);
      }
      if (network.lines().get(line).open()) {
        return Optional.of(
            "Line " + network.lines().get(line).name() + " is open already, so it cannot be lost");
      }
    }
    return Optional.empty();
  }
}
