package org.facts.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An immutable grid in the linear DC model.
 *
 * @param name may be empty
 * @param base the base power of the per-unit susceptances, in MVA
 * @param buses in the order of their source
 * @param lines in the order of their source, the open ones included
 * @param equipment its links, phase shifters, angle limits, emergency capacities and priorities
 */
public record Network(
    String name, double base, List<Bus> buses, List<Line> lines, Equipment equipment)
    implements Serializable {
  /** Checks that names are unique and that lines and equipment fit this network. */
  public Network {
    if (!(base > 0 && Double.isFinite(base))) {
      throw new IllegalArgumentException("The base must be a finite number above 0");
    }
    buses = List.copyOf(buses);
    lines = List.copyOf(lines);
    requireUnique("buses", buses.stream().map(Bus::name).toList());
    requireUnique("lines", lines.stream().map(Line::name).toList());
    for (Line line : lines) {
      if (Math.max(line.from(), line.to()) >= buses.size()) {
        throw new IllegalArgumentException("Line " + line.name() + " ends at a missing bus");
      }
    }
    requireFit(equipment, buses, lines);
  }

  /** A network with buses and lines only. */
  public Network(String name, double base, List<Bus> buses, List<Line> lines) {
    this(name, base, buses, lines, Equipment.NONE);
  }

  /** Starts an unnamed network with base 1. */
  public static NetworkBuilder builder() {
    return new NetworkBuilder();
  }

  /** The total generation limit, in MW. */
  public double generation() {
    return buses.stream().mapToDouble(Bus::generation).sum();
  }

  /** The total demand, in MW. */
  public double demand() {
    return buses.stream().mapToDouble(Bus::demand).sum();
  }

  /** The DC links in the order of their source, the open ones included. */
  public List<Link> links() {
    return equipment.links();
  }

  /** A line's phase shifter. */
  public Optional<Shifter> shifter(int line) {
    return Optional.ofNullable(equipment.shifters().get(line));
  }

  /** The limit on the angle across a line. */
  public Optional<AngleLimit> angleLimit(int line) {
    return Optional.ofNullable(equipment.angleLimits().get(line));
  }

  /** What a line may carry after another line's outage, in MW: by default, its capacity. */
  public double emergencyCapacity(int line) {
    return equipment.emergencyCapacities().getOrDefault(line, lines.get(line).capacity());
  }

  /** What a MW of a bus's load is worth: by default 1. */
  public double priority(int bus) {
    return equipment.priorities().getOrDefault(bus, 1.0);
  }

  /** Whether some bus has a priority other than 1, so that the value may differ from the supply. */
  public boolean hasPriorities() {
    return !equipment.priorities().isEmpty();
  }

  /**
   * Whether a line is closed, and has a range of susceptance or of shift for MFF to choose from.
   */
  public boolean hasDevice(int line) {
    Line own = lines.get(line);
    return own.isDevice()
        || (!own.open() && shifter(line).filter(range -> range.min() < range.max()).isPresent());
  }

  /** This network under another name. */
  public Network withName(String value) {
    return new Network(value, base, buses, lines, equipment);
  }

  /** This network with another base power, in MVA. The per-unit susceptances stay as they are. */
  public Network withBase(double value) {
    return new Network(name, value, buses, lines, equipment);
  }

  /**
   * This network with other lines between the same buses. A line's equipment follows its name. If
   * the name is gone, the equipment goes too, unless a line with a new name and the same ends has
   * taken its place.
   */
  public Network withLines(List<Line> value) {
    Equipment kept = equipment.isEmpty() ? equipment : equipment.following(placesAmong(value));
    return new Network(name, base, buses, value, kept);
  }

  /** This network with other equipment. */
  public Network withEquipment(Equipment value) {
    return new Network(name, base, buses, lines, value);
  }

  /** This network with other links. */
  public Network withLinks(List<Link> value) {
    return withEquipment(equipment.toBuilder().links(value).build());
  }

  /**
   * This network with the devices of some lines fixed where they rest: the susceptance at its
   * nominal value, and the shift at {@link Line#shift()}.
   *
   * @param chosen tests an index into {@link #lines()}
   */
  public Network withDevicesAtRest(IntPredicate chosen) {
    List<Line> rested = new ArrayList<>(lines);
    Equipment.Builder rest = equipment.toBuilder();
    for (int index = 0; index < lines.size(); index++) {
      if (chosen.test(index)) {
        Line line = lines.get(index);
        rested.set(index, line.withSusceptance(Susceptance.fixed(line.susceptance().nominal())));
        rest.withoutShifter(index);
      }
    }
    return new Network(name, base, buses, rested, rest.build());
  }

  /** This network with other buses in the same places. */
  public Network withBuses(List<Bus> value) {
    return new Network(name, base, value, lines, equipment);
  }

  /**
   * This network with every generation limit and every demand multiplied by the paper's congestion
   * factors. A factor of 0 also switches off what is unlimited.
   */
  public Network congested(double generationFactor, double loadFactor) {
    return withBuses(
        buses.stream()
            .map(
                bus ->
                    new Bus(
                        bus.name(),
                        times(bus.generation(), generationFactor),
                        times(bus.demand(), loadFactor)))
            .toList());
  }

  private static double times(double limit, double factor) {
    if (!(factor >= 0 && Double.isFinite(factor))) {
      throw new IllegalArgumentException("A congestion factor must be finite and 0 or more");
    }
    return factor == 0 ? 0 : limit * factor;
  }

  /** For each of this network's lines, where it stands among others, or −1. */
  private IntUnaryOperator placesAmong(List<Line> others) {
    if (others.size() >= lines.size()
        && IntStream.range(0, lines.size())
            .allMatch(index -> others.get(index).name().equals(lines.get(index).name()))) {
      return IntUnaryOperator.identity();
    }
    Map<String, Integer> places = new HashMap<>();
    for (int index = 0; index < others.size(); index++) {
      places.put(others.get(index).name(), index);
    }
    Set<String> known = lines.stream().map(Line::name).collect(Collectors.toSet());
    return index -> {
      Line line = lines.get(index);
      boolean renamed =
          index < others.size()
              && !known.contains(others.get(index).name())
              && others.get(index).from() == line.from()
              && others.get(index).to() == line.to();
      return places.getOrDefault(line.name(), renamed ? index : -1);
    };
  }

  private static void requireFit(Equipment equipment, List<Bus> buses, List<Line> lines) {
    if (!equipment.links().isEmpty()) {
      requireUnique(
          "lines or links",
          Stream.concat(lines.stream().map(Line::name), equipment.links().stream().map(Link::name))
              .toList());
    }
    for (Link link : equipment.links()) {
      if (Math.max(link.from(), link.to()) >= buses.size()) {
        throw new IllegalArgumentException("Link " + link.name() + " ends at a missing bus");
      }
    }
    requireAmong(lines, equipment.shifters().keySet(), "A phase shifter is on a missing line");
    requireAmong(lines, equipment.angleLimits().keySet(), "An angle limit is on a missing line");
    requireAmong(
        lines,
        equipment.emergencyCapacities().keySet(),
        "An emergency capacity is on a missing line");
    requireAmong(buses, equipment.priorities().keySet(), "A priority is on a missing bus");
    equipment
        .shifters()
        .forEach(
            (index, shifter) -> {
              Line line = lines.get(index);
              if (shifter.nearest(line.shift()) != line.shift()) {
                throw new IllegalArgumentException(
                    "Line " + line.name() + ": the shift at rest must be in the shifter's range");
              }
            });
  }

  private static void requireAmong(List<?> elements, Set<Integer> indices, String otherwise) {
    if (indices.stream().anyMatch(index -> index < 0 || index >= elements.size())) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private static void requireUnique(String what, List<String> names) {
    Set<String> seen = new HashSet<>(2 * names.size());
    for (String name : names) {
      if (!seen.add(name)) {
        throw new IllegalArgumentException("Two " + what + " are named " + name);
      }
    }
  }
}
