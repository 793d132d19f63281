package org.facts.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * What a network has beyond its buses and lines. The keys of the maps are indices into {@link
 * Network#lines()}, or for priorities into {@link Network#buses()}, and come in rising order.
 *
 * @param links in the order of their source, the open ones included
 * @param shifters the lines' phase shifters
 * @param angleLimits the limits on the angles across lines
 * @param emergencyCapacities what lines may carry after another line's outage, in MW
 * @param priorities what a MW of a bus's load is worth: finite and above 0. A priority of 1, which
 *     every other bus has, is left out
 */
public record Equipment(
    List<Link> links,
    Map<Integer, Shifter> shifters,
    Map<Integer, AngleLimit> angleLimits,
    Map<Integer, Double> emergencyCapacities,
    Map<Integer, Double> priorities)
    implements Serializable {
  /** That of a network with buses and lines only. */
  public static final Equipment NONE =
      new Equipment(List.of(), Map.of(), Map.of(), Map.of(), Map.of());

  /** Checks the emergency capacities and the priorities. */
  public Equipment {
    if (!emergencyCapacities.values().stream().allMatch(capacity -> capacity >= 0)) {
      throw new IllegalArgumentException("An emergency capacity must be 0 or more");
    }
    if (!priorities.values().stream().allMatch(weight -> weight > 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("A priority must be a finite number above 0");
    }
    Map<Integer, Double> weights = new TreeMap<>(priorities);
    weights.values().removeIf(weight -> weight == 1);
    links = List.copyOf(links);
    shifters = sorted(shifters);
    angleLimits = sorted(angleLimits);
    emergencyCapacities = sorted(emergencyCapacities);
    priorities = sorted(weights);
  }

  /** Starts without any equipment. */
  public static Builder builder() {
    return NONE.toBuilder();
  }

  /** Starts from this equipment. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Whether there is none. */
  public boolean isEmpty() {
    return equals(NONE);
  }

  /** This equipment after its lines have moved. What is on a line that goes to −1 is dropped. */
  Equipment following(IntUnaryOperator newIndex) {
    return new Equipment(
        links,
        moved(shifters, newIndex),
        moved(angleLimits, newIndex),
        moved(emergencyCapacities, newIndex),
        priorities);
  }

  private static <T> Map<Integer, T> moved(Map<Integer, T> byLine, IntUnaryOperator newIndex) {
    Map<Integer, T> moved = new TreeMap<>();
    byLine.forEach((line, value) -> moved.put(newIndex.applyAsInt(line), value));
    moved.remove(-1);
    return moved;
  }

  private static <T> Map<Integer, T> sorted(Map<Integer, T> map) {
    return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(map));
  }

  /** Collects equipment by the indices of lines and buses. A later value replaces an earlier. */
  public static final class Builder {
    private final List<Link> links;
    private final Map<Integer, Shifter> shifters;
    private final Map<Integer, AngleLimit> angleLimits;
    private final Map<Integer, Double> emergencyCapacities;
    private final Map<Integer, Double> priorities;

    private Builder(Equipment start) {
      links = new ArrayList<>(start.links);
      shifters = new TreeMap<>(start.shifters);
      angleLimits = new TreeMap<>(start.angleLimits);
      emergencyCapacities = new TreeMap<>(start.emergencyCapacities);
      priorities = new TreeMap<>(start.priorities);
    }

    /** Adds a link. */
    public Builder link(Link link) {
      links.add(link);
      return this;
    }

    /** Replaces all links. */
    public Builder links(List<Link> all) {
      links.clear();
      links.addAll(all);
      return this;
    }

    /** Puts a phase shifter on a line. */
    public Builder shifter(int line, Shifter shifter) {
      shifters.put(line, shifter);
      return this;
    }

    /** Takes a line's phase shifter away, if it has one. The line keeps its shift at rest. */
    public Builder withoutShifter(int line) {
      shifters.remove(line);
      return this;
    }

    /** Limits the angle across a line. */
    public Builder angleLimit(int line, AngleLimit limit) {
      angleLimits.put(line, limit);
      return this;
    }

    /** Says what a line may carry after another line's outage, in MW. */
    public Builder emergencyCapacity(int line, double capacity) {
      emergencyCapacities.put(line, capacity);
      return this;
    }

    /** Says what a MW of a bus's load is worth. */
    public Builder priority(int bus, double weight) {
      priorities.put(bus, weight);
      return this;
    }

    /** The equipment collected so far. */
    public Equipment build() {
      return new Equipment(links, shifters, angleLimits, emergencyCapacities, priorities);
    }
  }
}
