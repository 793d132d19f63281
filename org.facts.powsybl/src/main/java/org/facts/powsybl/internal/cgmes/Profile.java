package org.facts.powsybl.internal.cgmes;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The profiles that are read, under their usual short names. */
enum Profile {
  EQ_BD("EquipmentBoundary\\w*"),
  TP_BD("TopologyBoundary"),
  EQ("EquipmentCore|CoreEquipment"),
  /** Limits and breakers, which may have a file of their own. */
  OP("EquipmentOperation"),
  SSH("SteadyStateHypothesis"),
  TP("Topology"),
  SV("StateVariables"),
  GL("GeographicalLocation");

  private final Pattern uri;

  Profile(String words) {
    uri = Pattern.compile("/(" + words + ")[/-]");
  }

  /** The profile that a header names. */
  static Optional<Profile> of(String uri) {
    return Stream.of(values()).filter(profile -> profile.uri.matcher(uri).find()).findFirst();
  }
}
