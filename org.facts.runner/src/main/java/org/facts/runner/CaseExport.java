package org.facts.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.facts.internal.text.AtomicFile;
import org.facts.matpower.MatpowerExport;
import org.facts.matpower.MatpowerReader;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReaders;

/**
 * A network or an answer as a MATPOWER case. If the input is a MATPOWER case too, the rest of its
 * data is kept. From any other format the AC data are kept.
 */
public final class CaseExport {
  private final Input input;
  private final MatpowerExport export;

  private CaseExport(Input input, MatpowerExport export) {
    this.input = input;
    try {
      this.export = input.source().isPresent() ? export.keeping(input.source().get()) : export;
    } catch (InvalidInputException e) {
      throw new InvalidRequestException("The AC data cannot be exported.\n" + e.getMessage());
    }
  }

  /** The limits of a network that was derived from the input. */
  public static CaseExport of(Input input, Network network) {
    return new CaseExport(input, MatpowerExport.of(network));
  }

  /** The reactances, dispatch and served load of a solution; empty if it has no reactances. */
  public static Optional<CaseExport> of(Input input, Solution solution) {
    return solution.status().hasAnswer() && solution.problem().obeysPowerLaw()
        ? Optional.of(new CaseExport(input, MatpowerExport.of(solution)))
        : Optional.empty();
  }

  /**
   * Fails where {@link #write} would, so that a bad name is refused before the solve.
   *
   * @throws InvalidRequestException if the name is that of a .fldc file
   */
  public static void check(Input input, Path file, AtomicFile.Mode mode) throws IOException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".fldc")) {
      throw new InvalidRequestException(
          "An export is a MATPOWER case. Give it a name that ends in .m or .mat.");
    }
    Input.protect(input.files(), file);
    AtomicFile.check(file, mode);
  }

  /** The text of a .m file. The notices name what a case cannot represent exactly. */
  public String text(Consumer<String> notices) {
    return export.text("exported_case", notices);
  }

  /** Writes a .m or .mat file, whole or not at all, and never over one of the input's files. */
  public void write(Path file, AtomicFile.Mode mode, Consumer<String> notices) throws IOException {
    check(input, file, mode);
    if (mode == AtomicFile.Mode.REPLACE) {
      export.write(file, notices, StandardCopyOption.REPLACE_EXISTING);
    } else {
      export.write(file, notices);
    }
    NetworkReaders.find(file)
        .filter(reader -> !(reader instanceof MatpowerReader))
        .ifPresent(
            reader ->
                notices.accept(
                    file.getFileName()
                        + " is a MATPOWER case, though its name says "
                        + reader.formatName()
                        + ". FLDC writes no other format."));
  }
}
