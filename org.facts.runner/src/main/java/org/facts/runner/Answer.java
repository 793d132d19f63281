package org.facts.runner;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.facts.report.Result;
import org.facts.report.Summary;
import org.facts.solver.Solution;
import org.facts.solver.Status;

/** An outcome with flows and settings, which editors put on the lines and reports tabulate. */
public sealed interface Answer extends Outcome
    permits Solve.Solved,
        SolveInAc.SolvedInAc,
        Secure.Secured,
        Move.Moved,
        Repair.Repaired,
        Place.Placed,
        Switch.Switched {
  @Override
  Request<Answer> request();

  /** That of its {@link #solution}, unless it is a search over several. */
  @Override
  default Status status() {
    return solution().status();
  }

  /** Its entries in JSON, tables and reports. The first is the one to show. */
  List<Result> results();

  /** One line, such as "supply 5 MW of 30 · +25% over MPF · gap 0% · highs". */
  default String summary() {
    return Summary.of(solution(), mpf().stream().toList()).headline();
  }

  /** Calls the visitor's method for this kind of answer. */
  <R> R accept(Visitor<R> visitor);

  /** The solution of the first result. */
  default Solution solution() {
    return results().get(0).solution();
  }

  /** The MPF that the gain is measured from, unless it is one of the results. */
  default Optional<Solution> mpf() {
    return Optional.empty();
  }

  /** The solves that were made only for comparison. A page shows them after the results. */
  default List<Result> compared() {
    return mpf().stream().map(situation()::result).toList();
  }

  /** Which engine failed and what to try, if one did in any of its solves. */
  default Optional<String> failure() {
    return Stream.concat(results().stream().map(Result::solution), mpf().stream())
        .flatMap(solution -> solution.failure().stream())
        .findFirst();
  }

  /** What the status means, and without an answer what to do about it. */
  default String explanation() {
    return failure().orElseGet(() -> Summary.of(solution(), List.of()).explanation());
  }

  /** Whether the user needs the {@link #explanation}: there is no answer, or an engine failed. */
  default boolean needsExplaining() {
    return !status().hasAnswer() || failure().isPresent();
  }

  /** A method for each kind of answer. */
  interface Visitor<R> {
    R solved(Solve.Solved answer);

    R solvedInAc(SolveInAc.SolvedInAc answer);

    R secured(Secure.Secured answer);

    R moved(Move.Moved answer);

    R repaired(Repair.Repaired answer);

    R placed(Place.Placed answer);

    R switched(Switch.Switched answer);
  }
}
