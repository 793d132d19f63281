package org.facts.internal.equipment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/**
 * Collects a file's equipment with the values that the file has, and makes the network of it, once.
 * Buses, lines and links keep the order in which they were added.
 */
public final class GridBuilder {
  private static final Remark ISOLATED =
      Remark.notice(
          "isolated-bus", "A bus that is out of service is left out, with all that is on it.");
  private static final Remark SELF_LOOP =
      Remark.warning("self-loop", "A branch or link from a bus to itself is left out.");
  private static final Remark BASIC_LINKS =
      Remark.warning("dc-lines", "The basic model leaves DC links out. The full model has them.");
  private static final Remark BASIC_SHIFTERS =
      Remark.warning(
          "fixed-shifters",
          "The basic model holds phase shifters at their stored angles. The full model sets them.");
  private static final Remark UNLIMITED_LINK =
      Remark.warning(
          "unrated-link",
          "A DC link whose limit is missing, or a placeholder such as 9999, is taken as unlimited.");

  private final Notes notes;
  private final String name;
  private final double base;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<DcLink> links = new ArrayList<>();

  /**
   * Starts a grid.
   *
   * @param notes takes the warnings and notices
   * @param name that of the network; may be empty
   * @param base the base power in MVA, above 0
   */
  public GridBuilder(Notes notes, String name, double base) {
    this.notes = notes;
    this.name = name;
    this.base = base;
  }

  /** Adds a bus with its base voltage in kV, or 0 for none. */
  public Node bus(String busName, double kilovolts) {
    return added(
        nodes, new Node(busName.isEmpty() ? "unnamed" : busName, kilovolts > 0 ? kilovolts : 0));
  }

  /** Adds a branch with its series impedance, in per unit. The reactance may be 0 or negative. */
  public Branch branch(Node from, Node to, double resistance, double reactance) {
    return added(branches, new Branch(from, to, resistance, reactance));
  }

  /**
   * Adds a DC link with its range of flow from {@code from}, in MW. The range is widened to hold 0.
   */
  public DcLink link(Node from, Node to, double min, double max) {
    return added(links, new DcLink(from, to, min, max));
  }

  /**
   * The network, and all else that is known of it.
   *
   * @param files all that were read. Origins lie in that of the notes
   * @throws InvalidInputException if no bus is in service, or a value is not a finite number
   */
  public NetworkFile build(GridModel model, List<Path> files) throws InvalidInputException {
    nameAll();
    List<Node> liveNodes = liveNodes();
    List<Branch> liveBranches = connected(branches);
    List<DcLink> liveLinks = connected(links);
    requireNumbers(liveNodes, liveBranches);
    List<Bus> buses = Generation.settle(liveNodes, notes);
    AcDescription.remark(liveNodes, notes);
    Equipment.Builder equipment = Equipment.builder();
    List<Line> lines = Lines.of(liveBranches, equipment, notes);
    if (model == GridModel.BASIC) {
      remarkOnBasicModel(liveBranches, liveLinks);
      equipment = Equipment.builder();
      liveLinks = List.of();
    }
    equipment.links(liveLinks.stream().map(this::linkOf).toList());
    Network network = new Network(name, base, buses, lines, equipment.build());
    return new GridFile(network, files, notes.file(), liveNodes, liveBranches, liveLinks);
  }

  /** Also what is left out, so that no name depends on which buses are in service. */
  private void nameAll() {
    makeUnique(nodes);
    List<Connection<?>> connections = new ArrayList<>(branches);
    connections.addAll(links);
    for (Connection<?> connection : connections) {
      if (connection.name.isEmpty()) {
        connection.name = connection.from.name + "-" + connection.to.name;
      }
    }
    makeUnique(connections);
  }

  private List<Node> liveNodes() throws InvalidInputException {
    List<Node> live = new ArrayList<>();
    for (Node node : nodes) {
      if (node.inService) {
        node.index = live.size();
        live.add(node);
      } else {
        notes.add(ISOLATED, node.origin, "bus " + node.name);
      }
    }
    if (live.isEmpty()) {
      throw notes.error(
          Origin.FILE,
          (nodes.isEmpty() ? "The file holds no bus." : "No bus of the file is in service.")
              + " Check that it is a whole network model.",
          "no-buses");
    }
    return live;
  }

  private <T extends Connection<T>> List<T> connected(List<T> all) {
    List<T> live = new ArrayList<>();
    for (T element : all) {
      if (element.from.equals(element.to)) {
        if (element.inService) {
          notes.add(SELF_LOOP, element.origin, element.name);
        }
      } else if (element.from.inService && element.to.inService) {
        live.add(element);
      }
    }
    return live;
  }

  private void requireNumbers(List<Node> liveNodes, List<Branch> liveBranches)
      throws InvalidInputException {
    for (Node bus : liveNodes) {
      if (!finite(
          bus.demand,
          bus.negativeLoad,
          bus.reactiveDemand,
          bus.conductance,
          bus.susceptance,
          bus.voltage,
          bus.kilovolts)) {
        throw notes.error(
            bus.origin,
            "A load, shunt or voltage of bus " + bus.name + " is not a finite number.",
            "bad-value");
      }
    }
    for (Branch line : liveBranches) {
      if (!(line.ratio > 0
          && finite(line.resistance, line.minReactance, line.maxReactance, line.ratio)
          && finite(line.shift, line.minShift, line.maxShift)
          && finite(
              line.fromConductance,
              line.fromSusceptance,
              line.toConductance,
              line.toSusceptance))) {
        throw notes.error(
            line.origin,
            "The branch " + line.name + " needs a finite impedance and shift, and a ratio above 0.",
            "bad-value");
      }
    }
  }

  /** Also small enough for a product of several to be finite. */
  private static boolean finite(double... values) {
    return DoubleStream.of(values).allMatch(value -> Math.abs(value) < 1e50);
  }

  private void remarkOnBasicModel(List<Branch> liveBranches, List<DcLink> liveLinks) {
    liveBranches.stream()
        .filter(branch -> branch.inService && branch.minShift < branch.maxShift)
        .forEach(branch -> notes.add(BASIC_SHIFTERS, branch.origin, branch.name));
    liveLinks.stream()
        .filter(link -> link.inService)
        .forEach(link -> notes.add(BASIC_LINKS, link.origin, link.name));
  }

  private Link linkOf(DcLink link) {
    double min = Placeholders.isNone(link.min) ? Double.NEGATIVE_INFINITY : Math.min(0, link.min);
    double max = Placeholders.isNone(link.max) ? Double.POSITIVE_INFINITY : Math.max(0, link.max);
    if (link.inService && !finite(min, max)) {
      notes.add(UNLIMITED_LINK, link.origin, link.name);
    }
    return new Link(link.name, link.from.index, link.to.index, min, max, !link.inService);
  }

  private static <T> T added(List<T> list, T element) {
    list.add(element);
    return element;
  }

  /** A repeated name gets the first number that no other element has or wants. */
  private static void makeUnique(List<? extends Element<?>> elements) {
    Set<String> taken = new HashSet<>();
    List<Element<?>> repeats = new ArrayList<>();
    for (Element<?> element : elements) {
      if (!taken.add(element.name)) {
        repeats.add(element);
      }
    }
    Map<String, Integer> counts = new HashMap<>();
    for (Element<?> element : repeats) {
      String wanted = element.name;
      while (!taken.add(element.name)) {
        element.name = wanted + "#" + counts.merge(wanted, 2, (count, first) -> count + 1);
      }
    }
  }
}
