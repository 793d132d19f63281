package org.facts.dsl.ide.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.ShownAnswer;
import org.facts.dsl.ide.Target;
import org.facts.runner.Answer;
import org.facts.runner.Place;
import org.facts.runner.Repair;

/** The solves of one document. An answer is given out only while the text gives its request. */
final class Results {
  private final Map<String, Answer> solved = new HashMap<>();
  private final Map<String, RunningSolve> running = new HashMap<>();
  private String shown = "";

  /** The answer as last put on the text. It is kept, since an editor asks at each scroll. */
  private Optional<ShownAnswer> placed = Optional.empty();

  /** In the view of a case, the importer's answer from which {@link #placed} was made. */
  private Optional<ShownAnswer> borrowed = Optional.empty();

  boolean isEmpty() {
    return solved.isEmpty();
  }

  void started(String name, RunningSolve run) {
    running.put(name, run);
  }

  void ended(String name, RunningSolve run) {
    running.remove(name, run);
  }

  Optional<RunningSolve> run(String name) {
    return Optional.ofNullable(running.get(name));
  }

  void cancelAll() {
    runs().forEach(RunningSolve::cancel);
  }

  List<RunningSolve> runs() {
    return List.copyOf(running.values());
  }

  /** A solve that is cut short does not displace a better answer to the same request. */
  void put(String name, Answer answer) {
    solved.merge(
        name,
        answer,
        (last, next) ->
            last.request().equals(next.request())
                    && !(next instanceof Place.Placed || next instanceof Repair.Repaired)
                    && value(last) > value(next)
                ? last
                : next);
    show(name);
  }

  /** Chooses the solve whose results stand on the lines. */
  void show(String name) {
    placed = Optional.empty();
    shown = name;
  }

  boolean isShown(Target target) {
    return target.name().equals(shown);
  }

  Target shownOrFirst(Analysis analysis) {
    List<Target> solves = Target.solves(analysis);
    return solves.stream().filter(this::isShown).findFirst().orElse(solves.get(0));
  }

  boolean wasSolved(Target target) {
    return solved.containsKey(target.name());
  }

  Optional<Answer> current(Target target, Analysis analysis) {
    return Optional.ofNullable(solved.get(target.name()))
        .filter(last -> target.solve(analysis).equals(Optional.of(last.request())));
  }

  /** The answer on the lines, unless it is stale. */
  Optional<ShownAnswer> shown(Analysis analysis) {
    if (!isPlacedOn(analysis)) {
      placed =
          Target.solves(analysis).stream()
              .filter(this::isShown)
              .findFirst()
              .flatMap(
                  target ->
                      current(target, analysis).map(it -> new ShownAnswer(analysis, target, it)));
    }
    return placed;
  }

  /** An importer's answer, on the view of its case. */
  Optional<ShownAnswer> borrow(ShownAnswer importers, Analysis view) {
    if (!isPlacedOn(view) || !borrowed.equals(Optional.of(importers))) {
      borrowed = Optional.of(importers);
      placed = importers.on(view);
    }
    return placed;
  }

  private boolean isPlacedOn(Analysis analysis) {
    return placed.filter(it -> it.analysis().equals(analysis)).isPresent();
  }

  private static double value(Answer answer) {
    return answer.solution().value().orElse(Double.NEGATIVE_INFINITY);
  }
}
