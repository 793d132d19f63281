package org.facts.solver.internal.answer;

import java.io.Serializable;
import java.util.List;
import org.facts.solver.Bottleneck;
import org.facts.solver.EquipmentBottleneck;
import org.facts.solver.Solution;

/** Why a result is no better. The lists are those of the same names in {@link Solution}. */
public record Explanation(
    List<Bottleneck> bottlenecks,
    List<EquipmentBottleneck> equipmentBottlenecks,
    List<Integer> conflict)
    implements Serializable {
  /** That of a result which is not explained. */
  public static final Explanation NONE = new Explanation(List.of(), List.of(), List.of());

  /** Copies the lists. */
  public Explanation {
    bottlenecks = List.copyOf(bottlenecks);
    equipmentBottlenecks = List.copyOf(equipmentBottlenecks);
    conflict = List.copyOf(conflict);
  }

  /** That of a solution. */
  public static Explanation of(Solution solution) {
    return new Explanation(
        solution.bottlenecks(), solution.equipmentBottlenecks(), solution.conflict());
  }
}
