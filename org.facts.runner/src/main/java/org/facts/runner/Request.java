package org.facts.runner;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.facts.solver.ModelFormat;
import org.facts.solver.UnsupportedModelException;

/**
 * Something to run, as plain data that can cross to another process. It holds all that its outcome
 * depends on, but for the user's preferences: an outcome is current for as long as its file gives
 * an equal request.
 *
 * @param <O> its kind of outcome
 */
public sealed interface Request<O extends Outcome> extends Serializable
    permits Solve, SolveInAc, Secure, Move, Repair, Place, Switch, RunStudy, Compile {
  /** The network that it is about. Where there are several scenarios, the first. */
  Situation situation();

  /** One for each scenario. */
  default List<Situation> situations() {
    return List.of(situation());
  }

  /** What its statement and the command line set. */
  SolverSettings settings();

  /** A word for a line of progress, such as "MFF" or "Placing". */
  String activity();

  /** Whether it can use all the time that it gets. Searches run last, in equal shares. */
  default boolean isSearch() {
    return true;
  }

  /** Does the work, when the {@link Runner} gives it its turn. */
  O run(Turn turn) throws IOException;

  /**
   * Its own model, as text for another solver.
   *
   * @throws UnsupportedModelException with the reason, if it has none
   */
  String model(ModelFormat format);
}
