package org.facts.solver.planning;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.facts.solver.Network;

/**
 * Which lines should be opened, so that the value is greatest?
 *
 * @param switchable indices of the lines that may be opened; one that is open stays so
 * @param openings the most lines to open
 */
public record Switching(Network network, List<Integer> switchable, int openings)
    implements Serializable {
  /** Checks the number and the indices. */
  public Switching {
    switchable = switchable.stream().distinct().sorted().toList();
    if (openings < 1) {
      throw new IllegalArgumentException("The number of lines to open must be 1 or more");
    }
    for (int line : switchable) {
      if (line < 0 || line >= network.lines().size()) {
        throw new IllegalArgumentException("The network has no line with the index " + line);
      }
    }
  }

  /** Switching in which any line may be opened. */
  public static Switching anywhere(Network network, int openings) {
    return new Switching(
        network, IntStream.range(0, network.lines().size()).boxed().toList(), openings);
  }
}
