package org.facts.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Collects buses, then the lines and links between them, by name. */
public final class NetworkBuilder {
  private final List<Bus> buses = new ArrayList<>();
  private final Map<String, Integer> busIndex = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> lineNames = new HashSet<>();
  private final Map<String, Integer> linesPerPair = new HashMap<>();
  private final Equipment.Builder equipment = Equipment.builder();
  private String name = "";
  private double base = 1;

  NetworkBuilder() {}

  /** Names the network. */
  public NetworkBuilder name(String value) {
    name = value;
    return this;
  }

  /** Sets the base power, in MVA. */
  public NetworkBuilder base(double value) {
    base = value;
    return this;
  }

  /** Adds a bus with its generation limit and its demand, in MW. */
  public NetworkBuilder bus(String busName, double generation, double demand) {
    Bus bus = new Bus(busName, generation, demand);
    if (busIndex.putIfAbsent(busName, buses.size()) != null) {
      throw new IllegalArgumentException("Two buses are named " + busName);
    }
    buses.add(bus);
    return this;
  }

  /**
   * Adds a closed line without a shift. It is named {@code from-to}; further lines with those ends
   * are {@code from-to#2}, {@code from-to#3} and so on.
   */
  public NetworkBuilder line(String from, String to, double capacity, Susceptance susceptance) {
    return line(from, to, capacity, susceptance, UnaryOperator.identity());
  }

  /** Adds a line as above, after {@code details} has named, shifted or opened it. */
  public NetworkBuilder line(
      String from,
      String to,
      double capacity,
      Susceptance susceptance,
      UnaryOperator<Line> details) {
    Line line =
        details.apply(
            new Line(
                freeName(from + "-" + to),
                index(from),
                index(to),
                capacity,
                susceptance,
                0,
                false));
    lineNames.add(line.name());
    lines.add(line);
    return this;
  }

  /** Puts a phase shifter on the line that was added last. It rests at that line's shift. */
  public NetworkBuilder shifter(Shifter shifter) {
    equipment.shifter(lastLine(), shifter);
    return this;
  }

  /** Limits the angle across the line that was added last. */
  public NetworkBuilder angleLimit(AngleLimit limit) {
    equipment.angleLimit(lastLine(), limit);
    return this;
  }

  /** Says what the line that was added last may carry after another line's outage, in MW. */
  public NetworkBuilder emergencyCapacity(double capacity) {
    equipment.emergencyCapacity(lastLine(), capacity);
    return this;
  }

  /** Says what a MW of a bus's load is worth. */
  public NetworkBuilder priority(String busName, double weight) {
    equipment.priority(index(busName), weight);
    return this;
  }

  /** Adds a closed DC link with its range of flow, in MW. It is named as a line would be. */
  public NetworkBuilder link(String from, String to, double min, double max) {
    return link(from, to, min, max, UnaryOperator.identity());
  }

  /** Adds a link as above, after {@code details} has named or opened it. */
  public NetworkBuilder link(
      String from, String to, double min, double max, UnaryOperator<Link> details) {
    Link link =
        details.apply(new Link(freeName(from + "-" + to), index(from), index(to), min, max, false));
    lineNames.add(link.name());
    equipment.link(link);
    return this;
  }

  /** The network collected so far. */
  public Network build() {
    return new Network(name, base, buses, lines, equipment.build());
  }

  private int lastLine() {
    if (lines.isEmpty()) {
      throw new IllegalStateException("Add a line before its equipment");
    }
    return lines.size() - 1;
  }

  private String freeName(String pair) {
    String candidate;
    do {
      int count = linesPerPair.merge(pair, 1, Integer::sum);
      candidate = count == 1 ? pair : pair + "#" + count;
    } while (lineNames.contains(candidate));
    return candidate;
  }

  private int index(String busName) {
    Integer index = busIndex.get(busName);
    if (index == null) {
      throw new IllegalArgumentException("There is no bus named " + busName);
    }
    return index;
  }
}
