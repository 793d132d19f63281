package org.facts.powsybl.internal.cgmes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.facts.powsybl.internal.cgmes.Part.Definition;
import org.facts.powsybl.internal.input.Archive.Entry;
import org.facts.powsybl.internal.input.Content;
import org.facts.powsybl.internal.input.Contents;
import org.facts.powsybl.internal.input.Failures;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.InvalidInputException;

/** The parts that make up one grid. */
record Model(List<Part> parts) {
  /** The parts among some files, less second copies and those that another supersedes. */
  static Model of(List<Entry> entries) throws InvalidInputException, IOException {
    List<Part> parts = new ArrayList<>();
    for (Entry entry : entries) {
      Part.of(entry)
          .filter(part -> parts.stream().noneMatch(it -> isCopy(it, part)))
          .ifPresent(parts::add);
    }
    return new Model(
        parts.stream()
            .filter(
                part ->
                    parts.stream()
                        .noneMatch(it -> !it.id.equals(part.id) && it.superseded.contains(part.id)))
            .toList());
  }

  private static boolean isCopy(Part one, Part other) {
    return one.id.equals(other.id)
        && one.profiles.equals(other.profiles)
        && one.authority.equals(other.authority)
        && one.time.equals(other.time)
        && one.definitions.keySet().equals(other.definitions.keySet());
  }

  Model plus(List<Part> more) {
    return new Model(Stream.concat(parts.stream(), more.stream()).toList());
  }

  List<Part> with(Profile profile) {
    return parts.stream().filter(part -> part.profiles.contains(profile)).toList();
  }

  /** The namespace of the version of CGMES. */
  String version() {
    return with(Profile.EQ).get(0).version;
  }

  Optional<Definition> definition(String id) {
    return parts.stream()
        .map(part -> part.definitions.get(id))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** A property of all objects that have it, by their ids. */
  Map<String, String> values(Property property) {
    Map<String, String> all = new HashMap<>();
    parts.forEach(part -> all.putAll(part.values.getOrDefault(property, Map.of())));
    return all;
  }

  /** Whether a property refers to an object that no part defines. */
  boolean lacks(Property property) {
    return values(property).values().stream().anyMatch(id -> definition(id).isEmpty());
  }

  /** Refuses what is not one grid at one time, with its equipment, its loads and its topology. */
  void requireWhole(Reading reading) throws InvalidInputException {
    if (parts.isEmpty()) {
      throw reading.error(
          1,
          "This holds no CGMES model: no XML file with a header (FullModel) that names a profile"
              + " of a grid. If it holds another format, unpack it and name that file.",
          "no-buses");
    }
    require(Profile.EQ, "the equipment", reading);
    require(Profile.SSH, "the loads and the state of the switches", reading);
    if (values(Property.NODE_OF_TERMINAL).isEmpty()) {
      require(Profile.TP, "the buses", reading);
    }
    if (parts.stream().anyMatch(it -> !it.version.isEmpty() && !it.version.equals(version()))) {
      throw reading.error(
          1, "This mixes CGMES 2.4.15 and 3.0. Keep the files of one.", "several-models");
    }
    Map<String, Part> states = new HashMap<>();
    for (Part state : with(Profile.SSH)) {
      Part other = states.putIfAbsent(state.authority, state);
      if (other != null
          && (!other.time.equals(state.time) || other.dependencies.equals(state.dependencies))) {
        throw reading.error(
            1,
            "This holds several states of one grid, such as "
                + shortName(other)
                + " and "
                + shortName(state)
                + ". Keep the files of one.",
            "several-models");
      }
    }
  }

  private void require(Profile profile, String content, Reading reading)
      throws InvalidInputException {
    if (with(profile).isEmpty()) {
      throw reading.error(
          1,
          "The model lacks its "
              + profile
              + " profile, which has "
              + content
              + ". Name a zip or a folder with all of the model's files.",
          "missing-profile");
    }
  }

  /** The parts that PowSyBl converts. It knows their profiles by their names. */
  Contents contents() {
    Map<String, Content> files = new HashMap<>();
    for (Part part : parts) {
      Profile profile =
          part.profiles.contains(Profile.EQ) ? Profile.EQ : part.profiles.iterator().next();
      if (profile != Profile.GL) {
        files.put(files.size() + "_" + profile + "_.xml", part.entry.content());
      }
    }
    return new Contents(files);
  }

  static String shortName(Part part) {
    return Failures.oneLine(part.entry.name().replaceFirst(".*[/\\\\]", ""));
  }
}
