package org.facts.internal.equipment;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of branches in the formats that know one by its bus numbers and a circuit id. */
public final class CircuitNames {
  private CircuitNames() {}

  /**
   * {@code 4-12} for circuit 1, and {@code 4-12#T2} for circuit T2. With three buses that is the
   * name of a transformer's star point. A bus number of 0 stands for none.
   */
  public static String of(String circuit, int... buses) {
    String ends =
        IntStream.of(buses)
            .filter(bus -> bus != 0)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("-"));
    return circuit.equals("1") ? ends : ends + "#" + circuit;
  }

  /** The name of a winding, counted from 1, of the transformer with this star point. */
  public static String winding(String star, int number) {
    return star + "/" + number;
  }
}
