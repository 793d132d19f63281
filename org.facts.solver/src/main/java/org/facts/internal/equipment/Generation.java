package org.facts.internal.equipment;

import java.util.ArrayList;
import java.util.List;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.Bus;

/** Settles what each bus can generate and what it demands. */
final class Generation {
  private static final Remark PLACEHOLDER =
      Remark.warning(
          "placeholder-limit",
          "Some generators have no true Pmax, but a placeholder such as 9999. Each is limited to"
              + " its MVA rating or its stored output, whichever is larger. Put the true limits"
              + " into the file.");
  private static final Remark SHORTFALL =
      Remark.warning(
          "placeholder-shortfall",
          "The limits that stand in for placeholders leave less generation than demand, so they"
              + " are raised until the two are equal.");
  private static final Remark MINIMUM =
      Remark.notice(
          "minimum-generation", "Minimum generation is outside the model: a plant may go to 0.");
  private static final Remark NEGATIVE_LOAD =
      Remark.notice("negative-load", "A negative load is taken as generation of up to that size.");
  private static final Remark PUMP =
      Remark.notice(
          "consuming-generator",
          "A generator that can only consume is taken as a load of its stored size.");
  private static final Remark SHUNTS =
      Remark.notice("shunts", "The active power that shunts draw counts only in AC.");

  private Generation() {}

  /** The buses of the network. Afterwards each generator's limit is finite and 0 or more. */
  static List<Bus> settle(List<Node> nodes, Notes notes) {
    List<Generator> replaced = new ArrayList<>();
    for (Node node : nodes) {
      String bus = "bus " + node.name;
      for (Generator generator : node.generators) {
        if (hasPlaceholder(generator)) {
          notes.add(PLACEHOLDER, generator.origin, bus);
          generator.max = Math.max(generator.rating, generator.output);
          replaced.add(generator);
        }
        if (generator.max <= 0 && generator.output < 0) {
          notes.add(PUMP, generator.origin, bus);
          node.load(-generator.output, 0);
        }
        if (generator.min > 0) {
          notes.add(MINIMUM, generator.origin, bus);
        }
        generator.max = Math.max(0, generator.max);
      }
      if (node.negativeLoad > 0) {
        notes.add(NEGATIVE_LOAD, node.origin, bus);
      }
      if (node.conductance != 0) {
        notes.add(SHUNTS, node.origin, bus);
      }
    }
    coverShortfall(nodes, replaced, notes);
    return nodes.stream().map(node -> new Bus(node.name, limit(node), node.demand)).toList();
  }

  private static boolean hasPlaceholder(Generator generator) {
    return Placeholders.isNone(generator.max)
        || (generator.max >= Placeholders.IMPLAUSIBLE && generator.max > 2 * generator.output)
        || (generator.max == 0 && generator.output > 0);
  }

  /**
   * The outputs of an unsolved case may all be 0. A power flow would turn to the reference buses.
   */
  private static void coverShortfall(List<Node> nodes, List<Generator> replaced, Notes notes) {
    double shortfall = nodes.stream().mapToDouble(node -> node.demand - limit(node)).sum();
    if (shortfall <= 1e-6) {
      return;
    }
    List<Generator> atReference = replaced.stream().filter(unit -> unit.bus.reference).toList();
    List<Generator> raised = atReference.isEmpty() ? replaced : atReference;
    for (Generator generator : raised) {
      notes.add(SHORTFALL, generator.origin, "bus " + generator.bus.name);
      generator.max += shortfall / raised.size();
    }
  }

  private static double limit(Node node) {
    return node.generators.stream()
        .mapToDouble(unit -> unit.max)
        .reduce(node.negativeLoad, Sums::of);
  }
}
