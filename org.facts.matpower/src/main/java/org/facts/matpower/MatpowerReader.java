package org.facts.matpower;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReader;

/** The service through which .m and .mat files are imported. */
public final class MatpowerReader implements NetworkReader {
  @Override
  public boolean accepts(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".m") || name.endsWith(".mat");
  }

  @Override
  public Network read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException {
    return MatpowerCase.read(file, notices).network();
  }
}
