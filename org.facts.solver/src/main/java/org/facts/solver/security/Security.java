package org.facts.solver.security;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.facts.internal.graph.Topology;
import org.facts.internal.request.Variant;
import org.facts.solver.Line;
import org.facts.solver.Method;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.SolveOptions;
import org.facts.solver.internal.security.SecureSolve;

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
    Topology topology = new Topology(network);
    List<Integer> closed =
        IntStream.range(0, network.lines().size())
            .filter(line -> !network.lines().get(line).open())
            .boxed()
            .toList();
    return solve(
        network,
        problem,
        closed.stream().filter(line -> !topology.isBridge(line)).toList(),
        closed.stream().filter(topology::isBridge).toList(),
        options);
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
    return solve(
        network, problem, outages.stream().distinct().sorted().toList(), List.of(), options);
  }

  private static SecurityComparison solve(
      Network network,
      Problem problem,
      List<Integer> outages,
      List<Integer> bridges,
      SolveOptions options) {
    Optional<String> refusal = refusal(network, problem, outages, options.method());
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get());
    }
    return new SecureSolve(network, problem, outages, bridges, options).comparison();
  }

  /**
   * Why such a question is not answered, in a sentence for the user: a problem other than MPF and
   * MFF, one of the paper's methods, or a line that is open or missing.
   *
   * @param outages the lines that were named, if any
   */
  public static Optional<String> refusal(
      Network network, Problem problem, List<Integer> outages, Method method) {
    UnaryOperator<String> spelling = word -> "A " + word + " solve";
    return Variant.SECURE
        .objection(problem, spelling)
        .or(() -> Variant.SECURE.objection(method, spelling))
        .or(() -> outages.stream().flatMap(line -> refusal(network, line).stream()).findFirst());
  }

  private static Optional<String> refusal(Network network, int index) {
    if (index < 0 || index >= network.lines().size()) {
      return Optional.of("The network has no line with the index " + index);
    }
    Line line = network.lines().get(index);
    return line.open()
        ? Optional.of("Line " + line.name() + " is open already, so it cannot be lost")
        : Optional.empty();
  }
}
