package org.facts.solver.internal.security;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.facts.solver.Engine;
import org.facts.solver.internal.engine.Engines;
import org.facts.solver.internal.lp.Deadline;
import org.facts.solver.internal.lp.LinearModel;
import org.facts.solver.internal.lp.LpResult;
import org.facts.solver.internal.lp.Session;
import org.facts.solver.security.Outage;
import org.facts.solver.security.Setting;

/**
 * Shortens the list of settings to switch to after one outage. Each device in turn is held at its
 * intact setting, and stays so if a small LP finds that the others can do without it.
 */
final class FewestSwitches {
  /** An outage that binds has no room at all, so its ratings get some of the verifier's. */
  private static final double ROOM = 1e-7;

  private final SecureGrid secure;
  private final SecureAnswer answer;
  private final State intact;
  private final State known;
  private final LinearModel model = new LinearModel();
  private final OutageModel after;
  private final Set<Rating> kept = new HashSet<>();
  private final Deadline deadline;

  private FewestSwitches(SecureGrid secure, SecureAnswer answer, Outage outage, Deadline deadline) {
    this.secure = secure;
    this.answer = answer;
    this.deadline = deadline;
    intact = answer.held().intact();
    known = answer.after(outage.line());
    OutageModel.Setup setup =
        new OutageModel.Setup(
            secure,
            answer.held().factors(),
            model,
            IntactLines.of(secure.grid(), intact),
            OutageModel.Unmodelled.HELD);
    after =
        new OutageModel(
            setup, outage.line(), outage.settings().stream().map(Setting::line).toList());
  }

  /** The answer's outages, each with as few settings as could be found until the deadline. */
  static List<Outage> of(SecureGrid secure, SecureAnswer answer, Engine engine, Deadline deadline) {
    return answer.outages().stream()
        .map(
            outage ->
                outage.settings().isEmpty() || deadline.passed()
                    ? outage
                    : new FewestSwitches(secure, answer, outage, deadline).shorten(outage, engine))
        .filter(SecureAnswer::isWorthListing)
        .toList();
  }

  private Outage shorten(Outage outage, Engine engine) {
    List<Integer> switched =
        new ArrayList<>(outage.settings().stream().map(Setting::line).toList());
    after
        .lines()
        .forEach(
            (line, columns) -> {
              if (switched.contains(line)) {
                columns.direct(known.direction(secure.grid(), line));
              } else {
                columns.hold(intact.setting(line));
              }
            });
    // The switches that change their own line's flow least are the likeliest to be needless.
    State unswitched = answer.held().after(outage.line());
    switched.sort(
        Comparator.comparingDouble(line -> Math.abs(known.flow[line] - unswitched.flow[line])));
    Outage shortest = outage;
    try (Session session = Engines.open(engine, model)) {
      for (int line : switched) {
        LineAfterOutage columns = after.line(line);
        columns.hold(intact.setting(line));
        Optional<Outage> shorter =
            solve(session).flatMap(state -> answer.check(outage.line(), state));
        if (shorter.isPresent()) {
          shortest = shorter.get();
        } else {
          columns.release(known.direction(secure.grid(), line));
        }
      }
    }
    return shortest;
  }

  /** A state that keeps every rating, whose rows are added as they are found broken. */
  private Optional<State> solve(Session session) {
    while (true) {
      LpResult result = session.solve(Session.Algorithm.DUAL, deadline);
      if (!result.isOptimal()) {
        return Optional.empty();
      }
      State state = after.state(answer.held(), result.values());
      List<Rating> broken =
          secure.ratings().stream()
              .filter(rating -> rating.excessIn(state) > 0 && !kept.contains(rating))
              .toList();
      if (broken.isEmpty()) {
        return Optional.of(state);
      }
      kept.addAll(broken);
      broken.forEach(rating -> after.keep(rating.widened(ROOM)));
    }
  }
}
