package org.facts.solver.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.scenario.Amount;

/** Spells out a study's parameters as runs on one network. */
final class Runs {
  /** Keeps a slip of the finger from filling the memory with runs. */
  private static final long LIMIT = 1_000_000;

  private Runs() {}

  static void check(Study study, Network network) {
    List<String> closed = closedLines(network);
    if (study instanceof Study.Damage damage) {
      if ((long) damage.samples() * damage.removed().size() > LIMIT) {
        throw new IllegalArgumentException("A study has at most " + LIMIT + " runs.");
      }
      for (Amount amount : damage.removed()) {
        int count = amount.of(closed.size());
        if (count > closed.size()) {
          throw new IllegalArgumentException(
              "Cannot remove " + count + " of the " + closed.size() + " closed lines.");
        }
      }
    } else if (study instanceof Study.Outage outage) {
      Set<String> candidates = new HashSet<>(closed);
      for (String name : outage.lines()) {
        if (!candidates.contains(name)) {
          throw new IllegalArgumentException("There is no closed line named " + name + ".");
        }
      }
    }
  }

  static List<Run> of(Study study, Network network) {
    List<Run> runs = new ArrayList<>();
    if (study instanceof Study.Congestion grid) {
      for (double generation : grid.generation()) {
        grid.load().forEach(load -> runs.add(new Run.Congestion(generation, load)));
      }
    } else if (study instanceof Study.Devices grid) {
      for (double share : grid.shares()) {
        grid.ranges().forEach(range -> runs.add(new Run.Devices(share, range, grid.seed())));
      }
    } else if (study instanceof Study.Damage damage) {
      int closed = closedLines(network).size();
      // On a small network several shares round to one number of lines.
      for (int removed : damage.removed().stream().map(a -> a.of(closed)).distinct().toList()) {
        for (int sample = 1; sample <= damage.samples(); sample++) {
          runs.add(new Run.Damage(removed, sample, damage.seed() + sample - 1));
        }
      }
    } else {
      List<String> named = ((Study.Outage) study).lines();
      (named.isEmpty() ? closedLines(network) : named).forEach(n -> runs.add(new Run.Outage(n)));
    }
    return List.copyOf(runs);
  }

  static boolean hasBaseline(Study study) {
    return study instanceof Study.Damage || study instanceof Study.Outage;
  }

  private static List<String> closedLines(Network network) {
    return network.lines().stream().filter(line -> !line.open()).map(Line::name).toList();
  }
}
