package org.facts.psse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.ac.AcData;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.ReadOptions;

/** Writes small RAW files and reads them. */
final class Raw {
  /** A file as it was read. */
  record Read(NetworkFile file, List<Diagnostic> notices) {
    Network network() {
      return file.network();
    }

    AcData ac() throws InvalidInputException {
      return file.ac().orElseThrow();
    }

    Bus bus(String name) {
      return network().buses().stream()
          .filter(bus -> bus.name().equals(name))
          .findAny()
          .orElseThrow();
    }

    int index(String line) {
      return network().lines().stream().map(Line::name).toList().indexOf(line);
    }

    Line line(String name) {
      return network().lines().get(index(name));
    }

    List<String> codes() {
      return notices.stream().map(Diagnostic::code).toList();
    }
  }

  private final Path file;

  Raw(Path folder) {
    file = folder.resolve("grid.raw");
  }

  /** A file of revision 33 or later with the buses 1, 2 and 3, at 230, 115 and 13.8 kV. */
  static String text(int revision, Map<Section, String> data) {
    Map<Section, String> sections = new EnumMap<>(Section.class);
    sections.put(
        Section.BUS,
        """
        1,'A',230,3,1,1,1,1,0,1.1,0.9
        2,'B',115,1,1,1,1,1,0,1.1,0.9
        3,'C',13.8,1,1,1,1,1,0,1.1,0.9""");
    sections.putAll(data);
    StringBuilder text = new StringBuilder("0, 100, " + revision + "\ntitle\n\n");
    for (Section section : Section.of(revision)) {
      sections.getOrDefault(section, "").lines().forEach(line -> text.append(line).append('\n'));
      text.append("0\n");
    }
    return text + "Q\n";
  }

  /** One of the files that hold the same grid in each revision. */
  static String sample(int revision) throws IOException {
    try (var in = Raw.class.getResourceAsStream("/revision-" + revision + ".raw")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  Read read(int revision, Section section, String lines) throws Exception {
    return read(text(revision, Map.of(section, lines)));
  }

  Read read(String text) throws Exception {
    return read(text.getBytes(UTF_8), ReadOptions.defaults());
  }

  Read read(byte[] bytes, ReadOptions options) throws IOException, InvalidInputException {
    Files.write(file, bytes);
    List<Diagnostic> notices = new ArrayList<>();
    return new Read(new RawReader().open(file, options, notices::add), notices);
  }

  Diagnostic error(String text) {
    return assertThrows(InvalidInputException.class, () -> read(text)).diagnostics().get(0);
  }
}
