package org.facts.dsl;

import java.util.List;
import java.util.OptionalInt;
import org.facts.solver.Problem;

/**
 * A {@code solve} statement. It has at most one of {@code moves}, {@code secure} and {@code ac}.
 *
 * @param problem what it asks
 * @param conditions its scenario and options
 * @param span the whole statement
 * @param moves the most lines that may have a device away from rest, where it limits them
 * @param secure whether the dispatch must also hold after each single outage
 * @param against the indices of the lines whose outages count; empty for every closed line that is
 *     no bridge
 * @param ac whether it asks for the supply under the AC equations
 */
public record SolveRequest(
    Problem problem,
    Conditions conditions,
    Span span,
    OptionalInt moves,
    boolean secure,
    List<Integer> against,
    boolean ac) {
  /** Copies the indices. */
  public SolveRequest {
    against = List.copyOf(against);
  }

  /** A plain solve. */
  public SolveRequest(Problem problem, Conditions conditions, Span span) {
    this(problem, conditions, span, OptionalInt.empty(), false, List.of(), false);
  }

  /** Whether it has none of {@code moves}, {@code secure} and {@code ac}. */
  public boolean isPlain() {
    return moves.isEmpty() && !secure && !ac;
  }
}
