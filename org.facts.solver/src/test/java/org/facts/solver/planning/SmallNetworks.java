package org.facts.solver.planning;

import java.util.ArrayList;
import java.util.List;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.RandomNetworks;
import org.facts.solver.Susceptance;

/** Networks small enough to enumerate the directions for every choice of lines. */
final class SmallNetworks {
  private SmallNetworks() {}

  /**
   * An awkward network with links, shifters, angle limits or priorities: 16 seeds have each mix.
   */
  static Network equipped(int seed) {
    return RandomNetworks.equipped(awkward(seed), seed);
  }

  /** {@link RandomNetworks#awkward}, with all but two of its devices fixed. */
  static Network awkward(int seed) {
    Network network = RandomNetworks.awkward(seed);
    List<Line> lines = new ArrayList<>();
    int devices = 0;
    for (Line line : network.lines()) {
      boolean fixed = line.isDevice() && ++devices > 2;
      lines.add(
          fixed ? line.withSusceptance(Susceptance.fixed(line.susceptance().nominal())) : line);
    }
    return network.withLines(lines);
  }
}
