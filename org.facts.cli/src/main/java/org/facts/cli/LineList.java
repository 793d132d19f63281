package org.facts.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;

/** Reads the lines that an option lists, by the names that results give them. */
final class LineList {
  private LineList() {}

  /** The indices of the lines. */
  static List<Integer> of(List<String> values, String option, Network network) {
    Map<String, Integer> indices = new HashMap<>();
    network.lines().forEach(line -> indices.put(line.name(), indices.size()));
    List<Integer> lines = new ArrayList<>();
    for (String name : split(values, indices.keySet())) {
      Integer index = indices.get(name);
      if (index == null) {
        throw new UsageException(
            option + ": there is no line named '" + name + "'. " + advice(name, network));
      }
      lines.add(index);
    }
    return lines;
  }

  /** Splits each value at its commas, unless it is a known name as it stands. */
  static List<String> split(List<String> values, Set<String> known) {
    List<String> names = new ArrayList<>();
    for (String value : values) {
      for (String name : known.contains(value) ? new String[] {value} : value.split(",", -1)) {
        names.add(known.contains(name) ? name : name.strip());
      }
    }
    return names;
  }

  private static String advice(String name, Network network) {
    if (network.links().stream().map(Link::name).anyMatch(name::equals)) {
      return "That is a link, and only lines can be named here.";
    }
    for (Line line : network.lines()) {
      String from = network.buses().get(line.from()).name();
      String to = network.buses().get(line.to()).name();
      if (List.of(from + "-" + to, to + "-" + from, from + to).contains(name)
          || line.name().equalsIgnoreCase(name)) {
        return "Did you mean " + line.name() + "?";
      }
    }
    return "Name a line by its ends, as in a-b or a-b#2, or by its label.";
  }
}
