package org.facts.tests.bench;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.facts.solver.Progress;

/**
 * How one method did on one network.
 *
 * @param steps each better supply or bound; the last is the result, at the time the method ended
 */
record Trace(String network, String method, double megabytes, List<Progress> steps) {
  static Trace parse(String line) {
    String[] cells = line.split("\t", -1);
    List<Progress> steps = new ArrayList<>();
    for (int i = 3; i < cells.length; i += 3) {
      steps.add(
          new Progress(
              Double.parseDouble(cells[i]),
              cells[i + 1].isEmpty()
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(Double.parseDouble(cells[i + 1])),
              Double.parseDouble(cells[i + 2])));
    }
    return new Trace(cells[0], cells[1], Double.parseDouble(cells[2]), steps);
  }

  /** One line of tab-separated cells, which {@link #parse} reads. */
  String line() {
    return steps.stream()
        .map(
            step ->
                step.seconds()
                    + "\t"
                    + (step.supply().isPresent() ? step.supply().getAsDouble() : "")
                    + "\t"
                    + step.bound())
        .collect(Collectors.joining("\t", network + "\t" + method + "\t" + megabytes + "\t", ""));
  }

  Progress end() {
    return steps.get(steps.size() - 1);
  }

  /** NaN without an answer. */
  double supply() {
    return end().supply().orElse(Double.NaN);
  }

  /** In percent; NaN without an answer. */
  double gap() {
    return 100 * end().gap().orElse(Double.NaN);
  }

  /** The first time at which a condition held; ∞ if never. */
  double secondsUntil(Predicate<Progress> condition) {
    return steps.stream()
        .filter(condition)
        .mapToDouble(Progress::seconds)
        .findFirst()
        .orElse(POSITIVE_INFINITY);
  }
}
