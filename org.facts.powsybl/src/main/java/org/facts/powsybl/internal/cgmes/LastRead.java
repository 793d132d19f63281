package org.facts.powsybl.internal.cgmes;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.facts.powsybl.internal.input.Archive;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/**
 * Keeps the model that was read last, or its error, while memory allows. The workbench's wizard,
 * editor and builder each open the same one, and a large one takes many seconds and much of the
 * heap. So they also take turns.
 */
public final class LastRead {
  /** What can be mended without a change to any file. */
  private static final Set<String> PASSING = Set.of("out-of-memory", "unreadable-file");

  /** A read that has ended, in a network or in an error. */
  private interface Outcome {
    NetworkFile repeatFor(Reading reading) throws InvalidInputException;
  }

  private record Kept(List<String> inputs, Outcome outcome) {}

  private static SoftReference<Kept> last = new SoftReference<>(null);

  private LastRead() {}

  /** Reads a model, unless nothing has changed that the last read depended on. */
  public static synchronized NetworkFile orRead(Reading reading)
      throws InvalidInputException, IOException {
    List<String> inputs = inputs(reading);
    Kept kept = last.get();
    if (kept == null || !kept.inputs().equals(inputs)) {
      kept = new Kept(inputs, read(new Reading(reading.file(), reading.options())));
      last = new SoftReference<>(kept);
    }
    return kept.outcome().repeatFor(reading);
  }

  private static Outcome read(Reading first) throws InvalidInputException, IOException {
    try {
      NetworkFile file = CgmesFile.read(first);
      return reading -> {
        reading.diagnostics().addAll(first.diagnostics());
        return file;
      };
    } catch (InvalidInputException e) {
      List<Diagnostic> errors = e.diagnostics();
      if (PASSING.contains(errors.get(0).code())) {
        throw e;
      }
      return reading -> {
        throw new InvalidInputException(errors);
      };
    }
  }

  private static List<String> inputs(Reading reading) throws IOException {
    List<String> inputs = new ArrayList<>(List.of(reading.options().toString()));
    List<Path> paths = new ArrayList<>(List.of(reading.file()));
    paths.addAll(BoundarySet.candidates(reading.file()));
    for (Path path : paths) {
      inputs.add(path.toString());
      if (Files.isDirectory(path) && Files.isReadable(path)) {
        try (Stream<Path> files = Files.list(path)) {
          files
              .filter(file -> Archive.isXmlOrZip(String.valueOf(file.getFileName())))
              .sorted()
              .forEach(file -> inputs.add(stamp(file)));
        }
      } else {
        inputs.add(stamp(path));
      }
    }
    return inputs;
  }

  private static String stamp(Path file) {
    try {
      return file + " " + Files.readAttributes(file, "size,lastModifiedTime,fileKey");
    } catch (IOException e) {
      return file + " is missing";
    }
  }
}
