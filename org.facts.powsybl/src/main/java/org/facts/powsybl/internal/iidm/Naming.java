package org.facts.powsybl.internal.iidm;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import java.util.Comparator;
import java.util.List;
import org.facts.internal.equipment.Origin;

/** What a format calls its elements, and where they stand. A bus is one of the bus view. */
public interface Naming {
  /** The name of a bus. */
  String busName(Bus bus);

  /** What else the file calls a bus; may be empty. */
  String busLabel(Bus bus);

  /** The name of a branch, transformer or link; empty to name it after its buses. */
  String name(Identifiable<?> element);

  /** What identifies a branch, transformer or link in the file. */
  default String label(Identifiable<?> element) {
    return element.getId();
  }

  /** Where an element, or one of the {@link #nodes} of a bus, is written. */
  default Origin origin(Identifiable<?> element) {
    return Origin.FILE;
  }

  /**
   * The elements of the file that a bus is made of, in the order of their ids: its nodes, or in a
   * model with breakers its busbars, or failing those all that is connected to it.
   */
  static List<Identifiable<?>> nodes(Bus bus) {
    Comparator<Identifiable<?>> byId = Comparator.comparing(Identifiable::getId);
    if (bus.getVoltageLevel().getTopologyKind() == TopologyKind.BUS_BREAKER) {
      return bus.getVoltageLevel()
          .getBusBreakerView()
          .getBusStreamFromBusViewBusId(bus.getId())
          .<Identifiable<?>>map(node -> node)
          .sorted(byId)
          .toList();
    }
    List<Identifiable<?>> all =
        bus.getConnectedTerminalStream()
            .<Identifiable<?>>map(Terminal::getConnectable)
            .sorted(byId)
            .toList();
    List<Identifiable<?>> busbars = all.stream().filter(BusbarSection.class::isInstance).toList();
    return busbars.isEmpty() ? all : busbars;
  }
}
