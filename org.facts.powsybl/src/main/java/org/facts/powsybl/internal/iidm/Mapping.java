package org.facts.powsybl.internal.iidm;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import com.powsybl.iidm.network.extensions.SubstationPosition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.facts.internal.equipment.Element;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Node;
import org.facts.internal.equipment.Notes;
import org.facts.internal.equipment.Notes.Remark;
import org.facts.powsybl.internal.input.Failures;

/**
 * Describes a network to a builder. Its buses are those of IIDM's bus view, in which closed
 * switches have merged their nodes. Elements are taken in the order of their names and ids, since
 * PowSyBl's own order may differ from one read to the next.
 */
public final class Mapping {
  /** The base power, in MVA, of the formats that give impedances in ohms. */
  public static final double BASE = 100;

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final Remark SWITCHES =
      Remark.notice(
          "switches",
          "A closed switch or coupler merges its nodes into one bus, and an open one is left out."
              + " Their ratings are not held.");
  private static final Remark GROUNDS = Remark.notice("left-out", "Grounds are left out.");
  private static final Remark AUTOMATA = Remark.leftOut("Overload management systems");
  private static final Remark FICTITIOUS = Remark.leftOut("Fictitious injections at buses");

  final GridBuilder grid;
  final Notes notes;
  final Naming naming;
  private final Map<String, Node> nodes = new HashMap<>();

  private Mapping(GridBuilder grid, Notes notes, Naming naming) {
    this.grid = grid;
    this.notes = notes;
    this.naming = naming;
  }

  /** Adds all of a network to a builder whose base is {@link #BASE}. */
  public static void describe(Network network, Naming naming, GridBuilder grid, Notes notes) {
    Mapping mapping = new Mapping(grid, notes, naming);
    Function<Bus, String> order =
        bus -> naming.busName(bus) + "\n" + Naming.nodes(bus).get(0).getId();
    sorted(network.getBusView().getBusStream(), order).forEach(mapping::addBus);
    new Injections(mapping).addAll(network);
    new Branches(mapping).addAll(network);
    new Links(mapping).addAll(network);
    mapping
        .inOrder(network.getSwitchStream().filter(it -> !it.isFictitious()))
        .forEach(it -> mapping.remark(SWITCHES, it));
    mapping.inOrder(network.getGroundStream()).forEach(it -> mapping.remark(GROUNDS, it));
    mapping
        .inOrder(network.getOverloadManagementSystemStream())
        .forEach(it -> mapping.remark(AUTOMATA, it));
  }

  private void addBus(Bus bus) {
    VoltageLevel level = bus.getVoltageLevel();
    double kilovolts = level.getNominalV();
    SlackTerminal slack = level.getExtension(SlackTerminal.class);
    Node node =
        grid.bus(Failures.oneLine(naming.busName(bus)), kilovolts)
            .label(Failures.oneLine(naming.busLabel(bus)))
            .at(naming.origin(Naming.nodes(bus).get(0)))
            .band(level.getLowVoltageLimit() / kilovolts, level.getHighVoltageLimit() / kilovolts)
            .voltage(bus.getV() / kilovolts, bus.getAngle())
            .reference(
                slack != null
                    && !slack.isEmpty()
                    && bus.equals(slack.getTerminal().getBusView().getBus()));
    level
        .getSubstation()
        .<SubstationPosition>map(station -> station.getExtension(SubstationPosition.class))
        .map(SubstationPosition::getCoordinate)
        .ifPresent(place -> node.position(place.getLatitude(), place.getLongitude()));
    if (Math.abs(bus.getFictitiousP0()) > 0 || Math.abs(bus.getFictitiousQ0()) > 0) {
      remark(FICTITIOUS, Naming.nodes(bus).get(0));
    }
    nodes.put(bus.getId(), node);
  }

  /** The bus to which a terminal is connected. */
  Optional<Node> connected(Terminal terminal) {
    return Optional.ofNullable(terminal.getBusView().getBus()).map(bus -> nodes.get(bus.getId()));
  }

  /** The bus to which a terminal is connected, or would be once it is closed. */
  Optional<Node> connectable(Terminal terminal) {
    return connected(terminal)
        .or(
            () ->
                Optional.ofNullable(terminal.getBusView().getConnectableBus())
                    .map(bus -> nodes.get(bus.getId())));
  }

  /** Gives what was made of an element that element's name, label and origin. */
  <T extends Element<T>> T identify(T made, Identifiable<?> element) {
    return made.named(Failures.oneLine(naming.name(element)))
        .label(Failures.oneLine(naming.label(element)))
        .at(naming.origin(element));
  }

  void remark(Remark remark, Identifiable<?> element) {
    notes.add(remark, naming.origin(element), Failures.oneLine(element.getNameOrId()));
  }

  <T extends Identifiable<?>> List<T> inOrder(Stream<T> elements) {
    return sorted(elements, element -> element.getNameOrId() + "\n" + element.getId());
  }

  /** Numbers within the keys count by their value, so that bus 9 comes before bus 10. */
  private static <T> List<T> sorted(Stream<T> elements, Function<T, String> key) {
    record Keyed<T>(String key, T element) {}
    return elements
        .map(
            element ->
                new Keyed<>(
                    NUMBER
                        .matcher(key.apply(element))
                        .replaceAll(number -> number.group().length() + number.group()),
                    element))
        .sorted(Comparator.comparing(Keyed::key))
        .map(Keyed::element)
        .toList();
  }
}
