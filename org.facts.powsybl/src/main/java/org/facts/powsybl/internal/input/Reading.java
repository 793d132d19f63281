package org.facts.powsybl.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.facts.internal.equipment.GridBuilder;
import org.facts.internal.equipment.Notes;
import org.facts.internal.text.TextFile;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.ReadOptions;

/** One read of a file or folder, with the warnings and notices that it has given. */
public final class Reading {
  private final Path file;
  private final ReadOptions options;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** Takes options that name a model. */
  public Reading(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  public Path file() {
    return file;
  }

  public ReadOptions options() {
    return options;
  }

  /** The warnings and notices so far. More may be added. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The file's decoded text. */
  public String text() throws InvalidInputException {
    byte[] bytes = TextFile.bytes(file, TextFile.MAX_BYTES);
    TextFile.encodingWarning(file.toString(), bytes, options).ifPresent(diagnostics::add);
    return TextFile.decode(file.toString(), bytes, options);
  }

  /** Starts a grid that is named after the file, with its base power in MVA. */
  public GridBuilder grid(Notes notes, double base) {
    String name = String.valueOf(file.toAbsolutePath().normalize().getFileName());
    return new GridBuilder(notes, name.replaceFirst("(?<=.)\\.\\p{Alpha}+$", ""), base);
  }

  /** Ends the read, which took these files besides the one that was opened. */
  public NetworkFile finish(GridBuilder grid, Notes notes, List<Path> others)
      throws InvalidInputException {
    List<Path> files = new ArrayList<>(others);
    files.add(0, file);
    NetworkFile built = grid.build(options.model().orElseThrow(), List.copyOf(files));
    diagnostics.addAll(notes.diagnostics());
    return built;
  }

  /** An error in the file, for the caller to throw. */
  public InvalidInputException error(int line, String message, String code) {
    return new InvalidInputException(file.toString(), Math.max(1, line), 1, message, code);
  }

  /** The error for a file that does not fit into the heap. */
  public InvalidInputException outOfMemory() {
    return error(
        1,
        "Reading this grid takes more than the "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory that Java may use. Give it more, as with JAVA_OPTS=-Xmx8g.",
        "out-of-memory");
  }
}
