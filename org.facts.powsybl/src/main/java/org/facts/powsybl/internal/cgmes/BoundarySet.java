package org.facts.powsybl.internal.cgmes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.facts.powsybl.internal.input.Archive;
import org.facts.powsybl.internal.input.Archive.Entry;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.InvalidInputException;

/** Finds a model's boundary set beside it. Only the names of files decide which are opened. */
final class BoundarySet {
  /** What to do without one. */
  static final String ADVICE =
      " Put the boundary set (EQ_BD, and in 2.4.15 TP_BD) among the model's files, or beside the"
          + " zip or folder under a name with 'BD' or 'boundary' in it.";

  private static final Pattern NAME = Pattern.compile("(?i)boundary|(?<![a-z])(EQ|TP)?BD(?![a-z])");

  private BoundarySet() {}

  /** Whether the model refers to base voltages or nodes that it does not hold. */
  static boolean isMissed(Model model) {
    return model.lacks(Property.BASE_VOLTAGE)
        || model.lacks(Property.BUS_OF_TERMINAL)
        || model.lacks(Property.NODE_OF_TERMINAL);
  }

  /**
   * The parts of the set that the model's headers name, or else of the only one that is there.
   * Empty if there is none.
   */
  static List<Part> beside(Model model, Archive archive, Reading reading)
      throws InvalidInputException, IOException {
    List<Entry> entries = new ArrayList<>();
    for (Path candidate : candidates(reading.file())) {
      entries.addAll(archive.xmlFiles(candidate));
    }
    Model around = Model.of(entries);
    List<Part> found = new ArrayList<>();
    for (Profile profile : List.of(Profile.EQ_BD, Profile.TP_BD)) {
      if (!model.with(profile).isEmpty()) {
        continue;
      }
      List<Part> all =
          around.with(profile).stream().filter(it -> it.version.equals(model.version())).toList();
      List<Part> named =
          all.stream()
              .filter(
                  it -> model.parts().stream().anyMatch(own -> own.dependencies.contains(it.id)))
              .toList();
      List<Part> chosen = named.isEmpty() ? all : named;
      if (chosen.size() > 1) {
        throw reading.error(
            1,
            "Several boundary sets lie beside the model, and its headers do not tell them apart: "
                + chosen.get(0).entry.name()
                + " and "
                + chosen.get(1).entry.name()
                + ". Keep one.",
            "missing-boundary");
      }
      chosen.stream().filter(it -> !found.contains(it)).forEach(found::add);
    }
    return found;
  }

  /** The zips, folders and XML files beside a model whose names mark a boundary set. */
  static List<Path> candidates(Path model) throws IOException {
    Path whole = model.toAbsolutePath().normalize();
    Path folder = whole.getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> !file.equals(whole) && isCandidate(file)).sorted().toList();
    }
  }

  private static boolean isCandidate(Path file) {
    String name = String.valueOf(file.getFileName());
    return NAME.matcher(name).find()
        && (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
            || (Archive.isXmlOrZip(name) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)));
  }
}
