package org.facts.solver.internal.formulation;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.Collectors;
import org.facts.solver.UnsupportedModelException;

/** A mixed-integer model of MFF, whose binaries are 1 where a line runs forward. */
public record DirectionMip(Circuit circuit, Map<Integer, Integer> binaryOfLine) {
  /** The binaries' values for these directions. */
  public Map<Integer, Boolean> binaries(BitSet backward) {
    return binaryOfLine.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getValue, entry -> !backward.get(entry.getKey())));
  }

  /** The directions that the binaries of a solution choose. */
  public BitSet backward(double[] values) {
    BitSet backward = new BitSet();
    binaryOfLine.forEach((line, column) -> backward.set(line, values[column] < 0.5));
    return backward;
  }

  static UnsupportedModelException noLimit(Grid grid, int line) {
    return new UnsupportedModelException(
        "No limit on the flow and angle difference of line "
            + grid.network().lines().get(line).name()
            + " follows from the network, and this mixed-integer model needs one. Give the unlimited "
            + (grid.network().links().isEmpty() ? "lines" : "lines and links")
            + " a capacity."
            + " Solving with the default method needs none.");
  }
}
