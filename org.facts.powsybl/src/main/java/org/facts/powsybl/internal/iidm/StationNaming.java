package org.facts.powsybl.internal.iidm;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.internal.text.Numbers;
import org.facts.powsybl.internal.input.Failures;

/** The names of CGMES and XIIDM: a station and a voltage, and the names that equipment carries. */
public final class StationNaming implements Naming {
  private static final Pattern UUID =
      Pattern.compile("\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12}");

  private final Map<String, Integer> uses = new HashMap<>();
  private final boolean fromCgmes;

  /** Takes the network whose elements are to be named. */
  public StationNaming(Network network) {
    fromCgmes = network.getSourceFormat().equals("CGMES");
    Stream.<Stream<? extends Identifiable<?>>>of(
            network.getLineStream(),
            network.getTieLineStream(),
            network.getDanglingLineStream(),
            network.getTwoWindingsTransformerStream(),
            network.getThreeWindingsTransformerStream(),
            network.getHvdcLineStream())
        .forEach(kind -> kind.forEach(it -> uses.merge(it.getNameOrId(), 1, Integer::sum)));
  }

  /** Outside CGMES, the id of a node is what people call it. */
  @Override
  public String busName(Bus bus) {
    VoltageLevel level = bus.getVoltageLevel();
    if (!fromCgmes && level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
      String id = Naming.nodes(bus).get(0).getId();
      if (isReadable(id)) {
        return id;
      }
    }
    String station =
        level
            .getSubstation()
            .flatMap(StationNaming::readableName)
            .or(() -> readableName(level))
            .or(() -> readableName(Naming.nodes(bus).get(0)))
            .orElse("station");
    return station + " " + Numbers.exact(level.getNominalV());
  }

  @Override
  public String busLabel(Bus bus) {
    return Naming.nodes(bus).stream()
        .flatMap(node -> node.getOptionalName().stream())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** A name that several have, as T1 in many stations, says less than the two buses do. */
  @Override
  public String name(Identifiable<?> element) {
    return readableName(element).filter(name -> uses.getOrDefault(name, 1) == 1).orElse("");
  }

  private static Optional<String> readableName(Identifiable<?> element) {
    return Optional.of(element.getNameOrId()).filter(StationNaming::isReadable);
  }

  private static boolean isReadable(String name) {
    return !Failures.oneLine(name).isEmpty() && !UUID.matcher(name).find();
  }
}
