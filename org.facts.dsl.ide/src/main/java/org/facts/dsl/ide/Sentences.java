package org.facts.dsl.ide;

import static org.facts.dsl.ide.Descriptions.degrees;
import static org.facts.dsl.ide.Descriptions.exact;
import static org.facts.dsl.ide.Descriptions.upTo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.Occurrence.Kind;
import org.facts.report.Display;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;

/** Spells out the lines and links of a network, for hovers. */
final class Sentences {
  private final Network network;

  Sentences(Network network) {
    this.network = network;
  }

  /** The lines of a bus, and its links if it has any. */
  List<String> connectionsOf(int bus) {
    List<Connection> all = Connection.allOf(network).stream().filter(it -> it.endsAt(bus)).toList();
    List<String> lines = namesOf(all, Kind.LINE);
    List<String> links = namesOf(all, Kind.LINK);
    String ofLines = lines.isEmpty() ? "It has no lines." : has(lines, "line");
    return links.isEmpty() ? List.of(ofLines) : List.of(ofLines, has(links, "link"));
  }

  /** The start of a sentence. */
  String ends(Connection connection) {
    return "It joins bus " + busName(connection.from()) + " to bus " + busName(connection.to());
  }

  List<String> line(Connection connection) {
    int index = connection.index();
    Line line = network.lines().get(index);
    List<String> text = new ArrayList<>();
    text.add(ends(connection) + " and carries " + upTo(line.capacity()) + ", either way.");
    if (network.emergencyCapacity(index) != line.capacity()) {
      text.add(
          "After another line's outage it carries " + upTo(network.emergencyCapacity(index)) + ".");
    }
    text.add(susceptance(line.susceptance()));
    String rest = exact(line.shift()) + "°.";
    network
        .shifter(index)
        .map(
            it ->
                "A phase shifter sets its shift from "
                    + degrees(it.min(), it.max())
                    + ", and rests at "
                    + rest)
        .or(() -> Optional.of("It shifts the phase by " + rest).filter(it -> line.shift() != 0))
        .ifPresent(text::add);
    network
        .angleLimit(index)
        .map(it -> "The angle across it stays within " + degrees(it.min(), it.max()) + ".")
        .ifPresent(text::add);
    return text;
  }

  List<String> link(Connection connection) {
    Link link = network.links().get(connection.index());
    String back =
        link.min() == -link.max()
            ? ", either way."
            : " that way, and " + (link.min() == 0 ? "nothing" : upTo(-link.min())) + " back.";
    return List.of(
        ends(connection) + " and carries " + upTo(link.max()) + back,
        "It is a DC link without losses: the solver chooses its flow, whatever the angles.");
  }

  private String susceptance(Susceptance value) {
    String nominal = exact(value.nominal());
    if (value.isDevice()) {
      return "A FACTS device sets its susceptance between "
          + exact(value.min())
          + " and "
          + exact(value.max())
          + "; the nominal value is "
          + nominal
          + ".";
    }
    if (Double.isInfinite(value.nominal())) {
      return "Its susceptance is infinite: it has no reactance.";
    }
    double perDegree = Math.toRadians(network.base() * value.nominal());
    return "Its susceptance is fixed at "
        + nominal
        + (value.nominal() == 0 ? "" : ", a reactance of " + exact(1 / value.nominal()))
        + ": "
        + Display.megawatts(perDegree)
        + " flow for each degree between its ends.";
  }

  private String busName(int index) {
    return Display.name(network.buses().get(index).name());
  }

  private static List<String> namesOf(List<Connection> connections, Kind kind) {
    return connections.stream().filter(it -> it.kind() == kind).map(Connection::name).toList();
  }

  private static String has(List<String> names, String noun) {
    return "It has " + Display.count(names.size(), noun) + ": " + Descriptions.names(names) + ".";
  }
}
