package org.facts.internal.equipment;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facts.solver.Network;
import org.facts.solver.ac.AcData;
import org.facts.solver.io.NetworkFile;

/** What a {@link GridBuilder} built. The lists are in the order of the network's own. */
record GridFile(
    Network network,
    List<Path> files,
    Path file,
    List<Node> nodes,
    List<Branch> branches,
    List<DcLink> links)
    implements NetworkFile {
  @Override
  public Optional<Place> busPlace(int bus) {
    return place(nodes.get(bus));
  }

  @Override
  public Optional<Place> linePlace(int line) {
    return place(branches.get(line));
  }

  @Override
  public Optional<Place> linkPlace(int link) {
    return place(links.get(link));
  }

  @Override
  public Optional<String> busLabel(int bus) {
    return label(nodes.get(bus));
  }

  @Override
  public Optional<String> lineLabel(int line) {
    return label(branches.get(line));
  }

  @Override
  public Optional<String> linkLabel(int link) {
    return label(links.get(link));
  }

  @Override
  public Map<String, Position> positions() {
    Map<String, Position> positions = new LinkedHashMap<>();
    for (Node node : nodes) {
      if (node.position != null) {
        positions.put(node.name, node.position);
      }
    }
    return Collections.unmodifiableMap(positions);
  }

  @Override
  public Optional<AcData> ac() {
    return Optional.of(AcDescription.of(network.base(), nodes, branches, links));
  }

  private Optional<Place> place(Element<?> element) {
    return Optional.of(element.origin)
        .filter(origin -> !origin.equals(Origin.FILE))
        .map(origin -> new Place(file, origin.start(), origin.end()));
  }

  private static Optional<String> label(Element<?> element) {
    return Optional.of(element.label).filter(label -> !label.isEmpty());
  }
}
