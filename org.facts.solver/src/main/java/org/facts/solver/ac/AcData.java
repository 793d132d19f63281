package org.facts.solver.ac;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.facts.solver.Bus;
import org.facts.solver.Line;

/**
 * What the AC equations need beyond a network, whatever format it came from. Everything goes by its
 * name in the network, so the data also serve a network with fewer or more buses and lines.
 * Per-unit values are on the network's base.
 *
 * @param buses by name
 * @param lines by name, the open ones included
 * @param links by name; a link that is absent exchanges no reactive power
 */
public record AcData(Map<String, AcBus> buses, Map<String, AcLine> lines, Map<String, AcLink> links)
    implements Serializable {
  /** The reactive power of a generator per MW of its limit, at a power factor of 0.95. */
  private static final double USUAL_REACTIVE_SHARE = Math.tan(Math.acos(0.95));

  /** Copies the maps. */
  public AcData {
    buses = Collections.unmodifiableMap(new LinkedHashMap<>(buses));
    lines = Collections.unmodifiableMap(new LinkedHashMap<>(lines));
    links = Collections.unmodifiableMap(new LinkedHashMap<>(links));
  }

  /**
   * The data of a bus. One that the source lacks is {@link AcBus#PLAIN}, and its generator reaches
   * a power factor of 0.95 either way.
   */
  public AcBus of(Bus bus) {
    AcBus known = buses.get(bus.name());
    if (known != null) {
      return known;
    }
    double reactive = USUAL_REACTIVE_SHARE * bus.generation();
    return reactive == 0
        ? AcBus.PLAIN
        : AcBus.PLAIN.withGenerator(new AcBus.Generator(new ReactiveRange(-reactive, reactive), 1));
  }

  /** The data of a line. One that the source lacks is {@link AcLine#PLAIN}. */
  public AcLine of(Line line) {
    return lines.getOrDefault(line.name(), AcLine.PLAIN);
  }

  /** The data of the link of this name. */
  public AcLink ofLink(String name) {
    return links.getOrDefault(name, AcLink.PLAIN);
  }

  /**
   * The data that go with {@link org.facts.solver.Network#congested}: the generation factor scales
   * every generator's reactive limits, and the load factor every load. Shunts and links stay.
   */
  public AcData congested(double generationFactor, double loadFactor) {
    Map<String, AcBus> scaled = new LinkedHashMap<>(buses);
    scaled.replaceAll(
        (name, bus) ->
            bus.withGenerator(bus.generator().times(generationFactor))
                .withLoad(bus.load().times(loadFactor)));
    return new AcData(scaled, lines, links);
  }

  /** The data after the generators of these buses have tripped. Unknown names are passed over. */
  public AcData withoutGeneration(Collection<String> busNames) {
    Map<String, AcBus> left = new LinkedHashMap<>(buses);
    for (String name : busNames) {
      left.computeIfPresent(name, (same, bus) -> bus.withGenerator(AcBus.Generator.NONE));
    }
    return new AcData(left, lines, links);
  }
}
