package org.facts.powsybl.internal.cgmes;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.facts.powsybl.internal.input.Archive;
import org.facts.powsybl.internal.input.Reading;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;

/**
 * Keeps the model that was read last, while memory allows. The workbench's wizard, editor and
 * builder each open the same one, and a large one takes many seconds and much of the heap. So they
 * also take turns.
 */
public final class LastRead {
  private record Result(List<String> inputs, NetworkFile file, List<Diagnostic> diagnostics) {}

  private static SoftReference<Result> last = new SoftReference<>(null);

  private LastRead() {}

  /** Reads a model, unless nothing has changed that the last read depended on. */
  public static synchronized NetworkFile orRead(Reading reading)
      throws InvalidInputException, IOException {
    List<String> inputs = inputs(reading);
    Result known = last.get();
    if (known != null && known.inputs().equals(inputs)) {
      reading.diagnostics().addAll(known.diagnostics());
      return known.file();
    }
    NetworkFile file = CgmesFile.read(reading);
    last = new SoftReference<>(new Result(inputs, file, List.copyOf(reading.diagnostics())));
    return file;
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
