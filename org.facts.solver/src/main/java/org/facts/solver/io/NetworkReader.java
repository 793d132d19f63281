package org.facts.solver.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.facts.solver.Network;

/**
 * A foreign format from which a network can be imported. Found by {@link java.util.ServiceLoader}.
 */
public interface NetworkReader {
  /** Whether the file's name is one of this format. */
  boolean accepts(Path file);

  /** Reads the network, and passes on the warnings and notices about it. */
  Network read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException;
}
