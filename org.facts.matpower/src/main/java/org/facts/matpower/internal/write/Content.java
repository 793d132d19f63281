package org.facts.matpower.internal.write;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.facts.matpower.internal.read.Conversion;
import org.facts.solver.Bus;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcData;
import org.facts.solver.ac.AcSolution;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.jspecify.annotations.Nullable;

/**
 * What is to be written as a case.
 *
 * @param solution one of this network that has angles, if it is solved
 * @param source the case into which it is written, which may be the empty one
 * @param ac the data for the buses, lines and links that this case lacks, if there are any
 * @param busLabels what a file of another format calls its buses, by their names in the network
 */
public record Content(
    Network network,
    @Nullable Solution solution,
    Conversion source,
    Optional<AcData> ac,
    Map<String, String> busLabels) {
  /** A network without a source, and maybe its solution. */
  public static Content of(Network network, @Nullable Solution solution) {
    Optional<AcData> ac =
        solution instanceof AcSolution point ? Optional.of(point.data()) : Optional.empty();
    return new Content(network, solution, Conversion.empty(), ac, Map.of());
  }

  /** This content, to be written into a case. */
  public Content into(Conversion original) {
    return new Content(network, solution, original, of(network, solution).ac(), Map.of());
  }

  /** This content with what a file of another format knows beside its network. */
  public Content from(NetworkFile file) throws InvalidInputException {
    List<Bus> buses = file.network().buses();
    Map<String, String> labels = new HashMap<>();
    for (int bus = 0; bus < buses.size(); bus++) {
      String name = buses.get(bus).name();
      file.busLabel(bus).ifPresent(label -> labels.put(name, label));
    }
    Optional<AcData> data =
        solution instanceof AcSolution ? ac : file.ac().map(all -> scaledToLimits(all, buses));
    return new Content(network, solution, Conversion.empty(), data, labels);
  }

  /**
   * The data with each stored output scaled as its limit is, and without the plants that are lost.
   */
  private AcData scaledToLimits(AcData data, List<Bus> before) {
    Map<String, Double> limits =
        network.buses().stream().collect(Collectors.toMap(Bus::name, Bus::generation));
    Map<String, AcBus> buses = new LinkedHashMap<>(data.buses());
    for (Bus bus : before) {
      double limit = limits.getOrDefault(bus.name(), 0.0);
      double factor = limit / bus.generation();
      if (factor > 0 && Double.isFinite(factor)) {
        AcBus.Generator stored = data.of(bus).generator();
        AcBus.Generator scaled =
            new AcBus.Generator(
                stored.reactive(), stored.setPoint(), stored.output().times(factor));
        buses.put(bus.name(), data.of(bus).withGenerator(scaled));
      } else if (limit == 0 && bus.generation() > 0) {
        buses.put(bus.name(), data.of(bus).withGenerator(AcBus.Generator.NONE));
      }
    }
    return new AcData(buses, data.lines(), data.links());
  }
}
